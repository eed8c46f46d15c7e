package weir.acl2.events;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static weir.acl2.events.BookFiles.absolute;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.T;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.acl2.proof.Pass;
import weir.acl2.syntax.BookError;
import weir.acl2.syntax.BookReader;
import weir.acl2.syntax.Data;
import weir.acl2.syntax.Packages;
import weir.acl2.world.Meaning;
import weir.acl2.world.World;
import weir.library.replay.Steps;
import weir.logic.syntax.InputError;
import weir.logic.syntax.Printer;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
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

  private final Session session;
  private final BookFiles files;

  /**
   * The books that are being read. The world notes each only at its end, so that it can be shared.
   */
  private final Set<Path> open = new HashSet<>();

  /** The text of the book that is being proved. */
  private String ownText = "";

  Books(Session session, @Nullable Path system) {
    this.session = session;
    this.files = new BookFiles(session.ledger.steps(), system);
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
      boolean top = session.sources.size() == 1;
      Source source = session.sources.getFirst();
      List<Path> books =
          top ? files.includes(source.path, ownText) : Lists.map(session.sources, Source::path);
      String subject = "package " + wanted + Lists.map(books, BookFiles::absolute);
      Runnable find = () -> apart("package-" + wanted, subject, true, () -> search(books, wanted));
      if (top) {
        own(1, subject, find);
      } else {
        find.run();
      }
    }
    return session.world.packages();
  }

  /**
   * Runs the portcullises of the books and their includes, for the sake of their packages alone.
   */
  private void search(List<Path> books, String wanted) {
    World scope = session.world;
    Set<Path> searched = new HashSet<>();
    books.forEach(book -> search(book, wanted, searched));
    session.world = session.world.rewound(scope);
  }

  private void search(Path book, String wanted, Set<Path> searched) {
    if (!session.world.packages().has(wanted)
        && searched.add(absolute(book))
        && steps().exists(book)) {
      portcullis(book, nested(Pass.first(Pass.Trust.NOTHING, false)));
      files.includes(book, files.text(book, F)).forEach(inner -> search(inner, wanted, searched));
    }
  }

  private Steps steps() {
    return session.ledger.steps();
  }

  /** Does work that has defaults of its own, and that other books may have done. */
  private void apart(String name, String subject, boolean shareable, Runnable work) {
    World defaults = session.world;
    session.world = defaults.bare();
    share(name, subject, shareable, work);
    session.world = session.world.withTable(World.DEFAULTS, defaults);
  }

  private void share(String name, String subject, boolean shareable, Runnable work) {
    if (shareable) {
      session.step(
          all -> steps().shared(session.world, name, subject + " " + files.setting(), all), work);
    } else {
      work.run();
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

  void prove(Path path, String text) {
    session.sources.push(new Source(path, new BookReader(text, this)));
    ownText = text;
    open.add(absolute(path));
    portcullis(path, Pass.first(Pass.Trust.NOTHING, false));
    session.flush(F);
    session.sources.pop();
    read(path, text, Pass.first(Pass.Trust.NOTHING, true), false);
  }

  private static Value key(Path book) {
    return Text.string(new String(absolute(book).toString().getBytes(UTF_8), ISO_8859_1));
  }

  private void mark(Path book) {
    session.world = session.world.put(INCLUDED, key(book), T);
  }

  /** Whether the book is included, or is being read. */
  private boolean isKnown(Path book) {
    boolean included = session.world.get(INCLUDED, key(book)) != F;
    if (!included && open.contains(absolute(book))) {
      steps().spoil();
      return true;
    }
    return included;
  }

  /** A certificate rests on no book that it has not proved. */
  private Pass nested(Pass outer) {
    return outer.forIncluded(
        session.ledger.settings().certify ? Pass.Trust.NOTHING : Pass.Trust.INCLUDED);
  }

  void include(Value form, Pass outer) {
    List<Path> found = new ArrayList<>();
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
              files.resolve(
                  Text.of(args.get(0)) + ".lisp", dir != F, session.sources.getFirst().path, form);
          files.text(path, form);
          found.add(path);
        });
    if (found.isEmpty() || isKnown(found.get(0))) {
      return;
    }
    Path path = found.get(0);
    // A book that was included locally is still in the theory, and needs only its names again.
    World proved = outer.earlier() == null ? session.world.atEndOf(key(path)) : null;
    Pass pass = proved == null ? nested(outer) : nested(outer).repeating(proved);
    apart(
        "included-" + path.getFileName(),
        "include " + absolute(path),
        outer.earlier() == null,
        () -> include(path, form, pass));
  }

  private void include(Path path, Value form, Pass pass) {
    open.add(absolute(path));
    Path commands = files.portcullis(path);
    if (commands != null && !isKnown(commands)) {
      // A portcullis often includes a book of its own folder, which may be this one.
      mark(path);
      load(commands, pass);
    }
    World before = session.world;
    List<Value> forms = read(path, files.text(path, form), pass, false);
    if (!pass.skipsLocals()) {
      Pass again = pass.repeating(session.world);
      session.world = session.world.rewound(before);
      session.sources.push(new Source(path, new BookReader("", this)));
      session.processAll(forms, again);
      session.flush(F);
      session.sources.pop();
      session.world = session.world.ending(key(path));
    }
    mark(path);
    open.remove(absolute(path));
  }

  private void portcullis(Path book, Pass pass) {
    Path commands = files.portcullis(book);
    if (commands != null) {
      load(commands, pass);
    }
  }

  private void load(Path path, Pass pass) {
    if (!isKnown(path)) {
      share(
          "portcullis-" + path.getFileName(),
          "load " + pass.trust() + " " + absolute(path),
          pass.earlier() == null,
          () -> {
            mark(path);
            if (session.attempt(F, pass, draft -> files.text(path, F))) {
              read(path, files.text(path, F), pass, true);
            }
          });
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
            form,
            pass,
            draft -> found.add(files.resolve(Text.of(argument), inSystem, path, command)));
        found.forEach(file -> load(file, pass));
      } else if (!commands || !Set.of("VALUE", "LP", ":Q", ":U").contains(head)) {
        events.add(form);
        take(form, reader, pass);
      }
    }
    session.flush(F);
    session.sources.pop();
    return events;
  }

  /** The user's own forms are steps, so that an edit starts from the world before it. */
  private void take(Value form, BookReader reader, Pass pass) {
    if (pass.shown()) {
      InputError place = reader.place(F, "");
      own(
          place.line(),
          List.of(form, reader.source(), place.column(), reader.home()),
          () -> session.processTop(form, pass));
    } else {
      session.processTop(form, pass);
    }
  }

  private void own(int line, Object what, Runnable work) {
    // A link to the book is the same file, but finds other books beside it.
    String place = absolute(session.sources.getFirst().path).toString();
    Object subject = List.of(what, session.world.defaults(), place, files.setting());
    session.step(all -> steps().own(session.world, line, subject, all), work);
  }

  private World entered(BookReader reader, Value form) {
    reader.enter(Text.of(Data.arguments(form, 1, 1, "(in-package \"NAME\")").get(0)), form);
    return session.world.inPackage(form.part(1).part(0));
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
