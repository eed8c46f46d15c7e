package weir.haskell.verify;

import static weir.events.ProverSettings.STEPS_A_SECOND;
import static weir.events.ProverSettings.USUAL_SECONDS;
import static weir.events.ProverSettings.USUAL_STEPS;

import weir.library.replay.Settings;
import weir.search.Effort;

/**
 * What one property may spend. Every share is in steps, so the clock can only cut the work short.
 *
 * @param seconds for all the work; 0 for any number
 * @param steps what the shares are taken from
 * @param open whether the last attempt goes on past its share, for as long as the seconds allow
 */
record Limits(double seconds, long steps, boolean open) {

  /** Most proofs that come at all come within this, and need not wait for long tests. */
  private static final long BRIEF_STEPS = 1_000_000;

  /** What the two kinds of test get under the usual limit or a higher: a few seconds' worth. */
  private static final long MOST_TESTS = 25_000_000;

  private static final long MOST_MODEL_TESTS = 3_000_000;

  /** With this many properties false the fault is likely in the code, which will now change. */
  private static final int MANY_FALSE = 3;

  /** By how much a proof about such code is hurried. */
  private static final int HURRY = 3;

  /** An earlier reading assumes less, so it leaves the later ones just one part in this many. */
  private static final int PARTS_FOR_LATER = 4;

  /** A proviso's proof only shortens a verdict, so it gets one part in this many. */
  private static final int PARTS_FOR_PROVISO = 5;

  /** Leads take about a million steps, which is too much beside a smaller limit than this. */
  private static final long LEAST_FOR_LEADS = 4_000_000;

  /** Advice comes after the time is up, and may overrun it by one part in this many. */
  private static final int PARTS_FOR_ADVICE = 10;

  static Limits of(Settings settings) {
    if (settings.effort.steps() != Effort.NO_LIMIT) {
      return new Limits(settings.timeLimit, settings.effort.steps(), false);
    }
    return settings.timeLimit > 0
        ? new Limits(
            settings.timeLimit,
            (long) Math.min(Effort.NO_LIMIT, settings.timeLimit * STEPS_A_SECOND),
            true)
        : new Limits(USUAL_SECONDS, USUAL_STEPS, false);
  }

  /** The limits for a property after that many false ones. */
  Limits after(long refuted) {
    return refuted < MANY_FALSE ? this : new Limits(seconds, steps / HURRY, false);
  }

  long brief() {
    return Math.max(1, Math.min(BRIEF_STEPS, steps));
  }

  /**
   * The share of one reading among several: most of what those before it leave, or the last all.
   */
  long share(int index, int readings) {
    long left = steps;
    for (int i = 0; i < index; i++) {
      left /= PARTS_FOR_LATER;
    }
    if (index < readings - 1) {
      return Math.max(1, left - left / PARTS_FOR_LATER);
    }
    return open ? Effort.NO_LIMIT : Math.max(1, left);
  }

  /** The evaluator's steps for the tests beside the long proofs. */
  long tests() {
    return (long) (MOST_TESTS * fraction());
  }

  /** The longest turn of the prover's own search for a counterexample, after those. */
  long modelTests() {
    return (long) (MOST_MODEL_TESTS * fraction());
  }

  private double fraction() {
    return Math.min(1, (double) steps / USUAL_STEPS);
  }

  /** Whether a failed proof is worth a search for conjectures that would help it. */
  boolean affordsLeads() {
    return steps >= LEAST_FOR_LEADS;
  }

  /** The seconds for saying why a proof failed; 0 for any number. */
  double forAdvice() {
    return seconds / PARTS_FOR_ADVICE;
  }

  long proviso() {
    return Math.max(1, Math.min(USUAL_STEPS, steps) / PARTS_FOR_PROVISO);
  }
}
