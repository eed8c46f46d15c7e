package weir.matrix.connection;

/**
 * One setting of the connection prover.
 *
 * @param form the clauses to search
 * @param fromGoal whether only the goal's clauses start a proof, and not all the negative ones
 */
public record Strategy(Form form, Cut cut, Order order, boolean fromGoal) {
  /**
   * A way to turn a problem into clauses.
   *
   * @param widest the most clauses to make of a disjunction before its parts are given names
   * @param reach how many steps from the goal an axiom may be; zero keeps all
   * @param simplified whether equations are preprocessed
   */
  public record Form(int widest, int reach, boolean simplified) {}

  /** Restricted backtracking: what is given up once a literal has been solved. */
  public enum Cut {
    /** Nothing. */
    NONE,
    /** Other proofs that begin with the same connection. */
    INNER,
    /** All its other proofs, as in leanCoP. */
    ALL
  }

  /** The order in which a clause's literals are solved. */
  public enum Order {
    WRITTEN,
    /** Those with the most variables first, since they constrain the rest. */
    CONSTRAINING,
    /** Literals and clauses at random, by a fixed seed. */
    SHUFFLED
  }

  /** Whether a search that runs out of alternatives has shown that there is no proof. */
  boolean isComplete() {
    return cut == Cut.NONE && !fromGoal && form.reach == 0 && !form.simplified;
  }
}
