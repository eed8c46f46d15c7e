package weir.search.conjecture;

import static weir.logic.term.Core.ADD1;
import static weir.logic.term.Core.INT_PLUS;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.PLUS;

import java.util.Arrays;
import java.util.stream.Stream;
import weir.logic.term.App;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.waterfall.linear.Lineariser;

/**
 * Bounds on the calls that the stuck goal compares, on the side that would refute its hypotheses.
 */
public final class Inequalities implements Template {
  /** Bounds are sought for one shape in this many of those that equations are. */
  private static final int SPARING = 6;

  @Override
  public Stream<Conjecture> guess(StuckGoal stuck) {
    return Lists.reversed(stuck.clause()).stream()
        .filter(literal -> Lineariser.isComparison(Literals.atom(literal)))
        .flatMap(
            literal ->
                Stream.of(0, 1)
                    .flatMap(
                        side ->
                            bounds(
                                Literals.atom(literal).arg(side),
                                literal.is(NOT) == (side == 1),
                                stuck)))
        .map(Conjecture::rule);
  }

  private static Stream<Term> bounds(Term sum, boolean above, StuckGoal stuck) {
    if (!(sum instanceof App app)) {
      return Stream.empty();
    }
    if (app.is(PLUS) || app.is(ADD1) || app.is(INT_PLUS) || app.is(Lisp.PLUS)) {
      return Arrays.stream(app.args()).flatMap(addend -> bounds(addend, above, stuck));
    }
    return Shapes.topsOf(app, stuck.clause(), stuck.scale().symbols(), stuck.workspace()).stream()
        .filter(shape -> Terms.anyApp(shape.pattern(), Conjectures::isUsers))
        .limit(stuck.scale().shapes() / SPARING)
        .flatMap(shape -> stuck.laboratory().exploration().bounding(shape, above).stream());
  }
}
