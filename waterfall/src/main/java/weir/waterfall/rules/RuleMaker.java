package weir.waterfall.rules;

import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.EVAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IDENTITY;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.IFF;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.code.Routine;
import weir.logic.eval.Evaluator;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Matcher;
import weir.logic.term.Op;
import weir.logic.term.Sym;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Name;
import weir.logic.theory.RewriteRule;
import weir.logic.theory.Rule;
import weir.logic.theory.Scope;
import weir.logic.theory.Theory;
import weir.shells.types.Facts;
import weir.shells.types.IfNormaliser;
import weir.shells.types.Types;
import weir.waterfall.limits.Budget;
import weir.waterfall.limits.Clock;
import weir.waterfall.linear.Lineariser;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.Workspace;

/**
 * Stores a theorem as rules. Each method returns the new theory, or throws {@link UnsuitableRule}.
 */
public final class RuleMaker {
  /** The steps for a right side's normal form. The costliest in Nqthm's files takes 13,400. */
  private static final long NORMALISING_STEPS = 20_000;

  private final Name name;
  private final Budget budget;
  private final Set<Name> used = new LinkedHashSet<>();
  private Theory theory;

  /** The variables that a replacement must put in order, if the user has chosen them. */
  private @Nullable List<RewriteRule.Exchange> order;

  /** A maker of rules with the given name. */
  public RuleMaker(Theory theory, Name name, Budget budget) {
    this.theory = theory;
    this.name = name;
    this.budget = budget;
  }

  public RuleMaker ordering(@Nullable List<RewriteRule.Exchange> pairs) {
    order = pairs;
    return this;
  }

  /** The other facts on which the rules, as they are stored, rest. */
  public Set<Name> used() {
    return used;
  }

  /** The term with each (IDENTITY ground-term) replaced by its value. */
  public static Term evaluateIdentities(Term term, Theory theory, Clock clock) {
    if (!(term instanceof App app) || !Terms.calls(app, IDENTITY)) {
      return term;
    }
    if (app.fn() != IDENTITY || app.variableCount() > 0) {
      return app.map(arg -> evaluateIdentities(arg, theory, clock));
    }
    Value value =
        new Evaluator(theory, clock::check)
            .tryEvaluate(Routine.of(app.arg(0)), Map.of(), 50_000_000);
    return value != null ? value : term;
  }

  /** Type, compound recogniser, linear and replacement rules, as each conjunct's shape decides. */
  public Theory rewrite(Term formula) {
    for (Implication implication :
        Implication.of(evaluateIdentities(formula, theory, budget.clock()))) {
      Workspace workspace = new Workspace(theory, Hints.none(theory), budget);
      Theory typed = TypeRules.prescription(implication, name, theory, workspace);
      typed = typed != null ? typed : TypeRules.recognizer(implication, name, theory);
      if (typed != null) {
        theory = typed;
      } else if (Lineariser.isComparison(Literals.atom(implication.conclusion()))) {
        linear(implication, workspace.types());
      } else if (!(implication.conclusion() instanceof Value)) {
        replacement(implication, workspace);
      }
      used.addAll(workspace.scope().typeRulesUsed());
    }
    return theory;
  }

  /**
   * A replacement rule, whatever the conclusion's shape. The implication must follow from the
   * formula.
   */
  public Theory replacement(Implication implication) {
    Workspace workspace = new Workspace(theory, Hints.none(theory), budget);
    replacement(implication, workspace);
    used.addAll(workspace.scope().typeRulesUsed());
    return theory;
  }

  /**
   * A linear rule, for a comparison or its negation. The implication must follow from the formula.
   */
  public Theory linear(Implication implication) {
    linear(implication, new Types(new Scope(theory)));
    return theory;
  }

  private void linear(Implication implication, Types types) {
    List<Term> atoms = Lineariser.atoms(implication.conclusion(), types);
    boolean stored = false;
    for (Term atom : atoms) {
      Set<Var> bound = Terms.variables(Lists.concat(implication.hypotheses(), List.of(atom)));
      if (atom instanceof App trigger
          && bound.containsAll(Terms.variables(implication.conclusion()))
          && !Lists.any(atoms, other -> isAlwaysSmaller(atom, other))) {
        Rule.Linear rule =
            new Rule.Linear(name, implication.conditions(), implication.conclusion(), trigger);
        theory = theory.withRule(rule).update(trigger.fn(), info -> info.with(rule));
        stored = true;
      }
    }
    if (!stored) {
      throw new UnsuitableRule(
          "an inequality is stored under a largest addend that is a call and, with the hypotheses, has all the conclusion's"
              + " variables, but "
              + implication.conclusion()
              + " has none");
    }
    Term conclusion = implication.conclusion();
    if (isInductionLemma(conclusion)) {
      theory =
          theory.withUnfiled(
              new Rule.Induction(
                  name, implication.hypotheses(), conclusion.arg(0), conclusion.arg(1)));
    }
  }

