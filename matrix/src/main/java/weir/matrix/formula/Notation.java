package weir.matrix.formula;

import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;

/** Writes formulas in the syntax of the library for their logic. */
public final class Notation {
  private final Logic logic;
  private final Function<Term, String> closedTerms;
  private final Meter meter;

  /**
   * @param closedTerms writes the values of free variables
   */
  public Notation(Logic logic, Function<Term, String> closedTerms, Meter meter) {
    this.logic = logic;
    this.closedTerms = closedTerms;
    this.meter = meter;
  }

  public String show(Formula formula) {
    return show(formula, Map.of(), false);
  }

  public String show(Position position) {
    Map<Integer, String> values = new HashMap<>();
    for (int index : position.formula().free) {
      values.put(index, closedTerms.apply(position.valueOf(index)));
    }
    return show(position.formula(), values, false);
  }

  private String show(Formula formula, Map<Integer, String> values, boolean nested) {
    meter.spend(1);
    boolean linear = logic.family() == Logic.Family.LINEAR;
    return switch (formula.op()) {
      case ATOM -> show(formula.term(), values);
      case NOT -> linear ? body(formula, values) + "^" : "~" + body(formula, values);
      case AND -> join(formula, linear ? " * " : " & ", linear ? "1" : "$true", values, nested);
      case OR -> join(formula, " | ", linear ? "bot" : "$false", values, nested);
      case IMPLIES -> join(formula, linear ? " -o " : " => ", "", values, nested);
      case IFF -> join(formula, " <=> ", "", values, nested);
      case ALL, SOME -> {
        Map<Integer, String> inner = new HashMap<>(values);
        inner.remove(formula.term().index());
        String quantifier = formula.op() == Formula.Op.ALL ? "![" : "?[";
        yield quantifier + formula.term() + "]: " + body(formula, inner);
      }
      // An intuitionistic formula has boxes only from its embedding.
      case BOX ->
          logic.family() == Logic.Family.INTUITIONISTIC
              ? show(formula.part(0), values, nested)
              : "#box: " + body(formula, values);
      case DIAMOND -> "#dia: " + body(formula, values);
    };
  }

  private String show(Term term, Map<Integer, String> values) {
    return values.containsKey(term.index())
        ? values.get(term.index())
        : term.show(arg -> show(arg, values));
  }

  private String body(Formula formula, Map<Integer, String> values) {
    return show(formula.part(0), values, true);
  }

  private String join(
      Formula formula, String sign, String unit, Map<Integer, String> values, boolean nested) {
    StringJoiner text = new StringJoiner(sign, nested ? "(" : "", nested ? ")" : "");
    formula.parts().forEach(part -> text.add(show(part, values, true)));
    return text.setEmptyValue(unit).toString();
  }
}
