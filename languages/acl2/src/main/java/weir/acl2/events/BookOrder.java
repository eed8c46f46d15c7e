package weir.acl2.events;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import weir.acl2.syntax.BookError;
import weir.library.replay.EventFile;

/** Puts each book after those that it includes, so that it can be told which of them failed. */
public final class BookOrder {
  private final Map<Path, List<EventFile>> named;
  private final @Nullable Path system;
  private final Set<Path> seen = new HashSet<>();
  private final List<EventFile> ordered = new ArrayList<>();

  private BookOrder(List<EventFile> files, @Nullable Path system) {
    this.named = files.stream().collect(Collectors.groupingBy(BookOrder::path));
    this.system = system;
  }

  private static Path path(EventFile file) {
    return BookFiles.absolute(Path.of(file.label()));
  }

  /** The files in their own order, as far as that allows. */
  public static List<EventFile> of(List<EventFile> files, @Nullable Path system) {
    BookOrder order = new BookOrder(files, system);
    files.forEach(file -> order.visit(path(file)));
    return order.ordered;
  }

  private void visit(Path book) {
    if (seen.add(book)) {
      try {
        String text = Files.isRegularFile(book) ? Files.readString(book, ISO_8859_1) : "";
        BookFiles.includes(book, text, system).forEach(inner -> visit(BookFiles.absolute(inner)));
      } catch (IOException | BookError unreadable) {
        // The include that names it will say so.
      }
      ordered.addAll(named.getOrDefault(book, List.of()));
    }
  }
}
