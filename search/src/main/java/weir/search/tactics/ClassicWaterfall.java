package weir.search.tactics;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Lists;
import weir.logic.theory.AnalysisMethod;
import weir.logic.theory.Conventions;
import weir.logic.theory.Name;
import weir.search.algebra.Algebra;
import weir.search.graph.Attempt;
import weir.search.graph.Context;
import weir.search.graph.Problem;
import weir.search.graph.Settlement;
import weir.search.graph.Tactic;
import weir.testing.Plausibility;
import weir.waterfall.Waterfall;
import weir.waterfall.limits.Budget;
import weir.waterfall.limits.StopReason;
import weir.waterfall.proof.Checkpoints;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.Proof;
import weir.waterfall.proof.Round;
import weir.waterfall.proof.RuleWatcher;
import weir.waterfall.proof.Stage;
import weir.waterfall.proof.Step;
import weir.waterfall.proof.Strategy;
import weir.waterfall.proof.Workspace;
import weir.waterfall.simplify.Focus;
import weir.waterfall.simplify.Simplifier;

/** The attempts of the classic waterfall on one conjecture, as two tactics that share them. */
public final class ClassicWaterfall {
  /** The most inductions that are ever nested. */
  public static final int DEEPEST = 14;

  /** The limit on any one attempt: a few minutes' work. */
  private static final long ALL_STEPS = 400_000_000;

  /** The eager attempt gets these steps, and as many again as the first took. */
  private static final long EAGER_STEPS = 40_000;

  /** Few proofs nest more inductions than this, so the search gets a turn before they do. */
  private static final int SHALLOW = 3;

  /** A translation's own lemmas about types and integers come to fewer than this. */
  private static final int PREPARED = 6;

  /**
   * One attempt.
   *
   * @param tuned whether to choose inductions as Boyer and Moore do, and not by the user's analysis
   * @param deepest the most inductions to nest
   * @param share counted from the first induction: any proof must simplify before that
   */
  private record Pass(long cost, boolean tuned, int deepest, long share) {}

  /** In Nqthm's library, 99 proofs in 100 end within 150,000 steps. */
  private static final List<Pass> FIRST =
      List.of(new Pass(0, false, SHALLOW, 100_000), new Pass(0, true, SHALLOW, 500_000));

  /** For rules that were written for Boyer and Moore's choices, and for a few nested inductions. */
  private static final List<Pass> CLASSIC_FIRST =
      List.of(new Pass(0, true, SHALLOW + 1, 1_000_000), new Pass(0, false, SHALLOW, 100_000));

  private static final List<Pass> BRIEF = List.of(new Pass(0, false, SHALLOW, 50_000));

  /** Most of the others are one long induction, for which the author has proved the lemmas. */
  private static final Pass WITH_USERS_LEMMAS = new Pass(100_000, true, 1, 6_000_000);

  private static final List<Pass> LATER =
      List.of(
          new Pass(0, true, DEEPEST, 60_000),
          WITH_USERS_LEMMAS,
          new Pass(4_000_000, true, 1, 6_000_000),
          new Pass(6_000_000, true, DEEPEST, 1_000_000),
          new Pass(6_000_000, false, DEEPEST, 1_000_000),
          new Pass(ALL_STEPS, true, DEEPEST, ALL_STEPS));

  private record Made(Strategy strategy, Proof proof) {}

  private final @Nullable RuleWatcher watcher;
  private final List<Made> made = new ArrayList<>();

  /** Attempts whose rules the watcher hears of, if there is one. */
  public ClassicWaterfall(@Nullable RuleWatcher watcher) {
    this.watcher = watcher;
  }

  /**
   * The attempts that come before anything else.
   *
   * @param brief whether the waterfall has failed on the goal once already, with fewer rules
   * @param starting sees the budget of each as it starts
   */
  public Tactic first(Conventions conventions, boolean brief, Consumer<Budget> starting) {
    List<Pass> usual = conventions.expectsClassicInduction() ? CLASSIC_FIRST : FIRST;
    return tactic("the waterfall", brief ? BRIEF : usual, starting);
  }

  /** Deeper and longer ones. */
  public Tactic later() {
    return tactic("long inductions", LATER, budget -> {});
  }

  /** One in which calls open eagerly, if that would move a goal at which the first was stuck. */
  public Tactic eager() {
    return Tactic.of(
        "eager opening",
        List.of(new Attempt(0, EAGER_STEPS + made.get(0).proof.steps(), this::eagerly)));
  }

