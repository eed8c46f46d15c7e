package weir.waterfall.simplify;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.NOT;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import weir.logic.evidence.Claim;
import weir.logic.evidence.Conversion;
import weir.logic.evidence.Refutation;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.logic.theory.Conventions;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;
import weir.shells.types.Facts;
import weir.shells.types.Types;
import weir.waterfall.limits.Stop;
import weir.waterfall.limits.StopReason;
import weir.waterfall.linear.ForcedEquations;
import weir.waterfall.linear.Support;
import weir.waterfall.linear.Tableau;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Stage;
import weir.waterfall.proof.Step;
import weir.waterfall.proof.Workspace;

/** The first stage: rewrites each literal of a clause on the assumption that the others are F. */
public final class Simplifier implements Stage {
  /** Simplifications in a row, past which the rules are taken to loop. */
  private static final int DEEPEST = 1000;

  /** The passes over which a goal is compared with its ancestors; a longer cycle is rare. */
  private static final int LOOP_WINDOW = 12;

  private static final int MOST_CASES = 100_000;

  private final Workspace workspace;
  private final Focus focus;
  private final Conventions conventions;
  private Subterms inRoot = new Subterms(List.of());

  public Simplifier(Workspace workspace, Focus focus) {
    this.workspace = workspace;
    this.focus = focus;
    this.conventions = workspace.scope().conventions();
  }

  @Override
  public @Nullable Step apply(Goal goal) {
    List<Term> clause = goal.clause();
    Goal parent = goal.parent();
    boolean justSettled = parent != null && goal.settled() && !parent.settled();
    if (justSettled && !Lists.any(focus.hypotheses(), term -> Terms.anyContains(clause, term))) {
      return null;
    }
    try {
      checkForLoop(goal);
      return pass(goal);
    } catch (Stop stop) {
      boolean blameless = conventions.opensToPresentTerms() || Nesting.areBuiltIn(stop.rules());
      if (stop.reason() != StopReason.LOOP || !blameless) {
        throw stop;
      }
      return withoutOpening(goal, stop);
    }
  }

  /** A loop of definitions alone is no fault of the user's, so the pass leaves them closed. */
  private @Nullable Step withoutOpening(Goal goal, Stop loop) {
    Theory theory = workspace.theory();
    BitSet closed = (BitSet) workspace.hints().disabled().clone();
    for (Name name : loop.rules()) {
      Fn fn = theory.function(name.text());
      if (fn != null && theory.info(fn).recursion() != null) {
        closed.set(name.id());
      }
    }
    if (closed.equals(workspace.hints().disabled()) && focus == Focus.NONE) {
      throw loop;
    }
    Workspace narrow = workspace.with(workspace.hints().expanding(List.of()).withDisabled(closed));
    Step step = new Simplifier(narrow, Focus.NONE).apply(new Goal(goal.clause()));
    if (step != null) {
      step.used().addAll(narrow.scope().typeRulesUsed());
    }
    return step;
  }

  private @Nullable Step pass(Goal goal) {
    List<Term> clause = goal.clause();
    List<Term> root = conventions.opensToPresentTerms() ? clause : goal.root().clause();
    if (!inRoot.isOf(root)) {
      inRoot = new Subterms(root);
    }
    Focus active = goal.settled() ? Focus.NONE : focus;
    List<Term> expand = Lists.concat(active.conclusions(), workspace.hints().expand());
    Pass pass =
        new Pass(
            new Situation(
                clause, inRoot, expand, active.hypotheses(), workspace.theory().recording()));
    pass.situation.forcedBefore = workspace.scope().hasRationals() ? goal.forced() : Set.of();
    Refutation reason = pass.run(goal);
    if (pass.results.size() == 1 && pass.results.get(0).equals(clause)) {
      return null;
    }
    pass.situation.forced.removeIf(test -> !Lists.any(pass.results, goes -> goes.contains(test)));
    return new Step(
        pass.results,
        pass.used,
        new Step.Simplified(pass.situation.usedArithmetic, pass.equations, pass.situation.forced),
        reason);
  }

  /** The term, symbolically evaluated where the tests hold. Only heuristics use the result. */
  public Term evaluate(Term term, List<Term> tests) {
    List<Term> clause =
        Lists.concat(Literals.negate(tests), Lists.concat(focus.hypotheses(), List.of(term)));
    Facts facts = workspace.types().deny(Literals.negate(tests), Facts.NONE);
    Situation situation =
        new Situation(clause, new Subterms(clause), focus.conclusions(), focus.hypotheses(), false);
    return facts == null
        ? term
        : new Rewriter(workspace, situation).rewrite(term, Bindings.NONE, facts, Aim.VALUE);
  }

  private static double weight(Goal goal) {
    return goal.clause().stream().mapToDouble(Term::weight).sum();
  }

