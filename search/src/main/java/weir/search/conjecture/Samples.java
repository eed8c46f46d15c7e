package weir.search.conjecture;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.logic.code.Routine;
import weir.logic.eval.Evaluator;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Basics;
import weir.logic.theory.Theory;
import weir.shells.sorts.Sorts;
import weir.testing.Generator;
import weir.testing.Plausibility;
import weir.testing.Walks;
import weir.waterfall.limits.Clock;

/**
 * Some values for a few variables, and the value that a sought term should have on each row of
 * them. A set of rows is the bits of a {@code long}.
 */
final class Samples {
  /** Enough rows that unequal small terms seldom agree on all, and few enough to be cheap. */
  static final int ROWS = 32;

  /** The rows that are added by walks, and the steps for each half of them. */
  private static final int STEERED_ROWS = 12;

  private static final int STEERING = 3_000;

  /** The calls in which a value must be found. */
  private static final int CALLS = 3_000;

  /** Random rows that may be drawn for each that is kept. */
  private static final int DRAWS = 4;

  /** The first rows have this size and share no value, so that they tell terms apart. */
  private static final int PLAIN_ROWS = 4;

  private static final int LARGEST = 6;

  /** Past this weight, a larger value tells no more terms apart. */
  private static final int TELLING_WEIGHT = 12;

  /** A variable takes an earlier one's value once in this many rows, so that equalities hold. */
  private static final int SHARING_ODDS = 3;

  private static final long SEED = 7;

  private record Row(List<Value> values, Value wanted) {}

  private final Map<Var, TypeSet> kinds;
  private final List<Var> variables;
  private final TypeSet target;
  private final Evaluator evaluator;
  private final List<Row> rows = new ArrayList<>();
  final Basics basics;
  private long probes;

  /** No rows as yet, for a term of the target kind. */
  Samples(Map<Var, TypeSet> kinds, TypeSet target, Theory theory, Clock clock) {
    this.kinds = kinds;
    this.variables = List.copyOf(kinds.keySet());
    this.target = target;
    this.basics = Basics.of(theory);
    this.evaluator = new Evaluator(theory, clock::check).usingWitnesses();
  }

  /** Random rows with the pattern's values, the largest first: they tell terms apart soonest. */
  static Samples of(App pattern, Sorts sorts, TypeSet target, Laboratory laboratory) {
    Clock clock = laboratory.budget().clock();
    Map<Var, TypeSet> kinds = new LinkedHashMap<>();
    Terms.variables(pattern).forEach(each -> kinds.put(each, Vocabulary.kind(sorts.of(each))));
    Samples samples = new Samples(kinds, target, sorts.theory(), clock);
    Generator generator = new Generator(sorts, SEED);
    Routine routine = new Routine(samples.variables, pattern);
    // Rows on which the pattern has one and the same value say little, and come only at the end.
    int alike = target == TypeSet.BOOLEAN ? ROWS * 2 / 3 : ROWS / 3;
    for (int draw = 0; draw < DRAWS * ROWS && samples.size() < ROWS; draw++) {
      List<Value> row = samples.draw(generator, sorts, draw < PLAIN_ROWS);
      Value value = samples.as(target, samples.run(routine, row));
      if (value != null
          && (draw >= (DRAWS - 1) * ROWS
              || Lists.filter(samples.rows, old -> old.wanted.equals(value)).size() < alike)) {
        samples.add(row, value);
      }
    }
    if (samples.suffice()) {
      samples.steer(pattern, routine, sorts, laboratory.tests());
    }
    samples.rows.sort(
        Comparator.comparingLong(
            row -> -Math.min(row.wanted.weight(), TELLING_WEIGHT) - Set.copyOf(row.values).size()));
    return samples;
  }

