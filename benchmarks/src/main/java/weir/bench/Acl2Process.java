package weir.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** One run of ACL2, which is given books and undoes them. */
final class Acl2Process implements AutoCloseable {
  private static final String SETUP =
      """
      (set-gag-mode t)
      (set-inhibit-output-lst '(proof-tree warning warning! observation event history))
      (defmacro weir-answer (form)
        `(mv-let (failed value state) ,form
           (declare (ignore value))
           (prog2$ (cw "~%@~s0~%" (if failed "no" "yes")) (value :invisible))))
      (deflabel weir-start)
      """;

  private final Process process;
  private final Writer input;
  private final BufferedReader output;
  private final long steps;
  private final StringBuilder said = new StringBuilder();

  /**
   * Starts it.
   *
   * @param steps the limit on the prover's steps for each event
   */
  Acl2Process(String command, long steps) throws IOException {
    ProcessBuilder builder = new ProcessBuilder("sh", "-c", command).redirectErrorStream(true);
    builder.environment().put("ACL2_CUSTOMIZATION", "NONE");
    this.process = builder.start();
    this.input = process.outputWriter(ISO_8859_1);
    this.output = process.inputReader(ISO_8859_1);
    this.steps = steps;
    input.write(SETUP);
  }

  /** Undoes everything, and looks for books from that folder. */
  void restart(Path folder) throws IOException {
    input.write("(acl2::in-package \"ACL2\") (ubu! 'weir-start)\n");
    succeeds("(set-cbd \"" + folder.toAbsolutePath() + "/\")");
  }

  /** Runs the commands without proofs; false as soon as one fails. */
  boolean load(List<String> commands) throws IOException {
    input.write("(acl2::set-ld-skip-proofsp acl2::t acl2::state)\n");
    boolean loaded = true;
    for (String command : commands) {
      loaded = loaded && succeeds(command);
    }
    input.write("(acl2::set-ld-skip-proofsp acl2::nil acl2::state)\n");
    return loaded;
  }

  /** Whether it admits the events, one after another. They are then undone. */
  boolean admits(List<String> events) throws IOException {
    return succeeds(
        events.stream()
            .map(each -> "(acl2::local (acl2::with-prover-step-limit " + steps + " " + each + "))")
            .collect(Collectors.joining("\n", "(acl2::encapsulate () ", ")")));
  }

  /** What it printed for the last command. */
  String said() {
    return said.toString();
  }

  /** An error in Lisp abandons the answer, so the end is marked by a command of its own. */
  private boolean succeeds(String command) throws IOException {
    input.write("(acl2::weir-answer " + command + ") (acl2::cw \"~%@end~%\")\n");
    input.flush();
    said.setLength(0);
    for (String line = output.readLine(); !"@end".equals(line); line = output.readLine()) {
      if (line == null) {
        throw new IOException("ACL2 stopped:\n" + said);
      }
      said.append(line).append('\n');
    }
    return said.indexOf("\n@yes\n") >= 0;
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
  }
}