  private static void checkForLoop(Goal goal) {
    if (goal.depth() < 2 * LOOP_WINDOW) {
      return;
    }
    Set<Name> used = new HashSet<>();
    int distance = 0;
    for (Goal at = goal.parent(); at != null && distance++ < LOOP_WINDOW; at = at.parent()) {
      used.addAll(requireNonNull(at.step()).used());
      boolean repeats = at.clause().equals(goal.clause()) && at.settled() == goal.settled();
      // A goal that is still getting smaller is long, not looping, however many passes it has had.
      boolean endless =
          distance == LOOP_WINDOW && goal.depth() > DEEPEST && weight(goal) >= weight(at);
      if ((repeats && distance > LOOP_WINDOW / 2) || endless) {
        throw Nesting.loop(used);
      }
    }
  }

  /**
   * One sweep over one clause. Its methods return how the clause follows from the results, which
   * counts only while recording.
   */
  private final class Pass {
    final Situation situation;
    final List<List<Term>> results = new ArrayList<>();
    final Set<Name> used = new LinkedHashSet<>();
    final List<Term> equations = new ArrayList<>();
    private final Rewriter rewriter;
    private final Types types = workspace.types();
    private List<Term> clause = List.of();
    private @Nullable ForwardFacts forward;

    Pass(Situation situation) {
      this.situation = situation;
      this.rewriter = new Rewriter(workspace, situation);
    }

    Refutation run(Goal goal) {
      clause = TrivialEquations.remove(goal.clause());
      Refutation reason = sweep(goal);
      return clause == goal.clause()
          ? reason
          : Refutation.contradicts(Claim.of(clause, reason), Bindings.NONE);
    }

    private Refutation sweep(Goal goal) {
      workspace.budget().spend(clause.size());
      Facts facts = types.deny(clause, Facts.NONE);
      if (facts == null) {
        return Refutation.CLOSE;
      }
      List<Term> settled = TrivialEquations.soleValues(clause, facts, types);
      if (settled != clause) {
        return finish(settled);
      }
      ForwardFacts concluded = new ForwardFacts(clause, facts, workspace);
      Facts all = concluded.all();
      forward = concluded.conclusions().isEmpty() ? null : concluded;
      return forward == null
          ? simplify(goal, clause, facts)
          : concluded.before(
              all == null
                  ? Refutation.CLOSE
                  : simplify(
                      goal, Lists.concat(clause, Literals.negate(concluded.conclusions())), all),
              used);
    }

    /** Works on the clause, given that those literals are F: its own, and perhaps more. */
    private Refutation simplify(Goal goal, List<Term> denied, Facts facts) {
      Tableau tableau = rewriter.arithmetic.tableau(denied, facts);
      Support refutation = tableau.contradiction();
      if (refutation != null) {
        return splitOnConditions(refutation, null, closed -> tableau.refutation());
      }
      Refutation substituted = useEquations(tableau, facts, goal);
      situation.tableau = tableau;
      return substituted != null ? substituted : literals(0, List.of(), Facts.NONE, Support.NONE);
    }

    private @Nullable Refutation useEquations(Tableau tableau, Facts facts, Goal goal) {
      Map<Term, Refutation> proofs = new LinkedHashMap<>();
      List<Term> changed = clause;
      Support support = Support.NONE;
      for (ForcedEquations.Equation forced :
          ForcedEquations.in(tableau, types, facts, e -> isNew(e, goal))) {
        equations.add(EQUAL.of(forced.atom(), forced.sum()));
        proofs.put(EQUAL.of(forced.atom(), forced.sum()), forced.proof());
        support = forced.support().and(support);
        changed = substitute(forced.atom(), forced.sum(), changed);
      }
      if (changed.equals(clause)) {
        equations.clear();
        return null;
      }
      return splitOnConditions(
          support,
          changed,
          rest ->
              Refutation.provided(
                  equations, rest, equation -> requireNonNull(proofs.get(equation))));
    }

    private boolean isNew(ForcedEquations.Equation forced, Goal goal) {
      List<Term> forms =
          List.of(EQUAL.of(forced.atom(), forced.sum()), EQUAL.of(forced.sum(), forced.atom()));
      return !Lists.any(
          goal.history(),
          step ->
              step.detail() instanceof Step.Simplified s
                  && !Collections.disjoint(s.equations(), forms));
    }

    /** Where the clause is F the two terms are equal, so its literals keep their values there. */
    private List<Term> substitute(Term atom, Term sum, List<Term> literals) {
      if (atom instanceof Var variable && !Terms.contains(sum, variable)) {
        return Bindings.of(variable, sum).apply(literals);
      }
      if (sum instanceof Var variable && !Terms.contains(atom, variable)) {
        return Bindings.of(variable, atom).apply(literals);
      }
      return Lists.concat(
          List.of(NOT.of(EQUAL.of(atom, sum))),
          Lists.map(literals, l -> Terms.replace(l, atom, sum)));
    }

