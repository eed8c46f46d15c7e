package weir.cli.report;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import weir.cli.output.OutputFiles;

/** An HTML page under construction. Everything but {@link #markup} escapes what it is given. */
final class Page {
  private final StringBuilder html = new StringBuilder();

  private Page() {}

  /** A part, to be added to a page later. */
  static Page fragment() {
    return new Page();
  }

  /** Writes the style sheet and the script that every page of a report uses. */
  static void writeAssets(Path folder) throws IOException {
    for (String asset : List.of("report.css", "report.js")) {
      try (InputStream in = requireNonNull(Page.class.getResourceAsStream(asset))) {
        OutputFiles.write(
            folder.resolve(asset), new String(in.readAllBytes(), StandardCharsets.UTF_8));
      }
    }
  }

  /**
   * @param root the way from the page to the report's folder
   */
  Page(String title, String root) {
    markup(
        "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">");
    element("title", title);
    markup(
        "<link rel=\"icon\" href=\"data:,\"><link rel=\"stylesheet\" href=\""
            + root
            + "report.css\"><script defer src=\""
            + root
            + "report.js\"></script></head><body>\n");
  }

  Page markup(String trusted) {
    html.append(trusted);
    return this;
  }

  Page add(Page fragment) {
    html.append(fragment.html);
    return this;
  }

  /** A box that filters the rows of the table that follows it. */
  Page filter() {
    return markup(
        "<p><input id=\"filter\" type=\"search\" placeholder=\"Filter by name or status\" aria-label=\"Filter\"> Click a heading to sort.</p>");
  }

  Page text(String text) {
    return markup(OutputFiles.escape(text));
  }

  /** An element; the tag may carry attributes, which are trusted. */
  Page element(String tag, String text) {
    return markup("<" + tag + ">")
        .text(text)
        .markup("</" + StringUtils.substringBefore(tag, " ") + ">");
  }

  Page link(String address, String text) {
    return element("a href=\"" + OutputFiles.escape(address) + "\"", text);
  }

  Page lines(List<String> lines) {
    return lines.isEmpty() ? this : element("pre", String.join("\n", lines));
  }

  /** Opens a table with those headings. */
  Page table(String... headings) {
    markup("<table><thead><tr>");
    Arrays.stream(headings).forEach(heading -> element("th", heading));
    return markup("</tr></thead><tbody>\n");
  }

  int length() {
    return html.length();
  }

  void write(Path path) {
    try {
      OutputFiles.write(path, html.append("\n</body></html>\n"));
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }
}
