package weir.search;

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
import weir.search.contents.Auxiliary;
import weir.search.discovery.Lemma;
import weir.search.hints.Advice;
import weir.testing.Counterexample;
import weir.waterfall.Certifier;
import weir.waterfall.proof.Proof;
import weir.waterfall.proof.Stop;
import weir.waterfall.rules.RuleEvidence;

/**
 * What the ladder made of a conjecture.
 *
 * @param proof the proof if there is one, and otherwise the first attempt, whose failure says most
 * @param rung the rung that gave the proof, from 1
 * @param definitions the functions that were defined for the proof, in order
 * @param lemmas the discovered lemmas that the proof needs, in order
 * @param advice the guessed hints that it needs
 * @param stop why there is no proof; null if there is one
 * @param consulted the functions whose rules could have affected the first rung
 * @param attempts every attempt of the first rung, in order
 * @param steps what all the attempts and the search spent
 */
public record Verdict(
    Proof proof,
    int rung,
    List<Auxiliary> definitions,
    List<Lemma> lemmas,
    Advice advice,
    @Nullable Stop stop,
    @Nullable Counterexample counterexample,
    Set<Fn> consulted,
    List<Proof> attempts,
    long steps) {
  /** The verdict of a single attempt. */
  public Verdict(
      Proof proof,
      int rung,
      List<Lemma> lemmas,
      @Nullable Stop stop,
      @Nullable Counterexample counterexample,
      Set<Fn> consulted) {
    this(
        proof,
        rung,
        List.of(),
        lemmas,
        Advice.NONE,
        stop,
        counterexample,
        consulted,
        List.of(proof),
        proof.steps());
  }

  public boolean proved() {
    return stop == null;
  }

  /** The facts of the conjecture's own theory on which the proof rests. */
  public Set<Name> used(Theory theory) {
    Set<Name> used = new LinkedHashSet<>(proof.used());
    lemmas.forEach(lemma -> used.addAll(lemma.used()));
    definitions.forEach(each -> used.addAll(each.used()));
    used.removeIf(name -> name.event() >= theory.history().size());
    return used;
  }

  /** For a certificate: the conjecture, with the lemmas that were discovered for it. */
  public Claim claim(Theory theory) {
    Refutation whole = Refutation.contradicts(Certifier.claim(proof, theory), Bindings.NONE);
    for (Lemma lemma : Lists.reversed(lemmas)) {
      Claim claim = Certifier.claim(lemma.proof(), theory);
      Refutation rest =
          RuleEvidence.withSideFact(claim, lemma.after().rulesOf(lemma.name()), theory, whole);
      whole = new Refutation.Given(lemma.name(), claim, rest);
    }
    return Claim.of(List.of(proof.conjecture()), whole);
  }
}