  private static boolean isAlwaysSmaller(Term atom, Term other) {
    List<Var> spare = new ArrayList<>();
    Terms.collectVariables(other, spare);
    List<Var> needed = new ArrayList<>();
    Terms.collectVariables(atom, needed);
    return atom.weight() < other.weight() && Lists.all(needed, spare::remove);
  }

  private static boolean isInductionLemma(Term conclusion) {
    return conclusion.is(LESSP)
        && conclusion.arg(1) instanceof App measure
        && Matcher.match(measure, conclusion.arg(0), Bindings.NONE) != null;
  }

  /** An induction lemma, and the linear rule that lets termination proofs use it. */
  public Theory induction(Term formula) {
    for (Implication implication : Implication.of(formula)) {
      if (!isInductionLemma(implication.conclusion())) {
        throw new UnsuitableRule(
            "an induction lemma concludes (lessp (m smaller ...) (m variable ...))");
      }
    }
    return rewrite(formula);
  }

  private void replacement(Implication implication, Workspace workspace) {
    Term conclusion = implication.conclusion();
    RewriteRule.Kind kind =
        conclusion.is(EQUAL)
            ? RewriteRule.Kind.EQUATION
            : conclusion.is(IFF)
                ? RewriteRule.Kind.EQUIVALENCE
                : conclusion.is(NOT) ? RewriteRule.Kind.DENIAL : RewriteRule.Kind.ASSERTION;
    Term left = kind == RewriteRule.Kind.ASSERTION ? conclusion : conclusion.arg(0);
    if (left instanceof Var || left.is(IF)) {
      throw new UnsuitableRule(
          "a rewrite rule cannot replace "
              + (left.is(IF) ? "an if-expression" : "the variable " + left)
              + (kind == RewriteRule.Kind.EQUATION ? "; exchange the sides, or" : ";")
              + " store it with no rule class");
    }
    if (!(left instanceof App call)) {
      return;
    }
    Term right =
        switch (kind) {
          case ASSERTION -> T;
          case DENIAL -> F;
          default -> rightSide(conclusion.arg(1), kind == RewriteRule.Kind.EQUIVALENCE, workspace);
        };
    Set<Var> loose = Terms.variables(right);
    loose.removeAll(Terms.variables(Lists.concat(implication.hypotheses(), List.of(left))));
    RewriteRule rule =
        new RewriteRule(
            name,
            kind,
            implication.conditions(),
            call,
            right,
            conclusion.is(EQUAL) || conclusion.is(IFF) ? conclusion.arg(1) : right,
            order != null ? order : RewriteRule.exchanges(call, right),
            fixesArgument(call, right),
            null);
    theory = theory.withLoose(loose).withRule(rule).update(call.fn(), info -> info.with(rule));
  }

  /**
   * The normal form if it is small, and else the term as written, which needs no proof. A term with
   * a test for each field of a record has a normal form with a case for each set of fields.
   */
  private Term rightSide(Term written, boolean truthOnly, Workspace workspace) {
    Term expanded = IfNormaliser.expandPrimitives(written, theory, budget::step);
    Term normal =
        budget.within(
            NORMALISING_STEPS + expanded.nodes(),
            () -> workspace.normaliser(Facts.NONE).normalise(expanded, truthOnly));
    return normal != null ? normal : written;
  }

  /**
   * Whether the right side always has an instance of the left in which variables are kept or made
   * constants, and some is not kept.
   */
  public static boolean fixesArgument(App left, Term right) {
    return right.ifCount() == 0
        && Terms.anyApp(
            right,
            part -> {
              Bindings match = part.equals(left) ? null : Matcher.match(left, part, Bindings.NONE);
              return match != null
                  && Lists.all(
                      match.toMap().entrySet(),
                      pair -> pair.getValue() == pair.getKey() || pair.getValue() instanceof Value);
            });
  }

  public Theory generalize(Term formula) {
    theory = theory.withUnfiled(new Rule.Generalize(name, formula));
    return theory;
  }

