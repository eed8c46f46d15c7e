package weir.waterfall.simplify;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.NOT;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.evidence.Citation;
import weir.logic.evidence.Claim;
import weir.logic.evidence.Conversion;
import weir.logic.evidence.Refutation;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.logic.theory.Dialect;
import weir.logic.theory.Name;
import weir.logic.theory.RewriteRule;
import weir.shells.types.Facts;
import weir.waterfall.proof.ClauseSets;
import weir.waterfall.proof.Workspace;

/**
 * Applies a metatheorem about an evaluator that the user has introduced. Nothing rests on the
 * theorem's shape, or on the front end's reading of it: its instance is rewritten by the
 * evaluator's own rules, and is used only if it then comes to an equation about the very term.
 */
final class Reflections {
  private final Rewriter narrow;

  private Reflections(List<Name> enabled, Workspace workspace) {
    this.narrow = Rewriter.withOnly(enabled, workspace);
  }

  /** The metafunction's result; null if it changes nothing or cannot be used. */
  static @Nullable Term apply(RewriteRule rule, App call, Facts facts, Rewriter rewriter) {
    Workspace workspace = rewriter.workspace;
    Set<App> unchanged = workspace.leftAloneBy(rule.name());
    if (unchanged.contains(call)) {
      return null;
    }
    workspace.budget().spend(call.nodes());
    Dialect.Reflection proposal =
        requireNonNull(workspace.theory().notation().dialect()).reflect(rule.name(), call);
    if (proposal == null || !proposal.hidden().apply(proposal.subject()).equals(call)) {
      unchanged.add(call);
      return null;
    }
    return new Reflections(proposal.evaluator(), workspace)
        .use(rule.name(), proposal, call, facts, rewriter);
  }

  private Term read(Term term, Aim aim, List<Conversion> steps) {
    Term result = narrow.rewrite(term, Bindings.NONE, Facts.NONE, aim);
    steps.add(narrow.trail.take(0));
    return result;
  }

  private @Nullable Term use(
      Name theorem, Dialect.Reflection proposal, App call, Facts facts, Rewriter rewriter) {
    Term stated =
        proposal.instance().apply(requireNonNull(narrow.workspace.theory().formula(theorem)));
    List<Conversion> steps = new ArrayList<>();
    Term subject = read(proposal.subject(), Aim.VALUE, steps);
    Term before = read(proposal.equation().arg(0), Aim.VALUE, steps);
    Term after = read(proposal.equation().arg(1), Aim.VALUE, steps);
    List<Term> conditions = Lists.map(proposal.hypotheses(), each -> read(each, Aim.TRUTH, steps));
    if (!before.equals(subject)
        || after.equals(subject)
        || !narrow.trail.support().assumptions().isEmpty()
        || !isImplication(stated, proposal.hypotheses(), proposal.equation())) {
      return null;
    }
    Term equation = EQUAL.of(proposal.subject(), after);
    Bindings shown = proposal.hidden();
    for (Var variable : Terms.variables(Lists.concat(conditions, List.of(equation)))) {
      shown = shown.get(variable) == null ? shown.with(variable, variable) : shown;
    }
    if (rewriter.backchainer.relieve(theorem, call, conditions, shown, facts) == null) {
      return null;
    }
    Set<Name> used = new LinkedHashSet<>(narrow.workspace.scope().typeRulesUsed());
    narrow.trail.drainInto(used);
    used.forEach(rewriter.trail::add);
    if (rewriter.trail.recording) {
      List<Term> clause = Lists.concat(Lists.map(conditions, NOT::of), List.of(equation));
      rewriter.trail.note(
          Conversion.rule(
              Claim.of(clause, proof(theorem, proposal, steps)),
              Bindings.NONE,
              shown,
              rewriter.backchainer.proofs(conditions)));
    }
    return shown.apply(after);
  }

  /** Whether the formula says that the conclusion holds if the hypotheses do. */
  private boolean isImplication(Term formula, List<Term> hypotheses, App conclusion) {
    List<Term> allowed = Lists.concat(Literals.negate(hypotheses), List.of(conclusion));
    return conclusion.is(EQUAL)
        && Lists.any(
            ClauseSets.withHypotheses(formula, narrow.workspace.budget()), allowed::containsAll);
  }

  /** The steps are those of the subject, the two sides and then each hypothesis. */
  private static Refutation proof(
      Name theorem, Dialect.Reflection proposal, List<Conversion> steps) {
    Conversion sides =
        Conversion.sequence(Conversion.at(0, steps.get(1)), Conversion.at(1, steps.get(2)));
    Refutation whole =
        Refutation.cases(
            proposal.equation(),
            Refutation.rewrite(Conversion.at(0, sides), Refutation.CLOSE),
            Refutation.contradicts(Citation.of(theorem), proposal.instance()));
    for (int i = 0; i < proposal.hypotheses().size(); i++) {
      whole =
          Refutation.cases(
              proposal.hypotheses().get(i),
              whole,
              Refutation.rewrite(steps.get(3 + i), Refutation.CLOSE));
    }
    return Refutation.rewrite(Conversion.at(0, steps.get(0)), whole);
  }
}
