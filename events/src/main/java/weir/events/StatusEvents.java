package weir.events;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import weir.logic.syntax.Printer;
import weir.logic.syntax.Sexp;
import weir.logic.term.Lists;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;
import weir.shells.NewNames;

/** The events that enable and disable names. They change what is tried, never what is true. */
final class StatusEvents {
  private static final Map<String, Name.Origin> CLASSES =
      Map.of(
          "BOOT-STRAP", Name.Origin.BOOT_STRAP,
          "ADD-SHELL", Name.Origin.ADD_SHELL,
          "DEFN", Name.Origin.DEFN,
          "*1*DEFN", Name.Origin.DEFN_COUNTERPART,
          "ADD-AXIOM", Name.Origin.ADD_AXIOM,
          "PROVE-LEMMA", Name.Origin.PROVE_LEMMA,
          "CONSTRAIN", Name.Origin.CONSTRAIN,
          "FUNCTIONALLY-INSTANTIATE", Name.Origin.FUNCTIONALLY_INSTANTIATE);
  private static final List<String> ACTIONS = List.of("ENABLE", "DISABLE", "AS-IS", "INITIAL");

  private StatusEvents() {}

  static Theory set(Theory theory, List<Name> names, boolean enabled) {
    BitSet disabled = theory.disabled();
    names.forEach(name -> disabled.set(name.id(), !enabled));
    return theory.withDisabled(disabled);
  }

  private static Theory beginNamed(Event event, Sexp name) {
    return event.begin(new NewNames(event.theory()).claim(name), Name.Origin.OTHER);
  }

  private static boolean flag(Sexp sexp) {
    if (!sexp.is("T") && !sexp.is("NIL")) {
      throw sexp.unexpected("t or nil");
    }
    return sexp.is("T");
  }

  static Effect enable(Event event, boolean enabled) {
    Name name = event.name(event.items(1, 1, enabled ? "(enable name)" : "(disable name)").get(1));
    String stem =
        (name.text().startsWith(Name.COUNTERPART) ? "G" : "")
            + name.text()
            + (enabled ? "-ON" : "-OFF");
    return Effect.of(
        set(
            event.begin(new NewNames(event.theory()).fresh(stem, ""), Name.Origin.OTHER),
            List.of(name),
            enabled));
  }

  static Effect toggle(Event event) {
    List<Sexp> items = event.items(3, 3, "(toggle new-name name t-or-nil)");
    return Effect.of(
        set(
            beginNamed(event, items.get(1)),
            List.of(event.name(items.get(2))),
            !flag(items.get(3))));
  }

  static Effect toggleCounterparts(Event event) {
    List<Sexp> items = event.items(2, 2, "(toggle-defined-functions new-name t-or-nil)");
    return Effect.of(beginNamed(event, items.get(1)).withCounterpartsOff(flag(items.get(2))));
  }

  static Effect deftheory(Event event) {
    List<Sexp> items = event.items(2, 2, "(deftheory name (name ...))");
    return Effect.of(
        Theories.define(
            beginNamed(event, items.get(1)),
            Lists.map(items.get(2).list("a list of names"), event::name)));
  }

  static Effect enableTheory(Event event, boolean enabled) {
    String command = event.form().head();
    List<Name> names =
        selection(event.items(1, 1, "(" + Printer.name(command) + " theory)").get(1), event);
    Theory begun =
        event.begin(
            new NewNames(event.theory())
                .fresh(command + "-" + event.theory().history().size(), "-"),
            Name.Origin.OTHER);
    return Effect.of(
        set(begun, Lists.filter(names, name -> name.origin() != Name.Origin.OTHER), enabled));
  }

  static Effect setStatus(Event event) {
    List<Sexp> items =
        event.items(3, 3, "(set-status new-name names ((class action) ... (otherwise action)))");
    Theory begun = beginNamed(event, items.get(1));
    Map<Name.Origin, String> actions = actions(items.get(3));
    BitSet disabled = begun.disabled();
    for (Name name : selection(items.get(2), event)) {
      switch (actions.getOrDefault(name.origin(), "AS-IS")) {
        case "ENABLE" -> disabled.clear(name.id());
        case "DISABLE" -> disabled.set(name.id());
        case "INITIAL" -> disabled.set(name.id(), !GroundZero.of(begun.mode()).isEnabled(name));
        default -> {}
      }
    }
    return Effect.of(begun.withDisabled(disabled));
  }

  private static Map<Name.Origin, String> actions(Sexp table) {
    Map<Name.Origin, String> actions = new EnumMap<>(Name.Origin.class);
    boolean complete = false;
    for (Sexp row : table.list("a list of (class action) pairs")) {
      List<Sexp> pair = row.list(2, 2, "(class action)");
      String action = pair.get(1).word("an action");
      if (!ACTIONS.contains(action)
          || (action.equals("INITIAL") && !pair.get(0).is("BOOT-STRAP"))) {
        throw pair.get(1).unexpected("enable, disable, as-is or, for boot-strap, initial");
      }
      for (Sexp key :
          pair.get(0) instanceof Sexp.Group
              ? pair.get(0).list("a list of classes")
              : List.of(pair.get(0))) {
        Name.Origin origin = CLASSES.get(key.word("a class of names"));
        complete = key.is("OTHERWISE");
        if (complete) {
          CLASSES.values().forEach(other -> actions.putIfAbsent(other, action));
        } else if (origin == null || actions.put(origin, action) != null) {
          throw key.unexpected(
              "a class not yet listed, among "
                  + Printer.name(String.join(", ", new TreeSet<>(CLASSES.keySet()))));
        }
      }
    }
    if (!complete) {
      throw table.error("the last pair must start with otherwise");
    }
    return actions;
  }

  /** T, a theory, a list of names, or a dotted pair of events that bound an interval. */
  private static List<Name> selection(Sexp sexp, Event event) {
    Theory theory = event.theory();
    if (sexp.is("T")) {
      return theory.names();
    }
    if (sexp instanceof Sexp.Group pair && pair.items().size() == 1 && pair.tail() != null) {
      int one = event.name(pair.items().get(0)).event();
      int other = event.name(requireNonNull(pair.tail())).event();
      return Lists.filter(
          theory.names(),
          name -> name.event() >= Math.min(one, other) && name.event() <= Math.max(one, other));
    }
    if (sexp instanceof Sexp.Group || sexp.is("NIL")) {
      return Lists.map(sexp.list("a list of names"), event::name);
    }
    return Theories.listed(sexp, event);
  }
}
