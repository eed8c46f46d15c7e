package weir.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import weir.events.Events;
import weir.logic.syntax.Printer;
import weir.logic.term.Lists;

/** Replays the transcripts, and the examples in the docs and in the REPL's help. */
class TranscriptTest {
  private static final Pattern INPUT = Pattern.compile("((weir|goal|    )> |ACL2 !>).*");

  /** How a page tells its reader to start the REPL, if that is with options. */
  private static final Pattern STARTED = Pattern.compile("(?m)^    \\./weir( --.*)$");

  @TempDir Path folder;

  static List<Path> transcripts() throws IOException {
    return Run.files(Run.RESOURCES.resolve("transcripts"), ".txt");
  }

  static List<Path> pages() throws IOException {
    return Lists.concat(
        List.of(Run.ROOT.resolve("README.md")), Run.files(Run.ROOT.resolve("docs"), ".md"));
  }

  /** Lines with a prompt are typed, and the others must come back. */
  private static void replay(List<String> transcript, String options) {
    String input =
        transcript.stream()
            .filter(INPUT.asMatchPredicate())
            .map(
                line ->
                    line.substring(line.indexOf('>') + (line.startsWith("ACL2") ? 1 : 2)) + "\n")
            .collect(Collectors.joining());
    String output =
        Run.piped(input, (Object[]) ("--no-cache" + options).split(" ", -1))
            .out()
            .replaceAll(" \\(\\d+\\.\\d\\d s\\)", "")
            .replaceAll("input:\\d+:", "input:1:");
    assertEquals(
        transcript.stream()
            .filter(line -> !line.isEmpty() && !INPUT.matcher(line).matches())
            .collect(Collectors.joining("\n")),
        output.lines().filter(line -> !line.isEmpty()).collect(Collectors.joining("\n")));
  }

  @ParameterizedTest
  @MethodSource("transcripts")
  void theReplAnswersAsRecorded(Path file) throws IOException {
    replay(Lists.filter(Files.readAllLines(file), line -> !line.startsWith("#")), "");
  }

  private static String blocks(String page, String language) {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(page)
        .results()
        .map(block -> block.group(1))
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void aPagesExamplesRunAndItsLinksLead(Path page) throws IOException {
    String text = Files.readString(page);
    replay(
        blocks(text, "weir").lines().toList(),
        STARTED.matcher(text).results().map(found -> found.group(1)).findFirst().orElse(""));
    if (!blocks(text, "acl2-session").isEmpty()) {
      replay(blocks(text, "acl2-session").lines().toList(), " --acl2");
    }
    Run.weir(
            "prove",
            "--no-cache",
            Files.writeString(folder.resolve("page.events"), blocks(text, "lisp")))
        .exits(0);
    if (!blocks(text, "smt2").isEmpty()) {
      assertTrue(
          Run.weir("solve", Files.writeString(folder.resolve("page.smt2"), blocks(text, "smt2")))
              .out()
              .startsWith("unsat\n"));
    }
    Pattern.compile("\\]\\(([^)#:]+)[)#]")
        .matcher(text)
        .results()
        .forEach(
            link -> assertTrue(Files.exists(page.resolveSibling(link.group(1))), link.group(1)));
  }

  @Test
  void everyEventIsInTheReference() throws IOException {
    String reference = Files.readString(Run.ROOT.resolve("docs/events.md"));
    Events.commands()
        .forEach(command -> assertTrue(reference.contains("(" + Printer.name(command)), command));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "overview",
        ":trace",
        ":goal",
        "defn",
        "defn-partial",
        "defpred",
        "prove-lemma",
        "hints",
        "add-shell",
        "defdata",
        "defn-sk",
        "dcl",
        "constrain",
        "enable",
        "note-lib",
        "inductions",
        "set-display"
      })
  void theExamplesInTheHelpRun(String topic) {
    List<String> lines = Run.piped(":help " + topic).out().lines().toList();
    int start =
        topic.equals("overview")
            ? 1
            : IntStream.range(0, lines.size())
                    .filter(i -> !lines.get(i).startsWith(" ") || lines.get(i).contains("..."))
                    .max()
                    .orElseThrow()
                + 1;
    String example =
        String.join("\n", lines.subList(start, topic.equals("overview") ? 4 : lines.size()));
    assertFalse(example.isBlank());
    Run.piped(example).exits(0);
  }
}
