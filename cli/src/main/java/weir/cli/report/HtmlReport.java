package weir.cli.report;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weir.cli.output.Output;
import weir.cli.output.OutputFiles;
import weir.library.replay.Result;

/** Static HTML for a replay: an index, and a folder of pages for each file. */
public final class HtmlReport implements Output {
  private final Path folder;
  private final Map<String, FileReport> files = new LinkedHashMap<>();

  public HtmlReport(Path folder) throws IOException {
    this.folder = folder;
    for (String asset : List.of("report.css", "report.js")) {
      try (InputStream in = requireNonNull(HtmlReport.class.getResourceAsStream(asset))) {
        OutputFiles.write(
            folder.resolve(asset), new String(in.readAllBytes(), StandardCharsets.UTF_8));
      }
    }
  }

  @Override
  public void result(Result result, boolean shown) {
    if (shown) {
      files
          .computeIfAbsent(
              result.file(), file -> new FileReport(file, folder, "file-" + (files.size() + 1)))
          .add(result);
    }
  }

  @Override
  public void finished(String file, List<String> axioms, boolean shown) {
    FileReport report = files.get(file);
    if (report != null) {
      report.axioms = axioms;
    }
  }

  @Override
  public void close() {
    Page page =
        files.values().stream()
            .map(FileReport::totals)
            .reduce(Totals.NONE, Totals::plus)
            .write(new Page("Weir report", "").element("h1", "Weir report"))
            .table("File", "Events", "Theorems proved", "Not ok", "Time");
    for (FileReport file : files.values()) {
      file.finish();
      file.describe(page);
    }
    page.markup("</tbody></table>").write(folder.resolve("index.html"));
  }
}
