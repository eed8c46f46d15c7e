package weir.waterfall.simplify;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import weir.logic.theory.Name;
import weir.waterfall.proof.Budget;
import weir.waterfall.proof.Stop;
import weir.waterfall.proof.StopReason;

/** The rules and definitions being applied one inside another. Too many of them is a loop. */
final class Nesting {
  private static final int DEEPEST = 8000;
  private static final int SAMPLE = 200;

  private Name[] names = new Name[64];
  private int depth;
  private final Budget budget;

  /** With few steps to spend, a loop is reported sooner. */
  Nesting(Budget budget) {
    this.budget = budget;
  }

  void enter(Name name) {
    if (depth == names.length) {
      if (depth >= Math.min(DEEPEST, Math.max(SAMPLE, budget.remaining() / 500))) {
        throw loop(Arrays.asList(names).subList(depth - SAMPLE, depth));
      }
      names = Arrays.copyOf(names, 2 * depth);
    }
    names[depth++] = name;
  }

  void leave() {
    depth--;
  }

  /** The error that reports a loop among the rules. */
  static Stop loop(Collection<Name> rules) {
    String listed =
        rules.stream().map(Name::toString).distinct().sorted().collect(Collectors.joining(", "));
    return new Stop(
        StopReason.LOOP,
        listed.isEmpty() ? "simplification loops" : "rewriting loops through " + listed,
        List.copyOf(rules));
  }
}
