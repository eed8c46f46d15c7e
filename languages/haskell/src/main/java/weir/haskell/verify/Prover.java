package weir.haskell.verify;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weir.haskell.print.Lemma;
import weir.haskell.print.Statements;
import weir.haskell.translate.Translator.Claim;
import weir.logic.term.Lists;
import weir.typed.lang.CallGraph;
import weir.typed.lang.Program;
import weir.typed.lang.Statement;
import weir.typed.lang.Unsupported;
import weir.typed.model.Model;
import weir.typed.solve.Finding;
import weir.waterfall.limits.Clock;

/** Proves and refutes the claims of one property, with the properties above it as lemmas. */
final class Prover {
  /**
   * What came of an attempt.
   *
   * @param lemmas those that were found for the proof
   * @param found those, as {@link FoundLemma}s
   * @param finding null if the proof is from the cache
   */
  record Result(
      boolean proved, List<Lemma> lemmas, List<String> found, @Nullable Finding finding) {}

  /**
   * Lemmas that are offered to a proof.
   *
   * @param wanted those to use
   * @param unproved null if they are proved. Otherwise they, with those that they may rest on.
   */
  private record Offer(List<Statement> wanted, @Nullable List<Statement> unproved) {}

  /**
   * Each lemma is a rule that slows every step, so a proof takes only so many from other proofs.
   */
  private static final int MOST_SHARED = 12;

  private final IdentityHashMap<Statement, String> obstacles = new IdentityHashMap<>();

  private final Verification module;
  private final Statements statements;
  private final Program typed;
  private final CallGraph graph;
  private final List<Progress> earlier;
  private final Clock clock;

  /** A prover of the claims that have been translated so far. */
  Prover(Verification module, Statements statements, List<Progress> earlier, Clock clock) {
    this.statements = statements;
    this.module = module;
    this.typed = module.translator.program();
    this.graph = new CallGraph(typed);
    this.earlier = earlier;
    this.clock = clock;
  }

  /** Why the claim could not be put to the prover; null if it could, or has not been tried. */
  @Nullable String obstacle(Claim claim) {
    return obstacles.get(claim.goal());
  }

  private Clock until(BooleanSupplier needless) {
    return new Clock(0, () -> clock.isUp() || needless.getAsBoolean());
  }

  /** Values at which the claim is false, if that many tests find some. */
  @Nullable Model refute(Claim claim, long tests, BooleanSupplier needless) {
    String passed = "passed " + tests + " " + Meaning.of(claim.goal(), typed);
    if (module.cache.knows(passed)) {
      return null;
    }
    Clock limit = until(needless);
    Model model = module.verifier(typed).refute(claim.goal(), tests, limit);
    if (model == null && !limit.isUp()) {
      module.cache.learn(passed);
    }
    return model;
  }

  /**
   * Tries a reading of the property.
   *
   * @param stage which of the earlier properties' results it may use
   * @param waits whether it waits for the lemmas that the module's earlier proofs find
   * @param library gives the library's lemmas that it may use, once they are proved
   */
  Result prove(
      Claim claim,
      long steps,
      Function<Progress, CompletableFuture<Optional<Statement>>> stage,
      boolean waits,
      Supplier<List<Statement>> library,
      BooleanSupplier needless) {
    String key = Meaning.of(claim.goal(), typed);
    List<String> stored = module.cache.read(key);
    if (stored != null) {
      return new Result(
          true,
          statements.recalled(stored),
          Objects.requireNonNullElse(module.cache.read("found " + key), List.of()),
          null);
    }
    Set<String> reach = graph.reach(claim.goal().formula());
    List<Progress> related =
        Lists.filter(earlier, each -> !Collections.disjoint(each.functions, reach));
    List<CompletableFuture<Offer>> coming = new ArrayList<>();
    coming.add(CompletableFuture.completedFuture(new Offer(library.get(), null)));
    related.forEach(
        each ->
            coming.add(
                stage.apply(each).thenApply(lemma -> new Offer(lemma.stream().toList(), null))));
    // A certificate would have such a lemma as an axiom, and no other certificate would prove it.
    if (!module.settings.certify) {
      module.inherited.forEach(
          each -> coming.add(CompletableFuture.completedFuture(offer(each, reach))));
      (waits ? related : List.<Progress>of())
          .forEach(each -> coming.add(each.found.thenApply(found -> offer(found, reach))));
    }
    Finding finding = withLemmas(claim.goal(), steps, coming, needless);
    boolean proved = finding.kind() == Finding.Kind.PROVED;
    List<Lemma> lemmas = statements.lemmas(finding.lemmas());
    List<String> found =
        finding.lemmas().stream().flatMap(each -> FoundLemma.write(each, typed).stream()).toList();
    if (proved) {
      module.cache.store("found " + key, found);
      module.cache.store(key, Lemma.written(lemmas));
    }
    return new Result(proved, lemmas, found, finding);
  }

  /** Those of one proof's lemmas that speak of some of the functions, and of no other. */
  private Offer offer(List<String> found, Set<String> functions) {
    List<Statement> all =
        found.stream().flatMap(line -> FoundLemma.read(line, typed).stream()).toList();
    List<Statement> wanted =
        Lists.filter(
            all,
            each -> {
              Set<String> own = graph.reach(each.formula());
              return !own.isEmpty() && functions.containsAll(own);
            });
    return new Offer(
        wanted,
        wanted.isEmpty()
            ? List.of()
            : all.subList(0, all.indexOf(wanted.get(wanted.size() - 1)) + 1));
  }

