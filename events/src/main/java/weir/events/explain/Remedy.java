package weir.events.explain;

import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import weir.definitions.Refusal;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.theory.Theory;
import weir.testing.Counterexample;

/**
 * The change to a file that a failure's explanation advises, for an editor to make.
 *
 * @param title the change, as a command
 * @param events to go before the event that failed
 * @param hypothesis to be added to its formula; empty if there is none
 */
public record Remedy(String title, List<String> events, String hypothesis) {
  public static final Remedy NONE = new Remedy("", List.of(), "");

  static final String PROPER_LIST =
      "(defn properp (x) (if (listp x) (properp (cdr x)) (equal x nil)))";

  /** The lemmas that would show the definition's measure to fall. */
  public static Remedy of(Refusal refusal) {
    Refusal.Findings findings = refusal.findings();
    Refusal.Run run = findings.run();
    return findings.plausible() == null || (run != null && run.loops())
        ? NONE
        : new Remedy("Insert the lemmas that would show it ends", falls(findings), "");
  }

  /** Each is named after the function, so that those for two functions do not clash. */
  static List<String> falls(Refusal.Findings findings) {
    List<Term> missing = findings.missing();
    Object subject = findings.trials().isEmpty() ? "measure" : findings.trials().get(0).caller();
    return IntStream.range(0, missing.size())
        .mapToObj(i -> "(prove-lemma %s-falls-%d () %s)".formatted(subject, i + 1, missing.get(i)))
        .toList();
  }

  /** The hypothesis that would rule out a counterexample that is only ill-typed. */
  public static Remedy of(Counterexample found, Theory theory) {
    List<String> parts = new ArrayList<>();
    if (!found.advice().isEmpty()) {
      parts.add(theory.notation().doc(Terms.nest(AND, found.advice(), T)).line());
    }
    found.improper().forEach(variable -> parts.add("(properp " + variable + ")"));
    if (parts.isEmpty()) {
      return NONE;
    }
    String hypothesis = parts.size() > 1 ? "(and " + String.join(" ", parts) + ")" : parts.get(0);
    return new Remedy(
        "Add the hypothesis " + hypothesis,
        found.improper().isEmpty() || theory.function("PROPERP") != null
            ? List.of()
            : List.of(PROPER_LIST),
        hypothesis);
  }
}
