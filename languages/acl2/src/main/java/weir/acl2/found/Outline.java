package weir.acl2.found;

import static java.util.Objects.requireNonNull;
import static weir.acl2.found.Meanings.meant;
import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Matcher;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;
import weir.search.conjecture.Conjectures;
import weir.waterfall.Waterfall;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.Proof;
import weir.waterfall.proof.Round;
import weir.waterfall.proof.Schema;
import weir.waterfall.proof.Step;
import weir.waterfall.proof.Workspace;
import weir.waterfall.simplify.Focus;
import weir.waterfall.simplify.Simplifier;

/**
 * A formula with what a prover must be told to repeat its proof: at most one induction, which comes
 * first, and what the cases then need. A goal deeper in the proof that had an induction of its own
 * is a further claim, of which this one uses an instance. All terms are in the formula's variables.
 */
final class Outline {
  /** An instance of a named fact, or of a further claim. */
  record Use(Term formula, @Nullable Name fact, @Nullable Outline part, Bindings values) {}

  final Term formula;
  final List<Use> uses = new ArrayList<>();

  /** The calls that were opened after the simplifier had stopped. */
  final Set<Term> expansions = new LinkedHashSet<>();

  final Set<Term> cases = new LinkedHashSet<>();

  /** The rules and definitions that its steps applied. */
  final Set<Name> applied = new LinkedHashSet<>();

  /** Those, and the rules about types that the whole proof read. */
  final Set<Name> rules = new LinkedHashSet<>();

  @Nullable Schema induction;

  /** Whether some step may have put a product's factors in order. */
  boolean multiplies;

  private final Proof proof;
  private final Theory theory;

  /** Has the lemmas of the proof too. */
  private final Workspace workspace;

  private Outline(Term formula, Proof proof, Theory theory, Workspace workspace) {
    this.workspace = workspace;
    this.formula = formula;
    this.proof = proof;
    this.theory = theory;
    // A rule about types is read at no step in particular.
    rules.addAll(proof.used());
    for (Round round : proof.rounds()) {
      round.goals().forEach(root -> root.forEach(goal -> rules.removeAll(named(goal))));
    }
    proof.rounds().get(0).opening().uses().forEach(use -> rules.remove(use.name()));
  }

  private static Set<Name> named(Goal goal) {
    Step step = goal.step();
    return step == null ? Set.of() : step.used();
  }

  /** The outline of a whole proof, in a theory that has its functions. */
  static Outline of(Proof proof, Theory theory, Workspace workspace) {
    Outline whole = new Outline(proof.conjecture(), proof, theory, workspace);
    Round input = proof.rounds().get(0);
    Round.Opening opening = input.opening();
    boolean[] reverted = {false};
    input
        .goals()
        .forEach(root -> root.forEach(goal -> reverted[0] |= is(goal, Step.Reverted.class)));
    if (reverted[0] && proof.rounds().size() > 1) {
      whole.follow(proof.rounds().get(1));
      return whole;
    }
    whole.induction = input.schema();
    whole.add(opening.uses(), Bindings.NONE);
    opening.step().used().stream()
        .filter(name -> !Lists.any(opening.uses(), use -> use.name() == name))
        .forEach(whole.applied::add);
    whole.rules.addAll(whole.applied);
    boolean first = input.schema() == null && input.goals().size() == 1;
    input.goals().forEach(goal -> whole.walk(goal, Bindings.NONE, first));
    return whole;
  }

  private static boolean is(Goal goal, Class<? extends Step.Detail> kind) {
    Step step = goal.step();
    return step != null && kind.isInstance(step.detail());
  }

  /** The claims that this one rests on, each after those that it needs, and then itself. */
  List<Outline> withParts() {
    List<Outline> all = new ArrayList<>();
    uses.forEach(use -> all.addAll(use.part == null ? List.of() : use.part.withParts()));
    all.add(this);
    return all;
  }

  private void follow(Round round) {
    induction = round.schema();
    round.goals().forEach(goal -> walk(goal, Bindings.NONE, false));
  }

  /**
   * Notes the steps from the goal down.
   *
   * @param meanings what the goal's new variables stand for
   * @param whole whether the goal is still all that there is to prove
   */
  private void walk(Goal goal, Bindings meanings, boolean whole) {
    Step step = goal.step();
    if (step == null) {
      return;
    }
    Step.Detail detail = step.detail();
    boolean inducts = detail instanceof Step.Inducted || detail instanceof Step.Pooled;
    if (detail instanceof Step.Proved inner) {
      use(of(inner.proof(), theory, workspace), meanings);
    } else if (detail instanceof Step.Pooled pooled && round(pooled).subsumer() != null) {
      borrow(goal, round(pooled), meanings);
    } else if (inducts && !(whole && uses.isEmpty() && hasEveryVariable(goal))) {
      cut(goal, meanings);
    } else if (detail instanceof Step.Pooled pooled) {
      follow(round(pooled));
    } else {
      note(goal, step, meanings);

      boolean still =
          whole
              && goal.children().size() == 1
              && (detail instanceof Step.Simplified || detail instanceof Step.Settled);
      for (Goal child : goal.children()) {
        Bindings inner = Meanings.below(goal, child, meanings);
        if (detail instanceof Step.Substituted && needsLemmaNext(child)) {
          cut(child, inner);
        } else {
          walk(child, inner, still);
        }
      }
    }
  }

