package weir.waterfall.simplify;

import static weir.logic.term.Core.EQUAL;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Literals;
import weir.logic.term.Matcher;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.TypeSet;
import weir.shells.types.Facts;

/** Finds values for the free variables of a hypothesis among the facts. */
final class Assumptions {
  private Assumptions() {}

  /** Each extension of the bindings under which a fact says that the hypothesis holds. */
  static List<Bindings> matches(Term hypothesis, Bindings bindings, Facts facts) {
    Term atom = Literals.atom(hypothesis);
    boolean recognizer = atom instanceof App app && app.fn().op() == Op.RECOGNIZER;
    Term subject = recognizer ? atom.arg(0) : atom;
    TypeSet holds = recognizer ? ((App) atom).fn().recognised() : TypeSet.NOT_FALSE;
    TypeSet wanted = atom == hypothesis ? holds : holds.complement();
    Map<Term, Bindings> found = new LinkedHashMap<>();
    for (Facts at = facts; at != Facts.NONE; at = at.rest()) {
      Term fact = at.term();
      if ((subject instanceof App call && !fact.is(call.fn())) || !at.type().within(wanted)) {
        continue;
      }
      for (Term form :
          fact.is(EQUAL) ? List.of(fact, EQUAL.of(fact.arg(1), fact.arg(0))) : List.of(fact)) {
        Bindings match = Matcher.match(subject, form, bindings);
        if (match != null) {
          found.putIfAbsent(match.apply(subject), match);
        }
      }
    }
    return List.copyOf(found.values());
  }
}
