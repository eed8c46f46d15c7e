package weir.editor.text;

import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import org.eclipse.lsp4j.Location;

/** One version of a document, or a file as it was read. */
public record Source(String uri, int version, Text text) {
  public static Source of(Path file, String content) {
    return new Source(file.toAbsolutePath().normalize().toUri().toString(), 0, new Text(content));
  }

  /** Its file. A document that has none is taken to be in the working folder. */
  public Path path() {
    return path(uri);
  }

  public static Path path(String uri) {
    try {
      return Path.of(URI.create(uri));
    } catch (IllegalArgumentException | FileSystemNotFoundException unsaved) {
      return Path.of(uri.replaceAll("[^\\w.-]", "-")).toAbsolutePath();
    }
  }

  public Location location(Span span) {
    return new Location(uri, text.range(span));
  }
}
