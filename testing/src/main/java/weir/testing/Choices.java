package weir.testing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Num;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;

/**
 * The decisions of one search by narrowing. After a failure it goes back to the latest decision
 * that had a part in it, and undoes what has been settled since. All that came before stays, so the
 * next run takes up where that decision was made.
 */
final class Choices {
  /** Ends a run that cannot go on within the limits. */
  static final class DeadEnd extends RuntimeException {
    DeadEnd() {
      super(null, null, false, false);
    }
  }

  static final BitSet NOTHING = new BitSet();

  /** The number that is tossed for, and then the least ones. */
  private static final int NUMBERS_IN_A_WALK = 8;

  /** Stands for the decisions up to one, for as long as none of them is taken back. */
  static final class Era {
    boolean over;
  }

  private static final class Decision {
    final int options;
    final int offset;
    final BitSet conflicts = new BitSet();

    // The size of the values, and the number of changes to unknowns, before it was made.
    final int size;
    final int changes;

    int tried;

    /** For a number in a walk, the one to try first. */
    int tossed = -1;

    Era era = new Era();

    Decision(int options, int offset, int size, int changes) {
      this.size = size;
      this.changes = changes;
      this.options = options;
      this.offset = offset;
    }
  }

  final int mostSize;
  final int mostDepth;
  private final int mostNumber;
  boolean exhausted;

  /** Whether some run was ended by a limit, so that exhausting the search shows nothing. */
  boolean cutShort;

  /** While this is set, a question that needs a decision is a dead end. */
  boolean frozen;

  /**
   * The decisions on which the value being computed depends. Sets are shared, and never changed.
   */
  BitSet reasons = NOTHING;

  /** If given, they choose what each decision tries first. */
  final @Nullable Dice dice;

  private final @Nullable SplittableRandom random;
  private final List<Decision> decisions = new ArrayList<>();
  private final List<Unknown.State> changes = new ArrayList<>();
  private final Era always = new Era();
  private int position;
  private int size;

  /**
   * @param random if given, it picks the option that each decision tries first
   */
  Choices(int mostSize, int mostDepth, int mostNumber, @Nullable SplittableRandom random) {
    this.mostSize = mostSize;
    this.mostDepth = mostDepth;
    this.mostNumber = mostNumber;
    this.random = random;
    this.dice = null;
  }

  /** The decisions of one walk. */
  Choices(int mostDepth, Dice dice) {
    this.mostSize = Integer.MAX_VALUE;
    this.mostDepth = mostDepth;
    this.mostNumber = 0;
    this.random = null;
    this.dice = dice;
  }

  /** Tells the dice, if there are any, of a number that an unknown may be about to meet. */
  void notice(@Nullable Value operand) {
    if (dice != null && operand instanceof Num number) {
      dice.notice(number);
    }
  }

  /** The constructors that have been made. */
  int size() {
    return size;
  }

  /**
   * The types that unknowns may have. Many programs are not meant for negative integers, so the
   * depth-first searches leave them out.
   */
  TypeSet allowed() {
    return mostSize < mostDepth || dice != null ? TypeSet.ANY : TypeSet.BELOW_ZERO.complement();
  }

  static BitSet union(BitSet a, BitSet b) {
    if (a == b || b == NOTHING || a == NOTHING) {
      return a == NOTHING ? b : a;
    }
    BitSet both = (BitSet) a.clone();
    both.or(b);
    return both;
  }

  void dependOn(BitSet more) {
    reasons = union(reasons, more);
  }

  /** How long a result stays true that has just been computed, for these {@link #reasons}. */
  Era era() {
    return reasons == NOTHING || position == 0 ? always : decisions.get(position - 1).era;
  }

  /** Notes that the unknown is about to change. */
  void change(Unknown subject) {
    changes.add(subject.state());
  }

  /** Decides something about the unknown, which the caller may then change. */
  int decide(Unknown subject, int options) {
    return decide(subject, options, () -> firstTried(options));
  }

  /** The same, starting from that option if the decision is a new one. */
  int decide(Unknown subject, int options, IntSupplier first) {
    if (frozen) {
      throw new DeadEnd();
    }
    if (position == decisions.size()) {
      decisions.add(new Decision(options, first.getAsInt(), size, changes.size()));
    }
    change(subject);
    BitSet own = (BitSet) subject.reasons.clone();
    own.set(position);
    subject.reasons = own;
    dependOn(own);
    Decision decision = decisions.get(position++);
    return (decision.tried + decision.offset) % decision.options;
  }

  /**
   * Decides which natural number the unknown is. A walk tries the one tossed for, and a few more.
   */
  int number(Unknown subject) {
    if (dice == null) {
      int number = decide(subject, 1 + largestNumber(subject.depth));
      grow(number, 0);
      return number;
    }
    int tried = decide(subject, NUMBERS_IN_A_WALK, () -> 0);
    Decision decision = decisions.get(position - 1);
    if (decision.tossed < 0) {
      decision.tossed = dice.number();
    }
    int tossed = decision.tossed;
    return tried == 0 ? tossed : tried <= tossed ? tried - 1 : tried;
  }

  /**
   * Among a few numbers each is half as likely as the last, so that most are equal and some not.
   */
  private int firstTried(int options) {
    if (random == null) {
      return 0;
    }
    return mostNumber < mostSize && options > 2
        ? Integer.numberOfTrailingZeros(random.nextInt()) % options
        : random.nextInt(Math.min(options, 6));
  }

  /** The most that a number may be at that depth. */
  private int largestNumber(int depth) {
    cutShort = true;
    return Math.max(
        0,
        Math.min(
            mostNumber,
            mostSize < mostDepth
                ? mostSize - size
                : Math.min(mostDepth, 40) - Math.min(depth, mostDepth / 4)));
  }

  /** Accounts for constructors made at that depth. */
  void grow(int constructors, int depth) {
    size += constructors;
    if (size > mostSize || depth > mostDepth) {
      cutShort = true;
      if (size > mostSize) {
        blameAll();
      }
      throw new DeadEnd();
    }
  }

  void blameAll() {
    reasons = new BitSet();
    reasons.set(0, position);
  }

  /** Sets up the next run, given that this one failed for its {@link #reasons}. */
  void backjump() {
    // Under a limit on size, every earlier decision has a part in which options were offered.
    BitSet conflict = (BitSet) reasons.clone();
    for (int at = conflict.length() - 1; at >= 0; at = conflict.length() - 1) {
      decisions.subList(at, decisions.size()).forEach(undone -> undone.era.over = true);
      decisions.subList(at + 1, decisions.size()).clear();
      Decision decision = decisions.get(at);
      conflict.clear(at);
      decision.conflicts.or(conflict);
      if (++decision.tried < decision.options) {
        returnTo(at);
        return;
      }
      conflict = decision.conflicts;
    }
    exhausted = true;
  }

  private void returnTo(int place) {
    Decision decision = decisions.get(place);
    while (changes.size() > decision.changes) {
      changes.remove(changes.size() - 1).restore();
    }
    decision.era = new Era();
    position = place;
    size = decision.size;
    reasons = NOTHING;
  }
}
