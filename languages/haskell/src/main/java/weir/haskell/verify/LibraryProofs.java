package weir.haskell.verify;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weir.haskell.translate.LibraryLemmas.Lemma;
import weir.haskell.translate.Translator.Claim;
import weir.library.replay.Result;
import weir.typed.lang.Statement;
import weir.typed.solve.Finding;

/**
 * Proves the library's lemmas for one property. A proof is given only those that have been proved
 * of the very definitions that it uses, so a false lemma could cost time but not truth.
 */
final class LibraryProofs {
  /** Enough for each lemma at the basic types. One that needs more at some type is left out. */
  private static final long STEPS = 400_000;

  private final Verification module;
  private final IdentityHashMap<Claim, List<Lemma>> chosen = new IdentityHashMap<>();
  private final IdentityHashMap<Lemma, Boolean> outcomes = new IdentityHashMap<>();

  /** The translations in which lemmas were proved, by the names of their certificates. */
  private final Map<String, List<Result>> events = new LinkedHashMap<>();

  LibraryProofs(Verification module) {
    this.module = module;
  }

  /** Translates the lemmas about the claims. They are a part of the search, and go with it. */
  void choose(List<Claim> claims) {
    if (module.settings.effort.search()) {
      claims.forEach(claim -> chosen.put(claim, module.libraryLemmas.about(claim)));
    }
  }

  /** Those that were chosen for the claim, and can be proved. */
  List<Statement> proved(Claim claim, Prover prover) {
    return proved(chosen.getOrDefault(claim, List.of()), prover);
  }

  private List<Statement> proved(List<Lemma> lemmas, Prover prover) {
    List<Statement> proved = new ArrayList<>();
    for (Lemma lemma : lemmas) {
      if (!outcomes.containsKey(lemma)) {
        outcomes.put(lemma, prove(lemma, prover));
      }
      if (outcomes.getOrDefault(lemma, false)) {
        proved.add(lemma.claim().lemma());
      }
    }
    return proved;
  }

  private boolean prove(Lemma lemma, Prover prover) {
    Prover.Result result = prover.remembered(lemma.claim(), proved(lemma.before(), prover), STEPS);
    Finding finding = result.finding();
    if (result.proved() && finding != null) {
      events.put("library-" + (events.size() + 1), finding.events());
    }
    return result.proved();
  }

  /** What a proof rests on, with the proofs of these lemmas too. */
  Provisos.Discharged addedTo(Provisos.Discharged rest) {
    Map<String, List<Result>> all = new LinkedHashMap<>(rest.events());
    all.putAll(events);
    return new Provisos.Discharged(rest.assumes(), all);
  }
}
