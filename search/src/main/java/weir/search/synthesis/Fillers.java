package weir.search.synthesis;

import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.NIL;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Op;
import weir.logic.term.Shell;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Var;
import weir.logic.theory.Entry;
import weir.logic.theory.Theory;
import weir.shells.sorts.Sort;
import weir.shells.sorts.Sorts;

/**
 * The terms that may fill an open witness in one case: a wave front or two around the witnesses of
 * the hypotheses and the parts of the input. They are kept apart by the shells of their values.
 */
final class Fillers {
  /** A wave front of this size puts a one-element list beside a witness. */
  private static final int LARGEST = 4;

  /** Every row may try every tuple, so their number is the search's cost. */
  private static final int MOST_TUPLES = 20_000;

  private static final int MOST_OF_A_KIND = 400;

  /** A helper that the program is to call is among the latest definitions. */
  private static final int RECENT_FUNCTIONS = 8;

  private record Filler(Term term, TypeSet kind, int size) {}

  private final List<Filler> leaves = new ArrayList<>();
  private final List<Filler> all = new ArrayList<>();

  /** Builds on the leaves, in their order, with the functions that the sorts were read from. */
  Fillers(Map<Term, Sort> given, Specification specification, Sorts sorts) {
    given.forEach((term, sort) -> leaves.add(new Filler(term, sort.shells(), 1)));
    all.add(new Filler(Num.ZERO, TypeSet.NUMBER, 1));
    all.add(new Filler(NIL, TypeSet.LIST, 1));
    List.of(T, F).forEach(truth -> all.add(new Filler(truth, TypeSet.BOOLEAN, 1)));
    all.addAll(leaves);
    List<Sorts.Usage> words = words(specification, sorts);
    for (int size = 1; size <= LARGEST; size++) {
      List<Filler> smaller = List.copyOf(all);
      for (Sorts.Usage word : words) {
        apply(word, smaller, new ArrayList<>(), size - 1, size);
      }
    }
  }

  /** The sorts of the specification, and of the functions that were defined just before it. */
  static Sorts sorts(Specification specification, Theory theory) {
    List<Term> uses = new ArrayList<>(List.of(specification.exposed(theory)));
    for (Entry entry : Lists.reversed(theory.history())) {
      Fn fn = theory.function(entry.name().text());
      if (fn != null && entry.name().event() > 0 && uses.size() <= RECENT_FUNCTIONS) {
        String stem = "%" + uses.size() + "-";
        uses.add(fn.of(IntStream.range(0, fn.arity()).mapToObj(i -> Var.of(stem + i)).toList()));
      }
    }
    return new Sorts(theory, Terms.nest(AND, uses, T));
  }

  private static List<Sorts.Usage> words(Specification specification, Sorts sorts) {
    Theory theory = sorts.theory();
    Map<Fn, Sorts.Usage> words = new LinkedHashMap<>();
    for (Sort sort : Lists.map(specification.witnesses(), sorts::of)) {
      for (Shell shell : Lists.filter(theory.shells(), each -> each.type().meets(sort.shells()))) {
        List<Sort> fields = Lists.map(shell.fields(), field -> sorts.field(sort, field.accessor()));
        words.putIfAbsent(shell.constructor(), new Sorts.Usage(shell.constructor(), fields, sort));
      }
    }
    for (Sorts.Usage usage : sorts.usages()) {
      if (usage.result().shells() != TypeSet.BOOLEAN
          && (usage.fn().op() != Op.OTHER || theory.info(usage.fn()).definition() != null)) {
        words.putIfAbsent(usage.fn(), usage);
      }
    }
    return List.copyOf(words.values());
  }

  private void apply(Sorts.Usage word, List<Filler> from, List<Term> args, int left, int size) {
    TypeSet kind = word.result().shells();
    if (args.size() == word.args().size()) {
      if (left == 0 && all.stream().filter(old -> old.kind.equals(kind)).count() < MOST_OF_A_KIND) {
        all.add(new Filler(word.fn().of(args), kind, size));
      }
      return;
    }
    TypeSet wanted = word.args().get(args.size()).shells();
    for (Filler option : from) {
      if (option.size <= left && fits(option, wanted)) {
        apply(word, from, Lists.concat(args, List.of(option.term)), left - option.size, size);
      }
    }
  }

  /** Where nothing looks into an object, any given one will do, but none is made up. */
  private boolean fits(Filler filler, TypeSet wanted) {
    return wanted.isEmpty()
        ? filler.kind.isEmpty() || leaves.contains(filler)
        : filler.kind.meets(wanted);
  }

  /** Ways to fill witnesses of those sorts, the smallest first. */
  List<List<Term>> tuples(List<Sort> sorts) {
    long breadth = (long) Math.pow(MOST_TUPLES, 1.0 / sorts.size());
    List<List<Filler>> tuples = List.of(List.of());
    for (Sort sort : sorts) {
      List<Filler> options =
          all.stream().filter(each -> fits(each, sort.shells())).limit(breadth).toList();
      tuples =
          tuples.stream()
              .flatMap(some -> options.stream().map(o -> Lists.<Filler>concat(some, List.of(o))))
              .toList();
    }
    return tuples.stream()
        .sorted(Comparator.comparingInt(tuple -> tuple.stream().mapToInt(Filler::size).sum()))
        .map(tuple -> Lists.map(tuple, Filler::term))
        .toList();
  }

  /** The comparisons of two leaves. */
  List<Term> comparisons() {
    List<Term> tests = new ArrayList<>();
    for (Filler left : leaves) {
      for (Filler right : leaves) {
        if (left != right && left.kind.equals(right.kind)) {
          tests.add((left.kind == TypeSet.NUMBER ? LESSP : EQUAL).of(left.term, right.term));
        }
      }
    }
    return tests;
  }
}
