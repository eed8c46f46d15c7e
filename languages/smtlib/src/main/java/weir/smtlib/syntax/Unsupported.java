package weir.smtlib.syntax;

import java.util.LinkedHashMap;
import java.util.Map;
import weir.logic.syntax.Spelling;

/** The problem may be well formed, but it uses something that Weir cannot reason about. */
public final class Unsupported extends RuntimeException {
  private static final Map<String, String> THEORIES = new LinkedHashMap<>();

  static {
    THEORIES.put("Real|/|to_real|to_int|is_int", "Reals");
    THEORIES.put("BitVec|bv.*|concat|extract|int2bv", "FixedSizeBitVectors");
    THEORIES.put("Array|select|store|const", "ArraysEx");
    THEORIES.put("String|RegLan|str\\..*|re\\..*", "Strings");
    THEORIES.put("Float.*|RoundingMode|fp|fp\\..*|to_fp", "FloatingPoint");
    THEORIES.put("Seq|seq\\..*", "Sequences");
    THEORIES.put("Set|set\\..*|Bag|bag\\..*", "Sets and bags");
  }

  public Unsupported(String what) {
    super(what, null, false, false);
  }

  public static Unsupported theory(String name, Node place) {
    return new Unsupported(
        "the theory " + name + ", used on line " + place.line() + ", is not supported");
  }

  /**
   * What to throw for a symbol that the problem does not declare: this if a theory has it, and else
   * an error.
   */
  public static RuntimeException unknown(String kind, Node symbol, Iterable<String> known) {
    for (Map.Entry<String, String> theory : THEORIES.entrySet()) {
      if (symbol.text().matches(theory.getKey())) {
        return theory(theory.getValue(), symbol);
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
