package weir.definitions;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.theory.Theory;

/**
 * A proof that a recursive call makes a measure smaller, or no larger.
 *
 * @param theory the theory of the proof, with any argument bounds that were proved for it
 */
record Descent(
    Call call,
    Term conclusion,
    Theory theory,
    Obligations.Means means,
    Obligations.Attempt attempt) {
  static Descent attempt(
      Call call, Term conclusion, Theory theory, Obligations.Means means, Obligations prover) {
    return new Descent(
        call, conclusion, theory, means, prover.prove(theory, call.implying(conclusion), means));
  }

  boolean proved() {
    return attempt.proved();
  }

  /** This descent under just the governing tests that its proof requires (thesis, 4.3.1). */
  Descent required(Obligations prover) {
    Map<List<Term>, Obligations.Attempt> attempts = new HashMap<>();
    List<Term> tests =
        RequiredSets.minimal(
            CaseTree.conjuncts(call.tests()),
            fewer ->
                attempts
                    .computeIfAbsent(
                        fewer,
                        key ->
                            prover.again(
                                theory,
                                new Call(fewer, call.term()).implying(conclusion),
                                means,
                                attempt))
                    .proved(),
            Terms.variables(conclusion));
    Obligations.Attempt found = attempts.get(tests);
    return new Descent(
        new Call(tests, call.term()),
        conclusion,
        theory,
        means,
        found != null && found.proved() ? found : attempt);
  }
}
