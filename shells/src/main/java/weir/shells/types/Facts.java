package weir.shells.types;

import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.T;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Term;
import weir.logic.term.TypeSet;

/**
 * What is assumed at a point in a term: type sets for terms, the latest first. Persistent.
 *
 * <p>Every entry holds under the assumptions, so an entry that a later one hides is still true.
 */
public final class Facts {
  public static final Facts NONE = new Facts();

  /** Among more facts than this, as under a long CASE, a search ends in a table. */
  private static final int BETWEEN_TABLES = 256;

  /**
   * From this size on the filter passes most terms, so an entry that is much asked gets an index.
   */
  private static final int CROWDED = 24;

  /** One entry in so many can have an index, once it has been asked that many times. */
  private static final int BETWEEN_INDEXES = 8;

  private final Term term;
  private final TypeSet type;
  private final Facts rest;

  /** The nearest entry, this or a later one in the list, that is a true equation. */
  private final Facts equation;

  /** If this entry is a true equation, the hash of its left side. */
  private final int leftHash;

  // A 128-bit filter of the terms here and in the rest, which ends most failed searches at once.
  private final long lowFilter;
  private final long highFilter;

  /** The marks of the functions at the tops of those terms. */
  private final int heads;

  /** A filter of the left sides of the true equations here and in the rest. */
  private final int leftFilter;

  private final int size;

  /** In every so many entries, once it is wanted: the latest entry for each term from here on. */
  private volatile io.vavr.collection.@Nullable HashMap<Term, Facts> table;

  /** The same, in an open-addressed array. A race only loses a count, or builds it twice. */
  private volatile @Nullable Facts @Nullable [] index;

  private int asked;

  private Facts() {
    size = 0;
    term = T;
    type = TypeSet.TRUE;
    rest = this;
    equation = this;
    leftHash = 0;
    heads = 0;
    leftFilter = 0;
    lowFilter = 0;
    highFilter = 0;
  }

  private Facts(Term term, TypeSet type, Facts rest) {
    this.term = term;
    this.type = type;
    this.rest = rest;
    this.size = rest.size + 1;
    this.equation = type == TypeSet.TRUE && term.is(EQUAL) ? this : rest.equation;
    this.leftHash = equation == this ? term.arg(0).hashCode() : 0;
    this.leftFilter = rest.leftFilter | (equation == this ? 1 << leftHash : 0);
    this.heads = rest.heads | (term instanceof App app ? app.fn().mark() : 0);
    this.lowFilter = rest.lowFilter | lowBit(term);
    this.highFilter = rest.highFilter | highBit(term);
  }

  private static long lowBit(Term term) {
    return 1L << term.hashCode();
  }

  private static long highBit(Term term) {
    return 1L << (term.hashCode() >>> 6);
  }

  public Facts with(Term subject, TypeSet set) {
    return new Facts(subject, set, this);
  }

  /** The entry for the term; null if there is none. */
  public @Nullable Facts find(Term wanted) {
    if (size >= BETWEEN_TABLES) {
      return findAmongMany(wanted);
    }
    if (size >= CROWDED) {
      return findInCrowd(wanted);
    }
    long low = lowBit(wanted);
    long high = highBit(wanted);
    for (Facts at = this; (at.lowFilter & low) != 0 && (at.highFilter & high) != 0; at = at.rest) {
      if (at.term.equals(wanted)) {
        return at;
      }
    }
    return null;
  }

  private @Nullable Facts findInCrowd(Term wanted) {
    for (Facts at = this; at != NONE; at = at.rest) {
      @Nullable Facts[] slots = at.size % BETWEEN_INDEXES == 0 ? at.index() : null;
      if (slots != null) {
        return slots[slot(slots, wanted)];
      }
      if (at.term.equals(wanted)) {
        return at;
      }
    }
    return null;
  }

  private @Nullable Facts @Nullable [] index() {
    @Nullable Facts[] slots = index;
    if (slots == null && size >= CROWDED - BETWEEN_INDEXES && ++asked > BETWEEN_INDEXES) {
      slots = new Facts[4 * Integer.highestOneBit(size)];
      for (Facts at = this; at != NONE; at = at.rest) {
        int slot = slot(slots, at.term);
        slots[slot] = slots[slot] == null ? at : slots[slot];
      }
      index = slots;
    }
    return slots;
  }

  /** Where the term's entry is, or else would go. */
  private static int slot(@Nullable Facts[] slots, Term wanted) {
    int slot = wanted.hashCode() & (slots.length - 1);
    for (Facts held = slots[slot]; held != null && !held.term.equals(wanted); held = slots[slot]) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private @Nullable Facts findAmongMany(Term wanted) {
    Facts at = this;
    for (; at.size % BETWEEN_TABLES != 0; at = at.rest) {
      if (at.term.equals(wanted)) {
        return at;
      }
    }
    return at.table().getOrElse(wanted, null);
  }

  private io.vavr.collection.HashMap<Term, Facts> table() {
    io.vavr.collection.HashMap<Term, Facts> known =
        size == 0 ? io.vavr.collection.HashMap.empty() : table;
    if (known == null) {
      Deque<Facts> oldestFirst = new ArrayDeque<>();
      Facts at = this;
      for (; oldestFirst.size() < BETWEEN_TABLES; at = at.rest) {
        oldestFirst.push(at);
      }
      known = at.table();
      for (Facts entry : oldestFirst) {
        known = known.put(entry.term, entry);
      }
      table = known;
    }
    return known;
  }

  /** The smaller term that the given one is assumed equal to, if any. */
  public @Nullable Term replacement(Term wanted) {
    int bit = 1 << wanted.hashCode();
    for (Facts at = (leftFilter & bit) == 0 ? NONE : equation;
        (at.leftFilter & bit) != 0;
        at = at.rest.equation) {
      if (at.leftHash == wanted.hashCode() && at.term.arg(0).equals(wanted)) {
        return at.term.arg(1);
      }
    }
    return null;
  }

  /**
   * The entries from the first that is about a call of the function; {@link #NONE} if none is. With
   * no function, all of them.
   */
  public Facts fromCallOf(@Nullable Fn fn) {
    if (fn == null) {
      return this;
    }
    int mark = fn.mark();
    for (Facts at = this; (at.heads & mark) != 0; at = at.rest) {
      if (at.term.is(fn)) {
        return at;
      }
    }
    return NONE;
  }

  /** The term of the first entry. */
  public Term term() {
    return term;
  }

  /** The type set of the first entry. */
  public TypeSet type() {
    return type;
  }

  /** The entries after the first; {@link #NONE} at the end. */
  public Facts rest() {
    return rest;
  }
}
