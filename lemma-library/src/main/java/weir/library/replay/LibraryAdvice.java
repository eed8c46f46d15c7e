package weir.library.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import weir.definitions.Refusal;
import weir.events.Directives;
import weir.events.Effect;
import weir.events.Event;
import weir.events.Events;
import weir.events.ProverSettings;
import weir.events.Syntax;
import weir.events.explain.Prose;
import weir.events.explain.Remedy;
import weir.logic.syntax.InputError;
import weir.logic.syntax.Reader;
import weir.logic.syntax.Sexp;
import weir.logic.syntax.Translator;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Var;
import weir.logic.theory.Definition;
import weir.logic.theory.Name;
import weir.logic.theory.Reading;
import weir.logic.theory.Theory;
import weir.search.Effort;
import weir.search.Search;
import weir.search.Verdict;
import weir.search.conjecture.Conjectures;
import weir.waterfall.limits.Clock;
import weir.waterfall.limits.Stop;

/**
 * Finds a bundled library with which an unproved theorem goes through. This is only advice, so the
 * library is read and not proved, and the theorem stays unproved until the user loads it.
 */
final class LibraryAdvice {
  /** The steps for each library: enough for its rules, their instances and a small lemma. */
  private static final long STEPS = 750_000;

  /** The libraries get this part of a time limit, after the theorem's own time. */
  private static final double SHARE = 0.15;

  /** Reading the libraries takes about this long, so in less there is no point in starting. */
  private static final double LEAST_SECONDS = 0.5;

  private final Clock clock;
  private Theory theory;

  /** The user's own events that the library has too, and that it would replace. */
  private final List<Name> doubled = new ArrayList<>();

  private LibraryAdvice(Theory theory, Clock clock) {
    this.theory = theory;
    this.clock = clock;
  }

  /** The outcome of a failed proof, with the advice if there is any. */
  static Outcome given(
      Effect.Conjecture conjecture,
      Outcome outcome,
      ProverSettings settings,
      Effort effort,
      Clock own) {
    double seconds = SHARE * settings.timeLimit;
    if (!effort.search() || (seconds > 0 && seconds < LEAST_SECONDS)) {
      return outcome;
    }
    Clock clock = own.another(seconds);
    for (String library : Libraries.FOR_EVENTS) {
      LibraryAdvice trial = new LibraryAdvice(conjecture.theory(), clock);
      List<Name> used = trial.reads(library) ? trial.used(conjecture, effort) : List.of();
      if (!used.isEmpty()) {
        return trial.advised(
            library, used, outcome, new Prose(conjecture.theory(), settings.width));
      }
    }
    return outcome;
  }

  private Outcome advised(String library, List<Name> used, Outcome outcome, Prose prose) {
    String event = "(note-lib \"" + library + "\")";
    prose.say(
        "A bundled library proves it, with "
            + Prose.listed(used)
            + ". Put this "
            + (doubled.isEmpty()
                ? "before it:"
                : "in place of your " + Prose.listed(doubled) + ", which it has too:"));
    Remedy remedy =
        doubled.isEmpty()
            ? new Remedy("Load the library " + library, List.of(event), "")
            : Remedy.NONE;
    return outcome.then(Outcome.of(outcome.fault().advising(remedy), prose.say(event, 4).lines()));
  }

  /** Adds the library's events to the theory; false if one clashes with the user's. */
  private boolean reads(String library) {
    try {
      return Lists.all(Reader.all(EventFile.bundledText(library)), this::reads);
    } catch (InputError | Refusal | Stop unusable) {
      return false;
    }
  }

  private boolean reads(Sexp form) {
    List<Sexp> items = form.list("an event");
    if (form.head().equals(Events.NOTE_LIB)) {
      return reads(Directives.libraryName(items.get(1)));
    }
    if (!form.head().equals("DEFN") && !form.head().equals("PROVE-LEMMA")) {
      return true;
    }
    Name known = theory.findName(items.get(1).word("a name"));
    if (known == null) {
      // Hints may name local lemmas, and nothing is proved here.
      List<Sexp> kept = form.head().equals("DEFN") ? items : items.subList(0, 4);
      Sexp bare = new Sexp.Group(kept, null, form.line(), form.column());
      theory = Events.apply(new Event(bare, "", theory, clock)).theory();
      return true;
    }
    Reading reading = Reading.of(known.event(), theory);
    if (reading != null && reading.source.identity().startsWith(EventFile.BUNDLED)) {
      return true;
    }
    doubled.add(known);
    return isSame(known, items);
  }

  private boolean isSame(Name known, List<Sexp> items) {
    Term written = Syntax.translator(theory).term(items.get(3));
    Fn fn = theory.function(known.text());
    Definition own = fn == null ? null : theory.info(fn).definition();
    if (own == null || !items.get(0).is("DEFN")) {
      return own == null && written.equals(theory.formula(known));
    }
    List<Var> formals = Translator.formals(items.get(2));
    return formals.size() == own.formals().size()
        && Bindings.of(formals, own.formals()).apply(written).equals(own.body());
  }

  /** The library's theorems that a brief attempt uses; none if the attempt fails. */
  private List<Name> used(Effect.Conjecture conjecture, Effort effort) {
    int first = conjecture.theory().history().size();
    Predicate<Name> lent =
        name -> name.event() >= first && name.origin() == Name.Origin.PROVE_LEMMA;
    Set<Fn> reached = Conjectures.reached(conjecture.goal(), theory);
    if (!Lists.any(Lists.filter(theory.names(), lent), name -> isAbout(name, reached))) {
      return List.of();
    }
    Verdict verdict =
        Search.settle(
            theory,
            conjecture.goal(),
            conjecture.hints(),
            effort.withoutTesting().within(Math.min(STEPS, effort.steps())),
            clock);
    return verdict.proved() ? Lists.filter(verdict.used(theory), lent) : List.of();
  }

  private boolean isAbout(Name lemma, Set<Fn> reached) {
    Term formula = theory.formula(lemma);
    return formula != null && Conjectures.staysWithin(formula, reached);
  }
}
