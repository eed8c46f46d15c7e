package weir.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import weir.cli.Main;
import weir.cli.output.Console;

/** One run of the command line in this process, and what it printed. */
record Run(int status, String out, String err) {
  /** The project's root; the tests run in src/test. */
  static final Path ROOT = Path.of("..", "..").toAbsolutePath().normalize();

  static final Path RESOURCES = ROOT.resolve("src/test/resources");

  /** Runs with no input. Paths and other arguments are given as their text. */
  static Run weir(Object... args) {
    return piped("", args);
  }

  /** Runs with the input, and a cache that is the tests' own. */
  static Run piped(String input, Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Console console =
        new Console(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            new PrintWriter(out),
            new PrintWriter(err),
            false,
            Map.of("WEIR_CACHE", "target/cache"));
    int status = Main.run(console, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    assertFalse((out + " " + err).contains("internal fault"), out + " " + err);
    return new Run(status, out.toString(), err.toString());
  }

  Run exits(int expected) {
    assertEquals(expected, status, out + err);
    return this;
  }

  /** Checks that the output or the errors have the text, however the lines are wrapped. */
  Run says(String text) {
    assertTrue((out + err).replaceAll("\\s+", " ").contains(text), out + err);
    return this;
  }

  /** The value of a key in each JSON line, as it is written there. */
  List<String> values(String key) {
    Pattern pattern = Pattern.compile("\"" + key + "\":(?:\"([^\"]*)\"|(\\[.*?\\](?=,\")|[^,}]*))");
    return out.lines()
        .map(pattern::matcher)
        .map(found -> !found.find() ? "" : found.group(1) != null ? found.group(1) : found.group(2))
        .toList();
  }

  /** The files of a folder with that ending, in order of name. */
  static List<Path> files(Path folder, String ending) throws IOException {
    try (Stream<Path> all = Files.list(folder)) {
      List<Path> found = all.filter(path -> path.toString().endsWith(ending)).sorted().toList();
      assertFalse(found.isEmpty(), folder.toString());
      return found;
    }
  }
}