  /** The laws of an equivalence. That it is reflexive is a rewrite rule too. */
  public Theory equivalence(Term formula) {
    List<Rule.Relational> laws = new RelationRules(theory, name).equivalence(formula);
    relational(laws);
    return rewrite(laws.get(0).conclusion());
  }

  public Theory congruence(Term formula) {
    return relational(new RelationRules(theory, name).congruence(formula));
  }

  public Theory refinement(Term formula) {
    return relational(new RelationRules(theory, name).refinement(formula));
  }

  private Theory relational(List<Rule.Relational> rules) {
    rules.forEach(rule -> theory = theory.withUnfiled(rule));
    return theory;
  }

  public Theory elim(Term formula) {
    List<Implication> parts = Implication.of(formula);
    Term equation = parts.get(0).conclusion();
    boolean related =
        equation instanceof App call
            && (call.is(EQUAL) || new RelationRules(theory, name).isEquivalence(call.fn()));
    if (parts.size() != 1 || !related || !(equation.arg(1) instanceof Var variable)) {
      throw new UnsuitableRule("an elim lemma has one conclusion, (equal term variable)");
    }
    Set<App> found = new LinkedHashSet<>();
    collectDestructors(equation.arg(0), found);
    List<App> destructors = Lists.reversed(found);
    Map<Term, Term> hidden = new HashMap<>();
    destructors.forEach(destructor -> hidden.put(destructor, T));
    if (destructors.isEmpty()
        || found.contains(equation.arg(0))
        || Terms.contains(Terms.replace(equation.arg(0), hidden), variable)) {
      throw new UnsuitableRule(
          "an elim lemma builds "
              + variable
              + " from calls on distinct variables, and has it nowhere else");
    }
    Rule.Elim rule =
        new Rule.Elim(
            name,
            parts.get(0).conditions(),
            equation.arg(0),
            variable,
            destructors,
            ((App) equation).fn());
    for (App destructor : destructors) {
      if (!Terms.variables(destructor).containsAll(Terms.variables(formula))) {
        throw new UnsuitableRule(
            "each destructor of an elim lemma must have all its variables, but "
                + destructor
                + " does not");
      }
      if (theory.info(destructor.fn()).elim() != null) {
        throw new UnsuitableRule(destructor.fn() + " already has an elim lemma");
      }
      theory = theory.update(destructor.fn(), info -> info.with(rule));
    }
    theory = theory.withRule(rule);
    return theory;
  }

  private static void collectDestructors(Term term, Set<App> found) {
    if (term instanceof App app) {
      for (Term arg : app.args()) {
        collectDestructors(arg, found);
      }
      if (app.args().length > 0 && Terms.distinctVariables(app.args())) {
        found.add(app);
      }
    }
  }

  /** A metafunction, to be tried on calls of the triggers. */
  public Theory meta(Term formula, List<Fn> triggers) {
    Fn simplifier = metafunction(formula);
    if (simplifier == null) {
      throw new UnsuitableRule(
          "a meta lemma has the form (equal (eval$ t x a) (eval$ t (f x) a)), for a total function f");
    }
    for (Fn trigger : triggers) {
      if (trigger.op() != Op.BASE) {
        Term[] args = new Term[trigger.arity()];
        Arrays.setAll(args, i -> Var.of("X" + i));
        if (trigger.of(args) instanceof App call) {
          RewriteRule rule = RewriteRule.meta(name, call, simplifier);
          theory = theory.withRule(rule).update(trigger, info -> info.with(rule));
        }
      }
    }
    return theory;
  }

  /** The term and the alist must be distinct variables, or the lemma would not cover every use. */
  private @Nullable Fn metafunction(Term formula) {
    if (!formula.is(EQUAL) || !formula.arg(0).is(EVAL) || !formula.arg(1).is(EVAL)) {
      return null;
    }
    App before = (App) formula.arg(0);
    boolean suitable =
        before.arg(0) instanceof Value
            && before.arg(0) != Sym.LIST
            && Terms.distinctVariables(new Term[] {before.arg(1), before.arg(2)})
            && formula.arg(1).arg(1) instanceof App call
            && call.args().length == 1
            && theory.info(call.fn()).total()
            && formula.arg(1).equals(before.with(1, call.fn().of(before.arg(1))));
    return suitable ? ((App) formula.arg(1).arg(1)).fn() : null;
  }
}
