package weir.library.certificates;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weir.library.replay.EventFile;
import weir.library.replay.Listener;
import weir.library.replay.Replay;
import weir.library.replay.Result;
import weir.library.replay.Settings;
import weir.logic.syntax.Printer;

/**
 * Confirms that a certificate and its libraries state what an event file and its libraries do, as
 * the prover reads them.
 */
public final class Confirmation implements CertificateWriter.Sink {
  private static final Set<String> DERIVED = Set.of("event", "derived", "typing", "types");

  private final Map<String, List<String>> expected = new HashMap<>();

  private Confirmation() {}

  /** The first difference; empty if there is none. No theorem is proved. */
  public static String difference(Path certificate, EventFile file, Settings settings)
      throws IOException {
    Confirmation confirmation = new Confirmation();
    CertificateWriter writer = new CertificateWriter(confirmation);
    List<String> errors = new ArrayList<>();
    settings.certify = true;
    settings.proving = false;
    settings.cache = null;
    String name = writer.nameOf(file.label());
    new Replay(settings, () -> false)
        .run(
            List.of(file),
            new Listener() {
              @Override
              public void result(Result result, boolean shown) {
                errors.addAll(result.outcome().isOk() ? List.of() : List.of(result.message()));
                writer.result(result, shown);
              }

              @Override
              public void finished(String done, List<String> axioms, boolean shown) {
                writer.finished(done, axioms, shown);
              }
            });
    return errors.isEmpty() ? confirmation.compare(name, certificate) : errors.get(0);
  }

  /** The part of a line before its proof; empty if the line only derives something. */
  private static String statement(String line) {
    int proof = line.indexOf(" : ");
    return DERIVED.contains(line.substring(0, Math.max(0, line.indexOf(' '))))
        ? ""
        : proof < 0 || line.startsWith("library ") ? line : line.substring(0, proof);
  }

  @Override
  public void write(String certificate, String line) {
    if (!statement(line).isEmpty()) {
      expected.computeIfAbsent(certificate, name -> new ArrayList<>()).add(statement(line));
    }
  }

  @Override
  public void end(String certificate) {
    // The last statement is the end line.
  }

  private String compare(String name, Path certificate) throws IOException {
    Iterator<String> wanted = requireNonNull(expected.get(name)).iterator();
    try (BufferedReader lines =
        new BufferedReader(new InputStreamReader(Files.newInputStream(certificate), UTF_8))) {
      int number = 1;
      for (String line = lines.readLine(); line != null; line = lines.readLine(), number++) {
        String found = statement(line);
        String next = found.isEmpty() || !wanted.hasNext() ? "" : wanted.next();
        String difference =
            found.startsWith("library ") && next.startsWith("library ")
                ? compare(
                    next.substring("library ".length()),
                    certificate.resolveSibling(found.substring("library ".length())))
                : found.equals(next)
                    ? ""
                    : "line "
                        + number
                        + " of "
                        + certificate
                        + " is not the file's next statement, which is "
                        + Printer.name(
                            String.join(
                                " ",
                                Arrays.stream(next.split(" ", 4))
                                    .limit(next.startsWith("define") ? 3 : 2)
                                    .toList()));
        if (!difference.isEmpty()) {
          return difference;
        }
      }
    }
    return wanted.hasNext() ? certificate + " ends too soon" : "";
  }
}
