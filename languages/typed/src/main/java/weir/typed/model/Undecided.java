package weir.typed.model;

/** Evaluation cannot tell an expression's value. */
final class Undecided extends RuntimeException {
  /** Whether that is because it reached a failure. */
  final boolean failed;

  Undecided() {
    this(false);
  }

  Undecided(boolean failed) {
    super(null, null, false, false);
    this.failed = failed;
  }
}
