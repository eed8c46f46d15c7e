package weir.library.replay;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import weir.definitions.FunctionShell;
import weir.events.Events;
import weir.logic.term.Term;
import weir.search.Ladder;
import weir.shells.types.Types;
import weir.testing.Plausibility;
import weir.waterfall.Waterfall;

/**
 * Tells one build of the prover from another, so that no cache outlives the code that filled it.
 */
final class Build {
  private static final io.vavr.Lazy<String> DIGEST = io.vavr.Lazy.of(Build::compute);

  private Build() {}

  static String digest() {
    return DIGEST.get();
  }

  private static String compute() {
    try {
      Set<Path> sources = new LinkedHashSet<>();
      for (Class<?> anchor :
          List.of(
              Term.class,
              Types.class,
              FunctionShell.class,
              Waterfall.class,
              Plausibility.class,
              Ladder.class,
              Events.class,
              Build.class)) {
        sources.add(Path.of(anchor.getProtectionDomain().getCodeSource().getLocation().toURI()));
      }
      Digest digest = new Digest();
      for (Path source : sources) {
        add(source, digest);
      }
      return digest.hex();
    } catch (IOException | URISyntaxException | RuntimeException unknown) {
      // A build that cannot be identified shares nothing with any other run.
      return UUID.randomUUID().toString();
    }
  }

  private static void add(Path source, Digest digest) throws IOException {
    if (Files.isDirectory(source)) {
      try (Stream<Path> files = Files.walk(source)) {
        for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
          digest.add(Files.readAllBytes(file));
        }
      }
      return;
    }
    try (java.util.zip.ZipFile jar = new java.util.zip.ZipFile(source.toFile())) {
      jar.stream()
          .filter(entry -> entry.getName().startsWith("weir/"))
          .forEach(entry -> digest.add(entry.getCrc()).add(entry.getSize()));
    }
  }
}
