package weir.haskell.eval;

/** Ends an evaluation that has no value. */
final class Halt extends RuntimeException {
  enum Kind {
    /** The Haskell program threw an exception. */
    THROWN,
    /** It used up its steps or its stack. It might never end. */
    EXHAUSTED,
    /** The test case is not one that the generators make, or cannot be judged. */
    ABANDONED
  }

  final Kind kind;
  final String reason;

  Halt(Kind kind, String reason) {
    super(reason, null, false, false);
    this.kind = kind;
    this.reason = reason;
  }
}
