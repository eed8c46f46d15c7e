package weir.acl2.events;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.T;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import weir.acl2.proof.Pass;
import weir.acl2.syntax.BookError;
import weir.acl2.syntax.BookReader;
import weir.acl2.syntax.Data;
import weir.acl2.syntax.Packages;
import weir.acl2.world.Meaning;
import weir.acl2.world.World;
import weir.library.replay.EventFile;
import weir.logic.syntax.InputError;
import weir.logic.syntax.Printer;
import weir.logic.syntax.SourceText;
import weir.logic.term.Lisp;
import weir.logic.term.Text;
import weir.logic.term.Value;

/** Finds and reads books, with the portcullis commands that come before each. */
final class Books implements BookReader.Surroundings {
  /** A text, and the path that names it. */
  record Source(Path path, BookReader reader) {}

  /** The table of the books that are included. */
  private static final String INCLUDED = "WEIR::BOOKS";

  private static final Set<String> OPTIONS =
      Data.words(
          ":DIR :LOAD-COMPILED-FILE :UNCERTIFIED-OKP :DEFAXIOMS-OKP :SKIP-PROOFS-OKP :TTAGS");

  /** The keyword commands that take one argument, and change nothing that a proof can see. */
  private static final Set<String> SHOWING =
      Data.words(
          ":TRANS :TRANS1 :PE :PF :PR :PL :PC :PCB :PBT :DOC :BRR :SET-GAG-MODE :SET-GUARD-CHECKING");

  private static final Pattern INCLUDE =
      Pattern.compile("(?im)^[^;\\n]*\\((?:acl2::)?include-book\\s*\"([^\"]*)\"([^)]*)");

  private final Session session;
  private final @Nullable Path system;

  /** The books whose portcullises have been run for their packages. */
  private final Set<Path> searched = new HashSet<>();

  Books(Session session, @Nullable Path system) {
    this.session = session;
    this.system = system;
  }

  @Override
  public @Nullable Value constant(String word) {
    return session.world.find(word) instanceof Meaning.Constant constant ? constant.value() : null;
  }

  /**
   * As ACL2's build system has it, a book may use the packages of any that it includes, even
   * locally.
   */
  @Override
  public Packages packages(String wanted) {
    if (!session.world.packages().has(wanted)) {
      World scope = session.world;
      for (Source source : List.copyOf(session.sources)) {
        search(source.path, wanted);
      }
      session.world = session.world.rewound(scope);
    }
    return session.world.packages();
  }

  private void search(Path book, String wanted) {
    if (session.world.packages().has(wanted)
        || !Files.isRegularFile(book)
        || !searched.add(book.toAbsolutePath().normalize())) {
      return;
    }
    portcullis(book, nested(Pass.first(Pass.Trust.NOTHING, false)));
    java.util.regex.Matcher includes = INCLUDE.matcher(text(book, F));
    while (includes.find()) {
      boolean inSystem = includes.group(2).toLowerCase(Locale.ROOT).contains(":system");
      if (!inSystem || system != null) {
        search(resolve(includes.group(1) + ".lisp", inSystem, book, F), wanted);
      }
    }
    if (session.world.packages().has(wanted)) {
      searched.remove(book.toAbsolutePath().normalize());
    }
  }

  /** The error at its place. One in another file is told at the form that led there. */
  InputError located(BookError error) {
    return located(session.sources.getFirst().reader.place(error));
  }

  private InputError located(InputError error) {
    Source source = session.sources.getFirst();
    return source == session.sources.getLast()
        ? error
        : session
            .sources
            .getLast()
            .reader
            .place(
                F,
                "in "
                    + source.path
                    + ":"
                    + error.line()
                    + ":"
                    + error.column()
                    + ": "
                    + error.reason());
  }

  private static String text(Path path, Value form) {
    try {
      return Files.readString(path, ISO_8859_1);
    } catch (IOException fault) {
      throw new BookError(form, "cannot read " + path + ": " + EventFile.reason(fault));
    }
  }

