package weir.haskell.eval;

import org.jspecify.annotations.Nullable;

/**
 * A compiled expression. Each call of a lambda has one frame, whose slot 0 is the frame round it.
 * The thunks that the call makes keep their variables there too, since each runs at most once.
 */
final class Code {
  enum Kind {
    /** The slot, that many frames out. */
    LOCAL,
    /** The datum, which may be a thunk. */
    CONSTANT,
    /** Takes {@code count} arguments in a frame of {@code slot} slots; its part is its body. */
    LAMBDA,
    /** Its first part applied to the others. */
    APPLY,
    CONSTRUCT,
    PRIMITIVE,
    /** Binds slots from {@code slot} on to all its parts but the last, which is its body. */
    LET,
    /** Its parts are subject, yes and no. The fields go in the slots from {@code slot} on. */
    CASE,
    FAIL,
    DICTIONARY,
    SELECT,
    /** The value of the global that is its datum, which is compiled only now. */
    GLOBAL
  }

  /** What a SELECT took from a dictionary. */
  record Selection(Values.Dictionary dictionary, Object member) {}

  final Kind kind;
  final Object datum;
  final int slot;
  final int count;
  final Code[] parts;

  /** For a SELECT, the latest. */
  @Nullable Selection last;

  Code(Kind kind, Object datum, int slot, int count, Code... parts) {
    this.kind = kind;
    this.datum = datum;
    this.slot = slot;
    this.count = count;
    this.parts = parts;
  }

  static Code of(Kind kind, Object datum, Code... parts) {
    return new Code(kind, datum, 0, 0, parts);
  }

  static Code constant(Object value) {
    return of(Kind.CONSTANT, value);
  }
}
