package weir.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.cli.output.Console;
import weir.cli.output.JsonLines;
import weir.cli.output.Output;
import weir.cli.report.HtmlReport;
import weir.events.explain.Prose;
import weir.haskell.print.Lemma;
import weir.haskell.verify.PropertyResult;
import weir.library.replay.Fault;
import weir.library.replay.Outcome;
import weir.library.replay.Result;
import weir.library.replay.Status;
import weir.logic.syntax.Printer;
import weir.logic.term.Lists;

/** Writes the verdicts on Haskell properties, for people or as JSON, and the files asked for. */
final class VerdictOutput {
  /** The column at which a property's name starts, past the longest verdict. */
  private static final int NAME_COLUMN = 12;

  private final Console console;
  private final boolean json;
  private final @Nullable Output junit;
  private final @Nullable HtmlReport report;
  private final @Nullable Output certificates;
  private final List<Status> kinds = new ArrayList<>();
  private int assuming;

  VerdictOutput(
      Console console,
      boolean json,
      @Nullable Output junit,
      @Nullable HtmlReport report,
      @Nullable Output certificates) {
    this.console = console;
    this.json = json;
    this.junit = junit;
    this.report = report;
    this.certificates = certificates;
  }

  /**
   * Takes the next verdict.
   *
   * @param current false if the run has been called off, which may be why the property failed
   */
  void add(PropertyResult verdict, boolean current) {
    kinds.add(verdict.status());
    if (!current) {
      return;
    }
    boolean proved = verdict.status() == Status.OK;
    assuming += proved && !verdict.assumes().isEmpty() ? 1 : 0;
    if (json) {
      json(verdict);
    } else {
      lines(verdict);
    }
    String label = verdict.place().file().replaceFirst("(?i)\\.hs$", "") + "-" + verdict.name();
    if (junit != null) {
      junit.result(result(verdict), true);
    }
    if (report != null) {
      report.property(result(verdict), label, verdict.events());
    }
    if (certificates != null && proved && !verdict.events().isEmpty()) {
      Output files = certificates;
      certify(label, verdict.events(), files);
      verdict
          .evidence()
          .provisos()
          .forEach((name, events) -> certify(label + "-" + name, events, files));
    }
  }

  private static void certify(String label, List<Result> events, Output files) {
    events.forEach(event -> files.result(event.in(label), true));
    files.finished(label, List.of(), true);
  }

  private void lines(PropertyResult verdict) {
    boolean proved = verdict.status() == Status.OK;
    String word = verdict.status().word();
    String assumes =
        verdict.assumes().isEmpty() ? "" : ", assuming " + Prose.listed(verdict.assumes());
    console.say(
        (console.verdict(word, proved)
                + " ".repeat(NAME_COLUMN - word.length())
                + verdict.name()
                + assumes)
            .stripTrailing());
    console.say(proved ? List.of() : List.of(verdict.message()), 0);
    console.say(verdict.details(), 2);
    if (!verdict.lemmas().isEmpty()) {
      console.say(
          List.of(
              "The proof uses "
                  + Printer.count(verdict.lemmas().size(), "lemma")
                  + " that Weir found:"),
          2);
      verdict.lemmas().forEach(lemma -> console.say(lemma.lines(), 6));
    }
  }

  private void json(PropertyResult verdict) {
    new JsonLines(console, false)
        .object(
            out -> {
              out.writeStringField("file", verdict.place().file());
              out.writeNumberField("line", verdict.place().line());
              out.writeStringField("name", verdict.name());
              out.writeStringField("status", verdict.status().word());
              JsonLines.seconds(verdict.seconds(), out);
              out.writeFieldName("assumes");
              out.writeArray(verdict.assumes().toArray(new String[0]), 0, verdict.assumes().size());
              if (verdict.status() == Status.DISPROVED) {
                JsonLines.counterexample(verdict.counterexample(), out);
              }
              out.writeBooleanField("cached", verdict.cached());
              if (verdict.status() != Status.OK) {
                out.writeStringField("message", verdict.message());
              }
              JsonLines.unlessEmpty("details", verdict.details(), out);
              JsonLines.unlessEmpty("lemmas", Lists.map(verdict.lemmas(), Lemma::body), out);
              JsonLines.unlessEmpty(
                  "declarations",
                  Lists.map(verdict.lemmas(), lemma -> String.join("\n", lemma.lines())),
                  out);
            });
  }

  private static Result result(PropertyResult verdict) {
    boolean unsupported = verdict.status() == Status.UNSUPPORTED;
    Fault fault =
        unsupported
            ? new Fault(Status.ERROR, "unsupported: " + verdict.cause())
            : new Fault(verdict.status(), verdict.cause());
    List<String> details =
        Lists.concat(
            verdict.details(), Lists.map(verdict.assumes(), each -> "It assumes " + each + "."));
    Outcome outcome = Outcome.of(fault, details).taking(verdict.seconds());
    return new Result(
        verdict.place().file(),
        verdict.place().line(),
        verdict.place().column(),
        "property",
        verdict.name(),
        verdict.name(),
        outcome,
        List.of(),
        null);
  }

  /** Ends the files, and says whether every property was proved. */
  boolean close(boolean summarise) throws IOException {
    console.status("");
    for (Output output : Arrays.asList(junit, report, certificates)) {
      if (output != null) {
        output.close();
      }
    }
    List<String> counts = new ArrayList<>();
    for (Status kind : Status.values()) {
      int count = Collections.frequency(kinds, kind);
      if (kind == Status.OK) {
        counts.add(
            count + " proved" + (assuming == 0 ? "" : " (" + assuming + " under assumptions)"));
      } else if (count > 0) {
        counts.add(count + " " + kind.word());
      }
    }
    if (summarise) {
      (json ? console.onErr() : console)
          .say(
              kinds.size()
                  + (kinds.size() == 1 ? " property: " : " properties: ")
                  + String.join(", ", counts)
                  + ".");
    }
    return Lists.all(kinds, Status.OK::equals);
  }
}
