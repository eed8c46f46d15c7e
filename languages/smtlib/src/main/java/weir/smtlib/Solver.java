package weir.smtlib;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import weir.library.replay.Settings;
import weir.logic.syntax.InputError;
import weir.logic.term.Lists;
import weir.smtlib.problem.Equations;
import weir.smtlib.problem.Problem;
import weir.smtlib.problem.Script;
import weir.smtlib.syntax.Unsupported;
import weir.smtlib.translate.Translation;
import weir.waterfall.proof.Clock;
import weir.waterfall.proof.Stop;
import weir.waterfall.proof.Threads;

/** Answers a problem, looking for a proof and for a model at once. */
public final class Solver {
  private static final long FIRST_TESTS = 50_000;
  private static final long MOST_TESTS = 100_000_000;

  private final Problem problem;
  private final Settings settings;
  private final Clock clock;
  private volatile boolean answered;
  private volatile String obstacle = "";

  private Solver(String text, Settings given) {
    problem = Script.read(text);
    Translation.check(problem);
    Equations.define(problem);
    clock = new Clock(given.timeLimit, () -> answered);
    settings = given;
    settings.timeLimit = 0;
    settings.explain = false;
  }

  /** The answer; throws {@link InputError} if the text is not a well-formed problem. */
  public static Solution solve(String text, Settings settings) {
    try {
      return new Solver(text, settings).solve();
    } catch (Unsupported unsupported) {
      return Solution.unknown(String.valueOf(unsupported.getMessage()), List.of());
    }
  }

  /** The problem as an event file; throws {@link InputError} or {@link Unsupported}. */
  public static String events(String text, Settings settings) {
    Solver solver = new Solver(text, settings);
    return new ProofAttempt(solver.problem, settings, solver.clock).events();
  }

  private Solution solve() {
    ProofAttempt attempt = new ProofAttempt(problem, settings, clock);
    boolean testing =
        settings.effort.testing()
            && Lists.all(problem.assertions, assertion -> assertion.parameters().isEmpty());
    settings.effort = settings.effort.withoutTesting();
    if (!testing) {
      return attempt.run();
    }
    if (settings.jobs == 1) {
      Solution quick = model(MOST_TESTS / 50);
      Solution proof = quick != null ? quick : attempt.run();
      return proof.kind() != Solution.Kind.UNKNOWN ? proof : best(proof, model(MOST_TESTS));
    }
    CompletableFuture<@Nullable Solution> model =
        CompletableFuture.supplyAsync(() -> model(MOST_TESTS), task -> Threads.deep(task).start());
    Solution proof = attempt.run();
    answered |= proof.kind() == Solution.Kind.UNSAT;
    return proof.kind() == Solution.Kind.UNSAT ? proof : best(proof, model.join());
  }

  private Solution best(Solution failedProof, @Nullable Solution model) {
    return model != null
        ? model
        : obstacle.isEmpty() ? failedProof : Solution.unknown(obstacle, failedProof.events());
  }

  /** Tries each way of filling in what the problem leaves open, with growing effort. */
  private @Nullable Solution model(long mostCalls) {
    try {
      List<ModelSearch> searches =
          Lists.map(
              Translation.forModels(problem),
              texts -> new ModelSearch(texts, problem.isTip, settings, clock));
      for (long calls = FIRST_TESTS; calls <= mostCalls; calls += calls / 2) {
        for (ModelSearch search : searches) {
          Solution found = search.search(calls / searches.size());
          obstacle = obstacle.isEmpty() ? search.obstacle : obstacle;
          if (found != null) {
            answered = true;
            return found;
          }
        }
      }
      return null;
    } catch (Stop | Unsupported ended) {
      return null;
    }
  }
}
