package weir.search.graph;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Lists;
import weir.logic.theory.Name;
import weir.testing.Counterexample;
import weir.waterfall.proof.Proof;

/** What ends a search before its attempts or its limits run out. */
public sealed interface Settlement {
  /**
   * A proof, and what the search added for it.
   *
   * @param definitions the functions that it defined, in order
   * @param lemmas the lemmas that the proof cites
   * @param advice the hints with which the waterfall alone gives the proof
   */
  record Proved(
      Proof proof,
      List<Auxiliary> definitions,
      List<Lemma> lemmas,
      Advice advice,
      Borrowing borrowing)
      implements Settlement {
    /** A proof that borrows nothing. */
    public Proved(Proof proof, List<Auxiliary> definitions, List<Lemma> lemmas, Advice advice) {
      this(proof, definitions, lemmas, advice, Borrowing.NONE);
    }

    public Proved with(Borrowing borrowed) {
      return new Proved(proof, definitions, lemmas, advice, borrowed);
    }

    /** Every function that was defined for it, in order. */
    public List<Auxiliary> allDefinitions() {
      return Lists.concat(borrowing.definitions(), definitions);
    }

    /** Every lemma on which it rests, each after those that it needs. */
    public List<Lemma> allLemmas() {
      return Lemma.withNeeds(Lists.concat(borrowing.lemmas(), lemmas));
    }

    /** The names that it uses, and that any of those do. */
    public Set<Name> used() {
      Set<Name> used = new LinkedHashSet<>(proof.used());
      allLemmas().forEach(lemma -> used.addAll(lemma.used()));
      allDefinitions().forEach(each -> used.addAll(each.used()));
      return used;
    }
  }

  /** Values at which the conjecture evaluates to F. */
  record Refuted(Counterexample counterexample) implements Settlement {}

  /** The attempt, if it is a proof that needs nothing added; otherwise null. */
  static @Nullable Settlement by(@Nullable Proof proof) {
    return proof != null && proof.proved()
        ? new Proved(proof, List.of(), List.of(), Advice.NONE)
        : null;
  }

  static @Nullable Settlement against(@Nullable Counterexample values) {
    return values == null ? null : new Refuted(values);
  }
}