  /** Adds rows that the pattern's own code has steered, half of them away from its usual value. */
  private void steer(App pattern, Routine routine, Sorts sorts, Plausibility tests) {
    List<Value> wanted = Lists.map(rows, Row::wanted);
    Value usual =
        Collections.max(
            wanted, Comparator.comparingInt(each -> Collections.frequency(wanted, each)));
    Term unusual =
        usual == F
            ? pattern
            : NOT.of(target == TypeSet.BOOLEAN ? pattern : EQUAL.of(pattern, usual));
    for (Term hypothesis : List.of(unusual, T)) {
      Walks walks = tests.walks(hypothesis, pattern, variables, sorts);
      for (int i = 0, end = size() + STEERED_ROWS / 2;
          i < STEERED_ROWS && size() < end && walks.spent() < STEERING;
          i++) {
        Value[] row = walks.next();
        Value value =
            row == null
                    || !IntStream.range(0, row.length)
                        .allMatch(at -> sorts.admits(sorts.of(variables.get(at)), row[at]))
                ? null
                : as(target, run(routine, List.of(row)));
        if (row != null && value != null) {
          add(List.of(row), value);
        }
      }
      probes += 2 * walks.spent();
    }
  }

  private List<Value> draw(Generator generator, Sorts sorts, boolean plain) {
    List<Value> row = new ArrayList<>();
    for (Var variable : variables) {
      int other = generator.below(row.size() + 1);
      boolean shared =
          other < row.size()
              && kind(variables.get(other)) == kind(variable)
              && !plain
              && generator.below(SHARING_ODDS) == 0;
      row.add(
          shared
              ? row.get(other)
              : generator.value(
                  sorts.of(variable), plain ? PLAIN_ROWS : 1 + generator.below(LARGEST)));
    }
    // Few laws of ACL2's counts hold below zero. The tests then find the widest numbers that will
    // do.
    row.replaceAll(value -> basics.isLisp() && value instanceof Num number ? number.abs() : value);
    return row;
  }

  void add(List<Value> values, Value wanted) {
    rows.add(new Row(values, wanted));
  }

  int size() {
    return rows.size();
  }

  /** Whether so many rows could be evaluated that agreement on them means something. */
  boolean suffice() {
    return size() >= ROWS / 2;
  }

  long all() {
    return (1L << size()) - 1;
  }

  List<Var> variables() {
    return variables;
  }

  TypeSet kind(Var variable) {
    return requireNonNull(kinds.get(variable));
  }

  TypeSet target() {
    return target;
  }

  Value wanted(int row) {
    return rows.get(row).wanted;
  }

  /** The work so far, in calls. */
  long work() {
    return probes + evaluator.spent();
  }

  /** The term's value on each row; null where that is too much work to find. */
  List<@Nullable Value> valuesOf(Term term) {
    Routine routine = new Routine(variables, term);
    List<@Nullable Value> values = new ArrayList<>();
    rows.forEach(row -> values.add(run(routine, row.values)));
    return values;
  }

  private @Nullable Value run(Routine routine, List<Value> row) {
    return evaluator.tryRun(routine, row.toArray(new Value[0]), CALLS);
  }

  /** The value as one of the kind. Where NIL is false, any object may stand for truth. */
  @Nullable Value as(TypeSet kind, @Nullable Value value) {
    return kind == TypeSet.BOOLEAN && basics.isLisp() && value != null && value != F ? T : value;
  }

  /** One call on known values, which gets less work than a whole term. */
  @Nullable Value apply(Fn fn, Value[] args) {
    probes++;
    return evaluator.tryApply(fn, args, CALLS / 4);
  }

  /** The rows on which the values are not known to differ from those wanted. */
  long agreement(List<@Nullable Value> values) {
    return where(row -> values.get(row) == null || wanted(row).equals(values.get(row)));
  }

  long where(IntPredicate test) {
    long bits = 0;
    for (int row = 0; row < size(); row++) {
      bits |= test.test(row) ? 1L << row : 0;
    }
    return bits;
  }
}
