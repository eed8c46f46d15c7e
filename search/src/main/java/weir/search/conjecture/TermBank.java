package weir.search.conjecture;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.NIL;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.OR;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.logic.code.Irreducible;
import weir.logic.code.Routine;
import weir.logic.eval.Evaluator;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.shells.sorts.Sorts;
import weir.testing.Generator;
import weir.testing.Guards;
import weir.waterfall.proof.Clock;

/**
 * Small terms over a pattern's variables, one for each list of values on some tests, and the search
 * among them for the pattern's own values.
 */
final class TermBank {
  private static final int TESTS = 32;
  private static final int LARGEST_KEPT = 4;
  private static final int LARGEST_TRIED = 8;
  private static final int MOST_OF_A_SIZE = 50;
  private static final int MOST_PROBES = 12_000;
  private static final int MOST_MATCHES = 8;
  private static final int CALLS = 3_000;

  /** A term and its value in each test; null where that is too much work to find. */
  private record Entry(Term term, int size, int variables, List<@Nullable Value> values) {}

  private final App pattern;
  private final Vocabulary vocabulary;
  private final Evaluator evaluator;
  private final Map<Var, TypeSet> kinds = new LinkedHashMap<>();
  private final Map<TypeSet, List<Entry>> byKind = new HashMap<>();
  private final Set<List<?>> seen = new HashSet<>();
  private final List<Value[]> rows = new ArrayList<>();
  private final List<Value> wanted = new ArrayList<>();
  private @Nullable Term match;
  private final TypeSet target;
  private final Sorts sorts;
  private Predicate<Term> acceptable = term -> true;
  private Predicate<Term> confirmed = term -> true;
  private final Set<Term> proposed = new HashSet<>();
  private long work;

  TermBank(Shapes.Shape shape, Vocabulary vocabulary, Clock clock) {
    this.pattern = shape.pattern();
    this.vocabulary = vocabulary;
    this.evaluator = new Evaluator(vocabulary.theory, clock::check).usingWitnesses();
    this.sorts =
        new Sorts(vocabulary.theory, Conjectures.guarded(List.of(), pattern, shape.types()));
    Terms.variables(pattern)
        .forEach(variable -> kinds.put(variable, Vocabulary.kind(sorts.of(variable))));
    this.target = vocabulary.result(pattern, Vocabulary.OPAQUE);
    work = sorts.work() / 4;
    sample();
  }

  /** A hypothesis that says that the variable is of its sort; T if the theory has none. */
  Term guard(Var variable) {
    return Guards.of(variable, sorts.of(variable), sorts);
  }

  TypeSet kind(Var variable) {
    return requireNonNull(kinds.get(variable));
  }

  /** The work done, in steps. */
  long work() {
    return (work + evaluator.spent()) / 8;
  }

  /** The largest tests come first, as they tell terms apart soonest. */
  private void sample() {
    Generator generator = new Generator(sorts, 7);
    List<Var> variables = List.copyOf(kinds.keySet());
    Routine routine = new Routine(variables, pattern);
    for (int trial = 0; trial < 4 * TESTS && rows.size() < TESTS; trial++) {
      Value[] row = new Value[variables.size()];
      for (int i = 0; i < row.length; i++) {
        int other = generator.below(i + 1);
        boolean shared =
            other < i
                && kind(variables.get(other)) == kind(variables.get(i))
                && trial > 3
                && generator.below(3) == 0;
        row[i] =
            shared
                ? row[other]
                : generator.value(
                    sorts.of(variables.get(i)), trial < 4 ? 4 : 1 + generator.below(6));
      }
      try {
        // Tests on which the pattern has one and the same value say little.
        Value value = evaluator.run(routine, row, CALLS);
        if (Collections.frequency(wanted, value)
                < (target == TypeSet.BOOLEAN ? TESTS * 2 / 3 : TESTS / 3)
            || trial >= 3 * TESTS) {
          wanted.add(value);
          rows.add(row);
        }
      } catch (Irreducible tooLong) {
        work++;
      }
    }
    List<Integer> order =
        IntStream.range(0, rows.size())
            .boxed()
            .sorted(
                Comparator.comparingLong(
                    i ->
                        -Math.min(wanted.get(i).weight(), 12)
                            - Arrays.stream(rows.get(i)).distinct().count()))
            .toList();
    List<Value[]> sortedRows = Lists.map(order, rows::get);
    List<Value> sortedValues = Lists.map(order, wanted::get);
    Collections.copy(rows, sortedRows);
    Collections.copy(wanted, sortedValues);
  }

