package weir.acl2.rules;

import static weir.logic.term.Core.ORD_LESSP;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.acl2.proof.Draft;
import weir.acl2.proof.Guidance;
import weir.acl2.proof.TheoryExpressions;
import weir.acl2.syntax.Data;
import weir.acl2.translate.Translator;
import weir.acl2.world.Operator;
import weir.acl2.world.World;
import weir.definitions.Obligations;
import weir.logic.evidence.Claim;
import weir.logic.evidence.Refutation;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Core;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Text;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;
import weir.search.Effort;
import weir.search.ObligationProver;
import weir.search.Search;
import weir.search.Verdict;
import weir.search.graph.Attempt;
import weir.waterfall.proof.Hints;

/** Proves that measures fall, with a definition's hints; or else takes that on trust. */
final class DescentProver implements Obligations {
  /** ACL2 would stop at a failed induction, so the search for one obligation must stop too. */
  private static final long SEARCH_STEPS = 4_000_000;

  /** Enough to simplify a goal with one hypothesis. */
  private static final long BRIEF_STEPS = 50_000;

  private final Draft draft;
  private final Guidance guidance;
  private final ObligationProver plain;
  private final boolean trusting;
  private final World world;
  private @Nullable String lastFailure;

  DescentProver(Draft draft, Guidance guidance, boolean trusting) {
    this.draft = draft;
    this.guidance = guidance.keepingSubgoals();
    this.trusting = trusting;
    this.world = draft.world;
    this.plain = new ObligationProver(Effort.WATERFALL_ALONE, draft.clock);
  }

  String explanation() {
    return lastFailure == null
        ? "no argument is tested and changed for every call"
        : "there is no proof of " + lastFailure;
  }

  private static Attempt failure(List<Term> clause) {
    return new Attempt(List.of(clause), Set.of(), List.of());
  }

  @Override
  public Attempt prove(Theory theory, List<Term> clause, Means means) {
    if (trusting) {
      return new Attempt(List.of(), Set.of(), List.of());
    }
    Attempt attempt = means == Means.SEARCH ? search(theory, clause) : simplify(theory, clause);
    if (!attempt.proved()) {
      lastFailure = theory.notation().line(Literals.formula(clause));
    }
    return attempt;
  }

  /** Most measures fall by the built-in rules alone, and a book's own rules only slow that down. */
  private Attempt simplify(Theory theory, List<Term> clause) {
    boolean counts = Lists.any(clause, literal -> Terms.calls(literal, Lisp.PLUS));
    BitSet disabled = world.theory(new BitSet()).disabled();
    for (String word : counts ? List.of("ACL2-COUNT", "NFIX") : List.<String>of()) {
      if (world.find(word) instanceof Operator operator) {
        disabled.andNot(TheoryExpressions.ids(operator.rules()));
      }
    }
    return plain.prove(theory.withDisabled(disabled), clause, Means.SIMPLIFICATION);
  }

  private Attempt search(Theory theory, List<Term> clause) {
    Hints hints = withRelation(clause).hints(world, theory);
    Verdict verdict = null;
    // The outermost test usually decides it, and the others can split the proof without end.
    if (clause.size() > 2) {
      Term brief = Literals.formula(List.of(clause.get(0), clause.get(clause.size() - 1)));
      verdict =
          Search.settle(
              theory,
              brief,
              hints.with(Hints.Flag.DO_NOT_INDUCT),
              Effort.WATERFALL_ALONE.within(BRIEF_STEPS),
              draft.clock);
    }
    if (verdict == null || !verdict.proved()) {
      Effort effort = draft.effort.within(Math.min(draft.effort.steps(), SEARCH_STEPS));
      verdict = Search.settle(theory, Literals.formula(clause), hints, effort, draft.clock);
    }
    draft.clock.check();
    if (!verdict.proved()) {
      return failure(clause);
    }
    List<Claim> evidence =
        theory.recording()
            ? List.of(
                Claim.of(clause, Refutation.contradicts(verdict.claim(theory), Bindings.NONE)))
            : List.of();
    return new Attempt(List.of(), verdict.used(theory), evidence);
  }

  /** The hints, with what a well-founded relation's theorem says of the clause's two measures. */
  private Guidance withRelation(List<Term> clause) {
    Term last = clause.get(clause.size() - 1);
    List<Term> ordinals =
        last.is(ORD_LESSP) || last.is(Core.ORDINALP)
            ? Lists.map(Terms.parts(last), rank -> rank.arg(0))
            : List.of();
    Guidance all = guidance;
    if (!ordinals.isEmpty() && ordinals.get(0) instanceof App mapped && mapped.args().length == 1) {
      List<Value> note =
          Lisp.elements(world.get(Termination.MAPS, Data.symbol(world.word(mapped.fn()))));
      for (int i = 0; i < ordinals.size() && !note.isEmpty(); i++) {
        Bindings sides =
            Bindings.of(Translator.variable(note.get(1)), ordinals.get(i).arg(0))
                .with(Translator.variable(note.get(2)), ordinals.get(ordinals.size() - 1).arg(0));
        all = all.using(world.theory().name(Text.of(note.get(0))), sides, world);
      }
    }
    return all;
  }

  /** A measure that is taken on trust may not be the true one, so it justifies dropping no test. */
  @Override
  public Attempt again(Theory theory, List<Term> clause, Means means, Attempt earlier) {
    return trusting ? failure(clause) : plain.again(theory, clause, means, earlier);
  }

  @Override
  public Theory withBound(Theory theory, Name name, Term inequality, Attempt proof) {
    return theory;
  }

  @Override
  public List<List<Value>> samples(Theory theory, App call) {
    return plain.samples(theory, call);
  }

  @Override
  public @Nullable Map<Var, Value> counterexample(Theory theory, List<Term> clause) {
    return plain.counterexample(theory, clause);
  }

  @Override
  public void step() {
    plain.step();
  }
}
