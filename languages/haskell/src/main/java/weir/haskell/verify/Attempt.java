package weir.haskell.verify;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;
import weir.haskell.check.NamedProperty;
import weir.haskell.check.Property;
import weir.haskell.eval.Counterexample;
import weir.haskell.eval.Tester;
import weir.haskell.syntax.Expr;
import weir.haskell.syntax.Problem;
import weir.haskell.translate.Translator.Claim;
import weir.library.replay.Status;
import weir.logic.term.Lists;
import weir.typed.lang.CallGraph;
import weir.typed.model.Model;
import weir.typed.solve.Finding;
import weir.waterfall.limits.Clock;
import weir.waterfall.limits.Threads;

/**
 * The work on one property: some tests, a brief proof, and then long proofs with more tests beside
 * them. Each part is limited in steps, and a counterexample outranks a long proof whichever comes
 * first. So the verdict does not depend on how fast any thread runs.
 */
final class Attempt {
  /** The evaluator's steps before any proof: about QuickCheck's hundred tests, several times. */
  private static final long FIRST_TESTS = 1_500_000;

  /** The longest turn of the prover's own search for a counterexample, before any proof. */
  private static final long FIRST_MODEL_TESTS = 100_000;

  final Progress progress;

  private final Verification module;
  private final Expr.Name name;
  private final Property property;
  private final List<Progress> earlier;
  private final Tester tester;
  private final LibraryProofs library;
  private final PropertyResults verdicts;
  private final List<String> notes = new ArrayList<>();
  private @Nullable Readings readings;
  private @Nullable Problem untranslated;
  private Clock clock = Clock.NONE;
  private volatile @Nullable Counterexample refuted;

  /** Whether the most general reading has been found false. */
  private volatile boolean falseOfSome;

  /** Whether there is a proof that assumes nothing, which no test could contradict. */
  private volatile boolean certain;

  /** Translates the property; throws {@link Problem} if it cannot even be tested. */
  Attempt(Verification module, NamedProperty named, List<Progress> earlier) {
    this.module = module;
    this.name = named.label();
    this.earlier = earlier;
    this.library = new LibraryProofs(module);
    this.property = named.meaning().get();
    this.tester = new Tester(module.program, property);
    this.verdicts = new PropertyResults(module, name, property, tester);
    Set<String> functions = Set.of();
    try {
      readings = new Readings(module.program, module.translator, name, property);
      functions = new CallGraph(module.translator.program()).reach(general().goal().formula());
    } catch (Problem beyond) {
      untranslated = beyond;
    }
    this.progress = new Progress(functions);
  }

  /** That it holds of all values; throws {@link Problem} if it has no translation. */
  Claim general() {
    if (readings == null) {
      throw requireNonNull(untranslated);
    }
    return readings.general;
  }

  PropertyResult run() {
    clock = new Clock(module.limits.seconds(), module.stopped);
    try {
      PropertyResult verdict = decide();
      boolean undecided = verdict.status() != Status.DISPROVED;
      return verdict.with(undecided ? notes : List.of(), clock.elapsed());
    } catch (Problem fault) {
      return PropertyResult.of(name.text(), name.place(), fault).with(List.of(), clock.elapsed());
    } finally {
      progress.finish(Optional.empty());
    }
  }

  private boolean isTesting() {
    return module.settings.effort.testing() && refuted == null;
  }

  private void test(long steps) {
    if (isTesting()) {
      refuted = tester.search(steps, () -> clock.isUp() || certain).orElse(null);
    }
  }

  private void confirm(Claim claim, Model model) {
    if (isTesting()) {
      Witnesses witnesses = new Witnesses(module.program, module.translator, property, tester);
      refuted = witnesses.confirm(claim, model.witnesses()).orElse(null);
    }
  }

  /** Narrowing finds what random values miss. It counts once the program itself fails there. */
  private void narrow(Prover prover, long tests) {
    Model model = isTesting() ? prover.refute(general(), tests, () -> certain) : null;
    if (model != null) {
      falseOfSome = true;
      confirm(general(), model);
    }
  }

