package weir.library.replay;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weir.library.cache.Digest;

/** The files that a run's languages have looked for, each as it was when first asked for. */
final class Sources {
  /**
   * What was at a path.
   *
   * @param digest stands for that. Sizes and times are never trusted
   */
  record Found(boolean exists, String text, @Nullable IOException fault, String digest) {}

  private final Settings settings;
  private final Map<String, Found> found = new HashMap<>();

  Sources(Settings settings) {
    this.settings = settings;
  }

  static String key(Path path) {
    return path.toAbsolutePath().normalize().toString();
  }

  Found at(String key) {
    return found.computeIfAbsent(key, this::read);
  }

  private Found read(String key) {
    Path path = Path.of(key);
    settings.onLookUp.accept(path);
    boolean exists = Files.isRegularFile(path);
    try {
      String text =
          settings.onLibrary.apply(EventFile.of(path, Files.readString(path, ISO_8859_1))).text();
      return new Found(exists, text, null, new Digest().add(exists).add(text).hex());
    } catch (IOException fault) {
      return new Found(exists, "", fault, exists ? "unreadable" : "absent");
    }
  }
}
