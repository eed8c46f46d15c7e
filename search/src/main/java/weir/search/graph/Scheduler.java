package weir.search.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntSupplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Lists;
import weir.waterfall.Waterfall;
import weir.waterfall.limits.Budget;
import weir.waterfall.limits.Clock;
import weir.waterfall.limits.Stop;
import weir.waterfall.limits.StopReason;
import weir.waterfall.proof.Proof;

/**
 * The one loop. It takes the cheapest open attempts, runs them as a round on whatever cores are
 * free, and merges what they found in their own order.
 *
 * <p>A round is chosen from steps alone, and each of its attempts sees only what earlier rounds
 * learnt. So the proof is the same for any number of threads. Nor does the limit on steps steer
 * anything: what is proved within one limit is proved, in the same way, within every larger one.
 */
public final class Scheduler {
  /** The most attempts in a round, and so the most cores that one goal keeps busy. */
  private static final int WIDEST = 8;

  /**
   * An attempt joins a round if it is no dearer than the first by more than one part in this many.
   * It then waits for little that the first could have taught it.
   */
  private static final int SPREAD = 4;

  private final Knowledge known;
  private final long limit;
  private final Clock clock;
  private final Executor helpers;
  private final Profile profile = new Profile();
  private final List<Proof> shown = new ArrayList<>();
  private final LemmaNumbers numbers = new LemmaNumbers();
  private long spent;
  private long milestone = Long.MAX_VALUE;
  private Runnable atMilestone = () -> {};

  private volatile @Nullable Settlement settlement;
  private @Nullable Stop stop;

  /**
   * A search with nothing done yet.
   *
   * @param limit the most steps that all its attempts may take
   * @param helpers may run a task on another core, at any time or never
   */
  public Scheduler(Problem problem, long limit, Clock clock, Executor helpers) {
    this.known = new Knowledge(problem);
    this.limit = limit;
    this.clock = clock;
    this.helpers = helpers;
  }

  /** Arranges for the action to run once, before the first round after that many steps. */
  public void after(long steps, Runnable action) {
    milestone = steps;
    atMilestone = action;
  }

  /** What settled the conjecture, if anything has. */
  public @Nullable Settlement settlement() {
    return settlement;
  }

  /** The limit that ended the search, if one has. */
  public @Nullable Stop stop() {
    return stop;
  }

  /** The attempts of the classic waterfall, in order. */
  public List<Proof> shown() {
    return List.copyOf(shown);
  }

  public long spent() {
    return spent;
  }

  public Profile profile() {
    return profile;
  }

  public boolean isOver() {
    return settlement != null || stop != null;
  }

  /**
   * Goes on until the search is over or the tactics have nothing left to try. An attempt that is
   * alone in its round may pause to call this, and is cut short if the conjecture is then settled.
   */
  public void run(List<Slot> slots) {
    Set<String> off = known.problem.off();
    GoalGraph graph =
        new GoalGraph(known.problem, Lists.filter(slots, s -> !off.contains(s.tactic().name())));
    Map<Slot, Long> spentBy = new HashMap<>();
    while (!isOver()) {
      List<GoalGraph.Node> round = cheapest(graph.open(known.lemmas), spentBy);
      if (round.isEmpty()) {
        return;
      }
      if (spent >= milestone) {
        milestone = Long.MAX_VALUE;
        atMilestone.run();
      }
      List<Job> jobs = play(round);
      for (int i = 0; i < jobs.size() && !isOver(); i++) {
        Job job = jobs.get(i);
        spentBy.merge(job.node.slot, job.context.budget().spent(), Long::sum);
        stop = Waterfall.guarded(() -> merge(job, graph));
      }
    }
  }

  /** The next round. Each attempt that joins it counts as having spent its whole share. */
  private static List<GoalGraph.Node> cheapest(List<GoalGraph.Node> open, Map<Slot, Long> spentBy) {
    Map<Slot, Long> planned = new HashMap<>(spentBy);
    ToLongFunction<GoalGraph.Node> cost =
        node -> node.slot.delay() + node.due().cost() + planned.getOrDefault(node.slot, 0L);
    List<GoalGraph.Node> round = new ArrayList<>();
    long dearest = Long.MAX_VALUE;
    while (round.size() < WIDEST) {
      GoalGraph.Node next =
          open.stream()
              .filter(node -> planned.getOrDefault(node.slot, 0L) < node.slot.allowance())
              .filter(node -> !round.contains(node))
              .min(Comparator.comparingLong(cost))
              .orElse(null);
      long price = next == null ? 0 : cost.applyAsLong(next);
      if (next == null || price > dearest) {
        break;
      }
      dearest = Math.min(dearest, price + price / SPREAD);
      planned.merge(next.slot, next.due().share(), Long::sum);
      round.add(next);
    }
    return round;
  }

  /** Runs the round, and counts its attempts in order until one of them ends the search. */
  private List<Job> play(List<GoalGraph.Node> round) {
    List<Job> jobs = new ArrayList<>();
    AtomicBoolean abandoned = new AtomicBoolean();
    List<IntSupplier> numbering = numbers.forRound(round.size());
    for (GoalGraph.Node node : round) {
      List<Job> earlier = List.copyOf(jobs);
      Clock own =
          clock.until(
              () -> settlement != null || abandoned.get() || Lists.any(earlier, Job::isDecisive));
      Attempt attempt = node.begin();
      Budget budget = new Budget(attempt.share(), own).endingEventAfter(limit - spent);
      jobs.add(
          new Job(
              node,
              attempt,
              new Context(known, budget, node.template, numbering.get(jobs.size()))));
    }
    for (int i = 1; i < jobs.size(); i++) {
      helpers.execute(() -> jobs.stream().takeWhile(job -> !abandoned.get()).forEach(Job::run));
    }
    try {
      for (int i = 0; i < jobs.size() && !isOver(); i++) {
        for (int later = i; later < jobs.size() && !jobs.get(i).isDone(); later++) {
          jobs.get(later).run();
        }
        count(jobs.get(i));
      }
      if (stop != null && stop.reason() == StopReason.TIME) {
        // No verdict is promised at the time limit, so a later attempt's proof need not be lost.
        jobs.stream()
            .filter(Job::isDecisive)
            .findFirst()
            .ifPresent(job -> settlement = job.await());
      }
    } finally {
      abandoned.set(true);
    }

    return jobs;
  }

  private void count(Job job) {
    Settlement found = job.await();
    Budget budget = job.context.budget();
    spent += budget.spent();
    // A pause within the attempt may have ended the search.
    boolean counts = !isOver() && spent <= limit;
    job.context.profile().finish(job.node.slot.tactic(), budget, counts ? found : null);
    profile.add(job.context.profile());
    shown.addAll(job.context.shown);
    if (counts) {
      settlement = found;
      stop = found == null ? job.finalStop() : null;
    } else if (!isOver()) {
      stop = Stop.atStepLimit();
    }
  }

  private void merge(Job job, GoalGraph graph) {
    known.absorb(job.context, clock);
    Budget budget = Budget.unlimited(clock);
    job.context.requests.forEach(request -> graph.ask(request, job.node, budget));
    spent += budget.spent();
  }
}
