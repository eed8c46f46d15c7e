package weir.haskell.packages;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import weir.haskell.syntax.Extensions;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.logic.term.Lists;

/**
 * The options of GHC that bear on what a module means. Any other is refused, unless it is known to
 * bear on nothing but warnings, speed, linking or diagnostics.
 *
 * @param folder where the compiler runs
 * @param macros the directives that -D and -U stand for, in order
 * @param includes the folders of -I
 */
public record Options(
    Path folder, Extensions extensions, List<String> macros, List<Path> includes) {
  private static final Pattern HARMLESS =
      Pattern.compile(
          String.join(
              "|",
              "-W.*|-w|-f(no-)?warn-.*|-O\\d?|-g\\d?|-j\\d*|-v\\d?|-H\\d.*|-[lL].+|-Rghc-timing",
              "-(no-)?(threaded|rtsopts.*|hs-main|haddock|auto|auto-all|caf-all|keep-.*)",
              "-(with-rtsopts|opt[lca]|pgm[lca]|hiedir|dumpdir|outputdir|main-is).*",
              "-(prof|eventlog|debug|ticky.*|static|shared|dynamic|dynamic-too|single-threaded)",
              "-split-(sections|objs)|-(no-)?pie|-m(sse|avx|bmi|fma).*",
              "-d(no-)?(dump|suppress|ppr|debug|typeable-binds|[a-z-]*lint).*",
              "-f(no-)?(prof|print|show|diagnostics|max|unfolding|simpl|spec|strictness|dmd|cpr).*",
              "-f(no-)?(late|cmm|stg|float|liberate|case|regs|write|hide|keep|refinement|omit).*",
              "-f(no-)?(full-laziness|cse|state-hack|pedantic-bottoms|worker-wrapper.*|hpc|PIC)",
              "-f(no-)?(unbox-(small-)?strict-fields|expose-.*|cross-module-speciali[sz]e)",
              "-f(no-)?(do-(lambda-)?eta-.*|static-argument-transformation|dicts-(cheap|strict)|call-arity)",
              "-f(no-)?(enable-rewrite-rules|ignore-interface-pragmas|ignore-asserts|force-recomp)",
              "-f(no-)?(llvm|asm|via-[cC]|code|object-code|byte-code.*|prefer-byte-code|ghci-.*)",
              "-f(no-)?(error-spans|helpful-errors|info-table-map.*|distinct-constructor-tables)",
              "-f(no-)?(polymorphic-specialisation|pre-inlining|opt-coercion|break-on-.*)",
              "-f(reduction-depth|context-stack|constraint-solver-iterations|type-function-depth).*",
              "-fno-defer-.*|-fno-excess-precision"));

  /** The options whose argument is the next word. */
  private static final Pattern WITH_ARGUMENT =
      Pattern.compile("-(main-is|with-rtsopts|opt[Plca]|pgm[lca]|hiedir|dumpdir|outputdir|[DUI])");

  private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*\"|[^\\s\"])+|\"");
  private static final Pattern DEFINE =
      Pattern.compile("-D([A-Za-z_]\\w*(?:\\([^=]*\\))?)(?:=(.*))?");

  public Options(Path folder, Extensions extensions) {
    this(folder, extensions, List.of(), List.of());
  }

  /** These, with an extension or an edition. */
  public Options with(String setting, Place place) {
    return new Options(folder, extensions.with(setting, place), macros, includes);
  }

  /**
   * Cuts options into words.
   *
   * @param unquoteWithin whether quotes inside a word are dropped, as GHC does and Cabal does not
   */
  public static List<String> words(String text, boolean unquoteWithin, Place place) {
    List<String> words = new ArrayList<>();
    for (Matcher next = WORD.matcher(text); next.find(); ) {
      String word = next.group();
      boolean unquoted = unquoteWithin || word.startsWith("\"");
      if (word.contains("\"") && !word.matches(unquoted ? "[^\"]*\"[^\"\\\\]*\"" : "\\S+")) {
        throw Problem.unsupported(place, "the quotes of the option " + word);
      }
      words.add(unquoted ? word.replace("\"", "") : word);
    }
    return words;
  }

  /** These, and then options for the compiler. */
  public Options withCompiler(List<String> words, Place place) {
    Options all = this;
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String word = joined(rest);
      if (word.equals("+RTS")) {
        while (rest.hasNext() && !word.equals("-RTS")) {
          word = rest.next();
        }
      } else if (word.startsWith("-X") || word.equals("-cpp")) {
        all = all.with(word.equals("-cpp") ? "CPP" : word.substring(2), place);
      } else if (word.matches("-(optP|[DUI]).*")) {
        all = all.withPreprocessor(List.of(word.replaceFirst("^-optP=?", "")), place);
      } else if (!HARMLESS.matcher(word).matches()) {
        throw Problem.unsupported(place, "the compiler's option " + word + " is not supported");
      }
    }
    return all;
  }

  private static String joined(Iterator<String> rest) {
    String word = rest.next();
    return WITH_ARGUMENT.matcher(word).matches() && rest.hasNext() ? word + rest.next() : word;
  }

  /** These, and then options for the preprocessor. */
  Options withPreprocessor(List<String> words, Place place) {
    Options all = this;
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String word = joined(rest);
      Matcher define = DEFINE.matcher(word);
      if (define.matches()) {
        String value = define.group(2) == null ? "1" : define.group(2);
        all = all.withMacro("#define " + define.group(1) + " " + value);
      } else if (word.matches("-U[A-Za-z_]\\w*")) {
        all = all.withMacro("#undef " + word.substring(2));
      } else if (word.matches("-I[^-=][^:]*")) {
        all = all.withIncludes(word.substring(2), place);
      } else if (!word.matches("-W[^,]*|-w|-traditional")) {
        throw Problem.unsupported(place, "the preprocessor's option " + word + " is not supported");
      }
    }
    return all;
  }

  /** The options as GHC takes them. */
  public List<String> flags() {
    List<String> flags = new ArrayList<>(extensions.flags());
    macros.forEach(
        each ->
            flags.add(
                each.replaceFirst("^#define ([^ (]+(?:\\([^)]*\\))?) ", "-D$1=")
                    .replaceFirst("^#undef ", "-U")));
    includes.forEach(each -> flags.add("-I" + each));
    return flags;
  }

  private Options withMacro(String directive) {
    return new Options(folder, extensions, Lists.concat(macros, List.of(directive)), includes);
  }

  Options withIncludes(String written, Place place) {
    List<Path> more = Lists.concat(includes, List.of(Disk.resolve(folder, written, place)));
    return new Options(folder, extensions, macros, more);
  }
}
