package weir.cli.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.commons.lang3.StringUtils;
import weir.logic.term.Lists;

/** Draws a file's theorems in layers, each below all that it uses. */
final class LemmaGraph {
  private static final int COLUMNS = 6;
  private static final int CELL_WIDTH = 196;
  private static final int BOX_WIDTH = 184;
  private static final int BOX_HEIGHT = 20;
  private static final int LINE_HEIGHT = 26;
  private static final int LAYER_GAP = 30;
  private static final int LONGEST_LABEL = 26;

  /** More theorems than this fill more than a screen, and one neighbourhood is shown at a time. */
  private static final int MOST_DRAWN = 60;

  private static final class Node {
    final int row;
    final String name;
    final boolean proved;
    final List<Node> uses;
    final int layer;
    int x;
    int y;

    Node(int row, String name, boolean proved, List<Node> uses) {
      this.row = row;
      this.name = name;
      this.proved = proved;
      this.uses = uses;
      this.layer = uses.stream().mapToInt(used -> used.layer + 1).max().orElse(0);
    }
  }

  private final Map<Integer, Node> nodes = new LinkedHashMap<>();

  /** Adds the theorem in that row of the results, with the rows that it uses. */
  void add(int row, String name, boolean proved, List<Integer> used) {
    nodes.put(
        row,
        new Node(
            row, name, proved, used.stream().map(nodes::get).filter(Objects::nonNull).toList()));
  }

  Page draw(Page page) {
    return nodes.size() <= MOST_DRAWN ? whole(page) : neighbourhoods(page);
  }

  /** The script fills the three rows from the list of options. */
  private Page neighbourhoods(Page page) {
    page.markup(
        "<p><input id=\"centre\" type=\"search\" list=\"lemmas\" placeholder=\"Find a lemma\""
            + " aria-label=\"Find a lemma\"> Click a lemma to move to it.</p>"
            + "<noscript><p>Each event's page lists the lemmas that it uses.</p></noscript>"
            + "<div id=\"neighbourhood\"></div><datalist id=\"lemmas\">\n");
    for (Node node : nodes.values()) {
      page.element("option " + attributes(node, "data-page"), node.name).markup("\n");
    }
    return page.markup("</datalist>");
  }

  private static String attributes(Node node, String address) {
    return "id=\"n%s\" %s=\"%s\" class=\"%s\" data-uses=\"%s\""
        .formatted(
            node.row,
            address,
            FileReport.address(node.row),
            node.proved ? "ok" : "failed",
            String.join(" ", Lists.map(node.uses, used -> "n" + used.row)));
  }

  private Page whole(Page page) {
    int height = layOut();
    page.element(
            "p",
            "Each theorem lies below those that it uses. Point at one to see its own edges; click it for its proof.")
        .markup(
            "<p><input id=\"find\" type=\"search\" placeholder=\"Find a lemma\" aria-label=\"Find a lemma\"></p>")
        .markup(
            "<svg id=\"graph\" viewBox=\"0 0 "
                + COLUMNS * CELL_WIDTH
                + " "
                + height
                + "\" width=\"100%\"><path class=\"edges\" d=\"");
    for (Node node : nodes.values()) {
      for (Node used : node.uses) {
        page.markup("M" + (used.x + BOX_WIDTH / 2) + " " + (used.y + BOX_HEIGHT))
            .markup("L" + (node.x + BOX_WIDTH / 2) + " " + node.y);
      }
    }
    page.markup("\"/>\n");
    for (Node node : nodes.values()) {
      page.markup("<a " + attributes(node, "href") + ">")
          .element("title", node.name)
          .markup(
              "<rect x=\""
                  + node.x
                  + "\" y=\""
                  + node.y
                  + "\" width=\""
                  + BOX_WIDTH
                  + "\" height=\""
                  + BOX_HEIGHT
                  + "\" rx=\"4\"/>")
          .element(
              "text x=\"" + (node.x + 5) + "\" y=\"" + (node.y + 14) + "\"",
              StringUtils.abbreviate(node.name, LONGEST_LABEL))
          .markup("</a>\n");
    }
    return page.markup("<path id=\"chosen\"/></svg>");
  }

  /** Places each node near the middle of those that it uses, and returns the height. */
  private int layOut() {
    Map<Integer, List<Node>> layers = new TreeMap<>();
    nodes
        .values()
        .forEach(node -> layers.computeIfAbsent(node.layer, layer -> new ArrayList<>()).add(node));
    int top = 2;
    for (List<Node> layer : layers.values()) {
      layer.sort(
          Comparator.comparingDouble(
              node -> node.uses.stream().mapToInt(used -> used.x).average().orElse(0)));
      int lines = (layer.size() + COLUMNS - 1) / COLUMNS;
      int margin = (COLUMNS - (layer.size() + lines - 1) / lines) * CELL_WIDTH / 2 + 2;
      for (int i = 0; i < layer.size(); i++) {
        layer.get(i).x = margin + i / lines * CELL_WIDTH;
        layer.get(i).y = top + i % lines * LINE_HEIGHT;
      }
      top += lines * LINE_HEIGHT + LAYER_GAP;
    }
    return top;
  }
}
