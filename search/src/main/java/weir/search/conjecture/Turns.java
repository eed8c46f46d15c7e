package weir.search.conjecture;

import java.util.List;
import java.util.stream.Stream;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.waterfall.proof.Goal;

/**
 * Generalisations of what a stuck goal says of one turn of a fold: the goal without the folds, if
 * it holds so. Where an invariant is to be kept, what the later turns do is beside the point.
 */
public final class Turns implements Template {
  @Override
  public Stream<Conjecture> guess(StuckGoal stuck) {
    Laboratory laboratory = stuck.laboratory();
    List<Fn> folds =
        Lists.map(
            StartStates.folds(List.of(laboratory.goal()), laboratory.theory()),
            fold -> fold.call().fn());
    List<Term> turn =
        Lists.filter(
            stuck.clause(), literal -> !Terms.anyApp(literal, app -> folds.contains(app.fn())));
    return turn.size() == stuck.clause().size() || turn.isEmpty() || !stuck.tests().holds(turn)
        ? Stream.empty()
        : new Generalisations(false)
            .guess(new StuckGoal(new Goal(turn), stuck.workspace(), laboratory, stuck.scale()));
  }
}
