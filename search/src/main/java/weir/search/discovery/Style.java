package weir.search.discovery;

import java.util.List;
import weir.logic.term.Lists;
import weir.search.conjecture.Bridges;
import weir.search.conjecture.CarriedHypotheses;
import weir.search.conjecture.Conditions;
import weir.search.conjecture.Cycles;
import weir.search.conjecture.Divisions;
import weir.search.conjecture.Equations;
import weir.search.conjecture.Generalisations;
import weir.search.conjecture.Inequalities;
import weir.search.conjecture.Monotonicity;
import weir.search.conjecture.Offsets;
import weir.search.conjecture.Turns;

/** An order in which to try the critics. A new template is listed here. */
public enum Style {
  /** Equations that simplify the goal's terms come first, and before them the {@link Bridges}. */
  THEORY_FIRST,
  /** Generalisations of the stuck goal come first. */
  GOAL_FIRST,
  /** As that, but before them come those of what the goal says of one of a fold's {@link Turns}. */
  TURN_FIRST,
  /** As the first, but the {@link Helpers} are opened only to prove a lemma about them. */
  HELPERS_CLOSED;

  List<Critic> critics() {
    Critic equations = new Speculation(new Equations());
    Critic divisions = new Speculation(new Divisions());
    Critic carried = new Speculation(new CarriedHypotheses());
    Critic monotonicity = new Speculation(new Monotonicity());
    Critic offsets = new Speculation(new Offsets());
    Critic generalisations = new Speculation(new Generalisations(false));
    List<Critic> rarer =
        List.of(new Speculation(new Conditions()), new Speculation(new Inequalities()));

    List<Critic> first =
        this == GOAL_FIRST || this == TURN_FIRST
            ? List.of(
                Move.FERTILISE,
                monotonicity,
                divisions,
                carried,
                offsets,
                generalisations,
                equations)
            : List.of(
                equations,
                Move.FERTILISE,
                monotonicity,
                divisions,
                carried,
                offsets,
                generalisations);
    List<Critic> all = Lists.concat(Lists.concat(first, rarer), List.of(Move.UNFOLD));
    all.add(0, new Speculation(this == TURN_FIRST ? new Turns() : new Cycles()));
    return this == HELPERS_CLOSED ? Lists.concat(List.of(new Opening()), all) : all;
  }
}
