package weir.typed.solve;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weir.events.Effect;
import weir.events.explain.Prose;
import weir.library.replay.Outcome;
import weir.library.replay.Result;
import weir.library.replay.Status;
import weir.logic.term.Lists;
import weir.search.Verdict;
import weir.typed.lang.Expr;
import weir.typed.lang.Function;
import weir.typed.lang.Program;
import weir.typed.translate.Forms;
import weir.waterfall.limits.Clock;
import weir.waterfall.limits.Stop;

/** Tries to prove a goal from the axioms. */
final class ProofAttempt {
  private final Program program;
  private final Reading reading;
  private final Admission admission;
  private final long steps;
  private final Clock clock;

  ProofAttempt(Program program, Reading reading, Admission admission, long steps, Clock clock) {
    this.steps = steps;
    this.program = program;
    this.reading = reading;
    this.admission = admission;
    this.clock = clock;
  }

  Finding run() {
    try {
      admission.admitFunctions();
      if (reading == Reading.PROGRAMS && !admission.partial.isEmpty()) {
        return unknown("no proof was attempted", null, null);
      }
      admission.admitFacts();
      Result result = admission.development.prove(admission.goal(), steps);
      Outcome outcome = result.outcome();
      Verdict verdict = outcome.verdict();
      if (outcome.isOk()) {
        List<Expr> lemmas =
            requireNonNull(verdict).lemmas().stream()
                .map(lemma -> admission.plan().typed(lemma.formula()))
                .filter(Objects::nonNull)
                .toList();
        return finding(Finding.Kind.PROVED, "", null, lemmas, null);
      }
      if (outcome.status() == Status.ERROR && !clock.isUp()) {
        throw Development.refusal(outcome);
      }
      Finding.Limit limit =
          clock.isUp()
              ? Finding.Limit.TIME
              : outcome.status() == Status.TIMEOUT ? Finding.Limit.STEPS : null;
      Effect effect = result.effect();
      Effect.Conjecture goal = effect == null ? null : effect.conjecture();
      return unknown(
          limit != null
              ? limit.reason()
              : outcome.status() == Status.DISPROVED
                  ? "the goal is false in the translation, but no model was confirmed"
                  : "no proof was found",
          limit,
          verdict == null || goal == null ? null : new Impasse(verdict, goal, admission.plan()));
    } catch (Stop stop) {
      return unknown(Finding.Limit.TIME.reason(), Finding.Limit.TIME, null);
    }
  }

  /** The text of all the events, the goal included. */
  String events() {
    admission.admitFunctions();
    admission.admitFacts();
    return String.join(
        "\n\n",
        Lists.concat(
            Lists.map(admission.development.accepted, Result::source),
            List.of(Forms.text(admission.goal()))));
  }

  private Finding unknown(String reason, Finding.@Nullable Limit limit, @Nullable Impasse stuck) {
    List<String> names = Lists.map(admission.partial, ProofAttempt::describe);
    return finding(
        Finding.Kind.UNKNOWN,
        names.isEmpty()
            ? reason
            : reason + "; " + Prose.listed(names) + " could not be shown to terminate",
        limit,
        List.of(),
        stuck);
  }

  /** How to speak of the definition from which an item comes. */
  static String describe(String source) {
    return source.isEmpty() ? "the application of function values" : source;
  }

  private Finding finding(
      Finding.Kind kind,
      String reason,
      Finding.@Nullable Limit limit,
      List<Expr> lemmas,
      @Nullable Impasse stuck) {
    List<Function> partial =
        Lists.map(Lists.filter(admission.doubted(), name -> !name.isEmpty()), program::function);
    return new Finding(
        kind,
        reason,
        limit,
        null,
        List.copyOf(admission.development.accepted),
        lemmas,
        stuck,
        partial);
  }
}
