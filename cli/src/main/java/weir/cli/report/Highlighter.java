package weir.cli.report;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import weir.cli.output.OutputFiles;
import weir.logic.term.Lists;

/** Colours Haskell's keywords, literals and comments. It needs no parse, so any text has a page. */
final class Highlighter {
  private static final List<String> KINDS = List.of("comment", "literal", "keyword", "type");

  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<comment>(?<![-!#$%&*+./<=>?@\\\\^|~:])--++(?![!#$%&*+./<=>?@\\\\^|~:]).*|\\{-(?s:.*?)(?:-}|\\z))"
              + "|(?<literal>\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\n]|\\\\.[^'\\n]*+)'|\\d[\\w]*+)"
              + "|(?<keyword>(?:case|class|data|deriving|do|else|if|import|in|infix[lr]?|instance|let"
              + "|module|newtype|of|then|type|where)(?![\\w']))"
              + "|(?<type>\\p{Lu}[\\w']*+)|[\\w']++");

  private Highlighter() {}

  /** Each line as HTML. */
  static List<String> lines(List<String> source) {
    String text = String.join("\n", source);
    StringBuilder html = new StringBuilder();
    int done = 0;
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      for (String kind : KINDS) {
        if (token.group(kind) != null) {
          List<String> parts = List.of(token.group().split("\n", -1));
          html.append(OutputFiles.escape(text.substring(done, token.start())))
              .append(
                  String.join(
                      "\n",
                      Lists.map(
                          parts,
                          part ->
                              "<i class=\"" + kind + "\">" + OutputFiles.escape(part) + "</i>")));
          done = token.end();
        }
      }
    }
    return List.of(
        html.append(OutputFiles.escape(text.substring(done))).toString().split("\n", -1));
  }
}
