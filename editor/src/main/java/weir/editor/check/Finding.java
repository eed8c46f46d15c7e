package weir.editor.check;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.DiagnosticSeverity;
import weir.editor.text.Span;
import weir.events.explain.Prose;
import weir.library.replay.Outcome;
import weir.library.replay.Result;
import weir.logic.term.Lists;

/**
 * What a check found out about one event or property.
 *
 * @param span its text
 * @param status the verdict, as the command line words it
 * @param notes lines of explanation
 */
public record Finding(
    Span span,
    String name,
    String status,
    List<String> notes,
    List<Complaint> complaints,
    List<Fix> fixes) {
  /** Something to underline. */
  public record Complaint(Span span, DiagnosticSeverity severity, String code, String message) {
    Complaint moved(int by) {
      return new Complaint(span.moved(by), severity, code, message);
    }
  }

  /** Text to put in the place of a span. */
  public record Edit(Span span, String text) {}

  /** A change that Weir can make for the user. */
  public record Fix(String title, List<Edit> edits) {}

  /** A cause, with the lines that explain it. */
  public static String message(String cause, List<String> details) {
    return String.join("\n", Lists.concat(List.of(cause), details));
  }

  /** The finding for a result of a replay. */
  public static Finding of(Result result, Span span, List<Complaint> complaints, List<Fix> fixes) {
    Outcome outcome = result.outcome();
    List<String> notes = new ArrayList<>(outcome.isOk() ? List.of() : List.of(outcome.cause()));
    notes.addAll(outcome.details());
    if (!outcome.findings().lemmas().isEmpty() || !outcome.findings().hints().isEmpty()) {
      notes.add("Weir found these for the proof:");
      notes.addAll(outcome.findings().lemmas());
      notes.addAll(outcome.findings().hints());
    }
    boolean assuming = outcome.isOk() && !result.assumes().isEmpty();
    String status =
        outcome.status().word() + (assuming ? ", assuming " + Prose.listed(result.assumes()) : "");
    return new Finding(span, result.name(), status, notes, complaints, fixes);
  }
}
