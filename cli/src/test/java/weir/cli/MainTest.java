package weir.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import weir.cli.output.Console;

class MainTest {
  @TempDir Path folder;
  private final StringWriter err = new StringWriter();

  private Console console(Writer out, String input) {
    return new Console(
        new ByteArrayInputStream(input.getBytes(UTF_8)),
        new PrintWriter(out),
        new PrintWriter(err),
        false,
        Map.of("WEIR_CACHE", folder.resolve("cache").toString()));
  }

  /** In the REPL, the second form would run for ever. */
  @Test
  @Timeout(60)
  void aClosedPipeEndsEveryCommand() throws IOException {
    String endless =
        """
        (defn spin (n a) (if (zerop n) a (spin (sub1 n) (spin (sub1 n) (add1 a)))))
        (spin 90 0)
        """;
    Path events = Files.writeString(folder.resolve("a.events"), endless);
    Path problem = Files.writeString(folder.resolve("a.smt2"), "(assert false) (check-sat)");
    Writer closed = Writer.nullWriter();
    closed.close();
    for (String line : List.of("--no-cache", "--help", "prove " + events, "solve " + problem)) {
      err.getBuffer().setLength(0);
      assertEquals(Main.MISUSE, Main.run(console(closed, endless), line.split(" ")), line);
      assertEquals("weir: cannot write to standard output\n", err.toString(), line);
    }
  }

  @Test
  void aFolderStandsForItsFilesInOrder() throws IOException {
    Path inner =
        Files.writeString(Files.createDirectory(folder.resolve("b")).resolve("c.events"), "");
    Path outer = Files.writeString(folder.resolve("a.events"), "");
    Files.writeString(folder.resolve("notes.txt"), "");
    assertEquals(List.of(outer, inner), Inputs.expand(List.of(folder), ".events"));
    assertThrows(IOException.class, () -> Inputs.expand(List.of(folder), ".cert"));
  }

  @Test
  @Timeout(60)
  void aWatchRunsAgainWhenAFileThatItReadChanges() throws Exception {
    Path file = Files.writeString(folder.resolve("a.events"), "one");
    List<String> seen = new ArrayList<>();
    Watch.loop(
        console(new StringWriter(), ""),
        () -> seen.size() == 2,
        (reads, stale) -> {
          reads.accept(file);
          seen.add(Files.readString(file));
          Files.move(
              Files.writeString(folder.resolve("new"), "three"),
              file,
              StandardCopyOption.ATOMIC_MOVE);
        });
    assertEquals(List.of("one", "three"), seen);
  }
}
