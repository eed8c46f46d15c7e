package weir.definitions;

import static weir.logic.term.Core.NOT;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import weir.logic.evidence.Citation;
import weir.logic.evidence.Claim;
import weir.logic.evidence.Refutation;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;

/**
 * A prover that adds to each goal, as hypotheses, the instances of proved theorems that concern it.
 *
 * @param facts the instances for a clause, each a claim of one literal
 */
record Assuming(Obligations prover, Function<List<Term>, List<Claim>> facts)
    implements Obligations {
  /** The instance of a theorem, which the certificate has under that name. */
  static Claim instance(String name, Term formula, Bindings bindings) {
    return Claim.of(
        List.of(bindings.apply(formula)),
        Refutation.contradicts(new Citation.Axiom(name), bindings));
  }

  private Attempt given(Theory theory, List<Term> clause, Function<List<Term>, Attempt> attempt) {
    List<Claim> known = facts.apply(clause);
    List<Term> denied = Lists.map(known, claim -> NOT.of(claim.clause().get(0)));
    Attempt found = attempt.apply(Lists.concat(denied, clause));
    return found.proved() && theory.recording()
        ? new Attempt(List.of(), found.used(), Lists.concat(known, found.evidence()))
        : found;
  }

  @Override
  public Attempt prove(Theory theory, List<Term> clause, Means means) {
    return given(theory, clause, longer -> prover.prove(theory, longer, means));
  }

  @Override
  public Attempt again(Theory theory, List<Term> clause, Means means, Attempt earlier) {
    return given(theory, clause, longer -> prover.again(theory, longer, means, earlier));
  }

  @Override
  public Theory withBound(Theory theory, Name name, Term inequality, Attempt proof) {
    return prover.withBound(theory, name, inequality, proof);
  }

  @Override
  public List<List<Value>> samples(Theory theory, App call) {
    return prover.samples(theory, call);
  }

  @Override
  public @Nullable Map<Var, Value> counterexample(Theory theory, List<Term> clause) {
    return prover.counterexample(theory, clause);
  }

  @Override
  public void step() {
    prover.step();
  }
}
