package weir.cli.output;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import weir.library.replay.EventFile;

/** Writes the files that the user asked for. */
public final class OutputFiles {
  private OutputFiles() {}

  /**
   * Writes the file whole or not at all, making its folder; the exception's message says what is
   * wrong.
   */
  public static void write(Path path, CharSequence text) throws IOException {
    Path draft =
        path.resolveSibling(path.getFileName() + "." + ProcessHandle.current().pid() + ".tmp");
    try {
      Files.createDirectories(path.toAbsolutePath().resolveSibling(""));
      if (Files.exists(path) && !Files.isRegularFile(path)) {
        Files.write(path, text.toString().getBytes(StandardCharsets.UTF_8));
        return;
      }
      try {
        Files.write(draft, text.toString().getBytes(StandardCharsets.UTF_8));
        if (Files.exists(path)
            && Files.getFileAttributeView(path, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(path));
        }
        Files.move(
            draft,
            Files.exists(path) ? path.toRealPath() : path,
            StandardCopyOption.REPLACE_EXISTING);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException fault) {
      throw new IOException("cannot write " + path + ": " + EventFile.reason(fault), fault);
    }
  }

  /** The text made safe for HTML and XML, in content and in quoted attributes. */
  public static String escape(String text) {
    StringBuilder safe = new StringBuilder(text.length() + 16);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '<' -> safe.append("&lt;");
        case '>' -> safe.append("&gt;");
        case '&' -> safe.append("&amp;");
        case '"' -> safe.append("&quot;");
        case '\'' -> safe.append("&#39;");
        default -> safe.append((c < ' ' && c != '\n' && c != '\t') || c >= '\uFFFE' ? '\uFFFD' : c);
      }
    }
    return safe.toString();
  }
}
