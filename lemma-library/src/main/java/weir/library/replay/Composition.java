package weir.library.replay;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import weir.definitions.Refusal;
import weir.events.Audience;
import weir.events.Effect;
import weir.library.cache.Findings;
import weir.logic.syntax.InputError;
import weir.logic.syntax.Printer;
import weir.logic.syntax.Reader;
import weir.logic.syntax.Sexp;
import weir.logic.term.Lists;
import weir.logic.theory.Entry;
import weir.logic.theory.Name;
import weir.logic.theory.Reading;
import weir.logic.theory.Theory;
import weir.waterfall.limits.Clock;

/**
 * Brings a library into a theory that already has events.
 *
 * <p>Function ids and shell numbers differ between the two, so nothing is copied. The library's
 * missing forms are admitted again, with every check but the proofs of their conjectures. Those
 * proofs carry over because of what is checked instead: every event of the library must be in the
 * result with the same sense, which makes the result an extension of the library, and a goal that
 * is not proved again must have the sense of the one that the library proved.
 */
final class Composition {
  /** A form of a file. Two readings with one key are one event, reached by two routes. */
  private record Key(String identity, int index, String text) {
    static Key of(Reading reading) {
      return new Key(reading.source.identity(), reading.source.index(), reading.source.text());
    }

    /** A remembered theory may have a lemma as it was written with other hints. */
    static Key byClaim(Reading reading) {
      Reading.Source source = reading.source;
      return source.claim().isEmpty()
          ? of(reading)
          : new Key(source.identity(), source.index(), source.claim());
    }
  }

  private final Run run;
  private final Sexp place;
  private final Result noteLib;
  private final List<CompletableFuture<Result>> parts = new ArrayList<>();

  /** The facts on which the new proofs rest. */
  private final Set<Name> used = new HashSet<>();

  /** By file: for each name id in that file's own theory, the id here; -1 if there is none. */
  private final Map<String, List<Integer>> ids = new HashMap<>();

  /** By file: the names here of its local lemmas, by their aliases. */
  private final Map<String, Map<String, Name>> locals = new HashMap<>();

  private Theory theory;

  /** A composition whose errors are reported at the place. */
  Composition(Run run, Theory theory, Result noteLib, Sexp place) {
    this.run = run;
    this.theory = theory;
    this.noteLib = noteLib;
    this.place = place;
  }

  /** The result of the NOTE-LIB, whose theory has the library. */
  Result add(Theory library) {
    if (library.mode() != theory.mode()) {
      throw place.error(
          "this library starts from (boot-strap "
              + Printer.name(library.mode().name())
              + "), so it cannot join a theory that starts from the other ground zero");
    }
    Map<Key, Reading> present = new HashMap<>();
    for (Reading reading : Reading.all(theory)) {
      present.put(Key.of(reading), reading);
      present.put(Key.byClaim(reading), reading);
    }
    for (Reading reading : Reading.all(library)) {
      Reading here = present.getOrDefault(Key.of(reading), present.get(Key.byClaim(reading)));
      here = here != null ? here : admit(reading.original);
      String alias = Locals.alias(here);
      if (alias != null) {
        localsOf(here).put(alias, here.after.lastEvent().name());
      }
    }
    Name lost = lost(library, 1);
    if (lost != null) {
      throw changed(lost, Reading.of(lost.event(), library), "");
    }
    Outcome.Basis basis = new Outcome.Basis(false, false, used, List.of(), List.of());
    Outcome.Evidence evidence = new Outcome.Evidence("", Lists.map(parts, CompletableFuture::join));
    return noteLib.with(
        Outcome.of(Fault.NONE, Findings.NONE, basis, null).with(null, evidence),
        Admission.giving(theory));
  }

  private Map<String, Name> localsOf(Reading reading) {
    return locals.computeIfAbsent(reading.source.identity(), file -> new HashMap<>());
  }

  private Reading admit(Reading home) {
    Sexp form = Reader.one(home.source.text());
    Theory before = theory;
    Map<String, Name> aliases = new HashMap<>();
    Forms.forEachWord(
        form, word -> aliases.compute(word.text(), (text, old) -> localsOf(home).get(text)));
    Theory veiled = before.withDisabled(veil(home));
    for (Map.Entry<String, Name> alias : aliases.entrySet()) {
      veiled = veiled.withAlias(alias.getKey(), alias.getValue());
    }
    Effect effect;
    try {
      effect =
          Admission.apply(
              form,
              home.source,
              veiled,
              run,
              run.settings.effort,
              new Clock(0, run.halted),
              Audience.nobody());
    } catch (InputError | Refusal fault) {
      throw clash(home, before, Fault.of(fault).cause());
    }
    Theory after = effect.theory();
    for (String alias : aliases.keySet()) {
      after = after.withAlias(alias, before.findName(alias));
    }
    after = after.withDisabled(statuses(home, before, after));
    theory = Admission.recorded(home.source, before, after, effect, home);
    if (lost(home.after, home.before.history().size()) != null) {
      throw clash(home, before, "");
    }
    settle(home, form, Admission.leading(effect, theory));
    return requireNonNull(theory.reading());
  }

  private int idHere(Name name, Reading home, Theory here) {
    List<Integer> known = ids.computeIfAbsent(home.source.identity(), file -> new ArrayList<>());
    while (known.size() <= name.id()) {
      Name found = here.findName(home.after.names().get(known.size()).text());
      known.add(found == null ? -1 : found.id());
    }
    return known.get(name.id());
  }