    /**
     * The conclusion holds under the side conditions; where one fails, the clause is still to
     * prove.
     */
    private Refutation splitOnConditions(
        Support support, @Nullable List<Term> conclusion, UnaryOperator<Refutation> arithmetic) {
      situation.usedArithmetic = true;
      support.collectNames(used);
      List<Term> conditions =
          Lists.filter(support.assumptions(), c -> Literals.indexOfComplement(clause, c) < 0);
      for (Term condition : Lists.reversed(conditions)) {
        results.add(Lists.concat(List.of(condition), clause));
      }
      List<Term> guarded =
          conclusion == null ? null : Literals.join(Literals.negate(conditions), conclusion);
      Refutation rest =
          guarded != null
              ? finish(guarded)
              : conclusion == null
                  ? Refutation.CLOSE
                  : Refutation.contradicts(
                      Claim.of(
                          Lists.concat(Literals.negate(conditions), conclusion), Refutation.CLOSE),
                      Bindings.NONE);
      return Refutation.provided(
          conditions,
          arithmetic.apply(rest),
          condition -> Refutation.subgoal(Lists.concat(List.of(condition), clause)));
    }

    /**
     * Rewrites the literals from the index on.
     *
     * @param done what the earlier literals became
     * @param ignored the earlier literals that became F
     */
    private Refutation literals(int index, List<Term> done, Facts doneFacts, Support ignored) {
      workspace.budget().spend(1 + (clause.size() - index) / 2);
      Facts facts =
          types.deny(clause.subList(Math.min(index + 1, clause.size()), clause.size()), doneFacts);
      if (facts == null || index == clause.size()) {
        return facts == null ? Refutation.CLOSE : finish(done);
      }
      Term literal = clause.get(index);
      situation.literal = literal;
      Support excluded = ignored.and(Support.literal(index));
      situation.ignored = excluded;
      facts = forward == null ? facts : forward.apartFrom(excluded, facts);
      Term value = rewriter.literal(literal, facts);
      List<Term> conditions = situation.trail.support().assumptions();
      situation.trail.drainInto(used);
      Conversion conversion =
          literal.is(NOT) ? Conversion.at(0, situation.trail.take(0)) : situation.trail.take(0);
      Arithmetic.Bounded bounded =
          conditions.isEmpty() ? rewriter.arithmetic.byBounds(value, facts) : null;
      if (bounded != null) {
        return Laws.rewritten(literal, conversion, close(bounded));
      }
      List<List<Term>> branches = new Clausifier(types, facts, workspace.budget()).clauses(value);
      boolean vanished = branches.size() == 1 && branches.get(0).isEmpty();
      List<List<Term>> segments = segments(literal, branches, conditions, facts);
      List<Refutation> rest = new ArrayList<>(segments.size());
      for (List<Term> segment : segments) {
        List<Term> longer = Lists.concat(done, segment);
        Facts extended = index + 1 == clause.size() ? Facts.NONE : types.deny(segment, doneFacts);
        rest.add(
            extended == null
                ? Refutation.CLOSE
                : literals(index + 1, longer, extended, vanished ? excluded : ignored));
      }
      return situation.trail.recording
          ? Laws.rewritten(literal, conversion, conditions, value.ifCount() == 0, segments, rest)
          : Refutation.CLOSE;
    }

    /** The bounds take the clause's place, each as a goal of its own. */
    private Refutation close(Arithmetic.Bounded bounded) {
      situation.usedArithmetic = true;
      bounded.support().collectNames(used);
      return Refutation.provided(
          bounded.bounds(), bounded.proof(), bound -> finish(List.of(bound)));
    }

    private Refutation finish(List<Term> result) {
      results.add(result);
      if (results.size() > MOST_CASES) {
        throw new Stop(
            StopReason.CASE_EXPLOSION, "a goal splits into more than " + MOST_CASES + " cases");
      }
      return Refutation.subgoal(result);
    }

    /**
     * The rewritten literal under the side conditions, and the old one wherever a condition fails.
     */
    private List<List<Term>> segments(
        Term literal, List<List<Term>> branches, List<Term> conditions, Facts facts) {
      if (conditions.isEmpty() && branches.size() < 2) {
        return branches;
      }
      List<Term> denials = Lists.map(conditions, condition -> types.negate(condition, facts));
      Set<@Nullable List<Term>> segments = new LinkedHashSet<>();
      branches.forEach(branch -> segments.add(Literals.join(denials, branch)));
      Term old = types.settle(literal, facts);
      conditions.forEach(
          c -> segments.add(Literals.join(List.of(c), old == F ? List.of() : List.of(old))));
      segments.remove(null);
      return Lists.reversed(segments);
    }
  }
}
