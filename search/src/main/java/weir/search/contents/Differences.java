package weir.search.contents;

import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.OR;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Definition;

/**
 * Reduces a claim about sets or bags, or the equality of two lists that are in order, to one about
 * a single element's counts. The element is given by a function that looks for a difference, so
 * that no quantifier is needed: if the counts are right even there, there is none.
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
    Term same = tallies.symbol(Relation.SAME);
    return EQUAL.of(tallies.of(same, element, list, one), tallies.of(same, element, list, other));
  }

  /**
   * Two lists in order first differ at an element that one has more often; or, given lookups, at a
   * key whose entries differ.
   */
  static Reduction ofLists(
      Container list,
      Container.Shape cell,
      Tallies tallies,
      Arrangements arrangements,
      @Nullable Lookups lookups) {
    Container.Part head = cell.elements().get(0);
    Container.Part rest = cell.containers().get(0);
    Fn item = head.path().get(0);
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
                                EQUAL.of(item.of(ONE), item.of(OTHER)),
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
    hypotheses.add(
        lookups == null
            ? agree(tallies, list, witness, ONE, OTHER)
            : Bindings.of(Tallies.PIVOT, witness)
                .apply(EQUAL.of(lookups.of(list, ONE), lookups.of(list, OTHER))));
    App claim = (App) EQUAL.of(ONE, OTHER);
    return new Reduction(claim, witness, Literals.implication(hypotheses, claim), null);
  }

  /** A list is empty if it lacks what would be its first element. */
  static Reduction ofEmptiness(Container list, Container.Shape cell, Tallies tallies) {
    App filled = (App) cell.shell().recognizer().of(ONE);
    Term first = cell.elements().get(0).of(ONE);
    return new Reduction(
        filled,
        first,
        Literals.implication(
            List.of(tallies.none(tallies.symbol(Relation.SAME), first, list, ONE)), NOT.of(filled)),
        null);
  }

  /**
   * * What a predicate of one list or two may say of each element's counts, the strongest first:
   * that there are no repeats; or that the lists are equal as bags, one within the other as a bag
   * or as a set, or disjoint.
   */
  static List<Term> meanings(Call predicate, Container list, Tallies tallies) {
    List<Term> counts =
        Lists.map(
            List.of(predicate.term().args()),
            each -> tallies.of(tallies.symbol(Relation.SAME), Tallies.PIVOT, list, each));
    Term one = counts.get(0);
    if (counts.size() == 1) {
      return List.of(tallies.fewer(one, Num.of(2)));
    }
    Term other = counts.get(1);
    Term lacked = EQUAL.of(other, Num.ZERO);
    Term absent = EQUAL.of(one, Num.ZERO);
    return List.of(
        EQUAL.of(one, other),
        NOT.of(tallies.fewer(other, one)),
        OR.of(absent, NOT.of(lacked)),
        OR.of(absent, lacked));
  }

  /** A predicate that has such a meaning gives up at the element that it is looking for. */
  static Reduction ofPredicate(
      Call predicate, Term meaning, Container.Shape cell, Tallies tallies) {
    App claim = predicate.term();
    Definition definition = Objects.requireNonNull(tallies.theory.info(claim.fn()).definition());
    Term witness =
        tallies
            .define(
                "CULPRIT",
                definition.formals(),
                fn -> stopping(definition.normalBody(), claim.fn(), fn, cell, Num.ZERO))
            .of(claim.args());
    Term counted = Bindings.of(Tallies.PIVOT, witness).apply(meaning);
    return new Reduction(
        claim,
        witness,
        predicate.law(List.of(counted), claim),
        predicate.law(List.of(claim), meaning));
  }

  /** The body with each answer replaced by the element that was last brought into view. */
  private static Term stopping(
      Term body, Fn predicate, Fn culprit, Container.Shape cell, Term last) {
    if (!body.is(IF)) {
      return body.is(predicate) ? culprit.of(((App) body).args()) : last;
    }
    Term test = body.arg(0);
    if (test.is(predicate) && body.arg(2) == F) {
      return body.arg(1) instanceof Value
          ? culprit.of(((App) test).args())
          : IF.of(
              test,
              stopping(body.arg(1), predicate, culprit, cell, last),
              culprit.of(((App) test).args()));
    }
    Term seen = test.is(cell.shell().recognizer()) ? cell.elements().get(0).of(test.arg(0)) : last;
    return IF.of(
        test,
        stopping(body.arg(1), predicate, culprit, cell, seen),
        stopping(body.arg(2), predicate, culprit, cell, last));
  }
}
