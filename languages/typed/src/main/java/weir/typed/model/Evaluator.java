package weir.typed.model;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weir.typed.lang.Expr;
import weir.typed.lang.Type;
import weir.typed.lang.Variable;
import weir.waterfall.limits.Clock;

/** Evaluates closed expressions in a model, without translating them. */
public final class Evaluator {
  /** Enough for what the search for counterexamples, which is compiled, can evaluate. */
  public static final long STEPS = 100_000_000;

  /** How many cases of a quantifier over an infinite type are tried. */
  private static final int SAMPLED_CASES = 200;

  /** The most nodes in a value that is written out. */
  private static final int LARGEST_VALUE = 10_000_000;

  private final Machine machine;

  public Evaluator(Model model, Clock clock) {
    this.machine =
        new Machine(
            model.program(),
            new Domains(model.program(), model.sizes()),
            new Machine.Choices() {
              private final Map<Open, Datum> known = new HashMap<>();

              @Override
              public Datum meaning(Open open) {
                return known.computeIfAbsent(open, key -> read(model.meaning(key)));
              }

              @Override
              public @Nullable Datum witness(Variable variable, Type type) {
                Expr value = model.witnesses().get(variable);
                return value == null || !value.type().equals(type) ? null : read(value);
              }
            },
            SAMPLED_CASES,
            clock);
  }

  private Datum read(Expr value) {
    return machine.value(value, Scope.EMPTY);
  }

  /**
   * The value; null if it takes too long, or rests on a quantifier over infinitely many values, or
   * is a function. It throws {@link Stop} when the time is up.
   */
  public @Nullable Expr value(Expr expr) {
    return value(expr, STEPS);
  }

  /** The same, within that many steps. */
  public @Nullable Expr value(Expr expr, long steps) {
    try {
      Datum value = machine.run(expr, steps);
      return value.size() > LARGEST_VALUE ? null : value.toExpr();
    } catch (Undecided | Machine.Exhausted unknown) {
      return null;
    }
  }
}
