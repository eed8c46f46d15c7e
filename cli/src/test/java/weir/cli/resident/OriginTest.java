package weir.cli.resident;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class OriginTest {
  @Test
  void aProcessesOwnFilesAreToldFromOthers(@TempDir Path folder) throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("/dev/fd/99"));
    Path circle = Files.createSymbolicLink(folder.resolve("circle"), Path.of("circle"));
    for (String own :
        List.of(
            "/dev/fd/63",
            "--junit=/dev/stdout",
            "/tmp/../proc/self/fd/0",
            "" + link,
            "" + circle)) {
      assertTrue(Origin.isPersonal(own), own);
    }
    for (String plain : List.of("-", "", "--json", "dev/a.events", "/development", "/dev/shm/a")) {
      assertFalse(Origin.isPersonal(plain), plain);
    }
  }
}
