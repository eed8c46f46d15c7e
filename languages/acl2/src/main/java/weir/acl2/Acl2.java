package weir.acl2;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import weir.acl2.events.BookOrder;
import weir.acl2.events.BuiltIns;
import weir.acl2.events.Session;
import weir.acl2.found.Amendments;
import weir.acl2.world.World;
import weir.events.found.FoundProof;
import weir.library.replay.EventFile;
import weir.library.replay.Language;
import weir.library.replay.Ledger;
import weir.library.replay.Result;
import weir.logic.syntax.SourceText;
import weir.logic.term.Lists;

/** ACL2's books, as a language for the replay. */
public final class Acl2 implements Language {
  public static final String SUFFIX = ".lisp";

  /** Scripts and portcullises end in the others, so a folder does not stand for such files. */
  private static final List<String> SUFFIXES = List.of(SUFFIX, ".lsp", ".acl2");

  private final @Nullable Path systemBooks;
  private volatile @Nullable BookView latest;

  /** Ground zero as it is taken on trust, once it has been made. It depends on no option. */
  private static final AtomicReference<@Nullable World> TRUSTED = new AtomicReference<>();

  /**
   * @param systemBooks the folder that {@code :dir :system} stands for; empty if there is none
   */
  public Acl2(String systemBooks) {
    this.systemBooks = systemBooks.isEmpty() ? null : Path.of(systemBooks);
  }

  @Override
  public boolean reads(String label) {
    return isBook(label);
  }

  /** Whether a file with that name is a book, or a script of ACL2's events. */
  public static boolean isBook(String label) {
    return Lists.any(SUFFIXES, label.toLowerCase(Locale.ROOT)::endsWith);
  }

  @Override
  public String amended(String text, Result result, FoundProof proof) {
    return Amendments.applied(text, result.line(), result.name(), proof);
  }

  @Override
  public void read(EventFile file, Ledger ledger) {
    World start = ledger.steps().origin("acl2", World.class, Acl2::groundZero);
    Path path = Path.of(file.label());
    Session session = new Session(start, ledger, systemBooks);
    session.prove(path, bytes(file, path));
    latest = ledger.halted() ? latest : new BookView(session.world());
  }

  /** The files, with each book after the books that it includes. */
  public List<EventFile> ordered(List<EventFile> files) {
    return Lists.filter(files, file -> isBook(file.label())).size() < 2
        ? files
        : BookOrder.of(files, systemBooks);
  }

  /** The names at the end of the last book that was read through; null if none has been. */
  public @Nullable BookView latest() {
    return latest;
  }

  /** The one among the languages. */
  public static Acl2 among(List<Language> languages) {
    return languages.stream()
        .filter(Acl2.class::isInstance)
        .map(Acl2.class::cast)
        .findFirst()
        .orElseGet(() -> new Acl2(""));
  }

  private static World groundZero(Ledger ledger) {
    boolean proving = ledger.settings().certify;
    World world = proving ? null : TRUSTED.get();
    if (world == null) {
      world = BuiltIns.world(ledger, proving);
      if (!proving && !ledger.halted()) {
        TRUSTED.set(world);
      }
    }
    return world;
  }

  /**
   * ACL2 takes each byte as a character, whatever the file's encoding. A text in no file is UTF-8.
   */
  private static String bytes(EventFile file, Path path) {
    if (file.text().chars().allMatch(c -> c <= '~')) {
      return file.text();
    }
    try {
      byte[] stored = Files.isRegularFile(path) ? Files.readAllBytes(path) : new byte[0];
      return new String(
              SourceText.decode(stored).equals(file.text())
                  ? stored
                  : file.text().getBytes(java.nio.charset.StandardCharsets.UTF_8),
              ISO_8859_1)
          .replaceFirst("^\u00ef\u00bb\u00bf", "");
    } catch (IOException gone) {
      throw new UncheckedIOException(gone);
    }
  }
}
