package weir.definitions;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weir.logic.evidence.Citation;
import weir.logic.evidence.Claim;
import weir.logic.term.Bindings;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Var;
import weir.logic.theory.Branch;
import weir.logic.theory.Fall;
import weir.logic.theory.Measure;
import weir.logic.theory.Recursion;
import weir.logic.theory.Template;
import weir.logic.theory.Termination;

/**
 * A measure, and for each recursive call the proof that it decreases.
 *
 * @param ordinal evidence that the measure is an ordinal, where it must be
 */
record Justification(
    Measure measure, List<Var> formals, List<Descent> descents, List<Claim> ordinal) {
  /**
   * The recursion of a function that calls only itself, with a template for each justification. The
   * templates to come hold on to the proofs, and not to the search that found them.
   */
  static Recursion recursion(
      Proposal proposal, List<Branch> dual, List<Justification> found, Obligations prover) {
    return new Recursion(
        List.of(proposal.fn()),
        proposal.formals(),
        dual,
        Lists.map(found, Justification::measure),
        () -> Lists.map(found, j -> j.template(prover, false)),
        found.get(0).termination(proposal.body()));
  }

  /** The template: each call under the tests that its proof requires, like steps combined. */
  Template template(Obligations prover, boolean joint) {
    Map<Set<Term>, Branch> steps = new LinkedHashMap<>();
    List<Descent> required = Lists.map(descents, descent -> descent.required(prover));
    for (Descent descent : required) {
      List<Term> tests = descent.call().tests();
      steps.merge(
          Set.copyOf(tests),
          new Branch(tests, List.of(descent.call().term())),
          (old, added) -> new Branch(old.tests(), Lists.union(old.calls(), added.calls())));
    }
    return new Template(measure, List.copyOf(steps.values()), joint, falls(required));
  }

  /** The reason that a body with these calls ends. */
  Termination termination(Term body) {
    return new Termination(measure, body, falls(descents));
  }

  private List<Fall> falls(List<Descent> proofs) {
    return Lists.map(
        Lists.filter(proofs, descent -> descent.theory().recording()),
        descent -> {
          Bindings step = Bindings.of(formals, descent.call().term().args());
          return Fall.of(
              descent.call().tests(),
              measure.instance(step),
              measure,
              Lists.concat(
                  Lists.map(ordinal, claim -> new Citation.Instance(claim, step)),
                  Lists.map(descent.attempt().evidence(), Citation.Instance::of)));
        });
  }
}
