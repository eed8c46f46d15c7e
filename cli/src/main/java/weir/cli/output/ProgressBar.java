package weir.cli.output;

import weir.library.replay.Result;
import weir.logic.syntax.Printer;

/** Shows on a terminal how much of the text has been dealt with. */
public final class ProgressBar implements Output {
  private static final int CELLS = 30;

  private final Console console;
  private int events;

  public ProgressBar(Console console) {
    this.console = console;
  }

  @Override
  public void result(Result result, boolean shown) {
    events++;
  }

  @Override
  public void progress(double share) {
    int filled = (int) (Math.min(share, 1) * CELLS);
    console.status(
        "["
            + "#".repeat(filled)
            + "-".repeat(CELLS - filled)
            + "] "
            + (int) (share * 100)
            + "%, "
            + Printer.count(events, "event"));
  }

  @Override
  public void close() {
    console.status("");
  }
}
