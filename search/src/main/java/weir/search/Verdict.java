package weir.search;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.evidence.Claim;
import weir.logic.evidence.Refutation;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;
import weir.search.graph.Advice;
import weir.search.graph.Auxiliary;
import weir.search.graph.Borrowing;
import weir.search.graph.Lemma;
import weir.search.graph.Profile;
import weir.search.graph.Settlement;
import weir.testing.Counterexample;
import weir.waterfall.Certifier;
import weir.waterfall.limits.Stop;
import weir.waterfall.limits.StopReason;
import weir.waterfall.proof.Proof;
import weir.waterfall.rules.RuleEvidence;

/**
 * What the search made of a conjecture.
 *
 * @param settlement its proof or its counterexample, if either was found
 * @param limit the limit that ended the search, if one did
 * @param attempts every attempt of the classic waterfall, in order
 * @param steps what all the attempts spent
 */
public record Verdict(
    @Nullable Settlement settlement,
    @Nullable Stop limit,
    List<Proof> attempts,
    long steps,
    Profile profile) {

  public boolean proved() {
    return settlement instanceof Settlement.Proved;
  }

  /** Whether it was proved by more than the classic waterfall. */
  public boolean searched() {
    return proved() && !Lists.any(attempts, attempt -> attempt == proof());
  }

  /** The proof if there is one, and otherwise the first attempt, whose failure says most. */
  public Proof proof() {
    return settlement instanceof Settlement.Proved found ? found.proof() : attempts.get(0);
  }

  /** Why there is no proof; null if there is one. */
  public @Nullable Stop stop() {
    if (settlement != null) {
      return proved() ? null : new Stop(StopReason.COUNTEREXAMPLE, "the conjecture is false");
    }
    return limit != null ? limit : proof().stop();
  }

  public @Nullable Counterexample counterexample() {
    return settlement instanceof Settlement.Refuted found ? found.counterexample() : null;
  }

  /** The functions that were defined for the proof, in order. */
  public List<Auxiliary> definitions() {
    return settlement instanceof Settlement.Proved found ? found.definitions() : List.of();
  }

  /** The guessed hints that the proof needs. */
  public Advice advice() {
    return settlement instanceof Settlement.Proved found ? found.advice() : Advice.NONE;
  }

  /** What the proof takes from libraries that the user did not load. */
  public Borrowing borrowing() {
    return settlement instanceof Settlement.Proved found ? found.borrowing() : Borrowing.NONE;
  }

  /** The discovered lemmas that the proof needs, each once and after those that it needs. */
  public List<Lemma> lemmas() {
    Set<String> seen = new HashSet<>();
    return settlement instanceof Settlement.Proved found
        ? Lists.filter(
            Lemma.withNeeds(Lists.concat(borrowing().beyondLibraries(), found.lemmas())),
            lemma -> seen.add(lemma.name().text()))
        : List.of();
  }

  /** The conjecture's theory, with what the proof itself cites of the search's additions. */
  public Theory extending(Theory theory) {
    List<Lemma> cited =
        settlement instanceof Settlement.Proved found
            ? Lists.concat(borrowing().restated(), found.lemmas())
            : List.of();
    return cited.isEmpty() ? theory : cited.get(cited.size() - 1).after();
  }

  /** The functions whose rules could have affected the classic waterfall. */
  public Set<Fn> consulted() {
    Set<Fn> consulted = new LinkedHashSet<>();
    attempts.forEach(attempt -> consulted.addAll(attempt.consulted()));
    return consulted;
  }

  /** The facts of the conjecture's own theory on which the proof rests. */
  public Set<Name> used(Theory theory) {
    Set<Name> used =
        settlement instanceof Settlement.Proved found
            ? found.used()
            : new LinkedHashSet<>(proof().used());
    used.removeIf(name -> name.event() >= theory.history().size());
    return used;
  }

  /** For a certificate: the conjecture, with the lemmas that were discovered for it. */
  public Claim claim(Theory theory) {
    Refutation whole = Refutation.contradicts(Certifier.claim(proof(), theory), Bindings.NONE);
    IdentityHashMap<Proof, Claim> claims = new IdentityHashMap<>();
    List<Lemma> held =
        settlement instanceof Settlement.Proved found ? found.allLemmas() : List.of();
    for (Lemma lemma : Lists.reversed(held)) {
      Claim claim = claims.computeIfAbsent(lemma.proof(), proof -> Certifier.claim(proof, theory));
      Refutation rest =
          RuleEvidence.withSideFact(claim, lemma.after().rulesOf(lemma.name()), theory, whole);
      whole = new Refutation.Given(lemma.name(), claim, rest);
    }
    return Claim.of(List.of(proof().conjecture()), whole);
  }
}
