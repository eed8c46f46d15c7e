package weir.cli;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import weir.library.replay.EventFile;
import weir.logic.term.Lists;

/** Finds the files that paths on the command line stand for. */
final class Inputs {
  static final List<String> HASKELL = List.of(".hs", ".lhs");

  /** Where Cabal and Stack keep what they generate and fetch. */
  private static final Set<String> BUILD_FOLDERS = Set.of("dist-newstyle", ".stack-work");

  private Inputs() {}

  /**
   * Each path that is a file, and under each that is a folder the files with the suffix, in order
   * of name.
   */
  static List<Path> expand(List<Path> paths, String suffix) throws IOException {
    return expand(paths, List.of(suffix), path -> {});
  }

  /** The same, for any of the suffixes, telling a watcher of each folder and file. */
  static List<Path> expand(List<Path> paths, List<String> suffixes, Consumer<Path> reads)
      throws IOException {
    paths.forEach(reads);
    List<Path> files = new ArrayList<>();
    for (Path path : paths) {
      files.addAll(Files.isDirectory(path) ? under(path, suffixes, reads) : List.of(path));
    }
    files.forEach(reads);
    return files;
  }

  /** The same for one suffix, but a folder with no such file stands for those with the other. */
  static List<Path> preferring(List<Path> paths, String suffix, String other, Consumer<Path> reads)
      throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path path : paths) {
      try {
        files.addAll(expand(List.of(path), List.of(suffix), reads));
      } catch (IOException none) {
        try {
          files.addAll(expand(List.of(path), List.of(other), reads));
        } catch (IOException neither) {
          throw none;
        }
      }
    }
    return files;
  }

  /** Emacs's lock links, and the files in which macOS keeps attributes, only look like sources. */
  static boolean matches(Path file, List<String> suffixes) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return Lists.any(suffixes, name::endsWith) && !name.startsWith(".#") && !name.startsWith("._");
  }

  private static List<Path> under(Path folder, List<String> suffixes, Consumer<Path> reads)
      throws IOException {
    List<Path> found = new ArrayList<>();
    SimpleFileVisitor<Path> visitor =
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
            if (!inner.equals(folder) && BUILD_FOLDERS.contains(inner.getFileName().toString())) {
              return FileVisitResult.SKIP_SUBTREE;
            }
            reads.accept(inner);
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (matches(file, suffixes)) {
              found.add(file);
            }
            return FileVisitResult.CONTINUE;
          }
        };
    try {
      Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, visitor);
    } catch (IOException fault) {
      throw new IOException("cannot read all of " + folder + ": " + EventFile.reason(fault), fault);
    }
    if (found.isEmpty()) {
      throw new IOException(
          "there is no " + String.join(" or ", suffixes) + " file under " + folder);
    }
    return found.stream().sorted().toList();
  }
}
