package weir.smtlib.syntax;

import java.util.LinkedHashMap;
import java.util.Map;
import weir.logic.syntax.Spelling;
import weir.typed.lang.Unsupported;

/** The theories of SMT-LIB that Weir knows only by name. */
public final class Theories {
  private static final Map<String, String> SYMBOLS = new LinkedHashMap<>();

  static {
    SYMBOLS.put("Real|/|to_real|to_int|is_int", "Reals");
    SYMBOLS.put("BitVec|bv.*|concat|extract|int2bv", "FixedSizeBitVectors");
    SYMBOLS.put("Array|select|store|const", "ArraysEx");
    SYMBOLS.put("String|RegLan|str\\..*|re\\..*", "Strings");
    SYMBOLS.put("Float.*|RoundingMode|fp|fp\\..*|to_fp", "FloatingPoint");
    SYMBOLS.put("Seq|seq\\..*", "Sequences");
    SYMBOLS.put("Set|set\\..*|Bag|bag\\..*", "Sets and bags");
  }

  private Theories() {}

  public static Unsupported unsupported(String theory, Node place) {
    return new Unsupported(
        "the theory " + theory + ", used on line " + place.line() + ", is not supported");
  }

  /**
   * What to throw for a symbol that the script does not declare: {@link Unsupported} if a theory
   * has it, and else an error.
   */
  public static RuntimeException unknown(String kind, Node symbol, Iterable<String> known) {
    for (Map.Entry<String, String> theory : SYMBOLS.entrySet()) {
      if (symbol.text().matches(theory.getKey())) {
        return unsupported(theory.getValue(), symbol);
      }
    }
    String near = Spelling.nearest(symbol.text(), known);
    return symbol.error(
        "unknown "
            + kind
            + " "
            + symbol
            + (near == null ? "" : "; did you mean " + Node.spelled(near) + "?"));
  }
}
