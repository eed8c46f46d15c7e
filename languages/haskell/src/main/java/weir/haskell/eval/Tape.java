package weir.haskell.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The choices that generators make. Any list of choices gives values that the generators can make,
 * so shrinking the list cannot leave their range, as a {@code shrink} function may.
 */
final class Tape {
  /** The choices made so far, each from 0 up. */
  final List<Long> made = new ArrayList<>();

  private final List<Long> script;
  private final @Nullable SplittableRandom random;

  /** Follows the script, and then chooses at random, or with no source chooses 0. */
  Tape(List<Long> script, @Nullable SplittableRandom random) {
    this.script = script;
    this.random = random;
  }

  long choose(long most) {
    long choice =
        made.size() < script.size()
            ? Math.min(most, script.get(made.size()))
            : random == null ? 0 : random.nextLong(-1, most) + 1;
    made.add(choice);
    return choice;
  }
}
