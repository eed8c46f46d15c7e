package weir.waterfall.simplify;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.APPLY;
import static weir.logic.term.Core.APPLY_SUBR;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.EVAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.FOR;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.T;
import static weir.logic.term.Core.V_AND_C;
import static weir.logic.term.Core.V_AND_C_APPLY;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.evidence.Conversion;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Core;
import weir.logic.term.Fn;
import weir.logic.term.Lisp;
import weir.logic.term.Literals;
import weir.logic.term.Term;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Name;
import weir.logic.theory.RewriteRule;
import weir.logic.theory.Scope;
import weir.logic.theory.Theory;
import weir.logic.theory.View;
import weir.shells.types.Facts;
import weir.shells.types.Types;
import weir.waterfall.limits.Budget;
import weir.waterfall.limits.Stop;
import weir.waterfall.limits.StopReason;
import weir.waterfall.linear.Support;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.Workspace;

/** Rewrites a term from the inside out, handing each call to the parts that know about it. */
final class Rewriter {
  /** Returned from a tail position when the unfolding in progress is not worth finishing. */
  static final Term ABANDONED = Var.of("ABANDONED UNFOLDING");

  private static final int LARGEST_TERM = 50_000_000;

  final Workspace workspace;
  final Types types;
  final Situation situation;
  final Trail trail;
  final Nesting nesting;
  final Unfolder unfolder;
  final FailedHypotheses failures;
  final Backchainer backchainer;
  final Arithmetic arithmetic;

  private final Scope scope;
  private final Budget budget;
  private final Conditionals conditionals;
  private final RuleApplier rules;
  private final TypePredicates predicates;
  private final InterpreterRules interpreter;

  /** Null where there are none, as is usual. */
  private final @Nullable Set<Fn> handsOff;

  /** Null where the user has no equivalence, so that such proofs pay nothing for them. */
  private final @Nullable Equivalences equivalences;

  /** Whether signs are not to settle the comparison that the literal in hand comes to. */
  private boolean sparesComparison;

  /** Null where no rule can need it. */
  final @Nullable Prescriptions prescriptions;

  Rewriter(Workspace workspace, Situation situation) {
    this.workspace = workspace;
    this.types = workspace.types();
    this.scope = workspace.scope();
    this.budget = workspace.budget();
    this.situation = situation;
    this.nesting = new Nesting(budget);
    this.trail = situation.trail;
    this.handsOff = workspace.hints().handsOff().isEmpty() ? null : workspace.hints().handsOff();
    this.unfolder = new Unfolder(this);
    this.failures = new FailedHypotheses(situation, unfolder, budget, scope.conventions());
    this.backchainer = new Backchainer(this);
    this.arithmetic = new Arithmetic(this);
    this.conditionals = new Conditionals(this);
    this.rules = new RuleApplier(this);
    this.predicates = new TypePredicates(this);
    this.interpreter = new InterpreterRules(this);
    this.prescriptions = scope.forwardRules().isEmpty() ? null : new Prescriptions(this);
    this.equivalences =
        scope.relations().isEmpty() ? null : new Equivalences(this, scope.relations());
  }

  /** A rewriter for a side calculation, which has no clause and uses just these names. */
  static Rewriter withOnly(Collection<Name> enabled, Workspace workspace) {
    Theory theory = workspace.theory();
    BitSet disabled = new BitSet();
    disabled.set(0, theory.names().size());
    enabled.forEach(name -> disabled.clear(name.id()));
    return new Rewriter(
        workspace.with(
            Hints.none(theory).withDisabled(disabled).with(Hints.Flag.NO_BUILT_IN_ARITH)),
        new Situation(
            List.of(), new Subterms(List.of()), List.of(), List.of(), theory.recording()));
  }

  /** A term that, under the facts, has the same value or truth as the instance. */
  Term rewrite(Term term, Bindings bindings, Facts facts, Aim aim) {
    return rewrite(term, bindings, facts, aim, false);
  }

  /**
   * As above.
   *
   * @param tail whether the result becomes a branch of the unfolding in progress; only then can it
   *     be {@link #ABANDONED}
   */
  Term rewrite(Term term, Bindings bindings, Facts facts, Aim aim, boolean tail) {
    if (term instanceof Var variable) {
      Term bound = bindings.get(variable);
      return lookUp(bound != null ? bound : variable, facts, aim);
    }
    if (!(term instanceof App app)) {
      return term;
    }
    budget.step();
    if (app.fn() == IF) {
      return conditionals.rewrite(app, bindings, facts, aim, tail);
    }
    Term kept = situation.keptInstance(app, bindings);
    if (kept != null) {
      return lookUp(kept, facts, aim);
    }
    Term[] args = app.args();
    Term[] rewritten = args;
    boolean ground = true;
    for (int i = 0; i < args.length; i++) {
      int mark = trail.mark();
      Term arg = rewrite(args[i], bindings, facts, Aim.VALUE, false);
      trail.at(i, mark);
      if (arg != args[i]) {
        rewritten = rewritten == args ? app.copyOfArgs() : rewritten;
        rewritten[i] = arg;
      }
      ground &= arg instanceof Value;
    }
    Term built = rewritten == args ? app : app.fn().of(rewritten);
    return built instanceof App call ? call(call, ground, facts, aim, tail) : built;
  }