  /** Disables all that the form did not have enabled at home, so it is admitted as it was there. */
  private BitSet veil(Reading home) {
    BitSet disabled = new BitSet();
    disabled.set(0, theory.names().size());
    int old = home.before.names().size();
    for (Name name : home.after.names()) {
      Name twin = name.id() < old ? null : theory.findName(name.text());
      int id = name.id() < old ? idHere(name, home, theory) : twin == null ? -1 : twin.id();
      if (id >= 0 && home.before.isEnabled(name)) {
        disabled.clear(id);
      }
    }
    return disabled;
  }

  /** What was disabled here, with the changes that the form made at home. */
  private BitSet statuses(Reading home, Theory before, Theory after) {
    BitSet disabled = before.disabled();
    BitSet changed = home.before.disabled();
    changed.xor(home.after.disabled());
    for (int i = changed.nextSetBit(0); i >= 0; i = changed.nextSetBit(i + 1)) {
      Name name = home.after.names().get(i);
      int id = idHere(name, home, after);
      if (id >= 0) {
        disabled.set(id, !home.after.isEnabled(name));
      }
    }
    if (Locals.alias(home) != null) {
      disabled.set(after.lastEvent().name().id());
    }
    return disabled;
  }

  /** The first of the library's events, from that place on, that is not here with its sense. */
  private @Nullable Name lost(Theory library, int first) {
    for (Entry entry : library.history().subList(first, library.history().size())) {
      if (!isHere(entry.name(), library, theory)) {
        return entry.name();
      }
    }
    return null;
  }

  private boolean isHere(Name name, Theory library, Theory here) {
    String sense = run.meanings.of(library).of(name).sense();
    Name twin = here.findName(name.text());
    return sense.isEmpty()
        || (twin != null && sense.equals(run.meanings.of(here).of(twin).sense()));
  }

  /** Proves the form's conjecture, unless it is the library's own and no certificate is wanted. */
  private void settle(Reading home, Sexp form, Effect effect) {
    Effect.Conjecture conjecture = effect.conjecture();
    Result part = Result.of(home.source.file(), form, home.source.text(), Outcome.OK, effect);
    CompletableFuture<Result> settled = CompletableFuture.completedFuture(part);
    if (conjecture != null && !isProved(conjecture, home)) {
      settled = CompletableFuture.completedFuture(prove(conjecture, effect, part));
      Outcome outcome = settled.join().outcome();
      if (!outcome.isOk()) {
        throw place.error(
            part.name() + " at " + home.place() + " needs a new proof here: " + outcome.cause());
      }
      used.addAll(outcome.basis().used());
    } else if (conjecture != null && run.settings.certify) {
      settled = run.later(() -> prove(conjecture, effect, part));
    }
    if (run.settings.certify) {
      parts.add(settled);
    }
  }

  /** What an instantiation must prove depends on the axioms in force, so it can differ here. */
  private boolean isProved(Effect.Conjecture conjecture, Reading home) {
    return home.goal != null
        && run.meanings
            .of(home.after)
            .senseOf(home.goal, home.after)
            .equals(run.meanings.of(theory).senseOf(conjecture.goal(), theory));
  }

  private Result prove(Effect.Conjecture conjecture, Effect effect, Result part) {
    Settings settings = run.settings;
    Outcome outcome =
        run.attend(
            part,
            settings.timeLimit,
            clock ->
                ConjectureProver.settle(
                    conjecture, effect.theory(), settings, settings.effort, clock));
    return part.with(outcome.with(null, outcome.evidence()), effect);
  }

  /** Blames a name that both sides introduce, if there is one: first, one that they disagree on. */
  private InputError clash(Reading home, Theory before, String cause) {
    List<Name> names = home.after.names();
    List<Name> shared =
        Lists.filter(
            names.subList(home.before.names().size(), names.size()),
            name -> before.findName(name.text()) != null);
    List<Name> disputed = Lists.filter(shared, name -> !isHere(name, home.after, before));
    if (shared.isEmpty()) {
      return changed(home.after.lastEvent().name(), home, cause);
    }
    Name name = (disputed.isEmpty() ? shared : disputed).get(0);
    return place.error(
        "the name "
            + name
            + " is introduced twice: "
            + placeOf(before.name(name.text()), before)
            + " and at "
            + home.place());
  }

  private static String placeOf(Name name, Theory theory) {
    Reading reading = Reading.of(name.event(), theory);
    return reading == null ? "earlier" : "at " + reading.place();
  }

  private InputError changed(Name name, @Nullable Reading home, String cause) {
    return place.error(
        name
            + (home == null ? "" : " at " + home.place())
            + (cause.isEmpty()
                ? " would mean something else after the events that are already here"
                : " is refused after the events that are already here: " + cause)
            + "; name this library first");
  }

  /**
   * The theory to which undoing returns. If that lies among a library's events, its history has it
   * as the library's form saw it, with all else disabled.
   */
  static Theory undone(Theory from, Theory to) {
    int size = to.history().size();
    Reading reading = Reading.of(size, from);
    if (reading == null || reading.original == reading) {
      return to;
    }
    return size == reading.before.history().size()
        ? reading.before
        : to.withDisabled(reading.before.disabled());
  }
}
