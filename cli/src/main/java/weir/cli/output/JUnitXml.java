package weir.cli.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import weir.library.replay.Outcome;
import weir.library.replay.Result;
import weir.library.replay.Status;

/** The results as JUnit XML: a suite for each file, and a case for each event. */
public final class JUnitXml implements Output {
  private static final String RUN_FAILED =
      """
        <testsuite name="weir" tests="1" failures="0" errors="1" time="0.000">
          <testcase classname="weir" name="the run" time="0.000">
            <error type="incomplete" message="%s"/>
          </testcase>
        </testsuite>
      """;

  private static final class Suite {
    final StringBuilder cases = new StringBuilder();
    int tests;
    int failures;
    int errors;
    double seconds;
  }

  private final Path path;
  private final Map<String, Suite> suites = new LinkedHashMap<>();

  private String spoiled = "";

  /**
   * Writes a failing report at once, so that a bad path is known before any proving and no stale
   * report remains.
   */
  public JUnitXml(Path path) throws IOException {
    this.path = path;
    write(UNFINISHED);
  }

  @Override
  public void spoiled(String reason) {
    spoiled = reason;
  }

  @Override
  public void result(Result result, boolean shown) {
    if (shown) {
      add(result, false);
    }
  }

  /** Adds a case. One that is excused is skipped, and is no failure. */
  public void add(Result result, boolean excused) {
    Outcome outcome = result.outcome();
    Suite suite = suites.computeIfAbsent(result.file(), file -> new Suite());
    suite.tests++;
    suite.seconds += outcome.seconds();
    String file = OutputFiles.escape(result.file());
    suite.cases.append(
        String.format(
            Locale.ROOT,
            "    <testcase classname=\"%s\" name=\"%s\" file=\"%s\" line=\"%d\" time=\"%.3f\"",
            file,
            OutputFiles.escape((result.event() + " " + result.name()).strip()),
            file,
            result.line(),
            outcome.seconds()));
    if (outcome.isOk()) {
      suite.cases.append("/>\n");
      return;
    }
    boolean error = outcome.status() == Status.ERROR;
    suite.errors += error && !excused ? 1 : 0;
    suite.failures += error || excused ? 0 : 1;
    suite.cases.append(
        String.format(
            Locale.ROOT,
            ">\n      <%1$s type=\"%2$s\" message=\"%3$s\">%4$s</%1$s>\n    </testcase>\n",
            excused ? "skipped" : error ? "error" : "failure",
            outcome.status().word(),
            OutputFiles.escape(result.message()),
            OutputFiles.escape(String.join("\n", outcome.details()))));
  }

  @Override
  public void close() throws IOException {
    write(spoiled);
  }

  private void write(String fault) throws IOException {
    StringBuilder xml =
        new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n");
    suites.forEach(
        (file, suite) ->
            xml.append(
                    String.format(
                        Locale.ROOT,
                        "  <testsuite name=\"%s\" tests=\"%d\" failures=\"%d\" errors=\"%d\" time=\"%.3f\">\n",
                        OutputFiles.escape(file),
                        suite.tests,
                        suite.failures,
                        suite.errors,
                        suite.seconds))
                .append(suite.cases)
                .append("  </testsuite>\n"));
    if (!fault.isEmpty()) {
      xml.append(RUN_FAILED.formatted(OutputFiles.escape(fault)));
    }
    OutputFiles.write(path, xml.append("</testsuites>\n"));
  }
}
