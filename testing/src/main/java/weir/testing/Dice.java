package weir.testing;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Shell;
import weir.logic.term.TypeSet;

/**
 * Tosses for the answers that a {@link Walks walk} tries first. Each question that evaluation asks
 * has a fair chance of either answer, however seldom random values would give one of them.
 */
final class Dice {

  /** The chance, in hundredths, that a list or a tree goes on, while the values are still small. */
  private static final int GROWING = 72;

  /** That an object is the one of several things that it is being asked about. */
  private static final int THIS_ONE = 38;

  /** One number in this many is near the last that evaluation has met. */
  private static final int NEAR_ODDS = 3;

  private static final int SMALL = 6;

  /** A loop may count down from a number, so none is drawn above this. */
  private static final int LARGEST = 1_000;

  private final SplittableRandom random;
  private final int roomy;
  private final int wellTyped;
  private long landmark;

  /**
   * @param roomy the constructors after which values grow no more than they must
   * @param wellTyped the chance, in hundredths, that an object which may be of its sort is so
   */
  Dice(SplittableRandom random, int roomy, int wellTyped) {
    this.random = random;
    this.roomy = roomy;
    this.wellTyped = wellTyped;
  }

  private boolean toss(int hundredths) {
    return random.nextInt(100) < hundredths;
  }

  /**
   * Whether the unknown is to be in the set.
   *
   * @param shell the set's one shell, if it has just one
   * @param size the constructors made so far
   */
  boolean isIn(Unknown unknown, TypeSet set, @Nullable Shell shell, int size) {
    boolean recursive =
        shell != null
            && set != TypeSet.NUMBER
            && (isPair(shell)
                || Lists.any(shell.fields(), field -> field.allowed().listed().meets(set)));
    if (recursive) {
      return size < roomy && toss(GROWING);
    }
    TypeSet expected = unknown.sort.shells().and(unknown.type);
    if (expected.isEmpty() && set == TypeSet.NUMBER && unknown.sort.constants().isEmpty()) {
      expected = set;
    }
    if (expected.within(set) || expected.disjoint(set)) {
      return toss(wellTyped) == expected.meets(set);
    }
    // Most integers are not negative, and a tree that is out of room takes its leaves.
    return toss(set == TypeSet.NUMBER || size >= roomy ? GROWING : THIS_ONE);
  }

  private static boolean isPair(Shell shell) {
    return shell.fields().size() == 2
        && Lists.all(shell.fields(), field -> field.allowed() == TypeSet.ANY);
  }

  /** Whether an unknown is to be the object that it is compared with. */
  boolean isSame() {
    return toss(THIS_ONE);
  }

  /** Notes a number that an unknown may be about to be compared with, or divided by. */
  void notice(Num number) {
    long value = number.saturated();
    landmark = value > 1 && value < LARGEST ? value : landmark;
  }

  int number() {
    if (landmark == 0 || random.nextInt(NEAR_ODDS) > 0) {
      return random.nextInt(SMALL);
    }
    // A multiple has several digits in that base.
    long near = landmark * (random.nextBoolean() ? 1 : 1 + random.nextInt(SMALL * 2));
    return (int) Math.min(LARGEST, near - 1 + random.nextInt(3));
  }
}
