package weir.acl2.events;

import static weir.logic.term.Core.F;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weir.acl2.proof.Draft;
import weir.acl2.proof.Pass;
import weir.acl2.syntax.BookError;
import weir.acl2.syntax.Data;
import weir.acl2.syntax.DataText;
import weir.acl2.translate.Evaluation;
import weir.acl2.translate.Macros;
import weir.acl2.translate.Translator;
import weir.acl2.world.Meaning;
import weir.acl2.world.World;
import weir.events.Effect;
import weir.library.replay.Ledger;
import weir.logic.syntax.InputError;
import weir.logic.syntax.Printer;
import weir.logic.syntax.Warning;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Text;
import weir.logic.term.Value;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;

/** Takes the forms of one file through their passes, and reports them to a ledger. */
public final class Session {
  /** Admits an event that holds no other. */
  interface Handler extends BiConsumer<Draft, Value> {}

  private static final Map<String, Handler> EVENTS =
      Map.ofEntries(
          Map.entry("DEFUN", Definitions::defun),
          Map.entry("MUTUAL-RECURSION", Definitions::mutualRecursion),
          Map.entry("VERIFY-TERMINATION", Definitions::verifyTermination),
          Map.entry("VERIFY-GUARDS", Guards::verifyGuards),
          Map.entry("DEFTHM", Theorems::defthm),
          Map.entry("DEFAXIOM", Theorems::defaxiom),
          Map.entry("THM", Theorems::thm),
          Map.entry("DEFCHOOSE", Theorems::defchoose),
          Map.entry("DEFMACRO", SmallEvents::defmacro),
          Map.entry("DEFCONST", SmallEvents::defconst),
          Map.entry("DEFPKG", SmallEvents::defpkg),
          Map.entry("DEFTHEORY", SmallEvents::deftheory),
          Map.entry("DEFLABEL", SmallEvents::deflabel),
          Map.entry("DEFATTACH", SmallEvents::defattach),
          Map.entry("IN-THEORY", SmallEvents::inTheory),
          Map.entry("TABLE", Tables::table),
          Map.entry("ADD-INVISIBLE-FNS", Tables::invisibleFunctions),
          Map.entry("REMOVE-INVISIBLE-FNS", Tables::invisibleFunctions),
          Map.entry("VALUE-TRIPLE", SmallEvents::valueTriple),
          Map.entry("ASSERT-EVENT", SmallEvents::valueTriple));

  /** The events that are reported only where they stand alone. */
  private static final Set<String> NAMELESS =
      Data.words(
          "IN-THEORY TABLE VALUE-TRIPLE ASSERT-EVENT ADD-INVISIBLE-FNS REMOVE-INVISIBLE-FNS");

  final Ledger ledger;
  final Books books;
  World world;

  /** The text that is being read, and those that led to it. */
  final Deque<Books.Source> sources = new ArrayDeque<>();

  private final Map<String, Handler> events = new HashMap<>(EVENTS);

  /** The forms that have been refused, which a later pass need not refuse again. */
  private final Set<Value> refused = new HashSet<>();

  // What has been done since the last report.
  private final Set<Name> used = new LinkedHashSet<>();
  private final List<Ledger.Task> tasks = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /** Whether anything has been shown for the top-level form in hand. */
  private boolean shown;

  /** How many expansions the form in hand lies within. */
  private int expansions;

  public Session(World world, Ledger ledger, @Nullable Path systemBooks) {
    this.world = world;
    this.ledger = ledger;
    this.books = new Books(this, systemBooks);
  }

  /** Proves the book. */
  public void prove(Path path, String text) {
    books.prove(path, text);
  }

  public World world() {
    return world;
  }

  /** The events that are no macros. */
  public static List<String> eventWords() {
    return Lists.concat(
        List.copyOf(new java.util.TreeSet<>(EVENTS.keySet())),
        List.of("LOCAL", "PROGN", "SKIP-PROOFS", "ENCAPSULATE", "INCLUDE-BOOK", "IN-PACKAGE"));
  }

  void allow(Map<String, Handler> more) {
    events.putAll(more);
  }

  /**
   * Does work that the ledger may recall instead. All that has been done must then have been
   * reported, before it and after.
   */
  void step(Function<Supplier<World>, World> recalling, Runnable work) {
    if (!isReported()) {
      work.run();
      return;
    }
    world =
        recalling.apply(
            () -> {
              work.run();
              if (!isReported()) {
                ledger.steps().spoil();
              }
              return world;
            });
  }

  private boolean isReported() {
    return used.isEmpty() && tasks.isEmpty() && warnings.isEmpty();
  }

  /** Takes a form at the top level of a text, for which something is shown if the pass is. */
  void processTop(Value form, Pass pass) {
    shown &= !pass.shown();
    process(form, pass);
    if (pass.shown() && !shown) {
      report(form, pass);
    }
  }

  void processAll(List<Value> forms, Pass pass) {
    forms.forEach(form -> process(form, pass));
  }

