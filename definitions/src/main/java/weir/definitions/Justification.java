package weir.definitions;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.theory.Branch;
import weir.logic.theory.Measure;
import weir.logic.theory.Template;

/** A measure, and for each recursive call the proof that it decreases. */
record Justification(Measure measure, List<Descent> descents) {
  /** The template: each call under the tests that its proof requires, like steps combined. */
  Template template(Obligations prover) {
    Map<Set<Term>, Branch> steps = new LinkedHashMap<>();
    for (Descent descent : descents) {
      List<Term> tests = descent.requiredTests(prover);
      steps.merge(
          Set.copyOf(tests),
          new Branch(tests, List.of(descent.call().term())),
          (old, added) -> new Branch(old.tests(), Lists.union(old.calls(), added.calls())));
    }
    return new Template(measure, List.copyOf(steps.values()), false);
  }
}
