package weir.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.theory.Conventions;
import weir.logic.theory.Dialect;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;
import weir.search.discovery.FiniteCases;
import weir.search.graph.Problem;
import weir.search.graph.Scheduler;
import weir.search.graph.Settlement;
import weir.search.graph.Slot;
import weir.search.graph.Tactic;
import weir.search.tactics.Circuit;
import weir.search.tactics.ClassicWaterfall;
import weir.search.tactics.Counterexamples;
import weir.search.tactics.WithoutTypes;
import weir.testing.Plausibility;
import weir.waterfall.Waterfall;
import weir.waterfall.limits.Budget;
import weir.waterfall.limits.Clock;
import weir.waterfall.limits.StopReason;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.Oracle;
import weir.waterfall.proof.Proof;

/**
 * Settles one conjecture, for every front end: by the classic waterfall if it can, and otherwise by
 * the {@link Tactics}. But for the clock, the verdict depends on the arguments alone.
 */
public final class Search {
  /** The steps after which an attempt pauses for a few tests; 99 proofs in 100 end sooner. */
  private static final long GLANCE_AFTER = 150_000;

  /** The calls in those tests. Most attempts that get so far succeed, so they are a tenth. */
  private static final long GLANCE = Counterexamples.QUICK / 10;

  /** The steps after which it pauses again for all the quick tests. */
  private static final long TESTING_AFTER = 1_500_000;

  /** The steps of several attempts after which the front end has its interlude, at the latest. */
  private static final long INTERLUDE_AFTER = 2 * GLANCE_AFTER;

  /** What the cases of a bounded variable get in that pause. */
  private static final long FEW_CASES = 30_000;

  /** Rules that loop in every attempt so far do so in the search too, which is then kept brief. */
  private static final long STEPS_AFTER_LOOP = 60_000;

  private final Problem problem;
  private final Effort effort;
  private final Clock clock;
  private final Scheduler scheduler;
  private final ClassicWaterfall waterfall;
  private final Counterexamples tests;
  private final List<Slot> decisions;
  private boolean paused;

  /** Whether this search is within another, where the waterfall has had its long attempts. */
  private final boolean brief;

  private boolean yielded;

  private Search(Theory theory, Term goal, Hints hints, Effort effort, boolean brief, Clock clock) {
    this.brief = brief;
    Effort.Setting setting = effort.setting();
    Dialect dialect = theory.notation().dialect();
    this.problem =
        new Problem(
            theory,
            goal,
            hints,
            effort.methodIn(theory),
            setting.avoided().or(name -> dialect != null && dialect.isOutOfScope(name)),
            effort.off());
    this.effort = effort;
    this.clock = clock;
    this.scheduler = new Scheduler(problem, effort.steps(), clock, setting.helpers());
    this.waterfall = new ClassicWaterfall(setting.watcher());
    this.tests = new Counterexamples(problem, clock);
    this.decisions =
        searches()
            ? List.of(
                Slot.after(1, new Circuit(effort.testing())),
                Slot.after(1, new FiniteCases(FEW_CASES)))
            : List.of();
  }

  /** Proves, disproves or gives up on the goal. */
  public static Verdict settle(Theory theory, Term goal, Hints hints, Effort effort, Clock clock) {
    Search search = new Search(theory, goal, hints, effort, false, clock);
    search.run();
    return search.verdict();
  }

  /** The short search for a definition's obligation; null if it finds no proof. */
  static @Nullable Verdict proveObligation(Theory theory, Term goal, Effort effort, Clock clock) {
    Search search = new Search(theory, goal, Hints.none(theory), effort, false, clock);
    search.scheduler.run(Tactics.forObligation());
    clock.check();
    return search.scheduler.settlement() == null ? null : search.verdict();
  }

  private boolean searches() {
    return effort.search() && problem.hints().script().isEmpty();
  }

