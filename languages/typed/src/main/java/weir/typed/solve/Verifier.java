package weir.typed.solve;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import weir.events.ProverSettings;
import weir.library.replay.Outcome;
import weir.logic.term.Lists;
import weir.search.Effort;
import weir.typed.define.Equations;
import weir.typed.lang.CallGraph;
import weir.typed.lang.Expr;
import weir.typed.lang.Exprs;
import weir.typed.lang.Operator;
import weir.typed.lang.Program;
import weir.typed.lang.Statement;
import weir.typed.lang.Type;
import weir.typed.lang.Unsupported;
import weir.typed.model.Evaluator;
import weir.typed.model.Model;
import weir.typed.translate.Question;
import weir.typed.translate.Style;
import weir.waterfall.Waterfall;
import weir.waterfall.limits.Clock;
import weir.waterfall.limits.Stop;
import weir.waterfall.limits.Threads;

/**
 * Proves or refutes statements about a program, for any front end. It looks for a proof and for a
 * counterexample at once. Several threads may use it together.
 */
public final class Verifier {
  /** The longest turn of the search for a model. */
  private static final long MOST_TESTS = 100_000_000;

  /** With one thread, the longest turn for which a slow proof pauses. */
  private static final long EARLY_TESTS = 2_000_000;

  /** Enough to search some thousands of derivations, which takes a fraction of a second. */
  private static final long DERIVATION_STEPS = 1_000_000;

  /** A candidate is checked by an interpreter, which takes about this many steps for a call. */
  private static final long STEPS_FOR_CALL = 10;

  private final Program given;
  private final ProverSettings settings;
  private final Reading reading;
  private final Development.Memory memory;

  /** The spare threads, which this verifier shares with those that are made from it. */
  private final Executor helpers;

  /** The most steps for a goal. Each event of its translation has the settings' limit. */
  private final long steps;

  private @Nullable Prepared prepared;

  /** The program with definitions for its equations, and how its functions call each other. */
  private record Prepared(Equations equations, CallGraph graph) {}

  /** A verifier that reads the settings' effort, jobs, time limit and wish for certificates. */
  public Verifier(Program program, ProverSettings settings, Reading reading) {
    this(
        program,
        settings,
        reading,
        new Development.Memory(),
        helpers(settings),
        settings.effort.steps());
  }

  private static Executor helpers(ProverSettings settings) {
    // The search for a model has a thread of its own.
    int spare = settings.jobs - (settings.effort.testing() ? 2 : 1);
    return spare > 0 ? Threads.spare(Threads.pool(spare)) : settings.effort.setting().helpers();
  }

  private Verifier(
      Program given,
      ProverSettings settings,
      Reading reading,
      Development.Memory memory,
      Executor helpers,
      long steps) {
    this.helpers = helpers;
    this.steps = steps;
    this.given = given;
    this.settings = settings;
    this.reading = reading;
    this.memory = memory;
  }

  /** A verifier for another program, which does not admit again what the two have in common. */
  public Verifier of(Program program, Reading other) {
    return new Verifier(program, settings, other, memory, helpers, steps);
  }

  /**
   * The same verifier with another limit on a goal's steps. What it proves within one limit it
   * proves, in the same way, within any larger one.
   */
  public Verifier within(long limit) {
    Verifier limited = new Verifier(given, settings, reading, memory, helpers, limit);
    synchronized (this) {
      limited.prepared = prepared;
    }
    return limited;
  }

  /** The same, unless its own limit is lower. */
  public Verifier atMost(long limit) {
    return within(Math.min(limit, steps));
  }

  /**
   * Proves or refutes the goal, within the clock's limits. It throws {@link Unsupported} if the
   * goal cannot be translated, and is not refuted.
   *
   * @param lemmas statements that have been proved. Those that bear on the goal become axioms of
   *     its translation
   */
  public Finding verify(Statement goal, List<Statement> lemmas, Clock clock) {
    try {
      return Threads.call(() -> clock.during(() -> race(goal, lemmas, clock)));
    } catch (Stop stop) {
      return Finding.stopped(Finding.Limit.TIME);
    } catch (CompletionException fault) {
      if (fault.getCause() instanceof VirtualMachineError exhausted) {
        return Finding.unknown(Outcome.unexpected(exhausted));
      }
      throw fault;
    }
  }

  /**
   * Looks only for a model in which the goal is false; null if none is found.
   *
   * @param tests the longest turn of the search, in calls of the evaluator
   */
  public @Nullable Model refute(Statement goal, long tests, Clock clock) {
    try {
      return Threads.call(
          () ->
              clock.during(
                  () ->
                      modelSearch(
                              question(goal, List.of(), clock),
                              new Development(
                                  settings,
                                  settings.effort.withoutTesting().within(tests),
                                  memory,
                                  clock),
                              Math.min(Evaluator.STEPS, STEPS_FOR_CALL * tests),
                              clock)
                          .search(tests)));
    } catch (Stop | Unsupported unfinished) {
      return null;
    }
  }

  private ModelSearch modelSearch(
      Question question, Development development, long checking, Clock clock) {
    Question bare =
        new Question(
            question.program(), question.graph(), question.goal(), List.of(), List.of(), List.of());
    return new ModelSearch(
        bare,
        new ModelCheck(given, bare, reading, development, checking, clock),
        development,
        clock);
  }

  /**
   * The goal and all that it needs, as an event file; throws {@link Unsupported} or {@link Stop}.
   */
  public String events(Statement goal, List<Statement> lemmas) {
    Clock clock = new Clock(settings.timeLimit, () -> false);
    return Threads.call(
        () -> clock.during(() -> attempt(question(goal, lemmas, clock), () -> {}, clock).events()));
  }

