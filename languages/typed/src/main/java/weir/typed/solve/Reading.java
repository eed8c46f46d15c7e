package weir.typed.solve;

/** What a definition means where its recursion is not shown to end. */
public enum Reading {
  /**
   * It is an assertion like any other, as in SMT-LIB. A proof uses it only as far as it ends, and a
   * model must satisfy it everywhere.
   */
  ASSERTIONS,

  /**
   * It is a program that may be partial, as in TIP. A proof uses it only as far as it ends, and a
   * counterexample needs only that its own evaluation ends.
   */
  PARTIAL_PROGRAMS,

  /**
   * As that, but a goal that reaches it is proved only if it asks whether its evaluation succeeds,
   * and then running on for ever counts as failing. It must ask that of all its parts, and no lemma
   * may ask it.
   */
  PROGRAMS
}
