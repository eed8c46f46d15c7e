package weir.events;

import java.util.BitSet;
import java.util.List;
import weir.logic.syntax.Printer;
import weir.logic.syntax.Sexp;
import weir.logic.syntax.Spelling;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;

/** The sets of names that DEFTHEORY has named. */
record Theories(io.vavr.collection.HashMap<String, Members> byName) {
  private static final Theories NONE = new Theories(io.vavr.collection.HashMap.empty());

  /**
   * One theory.
   *
   * @param listed the names as written, which the status events act on
   * @param closure their ids, with all that their events introduced and nested theories opened,
   *     which hints act on; never changed
   */
  record Members(List<Name> listed, BitSet closure) {}

  static Theory define(Theory begun, List<Name> listed) {
    Theories theories = begun.attachment(Theories.class, NONE);
    BitSet closure = new BitSet();
    for (Name name : listed) {
      Members nested = theories.byName.getOrElse(name.text(), null);
      if (nested != null) {
        closure.or(nested.closure);
      } else if (begun.history().get(name.event()).name() == name) {
        begun.namesOf(name.event()).forEach(member -> closure.set(member.id()));
      } else {
        closure.set(name.id());
      }
    }
    Members members = new Members(listed, closure);
    return begun.attach(
        Theories.class,
        new Theories(theories.byName.put(begun.lastEvent().name().text(), members)));
  }

  static BitSet groundZero(Theory theory) {
    BitSet ids = new BitSet();
    ids.set(0, GroundZero.of(theory.mode()).names().size());
    return ids;
  }

  static BitSet closure(Sexp name, Event event) {
    return name.is("GROUND-ZERO") ? groundZero(event.theory()) : members(name, event).closure;
  }

  static List<Name> listed(Sexp name, Event event) {
    return name.is("GROUND-ZERO") ? event.theory().namesOf(0) : members(name, event).listed;
  }

  private static Members members(Sexp name, Event event) {
    String text = name.word("the name of a theory");
    Theories theories = event.theory().attachment(Theories.class, NONE);
    Members members = theories.byName.getOrElse(text, null);
    if (members == null) {
      throw name.error(
          Printer.name(text)
              + " is not a theory"
              + Spelling.suggestion(text, theories.byName.keySet().add("GROUND-ZERO")));
    }
    return members;
  }
}