  private @Nullable Settlement eagerly(Context context) {
    Problem problem = context.problem();
    Workspace workspace = context.workspace().with(problem.hints().with(Hints.Flag.OPEN_EAGERLY));
    List<Goal> stuck =
        made.get(0).proof.rounds().stream()
            .limit(2)
            .flatMap(round -> Checkpoints.of(round).stream())
            .filter(
                goal ->
                    goal.step() != null
                        || made.get(0).proof.stoppedBy(StopReason.INDUCTION_FORBIDDEN))
            .toList();
    Simplifier simplifier = new Simplifier(workspace, Focus.NONE);
    if (problem.hints().has(Hints.Flag.OPEN_EAGERLY)
        || !problem.hints().script().isEmpty()
        || Lists.all(stuck, goal -> simplifier.apply(new Goal(goal.clause())) == null)) {
      return null;
    }
    Strategy strategy =
        new Strategy(Plausibility::new, problem.method(), 0, SHALLOW, FIRST.get(0).share, null)
            .deciding(ClassicWaterfall::deciders);
    Proof proof = Waterfall.prove(problem.goal(), workspace, strategy);
    context.show(proof);
    return Settlement.by(proof);
  }

  /** The strategy for the steps of the goal editor. */
  public static Strategy forEditor(AnalysisMethod method) {
    return Strategy.classic(Plausibility::new, method, DEEPEST)
        .deciding(ClassicWaterfall::deciders);
  }

  /** Algebra is the search's, unless a hint asks for products to be multiplied out. */
  private static List<Stage> deciders(Workspace workspace) {
    return workspace.hints().has(Hints.Flag.MULTIPLY_OUT) ? Algebra.asStages(workspace) : List.of();
  }

  private Tactic tactic(String name, List<Pass> passes, Consumer<Budget> starting) {
    return Tactic.of(
        name,
        Lists.map(
            passes,
            pass ->
                new Attempt(
                    pass.cost,
                    ALL_STEPS,
                    context -> {
                      starting.accept(context.budget());
                      return attempt(pass, context);
                    })));
  }

  private @Nullable Settlement attempt(Pass pass, Context context) {
    AnalysisMethod method = pass.tuned ? AnalysisMethod.BOYER_MOORE : context.problem().method();
    Strategy strategy =
        new Strategy(Plausibility::new, method, 0, pass.deepest, pass.share, null)
            .deciding(ClassicWaterfall::deciders);
    if ((pass == WITH_USERS_LEMMAS && !isPrepared())
        || Lists.any(made, earlier -> foretells(earlier, strategy))) {
      return null;
    }
    Workspace workspace = context.workspace();
    workspace.watch(watcher);
    Proof proof = Waterfall.prove(context.problem().goal(), workspace, strategy);
    made.add(new Made(strategy, proof));
    context.show(proof);
    return Settlement.by(proof);
  }

  /** Whether the latest attempt used so many of the user's lemmas that they were meant for it. */
  private boolean isPrepared() {
    Set<Name> used = made.get(made.size() - 1).proof.used();
    return Lists.filter(used, name -> name.origin() == Name.Origin.PROVE_LEMMA).size() >= PREPARED;
  }

  /** The nesting to which the attempt was committed when it ended. */
  private static int inductionsNeeded(Proof proof) {
    int[] deepest = {0};
    for (Round round : proof.rounds()) {
      Consumer<Goal> note =
          each -> {
            Step step = each.step();
            boolean pooled = step != null && step.detail() instanceof Step.Pooled;
            deepest[0] = Math.max(deepest[0], round.depth() + (pooled ? 1 : 0));
          };
      round.goals().forEach(root -> root.forEach(note));
    }
    return deepest[0];
  }

  /** Attempts differ only from their first induction on, and in the limits that end them. */
  private static boolean foretells(Made earlier, Strategy next) {
    Proof proof = earlier.proof;
    Strategy old = earlier.strategy;
    if (proof.rounds().size() == 1 || old.method() != next.method()) {
      return proof.rounds().size() == 1;
    }
    if (inductionsNeeded(proof) > next.deepest()) {
      return true;
    }
    return !(proof.stoppedBy(StopReason.DEPTH) && next.deepest() > old.deepest())
        && !(proof.stoppedBy(StopReason.STEPS) && next.inductionSteps() > old.inductionSteps());
  }
}
