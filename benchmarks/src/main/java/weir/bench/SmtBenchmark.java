package weir.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "smt",
    description = "Count the problems that Weir and a peer answer, among those that both read.")
final class SmtBenchmark implements Callable<Integer> {
  @Parameters(
      arity = "1..*",
      paramLabel = "DIR",
      description =
          "A folder of problems. TIP's prove is rewritten as an assertion, for both provers.")
  private List<Path> folders = new ArrayList<>();

  @Option(
      names = "--peer",
      required = true,
      paramLabel = "COMMAND",
      description = "A shell command that answers the problem in the file {}.")
  private String peer = "";

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description = "The limit for each problem; by default, 10.")
  private int seconds = 10;

  @Override
  public Integer call() throws IOException, InterruptedException {
    try (Scratch scratch = new Scratch()) {
      for (Path folder : folders) {
        try (Stream<Path> files = Files.list(folder)) {
          compare(
              folder,
              files.filter(file -> file.toString().endsWith(".smt2")).sorted().toList(),
              scratch);
        }
      }
    }
    return 0;
  }

  private void compare(Path folder, List<Path> problems, Scratch scratch)
      throws IOException, InterruptedException {
    int read = 0;
    int ours = 0;
    int theirs = 0;
    for (Path problem : problems) {
      String text = Files.readString(problem);
      Path file =
          Files.writeString(
              scratch.folder.resolve("problem.smt2"),
              text.contains("(prove")
                  ? "(set-logic ALL)\n"
                      + text.replace("(prove", "(assert (not")
                      + "\n)\n(check-sat)\n"
                  : text);
      String peers =
          scratch.run(Scratch.peerCommand(peer, file.toString()), scratch.folder, seconds).output();
      if (!peers.contains("(error")) {
        String weirs =
            scratch
                .run(
                    Scratch.weirCommand("solve", "--time-limit", seconds, file),
                    scratch.folder,
                    seconds + 10)
                .output();
        read++;
        ours += answers(weirs) ? 1 : 0;
        theirs += answers(peers) ? 1 : 0;
        if (answers(weirs) && answers(peers) && weirs.charAt(0) != peers.charAt(0)) {
          System.out.println(problem + ": the answers differ");
        }
      }
    }
    System.out.println(
        folder
            + ": of "
            + read
            + " that both read, Weir answers "
            + ours
            + " and the peer "
            + theirs);
  }

  private static boolean answers(String output) {
    return output.startsWith("unsat") || output.startsWith("sat");
  }
}
