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
    Call call, Term conclusion, Theory theory, boolean byInduction, Obligations.Attempt attempt) {
  static Descent attempt(
      Call call, Term conclusion, Theory theory, boolean byInduction, Obligations prover) {
    return new Descent(
        call,
        conclusion,
        theory,
        byInduction,
        prover.prove(theory, call.implying(conclusion), byInduction));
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
                theory, new Call(tests, call.term()).implying(conclusion), byInduction, attempt),
        Terms.variables(conclusion));
  }
}
