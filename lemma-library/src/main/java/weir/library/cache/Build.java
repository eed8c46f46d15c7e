package weir.library.cache;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Tells one build of the prover from another, so that no cache outlives the code that filled it.
 */
public final class Build {
  private static final io.vavr.Lazy<String> DIGEST = io.vavr.Lazy.of(Build::compute);

  private Build() {}

  public static String digest() {
    return DIGEST.get();
  }

  private static String compute() {
    try {
      Digest digest = new Digest();
      for (Path source : sources()) {
        add(source, digest);
      }
      return digest.hex();
    } catch (IOException | URISyntaxException | RuntimeException unknown) {
      // A build that cannot be identified shares nothing with any other run.
      return UUID.randomUUID().toString();
    }
  }

  /** Every jar or folder on the class path that holds some of Weir, so no module can be missed. */
  private static Set<Path> sources() throws IOException, URISyntaxException {
    Set<Path> sources = new LinkedHashSet<>();
    sources.add(Path.of(Build.class.getProtectionDomain().getCodeSource().getLocation().toURI()));
    for (URL url : Collections.list(Build.class.getClassLoader().getResources("weir"))) {
      sources.add(
          Path.of(
              url.openConnection() instanceof JarURLConnection jar
                  ? jar.getJarFileURL().toURI()
                  : url.toURI()));
    }
    return sources;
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
          .forEach(entry -> digest.add(entry.getName()).add(entry.getCrc()).add(entry.getSize()));
    }
  }
}
