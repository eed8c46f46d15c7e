package weir.search.discovery;

import java.util.List;
import weir.search.conjecture.Bridges;
import weir.search.conjecture.Equations;
import weir.search.conjecture.Generalisations;

/** An order in which to try the remedies. A new source of lemmas is listed here. */
public enum Style {
  /** Equations that simplify the goal's terms come first, and before them the {@link Bridges}. */
  THEORY_FIRST,
  /** Generalisations of the stuck goal come first. */
  GOAL_FIRST;

  List<Remedy> remedies() {
    Remedy equations = new Speculation(new Equations());
    Remedy generalisations = new Speculation(new Generalisations(false));
    return this == THEORY_FIRST
        ? List.of(equations, Move.FERTILISE, generalisations, Move.UNFOLD)
        : List.of(Move.FERTILISE, generalisations, equations, Move.UNFOLD);
  }
}