  private void process(Value form, Pass pass) {
    String head = Data.head(form);
    if (ledger.halted() || (pass.earlier() != null && refused.contains(form))) {
      return;
    }
    List<Value> inner = Lisp.elements(Data.cdr(form));
    if (inner.size() != 1 && (head.equals("LOCAL") || head.equals("SKIP-PROOFS"))) {
      attempt(
          form, pass, draft -> Data.arguments(form, 1, 1, "(" + Printer.name(head) + " event)"));
      return;
    }
    switch (head) {
      case "LOCAL" -> processAll(pass.skipsLocals() ? List.of() : inner, pass.inLocal());
      case "PROGN" -> processAll(inner, pass);
      case "SKIP-PROOFS" -> processAll(inner, pass.trusting(Pass.Trust.SKIPPED));
      case "ENCAPSULATE" -> {
        new Encapsulation(this, form, pass).run();
        flush(form);
      }
      case "INCLUDE-BOOK" -> {
        flush(form);
        books.include(form, pass);
        flush(form);
      }
      default -> single(form, head, pass);
    }
  }

  private void single(Value form, String head, Pass pass) {
    Handler handler = events.get(head);
    if (handler != null) {
      if (attempt(form, pass, draft -> handler.accept(draft, form))
          && ((pass.shown() && !NAMELESS.contains(head)) || !tasks.isEmpty())) {
        report(form, pass);
      }
      return;
    }
    List<Value> expansion = new ArrayList<>();
    attempt(form, pass, draft -> expansion.addAll(expand(form, pass)));
    expansions++;
    processAll(expansion, pass);
    expansions--;
  }

  /** A file may also hold terms, as if typed at the prompt. They are run, and add nothing. */
  private List<Value> expand(Value form, Pass pass) {
    if (Data.head(form).equals("MAKE-EVENT")) {
      Macros.checkDepth(expansions, form);
      return List.of(SmallEvents.made(form, world));
    }
    Meaning meaning = world.find(Data.head(form));
    if (meaning instanceof Meaning.Macro macro) {
      Macros.checkDepth(expansions, form);
      return List.of(Macros.expand(macro, form, world));
    }
    boolean isTerm =
        meaning != null
            || Translator.SPECIAL.contains(Data.head(form))
            || (!Lisp.isPair(form) && !Data.isKeyword(form));
    if (!isTerm || !pass.shown()) {
      throw new BookError(
          form,
          DataText.excerpt(Lisp.isPair(form) ? form.part(0) : form)
              + " is not an event that Weir supports");
    }
    Evaluation.of(form, world);
    return List.of();
  }

  /** Does a part of the form's work. If that fails, it is reported, and the world is as it was. */
  boolean attempt(Value form, Pass pass, Consumer<Draft> work) {
    boolean done =
        ledger.attempt(
            heading(form, pass.shown()),
            world.theory(),
            clock -> {
              Draft draft = new Draft(world, pass, ledger.settings().effort, clock);
              try {
                work.accept(draft);
              } catch (BookError error) {
                throw books.located(error.within(form));
              }
              world = draft.world;
              used.addAll(draft.used);
              tasks.addAll(draft.tasks);
              warnings.addAll(pass.shown() ? draft.warnings : List.of());
            });
    if (!done) {
      refused.add(form);
      shown = true;
    }
    return done;
  }

  private Ledger.Heading heading(Value form, boolean own) {
    Books.Source top = sources.getLast();
    InputError place = top.reader().place(form, "");
    Value event = Data.head(form).equals("MUTUAL-RECURSION") ? Data.car(form.part(1)) : form;
    Value subject = Data.car(Data.cdr(event));
    String name =
        Data.isString(subject)
            ? Text.of(subject)
            : Data.isSymbol(subject) && subject != F ? Data.word(subject) : "";
    return new Ledger.Heading(
        place.line(),
        place.column(),
        Printer.name(Data.head(form)),
        Data.isString(subject) ? name : Printer.name(name),
        own ? top.reader().source() : included(),
        own);
  }

  /** Reports, unseen, what has been added since the last report, so that no later event owns it. */
  void flush(Value form) {
    report(form, Pass.first(Pass.Trust.NOTHING, false));
  }

  /** The included book that is being read; empty if there is none, or it has a stand-in. */
  private String included() {
    Path path = sources.getFirst().path();
    return sources.size() == 1 || BookFiles.isDocumentation(path)
        ? ""
        : BookFiles.absolute(path).toString();
  }

  void report(Value form, Pass pass) {
    Ledger.Heading heading = heading(form, pass.shown());
    Theory theory = world.theory();
    ledger.report(
        heading,
        new Effect(theory, Set.copyOf(used), null, List.of(), List.of()),
        Lists.map(
            tasks,
            task ->
                new Ledger.Task(task.conjecture(), finished(task.after(), theory), task.role())),
        Lists.map(warnings, text -> new Warning(heading.line(), heading.column(), text)));
    used.clear();
    tasks.clear();
    warnings.clear();
    shown |= pass.shown();
  }

  /** The theory at the end of an entry that was in progress, when all its rules had been made. */
  private static Theory finished(Theory begun, Theory latest) {
    int next = begun.history().size();
    return next < latest.history().size() ? latest.history().get(next).before() : latest;
  }
}
