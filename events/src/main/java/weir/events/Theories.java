package weir.events;

import io.vavr.collection.HashMap;
import java.util.BitSet;
import java.util.List;
import weir.logic.syntax.Printer;
import weir.logic.syntax.Sexp;
import weir.logic.syntax.Spelling;
import weir.logic.theory.Declarations.NameSet;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;

/** The sets of names that DEFTHEORY has named. */
final class Theories {
  private Theories() {}

  static Theory define(Theory begun, List<Name> listed) {

    BitSet closure = new BitSet();
    for (Name name : listed) {
      NameSet nested = begun.declarations().nameSets().getOrElse(name.text(), null);
      if (nested != null) {
        closure.or(nested.closure());
      } else if (begun.history().get(name.event()).name() == name) {
        begun.namesOf(name.event()).forEach(member -> closure.set(member.id()));
      } else {
        closure.set(name.id());
      }
    }
    NameSet members = new NameSet(listed, closure);
    return begun.declaring(all -> all.withNameSet(begun.lastEvent().name().text(), members));
  }

  static BitSet groundZero(Theory theory) {
    BitSet ids = new BitSet();
    ids.set(0, GroundZero.of(theory.mode()).names().size());
    return ids;
  }

  static BitSet closure(Sexp name, Event event) {
    return name.is("GROUND-ZERO") ? groundZero(event.theory()) : members(name, event).closure();
  }

  static List<Name> listed(Sexp name, Event event) {
    return name.is("GROUND-ZERO") ? event.theory().namesOf(0) : members(name, event).listed();
  }

  private static NameSet members(Sexp name, Event event) {
    String text = name.word("the name of a theory");
    HashMap<String, NameSet> known = event.theory().declarations().nameSets();
    NameSet members = known.getOrElse(text, null);
    if (members == null) {
      throw name.error(
          Printer.name(text)
              + " is not a theory"
              + Spelling.suggestion(text, known.keySet().add("GROUND-ZERO")));
    }
    return members;
  }
}
