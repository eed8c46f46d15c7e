package weir.definitions;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.evidence.Claim;
import weir.logic.term.App;
import weir.logic.term.Term;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;

/** The prover, as far as admitting a definition needs it. Each attempt has a step budget. */
public interface Obligations {
  /**
   * The outcome of one attempt.
   *
   * @param unproved the clauses left over; none if the attempt succeeded
   * @param used the rules and definitions that it used
   * @param evidence in a recording theory, proved clauses from which this one plainly follows
   */
  record Attempt(List<List<Term>> unproved, Set<Name> used, List<Claim> evidence) {
    public boolean proved() {
      return unproved.isEmpty();
    }
  }

  /** How hard to try. */
  enum Means {
    SIMPLIFICATION,
    INDUCTION,
    /** The search for lemmas, where it is allowed. */
    SEARCH
  }

  /** Tries to prove the clause by the means. */
  Attempt prove(Theory theory, List<Term> clause, Means means);

  /**
   * Tries to prove the clause from the facts that an earlier attempt used, and no others. The
   * answer depends on the arguments alone, so it may be asked later and from any thread.
   */
  Attempt again(Theory theory, List<Term> clause, Means means, Attempt earlier);

  /** The theory with a proved inequality as a linear rule. */
  Theory withBound(Theory theory, Name name, Term inequality, Attempt proof);

  /** Seeded arguments for a call on distinct variables: small before large, ill-typed ones last. */
  List<List<Value>> samples(Theory theory, App call);

  /**
   * Values at which every literal of the clause evaluates to F; null if a short search finds none.
   */
  @Nullable Map<Var, Value> counterexample(Theory theory, List<Term> clause);

  /** Counts a step of other work; it throws when the event has run out of time or steps. */
  void step();

  /**
   * Whether functions that are defined together are to have inductions. A prover that takes
   * termination on trust must say no, since their steps are guessed and kept only if proved.
   */
  default boolean wantsMutualInductions() {
    return true;
  }
}
