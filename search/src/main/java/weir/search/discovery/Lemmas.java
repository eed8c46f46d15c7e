package weir.search.discovery;

import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Core;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Matcher;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;
import weir.search.conjecture.Conjecture;
import weir.search.conjecture.Conjectures;
import weir.search.graph.Context;
import weir.search.graph.Lemma;
import weir.search.graph.LemmaSet;
import weir.waterfall.limits.Budget;
import weir.waterfall.limits.Stop;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.Proof;
import weir.waterfall.proof.Workspace;
import weir.waterfall.simplify.Focus;
import weir.waterfall.simplify.Simplifier;

/** A set of lemmas as one attempt works with it: simplifying by its rules, and adding to it. */
final class Lemmas {
  private final LemmaSet set;
  private final Context context;
  private final Set<Name> typeRules = new LinkedHashSet<>();

  /** The theory's own axioms and theorems that are to be used by instance. */
  private final List<Name> given;

  private Hints hints;
  private int version;
  private Workspace workspace;
  private @Nullable Workspace reluctant;

  /** The helpers that are not to be unfolded for now. */
  private Set<Fn> closed;

  Lemmas(LemmaSet set, Hints hints, Set<Fn> closed, Context context) {
    this.set = set;
    this.context = context;
    Set<Fn> disabled = Helpers.disabled(context.problem());
    BitSet off = (BitSet) hints.disabled().clone();
    disabled.forEach(fn -> off.clear(set.theory().info(fn).name().id()));
    this.hints = hints.withDisabled(off);
    this.closed = new LinkedHashSet<>(closed);
    this.closed.addAll(disabled);
    this.workspace = new Workspace(set.theory(), narrowed(), context.budget());
    Theory theory = context.problem().theory();
    this.given =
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
    return context.budget();
  }

  /** It changes whenever the theory does. */
  int version() {
    return version;
  }

  /** The axioms and lemmas that are not rules, and so are of use only as instances. */
  List<Name> facts() {
    return Lists.concat(
        given, Lists.map(Lists.filter(set.all(), lemma -> !lemma.isRule()), Lemma::name));
  }

  /** Lets instances of a theorem of the theory be used. */
  void admit(Name fact) {
    given.addAll(given.contains(fact) ? List.of() : List.of(fact));
  }

  List<Lemma> all() {
    return set.all();
  }

  @Nullable Lemma find(Term formula) {
    return set.find(formula);
  }

  /** Whether one of the rules has the clause's conclusion, under fewer hypotheses. */
  boolean cover(List<Term> clause) {
    return Lists.any(
        set.all(),
        lemma -> {
          List<Term> known = Conjectures.clause(lemma.formula());
          return lemma.isRule()
              && known.get(known.size() - 1).equals(clause.get(clause.size() - 1))
              && clause.containsAll(known);
        });
  }

  /** Whether the clause turns round a lemma's equation, or an instance of it. */
  boolean areUndoneBy(List<Term> clause) {
    Term last = clause.get(clause.size() - 1);
    if (!last.is(Core.EQUAL)) {
      return false;
    }
    List<Term> hypotheses = Lists.without(clause, clause.size() - 1);
    Term turned = Core.EQUAL.of(last.arg(1), last.arg(0));
    return find(Literals.implication(Literals.negate(hypotheses), turned)) != null
        || Lists.any(set.all(), lemma -> lemma.isRule() && rewrites(lemma, turned));
  }

  /**
   * Whether the lemma makes the right side of the left, wherever its variables are of their types.
   */
  private static boolean rewrites(Lemma lemma, Term equation) {
    List<Term> known = Conjectures.clause(lemma.formula());
    Term conclusion = known.get(known.size() - 1);
    Bindings match =
        conclusion.is(Core.EQUAL)
            ? Matcher.match(conclusion.arg(0), equation.arg(0), Bindings.NONE)
            : null;
    return match != null
        && match.apply(conclusion.arg(1)).equals(equation.arg(1))
        && Lists.all(
            Lists.without(known, known.size() - 1),
            test -> Literals.atom(test) instanceof App app && app.fn().op() == Op.RECOGNIZER);
  }

  /** Takes a lemma that is not in the set from the store; null if no attempt has proved it. */
  @Nullable Lemma fetch(Term formula) {
    Lemma stored = context.stored(formula);
    return stored == null ? null : changed(set.adopt(stored, context.clock()));
  }

  /** Whether the formula has yet to be tried so hard. If so, it now counts as tried. */
  boolean claim(Term formula, Level level, int depth) {
    return set.claim(formula, level.inductionSteps(), depth);
  }

  /** The type rules that any step so far may have read. */
  Set<Name> typeRules() {
    typeRules.addAll(workspace.scope().typeRulesUsed());
    return typeRules;
  }

  /** Adds a proved formula, as a rewrite rule if that is wanted and it makes one. */
  Lemma add(Conjecture conjecture, Proof proof) {
    return changed(set.add(conjecture, proof, context));
  }

  private <R> R changed(R change) {
    refresh();
    version++;
    return change;
  }

  private void refresh() {
    reluctant = null;
    typeRules();
    workspace = new Workspace(set.theory(), narrowed(), budget());
  }

  private Hints narrowed() {
    BitSet off = (BitSet) hints.disabled().clone();
    closed.forEach(helper -> off.set(set.theory().info(helper).name().id()));
    set.looping().forEach(lemma -> off.set(lemma.name().id()));
    // Once a function has been turned into a quotient, algebra needs that whole.
    if (Lists.any(
        set.all(), lemma -> lemma.isRule() && Terms.calls(lemma.formula(), Core.QUOTIENT))) {
      List.of(Core.QUOTIENT, Core.REMAINDER)
          .forEach(fn -> off.set(set.theory().info(fn).name().id()));
    }
    return hints.withDisabled(off);
  }

  /** From now on the name is disabled. */
  void disable(Name name) {
    hints = hints.without(name);
    changed(name);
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
    refresh();
    try {
      return work.get();
    } finally {
      closed = helpers;
      refresh();
    }
  }

  /** As {@link Flow#run}. A lemma that makes rewriting loop is no longer used as a rule. */
  @Nullable List<Goal> flow(Goal goal, Focus focus, boolean eliminate) {
    try {
      return Flow.run(goal, focus, eliminate, workspace);
    } catch (Stop stop) {
      List<Lemma> blamed = set.among(new HashSet<>(stop.rules()));
      if (!blamed.isEmpty()) {
        set.markLooping(blamed.get(blamed.size() - 1));
        changed(stop);
      }
      throw stop;
    }
  }

  /** As {@link Flow#run}, but a helper is opened only if the focus or the facts call for it. */
  @Nullable List<Goal> flowReluctantly(Goal goal, Focus focus, boolean eliminate) {
    if (reluctant == null) {
      // Linear arithmetic needs neither definition, and each would split on which numbers are 0.
      Hints sparing = workspace.hints().with(Hints.Flag.OPEN_WHEN_DECIDED);
      for (Fn fn : List.of(Core.LESSP, Core.PLUS)) {
        sparing = sparing.without(set.theory().info(fn).name());
      }
      reluctant = workspace.with(sparing);
    }
    List<Goal> left = Flow.run(goal, focus, eliminate, reluctant);
    typeRules.addAll(reluctant.scope().typeRulesUsed());
    return left;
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

  List<Lemma> citedBy(Proof proof) {
    return set.among(proof.used());
  }
}
