package weir.search.contents;

import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.NUMBERP;
import static weir.logic.term.Core.ZEROP;
import static weir.search.contents.Tallies.PIVOT;
import static weir.search.contents.Tallies.WHOLE;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import weir.logic.term.App;
import weir.logic.term.Literals;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;

/** The laws of the {@link Tallies} themselves, which come before those of any function. */
record TallyLaws(Tallies tallies) {

  List<Term> basics(Set<Relation> relations) {
    Var element = Var.of("ELEMENT");
    List<Term> rules = new ArrayList<>();
    for (Relation how : relations) {
      rules.add(
          EQUAL.of(
              tallies.weight.of(tallies.symbol(how), PIVOT, element),
              tallies.weighed(how, PIVOT, element)));
    }
    rules.add(EQUAL.of(tallies.weight.of(tallies.any, PIVOT, element), Num.ONE));
    Term none = EQUAL.of(tallies.sum(List.of(PIVOT, element)), Num.ZERO);
    rules.add(
        tallies.basics.isLisp()
            ? IMPLIES.of(
                AND.of(NUMBERP.of(PIVOT), NUMBERP.of(element)),
                EQUAL.of(none, IF.of(EQUAL.of(PIVOT, Num.ZERO), EQUAL.of(element, Num.ZERO), F)))
            : EQUAL.of(none, IF.of(ZEROP.of(PIVOT), ZEROP.of(element), F)));
    return rules;
  }

  /** A container with nothing on one side of a pivot has nothing on that side of a looser one. */
  Stream<Term> looserBounds(Set<Relation> relations, List<Container> ordered) {
    Var known = Var.of("KNOWN");
    List<Term> rules = new ArrayList<>();
    for (Container container : ordered) {
      for (Relation given : relations) {
        Term bounded = tallies.none(tallies.symbol(given), known, container, WHOLE);
        rules.add(
            Literals.implication(
                List.of(bounded, tallies.holds(given, PIVOT, known)),
                tallies.none(tallies.symbol(Relation.SAME), PIVOT, container, WHOLE)));
        for (Relation wanted : relations) {
          boolean low = given == Relation.BELOW || given == Relation.AT_MOST;
          if (low == (wanted == Relation.BELOW || wanted == Relation.AT_MOST)) {
            boolean strict = wanted.compareTo(given) > 0;
            Term looser =
                tallies.holds(
                    low
                        ? (strict ? Relation.BELOW : Relation.AT_MOST)
                        : (strict ? Relation.ABOVE : Relation.AT_LEAST),
                    PIVOT,
                    known);
            rules.add(
                Literals.implication(
                    List.of(bounded, looser),
                    tallies.none(tallies.symbol(wanted), PIVOT, container, WHOLE)));
          }
        }
      }
    }
    return rules.stream();
  }

  /**
   * The parts of a container in order are in order. That needs a rule only where the goal takes
   * apart the result of a call, whose own law is about the whole.
   */
  Stream<Term> partsInOrder(Container container, Arrangements arrangements, Term goal) {
    return container.shapes().stream()
        .flatMap(shape -> shape.parts().stream())
        .filter(part -> part.inner() == container && arrangements.has(container))
        .filter(
            part ->
                Terms.anyApp(goal, app -> app.is(part.path().get(0)) && app.arg(0) instanceof App))
        .map(
            part ->
                IMPLIES.of(
                    arrangements.of(container, WHOLE), arrangements.of(container, part.of(WHOLE))));
  }

  /** An order that is strict allows no repeats. */
  Term atMostOnce(Container container, Arrangements arrangements) {
    return Literals.implication(
        List.of(arrangements.of(container, WHOLE)),
        NOT.of(
            tallies.fewer(
                Num.ONE, tallies.of(tallies.symbol(Relation.SAME), PIVOT, container, WHOLE))));
  }
}
