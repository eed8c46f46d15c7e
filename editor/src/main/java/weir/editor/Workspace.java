package weir.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;
import weir.editor.check.Language;
import weir.editor.events.EventLanguage;
import weir.editor.haskell.HaskellLanguage;
import weir.editor.text.Source;
import weir.library.replay.Settings;
import weir.logic.term.Lists;

/** The open documents, each of which is checked again when a file that it reads changes. */
final class Workspace implements WorkspaceService {
  private final Supplier<Settings> settings;
  private final Map<String, Document> documents = new ConcurrentHashMap<>();

  @Nullable Client client;
  boolean showsProgress;

  Workspace(Supplier<Settings> settings) {
    this.settings = settings;
  }

  Collection<Document> documents() {
    return documents.values();
  }

  @Nullable Document document(String uri) {
    return documents.get(uri);
  }

  static boolean isSame(Path first, Path second) {
    try {
      return Files.isSameFile(first, second);
    } catch (IOException unsaved) {
      return false;
    }
  }

  /** The editor's text of the file; null if it is not open. */
  @Nullable Source opened(Path file) {
    return documents.values().stream()
        .map(Document::source)
        .filter(source -> isSame(source.path(), file))
        .findFirst()
        .orElse(null);
  }

  void open(Source source) {
    if (client == null) {
      return;
    }
    Language language =
        source.uri().matches("(?is).*\\.l?hs")
            ? new HaskellLanguage(settings.get())
            : new EventLanguage(settings.get(), this::opened);
    Document document = new Document(source, language, client, showsProgress);
    Document old = documents.put(source.uri(), document);
    if (old != null) {
      old.stop();
    }
    change(document, source);
  }

  void change(Document document, Source source) {
    document.check(source);
    checkUsers(source.path(), false);
  }

  void close(String uri) {
    Document document = documents.remove(uri);
    if (document != null) {
      document.close();
      checkUsers(document.source().path(), false);
    }
  }

  /**
   * Checks again the documents that read the file.
   *
   * @param onDisk whether the file itself has changed. It may be new, and what a document missed
   */
  void checkUsers(Path file, boolean onDisk) {
    for (Document other : documents.values()) {
      boolean reads = Lists.any(other.language.reads(), read -> isSame(read, file));
      boolean faulty = onDisk && Lists.any(other.findings(), each -> each.status().equals("error"));
      boolean gone = onDisk && !Files.exists(file);
      if ((reads || faulty || gone) && !isSame(other.source().path(), file)) {
        other.check(other.source());
      }
    }
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    params.getChanges().forEach(change -> checkUsers(Source.path(change.getUri()), true));
  }

  /** The options are those of the command line. */
  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {}
}
