package weir.editor.events;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.DiagnosticSeverity;
import weir.editor.check.Finding;
import weir.editor.check.Finding.Complaint;
import weir.editor.text.Span;
import weir.editor.text.Text;
import weir.library.replay.Outcome;
import weir.library.replay.Result;
import weir.logic.syntax.InputError;
import weir.logic.syntax.Warning;
import weir.logic.term.Lists;

/** Turns the result of an event into what an editor shows. */
final class EventFindings {
  /** A library can have thousands of failures, and its own window shows them all. */
  private static final int LIBRARY_FAULTS_SHOWN = 3;

  private EventFindings() {}

  /**
   * The finding for a form of the text.
   *
   * @param inLibraries the failures in the libraries that the form brought in
   */
  static Finding of(Result result, Text text, List<Result> inLibraries) {
    int start = text.offset(result.line(), result.column());
    Span whole =
        new Span(start, Math.min(text.content().length(), start + result.source().length()));
    Outcome outcome = result.outcome();
    InputError error = outcome.fault().error();
    List<Complaint> complaints = new ArrayList<>();
    if (!outcome.isOk()) {
      complaints.add(
          new Complaint(
              error != null
                  ? part(text, error.line(), error.column(), whole)
                  : heading(text, whole, result),
              DiagnosticSeverity.Error,
              outcome.status().word(),
              Finding.message(outcome.cause(), outcome.details())));
    }
    for (Warning warning :
        Lists.filter(outcome.warnings(), w -> !w.text().equals(outcome.cause()))) {
      complaints.add(
          new Complaint(
              part(text, warning.line(), warning.column(), whole),
              DiagnosticSeverity.Warning,
              "warning",
              warning.text()));
    }
    if (!inLibraries.isEmpty()) {
      complaints.add(
          new Complaint(
              whole,
              DiagnosticSeverity.Error,
              "library",
              Finding.message(
                  "the library has events that do not go through",
                  inLibraries.stream().limit(LIBRARY_FAULTS_SHOWN).map(Result::message).toList())));
    }
    return Finding.of(result, whole, complaints, Fixes.of(result, whole));
  }

  private static Span part(Text text, int line, int column, Span whole) {
    return Outline.expression(text, text.offset(line, column), whole.end());
  }

  /** The form from its parenthesis to its name, so that a long theorem is not all underlined. */
  private static Span heading(Text text, Span whole, Result result) {
    Outline outline = new Outline(new Text(result.source()));
    return outline.forms.isEmpty()
        ? Outline.expression(text, whole.start(), whole.end())
        : new Span(0, outline.place(outline.forms.get(0), result.name()).end())
            .moved(whole.start());
  }
}
