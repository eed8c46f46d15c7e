package weir.search.conjecture;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import weir.logic.term.App;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;

/**
 * Where the conclusion sees variables only through one call each, the goal for those calls' values,
 * with the hypotheses about the variables carried over to them.
 */
public final class CarriedHypotheses implements Template {
  @Override
  public Stream<Conjecture> guess(StuckGoal stuck) {
    Generaliser generaliser = new Generaliser(stuck.clause(), stuck.workspace(), stuck.tests());
    List<Term> start = generaliser.start();
    if (start.size() < 2) {
      return Stream.empty();
    }
    Term conclusion = start.get(start.size() - 1);
    Map<Term, Term> standIns = new LinkedHashMap<>();
    Map<Term, Term> carrying = new LinkedHashMap<>();
    for (Term part : Conditions.parts(stuck.clause())) {
      List<Term> args = List.of(((App) part).args());
      List<Term> own =
          Lists.filter(
              args,
              arg -> Terms.occurrences(conclusion, arg) == Terms.occurrences(conclusion, part));
      if (own.size() == 1 && Lists.all(args, Var.class::isInstance)) {
        standIns.put(part, generaliser.standIn(part));
        carrying.put(own.get(0), standIns.get(part));
      }
    }
    List<Term> general = Lists.map(start, literal -> Terms.replace(literal, standIns));
    List<Term> carried = Lists.map(general, literal -> Terms.replace(literal, carrying));
    if (carried.equals(general) || generaliser.passes(general) || !generaliser.passes(carried)) {
      return Stream.empty();
    }
    Generaliser.Candidate found = generaliser.candidate(generaliser.lean(carried));
    return Stream.of(new Conjecture(found.formula(), false, found.instance(), true));
  }
}
