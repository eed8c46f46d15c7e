package weir.waterfall.simplify;

import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.T;

import java.util.Set;
import weir.logic.evidence.Conversion;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Core;
import weir.logic.term.Fn;
import weir.logic.term.Literals;
import weir.logic.term.Term;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.RewriteRule;
import weir.logic.theory.Scope;
import weir.logic.theory.View;
import weir.shells.types.Facts;
import weir.shells.types.Split;
import weir.shells.types.Types;
import weir.waterfall.linear.Support;
import weir.waterfall.proof.Budget;
import weir.waterfall.proof.Stop;
import weir.waterfall.proof.StopReason;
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
  final Backchainer backchainer;
  final Arithmetic arithmetic;

  private final Scope scope;
  private final Budget budget;
  private final RuleApplier rules;
  private final TypePredicates predicates;
  private final InterpreterRules interpreter;
  private final Set<Fn> handsOff;

  Rewriter(Workspace workspace, Situation situation) {
    this.workspace = workspace;
    this.types = workspace.types();
    this.scope = workspace.scope();
    this.budget = workspace.budget();
    this.situation = situation;
    this.nesting = new Nesting(budget);
    this.trail = situation.trail;
    this.handsOff = workspace.hints().handsOff();
    this.unfolder = new Unfolder(this);
    this.backchainer = new Backchainer(this);
    this.arithmetic = new Arithmetic(this);
    this.rules = new RuleApplier(this);
    this.predicates = new TypePredicates(this);
    this.interpreter = new InterpreterRules(this);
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
      return conditional(app, bindings, facts, aim, tail);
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
        rewritten = rewritten == args ? args.clone() : rewritten;
        rewritten[i] = arg;
      }
      ground &= arg instanceof Value;
    }
    Term built = rewritten == args ? app : app.fn().of(rewritten);
    return built instanceof App call ? call(call, ground, facts, aim, tail) : built;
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
    return term instanceof App result
        ? withRules(result, facts, aim, tail)
        : lookUp(term, facts, aim);
  }

  private Term withRules(App call, Facts facts, Aim aim, boolean tail) {
    if (!handsOff.isEmpty() && handsOff.contains(call.fn())) {
      return call;
    }
    Term result =
        aim == Aim.PROVE || aim == Aim.REFUTE ? arithmetic.decide(call, facts, aim) : null;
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
    return unfolder.apply(call, view, facts, aim, tail);
  }

  private Term conditional(App app, Bindings bindings, Facts facts, Aim aim, boolean tail) {
    int mark = trail.mark();
    Term test = rewrite(app.arg(0), bindings, facts, Aim.TRUTH, false);
    trail.at(0, mark);
    boolean negated = test.is(IF) && test.arg(1) == F && types.settle(test.arg(2), facts) == T;
    if (negated) {
      trail.note(
          trail.recording && test.arg(2) != T
              ? Conversion.at(0, Conversion.at(2, Conversion.to(T)))
              : Conversion.NONE);
      trail.note(Laws.NEGATED_TEST);
      test = test.arg(0);
    }
    Term ifTrue = app.arg(negated ? 2 : 1);
    Term ifFalse = app.arg(negated ? 1 : 2);
    if (test instanceof Value) {
      trail.note(test != F ? Conversion.THEN : Conversion.ELSE);
      return branch(test != F ? ifTrue : ifFalse, bindings, facts, aim, tail);
    }
    Split split = types.split(test, facts);
    Facts trueFacts = split.ifTrue();
    Facts falseFacts = split.ifFalse();
    if (trueFacts == null || falseFacts == null) {
      trail.note(falseFacts == null ? Conversion.THEN : Conversion.ELSE);
      return branch(falseFacts == null ? ifTrue : ifFalse, bindings, facts, aim, tail);
    }
    mark = trail.mark();
    Term yes = branch(ifTrue, bindings, trueFacts, aim, tail);
    trail.at(1, mark);
    mark = trail.mark();
    Term no = yes == ABANDONED ? yes : branch(ifFalse, bindings, falseFacts, aim, tail);
    trail.at(2, mark);
    return no == ABANDONED ? no : join(test, yes, no, facts);
  }

  private Term join(Term test, Term yes, Term no, Facts facts) {
    if (yes.equals(no)) {
      trail.note(Laws.SAME_BRANCHES);
      return no;
    }
    // (IF p p F) is p; (IF p T F) is p only if p is Boolean.
    boolean justTheTest =
        (test.equals(yes) || (yes == T && types.isBoolean(test, facts)))
            && types.isFalse(no, facts);
    if (justTheTest && trail.recording) {
      trail.note(no == F ? Conversion.NONE : Conversion.at(2, Conversion.to(F)));
      trail.note(yes == T ? Laws.BOOLEAN_TEST : Laws.JUST_THE_TEST);
    }
    return justTheTest ? test : IF.of(test, yes, no);
  }

  private Term branch(Term term, Bindings bindings, Facts facts, Aim aim, boolean tail) {
    Term result = rewrite(term, bindings, facts, aim, tail);
    boolean hopeless =
        tail
            && result != ABANDONED
            && term instanceof App
            && !term.is(IF)
            && !unfolder.isProgress(result);
    return hopeless ? ABANDONED : result;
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
    return situation.denied.isEmpty() ? term : lookUpInClause(term, facts, aim);
  }

  private Term lookUpInClause(Term term, Facts facts, Aim aim) {
    for (int i = 0; i < situation.denied.size(); i++) {
      Term literal = situation.denied.get(i);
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
