package weir.checker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;

/**
 * For certificates written by hand. Each pair differs in one side condition: the first must hold,
 * and the second must not.
 */
abstract class Pairs {
  static final String LEN =
      "define 1 LEN 1 ?L IF LISTP 0 ADD1 LEN CDR 0 '0 : LESSP 1 COUNT 0 6 1 claim 2 NOT 1 LESSP COUNT 2 7 use CDR-LESSP 1 ?X 0 close 0\n";

  @TempDir Path folder;

  String fault(String lines) throws IOException, InterruptedException {
    Path file =
        Files.writeString(
            folder.resolve("a.cert"), Certificate.HEADER + "\nboot NQTHM\n" + lines + "\nend\n");
    List<Certificate> all = Checker.check(List.of(file), 1);
    Certificate certificate = all.get(all.size() - 1);
    return certificate.fault
        + certificate.lines.stream().map(line -> line.fault).collect(Collectors.joining());
  }

  void differ(String sound, String part, String replacement, String cause)
      throws IOException, InterruptedException {
    assertEquals("", fault(sound));
    assertTrue(sound.contains(part));
    String fault = fault(sound.replace(part, replacement));
    assertTrue(fault.contains(cause), fault);
  }
}
