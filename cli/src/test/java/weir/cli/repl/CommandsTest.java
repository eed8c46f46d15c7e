package weir.cli.repl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.cli.output.Console;
import weir.library.replay.Settings;

class CommandsTest {
  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final Commands commands =
      new Commands(
          new Console(
              InputStream.nullInputStream(),
              new PrintWriter(out),
              new PrintWriter(out),
              false,
              Map.of()),
          new Settings());

  /** What the last of the inputs prints, on one line. */
  private String type(String... inputs) {
    for (String input : inputs) {
      out.getBuffer().setLength(0);
      commands.execute(input, 0);
    }
    return out.toString().replaceAll("\\s+", " ").strip();
  }

  private void says(String text, String... inputs) {
    String said = type(inputs);
    assertTrue(said.contains(text), said);
  }

  private String load(String text) throws IOException {
    return ":load " + Files.writeString(folder.resolve("a.events"), text);
  }

  @Test
  void loadingAChangedFileReplacesItsEventsAndKeepsTheOthers() throws IOException {
    type("(defn before (x) x)", load("(defn g (x) 1) (defn old (x) x)"), "(defn h (x) (g x))");
    says("Reloaded 1 event.", load("(defn g (x) 2)"));
    assertEquals("2", type("(h (before 0))"));
    says("unknown function old", "(old 0)");
  }

  @Test
  void aTheoremIsProvedAgainWhenWhatItRestsOnIsReloaded() throws IOException {
    type(load("(defn g (x) 1)"), "(prove-lemma one () (equal (g x) 1))", "(defn h (x) x)");
    says("disproved prove-lemma one", load("(defn g (x) 2)"));
    says("unknown name one", ":show one");
    says("disproved", ":redo 2");
    type("(defn other (x) x)");
    says("defn h", load("(defn g (x) 1)"));
  }

  @Test
  void definingANameAgainOffersToGoBack() {
    type("(defn g (x) 1)", "(defn h (x) (g x))");
    says(":back goes back to g", "(defn g (x) 2)");
    assertEquals("1", type("(h 0)"));
    assertEquals("2", type(":back", "(h 0)"));
    says("error", ":back");
    assertEquals("2", type("(defn g (x) (g x))", ":back", "(h 0)"));
    assertFalse(type("(defn append (x) x)").contains(":back"));
  }

  @Test
  void typedEventsAreUnsavedUntilTheyAreWritten() throws IOException {
    type(load("(defn g (x) 1)"), "(defn h (x) x)");
    assertEquals(1, commands.session.unsaved());
    type(":save " + folder.resolve("b.events"));
    assertEquals(0, commands.session.unsaved());
  }

  @Test
  void helpKnowsEveryFunction() {
    type("(defn mine (a b) a)");
    for (String function : commands.session.theory().functionNames()) {
      String help = type(":help " + function);
      assertTrue(help.startsWith("(") && !help.contains("only by its axioms"), help);
    }
    says("(mine a b)", ":help mine");
    says("(min x y) stands for", ":help min");
    says("(note-lib \"sorting\")", ":help insertion-sort");
    says("(note-lib \"lists\")", "(reverse '(1 2))");
    assertEquals("'(2 1)", type("(note-lib \"lists\")", "(reverse '(1 2))"));
  }
}
