package weir.cli.report;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import weir.cli.output.Output;
import weir.cli.output.PropertyRow;
import weir.cli.output.Tally;
import weir.library.replay.Status;

/** Static HTML for {@code weir verify}: an index, and a page for each module. */
public final class PropertyReport {
  private static final String TITLE = "Weir report";

  /** A property in the index. */
  private record Entry(
      String name, String file, String address, Status status, boolean lost, double seconds) {}

  private final Path folder;
  private final Map<String, ModulePage> modules = new HashMap<>();
  private final List<Entry> entries = new ArrayList<>();

  /** Replaces any earlier index at once, so that it cannot pass for this run's. */
  public PropertyReport(Path folder) throws IOException {
    this.folder = folder;
    Page.writeAssets(folder);
    close(new Tally(), List.of(), Output.UNFINISHED);
  }

  public void add(PropertyRow row) {
    ModulePage module =
        modules.computeIfAbsent(
            row.file(), file -> new ModulePage(file, folder, "module-" + (modules.size() + 1)));
    entries.add(
        new Entry(
            row.verdict().name(),
            row.file(),
            module.add(row),
            row.verdict().status(),
            row.isLost(),
            row.verdict().seconds()));
  }

  /**
   * Writes the pages.
   *
   * @param remarks sentences about the whole run
   * @param spoiled a sentence if the run has failed whatever its verdicts are, and else empty
   */
  public void close(Tally tally, List<String> remarks, String spoiled) {
    Page page = new Page(TITLE, "").element("h1", TITLE);
    int failures = tally.failures();
    boolean passes = spoiled.isEmpty() && failures == 0;
    String headline =
        !passes
            ? (spoiled + (failures == 0 ? "" : " " + failures + " not ok.")).strip()
            : tally.all.of(Status.OK) == tally.all.total() ? "All ok." : "No proof is lost.";
    page.markup("<p class=\"totals\">")
        .element(passes ? "b class=\"ok\"" : "b class=\"failed\"", headline)
        .text(" " + tally.all)
        .markup("</p>\n");
    remarks.forEach(remark -> page.element("p", remark));
    if (!entries.isEmpty()) {
      modules(tally, page);
      obstacles(tally, page);
      properties(page);
    }
    tally.modules.forEach((file, counts) -> module(file).write(counts));
    page.write(folder.resolve("index.html"));
  }

  private ModulePage module(String file) {
    return requireNonNull(modules.get(file));
  }

  private void modules(Tally tally, Page page) {
    List<String> headings = new ArrayList<>(List.of("Module", ""));
    tally.kinds().forEach(kind -> headings.add(StringUtils.capitalize(Tally.heading(kind))));
    page.element("h2", "Modules").table(headings.toArray(new String[0]));
    tally.modules.forEach(
        (file, counts) -> {
          page.markup("<tr><td>")
              .link(module(file).address(), file)
              .markup("</td><td><div class=\"bar\">");
          for (Status kind : tally.kinds()) {
            page.element(
                "span class=\"%s\" style=\"flex:%d\"".formatted(kind.word(), counts.of(kind)), "");
          }
          page.markup("</div></td>");
          tally.kinds().forEach(kind -> page.element("td", Integer.toString(counts.of(kind))));
          page.markup("</tr>\n");
        });
    page.markup("</tbody></table>");
  }

  private static void obstacles(Tally tally, Page page) {
    if (tally.obstacles().isEmpty()) {
      return;
    }
    page.element("h2", "Obstacles").table("Undecided", "Obstacle", "First met at");
    for (Tally.Obstacle each : tally.obstacles()) {
      page.markup("<tr>")
          .element("td", Integer.toString(each.count()))
          .element("td", each.cause())
          .element("td", each.first().toString())
          .markup("</tr>\n");
    }
    page.markup("</tbody></table>");
  }

  private void properties(Page page) {
    page.element("h2", "Properties").filter().table("Property", "Module", "Status", "Time");
    for (Entry each : entries) {
      page.markup("<tr><td>")
          .link(each.address, each.name.isEmpty() ? "(the whole module)" : each.name)
          .markup("</td>")
          .element("td", each.file)
          .element(
              "td class=\"" + each.status.word() + "\"",
              each.status.word() + (each.lost ? ", proof lost" : ""))
          .element("td", Output.seconds(each.seconds))
          .markup("</tr>\n");
    }
    page.markup("</tbody></table>");
  }
}
