package weir.logic.term;

/**
 * Sets of shells, as the bits of a {@code long}.
 *
 * <p>No shell ever takes the top bit. It stands for the shells not yet added, so no list of
 * recognisers is ever taken to be exhaustive.
 */
public final class TypeSet {
  public static final int MOST_SHELLS = 63;

  public static final long EMPTY = 0;
  public static final long FALSE = 1;
  public static final long TRUE = 2;
  public static final long BOOLEAN = FALSE | TRUE;
  public static final long NUMBER = 4;
  public static final long LITATOM = 8;
  public static final long LIST = 16;
  public static final long NEGATIVE = 32;
  public static final long BELOW_ZERO = 64;
  public static final long INTEGER = NUMBER | BELOW_ZERO;
  public static final long ANY = -1;

  private TypeSet() {}

  public static boolean within(long inner, long outer) {
    return (inner & ~outer) == 0;
  }

  public static boolean disjoint(long a, long b) {
    return (a & b) == 0;
  }
}
