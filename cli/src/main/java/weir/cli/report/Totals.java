package weir.cli.report;

import weir.cli.output.Output;
import weir.logic.syntax.Printer;

/** The counts that head a page. */
record Totals(int events, int proved, int failures, double seconds) {
  static final Totals NONE = new Totals(0, 0, 0, 0);

  Totals plus(Totals other) {
    return new Totals(
        events + other.events,
        proved + other.proved,
        failures + other.failures,
        seconds + other.seconds);
  }

  Page write(Page page) {
    return page.markup("<p class=\"totals\">")
        .element(
            failures == 0 ? "b class=\"ok\"" : "b class=\"failed\"",
            failures == 0 ? "All ok." : failures + " not ok.")
        .text(
            " "
                + Printer.count(proved, "theorem")
                + " proved, among "
                + Printer.count(events, "event")
                + " that took "
                + Output.seconds(seconds)
                + ".")
        .markup("</p>\n");
  }
}
