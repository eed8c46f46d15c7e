package weir.typed.lang;

/** The input may be well formed, but it uses something that Weir cannot reason about. */
public final class Unsupported extends RuntimeException {
  public Unsupported(String what) {
    super(what, null, false, false);
  }
}