  /**
   * The smallest acceptable term that agrees with the pattern on the tests, and then passes a more
   * thorough check; null if none is found.
   */
  @Nullable Term equalTerm(Predicate<Term> test, Predicate<Term> check) {
    if (rows.size() < TESTS / 2) {
      return null;
    }
    acceptable = test;
    confirmed = check;
    List<Vocabulary.Word> words = vocabulary.around(pattern, new LinkedHashSet<>(kinds.values()));
    kinds.forEach((variable, kind) -> seed(variable, kind, 1));
    List.of(T, F).forEach(truth -> seed(truth, TypeSet.BOOLEAN, 1));
    seed(NIL, TypeSet.LIST, 1);
    seeds(pattern, term -> term);
    for (int size = 1; size <= LARGEST_TRIED && match == null; size++) {
      long end = work + MOST_PROBES;
      for (Vocabulary.Word word : words) {
        if (size <= LARGEST_KEPT || fits(word.result())) {
          combine(word, size, size - 1, new ArrayList<>(), end);
        }
      }
      if (size == LARGEST_KEPT + 1
          && match == null
          && !Terms.anyApp(pattern, app -> app.fn().op() == Op.CONSTRUCTOR)) {
        conditionals();
      }
    }
    return match;
  }

  /** A term that agrees with the pattern wherever a condition holds. */
  record Conditional(Term condition, Term right) {}

  /**
   * After {@link #equalTerm}, the acceptable terms that agree with the pattern under the weakest
   * conditions.
   */
  List<Conditional> partialMatches() {
    Map<Conditional, Integer> cover = new LinkedHashMap<>();
    List<Entry> tests =
        Lists.filter(
            byKind.getOrDefault(TypeSet.BOOLEAN, List.of()),
            test ->
                Terms.anyApp(
                        test.term,
                        app ->
                            app.fn().op() == Op.OTHER
                                || (app.is(LESSP) && Integer.bitCount(test.variables) > 1))
                    && !Terms.calls(test.term, pattern.fn()));
    for (Entry right :
        Lists.filter(
            byKind.getOrDefault(target, List.of()),
            each -> !(each.term instanceof App) || each.term.is(pattern.fn()))) {
      long agrees = agreement(right);
      for (Entry test : acceptable.test(right.term) ? tests : List.<Entry>of()) {
        for (boolean truth : List.of(true, false)) {
          long holds = truth ? truths(test) : ~truths(test) & (1L << rows.size()) - 1;
          if ((holds & ~agrees) == 0
              && Long.bitCount(holds) >= 6
              && Long.bitCount(holds) * 4 >= Long.bitCount(agrees) * 3) {
            cover.putIfAbsent(
                new Conditional(truth ? test.term : Literals.negate(test.term), right.term),
                4 * Long.bitCount(holds) - test.size);
          }
        }
      }
      work += tests.size();
    }
    return cover.keySet().stream()
        .sorted(Comparator.comparingInt(option -> -cover.getOrDefault(option, 0)))
        .limit(3)
        .toList();
  }

  private long truths(Entry test) {
    long bits = 0;
    for (int i = 0; i < rows.size(); i++) {
      bits |= test.values.get(i) != F ? 1L << i : 0;
    }
    return bits;
  }

  private boolean fits(TypeSet kind) {
    return kind == target || (kind == TypeSet.NUMBER && target == TypeSet.INTEGER);
  }

  /**
   * Seeds the bank with the pattern's parts, and with the pattern less one inner call or with an
   * empty accumulator: right sides are often made of those.
   */
  private void seeds(App part, UnaryOperator<Term> context) {
    for (int i = 0; i < part.args().length; i++) {
      int position = i;
      if (part.arg(i) instanceof Var variable
          && Orientation.accumulates(vocabulary.theory.info(part.fn()))) {
        vocabulary
            .constants(kind(variable))
            .forEach(start -> seed(context.apply(part.with(position, start)), target, 3));
      }
      if (part.arg(i) instanceof App inner) {
        TypeSet kind = vocabulary.result(inner, Vocabulary.OPAQUE);
        seed(inner, kind, 2);
        for (Var variable : Lists.filter(Terms.variables(inner), each -> kind(each) == kind)) {
          seed(context.apply(part.with(i, variable)), target, 2);
        }
        seeds(inner, term -> context.apply(part.with(position, term)));
      }
    }
  }

  private void seed(Term term, TypeSet kind, int size) {
    List<Var> variables = List.copyOf(kinds.keySet());
    Routine routine = new Routine(variables, term);
    List<@Nullable Value> values = new ArrayList<>();
    for (Value[] row : rows) {
      try {
        values.add(evaluator.run(routine, row, CALLS));
      } catch (Irreducible tooLong) {
        values.add(null);
      }
    }
    offer(
        new Entry(
            term,
            size,
            Terms.variables(term).stream()
                .mapToInt(variable -> 1 << variables.indexOf(variable))
                .sum(),
            values),
        kind);
  }

