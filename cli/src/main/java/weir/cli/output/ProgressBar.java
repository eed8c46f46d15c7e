package weir.cli.output;

import weir.library.replay.Activity;
import weir.library.replay.Result;
import weir.logic.syntax.Printer;

/**
 * Shows on a terminal how much of the text has been dealt with, and what the run is waiting for.
 */
public final class ProgressBar implements Output {
  private static final int CELLS = 10;

  private final Console console;
  private String bar = bar(0);
  private int events;

  public ProgressBar(Console console) {
    this.console = console;
  }

  public static String bar(double share) {
    int filled = (int) (share * CELLS);
    return "[" + "#".repeat(filled) + "-".repeat(CELLS - filled) + "] " + (int) (share * 100) + "%";
  }

  @Override
  public void result(Result result, boolean shown) {
    events++;
  }

  @Override
  public void progress(double share) {
    bar = bar(Math.min(share, 1));
    console.status(bar + ", " + Printer.count(events, "event"));
  }

  @Override
  public void waiting(Activity activity) {
    console.status(bar + " " + activity);
  }

  @Override
  public void close() {
    console.status("");
  }
}
