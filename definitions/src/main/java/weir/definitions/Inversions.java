package weir.definitions;

import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.T;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Core;
import weir.logic.term.Fn;
import weir.logic.term.Integers;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.logic.theory.Definition;
import weir.logic.theory.Theory;

/**
 * The measure of a loop that goes over a list, exchanging neighbours, until nothing changes: how
 * many pairs of its elements are the wrong way round.
 *
 * @param list the formal that is gone over
 * @param passed what one pass makes of it
 * @param again the tests under which there is another pass
 * @param wrong that the list's first element and its second are to be exchanged
 */
record Inversions(Var list, Term passed, List<Term> again, Neighbours wrong) implements Gauge {
  private static final Var ITEM = Var.of("ITEM{}");

  /** A test of a list's first two elements, as the paths to which it names them. */
  record Neighbours(Term test, App first, App second) {
    Term of(Term one, Term other) {
      return Terms.replace(test, Map.of(first, one, second, other));
    }

    Term head(Term whole) {
      return first.fn().of(whole);
    }

    Term rest(Term whole) {
      return Terms.head(second.arg(0)).of(whole);
    }
  }

  /**
   * Null unless the one call is on what some function that exchanges neighbours makes of a formal.
   */
  static @Nullable Inversions find(Clique clique, Theory theory) {
    Proposal member = clique.members().get(0);
    List<Call> calls = clique.calls(member.fn());
    if (clique.members().size() > 1 || calls.size() > 1) {
      return null;
    }
    Call call = calls.get(0);
    for (int place = 0; place < member.formals().size(); place++) {
      Var list = member.formals().get(place);
      Term passed = call.term().arg(place);
      for (App pass : Terms.apps(passed, app -> app.args().length == 1 && app.arg(0) == list)) {
        Definition definition = theory.info(pass.fn()).definition();
        Neighbours wrong =
            definition == null
                ? null
                : exchange(definition.normalBody(), definition.formals().get(0));
        if (wrong != null && Terms.variables(passed).size() == 1) {
          return new Inversions(
              list, passed, Lists.filter(call.tests(), test -> Terms.contains(test, pass)), wrong);
        }
      }
    }
    return null;
  }

  /** The test under which the body puts the second element first; null if it has none. */
  private static @Nullable Neighbours exchange(Term body, Var list) {
    for (App choice : Terms.apps(body, app -> app.is(Core.IF))) {
      List<App> paths = Terms.apps(choice.arg(0), WiderMeasures::isPath);
      for (App first : Lists.filter(paths, path -> path.arg(0) == list)) {
        for (App second :
            Lists.filter(
                paths,
                path ->
                    path.is(first.fn())
                        && path.arg(0) instanceof App rest
                        && rest.arg(0) == list)) {
          Predicate<Term> leads =
              branch ->
                  Terms.anyApp(
                      branch,
                      made ->
                          made.is(first.fn().shell().constructor())
                              && made.arg(first.fn().field()).equals(second));
          if (leads.test(choice.arg(1)) != leads.test(choice.arg(2))) {
            return new Neighbours(
                leads.test(choice.arg(1)) ? choice.arg(0) : Literals.negate(choice.arg(0)),
                first,
                second);
          }
        }
      }
    }
    return null;
  }

  @Override
  public String stem() {
    return "INVERSIONS";
  }

  /** Where the order is the user's own, that two elements cannot be wrong both ways round. */
  @Override
  public List<Term> helpful() {
    Var other = Var.of("OTHER{}");
    return Integers.isComparison(Literals.atom(wrong.test))
        ? List.of()
        : List.of(Core.IMPLIES.of(wrong.of(ITEM, other), Literals.negate(wrong.of(other, ITEM))));
  }

  /**
   * They prove that a pass keeps the elements, and that one which is not the last lowers the count.
   */
  @Override
  public List<String> events(String count, UnaryOperator<String> fresh) {
    String below = fresh.apply(count + "-OF");
    Term filled = wrong.first.fn().shell().constructed(list);
    Term head = wrong.head(list);
    Term rest = wrong.rest(list);
    String lemma = "(prove-lemma %s (rewrite) %s)";
    return List.of(
        "(defn %s (%s %s) (if %s (plus (if %s 1 0) (%s %s %s)) 0))"
            .formatted(below, ITEM, list, filled, wrong.of(ITEM, head), below, ITEM, rest),
        "(defn %s (%s) (if %s (plus (%s %s %s) (%s %s)) 0))"
            .formatted(count, list, filled, below, head, rest, count, rest),
        lemma.formatted(
            fresh.apply(below + "-STAYS"),
            "(equal (%s %s %s) (%s %s %s))".formatted(below, ITEM, passed, below, ITEM, list)),
        lemma.formatted(
            fresh.apply(count + "-STAYS"),
            "(leq (%s %s) (%s %s))".formatted(count, passed, count, list)),
        lemma.formatted(
            fresh.apply(count + "-FALLS"),
            "(implies %s (lessp (%s %s) (%s %s)))"
                .formatted(Terms.nest(AND, again, T), count, passed, count, list)));
  }

  @Override
  public List<Term> measures(Fn count, Proposal member) {
    return List.of(count.of(list));
  }
}
