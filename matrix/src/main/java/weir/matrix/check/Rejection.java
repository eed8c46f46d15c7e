package weir.matrix.check;

/** A checker's refusal of a proof or a model. It shows a fault in a search, and never in a file. */
public final class Rejection extends RuntimeException {
  private Rejection(String reason) {
    super(reason);
  }

  static void unless(boolean holds, String reason) {
    if (!holds) {
      throw new Rejection(reason);
    }
  }
}
