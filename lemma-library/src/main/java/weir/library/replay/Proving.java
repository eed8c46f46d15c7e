package weir.library.replay;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.events.Effect;
import weir.library.cache.FileCache;
import weir.library.cache.Fingerprint;
import weir.logic.syntax.Sexp;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;
import weir.search.Effort;
import weir.search.Verdict;
import weir.search.conjecture.Conjecture;
import weir.waterfall.limits.Clock;

/** The proof of one event's conjecture, from the cache or afresh. */
record Proving(
    Run run, Unit unit, Effect.Conjecture conjecture, @Nullable Sexp form, Result admitted) {
  /** The event's outcome. If the search picked up a doubtful theorem, it starts again without. */
  Outcome prove(TheoremOutcomes theorems) {
    Outcome outcome = admitted.outcome();
    Set<Name> avoided = new HashSet<>();
    do {
      Effort effort = run.effort.recalling(theorems::found).avoiding(Set.copyOf(avoided)::contains);
      outcome = outcome.then(attempt(effort, avoided.isEmpty() ? unit.cache : null));
    } while (outcome.basis().searched()
        && avoided.addAll(theorems.doubtful(outcome.basis().used(), conjecture.theory())));
    return run.settings.keepProofs ? outcome : outcome.with(null, outcome.evidence());
  }

  private Outcome attempt(Effort effort, @Nullable FileCache cache) {
    return run.attend(
        admitted,
        run.settings.timeLimit,
        clock -> {
          try {
            clock.check();
            return attempt(effort, cache, clock);
          } catch (RuntimeException | StackOverflowError | OutOfMemoryError fault) {
            return Outcome.thrown(fault, conjecture.theory(), run.settings.width);
          }
        });
  }

  private Outcome attempt(Effort effort, @Nullable FileCache cache, Clock clock) {
    Settings settings = run.settings;
    Theory after = requireNonNull(admitted.effect()).theory();
    if (cache == null) {
      return ConjectureProver.settle(conjecture, after, settings, effort, clock);
    }
    Fingerprint fingerprint =
        new Fingerprint(
            conjecture, form, run.meanings.of(after), effort.methodIn(conjecture.theory()));
    Fingerprint.Recalled stored =
        settings.readsCache(unit.shown) ? cache.journal().recall(fingerprint) : null;
    if (stored != null) {
      List<Conjecture> lemmas = stored.findings().lemmasIn(conjecture.theory());
      Outcome.Basis basis =
          new Outcome.Basis(true, stored.searched(), stored.used(), lemmas, List.of());
      return Outcome.of(Fault.NONE, stored.findings(), basis, null);
    }
    Outcome outcome = ConjectureProver.settle(conjecture, after, settings, effort, clock);
    Verdict verdict = outcome.verdict();
    if (verdict != null && outcome.isOk()) {
      byte[] entry = fingerprint.entry(verdict, outcome.basis().used(), outcome.findings());
      cache.journal().store(admitted.name(), fingerprint.key(), entry);
    }
    return outcome;
  }
}
