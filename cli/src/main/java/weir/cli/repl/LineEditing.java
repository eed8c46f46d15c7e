package weir.cli.repl;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jline.reader.EOFError;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.terminal.Terminal;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;
import weir.cli.output.Console;
import weir.library.replay.Forms;
import weir.logic.syntax.Printer;
import weir.logic.syntax.Translator;

/** Sets JLine up for s-expressions: continuation lines, completion, highlighting and history. */
final class LineEditing {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(;[^\\n]*)|(\"(?:[^\"\\\\]|\\\\.)*+\"?|(?<![^\\s()'])-?\\d+(?![^\\s()]))|([^\\s()'`,\";]+)");

  private LineEditing() {}

  static LineReader reader(Terminal terminal, Interpreter commands, Console console) {
    LineReaderBuilder builder =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .appName("weir")
            .parser(new FormParser())
            .completer((reader, line, out) -> complete(line, commands, reader, out))
            .variable(
                LineReader.HISTORY_FILE,
                console.folder("WEIR_STATE", "XDG_STATE_HOME", ".local/state").resolve("history"))
            .variable(LineReader.SECONDARY_PROMPT_PATTERN, "%P > ")
            .variable(LineReader.INDENTATION, 2)
            .variable(LineReader.BLINK_MATCHING_PAREN, 0L)
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .option(LineReader.Option.CASE_INSENSITIVE, true);
    if (!console.hasColour()) {
      List.of(
              LineReader.COMPLETION_STYLE_STARTING,
              LineReader.COMPLETION_STYLE_DESCRIPTION,
              LineReader.COMPLETION_STYLE_GROUP,
              LineReader.COMPLETION_STYLE_BACKGROUND,
              LineReader.COMPLETION_STYLE_LIST_BACKGROUND)
          .forEach(style -> builder.variable(style, "bold"));
    }
    return builder.highlighter(new Colours(console.hasColour())).build();
  }

  private static void complete(
      ParsedLine line,
      Interpreter commands,
      LineReader reader,
      List<org.jline.reader.Candidate> out) {
    String text = line.line().stripLeading();
    if (text.startsWith(":load ") || text.startsWith(":save ")) {
      new org.jline.builtins.Completers.FileNameCompleter().complete(reader, line, out);
      return;
    }
    Set<String> words = new TreeSet<>(commands.completions(text, line.word()));
    words.forEach(word -> out.add(new org.jline.reader.Candidate(Printer.name(word))));
  }

  /** Splits words at parentheses, and asks for more while a form is open. */
  private static final class FormParser extends org.jline.reader.impl.DefaultParser {
    FormParser() {
      setQuoteChars(new char[] {'"'});
      setEscapeChars(null);
    }

    @Override
    public boolean isDelimiterChar(CharSequence buffer, int at) {
      return Character.isWhitespace(buffer.charAt(at)) || "()'`,".indexOf(buffer.charAt(at)) >= 0;
    }

    @Override
    public ParsedLine parse(String line, int cursor, org.jline.reader.Parser.ParseContext context) {
      if (context == org.jline.reader.Parser.ParseContext.ACCEPT_LINE
          && !Balance.isComplete(line)) {
        Balance balance = new Balance();
        line.substring(0, cursor).lines().forEach(balance::add);
        throw new EOFError(-1, -1, "the form is not closed", "", balance.open(), ")");
      }
      return super.parse(line, cursor, context);
    }
  }

  /**
   * Colours commands, constants and comments, and marks the partner of the parenthesis at the
   * cursor.
   */
  private static final class Colours extends org.jline.reader.impl.DefaultHighlighter {
    private final boolean colour;

    Colours(boolean colour) {
      this.colour = colour;
    }

    @Override
    public AttributedString highlight(LineReader reader, String buffer) {
      AttributedStyle[] styles = new AttributedStyle[buffer.length()];
      Arrays.fill(styles, AttributedStyle.DEFAULT);
      boolean[] inToken = new boolean[buffer.length()];
      TOKEN
          .matcher(buffer)
          .results()
          .forEach(
              token -> {
                Arrays.fill(inToken, token.start(), token.end(), true);
                Arrays.fill(
                    styles,
                    token.start(),
                    token.end(),
                    colour ? style(token) : AttributedStyle.DEFAULT);
              });
      int cursor = reader.getBuffer().cursor();
      Deque<Integer> open = new ArrayDeque<>();
      for (int i = 0; i < buffer.length(); i++) {
        if (!inToken[i] && buffer.charAt(i) == '(') {
          open.push(i);
        } else if (!inToken[i] && buffer.charAt(i) == ')' && !open.isEmpty()) {
          int partner = open.pop();
          if (cursor == i + 1 || cursor == partner) {
            styles[cursor == partner ? i : partner] = AttributedStyle.INVERSE;
          }
        }
      }
      AttributedStringBuilder shown = new AttributedStringBuilder();
      IntStream.range(0, styles.length)
          .forEach(i -> shown.style(styles[i]).append(buffer.charAt(i)));
      return shown.toAttributedString();
    }

    private static AttributedStyle style(java.util.regex.MatchResult token) {
      if (token.group(3) == null) {
        return token.group(1) != null
            ? AttributedStyle.DEFAULT.faint()
            : AttributedStyle.DEFAULT.foreground(AttributedStyle.GREEN);
      }
      String word = token.group(3).toUpperCase(Locale.ROOT);
      if (word.startsWith(":") || Forms.isCommand(word)) {
        return AttributedStyle.BOLD.foreground(AttributedStyle.BLUE);
      }
      return Translator.isReserved(word)
              || List.of("IF", "AND", "OR", "NOT", "IMPLIES", "EQUAL").contains(word)
          ? AttributedStyle.DEFAULT.foreground(AttributedStyle.CYAN)
          : AttributedStyle.DEFAULT;
    }
  }
}
