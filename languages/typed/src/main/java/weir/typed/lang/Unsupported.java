package weir.typed.lang;

/** The input may be well formed, but it uses something that Weir cannot reason about. */
public final class Unsupported extends RuntimeException {
  private final Position position;

  public Unsupported(String what) {
    this(what, Position.NOWHERE);
  }

  public Unsupported(String what, Position position) {
    super(what, null, false, false);
    this.position = position;
  }

  public Position position() {
    return position;
  }
}
