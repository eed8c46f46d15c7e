package weir.library.replay;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.definitions.Refusal;
import weir.events.Directives;
import weir.events.Effect;
import weir.events.Event;
import weir.events.Events;
import weir.events.GroundZero;
import weir.events.Syntax;
import weir.logic.syntax.InputError;
import weir.logic.syntax.Reader;
import weir.logic.syntax.Sexp;
import weir.logic.syntax.Translator;
import weir.logic.term.Lists;
import weir.logic.theory.Name;
import weir.logic.theory.Reading;
import weir.logic.theory.Theory;
import weir.search.Effort;
import weir.search.graph.Auxiliary;
import weir.search.graph.Statement;
import weir.search.library.Catalogue;
import weir.waterfall.limits.Clock;

/**
 * The bundled libraries for event files, in their {@link Prefixed} form, as the search sees them.
 */
public final class BundledCatalogue implements Catalogue {
  public static final Catalogue ALL = new BundledCatalogue();

  private final io.vavr.Lazy<Map<String, List<Sexp>>> forms =
      io.vavr.Lazy.of(BundledCatalogue::forms);
  private final io.vavr.Lazy<Theory> definitions = io.vavr.Lazy.of(this::defineAll);
  private final io.vavr.Lazy<List<Theorem>> theorems = io.vavr.Lazy.of(this::stateAll);

  private BundledCatalogue() {}

  private static Map<String, List<Sexp>> forms() {
    Map<String, List<Sexp>> forms = new LinkedHashMap<>();
    for (String plain : Libraries.FOR_EVENTS) {
      String library = Prefixed.PREFIX + plain;
      forms.put(library, Reader.all(EventFile.bundledText(library)));
    }
    return forms;
  }

  private List<Sexp> events(String library, String kind) {
    return Lists.filter(formsOf(library), form -> form.head().equals(kind));
  }

  private List<Sexp> formsOf(String library) {
    return Objects.requireNonNull(forms.get().get(library));
  }

  private static Effect apply(Sexp form, Theory theory, Clock clock) {
    return Events.apply(new Event(form, "", theory, Effort.FULL, clock));
  }

  private static String nameIn(Sexp event) {
    return event.list("an event").get(1).word("a name");
  }

  /** It is made once for all threads, so no event's clock may cut it short. */
  private Theory defineAll() {
    Theory theory = GroundZero.of(Theory.Mode.NQTHM);
    for (String library : forms.get().keySet()) {
      for (Sexp form : events(library, "DEFN")) {
        theory = apply(form, theory, Clock.NONE).theory();
      }
    }
    return theory;
  }

  private List<Theorem> stateAll() {
    Translator translator = Syntax.translator(definitions());
    List<Theorem> all = new ArrayList<>();
    for (String library : forms.get().keySet()) {
      for (Sexp form : events(library, "PROVE-LEMMA")) {
        List<Sexp> items = form.list("a theorem");
        List<Sexp> classes = items.get(2).list("rule classes");
        boolean rule = Lists.any(classes, each -> each.is("REWRITE"));
        String name = nameIn(form);
        if (rule || classes.isEmpty()) {
          String stem = name.substring(Prefixed.PREFIX.length());
          all.add(new Theorem(library, name, stem, translator.term(items.get(3)), rule));
        }
      }
    }
    return List.copyOf(all);
  }

  @Override
  public Theory definitions() {
    return Clock.NONE.during(definitions);
  }

  @Override
  public List<Theorem> theorems() {
    return Clock.NONE.during(theorems);
  }

  @Override
  public @Nullable Reading read(Set<String> wanted, Theory theory, Clock clock) {
    Set<String> beneath = new HashSet<>();
    for (String library : Lists.reversed(forms.get().keySet())) {
      if (wanted.contains(library) || beneath.contains(library)) {
        events(library, Events.NOTE_LIB)
            .forEach(note -> beneath.add(Directives.libraryName(note.list("a library").get(1))));
      }
    }
    List<String> all =
        Lists.filter(forms.get().keySet(), each -> wanted.contains(each) || beneath.contains(each));
    try {
      return read(all, Lists.filter(all, each -> !beneath.contains(each)), quiet(theory), clock);
    } catch (InputError | Refusal unfit) {
      return null;
    }
  }

  /** The definitions come first, as they do in a certificate. */
  private Reading read(List<String> all, List<String> top, Theory start, Clock clock) {
    Theory theory = start;
    List<Auxiliary> defined = new ArrayList<>();
    List<Owed> owed = new ArrayList<>();
    for (Sexp form : all.stream().flatMap(each -> events(each, "DEFN").stream()).toList()) {
      if (start.findName(nameIn(form)) == null) {
        Effect effect = apply(form, theory, clock);
        theory = effect.theory();
        defined.add(new Auxiliary(theory, effect.used()));
      }
    }
    for (String library : all) {
      List<Name> locals = new ArrayList<>();
      for (Sexp form : formsOf(library)) {
        Sexp event = Forms.event(form);
        boolean theorem = event.head().equals("PROVE-LEMMA");
        if (theorem ? start.findName(nameIn(event)) == null : event.head().endsWith("ABLE")) {
          Effect effect = apply(event, theory, clock);
          theory = effect.theory();
          if (effect.conjecture() != null) {
            owed.add(new Owed(new Statement(theory, effect.used()), effect.conjecture().hints()));
          }
          locals.addAll(event == form ? List.of() : List.of(theory.lastEvent().name()));
        }
      }
      BitSet disabled = theory.disabled();
      locals.forEach(local -> disabled.set(local.id()));
      theory = theory.withDisabled(disabled);
    }
    return new Reading(top, theory, defined, owed);
  }

  /** The theory with ground zero as it first was, and with none of the user's rules enabled. */
  private static Theory quiet(Theory theory) {
    BitSet disabled = GroundZero.of(theory.mode()).disabled();
    for (Name name : Lists.filter(theory.names(), each -> each.event() > 0)) {
      boolean own = !name.text().toLowerCase(Locale.ROOT).startsWith(Prefixed.PREFIX);
      disabled.set(name.id(), own ? !name.isDefining() : !theory.isEnabled(name));
    }
    return theory.withDisabled(disabled);
  }
}
