package weir.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;
import weir.acl2.Acl2;
import weir.editor.books.BookLanguage;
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

  /** Null before the connection is made, and after a shutdown. */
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

  /**
   * A known ending decides the language, and else the editor's name for it does. The ending comes
   * first because Eglot may give all of a server's documents the name of the first one's.
   */
  private Language language(Source source, String name) {
    String file = source.path().toString().toLowerCase(Locale.ROOT);
    String id = file.matches("(?s).*\\.(l?hs|events)") ? "" : name.toLowerCase(Locale.ROOT);
    if (Acl2.isBook(file) || id.equals("acl2")) {
      return new BookLanguage(settings.get(), this::opened);
    }
    return file.matches("(?s).*\\.l?hs") || id.contains("haskell")
        ? new HaskellLanguage(settings.get(), id.contains("literate") || id.equals("lhaskell"))
        : new EventLanguage(settings.get(), this::opened);
  }

  void open(Source source, String languageId) {
    if (client == null) {
      return;
    }
    Document document = new Document(source, language(source, languageId), client, showsProgress);
    Document old = documents.put(source.uri(), document);
    if (old != null) {
      old.stop();
    }
    change(document, source);
  }

  void change(Document document, Source source) {
    document.check(source);
    checkUsers(source.path());
  }

  void close(String uri) {
    Document document = documents.remove(uri);
    if (document != null) {
      document.close();
      checkUsers(document.source().path());
    }
  }

  /** Checks again the documents that read the file. */
  private void checkUsers(Path file) {
    for (Document other : documents.values()) {
      if (Lists.any(other.language.reads(), read -> isSame(read, file))
          && !isSame(other.source().path(), file)) {
        other.check();
      }
    }
  }

  /** Checks again the documents for which the disk has changed. */
  void refresh() {
    documents.values().forEach(Document::refresh);
  }

  /** The file has been written, perhaps too soon after the last time for its stamp to show it. */
  void saved(Path file) {
    checkUsers(file);
    refresh();
  }

  /** Ends all checks, and starts no more. */
  void shutDown() {
    client = null;
    documents.values().forEach(Document::stop);
    documents.clear();
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    params.getChanges().forEach(change -> saved(Source.path(change.getUri())));
  }

  /** The options are those of the command line. */
  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {}
}
