package weir.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import weir.cli.output.CertificateFiles;
import weir.cli.output.Console;
import weir.cli.output.EventLines;
import weir.cli.output.JsonLines;
import weir.cli.output.Output;
import weir.cli.report.HtmlReport;
import weir.library.replay.EventFile;
import weir.library.replay.Result;
import weir.library.replay.Settings;
import weir.logic.syntax.InputError;
import weir.logic.term.Lists;
import weir.smtlib.Solution;
import weir.smtlib.Solver;
import weir.smtlib.syntax.Unsupported;
import weir.waterfall.proof.Clock;
import weir.waterfall.proof.Stop;

/** {@code weir solve}. */
@Command(
    name = "solve",
    description = "Answer an SMT-LIB or TIP problem: unsat, sat or unknown.",
    sortOptions = false)
final class SolveCommand implements Callable<Integer> {
  @CommandLine.ParentCommand private @Nullable Main main;

  @Parameters(paramLabel = "FILE", description = "The problem.")
  private Path file = Path.of("");

  @Mixin private LimitOptions limits = new LimitOptions();

  @Option(
      names = "--events",
      description = "Print the problem as an event file, and do not solve it.")
  private boolean events;

  @Option(names = "--json", description = "Write the answer as one JSON object.")
  private boolean json;

  @Option(names = "--narrate", description = "Tell the proof in plain English.")
  private boolean narrate;

  @Option(
      names = "--report",
      paramLabel = "DIR",
      description = "Write an HTML report of the translation's events.")
  private @Nullable Path report;

  @Option(
      names = "--certificates",
      paramLabel = "DIR",
      description = "After unsat, write a certificate for the translation's events.")
  private @Nullable Path certificates;

  @Override
  public Integer call() throws IOException {
    Console console = requireNonNull(main).console;
    Settings settings = limits.settings(console);
    settings.keepProofs = narrate || report != null;
    settings.certify = certificates != null;
    String text = EventFile.read(file).text();
    Clock clock = new Clock(0, () -> false);
    try {
      if (events) {
        console.say(Solver.events(text, settings));
        return Main.SUCCESS;
      }
      List<Output> outputs = report == null ? List.of() : List.of(new HtmlReport(report));
      CertificateFiles evidence = certificates == null ? null : new CertificateFiles(certificates);
      Solution solution = Solver.solve(text, settings);
      if (evidence != null && solution.kind() == Solution.Kind.UNSAT) {
        solution
            .events()
            .forEach(
                result ->
                    evidence.result(
                        result.file().startsWith("bundled:") ? result : result.in(file.toString()),
                        true));
        evidence.close();
      }
      for (Output output : outputs) {
        solution.events().forEach(result -> output.result(result, true));
        output.close();
      }
      show(solution, clock.elapsed(), console);
      return Main.SUCCESS;
    } catch (InputError error) {
      console.complain(file + ":" + error.line() + ":" + error.column() + ": " + error.reason());
      return Main.MISUSE;
    } catch (Unsupported | Stop untranslated) {
      console.complain(file + ": " + untranslated.getMessage());
      return Main.FAILURE;
    }
  }

  private void show(Solution solution, double seconds, Console console) {
    String answer = solution.kind().name().toLowerCase(Locale.ROOT);
    List<String> model =
        Lists.map(
            solution.model().entrySet(),
            entry ->
                entry.getKey().contains(" (...) ")
                    ? "; "
                        + StringUtils.substringBeforeLast(entry.getKey(), " (...) ")
                        + " is "
                        + entry.getValue()
                        + " everywhere"
                    : "(define-fun " + entry.getKey() + " " + entry.getValue() + ")");
    List<Result> proved = solution.kind() == Solution.Kind.UNSAT ? solution.events() : List.of();
    List<String> lemmas =
        proved.stream().flatMap(result -> result.outcome().lemmas.stream()).toList();
    List<String> narration =
        narrate && !proved.isEmpty()
            ? EventLines.narration(proved.get(proved.size() - 1), console.width())
            : List.of();
    if (json) {
      new JsonLines(console, false)
          .object(
              out -> {
                out.writeStringField("file", file.toString());
                out.writeStringField("answer", answer);
                JsonLines.seconds(seconds, out);
                if (!solution.reason().isEmpty()) {
                  out.writeStringField("reason", solution.reason());
                }
                JsonLines.unlessEmpty("model", model, out);
                JsonLines.unlessEmpty("lemmas", lemmas, out);
                JsonLines.unlessEmpty("narration", narration, out);
              });
      return;
    }
    console.say(answer + (solution.reason().isEmpty() ? "" : "\n" + solution.reason()));
    console.say(model, 0);
    console.say(
        lemmas.isEmpty()
            ? lemmas
            : Lists.concat(
                List.of("; The proof uses these lemmas, in the names that --events shows."),
                lemmas),
        0);
    console.say(narration, 0);
  }
}