  /**
   * Whether a rule applies only once an equation has been used one way round. ACL2 may use it the
   * other way, but sees an instance of the result whichever way it takes.
   */
  private boolean needsLemmaNext(Goal goal) {
    return is(goal, Step.Simplified.class)
        && Lists.any(named(goal), name -> name.event() >= theory.history().size());
  }

  private boolean hasEveryVariable(Goal goal) {
    return Terms.variables(goal.clause()).containsAll(Terms.variables(formula));
  }

  /** Makes a claim of the goal. */
  private void cut(Goal goal, Bindings meanings) {
    Outline part = new Outline(Literals.formula(goal.clause()), proof, theory, workspace);
    part.walk(goal, Bindings.NONE, true);
    // The waterfall may induct to no purpose, until a hypothesis that it never needed is gone.
    for (Outline inner : Lists.filter(part.withParts(), each -> each != part)) {
      Bindings match = embedding(Conjectures.clause(inner.formula), goal.clause(), Bindings.NONE);
      if (match != null) {
        uses.add(new Use(inner.formula, null, inner, restricted(inner.formula, match, meanings)));
        return;
      }
    }
    use(part, meanings);
  }

  private Round round(Step.Pooled pooled) {
    return Lists.filter(proof.rounds(), round -> round.label().equals(pooled.label())).get(0);
  }

  /** Uses the round of which the goal's own is an instance. */
  private void borrow(Goal goal, Round own, Bindings meanings) {
    Round general = own;
    while (general.subsumer() != null) {
      general = requireNonNull(general.subsumer());
    }
    for (List<Term> clause : general.clauses()) {
      Bindings match = embedding(clause, goal.clause(), Bindings.NONE);
      if (match != null) {
        Outline part =
            new Outline(
                Terms.nest(AND, Lists.map(general.clauses(), Literals::formula), T),
                proof,
                theory,
                workspace);
        part.follow(general);
        uses.add(new Use(part.formula, null, part, restricted(part.formula, match, meanings)));
        return;
      }
    }
  }

  /** The values for which each of the literals is in the clause; null if there are none. */
  private static @Nullable Bindings embedding(
      List<Term> literals, List<Term> clause, Bindings given) {
    if (literals.isEmpty()) {
      return given;
    }
    for (Term target : clause) {
      Bindings more = Matcher.match(literals.get(0), target, given);
      Bindings all =
          more == null ? null : embedding(literals.subList(1, literals.size()), clause, more);
      if (all != null) {
        return all;
      }
    }
    return null;
  }

  private void use(Outline part, Bindings meanings) {
    uses.add(new Use(part.formula, null, part, restricted(part.formula, Bindings.NONE, meanings)));
  }

  private void note(Goal goal, Step step, Bindings meanings) {
    if (step.detail() instanceof Step.Instantiated added) {
      add(added.instances(), meanings);
      return;
    }
    rules.addAll(step.used());
    applied.addAll(step.used());
    if (step.detail() instanceof Step.Inducted inducted) {
      induction = inducted.schema();
    } else if (step.detail() instanceof Step.Cases split) {
      cases.add(meant(split.test(), meanings));
    } else if (step.detail() instanceof Step.Simplified simplified) {
      multiplies |=
          simplified.arithmetic()
              || Terms.anyApp(
                  Literals.formula(goal.clause()),
                  app -> app.is(Lisp.TIMES) && app.arg(1).is(Lisp.TIMES));
      forced(goal, step).forEach(call -> expansions.add(meant(call, meanings)));
    }
  }

  /** The calls that the step opened, if the simplifier would do nothing of its own accord. */
  private List<App> forced(Goal goal, Step step) {
    List<App> opened = Terms.apps(Literals.formula(goal.clause()), each -> isOpened(each, step));
    List<App> forced = new ArrayList<>();
    // The classic waterfall, which has rounds, forces none but those of its inductions.
    if (!opened.isEmpty() && proof.rounds().size() == 1) {
      Waterfall.guarded(
          () -> {
            Step plain = new Simplifier(workspace, Focus.NONE).apply(new Goal(goal.clause()));
            forced.addAll(plain == null ? opened : List.of());
          });
    }
    return forced;
  }

  private boolean isOpened(App call, Step step) {
    return call.fn().id() < theory.functionCount()
        && theory.info(call.fn()).recursion() != null
        && step.used().contains(theory.info(call.fn()).name())
        && !Lists.any(step.subgoals(), clause -> Terms.anyContains(clause, call))
        && !Lists.any(
            List.of(call.args()), arg -> arg instanceof App inner && isOpened(inner, step));
  }

  private void add(List<Hints.Instance> instances, Bindings meanings) {
    for (Hints.Instance each : instances) {
      Term instance = each.formula();
      Bindings values = Bindings.NONE;
      Set<Var> bound = new LinkedHashSet<>(each.bindings().toMap().keySet());
      // A variable of the fact that has no value is the goal's variable of that name.
      bound.addAll(Terms.variables(instance));
      for (Var variable : bound) {
        values = values.with(variable, meant(each.bindings().apply(variable), meanings));
      }
      Term meant = meant(instance, meanings);
      if (!Lists.any(uses, old -> old.formula.equals(meant))) {
        uses.add(new Use(meant, each.name(), null, values));
      }
    }
  }

  private static Bindings restricted(Term formula, Bindings values, Bindings meanings) {
    List<Var> variables = List.copyOf(Terms.variables(formula));
    return Bindings.of(
        variables, Lists.map(variables, each -> meant(values.apply(each), meanings)));
  }
}
