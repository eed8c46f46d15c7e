package weir.acl2;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicReference;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import weir.acl2.events.BuiltIns;
import weir.acl2.events.Session;
import weir.acl2.found.Amendments;
import weir.acl2.world.World;
import weir.events.found.FoundProof;
import weir.library.replay.EventFile;
import weir.library.replay.Language;
import weir.library.replay.Ledger;
import weir.library.replay.Result;
import weir.logic.term.Lists;

/** ACL2's books, as a language for the replay. */
public final class Acl2 implements Language {
  public static final String SUFFIX = ".lisp";

  /** Scripts and portcullises end in the others, so a folder does not stand for such files. */
  private static final List<String> SUFFIXES = List.of(SUFFIX, ".lsp", ".acl2");

  private final @Nullable Path systemBooks;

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
    new Session(start, ledger, systemBooks).prove(path, bytes(file, path));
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

  /** ACL2 takes each byte as a character, whatever the file's encoding. */
  private static String bytes(EventFile file, Path path) {
    try {
      return file.text().chars().allMatch(c -> c <= '~')
          ? file.text()
          : Files.readString(path, ISO_8859_1);
    } catch (IOException gone) {
      throw new UncheckedIOException(gone);
    }
  }
}