  private void run() {
    scheduler.after(INTERLUDE_AFTER, this::interlude);
    scheduler.run(
        List.of(
            Slot.after(
                0, waterfall.first(Conventions.of(problem.theory()), brief, this::pausing))));
    List<Proof> failed = scheduler.shown();
    if (scheduler.isOver() || Lists.any(failed, Search::isHopeless)) {
      return;
    }
    List<Slot> slots = testing(tests.all(failed.get(0)));
    slots.addAll(decisions);
    slots.addAll(brief ? List.of() : List.of(Slot.after(2, waterfall.later())));
    slots.add(Slot.after(3, waterfall.eager()));
    slots.add(Slot.after(3, new WithoutTypes()));
    slots.addAll(guessing(failed));
    scheduler.run(slots);
  }

  /** Definitions alone loop only on some goals, which another attempt may never meet. */
  private static boolean loopsByRules(Proof proof) {
    return proof.stoppedBy(StopReason.LOOP)
        && Lists.any(
            requireNonNull(proof.stop()).rules(), name -> name.origin() != Name.Origin.DEFN);
  }

  /**
   * A call too large to evaluate, met before any induction, would be met by every other attempt.
   */
  private static boolean isHopeless(Proof proof) {
    return proof.stoppedBy(StopReason.EVALUATION) && proof.rounds().size() <= 2;
  }

  private List<Slot> testing(Tactic tactic) {
    return new ArrayList<>(effort.testing() ? List.of(Slot.after(0, tactic)) : List.of());
  }

  private List<Slot> guessing(List<Proof> failed) {
    Hints hints = problem.hints();
    if (!searches() || !isPlausible()) {
      return List.of();
    }
    List<Slot> borrowing = Tactics.borrowing(effort, this::nested);
    if (hints.has(Hints.Flag.DO_NOT_INDUCT)) {
      return borrowing;
    }
    List<Slot> slots = Tactics.guessing(failed.get(0));
    if (Lists.all(failed, Search::loopsByRules)) {
      return Lists.map(slots, slot -> slot.atMost(STEPS_AFTER_LOOP));
    }
    slots = Lists.concat(slots, borrowing);
    return hints.has(Hints.Flag.DO_NOT_GENERALIZE)
        ? slots
        : Lists.concat(slots, Tactics.conjecturing(effort));
  }

  private Settlement.@Nullable Proved nested(
      Theory theory, Term goal, Hints hints, boolean searching, long steps, Budget budget) {
    Search search =
        new Search(theory, goal, hints, effort.nested(searching, steps), searching, budget.clock());
    search.run();
    Verdict verdict = search.verdict();
    budget.spend(verdict.steps());
    return verdict.settlement() instanceof Settlement.Proved proof ? proof : null;
  }

  /** Whether the conjecture passes a few tests, in the model that the witnesses give. */
  private boolean isPlausible() {
    Plausibility quick = new Plausibility(problem.theory(), Budget.unlimited(clock));
    boolean[] refuted = {false};
    Waterfall.guarded(() -> refuted[0] = quick.test(problem.goal()) == Oracle.Finding.REFUTED);
    return !refuted[0];
  }

  /** Has the first slow attempt pause for what may make it needless. */
  private void pausing(Budget budget) {
    if (!paused) {
      budget.after(
          GLANCE_AFTER,
          () -> {
            paused = true;
            interlude();
            scheduler.run(Lists.concat(testing(tests.some(GLANCE)), decisions));
            budget.after(
                TESTING_AFTER, () -> scheduler.run(testing(tests.some(Counterexamples.QUICK))));
          });
    }
  }

  private void interlude() {
    if (!yielded) {
      yielded = true;
      effort.setting().interlude().run();
    }
  }

  private Verdict verdict() {
    Effort.Watcher watcher = effort.setting().watcher();
    if (watcher != null) {
      watcher.searched(scheduler.profile());
    }
    return new Verdict(
        scheduler.settlement(),
        scheduler.stop(),
        scheduler.shown(),
        scheduler.spent(),
        scheduler.profile());
  }
}
