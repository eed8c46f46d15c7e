package weir.search.contents;

import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.NOT;
import static weir.search.contents.Tallies.HOW;
import static weir.search.contents.Tallies.PIVOT;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import weir.logic.term.Bindings;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.TypeSet;
import weir.search.contents.Call.Argument;
import weir.testing.Plausibility;

/**
 * Guesses the laws of the functions that look into a container and build none.
 *
 * @param bounds the relations that the goal's proof can need
 */
record Observers(Tallies tallies, Plausibility tests, Set<Relation> bounds) {
  /** The laws of the call that pass their tests. */
  List<Term> of(Call call) {
    return call.isPredicate()
        ? trivial(call)
        : call.result().size() == 1 && !call.containers().isEmpty()
            ? selection(call)
            : absence(call);
  }

  /**
   * A test that only asks whether some function is defined is mostly true, or is so unless empty.
   */
  private List<Term> trivial(Call call) {
    List<Term> laws = new ArrayList<>(List.of(call.term()));
    if (call.takesOne()) {
      laws.add(EQUAL.of(call.term(), call.containers().get(0).filled()));
    }
    return laws.stream().map(call::law).filter(tests::supports).limit(1).toList();
  }

  /** A search for an element that is not there ends as it does in an empty container. */
  private List<Term> absence(Call call) {
    if (call.containers().size() != 1 || call.elements().size() != 1) {
      return List.of();
    }
    Argument from = call.containers().get(0);
    Term absent =
        tallies.none(
            tallies.symbol(Relation.SAME),
            call.elements().get(0).variable(),
            from.container(),
            from.variable());
    TypeSet results = tallies.theory.info(call.term().fn()).type().set();
    return tallies.theory.shells().stream()
        .filter(shell -> shell.isSingleton() && !results.isOpen() && shell.type().meets(results))
        .map(shell -> call.law(List.of(absent), EQUAL.of(call.term(), shell.constructor().of())))
        .filter(tests::supports)
        .limit(1)
        .toList();
  }

  /** A function that picks an element: it is one of those given, and perhaps a bound on them. */
  private List<Term> selection(Call call) {
    List<Term> laws = new ArrayList<>();
    Bindings picked = Bindings.of(HOW, tallies.symbol(Relation.SAME)).with(PIVOT, call.term());
    Argument from = call.containers().get(0);
    List<Term> membership =
        new ArrayList<>(
            List.of(call.law(tallies.fewer(Num.ZERO, picked.apply(tallies.of(call.holding()))))));
    // The rewriter needs it said of the container alone.
    Term held = NOT.of(picked.apply(tallies.none(HOW, PIVOT, from.container(), from.variable())));
    List<Term> others =
        Lists.map(call.elements(), each -> NOT.of(EQUAL.of(call.term(), each.variable())));
    membership.add(
        call.law(call.takesOne() ? List.of(call.containers().get(0).filled()) : others, held));
    for (Relation how : bounds) {
      for (Argument arg : call.holding()) {
        laws.add(
            arg.container() == null
                ? Literals.negate(tallies.holds(how, arg.variable(), call.term()))
                : tallies.none(tallies.symbol(how), call.term(), arg.container(), arg.variable()));
      }
    }
    return Lists.concat(
        Lists.filter(Lists.concat(membership, Lists.map(laws, call::law)), tests::supports),
        comparisons(call));
  }

  /** To compare the least or the greatest element with a pivot is to compare them all. */
  private List<Term> comparisons(Call call) {
    Argument from = call.containers().get(0);
    Container container = Objects.requireNonNull(from.container());
    if (!call.takesOne() || bounds.isEmpty()) {
      return List.of();
    }
    List<Term> laws = new ArrayList<>();
    for (Relation strict : List.of(Relation.BELOW, Relation.ABOVE)) {
      Term compared = tallies.holds(strict, call.term(), PIVOT);
      Relation opposite = strict == Relation.BELOW ? Relation.AT_LEAST : Relation.AT_MOST;
      Stream.of(
              tallies.none(tallies.symbol(opposite), PIVOT, container, from.variable()),
              NOT.of(tallies.none(tallies.symbol(strict), PIVOT, container, from.variable())))
          .filter(meaning -> bounds.contains(meaning.is(NOT) ? strict : opposite))
          .map(
              meaning ->
                  call.law(List.of(call.containers().get(0).filled()), EQUAL.of(compared, meaning)))
          .filter(tests::supports)
          .findFirst()
          .ifPresent(laws::add);
    }
    return laws;
  }
}
