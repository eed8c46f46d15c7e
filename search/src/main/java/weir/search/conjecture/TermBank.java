package weir.search.conjecture;

import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;

/** Small terms over some variables, one for each list of values on the samples. */
final class TermBank {
  /** Terms up to this size are kept, to be parts of others. */
  static final int LARGEST_KEPT = 4;

  /** Larger ones are only compared with the wanted values, which mostly takes one row. */
  static final int LARGEST_TRIED = 8;

  /** The terms kept of a kind: this many, and so many more for each size. */
  private static final int FIRST_KEPT = 20;

  private static final int MOST_OF_A_SIZE = 50;

  /** The calls that the terms of one size may take. */
  private static final int MOST_WORK = 120_000;

  /** A term with more unknown values than this is too costly to test. */
  private static final int MOST_UNKNOWN = 3;

  /**
   * A term and its value on each row.
   *
   * @param variables a bit for each variable that it has
   */
  record Entry(Term term, int size, int variables, List<@Nullable Value> values) {}

  private final Samples samples;
  private final List<Vocabulary.Word> words;
  private final Predicate<Term> keepable;
  private final Consumer<Term> onMatch;
  private final Map<TypeSet, List<Entry>> byKind = new LinkedHashMap<>();
  private final Map<List<?>, Entry> seen = new HashMap<>();

  /**
   * @param keepable whether a term may be a part of others
   * @param onMatch hears of each term that has the wanted values
   */
  TermBank(
      Samples samples,
      List<Vocabulary.Word> words,
      Predicate<Term> keepable,
      Consumer<Term> onMatch) {
    this.samples = samples;
    this.words = words;
    this.keepable = keepable;
    this.onMatch = onMatch;
    samples.variables().forEach(variable -> seed(variable, samples.kind(variable), 1));
    List.of(T, F).forEach(truth -> seed(truth, TypeSet.BOOLEAN, 1));
    seed(samples.basics.nil(), TypeSet.LIST, 1);
    // These numerals have no constructor that a user would write.
    for (int i = 0; i < (samples.basics.isLisp() ? 2 : 0); i++) {
      seed(Num.of(i), TypeSet.INTEGER, 1);
    }
  }

  Samples samples() {
    return samples;
  }

  List<Entry> ofKind(TypeSet kind) {
    return byKind.getOrDefault(kind, List.of());
  }

  List<Entry> all() {
    return byKind.values().stream().flatMap(List::stream).toList();
  }

  /** The terms that could stand where the sought one does. */
  List<Entry> fitting() {
    TypeSet target = samples.target();
    return Lists.concat(
        ofKind(target), target == TypeSet.INTEGER ? ofKind(TypeSet.NUMBER) : List.of());
  }

  private boolean fits(TypeSet kind) {
    TypeSet target = samples.target();
    return kind == target || (kind == TypeSet.NUMBER && target == TypeSet.INTEGER);
  }

  /** Adds a term, which counts as having that size. */
  void seed(Term term, TypeSet kind, int size) {
    int variables =
        Terms.variables(term).stream().mapToInt(v -> 1 << samples.variables().indexOf(v)).sum();
    List<@Nullable Value> values = samples.valuesOf(term);
    values.replaceAll(value -> samples.as(kind, value));
    offer(new Entry(term, size, variables, values), kind);
  }

  private void offer(Entry entry, TypeSet kind) {
    if (fits(kind) && samples.agreement(entry.values) == samples.all()) {
      onMatch.accept(entry.term);
    }
    if (entry.size > LARGEST_KEPT || !keepable.test(entry.term)) {
      return;
    }
    List<Entry> entries = byKind.computeIfAbsent(kind, k -> new ArrayList<>());
    List<?> key = List.of(kind, entry.values);
    Entry twin = seen.putIfAbsent(key, entry);
    if (twin == null) {
      entries.add(entry);
    } else if (twin.term.nodes() > entry.term.nodes() && twin.term.nodes() > twin.size) {
      // A seed counts as small, but gives way to a term that really is.
      Entry plainer = new Entry(entry.term, twin.size, entry.variables, entry.values);
      seen.put(key, plainer);
      entries.set(entries.indexOf(twin), plainer);
    }
  }

  /** Makes the terms of the size. A word may take half the work that is left, so none starves. */
  void grow(int size) {
    // Few right sides are larger than the parts of two kept terms, and those mostly come early.
    long end = samples.work() + (size > LARGEST_KEPT + 2 ? MOST_WORK / 3 : MOST_WORK);
    for (Vocabulary.Word word : words) {
      if (size <= LARGEST_KEPT || fits(word.result())) {
        combine(word, size, size - 1, new ArrayList<>(), (samples.work() + end) / 2);
      }
    }
  }

  /** Applies the word to all arguments whose sizes add up to what is left. */
  private void combine(Vocabulary.Word word, int size, int left, List<Entry> args, long end) {
    if (args.size() == word.args().size()) {
      if (left == 0) {
        apply(word, size, args);
      }
      return;
    }
    List<Entry> options = ofKind(word.args().get(args.size()));
    int later = word.args().size() - args.size() - 1;
    for (int i = 0; i < options.size() && samples.work() < end; i++) {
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
            && ofKind(word.result()).size() < FIRST_KEPT + MOST_OF_A_SIZE * (size - 1);
    boolean whole = fits(word.result()) && variables == (1 << samples.variables().size()) - 1;
    if (isPointless(word.fn(), args, variables) || !(kept || whole)) {
      return;
    }
    List<@Nullable Value> values = new ArrayList<>();
    for (int row = 0, unknown = 0; row < samples.size(); row++) {
      Value value = samples.as(word.result(), value(word.fn(), args, row));
      if (value == null ? ++unknown > MOST_UNKNOWN : !kept && !value.equals(samples.wanted(row))) {
        return;
      }
      values.add(value);
    }
    Term term = word.fn().of(Lists.map(args, Entry::term));
    offer(new Entry(term, kept ? size : LARGEST_TRIED, variables, values), word.result());
  }

  /** A call on constants is another constant, and no term is equal to one that contains it. */
  private static boolean isPointless(Fn fn, List<Entry> args, int variables) {
    return (variables == 0 && fn.op() != Op.CONSTRUCTOR && fn.op() != Op.BASE)
        || (fn == EQUAL
            && (Terms.contains(args.get(1).term, args.get(0).term)
                || Terms.contains(args.get(0).term, args.get(1).term)));
  }

  private @Nullable Value value(Fn fn, List<Entry> args, int row) {
    Value[] values = new Value[args.size()];
    for (int i = 0; i < values.length; i++) {
      Value value = args.get(i).values.get(row);
      if (value == null) {
        return null;
      }
      values[i] = value;
    }
    return samples.apply(fn, values);
  }
}
