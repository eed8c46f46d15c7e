package weir.search.discovery;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.theory.Theory;
import weir.search.conjecture.Conjecture;
import weir.search.conjecture.Conjectures;
import weir.search.conjecture.Laboratory;
import weir.search.graph.Advice;
import weir.search.graph.Auxiliary;
import weir.search.graph.Context;
import weir.search.graph.Lemma;
import weir.search.graph.LemmaSet;
import weir.search.graph.Settlement;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.Proof;

/** A proof whose lemmas are laid down ahead of the goal. Each is proved, or else left out. */
public final class LemmaPlan {
  /** A law of more symbols than this has several hypotheses, and so many cases. */
  private static final int LARGE_LAW = 22;

  /** With this many tests in a function, the usual inductions multiply its cases too far. */
  private static final int MANY_TESTS = 3;

  private static final Level LEVEL = Level.of(1);

  private final Discovery discovery;
  private final Lemmas lemmas;

  /** Whether every rule so far has been proved. */
  private boolean whole = true;

  private LemmaPlan(Discovery discovery) {
    this.discovery = discovery;
    this.lemmas = discovery.lemmas();
  }

  /**
   * A proof that starts from what the plan proves, and from the instances that it gives. The plan's
   * theory may have functions that the conjecture's lacks, so its lemmas are not stored.
   */
  public static @Nullable Settlement prove(
      Context context,
      Laboratory extended,
      List<Auxiliary> definitions,
      Function<LemmaPlan, List<Hints.Instance>> plan) {
    Discovery discovery =
        new Discovery(
            context, extended, new LemmaSet(extended.theory()), Style.THEORY_FIRST, LEVEL);
    LemmaPlan steps = new LemmaPlan(discovery.proveBridges(1));
    List<Hints.Instance> instances = plan.apply(steps);
    // With a law of the plan unproved, the goal seldom follows, however long it is tried.
    long share =
        steps.whole ? context.budget().remaining() : LEVEL.lemmaSteps(Discovery.GOAL_DEPTH);
    Proof proof = discovery.proofOfGoal(instances, 1, share);
    return proof == null
        ? null
        : new Settlement.Proved(proof, definitions, steps.lemmas.citedBy(proof), Advice.NONE);
  }

  /** Tries to prove the formula, and keeps it as a rule; false if it cannot. */
  public boolean rule(Term formula) {
    boolean large = Conjectures.size(formula) > LARGE_LAW || formula.ifCount() > 0;
    boolean proved =
        discovery.establish(Conjecture.rule(formula), 1, large ? LEVEL.patient() : LEVEL) != null
            || lemmas.cover(Conjectures.clause(formula));
    whole &= proved;
    return proved;
  }

  /**
   * The same, for a law of that call. If its function recurs in several cases, or looks into what a
   * call has built, the law is first tried by {@link Unfolding} along the function's own recursion.
   */
  public boolean ruleOf(App call, Term formula) {
    Theory theory = lemmas.workspace().theory();
    if (!Unfolding.canFollow(call, theory) || !Terms.contains(formula, call)) {
      return rule(formula);
    }
    List<Fn> inspected = Unfolding.inspectedBy(call.fn(), theory);
    Unfolding unfolding = new Unfolding(lemmas, LEVEL);
    inspected.forEach(unfolding::summarise);
    Conjecture law = new Conjecture(formula, true, null, false, call);
    boolean branches = !inspected.isEmpty() || Unfolding.tests(call.fn(), theory) >= MANY_TESTS;
    return (branches
            && (discovery.atOnce(law) != null
                || unfolding.lemma(law, Unfolding.HELPER_STEPS) != null))
        || rule(formula);
  }

  /** The same, for a formula about a helper that has cases and no recursion. */
  public boolean byCases(Term formula) {
    Unfolding unfolding = new Unfolding(lemmas, LEVEL).summarisingWithin(formula);
    return unfolding.lemma(Conjecture.rule(formula), Unfolding.HELPER_STEPS) != null
        || rule(formula);
  }

  /** That instance of the formula if the formula can be proved, and otherwise nothing. */
  public List<Hints.Instance> instance(Term formula, Bindings values) {
    return instance(formula, values, 1);
  }

  /** The same, where the formula's own lemmas may nest that deep. */
  List<Hints.Instance> instance(Term formula, Bindings values, int depth) {
    Lemma lemma = discovery.establish(new Conjecture(formula, false, null), depth);
    return lemma == null
        ? List.of()
        : List.of(new Hints.Instance(lemma.name(), values, values.apply(formula)));
  }

  /** The function is no longer unfolded. */
  public void close(Fn fn) {
    lemmas.disable(lemmas.workspace().theory().info(fn).name());
  }
}