  /**
   * The offers' lemmas, once they are proved. A found lemma is the likeness of a term, which need
   * not say the same. So it is proved as a statement, and the run and the cache remember that.
   */
  private List<Statement> accepted(List<Offer> offers) {
    List<Statement> lemmas = new ArrayList<>();
    Set<String> shared = new HashSet<>();
    for (Offer offer : offers) {
      if (offer.unproved == null) {
        lemmas.addAll(offer.wanted);
      } else if (shared.size() < MOST_SHARED
          && !shared.containsAll(Lists.map(offer.wanted, each -> Meaning.of(each, typed)))) {
        List<Statement> proved = new ArrayList<>();
        for (Statement each : offer.unproved) {
          if (remembered(each, List.copyOf(proved), module.limits.brief()).proved()) {
            proved.add(each);
          }
        }
        lemmas.addAll(
            Lists.filter(
                proved,
                each -> offer.wanted.contains(each) && shared.add(Meaning.of(each, typed))));
      }
    }
    return lemmas;
  }

  /**
   * The result with all the lemmas that will come. To use the time until then, it tries those that
   * have come, and starts again if there is another.
   */
  private Finding withLemmas(
      Statement goal, long steps, List<CompletableFuture<Offer>> coming, BooleanSupplier needless) {
    while (true) {
      List<Offer> offers = offered(coming);
      BooleanSupplier stale = () -> offered(coming).size() > offers.size();
      List<Statement> lemmas = accepted(offers);
      Finding finding =
          verify(goal, lemmas, steps, () -> stale.getAsBoolean() || needless.getAsBoolean());
      if (clock.isUp() || needless.getAsBoolean()) {
        return finding;
      }
      for (int i = 0; i < coming.size() && !stale.getAsBoolean(); i++) {
        clock.excluding(coming.get(i)::join);
      }
      if (!stale.getAsBoolean()) {
        return finding;
      }
    }
  }

  private static List<Offer> offered(List<CompletableFuture<Offer>> coming) {
    return coming.stream()
        .filter(Future::isDone)
        .map(CompletableFuture::join)
        .filter(each -> !each.wanted.isEmpty())
        .toList();
  }

  private static List<Statement> arrived(List<CompletableFuture<Optional<Statement>>> coming) {
    return coming.stream().flatMap(each -> each.getNow(Optional.empty()).stream()).toList();
  }

  /**
   * Tries a proviso, which many properties may share: first alone, and then with the lemmas that
   * speak only of its functions. Those seldom change, so the result can be remembered under them.
   */
  Result proveProviso(Claim claim, long steps) {
    Result alone = remembered(claim, List.of(), steps);
    if (alone.proved()) {
      return alone;
    }
    Set<String> reach = graph.reach(claim.goal().formula());
    List<CompletableFuture<Optional<Statement>>> coming =
        earlier.stream()
            .filter(each -> !each.functions.isEmpty() && reach.containsAll(each.functions))
            .map(each -> each.eventual)
            .toList();
    clock.excluding(() -> coming.forEach(CompletableFuture::join));
    return remembered(claim, arrived(coming), steps);
  }

  /** Tries the claim with just those lemmas, unless the cache knows what comes of that. */
  Result remembered(Claim claim, List<Statement> lemmas, long steps) {
    return remembered(claim.goal(), lemmas, steps);
  }

  private Result remembered(Statement goal, List<Statement> lemmas, long steps) {
    String attempt =
        steps
            + " "
            + Lists.map(Lists.concat(List.of(goal), lemmas), each -> Meaning.of(each, typed));
    // A certificate needs the proof itself.
    boolean known = module.cache.knows("proved " + attempt) && !module.settings.certify;
    if (known || module.cache.knows("unproved " + attempt)) {
      return new Result(known, List.of(), List.of(), null);
    }
    Finding finding = verify(goal, lemmas, steps, () -> false);
    boolean proved = finding.kind() == Finding.Kind.PROVED;
    if (proved || !clock.isUp()) {
      module.cache.learn((proved ? "proved " : "unproved ") + attempt);
    }
    return new Result(proved, List.of(), List.of(), finding);
  }

  /** Whether the claim holds by unfolding and case analysis alone. Nothing rests on the answer. */
  boolean isImmediate(Claim claim, long steps) {
    Finding finding = verify(claim.lemma(), List.of(), steps, () -> false);
    return finding.kind() == Finding.Kind.PROVED
        && finding
            .events()
            .get(finding.events().size() - 1)
            .outcome()
            .findings()
            .inductions()
            .isEmpty();
  }

  private Finding verify(
      Statement goal, List<Statement> lemmas, long steps, BooleanSupplier needless) {
    try {
      return module.verifier(typed).within(steps).verify(goal, lemmas, until(needless));
    } catch (Unsupported beyond) {
      obstacles.put(goal, String.valueOf(beyond.getMessage()));
      return Finding.unknown(String.valueOf(beyond.getMessage()));
    }
  }
}
