package weir.logic.term;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A set of shells: the bits of an integer in two's complement, one for each shell in the order of
 * their introduction.
 *
 * <p>A negative integer has all but finitely many bits set, so it holds the shells not yet added.
 * No union of recognisers is negative, so no list of them is ever taken to be exhaustive.
 *
 * <p>Sets are interned, as symbols are, so equal sets are the same object.
 */
public final class TypeSet implements Comparable<TypeSet> {
  /** The sets from minus this up to it tell apart only the seven shells of ground zero. */
  private static final int COMMON_BOUND = 1 << 7;

  private static final TypeSet[] COMMON = new TypeSet[2 * COMMON_BOUND];
  private static final Map<Long, TypeSet> NARROW = new ConcurrentHashMap<>();
  private static final Map<BigInteger, TypeSet> WIDE = new ConcurrentHashMap<>();

  private static final int RECENT_BITS = 12;

  /** Sets lately looked up, by a hash of their bits. A race here only costs another look-up. */
  private static final @Nullable TypeSet[] RECENT = new TypeSet[1 << RECENT_BITS];

  static {
    for (int i = 0; i < COMMON.length; i++) {
      COMMON[i] = new TypeSet(i - COMMON_BOUND, null);
    }
  }

  public static final TypeSet EMPTY = of(0);
  public static final TypeSet ANY = EMPTY.complement();
  public static final TypeSet FALSE = ofShell(0);
  public static final TypeSet TRUE = ofShell(1);
  public static final TypeSet NUMBER = ofShell(2);
  public static final TypeSet LITATOM = ofShell(3);
  public static final TypeSet LIST = ofShell(4);
  public static final TypeSet NEGATIVE = ofShell(5);
  public static final TypeSet BELOW_ZERO = ofShell(6);
  public static final TypeSet BOOLEAN = FALSE.or(TRUE);
  public static final TypeSet NOT_FALSE = FALSE.complement();
  public static final TypeSet INTEGER = NUMBER.or(BELOW_ZERO);

  /** The bits, where they fit a long: the case that the rewriter needs to be fast. */
  private final long narrow;

  /** The bits, where they do not. */
  private final @Nullable BigInteger wide;

  private TypeSet(long narrow, @Nullable BigInteger wide) {
    this.narrow = narrow;
    this.wide = wide;
  }

  /** The set that holds just the shell with that place in the order of introduction. */
  public static TypeSet ofShell(int index) {
    return of(BigInteger.ONE.shiftLeft(index));
  }

  /** The set of the first so many shells. */
  public static TypeSet ofFirst(int count) {
    return of(BigInteger.ONE.shiftLeft(count).subtract(BigInteger.ONE));
  }

  /** The shells that are in any of the sets. */
  public static TypeSet union(List<TypeSet> sets) {
    return sets.stream().reduce(EMPTY, TypeSet::or);
  }

  /** The set with those {@linkplain #bits bits}. */
  public static TypeSet of(BigInteger bits) {
    return bits.bitLength() < Long.SIZE
        ? of(bits.longValue())
        : WIDE.computeIfAbsent(bits, key -> new TypeSet(0, key));
  }

  private static TypeSet of(long bits) {
    if (bits >= -COMMON_BOUND && bits < COMMON_BOUND) {
      return COMMON[(int) bits + COMMON_BOUND];
    }
    int slot = (int) ((bits * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - RECENT_BITS));
    TypeSet known = RECENT[slot];
    if (known == null || known.narrow != bits) {
      known = NARROW.computeIfAbsent(bits, key -> new TypeSet(key, null));
      RECENT[slot] = known;
    }
    return known;
  }

  public BigInteger bits() {
    return wide != null ? wide : BigInteger.valueOf(narrow);
  }

  private boolean bothNarrow(TypeSet other) {
    return wide == null && other.wide == null;
  }

  public TypeSet and(TypeSet other) {
    return bothNarrow(other) ? reusing(narrow & other.narrow, other) : of(bits().and(other.bits()));
  }

  public TypeSet or(TypeSet other) {
    return bothNarrow(other) ? reusing(narrow | other.narrow, other) : of(bits().or(other.bits()));
  }

  public TypeSet without(TypeSet other) {
    return bothNarrow(other)
        ? reusing(narrow & ~other.narrow, other)
        : of(bits().andNot(other.bits()));
  }

  /** Most results are one of the operands, which saves looking them up. */
  private TypeSet reusing(long bits, TypeSet other) {
    return bits == narrow ? this : bits == other.narrow ? other : of(bits);
  }

  public TypeSet complement() {
    return wide == null ? of(~narrow) : of(wide.not());
  }

  public boolean within(TypeSet outer) {
    return bothNarrow(outer)
        ? (narrow & ~outer.narrow) == 0
        : bits().andNot(outer.bits()).signum() == 0;
  }

  public boolean disjoint(TypeSet other) {
    return bothNarrow(other)
        ? (narrow & other.narrow) == 0
        : bits().and(other.bits()).signum() == 0;
  }

  /** Whether some shell is in both. */
  public boolean meets(TypeSet other) {
    return !disjoint(other);
  }

  public boolean isEmpty() {
    return this == EMPTY;
  }

  /** Whether it holds the shells not yet added, and so is given by those that it leaves out. */
  public boolean isOpen() {
    return wide == null ? narrow < 0 : wide.signum() < 0;
  }

  /** This set if it is a list of shells; empty if it is open. */
  public TypeSet listed() {
    return isOpen() ? EMPTY : this;
  }

  /** The place of its only shell; -1 if it has none, or several. */
  public int onlyShell() {
    if (isOpen()) {
      return -1;
    }
    if (wide != null) {
      return wide.bitCount() == 1 ? wide.getLowestSetBit() : -1;
    }
    return Long.bitCount(narrow) == 1 ? Long.numberOfTrailingZeros(narrow) : -1;
  }

  @Override
  public int compareTo(TypeSet other) {
    return bothNarrow(other) ? Long.compare(narrow, other.narrow) : bits().compareTo(other.bits());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  /** By content, so that the order of a hash table is the same in every run. */
  @Override
  public int hashCode() {
    return wide == null ? Long.hashCode(narrow) : wide.hashCode();
  }

  @Override
  public String toString() {
    return bits().toString();
  }
}