  private Path resolve(String name, boolean inSystem, Path from, Value form) {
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

  void prove(Path path, String text) {
    session.sources.push(new Source(path, new BookReader(text, this)));
    mark(path);
    portcullis(path, Pass.first(Pass.Trust.NOTHING, false));
    session.flush(F);
    session.sources.pop();
    read(path, text, Pass.first(Pass.Trust.NOTHING, true), false);
  }

  /** Notes that the book is included; false if it was already. */
  private boolean mark(Path book) {
    Value key =
        Text.string(
            new String(
                book.toAbsolutePath()
                    .normalize()
                    .toString()
                    .getBytes(java.nio.charset.StandardCharsets.UTF_8),
                ISO_8859_1));
    boolean known = session.world.get(INCLUDED, key) != F;
    session.world = session.world.put(INCLUDED, key, T);
    return !known;
  }

  /** A certificate rests on no book that it has not proved. */
  private Pass nested(Pass outer) {
    return outer.forIncluded(
        session.ledger.settings().certify ? Pass.Trust.NOTHING : Pass.Trust.INCLUDED);
  }

  void include(Value form, Pass outer) {
    List<Path> found = new ArrayList<>();
    List<String> text = new ArrayList<>();
    session.attempt(
        form,
        outer,
        draft -> {
          List<Value> args = Data.arguments(form, 1, Integer.MAX_VALUE, "(include-book \"name\")");
          Value dir =
              Data.options(args.subList(1, args.size()), OPTIONS, form).getOrDefault(":DIR", F);
          if (!Data.isString(args.get(0)) || (dir != F && !Data.word(dir).equals(":SYSTEM"))) {
            throw BookError.expected("a book's name, with no :dir but :system", form);
          }
          Path path =
              resolve(
                  Text.of(args.get(0)) + ".lisp", dir != F, session.sources.getFirst().path, form);
          // The documentation library needs state, and adds nothing to the logic.
          text.add(
              path.endsWith("xdoc/top.lisp")
                  ? SourceText.resource(Books.class, "documentation.lisp")
                  : text(path, form));
          found.add(path);
        });
    if (found.isEmpty() || !mark(found.get(0))) {
      return;
    }
    Path path = found.get(0);
    Pass pass = nested(outer);
    World defaults = session.world;
    session.world = session.world.withTable(World.DEFAULTS, null);
    if (!path.endsWith("xdoc/top.lisp")) {
      portcullis(path, pass);
    }
    World before = session.world;
    List<Value> forms = read(path, text.get(0), pass, false);
    if (!pass.skipsLocals()) {
      Pass again = pass.repeating(session.world);
      session.world = session.world.rewound(before);
      session.sources.push(new Source(path, new BookReader("", this)));
      session.processAll(forms, again);
      session.sources.pop();
    }
    session.world = session.world.withTable(World.DEFAULTS, defaults);
  }

  private void portcullis(Path book, Pass pass) {
    Path own =
        book.resolveSibling(
            String.valueOf(book.getFileName()).replaceAll("\\.lisp$", "") + ".acl2");
    load(Files.isRegularFile(own) ? own : book.resolveSibling("cert.acl2"), pass, false);
  }

  private void load(Path path, Pass pass, boolean required) {
    List<String> text = new ArrayList<>();
    if ((required || Files.isRegularFile(path))
        && mark(path)
        && session.attempt(F, pass, draft -> text.add(text(path, F)))) {
      read(path, text.get(0), pass, true);
    }
  }

  /** Takes each form of the text, and gives those that are events. */
  List<Value> read(Path path, String text, Pass pass, boolean commands) {
    BookReader reader = new BookReader(text, this);
    session.sources.push(new Source(path, reader));
    List<Value> events = new ArrayList<>();
    for (Value form = next(reader, pass);
        form != null && !session.ledger.halted();
        form = next(reader, pass)) {
      Value command = form;
      Value argument = Data.car(Data.cdr(form));
      String head = Lisp.isPair(form) ? Data.head(form) : Data.word(form);
      if (head.equals("IN-PACKAGE")) {
        if (session.attempt(form, pass, draft -> draft.world = entered(reader, command))
            && pass.shown()) {
          session.report(form, pass);
        }
      } else if (Data.isKeyword(form) && SHOWING.contains(head)) {
        next(reader, pass);
        session.attempt(
            form,
            pass,
            draft -> draft.warn(Printer.name(head) + " only shows things in ACL2, and is not run"));
        session.processTop(Data.call("PROGN"), pass);
      } else if (commands && head.equals("CERTIFY-BOOK")) {
        break;
      } else if (commands && head.equals("LD")) {
        boolean inSystem = Lisp.elements(form).contains(Data.symbol(":SYSTEM"));
        List<Path> found = new ArrayList<>();
        session.attempt(
            form, pass, draft -> found.add(resolve(Text.of(argument), inSystem, path, command)));
        found.forEach(file -> load(file, pass, true));
      } else if (!commands || !Set.of("VALUE", "LP", ":Q", ":U").contains(head)) {
        events.add(form);
        session.processTop(form, pass);
      }
    }
    session.flush(F);
    session.sources.pop();
    return events;
  }

  private World entered(BookReader reader, Value form) {
    reader.enter(Text.of(Data.arguments(form, 1, 1, "(in-package \"NAME\")").get(0)), form);
    return session.world;
  }

  /** The next form; null at the end, or after a fault in the text, which is reported. */
  private @Nullable Value next(BookReader reader, Pass pass) {
    try {
      return reader.next();
    } catch (InputError unreadable) {
      session.attempt(
          F,
          pass,
          draft -> {
            throw located(unreadable);
          });
      return null;
    }
  }
}
