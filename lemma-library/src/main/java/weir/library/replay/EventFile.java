package weir.library.replay;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import weir.logic.syntax.Limits;
import weir.logic.syntax.SourceText;
import weir.logic.term.Lists;
import weir.logic.theory.Reading;

/**
 * The text of an event file.
 *
 * @param label the path to show
 * @param identity the same for two names of one file
 * @param folder where its libraries are looked for first; null for a bundled library
 */
public record EventFile(String label, String identity, String text, @Nullable Path folder) {
  /** The ending of an event file's name. */
  public static final String SUFFIX = ".events";

  /** How the label and the identity of a bundled library begin. */
  static final String BUNDLED = Reading.Source.BUNDLED;

  private static final Pattern PLAIN_NAME = Pattern.compile("[a-z0-9-]+");

  /** Reads the file; the exception's message names it and says what is wrong. */
  public static EventFile read(Path path) throws IOException {
    try {
      if (Files.isDirectory(path) || Files.size(path) > Limits.FILE_BYTES) {
        throw new IOException(
            Files.isDirectory(path)
                ? "it is a folder"
                : "a file may have at most " + (Limits.FILE_BYTES >> 20) + " MiB");
      }
      return of(path, SourceText.decode(Files.readAllBytes(path)));
    } catch (IOException fault) {
      throw new IOException("cannot read " + path + ": " + reason(fault), fault);
    }
  }

  /** That text as the file at the path, which need not exist. */
  public static EventFile of(Path path, String text) {
    return new EventFile(path.toString(), identity(path).toString(), text, path.resolveSibling(""));
  }

  private static Path identity(Path path) {
    try {
      return Files.isRegularFile(path) ? path.toRealPath() : path.toAbsolutePath();
    } catch (IOException gone) {
      return path.toAbsolutePath();
    }
  }

  /** What went wrong with a file, without its name. */
  public static String reason(IOException fault) {
    if (fault instanceof NoSuchFileException || fault instanceof AccessDeniedException) {
      return fault instanceof NoSuchFileException
          ? "there is no such file"
          : "permission is denied";
    }
    String reason =
        fault instanceof FileSystemException system ? system.getReason() : fault.getMessage();
    return reason != null ? reason : "something else is in the way";
  }

  /**
   * The library that this file means by the name: beside it, on the path, or bundled. Null if there
   * is none.
   */
  @Nullable EventFile library(String name, Settings settings) throws IOException {
    String fileName = name.endsWith(SUFFIX) ? name : name + SUFFIX;
    for (Path place :
        folder == null ? List.<Path>of() : Lists.concat(List.of(folder), settings.libraryPath)) {
      try {
        settings.onLookUp.accept(place.resolve(fileName));
        if (Files.exists(place.resolve(fileName))) {
          return read(place.resolve(fileName));
        }
      } catch (InvalidPathException impossible) {
        return null;
      }
    }
    String text = PLAIN_NAME.matcher(name).matches() ? bundledText(name) : "";
    return text.isEmpty() ? null : new EventFile(BUNDLED + fileName, BUNDLED + name, text, null);
  }

  /** The text of a bundled library; empty if there is none of that name. */
  public static String bundledText(String name) {
    String plain = name.substring(name.startsWith(Prefixed.PREFIX) ? Prefixed.PREFIX.length() : 0);
    if (!plain.equals(name) && Libraries.FOR_EVENTS.contains(plain)) {
      return Prefixed.text(bundledText(plain));
    }
    try (InputStream in = EventFile.class.getResourceAsStream("/weir/libraries/" + name + SUFFIX)) {
      return in == null ? "" : SourceText.decode(in.readAllBytes());
    } catch (IOException damaged) {
      throw new UncheckedIOException(damaged);
    }
  }
}
