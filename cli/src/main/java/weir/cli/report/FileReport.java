package weir.cli.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import weir.cli.output.EventLines;
import weir.cli.output.Output;
import weir.events.Effect;
import weir.events.explain.Prose;
import weir.library.replay.Outcome;
import weir.library.replay.Result;
import weir.library.replay.Status;
import weir.logic.term.Lists;
import weir.logic.theory.Entry;
import weir.logic.theory.Name;
import weir.search.Verdict;

/** The pages for one event file: its results, a page for each event, and its lemma graph. */
final class FileReport {
  private record Row(
      int line, String event, String name, Status status, double seconds, boolean theorem) {}

  List<String> axioms = List.of();

  private final String file;
  private final String subfolder;
  private final Path folder;
  private final List<Row> rows = new ArrayList<>();
  private final Map<Name, Integer> rowsByName = new HashMap<>();
  private final LemmaGraph graph = new LemmaGraph();

  FileReport(String file, Path root, String subfolder) {
    this.file = file;
    this.subfolder = subfolder;
    this.folder = root.resolve(subfolder);
  }

  /** Pages are numbered, so that no name that a user chose becomes a path. */
  static String address(int row) {
    return "event-" + (row + 1) + ".html";
  }

  /** Writes the event's page at once, so that its proof need not be kept. */
  void add(Result result) {
    int row = rows.size();
    Outcome outcome = result.outcome();
    rows.add(
        new Row(
            result.line(),
            result.event(),
            result.name(),
            outcome.status(),
            outcome.seconds(),
            result.isTheorem()));
    Page page =
        start(result.event() + " " + result.name(), result.isTheorem() ? "#n" + row : "")
            .markup("<p>")
            .element("b class=\"" + outcome.status().word() + "\"", outcome.status().word())
            .text(
                " in "
                    + Output.seconds(outcome.seconds())
                    + ", at line "
                    + result.line()
                    + (outcome.isOk() ? "." : ": " + outcome.cause() + "."))
            .markup("</p>")
            .element("pre", result.source())
            .lines(EventLines.notes(result));
    List<Integer> used = uses(result, page);
    Effect effect = result.effect();
    Verdict verdict = outcome.verdict();
    if (effect != null && result.isTheorem()) {
      graph.add(row, result.name(), outcome.isOk(), used);
    }
    if (effect != null && verdict != null) {
      new ProofTree(page, effect.theory()).write(verdict);
    }
    if (effect != null) {
      // An event of a book may make several entries, all with its name for a source.
      List<Entry> history = effect.theory().history();
      for (int i = history.size() - 1;
          i == history.size() - 1
              || (i > 0
                  && effect.theory().notation().dialect() != null
                  && history.get(i).source().equals(result.name()));
          i--) {
        rowsByName.putIfAbsent(history.get(i).name(), row);
      }
    }
    page.write(folder.resolve(address(row)));
  }

  private List<Integer> uses(Result result, Page page) {
    Effect effect = result.effect();
    Function<Name, String> naming =
        effect == null ? Name::toString : new Prose(effect.theory(), Prose.USUAL_WIDTH)::show;
    Set<String> shown = new HashSet<>(List.of("", result.name()));
    List<Name> names = Lists.filter(result.uses(), name -> shown.add(naming.apply(name)));
    List<Integer> used = new ArrayList<>();
    page.markup(names.isEmpty() ? "<p>" : "<p class=\"uses\">Uses ");
    for (Name name : names) {
      Integer row = rowsByName.get(name);
      if (row == null) {
        page.element("span", naming.apply(name)).text(" ");
      } else {
        page.link(address(row), naming.apply(name)).text(" ");
        used.add(row);
      }
    }
    page.markup("</p>");
    return used;
  }

  private Page start(String title, String placeInGraph) {
    return new Page(title, "../")
        .markup("<nav>")
        .link("../index.html", "All files")
        .link("index.html", file)
        .link("graph.html" + placeInGraph, "Lemma graph")
        .markup("</nav>")
        .element("h1", title);
  }

  void finish(String spoiled) {
    Page page = totals().write(start(file, ""), spoiled);
    if (!axioms.isEmpty()) {
      page.element("p", "Axioms assumed: " + String.join(", ", axioms) + ".");
    }
    page.filter().table("Line", "Event", "Name", "Status", "Time");
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      page.markup("<tr>")
          .element("td", Integer.toString(row.line))
          .element("td", row.event)
          .markup("<td>")
          .link(address(i), row.name.isEmpty() ? "(no name)" : row.name)
          .markup("</td>")
          .element("td class=\"" + row.status.word() + "\"", row.status.word())
          .element("td", Output.seconds(row.seconds))
          .markup("</tr>\n");
    }
    page.markup("</tbody></table>").write(folder.resolve("index.html"));
    graph.draw(start("Which lemmas use which", "")).write(folder.resolve("graph.html"));
  }

  Totals totals() {
    return new Totals(
        rows.size(),
        (int) rows.stream().filter(row -> row.theorem && row.status == Status.OK).count(),
        (int) rows.stream().filter(row -> row.status != Status.OK).count(),
        rows.stream().mapToDouble(Row::seconds).sum());
  }

  /** Adds this file's row to the index. */
  void describe(Page index) {
    Totals totals = totals();
    index
        .markup("<tr><td>")
        .link(subfolder + "/index.html", file)
        .markup("</td>")
        .element("td", Integer.toString(totals.events()))
        .element("td", Integer.toString(totals.proved()))
        .element(
            totals.failures() == 0 ? "td class=\"ok\"" : "td class=\"failed\"",
            Integer.toString(totals.failures()))
        .element("td", Output.seconds(totals.seconds()))
        .markup("</tr>\n");
  }
}
