package weir.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(
    name = "scaling",
    description =
        "Time generated files with ten times the events, and with ten times the idle rules.")
final class ScalingBenchmark implements Callable<Integer> {
  private static final int THEOREMS = 2_000;
  private static final int IDLE_RULES = 500;

  @Override
  public Integer call() throws Exception {
    try (Scratch scratch = new Scratch()) {
      double base = time(THEOREMS, 0, scratch);
      double longer = time(10 * THEOREMS, 0, scratch);
      Scratch.row("ten times the events", longer, longer / base, "times the time");
      double some = time(THEOREMS, IDLE_RULES, scratch);
      double many = time(THEOREMS, 10 * IDLE_RULES, scratch);
      Scratch.row("ten times the idle rules", many, many / some, "times the time");
    }
    return 0;
  }

  /**
   * Each theorem needs an induction and becomes a rule. The idle rules are about APPEND, which
   * every proof meets.
   */
  private static double time(int theorems, int idle, Scratch scratch) throws Exception {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < idle; i++) {
      text.append(
          "(dcl g# (x)) (add-axiom idle-# (rewrite) (equal (append (g# x) y) y))\n"
              .replace("#", Integer.toString(i)));
    }
    for (int i = 0; i < theorems; i++) {
      text.append(
          """
          (defn f# (l) (if (listp l) (plus # (f# (cdr l))) 0))
          (prove-lemma f#-append (rewrite) (equal (f# (append a b)) (plus (f# a) (f# b))))
          """
              .replace("#", Integer.toString(i)));
    }
    Path file = Files.writeString(scratch.folder.resolve("generated.events"), text);
    return Scratch.median(() -> scratch.weir("prove", "--quiet", "--no-cache", file));
  }
}
