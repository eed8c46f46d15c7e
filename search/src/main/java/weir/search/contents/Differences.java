package weir.search.contents;

import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.IF;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Literals;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Var;
import weir.logic.theory.Definition;

/**
 * Reduces the equality of two bags, or of two lists that are in order, to that of one element's
 * counts. The element is given by a function that looks for a difference, so that no quantifier is
 * needed: if the counts agree even there, there is none.
 */
final class Differences {
  private static final Var ONE = Var.of("ONE");
  private static final Var OTHER = Var.of("OTHER");

  /**
   * One such reduction.
   *
   * @param claim what it concludes of two variables
   * @param witness the element whose counts decide that
   * @param sufficient that the claim holds if they agree
   * @param necessary that where the claim holds, any element's counts agree; null if that is plain
   */
  record Reduction(App claim, Term witness, Term sufficient, @Nullable Term necessary) {}

  private Differences() {}

  private static Term agree(Tallies tallies, Container list, Term element, Term one, Term other) {
    Term same = Relation.SAME.symbol();
    return EQUAL.of(tallies.of(same, element, list, one), tallies.of(same, element, list, other));
  }

  /** Two lists in order first differ at an element that one has more often. */
  static Reduction ofLists(
      Container list, Container.Shape cell, Tallies tallies, Arrangements arrangements) {
    Container.Part head = cell.elements().get(0);
    Container.Part rest = cell.containers().get(0);
    Fn filled = cell.shell().recognizer();
    Term earlier =
        IF.of(
            tallies.holds(arrangements.ofRest(list), head.of(ONE), head.of(OTHER)),
            head.of(ONE),
            head.of(OTHER));
    Term witness =
        tallies
            .define(
                "FIRST-DIFFERENCE",
                List.of(ONE, OTHER),
                fn ->
                    IF.of(
                        filled.of(ONE),
                        IF.of(
                            filled.of(OTHER),
                            IF.of(
                                EQUAL.of(head.of(ONE), head.of(OTHER)),
                                fn.of(rest.of(ONE), rest.of(OTHER)),
                                earlier),
                            head.of(ONE)),
                        head.of(OTHER)))
            .of(ONE, OTHER);
    List<Term> hypotheses = new ArrayList<>();
    for (Var each : List.of(ONE, OTHER)) {
      hypotheses.addAll(list.guard() == null ? List.of() : List.of(list.guard().of(each)));
      hypotheses.add(arrangements.of(list, each));
    }
    hypotheses.add(agree(tallies, list, witness, ONE, OTHER));
    App claim = (App) EQUAL.of(ONE, OTHER);
    return new Reduction(claim, witness, Literals.implication(hypotheses, claim), null);
  }

  /** The claim that wherever the predicate of two lists holds, they have the same elements. */
  static Term necessary(Call predicate, Container list, Tallies tallies) {
    App claim = predicate.term();
    return predicate.law(
        List.of(claim), agree(tallies, list, Tallies.PIVOT, claim.arg(0), claim.arg(1)));
  }

  /** A predicate that compares two bags gives up at the element that it is looking for. */
  static Reduction ofBags(Call predicate, Container list, Container.Shape cell, Tallies tallies) {
    App claim = predicate.term();
    Definition definition = Objects.requireNonNull(tallies.theory.info(claim.fn()).definition());
    Term witness =
        tallies
            .define(
                "CULPRIT",
                definition.formals(),
                fn -> stopping(definition.normalBody(), claim.fn(), fn, cell, Num.ZERO))
            .of(claim.args());
    Term counted = agree(tallies, list, witness, claim.arg(0), claim.arg(1));
    return new Reduction(
        claim,
        witness,
        predicate.law(List.of(counted), claim),
        necessary(predicate, list, tallies));
  }

  /** The body with each answer replaced by the element that was last brought into view. */
  private static Term stopping(
      Term body, Fn predicate, Fn culprit, Container.Shape cell, Term last) {
    if (!body.is(IF)) {
      return body.is(predicate) ? culprit.of(((App) body).args()) : last;
    }
    Term test = body.arg(0);
    Term seen = test.is(cell.shell().recognizer()) ? cell.elements().get(0).of(test.arg(0)) : last;
    return IF.of(
        test,
        stopping(body.arg(1), predicate, culprit, cell, seen),
        stopping(body.arg(2), predicate, culprit, cell, last));
  }
}
