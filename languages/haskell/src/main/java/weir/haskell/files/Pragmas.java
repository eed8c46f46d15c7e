package weir.haskell.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import weir.haskell.packages.Options;
import weir.haskell.syntax.Listing;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.logic.term.Lists;

/** The pragmas of a module. One inside a comment or a string is none. */
final class Pragmas {
  /** Those that set options at the top of a file. Anywhere else GHC ignores them. */
  private static final Pattern HEADER = Pattern.compile("LANGUAGE|OPTIONS|OPTIONS_GHC");

  /** Those that GHC takes for code, so that they end the top of the file. */
  private static final Pattern CODE =
      Pattern.compile(
          "(NOT?)?INLINE|INLINE?ABLE|OPAQUE|SPECIALI[SZ]E|(NO)?UNPACK|SCC|DEPRECATED|WARNING|ANN"
              + "|MINIMAL|COMPLETE|CTYPE|SOURCE|OVERLAP(S|PING|PABLE)|RULES");

  /** Those that are addressed to other tools, or that only renumber lines. */
  private static final Pattern COMMENTARY =
      Pattern.compile("WEIR|HLINT|LINE|INCLUDE|CFILES|OPTIONS_\\w+|ORMOLU\\w*|FOURMOLU\\w*|");

  private static final Pattern PRAGMA = Pattern.compile("(?s)\\{-#\\s*(\\w*)(.*?)(#?)-}");

  /** A string, a character, a name with its primes, an operator, or the start of a comment. */
  private static final Pattern LEXEME =
      Pattern.compile(
          "(?<string>\"(?:[^\"\\\\\\n]++|\\\\\\s++\\\\|\\\\\\^?.)*+\")|'(?:[^'\\\\\\n]|\\\\.[^'\\n]{0,12})'"
              + "|[\\p{L}_][\\p{L}\\p{N}\\p{M}_']*+|\\{-"
              + "|[-!#$%&*+./<=>?@\\\\^|~:[[\\p{S}\\p{Po}\\p{Pd}\\p{Pc}]&&[^\\x00-\\x7F]]]++|\\S");

  /** A pragma, with its name in capitals. */
  record Pragma(Place place, String name, String body, boolean inHeader) {}

  /** The text with spaces in place of its comments, and of what is in its strings. */
  final Listing bare;

  /** The offsets at which a comment starts and ends. */
  record Comment(int start, int end) {}

  final List<Comment> comments = new ArrayList<>();

  private final List<Pragma> all = new ArrayList<>();

  Pragmas(Listing listing) {
    String text = listing.text();
    StringBuilder blanked = new StringBuilder(text);
    Matcher next = LEXEME.matcher(text);
    boolean inHeader = true;
    int line = 1;
    int counted = 0;
    for (int at = 0; next.find(at); ) {
      int start = next.start();
      at = next.end();
      if (next.group().equals("{-")) {
        at = commentEnd(text, at);
        Matcher pragma = PRAGMA.matcher(text).region(start, at);
        if (pragma.matches()) {
          String name = pragma.group(1).toUpperCase(Locale.ROOT);
          inHeader &= !CODE.matcher(name).matches();
          for (; counted < start; counted++) {
            line += text.charAt(counted) == '\n' ? 1 : 0;
          }
          int column = start - text.lastIndexOf('\n', start);
          Place place = listing.origin(new Place(listing.file(), line, column));
          if (inHeader && pragma.group(3).isEmpty() && HEADER.matcher(name).matches()) {
            throw Problem.error(place, "this pragma must end in #-}");
          }
          all.add(new Pragma(place, name, pragma.group(2), inHeader));
        }
        blank(blanked, start, at);
        comments.add(new Comment(start, at));
      } else if (next.group().matches("--+")) {
        at = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at);
        blank(blanked, start, at);
        comments.add(new Comment(start, at));
      } else {
        inHeader &= Character.isSpaceChar(text.charAt(start));
        blank(blanked, start + 1, next.group("string") == null ? 0 : at - 1);
      }
    }
    bare = new Listing(listing.file(), blanked.toString(), listing.origins());
  }

  private static int commentEnd(String text, int from) {
    int at = from;
    for (int depth = 1; depth > 0 && at < text.length(); ) {
      int change = text.startsWith("{-", at) ? 1 : text.startsWith("-}", at) ? -1 : 0;
      depth += change;
      at += change == 0 ? 1 : 2;
    }
    return at;
  }

  private static void blank(StringBuilder text, int from, int to) {
    for (int i = from; i < to; i++) {
      text.setCharAt(i, text.charAt(i) == '\n' ? '\n' : ' ');
    }
  }

  /** The options, after those that the top of the file sets. */
  Options after(Options given) {
    Options options = given;
    for (Pragma each : Lists.filter(all, Pragma::inHeader)) {
      if (each.name().equals("LANGUAGE")) {
        for (String setting :
            new Pragmas(new Listing("", each.body())).bare.text().split(",", -1)) {
          if (!setting.strip().matches("\\w+")) {
            throw Problem.error(each.place(), "LANGUAGE needs names, with commas between them");
          }
          options = options.with(setting.strip(), each.place());
        }
      } else if (HEADER.matcher(each.name()).matches()) {
        options =
            options.withCompiler(Options.words(each.body(), true, each.place()), each.place());
      }
    }
    return options;
  }

  /** Refuses any pragma that is not known to leave the module's meaning alone, RULES apart. */
  void admit() {
    // GHC takes such a line for a directive, and may find pragmas after it that Weir would not.
    int directive = ("\n" + bare.text()).indexOf("\n#");
    if (directive >= 0) {
      throw Problem.unsupported(
          bare.origin(directive),
          "a line that starts with #, and that no C preprocessor has taken");
    }
    for (Pragma each : all) {
      if (!Lists.any(
          List.of(HEADER, CODE, COMMENTARY), (Pattern p) -> p.matcher(each.name()).matches())) {
        throw Problem.unsupported(each.place(), "the pragma " + each.name() + " is not supported");
      }
    }
  }

  List<Pragma> named(String name) {
    return Lists.filter(all, each -> each.name().equals(name));
  }
}
