package weir.typed.solve;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weir.library.replay.Result;
import weir.search.Verdict;
import weir.typed.lang.Expr;
import weir.typed.lang.Function;
import weir.typed.lang.Variable;
import weir.typed.model.Model;

/**
 * What became of a goal.
 *
 * @param reason why it is neither proved nor refuted
 * @param limit the limit that ended the work, if one did
 * @param model if it is refuted, a model of the axioms in which it is false
 * @param events the accepted events of the translation, for certificates and reports. After a proof
 *     the goal is the last
 * @param lemmas those lemmas, discovered for the proof, that have a likeness in the typed language
 * @param stuck where the attempt at a proof got stuck
 * @param nonterminating the definitions that were not shown to terminate
 */
public record Finding(
    Kind kind,
    String reason,
    @Nullable Limit limit,
    @Nullable Model model,
    List<Result> events,
    List<Expr> lemmas,
    @Nullable Impasse stuck,
    List<Function> nonterminating) {
  /** What can end the work. */
  public enum Limit {
    TIME,
    STEPS;

    public String reason() {
      return "the " + (this == TIME ? "time" : "step") + " limit ran out";
    }
  }

  /** The three answers. */
  public enum Kind {
    PROVED,
    REFUTED,
    UNKNOWN
  }

  public static Finding unknown(String reason) {
    return new Finding(Kind.UNKNOWN, reason, null, null, List.of(), List.of(), null, List.of());
  }

  public static Finding stopped(Limit limit) {
    return new Finding(
        Kind.UNKNOWN, limit.reason(), limit, null, List.of(), List.of(), null, List.of());
  }

  static Finding refuted(Model model) {
    return new Finding(Kind.REFUTED, "", null, model, List.of(), List.of(), null, List.of());
  }

  Finding because(String other) {
    return new Finding(kind, other, null, model, events, lemmas, stuck, nonterminating);
  }

  /** The counterexample: values for the goal's outer variables, but for those it does not use. */
  public Map<Variable, Expr> values() {
    return model == null ? Map.of() : model.witnesses();
  }

  /** The steps that the goal's proof took. */
  public long steps() {
    Verdict verdict =
        kind == Kind.PROVED ? events.get(events.size() - 1).outcome().verdict() : null;
    return verdict == null ? 0 : verdict.steps();
  }
}
