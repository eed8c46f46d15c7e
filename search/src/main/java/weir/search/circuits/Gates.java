package weir.search.circuits;

import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.FALSEP;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.IFF;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.OR;
import static weir.logic.term.Core.TRUEP;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Fn;
import weir.logic.term.Terms;
import weir.logic.theory.Definition;
import weir.logic.theory.Theory;
import weir.waterfall.proof.Hints;

/** The user's functions that only combine truth values: they call connectives and other gates. */
final class Gates {
  static final Set<Fn> CONNECTIVES = Set.of(IF, NOT, AND, OR, IMPLIES, IFF, EQUAL, TRUEP, FALSEP);

  /** A gate is certified by its truth table, so a wider function is opened like any other. */
  private static final int WIDEST = 4;

  /** The calls of other gates in its body are inputs of that table too. */
  private static final int LARGEST = 40;

  private final Theory theory;
  private final Hints hints;
  private final Map<Fn, Boolean> known = new HashMap<>();

  Gates(Theory theory, Hints hints) {
    this.theory = theory;
    this.hints = hints;
  }

  /** Its definition, if it is a gate that has not been disabled. */
  @Nullable Definition definition(Fn fn) {
    Boolean gate = known.get(fn);
    if (gate == null) {
      gate = isGate(fn);
      known.put(fn, gate);
    }
    return gate ? theory.info(fn).definition() : null;
  }

  private boolean isGate(Fn fn) {
    Definition definition = theory.info(fn).definition();
    return definition != null
        && theory.info(fn).name().event() > 0
        && !hints.disabled().get(theory.info(fn).name().id())
        && definition.recursion() == null
        && fn.arity() <= WIDEST
        && definition.normalBody().nodes() <= LARGEST
        && !Terms.anyApp(
            definition.normalBody(),
            call -> !CONNECTIVES.contains(call.fn()) && definition(call.fn()) == null);
  }
}
