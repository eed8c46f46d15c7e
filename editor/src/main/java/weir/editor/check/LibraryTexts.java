package weir.editor.check;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import weir.editor.text.Source;
import weir.library.replay.EventFile;
import weir.logic.theory.Reading;

/** The libraries that one document has read, as the editor has them if they are open there. */
public final class LibraryTexts {
  private static final String BUNDLED = Reading.Source.BUNDLED;

  private final Function<Path, @Nullable Source> open;
  private final Map<String, EventFile> read = new ConcurrentHashMap<>();
  private @Nullable Path copies;

  public LibraryTexts(Function<Path, @Nullable Source> open) {
    this.open = open;
  }

  public EventFile take(EventFile file) {
    Source edited = file.folder() == null ? null : open.apply(Path.of(file.identity()));
    EventFile taken =
        edited == null
            ? file
            : new EventFile(file.label(), file.identity(), edited.text().content(), file.folder());
    read.put(file.identity(), taken);
    return taken;
  }

  public Set<Path> paths() {
    return read.values().stream()
        .filter(file -> file.folder() != null)
        .map(file -> Path.of(file.identity()))
        .collect(Collectors.toSet());
  }

  /** The user's own. */
  public List<Source> sources() {
    return read.values().stream()
        .filter(file -> file.folder() != null)
        .map(file -> Source.of(Path.of(file.label()), file.text()))
        .toList();
  }

  /** The library with that identity; null if it was not read, or cannot be shown. */
  public synchronized @Nullable Source source(String identity) {
    EventFile file = read.get(identity);
    if (file == null || file.folder() != null) {
      return file == null ? null : Source.of(Path.of(file.label()), file.text());
    }
    // An editor cannot open what is in the jar, so it gets a copy.
    try {
      if (copies == null) {
        copies = Files.createTempDirectory("weir-bundled");
        copies.toFile().deleteOnExit();
      }
      Path copy = copies.resolve(file.label().substring(BUNDLED.length()));
      if (!Files.exists(copy)) {
        Files.writeString(copy, file.text()).toFile().setReadOnly();
        copy.toFile().deleteOnExit();
      }
      return Source.of(copy, file.text());
    } catch (IOException unwritable) {
      return null;
    }
  }
}