  private void offer(Entry entry, TypeSet kind) {
    if (fits(kind) && Long.bitCount(agreement(entry)) == rows.size()) {
      propose(entry.term);
    }
    List<Entry> entries = byKind.computeIfAbsent(kind, k -> new ArrayList<>());
    if (entry.size <= LARGEST_KEPT
        && !Terms.contains(entry.term, pattern)
        && seen.add(List.of(kind, entry.values))) {
      entries.add(entry);
    }
  }

  private void propose(Term term) {
    if (match == null
        && proposed.size() < MOST_MATCHES
        && acceptable.test(term)
        && proposed.add(term)
        && confirmed.test(term)) {
      match = term;
    }
  }

  /** A bit for each test on which the entry is not known to differ from the pattern. */
  private long agreement(Entry entry) {
    long bits = 0;
    for (int i = 0; i < rows.size(); i++) {
      Value value = entry.values.get(i);
      bits |= value == null || value.equals(wanted.get(i)) ? 1L << i : 0;
    }
    return bits;
  }

  /** Applies the word to all arguments whose sizes add up to what is left. */
  private void combine(Vocabulary.Word word, int size, int left, List<Entry> args, long end) {
    if (args.size() == word.args().size()) {
      if (left == 0) {
        apply(word, size, args);
      }
      return;
    }
    List<Entry> options = byKind.getOrDefault(word.args().get(args.size()), List.of());
    int later = word.args().size() - args.size() - 1;
    for (int i = 0; i < options.size() && work < end; i++) {
      Entry option = options.get(i);
      if (later == 0 ? option.size == left : option.size <= left - later) {
        args.add(option);
        combine(word, size, left - option.size, args, end);
        args.remove(args.size() - 1);
      }
    }
  }

  private void apply(Vocabulary.Word word, int size, List<Entry> args) {
    int variables = 0;
    for (Entry arg : args) {
      variables |= arg.variables;
    }
    boolean kept =
        size <= LARGEST_KEPT
            && byKind.getOrDefault(word.result(), List.of()).size()
                < MOST_OF_A_SIZE * (size - 1) + 20;
    if ((variables == 0 && word.fn().op() != Op.CONSTRUCTOR && word.fn().op() != Op.BASE)
        || (word.fn() == EQUAL && Terms.contains(args.get(1).term, args.get(0).term))
        || (word.fn() == EQUAL && Terms.contains(args.get(0).term, args.get(1).term))) {
      return;
    }
    if (!kept && (!fits(word.result()) || variables != (1 << kinds.size()) - 1)) {
      return;
    }
    List<@Nullable Value> values = new ArrayList<>();
    for (int i = 0, unknown = 0; i < rows.size(); i++) {
      Value value = value(word.fn(), args, i);
      if (value == null ? ++unknown > (kept ? 4 : 2) : !kept && !value.equals(wanted.get(i))) {
        return;
      }
      values.add(value);
    }
    offer(
        new Entry(
            word.fn().of(Lists.map(args, Entry::term)),
            kept ? size : LARGEST_TRIED,
            variables,
            values),
        word.result());
  }

  private @Nullable Value value(Fn fn, List<Entry> args, int test) {
    work++;
    Value[] values = new Value[args.size()];
    for (int i = 0; i < values.length; i++) {
      Value value = args.get(i).values.get(test);
      if (value == null) {
        return null;
      }
      values[i] = value;
    }
    return evaluator.tryApply(fn, values, CALLS / 4);
  }

  /** Looks for a test that chooses between two terms. */
  private void conditionals() {
    List<Entry> branches =
        Lists.concat(
            byKind.getOrDefault(target, List.of()),
            target == TypeSet.INTEGER ? byKind.getOrDefault(TypeSet.NUMBER, List.of()) : List.of());
    long[] agreements = branches.stream().mapToLong(this::agreement).toArray();
    for (Entry test :
        Lists.filter(
            byKind.getOrDefault(TypeSet.BOOLEAN, List.of()),
            each -> !each.term.is(NOT) && !each.term.is(AND) && !each.term.is(OR))) {
      long holds = truths(test);
      long fails = (1L << rows.size()) - 1 - holds;
      int yes =
          IntStream.range(0, agreements.length)
              .filter(i -> (holds & ~agreements[i]) == 0)
              .findFirst()
              .orElse(-1);
      int no =
          yes < 0
              ? -1
              : IntStream.range(0, agreements.length)
                  .filter(i -> (fails & ~agreements[i]) == 0)
                  .findFirst()
                  .orElse(-1);
      work += agreements.length / 8;
      if (no >= 0 && yes != no && Math.min(Long.bitCount(holds), Long.bitCount(fails)) >= 3) {
        propose(IF.of(test.term, branches.get(yes).term, branches.get(no).term));
      }
    }
  }
}
