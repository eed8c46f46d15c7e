package weir.tptp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import weir.logic.syntax.InputError;
import weir.logic.syntax.SourceText;

/** Opens the files of problems. */
public final class ProblemFiles {
  private static final long MOST_BYTES = 256L << 20;

  private ProblemFiles() {}

  /** What the reader makes of the file's text, with the file's name added to any fault. */
  public static <T> T read(Path file, Function<String, T> reader) throws IOException {
    if (!Files.exists(file) || Files.isDirectory(file) || !Files.isReadable(file)) {
      String cause = !Files.exists(file) ? "there is no such file" : "it is not a readable file";
      throw new IOException("cannot read " + file + ": " + cause);
    }
    if (Files.size(file) > MOST_BYTES) {
      throw new IOException(
          "cannot read " + file + ": it is larger than " + (MOST_BYTES >> 20) + " MB");
    }
    try {
      return reader.apply(SourceText.decode(Files.readAllBytes(file)));
    } catch (InputError fault) {
      throw new BadFile(file, fault);
    }
  }
}
