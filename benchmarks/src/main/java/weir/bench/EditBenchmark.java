package weir.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import weir.library.replay.Forms;
import weir.logic.syntax.Form;
import weir.logic.syntax.Reader;
import weir.logic.syntax.Sexp;

@Command(
    name = "edits",
    description = "Time the check after an edit, in the server and from a new process.")
final class EditBenchmark implements Callable<Integer> {
  private static final int FEW = 10;

  /** A lemma with no hints has this many items. */
  private static final int BARE = 4;

  @Parameters(paramLabel = "FILE", description = "A large event file that uses no library.")
  private Path original = Path.of("");

  @Option(
      names = "--edits",
      paramLabel = "N",
      description = "The edits before memory is read again.")
  private int edits = 1000;

  private String text = "";

  /** The offset after the lemma that is edited. */
  private int lemmaEnd;

  /** Whether that lemma ends in a list of hints. */
  private boolean hasHints;

  /** The text with a hint, different for each number, on the lemma nearest its middle. */
  private String hinted(int number) {
    String hint = " (use (fix (x " + number + ")))";
    return hasHints
        ? inserted(text.lastIndexOf(')', lemmaEnd - 2), hint)
        : inserted(lemmaEnd - 1, " (" + hint + ")");
  }

  private String commented(int number) {
    return inserted(lemmaEnd, " ; " + number + "\n");
  }

  private String inserted(int place, String more) {
    return text.substring(0, place) + more + text.substring(place);
  }

  private String extended(int number) {
    return text + "\n(prove-lemma edit-" + number + " () (lessp x (plus x 1 " + number + ")))\n";
  }

  private void findLemma() throws IOException {
    Reader reader = Forms.reader(text);
    for (Form form = reader.next(); form != null; form = reader.next()) {
      if (form.start() > text.length() / 2 && Forms.isLemma(form.sexp())) {
        List<Sexp> items = form.sexp().list("a lemma");
        lemmaEnd = form.end();
        hasHints = items.size() > BARE;
        if (items.size() == BARE || (hasHints && lacksUse(items.get(BARE)))) {
          return;
        }
      }
    }
    throw new IOException(original + " has no lemma without a USE hint in its second half");
  }

  private static boolean lacksUse(Sexp hints) {
    return hints instanceof Sexp.Group list
        && list.items().stream().noneMatch(hint -> hint.head().equals("USE"));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    text = Files.readString(original);
    findLemma();
    try (Scratch scratch = new Scratch()) {
      Path file = Files.writeString(scratch.folder.resolve("edited.events"), text);
      double cold = scratch.weir("prove", "--quiet", file).seconds();
      Scratch.row("prove, cold", cold, 1, "");
      Check anew =
          content -> scratch.weir("prove", "--quiet", Files.writeString(file, content)).seconds();
      row("prove, a comment added", anew, this::commented, cold);
      row("prove, a hint changed", anew, this::hinted, cold);
      scratch.useResident();
      row("resident, a comment added", anew, number -> commented(FEW + number), cold);
      row("resident, a hint changed", anew, number -> hinted(FEW + number), cold);
      serve(file, scratch, cold);
    }
    return 0;
  }

  private void serve(Path file, Scratch scratch, double cold)
      throws IOException, InterruptedException {
    try (ServerProcess server = new ServerProcess(file, scratch.folder.resolve("own-cache"))) {
      double opened = server.open(text);
      Scratch.row("server, cold", opened, opened / cold, "of the cold time");
      row("server, a hint changed", server::change, this::hinted, cold);
      double early = server.liveMib(scratch);
      List<IntFunction<String>> kinds = List.of(this::hinted, this::commented, this::extended);
      for (int i = FEW; i < edits; i++) {
        server.change(kinds.get(i % kinds.size()).apply(i));
      }
      double late = server.liveMib(scratch);
      System.out.printf(
          Locale.ROOT,
          "live heap: %.0f MiB after %d edits, %.0f MiB after %d; ratio %.2f%n",
          early,
          FEW,
          late,
          edits,
          late / early);
    }
  }

  private interface Check {
    double seconds(String content) throws IOException, InterruptedException;
  }

  /** Prints the median over a few edits of one kind. */
  private static void row(String what, Check check, IntFunction<String> edit, double cold)
      throws IOException, InterruptedException {
    List<Double> times = new ArrayList<>();
    for (int i = 0; i < FEW; i++) {
      times.add(check.seconds(edit.apply(i)));
    }
    times.sort(null);
    Scratch.row(what, times.get(FEW / 2), times.get(FEW / 2) / cold, "of the cold time");
  }
}
