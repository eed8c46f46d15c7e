package weir.definitions;

import java.util.List;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.theory.Theory;

/**
 * A proof that a recursive call makes a measure smaller, or no larger.
 *
 * @param theory the theory of the proof, with any argument bounds that were proved for it
 */
record Descent(
    Call call, Term conclusion, Theory theory, Obligations.Means means, Obligations.Attempt attempt) {
  static Descent attempt(
      Call call, Term conclusion, Theory theory, Obligations.Means means, Obligations prover) {
    return new Descent(
        call,
        conclusion,
        theory,
        means,
        prover.prove(theory, call.implying(conclusion), means));
  }

  boolean proved() {
    return attempt.proved();
  }

  /** The governing tests that this proof requires (thesis, 4.3.1). */
  List<Term> requiredTests(Obligations prover) {
    List<Term> conjuncts = CaseTree.conjuncts(call.tests());
    return RequiredSets.minimal(
        conjuncts,
        tests ->
            prover.follows(
                theory, new Call(tests, call.term()).implying(conclusion), means, attempt),
        Terms.variables(conclusion));
  }
}
