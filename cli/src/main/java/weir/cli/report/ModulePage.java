package weir.cli.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import weir.cli.output.Output;
import weir.cli.output.PropertyRow;
import weir.cli.output.Tally;
import weir.events.Effect;
import weir.haskell.syntax.Place;
import weir.haskell.verify.PropertyResult;
import weir.library.replay.EventFile;
import weir.library.replay.Result;
import weir.search.Verdict;

/** The page for one Haskell module: its source, with each verdict beside its property. */
final class ModulePage {
  /** A file in which properties stand, with the cards of those at each line. */
  private record Listing(List<String> lines, NavigableMap<Integer, List<Page>> cards) {}

  private final String file;
  private final Path folder;

  /** Pages are numbered, so that no name that a user chose becomes a path. */
  private final String stem;

  private final Map<String, Listing> listings = new LinkedHashMap<>();
  private int count;

  ModulePage(String file, Path folder, String stem) {
    this.file = file;
    this.folder = folder;
    this.stem = stem;
  }

  String address() {
    return stem + ".html";
  }

  /** Adds the verdict, and gives its address. Its proof is written now, and need not be kept. */
  String add(PropertyRow row) {
    Place place = row.verdict().place();
    Listing listing =
        listings.computeIfAbsent(place.file(), name -> new Listing(read(name), new TreeMap<>()));
    int line = Math.max(1, Math.min(place.line(), listing.lines.size()));
    String id = "p" + ++count;
    listing.cards.computeIfAbsent(line, key -> new ArrayList<>()).add(card(row, id));
    return address() + "#" + id;
  }

  private static List<String> read(String file) {
    try {
      return EventFile.read(Path.of(file)).text().lines().toList();
    } catch (IOException gone) {
      return List.of();
    }
  }

  private Page card(PropertyRow row, String id) {
    PropertyResult verdict = row.verdict();
    String word = verdict.status().word();
    Page card =
        Page.fragment()
            .markup(
                "<article id=\"%s\" class=\"card %s\"><p>"
                    .formatted(id, row.isProved() && row.fails() ? "failed" : word))
            .element("b class=\"" + word + "\"", word)
            .text(" ")
            .element("code", verdict.name())
            .text(row.proviso())
            .element("small", verdict.cached() ? "cached" : Output.seconds(verdict.seconds()))
            .markup("</p>");
    if (!row.isProved()) {
      card.element(
          "p", verdict.fault().equals(verdict.place()) ? verdict.cause() : verdict.message());
    }
    List<String> code = new ArrayList<>();
    for (String line : row.details()) {
      if (line.startsWith(" ")) {
        code.add(line);
      } else {
        card.lines(unindented(code)).element("p", line);
        code.clear();
      }
    }
    card.lines(unindented(code));
    if (!verdict.lemmas().isEmpty()) {
      card.element("p", "Lemmas that Weir found:");
      verdict.lemmas().forEach(lemma -> card.lines(lemma.lines()));
    }
    if (row.isProved() && !verdict.events().isEmpty()) {
      proof(verdict, id, card);
    }
    return card.markup("</article>\n");
  }

  private static List<String> unindented(List<String> code) {
    return String.join("\n", code).stripIndent().lines().toList();
  }

  private void proof(PropertyResult verdict, String id, Page card) {
    Result goal = verdict.events().get(verdict.events().size() - 1);
    Effect effect = goal.effect();
    Verdict proof = goal.outcome().verdict();
    if (effect != null && proof != null) {
      String address = stem + "-" + id + ".html";
      Page page =
          start(verdict.name())
              .markup("<p>This is the proof of the property's translation into Weir's logic. ")
              .link(address() + "#" + id, "Back to the Haskell")
              .markup("</p>")
              .element("pre", goal.source());
      new ProofTree(page, effect.theory()).write(proof);
      page.write(folder.resolve(address));
      card.markup("<p>").link(address, "The proof, step by step").markup("</p>");
    }
  }

  private static Page start(String title) {
    return new Page(title, "")
        .markup("<nav>")
        .link("index.html", "All modules")
        .markup("</nav>")
        .element("h1", title);
  }

  void write(Tally.Counts counts) {
    Page page = start(file).element("p class=\"totals\"", counts.toString());
    listings.forEach(
        (name, listing) -> {
          if (!Path.of(name).equals(Path.of(file))) {
            page.element("h2", name);
          }
          listing(listing, page.markup("<div class=\"listing\">\n"));
          page.markup("</div>");
        });
    page.write(folder.resolve(address()));
  }

  /**
   * Cuts the source into rows: one for each property's paragraph, and one for what lies between.
   */
  private static void listing(Listing listing, Page page) {
    List<String> lines = listing.lines;
    List<String> marked = Highlighter.lines(lines);
    int done = 0;
    for (Map.Entry<Integer, List<Page>> each : listing.cards.entrySet()) {
      Integer next = listing.cards.higherKey(each.getKey());
      int start = each.getKey() - 1;
      while (start > done
          && !lines.get(start - 1).isBlank()
          && isHeading(lines.get(start - 1), lines.get(each.getKey() - 1))) {
        start--;
      }
      int end = Math.min(each.getKey(), lines.size());
      while (end < (next == null ? lines.size() : next - 1)
          && !lines.get(end).isBlank()
          && (next == null || !isHeading(lines.get(end), lines.get(next - 1)))) {
        end++;
      }
      row(marked, done, start, List.of(), page);
      row(marked, start, end, each.getValue(), page);
      done = end;
    }
    row(marked, done, lines.size(), List.of(), page);
  }

  /** Whether the line is a comment, or the signature of what the other line defines. */
  private static boolean isHeading(String line, String definition) {
    String name = definition.replaceFirst("^>?\\s*([\\w']*).*", "$1");
    return line.matches(">?\\s*(--.*|" + name + "\\s*::.*)");
  }

  private static void row(List<String> marked, int from, int to, List<Page> cards, Page page) {
    if (from >= to && cards.isEmpty()) {
      return;
    }
    page.markup(cards.isEmpty() ? "<section><pre>" : "<section class=\"property\"><pre>");
    for (int i = from; i < to; i++) {
      page.markup(
          "<span class=\"line\" data-line=\"" + (i + 1) + "\">" + marked.get(i) + "</span>");
    }
    page.markup("</pre><div>");
    cards.forEach(page::add);
    page.markup("</div></section>\n");
  }
}