  /**
   * A literal of the clause, rewritten. Where lemmas join the tableau without naming the literals
   * that they needed, arithmetic may not erase one, which could be its own reason.
   */
  Term literal(Term literal, Facts facts) {
    boolean before = situation.usedArithmetic;
    situation.usedArithmetic = false;
    Term atom = Literals.atom(literal);
    // A comparison that signs would erase may say more once the rules have had it.
    sparesComparison = atom.is(Lisp.LESS) && types.settle(literal, facts) == F;
    Term value = rewrite(atom, Bindings.NONE, facts, Aim.TRUTH);
    if (sparesComparison && value.is(Lisp.LESS)) {
      value = trail.become(value, types.settle(value, facts));
    }
    sparesComparison = false;
    value = literal.is(NOT) ? types.negate(value, facts) : value;
    if (value == F && situation.usedArithmetic && scope.hasRationals()) {
      trail.restore(0, Support.NONE);
      trail.drop(0);
      value = literal;
    }
    situation.usedArithmetic |= before;
    return value;
  }

  private Term call(App call, boolean ground, Facts facts, Aim aim, boolean tail) {
    if (ground
        && scope.of(call.fn()).executable()
        && workspace.evaluate(call) instanceof Value value) {
      trail.add(scope.of(call.fn()).info().counterpart());
      trail.note(Conversion.EVALUATE);
      return value;
    }
    if (call.nodes() > LARGEST_TERM) {
      throw new Stop(StopReason.CASE_EXPLOSION, "a term grew past " + LARGEST_TERM + " nodes");
    }
    Term term =
        switch (call.fn().op()) {
          case EQUAL -> predicates.equality(call, facts);
          case RECOGNIZER -> predicates.recognizer(call, facts);
          case ACCESSOR, EVAL, APPLY, APPLY_SUBR, V_AND_C, V_AND_C_APPLY, FOR ->
              interpreter.apply(call, facts, aim);
          default -> call;
        };
    if (prescriptions != null && term == call && isTest(call, facts, aim)) {
      term = prescriptions.settle(call, facts);
    }
    return term instanceof App result
        ? withRules(result, facts, aim, tail)
        : lookUp(term, facts, aim);
  }

  private boolean isTest(App call, Facts facts, Aim aim) {
    boolean spared = sparesComparison && call.is(Lisp.LESS) && situation.ancestors.isEmpty();
    return !spared && !call.is(NOT) && (aim != Aim.VALUE || types.isBoolean(call, facts));
  }

  private Term withRules(App call, Facts facts, Aim aim, boolean tail) {
    if (handsOff != null && handsOff.contains(call.fn())) {
      return call;
    }
    Term result =
        aim == Aim.PROVE || aim == Aim.REFUTE ? arithmetic.decide(call, facts, aim) : null;
    if (result != null) {
      return result;
    }
    boolean argumentsFirst = equivalences != null && scope.conventions().substitutesEquivalents();
    result = argumentsFirst ? requireNonNull(equivalences).apply(call, facts, aim, tail) : null;
    if (result != null) {
      return result;
    }
    View view = scope.of(call.fn());
    for (RewriteRule rule : view.rewrites(call)) {
      result = rules.apply(rule, call, facts, aim, tail);
      if (result != null) {
        return result;
      }
    }
    result =
        equivalences == null || argumentsFirst ? null : equivalences.apply(call, facts, aim, tail);
    return result != null ? result : unfolder.apply(call, view, facts, aim, tail);
  }

  /** The term, or what the assumptions say it is. */
  Term lookUp(Term term, Facts facts, Aim aim) {
    return trail.become(term, assumed(term, facts, aim));
  }

  private Term assumed(Term term, Facts facts, Aim aim) {
    if (term instanceof Value || term.is(IF)) {
      return term;
    }
    Term replacement = facts.replacement(term);
    if (replacement != null) {
      return replacement;
    }
    Facts known = facts.find(term);
    if (known != null) {
      TypeSet type = known.type();
      if (type == TypeSet.FALSE) {
        if (aim != Aim.PROVE) {
          return F;
        }
      } else if (aim != Aim.REFUTE
          && (type == TypeSet.TRUE || (aim != Aim.VALUE && type.disjoint(TypeSet.FALSE)))) {
        return T;
      }
    }
    return situation.denied.length == 0 ? term : lookUpInClause(term, facts, aim);
  }

  private Term lookUpInClause(Term term, Facts facts, Aim aim) {
    for (int i = 0; i < situation.denied.length; i++) {
      Term literal = situation.denied[i];
      boolean same = literal.equals(term);
      if (same || Literals.complementary(literal, term)) {
        if (!same && aim == Aim.VALUE && !types.isBoolean(term, facts)) {
          return term;
        }
        trail.add(Support.literal(i));
        return Core.truth(!same);
      }
    }
    return term;
  }
}
