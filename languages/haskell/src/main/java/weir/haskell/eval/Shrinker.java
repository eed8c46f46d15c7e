package weir.haskell.eval;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** Makes a failing list of choices shorter, and then smaller, for as long as it still fails. */
final class Shrinker {
  /** The longest run of choices that is cut out at once, apart from halves and quarters. */
  private static final int LONGEST_CUT = 12;

  /** Gives the choices that a failing run made; nothing if it did not fail. */
  private final Function<List<Long>, Optional<List<Long>>> run;

  private final BooleanSupplier mayGoOn;
  private List<Long> best;

  private Shrinker(
      List<Long> failing, Function<List<Long>, Optional<List<Long>>> run, BooleanSupplier mayGoOn) {
    this.best = failing;
    this.run = run;
    this.mayGoOn = mayGoOn;
  }

  static List<Long> shrink(
      List<Long> failing, Function<List<Long>, Optional<List<Long>>> run, BooleanSupplier mayGoOn) {
    Shrinker shrinker = new Shrinker(failing, run, mayGoOn);
    List<Long> before;
    do {
      before = shrinker.best;
      shrinker.cut();
      shrinker.lower();
    } while (!shrinker.best.equals(before));
    return shrinker.best;
  }

  private boolean accepts(List<Long> script) {
    if (!mayGoOn.getAsBoolean()) {
      return false;
    }
    Optional<List<Long>> made = run.apply(script).filter(this::isSimpler);
    best = made.orElse(best);
    return made.isPresent();
  }

  private boolean isSimpler(List<Long> other) {
    int i = 0;
    while (other.size() == best.size() && i < best.size() && other.get(i).equals(best.get(i))) {
      i++;
    }
    return other.size() != best.size()
        ? other.size() < best.size()
        : i < best.size() && other.get(i) < best.get(i);
  }

  private void cut() {
    for (int length = best.size();
        length > 0;
        length = length > LONGEST_CUT ? length / 2 : length - 1) {
      for (int at = 0; at + length <= best.size() && mayGoOn.getAsBoolean(); ) {
        List<Long> shorter = new ArrayList<>(best);
        shorter.subList(at, at + length).clear();
        if (!accepts(shorter) && !accepts(withCountLowered(shorter, at))) {
          at += length > LONGEST_CUT ? length : 1;
        }
      }
    }
  }

  /** What was cut may have been counted by the choice before it, or have made that one needless. */
  private static List<Long> withCountLowered(List<Long> script, int at) {
    List<Long> changed = new ArrayList<>(script);
    if (at > 0) {
      changed.set(
          at - 1, at < script.size() && script.get(at - 1) > 1 ? script.get(at - 1) - 1 : 0);
    }
    return changed;
  }

  private void lower() {
    for (int i = 0; i < best.size() && mayGoOn.getAsBoolean(); i++) {
      lower(i, false);
      // Values that must stay equal can only fall together.
      if (i < best.size() && Collections.frequency(best, best.get(i)) > 1) {
        lower(i, true);
      }
    }
  }

  private void lower(int index, boolean withEquals) {
    for (long step = best.get(index); step > 0 && index < best.size(); ) {
      Long old = best.get(index);
      List<Long> smaller = new ArrayList<>(best);
      smaller.set(index, Math.max(0, old - step));
      if (withEquals) {
        Collections.replaceAll(smaller, old, smaller.get(index));
      }
      if (old == 0 || !accepts(smaller)) {
        step = old == 0 ? 0 : step / 2;
      }
    }
  }
}