  private PropertyResult decide() {
    test(FIRST_TESTS);
    if (refuted != null || readings == null) {
      progress.plainlyFalse.complete(refuted != null);
      progress.finish(Optional.empty());
      test(module.limits.tests());
      return refuted != null
          ? verdicts.refuted(refuted)
          : verdicts.untranslated(requireNonNull(untranslated));
    }
    Invariants invariants = new Invariants(module.program, tester);
    List<Invariants.Invariant> found = invariants.of(readings.ownSites());
    notes.addAll(invariants.notes);
    // Properties are translated in order, since one translation names the functions of the next.
    clock.excluding(() -> earlier.forEach(each -> each.plainlyFalse.join()));
    List<Reading> all = readings.all(found);
    library.choose(Lists.map(all, Reading::claim));
    Prover prover = new Prover(module, verdicts.statements, earlier, clock);
    progress.plainlyFalse.complete(false);

    Limits limits =
        module.limits.after(Lists.filter(earlier, each -> each.plainlyFalse.join()).size());
    boolean barren =
        isTesting() && Lists.any(readings.ownSites(), site -> tester.sampleCount(site) == 0);
    Provisos provisos = new Provisos(prover, limits, module.settings, barren);
    // With the user's generators, the first reading is often plainly false.
    if (all.size() > 1) {
      narrow(prover, FIRST_MODEL_TESTS);
    }
    // A generator may well make such values too, so half of the long tests come before any proof.
    test(falseOfSome ? module.limits.tests() / 2 : 0);
    if (refuted != null) {
      return verdicts.refuted(refuted);
    }
    List<Reading> viable =
        Lists.filter(
            falseOfSome ? Lists.without(all, 0) : all,
            each -> provisos.mayHold(each, this::confirm));
    PropertyResult verdict = prove(all.get(0), viable, prover, provisos, limits);
    notes.addAll(verdict.status() == Status.OK ? List.of() : provisos.notes);
    return verdict;
  }

  private PropertyResult prove(
      Reading widest, List<Reading> viable, Prover prover, Provisos provisos, Limits limits) {
    List<Reading> left = new ArrayList<>(viable);
    if (refuted == null && !left.isEmpty()) {
      Prover.Result brief =
          prover.prove(
              left.get(0).claim(),
              limits.brief(),
              each -> each.early,
              false,
              List::of,
              () -> false);
      PropertyResult verdict = brief.proved() ? accept(left.remove(0), brief, provisos) : null;
      if (verdict != null) {
        return verdict;
      }
    }
    progress.early.complete(Optional.empty());
    boolean generated = !requireNonNull(readings).ownSites().isEmpty();
    CompletableFuture<Void> tests =
        CompletableFuture.runAsync(
            () -> {
              test(module.limits.tests() / (falseOfSome ? 2 : 1));
              narrow(prover, generated ? FIRST_MODEL_TESTS : module.limits.modelTests());
            },
            work -> Threads.deep(work).start());
    PropertyResult proved = null;
    List<Finding> failures = new ArrayList<>();
    Finding ofAll = null;
    for (int i = 0; i < left.size() && proved == null && refuted == null && !clock.isUp(); i++) {
      boolean isGeneral = left.get(i).equals(widest);
      Claim claim = left.get(i).claim();
      Prover.Result result =
          prover.prove(
              claim,
              limits.share(i, left.size()),
              each -> each.eventual,
              true,
              () -> library.proved(claim, prover),
              () -> refuted != null || (isGeneral && falseOfSome));
      if (result.proved()) {
        certain = left.get(i).isUnconditional();
        await(tests);
        proved = refuted == null ? accept(left.get(i), result, provisos) : null;
      } else {
        failures.add(requireNonNull(result.finding()));
        ofAll = isGeneral ? result.finding() : ofAll;
      }
    }
    progress.finish(Optional.empty());
    await(tests);
    if (refuted != null) {
      return verdicts.refuted(refuted);
    } else if (proved != null) {
      return proved;
    }
    String obstacle = viable.isEmpty() ? null : prover.obstacle(viable.get(0).claim());
    if (obstacle != null) {
      return verdicts.untranslated(Problem.unsupported(name.place(), obstacle + ", in a proof"));
    }
    // How far the attempt at a false reading got is a matter of timing.
    failures.remove(falseOfSome ? ofAll : null);
    return verdicts.open(failures, falseOfSome && failures.isEmpty(), clock.isUp());
  }

  private @Nullable PropertyResult accept(Reading reading, Prover.Result proof, Provisos provisos) {
    // The statement has its invariants as hypotheses, so it is a lemma whatever becomes of them.
    progress.found.complete(proof.found());
    progress.finish(Optional.of(reading.claim().lemma()));
    return provisos
        .discharge(reading)
        .map(rest -> verdicts.proved(proof, library.addedTo(rest)))
        .orElse(null);
  }

  private static void await(CompletableFuture<Void> tests) {
    try {
      tests.join();
    } catch (CompletionException wrapped) {
      throw wrapped.getCause() instanceof Problem problem ? problem : wrapped;
    }
  }
}
