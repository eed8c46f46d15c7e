package weir.cli.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weir.cli.output.Output;
import weir.library.replay.Result;

/** Static HTML for a replay: an index, and a folder of pages for each file. */
public final class HtmlReport implements Output {
  private final Path folder;
  private final Map<String, FileReport> files = new LinkedHashMap<>();

  private String spoiled = "";

  /** Replaces any earlier index at once, so that it cannot pass for this run's. */
  public HtmlReport(Path folder) throws IOException {
    this.folder = folder;
    Page.writeAssets(folder);
    index(UNFINISHED);
  }

  @Override
  public void result(Result result, boolean shown) {
    if (shown) {
      report(result.file()).add(result);
    }
  }

  private FileReport report(String name) {
    return files.computeIfAbsent(
        name, file -> new FileReport(file, folder, "file-" + (files.size() + 1)));
  }

  @Override
  public void spoiled(String reason) {
    spoiled = reason;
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
    index(spoiled);
  }

  private void index(String fault) {
    Page page =
        files.values().stream()
            .map(FileReport::totals)
            .reduce(Totals.NONE, Totals::plus)
            .write(new Page("Weir report", "").element("h1", "Weir report"), fault)
            .table("File", "Events", "Theorems proved", "Not ok", "Time");
    for (FileReport file : files.values()) {
      file.finish(fault);
      file.describe(page);
    }
    page.markup("</tbody></table>").write(folder.resolve("index.html"));
  }
}
