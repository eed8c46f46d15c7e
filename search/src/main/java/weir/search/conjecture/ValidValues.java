package weir.search.conjecture;

import static weir.logic.term.Core.*;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.eval.Evaluator;
import weir.logic.term.Lists;
import weir.logic.term.Shell;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.shells.sorts.Sort;
import weir.shells.sorts.Sorts;
import weir.testing.Generator;
import weir.testing.Plausibility;
import weir.waterfall.limits.Budget;

/**
 * Structures that meet their invariant. Few random trees of any size are balanced, so these are
 * grown from smaller ones, by the constructors and by the user's own functions.
 */
final class ValidValues {
  /** Enough to reach trees of four or five levels, where every rotation happens. */
  private static final int TRIES = 700;

  private static final int HEAVIEST = 160;

  /** Keys this small are met again, so that a deletion finds something. */
  private static final int KEY_SIZE = 12;

  /** The first value, which is the empty one, is taken once in this many times. */
  private static final int SMALL_ODDS = 10;

  private static final long CALLS = 3_000;

  private final Structure structure;
  private final Budget budget;
  private final Generator generator;
  private final Evaluator evaluator;
  private final List<Value> pool = new ArrayList<>();
  private final Set<Value> seen = new HashSet<>();

  ValidValues(Structure structure, Budget budget) {
    this.structure = structure;
    this.budget = budget;
    this.generator = new Generator(structure.sorts(), TRIES);
    this.evaluator = new Evaluator(structure.theory(), budget.clock()::check).usingWitnesses();
    List<Sorts.Usage> makers =
        new ArrayList<>(Lists.filter(structure.builders(), usage -> structure.has(usage.result())));
    for (Shell shell : structure.shells()) {
      List<Sort> fields =
          Lists.map(
              shell.fields(), field -> structure.sorts().field(structure.sort(), field.accessor()));
      makers.addAll(
          Collections.nCopies(
              fields.isEmpty() ? 0 : 2,
              new Sorts.Usage(shell.constructor(), fields, structure.sort())));
    }
    for (int i = 0; i < TRIES; i++) {
      Sorts.Usage maker = generator.pick(makers);
      offer(
          pool.size() <= i / KEY_SIZE / KEY_SIZE
              ? generator.value(structure.sort(), i % 3)
              : apply(maker, arguments(maker)));
    }
    budget.spend(TRIES + evaluator.spent() / Plausibility.CALLS_PER_STEP);
  }

  private void offer(@Nullable Value value) {
    if (value != null
        && value.weight() <= HEAVIEST
        && seen.add(value)
        && Lists.all(
            structure.predicates(),
            fn -> evaluator.tryApply(fn, new Value[] {value}, CALLS) == T)) {
      pool.add(value);
    }
  }

  private List<Value> arguments(Sorts.Usage usage) {
    return Lists.map(
        usage.args(),
        sort ->
            structure.has(sort) && !pool.isEmpty()
                ? generator.pick(generator.below(SMALL_ODDS) == 0 ? pool.subList(0, 1) : pool)
                : generator.value(sort, KEY_SIZE));
  }

  private @Nullable Value apply(Sorts.Usage usage, List<Value> args) {
    return evaluator.tryApply(usage.fn(), args.toArray(new Value[0]), CALLS);
  }

  /** That many calls of the function: a row has the arguments, and then the result. */
  Samples calls(Sorts.Usage builder, List<Var> columns, int count) {
    Map<Var, TypeSet> kinds = new LinkedHashMap<>();
    columns.forEach(column -> kinds.put(column, TypeSet.ANY));
    Samples rows = new Samples(kinds, TypeSet.ANY, structure.theory(), budget.clock());
    for (int i = 0; i < count && !pool.isEmpty(); i++) {
      List<Value> args = arguments(builder);
      Value result = apply(builder, args);
      if (result != null) {
        rows.add(Lists.concat(args, List.of(result)), F);
      }
    }
    return rows;
  }

  void charge(Samples rows) {
    budget.spend(rows.work() / Plausibility.CALLS_PER_STEP);
  }
}
