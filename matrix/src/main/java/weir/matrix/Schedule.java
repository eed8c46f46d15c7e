package weir.matrix;

import static weir.matrix.connection.Strategy.Cut.ALL;
import static weir.matrix.connection.Strategy.Cut.INNER;
import static weir.matrix.connection.Strategy.Cut.NONE;
import static weir.matrix.connection.Strategy.Order.CONSTRAINING;
import static weir.matrix.connection.Strategy.Order.SHUFFLED;
import static weir.matrix.connection.Strategy.Order.WRITTEN;

import java.util.List;
import weir.matrix.connection.Strategy;
import weir.matrix.connection.Strategy.Form;

/** The connection prover's strategies. Each has one share of every round. */
final class Schedule {
  /** Names for all conjunctions within disjunctions, which keeps branches from repeating work. */
  private static final Form NAMED = new Form(1, 0, false);

  /** Small disjunctions multiplied out, which keeps proofs shallow. */
  private static final Form FLAT = new Form(24, 0, false);

  private static final Form NAMED_SOLVED = new Form(1, 0, true);
  private static final Form FLAT_SOLVED = new Form(24, 0, true);
  private static final Form NEAREST = new Form(24, 1, true);
  private static final Form NEAR = new Form(24, 2, true);

  static final List<Strategy> STRATEGIES =
      List.of(
          new Strategy(FLAT_SOLVED, INNER, WRITTEN, true),
          new Strategy(NAMED, NONE, WRITTEN, false),
          new Strategy(NAMED_SOLVED, ALL, WRITTEN, true),
          new Strategy(FLAT, INNER, CONSTRAINING, true),
          new Strategy(NEAR, INNER, CONSTRAINING, true),
          new Strategy(NEAREST, NONE, WRITTEN, true),
          new Strategy(FLAT_SOLVED, ALL, SHUFFLED, true),
          new Strategy(NAMED_SOLVED, INNER, SHUFFLED, false));

  private Schedule() {}
}
