package weir.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import weir.definitions.Refusal;
import weir.library.events.Directives;
import weir.library.events.Effect;
import weir.library.events.Event;
import weir.library.events.Events;
import weir.library.events.GroundZero;
import weir.logic.syntax.Form;
import weir.logic.syntax.InputError;
import weir.logic.syntax.Printer;
import weir.logic.syntax.Reader;
import weir.logic.syntax.SourceText;
import weir.logic.term.Literals;
import weir.logic.theory.Theory;
import weir.waterfall.Round;
import weir.waterfall.induction.Analysis;
import weir.waterfall.proof.Clock;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Step;
import weir.waterfall.proof.Stop;
import weir.waterfall.search.Effort;
import weir.waterfall.search.Ladder;
import weir.waterfall.search.Verdict;

public final class Main {
  static Map<Path, Theory> libs = new HashMap<>();
  static ExecutorService pool =
      Executors.newFixedThreadPool(2, r -> new Thread(null, r, "p", 1L << 30));

  static Theory load(Path p, boolean prove) throws Exception {
    p = p.toAbsolutePath().normalize();
    if (libs.containsKey(p)) return libs.get(p);
    String text = SourceText.decode(Files.readAllBytes(p));
    Reader r = new Reader(text, Events::isCommand);
    Theory t = GroundZero.of(Theory.Mode.NQTHM);
    String only = System.getProperty("only");
    String fn = p.getParent().getFileName() + "/" + p.getFileName();
    for (Form f = r.next(); f != null; f = r.next()) {
      try {
        if (f.error() != null) throw f.error();
        if (f.sexp().head().equals("NOTE-LIB")) {
          t =
              load(
                  p.resolveSibling(Directives.libraryName(f.sexp().list("").get(1)) + ".events"),
                  false);
          continue;
        }
        long s0 = System.nanoTime();
        Effect e = Events.apply(new Event(f.sexp(), "", t, Clock.NONE));
        if (System.nanoTime() - s0 > 3e8)
          System.out.println(
              "SLOWDEF " + fn + " " + Printer.excerpt(f.sexp()) + (System.nanoTime() - s0) / 1e9);
        t = e.theory();
        var c = e.conjecture();
        String name = t.lastEvent().name().toString();
        if (c != null && prove && (only == null || only.equals(name)))
          pool.submit(
              () -> {
                try {
                  Clock k =
                      new Clock(Double.parseDouble(System.getProperty("limit", "20")), () -> false);
                  Verdict v =
                      Ladder.climb(
                          c.theory(),
                          c.goal(),
                          c.hints(),
                          new Effort(
                              false,
                              System.getProperty("test") != null,
                              System.getProperty("st") != null
                                  ? Analysis.Method.STEVENS
                                  : Analysis.Method.BOYER_MOORE,
                              null),
                          k);
                  int d = 0, g = 0;
                  for (Round x : v.proof().rounds()) {
                    d = Math.max(d, x.depth());
                    for (Goal y : x.goals()) g += count(y);
                  }
                  System.out.println(
                      (v.proved() ? "ok " : "FAIL ")
                          + fn
                          + " "
                          + name
                          + " "
                          + v.proof().steps()
                          + " "
                          + v.proof().inductions().toString().replace(" ", "")
                          + " "
                          + String.format("%.3f", k.elapsed())
                          + " "
                          + d
                          + " "
                          + v.proof().rounds().size()
                          + " "
                          + g
                          + " "
                          + (v.proved() ? "" : v.stop().explanation() + " " + v.counterexample()));
                  if (only != null)
                    for (Round x : v.proof().rounds()) {
                      System.out.println(
                          "ROUND "
                              + x.label()
                              + " "
                              + x.clauses()
                              + (x.schema() == null ? "" : x.schema().cases()));
                      for (Goal y : x.goals()) show(y, "");
                    }
                } catch (Throwable x) {
                  System.out.println("FAIL CRASH " + name);
                  x.printStackTrace(System.out);
                }
              });
      } catch (InputError e) {
        System.out.println("ERR " + fn + ":" + e.line() + " " + e.reason());
      } catch (Refusal | Stop e) {
        System.out.println("ERR " + fn + ":" + f.sexp().line() + " " + e.getMessage());
      }
    }
    libs.put(p, t);
    return t;
  }

  static int count(Goal g) {
    int n = 1;
    for (Goal c : g.children()) n += count(c);
    return n;
  }

  static void show(Goal g, String in) {
    if (g.step() == null || !(g.step().detail() instanceof Step.Settled))
      System.out.println(
          Printer.doc(Literals.formula(g.clause())).fit(in.length(), 150)
              + "\n"
              + in
              + "=> "
              + (g.step() == null
                  ? ""
                  : g.step().detail() + " " + g.step().used() + " " + g.children().size()));
    for (Goal c : g.children()) show(c, g.children().size() > 1 ? in + " " : in);
  }

  public static void main(String[] a) {
    new Thread(
            null,
            () -> {
              try {
                for (String s : a) load(Path.of(s), true);
              } catch (Exception e) {
                e.printStackTrace();
              }
              pool.shutdown();
            },
            "m",
            1L << 30)
        .start();
  }
}
