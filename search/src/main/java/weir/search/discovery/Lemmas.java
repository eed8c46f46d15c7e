package weir.search.discovery;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.theory.AnalysisMethod;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;
import weir.search.conjecture.Conjecture;
import weir.shells.NewNames;
import weir.waterfall.Waterfall;
import weir.waterfall.proof.Budget;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.Oracle;
import weir.waterfall.proof.Proof;
import weir.waterfall.proof.Stop;
import weir.waterfall.proof.Strategy;
import weir.waterfall.proof.Workspace;
import weir.waterfall.rules.RuleMaker;
import weir.waterfall.rules.UnsuitableRule;
import weir.waterfall.simplify.Focus;
import weir.waterfall.simplify.Simplifier;

/**
 * The lemmas that one search has proved, the theory with them in it, and the conjectures that have
 * defeated it.
 */
final class Lemmas {
  /** The most that was allowed in trying a conjecture. */
  private record Attempt(Level level, int depth) {}

  private final Budget budget;
  private Hints hints;
  private int version;
  private final Map<Term, Lemma> proved = new LinkedHashMap<>();
  private final Map<Term, Attempt> failed = new HashMap<>();
  private final Set<Name> typeRules = new LinkedHashSet<>();

  /** The axioms and lemmas that are not rules, and so are of use only as instances. */
  private final List<Name> facts;

  private Workspace workspace;

  /** The helpers that are not to be unfolded for now. */
  private Set<Fn> closed;

  Lemmas(Theory theory, Hints hints, Set<Fn> closed, Budget budget) {
    this.budget = budget;
    this.hints = hints;
    this.closed = closed;
    this.workspace = new Workspace(theory, narrowed(theory), budget);
    this.facts =
        Lists.filter(
            theory.names(),
            name ->
                name.origin() == Name.Origin.ADD_AXIOM
                    && workspace.scope().isEnabled(name)
                    && theory.rulesOf(name).isEmpty());
  }

  Workspace workspace() {
    return workspace;
  }

  Budget budget() {
    return budget;
  }

  /** It changes whenever the theory does. */
  int version() {
    return version;
  }

  List<Name> facts() {
    return facts;
  }

  /** Lets instances of a theorem of the theory be used. */
  void admit(Name fact) {
    facts.addAll(facts.contains(fact) ? List.of() : List.of(fact));
  }

  @Nullable Lemma find(Term formula) {
    return proved.get(formula);
  }

  /**
   * Whether the formula has yet to be tried with that much effort. If so, it now counts as tried.
   */
  boolean claim(Term formula, Level level, int depth) {
    Attempt last = failed.get(formula);
    boolean untried = last == null || !last.level().equals(level) || last.depth() < depth;
    if (untried) {
      failed.put(formula, new Attempt(level, depth));
    }
    return untried;
  }

  /** The type rules that any step so far may have read. */
  Set<Name> typeRules() {
    typeRules.addAll(workspace.scope().typeRulesUsed());
    return typeRules;
  }

  /** Adds a proved formula, as a rewrite rule if that is wanted and it makes one. */
  Lemma add(Conjecture conjecture, Proof proof) {
    Term formula = conjecture.formula();
    Theory before = workspace.theory();
    Theory begun =
        before.begin(
            new NewNames(before).fresh("FOUND-" + (proved.size() + 1), "-"),
            Name.Origin.PROVE_LEMMA,
            "PROVE-LEMMA",
            "");
    Name name = begun.lastEvent().name();
    Theory after = begun.withFormula(name, formula);
    RuleMaker maker = new RuleMaker(after, name, budget);
    try {
      after = conjecture.rule() ? maker.rewrite(formula) : after;
    } catch (UnsuitableRule unsuitable) {
      // It can still be used by instance.
    }
    typeRules().addAll(maker.used());
    Lemma lemma =
        new Lemma(formula, proof, before, after, Set.copyOf(typeRules), conjecture.induction());
    proved.put(formula, lemma);
    facts.addAll(lemma.isRule() ? List.of() : List.of(name));
    moveTo(after);
    return lemma;
  }

  /** Adds the formula as a rule if it is proved in that many steps with no induction. */
  boolean addByCases(Term formula, long steps) {
    if (!proved.containsKey(formula) && claim(formula, Level.ALL.get(0), 0)) {
      Workspace plain = workspace.with(workspace.hints().with(Hints.Flag.DO_NOT_INDUCT));
      Strategy strategy = Strategy.classic(Oracle.UNTESTED, AnalysisMethod.STEVENS, 0);
      List<Proof> made = new ArrayList<>();
      budget.attempt(steps, () -> made.add(Waterfall.prove(formula, plain, strategy)));
      Lists.filter(made, Proof::proved)
          .forEach(proof -> add(new Conjecture(formula, true, null), proof));
    }
    return proved.containsKey(formula);
  }

  private void moveTo(Theory theory) {
    refresh(theory);
    version++;
  }

  private void refresh(Theory theory) {
    typeRules();
    workspace = new Workspace(theory, narrowed(theory), budget);
  }

  private Hints narrowed(Theory theory) {
    Hints narrowed = hints;
    for (Fn helper : closed) {
      narrowed = narrowed.without(theory.info(helper).name());
    }
    return narrowed;
  }

  /** From now on the name is disabled. */
  void disable(Name name) {
    hints = hints.without(name);
    moveTo(workspace.theory());
  }

  Set<Fn> closed() {
    return closed;
  }

  boolean hasClosedCall(Term term) {
    return Terms.anyApp(term, app -> closed.contains(app.fn()));
  }

  /** Does the work with the helpers open. */
  <R> R opening(Supplier<R> work) {
    Set<Fn> helpers = closed;
    closed = Set.of();
    refresh(workspace.theory());
    try {
      return work.get();
    } finally {
      closed = helpers;
      refresh(workspace.theory());
    }
  }

  /** As {@link Flow#run}. A lemma that makes rewriting loop is no longer used as a rule. */
  @Nullable List<Goal> flow(Goal goal, Focus focus, boolean eliminate) {
    try {
      return Flow.run(goal, focus, eliminate, workspace);
    } catch (Stop stop) {
      Lists.reversed(proved.values()).stream()
          .map(Lemma::name)
          .filter(stop.rules()::contains)
          .findFirst()
          .ifPresent(
              looping -> {
                hints = hints.without(looping);
                moveTo(workspace.theory());
              });
      throw stop;
    }
  }

  /** Simplifies a goal that has an instance of the fact, which its own rule would rewrite away. */
  @Nullable List<Goal> flowWithout(Name fact, Goal goal) {
    Workspace narrow = workspace.with(workspace.hints().without(fact));
    List<Goal> left = Flow.run(goal, Focus.NONE, false, narrow);
    typeRules().addAll(narrow.scope().typeRulesUsed());
    return left;
  }

  boolean simplifies(Goal goal) {
    return new Simplifier(workspace, Focus.NONE).apply(goal) != null;
  }

  /** The lemmas on which the proof rests, in the order in which they were proved. */
  List<Lemma> neededBy(Proof proof) {
    Set<Name> used = new HashSet<>(proof.used());
    List<Lemma> needed = new ArrayList<>();
    for (Lemma lemma : Lists.reversed(proved.values())) {
      if (used.contains(lemma.name())) {
        needed.add(lemma);
        used.addAll(lemma.used());
      }
    }
    return Lists.reversed(needed);
  }
}
