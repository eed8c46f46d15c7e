package weir.acl2.events;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.F;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import weir.acl2.syntax.BookError;
import weir.library.replay.EventFile;
import weir.library.replay.Steps;
import weir.logic.syntax.SourceText;
import weir.logic.term.Value;

/**
 * Where books and their portcullises are. Every look at the disk goes through the steps, which must
 * know of it to recall anything.
 *
 * @param system the folder that {@code :dir :system} stands for, if there is one
 */
record BookFiles(Steps steps, @Nullable Path system) {
  private static final Pattern INCLUDE =
      Pattern.compile("(?im)^[^;\\n]*\\((?:acl2::)?include-book\\s*\"([^\"]*)\"([^)]*)");

  static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }

  /** Stands for the folder of the system's books, on which what a book includes depends. */
  String setting() {
    return system == null ? "" : absolute(system).toString();
  }

  Path resolve(String name, boolean inSystem, Path from, Value form) {
    return resolve(name, inSystem, from, form, system);
  }

  private static Path resolve(
      String name, boolean inSystem, Path from, Value form, @Nullable Path system) {
    if (inSystem && system == null) {
      throw new BookError(form, "set ACL2_SYSTEM_BOOKS to the folder that :dir :system stands for");
    }
    try {
      return (inSystem ? requireNonNull(system).resolve(name) : from.resolveSibling(name))
          .normalize();
    } catch (InvalidPathException impossible) {
      throw new BookError(form, "this is no name for a file");
    }
  }

  /** The documentation library needs state, and adds nothing to the logic, so it has a stand-in. */
  static boolean isDocumentation(Path book) {
    return book.endsWith("xdoc/top.lisp") || book.endsWith("xdoc/base.lisp");
  }

  /** The file's text; otherwise an error at the form. */
  String text(Path path, Value form) {
    try {
      return isDocumentation(path)
          ? SourceText.resource(BookFiles.class, "documentation.lisp")
          : steps.text(path);
    } catch (IOException fault) {
      throw new BookError(form, "cannot read " + path + ": " + EventFile.reason(fault));
    }
  }

  /** The file of the book's portcullis commands; null if it has none. */
  @Nullable Path portcullis(Path book) {
    if (isDocumentation(book)) {
      return null;
    }
    String stem = String.valueOf(book.getFileName()).replaceAll("(?i)\\.(lisp|lsp)$", "");
    Path own = book.resolveSibling(stem + ".acl2");
    Path common = book.resolveSibling("cert.acl2");
    return steps.exists(own) ? own : steps.exists(common) ? common : null;
  }

  /** The books that the text seems to include, found without reading its forms. */
  List<Path> includes(Path book, String text) {
    return includes(book, text, system);
  }

  static List<Path> includes(Path book, String text, @Nullable Path system) {
    List<Path> found = new ArrayList<>();
    Matcher includes = INCLUDE.matcher(text);
    while (includes.find()) {
      boolean inSystem = includes.group(2).toLowerCase(Locale.ROOT).contains(":system");
      if (!inSystem || system != null) {
        found.add(resolve(includes.group(1) + ".lisp", inSystem, book, F, system));
      }
    }
    return found;
  }
}