  private synchronized Prepared prepared(Clock clock) {
    if (prepared == null) {
      Equations equations = Equations.of(given, clock);
      prepared = new Prepared(equations, new CallGraph(equations.program()));
    }
    return prepared;
  }

  private Question question(Statement goal, List<Statement> lemmas, Clock clock) {
    Prepared ready = prepared(clock);
    Equations equations = ready.equations();
    return new Question(
        equations.program(), ready.graph(), goal, lemmas, equations.doubtful(), List.of());
  }

  private Development development(Runnable interlude, Clock clock) {
    Effort effort = settings.effort.withoutTesting().helpedBy(helpers).pausingFor(interlude);
    return new Development(settings, effort, memory, clock);
  }

  /**
   * The admission of the axioms as they were given, if a short derivation from them settles the
   * goal; otherwise null. Definitions made of some of them would hide it.
   */
  private @Nullable Admission derivation(Statement goal, Clock clock) {
    if (!settings.effort.search()
        || !Lists.any(
            given.axioms(), axiom -> Exprs.any(axiom.formula(), Expr.Quantified.class::isInstance))
        || !Lists.any(
            given.functions().values(),
            each -> each.body() == null && each.result().equals(Type.BOOL))) {
      return null;
    }
    Question plain =
        new Question(given, new CallGraph(given), goal, List.of(), List.of(), List.of());
    Admission admission =
        new Admission(
            plain, Style.forProof(), false, Map.of(), development(() -> {}, clock), clock);
    try {
      return admission.findsDerivation(Math.min(steps, DERIVATION_STEPS)) ? admission : null;
    } catch (Unsupported untranslated) {
      return null;
    }
  }

  private ProofAttempt attempt(Question question, Runnable interlude, Clock clock) {
    Admission derived = derivation(question.goal(), clock);
    if (derived != null) {
      return new ProofAttempt(given, reading, derived, steps, clock);
    }
    Admission admission =
        new Admission(
            question,
            Style.forProof(),
            reading == Reading.PROGRAMS
                && Exprs.any(question.goal().formula(), part -> Exprs.is(part, Operator.SUCCEEDS)),
            prepared(clock).equations().restated(),
            development(interlude, clock),
            clock);
    return new ProofAttempt(question.program(), reading, admission, steps, clock);
  }

  private Finding race(Statement goal, List<Statement> lemmas, Clock outer) {
    Question question = question(goal, lemmas, outer);
    // No model can be checked at every type.
    if (!settings.effort.testing()
        || Lists.any(given.axioms(), axiom -> !axiom.parameters().isEmpty())) {
      return prove(question, () -> {}, outer);
    }
    CompletableFuture<Finding> answer = new CompletableFuture<>();
    Clock clock = new Clock(0, () -> answer.isDone() || outer.isUp());
    ModelSearch search =
        modelSearch(question, development(() -> {}, clock), Evaluator.STEPS, clock);
    BooleanSupplier refute = () -> refutes(search, Math.min(MOST_TESTS, steps), answer, clock);
    CompletableFuture<Boolean> beside = null;
    if (settings.jobs > 1) {
      beside =
          CompletableFuture.supplyAsync(refute::getAsBoolean, task -> Threads.deep(task).start());
    } else if (refutes(search, Math.min(ModelSearch.GLANCE, steps), answer, clock)) {
      return answer.join();
    }
    // With one thread, neither a theorem nor a false goal waits long for the other's search. The
    // pause changes when an answer comes, and never which.
    AtomicBoolean due = new AtomicBoolean(beside == null);
    Runnable early =
        () -> {
          if (due.getAndSet(false)) {
            Waterfall.guarded(() -> refutes(search, Math.min(EARLY_TESTS, steps), answer, clock));
          }
        };
    Unsupported untranslated = null;
    Finding proof = Finding.unknown("");
    try {
      proof = prove(question, early, clock);
    } catch (Unsupported unsupported) {
      untranslated = unsupported;
    } catch (Stop stop) {
      // A model that has been found stops the proof too, wherever that is, and must not be lost.
      proof = Finding.stopped(Finding.Limit.TIME);
    }
    if (proof.kind() == Finding.Kind.PROVED) {
      answer.complete(proof);
      return proof;
    }
    if (beside != null ? beside.join() : answer.isDone() || refute.getAsBoolean()) {
      return answer.join();
    }
    if (untranslated != null) {
      throw untranslated;
    }
    return search.obstacle.isEmpty() ? proof : proof.because(search.obstacle);
  }

  private static boolean refutes(
      ModelSearch search, long longestTurn, CompletableFuture<Finding> answer, Clock clock) {
    Model model = clock.during(() -> search.search(longestTurn));
    return model != null && answer.complete(Finding.refuted(model));
  }

  /** An axiom or a lemma that cannot be translated is left out, which can only lose a proof. */
  private Finding prove(Question question, Runnable interlude, Clock clock) {
    try {
      return clock.during(() -> attempt(question, interlude, clock).run());
    } catch (Unsupported unsupported) {
      Question fewer = question.translatable();
      if (fewer == null) {
        throw unsupported;
      }
      Finding finding = clock.during(() -> attempt(fewer, interlude, clock).run());
      return finding.kind() == Finding.Kind.PROVED || reading == Reading.PROGRAMS
          ? finding
          : finding.because(String.valueOf(unsupported.getMessage()));
    }
  }
}
