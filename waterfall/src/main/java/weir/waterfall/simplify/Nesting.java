package weir.waterfall.simplify;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import weir.logic.term.App;
import weir.logic.term.Lists;
import weir.logic.theory.Name;
import weir.waterfall.limits.Budget;
import weir.waterfall.limits.Stop;
import weir.waterfall.limits.StopReason;

/**
 * The rules and definitions being applied one inside another. Too many of them is a loop, unless
 * they are working their way down an argument.
 */
final class Nesting {
  /** Deep enough for every proof of Nqthm's library. */
  private static final int DEEPEST = 8000;

  /** A descent ends by itself, so it may go on for as long as a thread's stack safely allows. */
  private static final int LONGEST_DESCENT = 1 << 17;

  /** The latest applications, from which a loop is told from a descent, and its rules named. */
  private static final int SAMPLE = 200;

  /** Definitions that bring up one call this many times, each within the last, are in a circle. */
  private static final int REPEATS = 8;

  /** With few steps to spend, a loop is reported sooner: one level is allowed for this many. */
  private static final int STEPS_PER_LEVEL = 500;

  /** The most applications in a circle that is looked for. Few proofs nest twice as many. */
  private static final int CIRCLE = 16;

  private Name[] names = new Name[64];
  private App[] targets = new App[64];
  private int depth;
  private final Budget budget;

  Nesting(Budget budget) {
    this.budget = budget;
  }

  /** Notes that the named rule or definition is being applied to the call. */
  void enter(Name name, App target) {
    if (depth == names.length) {
      checkDepth();
      names = Arrays.copyOf(names, 2 * depth);
      targets = Arrays.copyOf(targets, 2 * depth);
    }
    names[depth] = name;
    targets[depth++] = target;
  }

  private void checkDepth() {
    List<Name> latest = Arrays.asList(names).subList(Math.max(0, depth - SAMPLE), depth);
    if (areBuiltIn(latest)
        && Collections.frequency(Arrays.asList(targets), targets[depth - 1]) > REPEATS) {
      throw loop(latest);
    }
    long affordable = Math.max(SAMPLE, budget.remaining() / STEPS_PER_LEVEL);
    if (depth < Math.min(DEEPEST, affordable)) {
      return;
    }
    if (!isDescent()) {
      throw loop(Arrays.asList(names).subList(depth - SAMPLE, depth));
    }
    if (depth >= Math.min(LONGEST_DESCENT, affordable)) {
      throw new Stop(
          StopReason.DEPTH,
          "an argument of "
              + targets[depth - 1].fn()
              + " is too large to work through: rewriting is "
              + depth
              + " calls deep");
    }
  }

  /** Whether the latest calls of the innermost function have an argument that only gets smaller. */
  private boolean isDescent() {
    App last = targets[depth - 1];
    List<App> calls =
        Lists.filter(
            Arrays.asList(targets).subList(depth - SAMPLE, depth), call -> call.is(last.fn()));
    return IntStream.range(0, last.fn().arity()).anyMatch(position -> shrinks(calls, position));
  }

  private static boolean shrinks(List<App> calls, int position) {
    List<Long> sizes = Lists.map(calls, call -> call.arg(position).weight());
    return sizes.get(0) > sizes.get(sizes.size() - 1)
        && IntStream.range(1, sizes.size()).allMatch(i -> sizes.get(i) <= sizes.get(i - 1));
  }

  /** Whether the rule is being applied to this very call already, deep in a chain of rules. */
  boolean isCircling(Name name, App target) {
    for (int i = depth - 1; depth >= 2 * CIRCLE && i >= depth - CIRCLE; i--) {
      if (names[i] == name && targets[i].equals(target)) {
        return true;
      }
    }
    return false;
  }

  void leave() {
    depth--;
  }

  /** Whether none of the names is a rule that the user proved or assumed, and so could mend. */
  static boolean areBuiltIn(Collection<Name> names) {
    return Lists.all(
        names,
        name ->
            switch (name.origin()) {
              case BOOT_STRAP, ADD_SHELL, DEFN, DEFN_COUNTERPART -> true;
              default -> false;
            });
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
