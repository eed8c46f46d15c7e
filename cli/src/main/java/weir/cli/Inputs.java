package weir.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import weir.library.replay.EventFile;

/** Finds the files that paths on the command line stand for. */
final class Inputs {
  private Inputs() {}

  /**
   * Each path that is a file, and under each that is a folder the files with the suffix, in order
   * of name.
   */
  static List<Path> expand(List<Path> paths, String suffix) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path path : paths) {
      files.addAll(Files.isDirectory(path) ? under(path, suffix) : List.of(path));
    }
    return files;
  }

  private static List<Path> under(Path folder, String suffix) throws IOException {
    List<Path> found;
    try (Stream<Path> all = Files.walk(folder, java.nio.file.FileVisitOption.FOLLOW_LINKS)) {
      found =
          all.filter(
                  path ->
                      path.toString().toLowerCase(Locale.ROOT).endsWith(suffix)
                          && !Files.isDirectory(path))
              .sorted()
              .toList();
    } catch (UncheckedIOException wrapped) {
      throw unreadable(folder, requireNonNull(wrapped.getCause()));
    } catch (IOException fault) {
      throw unreadable(folder, fault);
    }
    if (found.isEmpty()) {
      throw new IOException("there is no " + suffix + " file under " + folder);
    }
    return found;
  }

  private static IOException unreadable(Path folder, IOException fault) {
    return new IOException("cannot read all of " + folder + ": " + EventFile.reason(fault), fault);
  }
}
