package weir.search.conjecture;

import static weir.logic.term.Core.*;
import static weir.logic.term.Core.ADD1;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.NOT;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.logic.theory.Theory;

/**
 * Where the stuck goal passes a counter on as its successor and also uses it as it was, the goal
 * for any larger number in the successor's place. The induction can then go on counting.
 */
public final class Offsets implements Template {
  @Override
  public Stream<Conjecture> guess(StuckGoal stuck) {
    Term conclusion = stuck.clause().get(stuck.clause().size() - 1);
    Theory theory = stuck.laboratory().theory();
    return Terms.apps(
            conclusion,
            call -> Conjectures.isUsers(call) && Orientation.accumulates(theory.info(call.fn())))
        .stream()
        .flatMap(call -> Arrays.stream(call.args()))
        .filter(
            arg ->
                arg.is(ADD1)
                    && arg.arg(0) instanceof Var counter
                    && Terms.occurrences(conclusion, counter) > Terms.occurrences(conclusion, arg))
        .limit(1)
        .flatMap(next -> further(next, stuck));
  }

  private static Stream<Conjecture> further(Term next, StuckGoal stuck) {
    Generaliser generaliser = new Generaliser(stuck.clause(), stuck.workspace(), stuck.tests());
    Var later = generaliser.standIn(next);
    List<Term> general =
        Lists.concat(
            List.of(NOT.of(LESSP.of(next.arg(0), later))),
            Lists.map(generaliser.start(), literal -> Terms.replace(literal, next, later)));
    if (!generaliser.passes(general)) {
      return Stream.empty();
    }
    Generaliser.Candidate found =
        generaliser.candidate(generaliser.general(generaliser.lean(general)));
    Term rule = stuck.laboratory().orientation().asRule(found.formula());
    return Stream.of(
        new Conjecture(rule != null ? rule : found.formula(), rule != null, found.instance()));
  }
}
