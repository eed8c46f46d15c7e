package weir.haskell.print;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Lists;
import weir.typed.lang.Expr;
import weir.typed.lang.Exprs;
import weir.typed.lang.Operator;
import weir.typed.lang.Type;
import weir.typed.lang.Variable;

/** Lays out a goal at which a proof is stuck: on one line if it fits, and else a part to a line. */
final class GoalText {
  /** The longest goal that stays on one line, which with its margin fills a terminal's. */
  private static final int WIDTH = 74;

  /** A term with fewer characters than this is read as quickly as a name for it. */
  private static final int WORTH_A_NAME = 24;

  /** A reader keeps only this many names in mind. */
  private static final int MOST_NAMES = 3;

  private static final String MARGIN = "    ";

  private final HaskellText text;
  private final Map<Variable, Expr> named = new LinkedHashMap<>();
  private Sequent goal;

  private GoalText(Sequent goal, HaskellText text) {
    this.goal = goal;
    this.text = text;
  }

  /** A heading, the goal, and a note on each name that the module cannot write. */
  static List<String> of(Sequent goal, HaskellText text) {
    VariableNames.free(Exprs.of(Operator.AND, goal.conclusion(), goal.formula()))
        .forEach(text.variables::of);
    return new GoalText(goal, text).lines();
  }

  private List<String> lines() {
    boolean throwing = Exprs.is(goal.conclusion(), Operator.SUCCEEDS);
    Map<String, Variable> functions = new HashMap<>();
    List<Variable> free = VariableNames.free(goal.formula());
    goal = goal.map(part -> withShortLambdas(part, free, functions));
    while (named.size() < functions.size() + MOST_NAMES
        && text.show(goal.formula(), 0).length() > 2 * WIDTH) {
      Expr repeated = mostRepeated();
      if (repeated == null) {
        break;
      }
      Variable name = new Variable("", repeated.type());
      named.replaceAll((other, value) -> replaced(value, repeated, name));
      named.put(name, repeated);
      goal = goal.map(part -> replaced(part, repeated, name));
    }
    List<String> lines = new ArrayList<>(formula());
    named.forEach(
        (name, value) ->
            lines.add(
                (name == named.keySet().iterator().next() ? "  where " : "        ")
                    + (text.variables.of(name)
                        + " = "
                        + StringUtils.abbreviate(text.show(value, 0), 2 * WIDTH))));
    lines.replaceAll(line -> MARGIN + line);
    lines.add(
        0,
        throwing
            ? "The proof is stuck at showing that this ends and throws nothing:"
            : "The proof is stuck at:");
    return Lists.concat(lines, text.functions.notes());
  }

  /** The expression with a name for each long lambda, which is mostly a function opened out. */
  private Expr withShortLambdas(Expr expr, List<Variable> free, Map<String, Variable> functions) {
    if (expr instanceof Expr.Lambda && free.containsAll(VariableNames.free(expr))) {
      String written = text.show(expr, 0);
      if (written.length() > WIDTH) {
        Variable name = functions.computeIfAbsent(written, key -> new Variable("", expr.type()));
        named.putIfAbsent(name, expr);
        return Exprs.local(name);
      }
    }
    return Exprs.map(expr, part -> withShortLambdas(part, free, functions));
  }

  private List<String> formula() {
    Expr conclusion = goal.conclusion();
    List<String> lines = new ArrayList<>();
    for (Expr each : goal.hypotheses()) {
      lines.add((lines.isEmpty() ? "" : "&& ") + text.show(each, HaskellText.CONJUNCT));
    }
    String arrow = lines.isEmpty() ? "" : "==> ";
    String last = arrow + text.show(conclusion, lines.isEmpty() ? 0 : 1);
    String whole = String.join(" ", Lists.concat(lines, List.of(last)));
    if (whole.length() <= WIDTH) {
      return List.of(whole);
    } else if (last.length() > WIDTH && Exprs.is(conclusion, Operator.EQUAL)) {
      lines.add(arrow + text.show(Exprs.operand(conclusion, 0), HaskellText.CONJUNCT + 1));
      last =
          " ".repeat(arrow.length())
              + "== "
              + text.show(Exprs.operand(conclusion, 1), HaskellText.CONJUNCT + 1);
    }
    lines.add(last);
    return Lists.concat(
        lines.subList(0, 1), Lists.map(Lists.without(lines, 0), line -> "  " + line));
  }

  /** The term whose naming saves most; null if none is worth a name. */
  private @Nullable Expr mostRepeated() {
    List<Variable> free = VariableNames.free(goal.formula());
    Map<Expr, Integer> counts = new LinkedHashMap<>();
    Exprs.forEach(goal.formula(), part -> counts.merge(part, 1, Integer::sum));
    Expr best = null;
    int most = 0;
    for (Map.Entry<Expr, Integer> each : counts.entrySet()) {
      Expr term = each.getKey();
      if (each.getValue() > 1
          && term instanceof Expr.Call
          && !term.type().equals(Type.BOOL)
          && free.containsAll(VariableNames.free(term))) {
        int length = text.show(term, 0).length();
        int saved = length < WORTH_A_NAME ? 0 : length * (each.getValue() - 1);
        best = saved > most ? term : best;
        most = Math.max(most, saved);
      }
    }
    return best;
  }

  private static Expr replaced(Expr expr, Expr term, Variable name) {
    return expr.equals(term)
        ? Exprs.local(name)
        : Exprs.map(expr, part -> replaced(part, term, name));
  }
}
