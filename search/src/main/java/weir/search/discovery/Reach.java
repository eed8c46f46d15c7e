package weir.search.discovery;

/**
 * What may still be done to close a goal.
 *
 * @param depth the most lemmas that may yet wait on one another
 * @param moves the most hypotheses that may yet be used, or calls unfolded, ahead of a lemma
 */
record Reach(int depth, int moves) {
  /** A step case over a binary tree has two hypotheses to use. */
  private static final int MOVES = 2;

  /** For a goal that has had no move yet. */
  static Reach fresh(int depth) {
    return new Reach(depth, MOVES);
  }

  boolean isFresh() {
    return moves == MOVES;
  }

  Reach afterMove() {
    return new Reach(depth, moves - 1);
  }
}
