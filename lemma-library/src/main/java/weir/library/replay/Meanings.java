package weir.library.replay;

import static weir.logic.term.Core.APPLY;
import static weir.logic.term.Core.APPLY_SUBR;
import static weir.logic.term.Core.BODY;
import static weir.logic.term.Core.EVAL;
import static weir.logic.term.Core.FOR;
import static weir.logic.term.Core.FORMALS;
import static weir.logic.term.Core.SUBRP;
import static weir.logic.term.Core.V_AND_C;
import static weir.logic.term.Core.V_AND_C_APPLY;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.events.Effect;
import weir.logic.syntax.Sexp;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.theory.Name;
import weir.logic.theory.RewriteRule;
import weir.logic.theory.Rule;
import weir.logic.theory.Theory;

/**
 * For each event of a theory, a digest of what it says: its own text, and the meanings of the
 * events that it rests on.
 *
 * @param context stands for the events that can affect any proof, such as shells and abbreviations
 * @param functions stands for every function, which is what a quoted name can refer to
 * @param whole stands for the whole history
 */
record Meanings(
    io.vavr.collection.Vector<Meaning> byEvent, String context, String functions, String whole) {
  /**
   * @param reflective whether it depends on what quoted names refer to
   */
  record Meaning(String digest, boolean reflective) {}

  private static final Meanings NONE =
      new Meanings(io.vavr.collection.Vector.of(new Meaning("", false)), "", "", "");
  private static final Set<String> GLOBAL =
      Set.of(
          "ADD-SHELL",
          "DEFDATA",
          "MUTUAL-DATA",
          "ABBREVIATE",
          "SET-ANALYSIS",
          "TOGGLE-DEFINED-FUNCTIONS",
          "DEFN-SK");
  private static final Set<Fn> REFLECTIVE =
      Set.of(SUBRP, APPLY_SUBR, FORMALS, BODY, V_AND_C, V_AND_C_APPLY, APPLY, EVAL, FOR);

  static Meanings of(Theory theory) {
    return theory.attachment(Meanings.class, NONE);
  }

  static boolean isReflective(@Nullable Fn fn) {
    return fn != null && REFLECTIVE.contains(fn);
  }

  /** The meaning of the event that introduced the name. */
  Meaning of(Name name) {
    return byEvent.get(name.event());
  }

  /** The event's theory, with the meanings of the entries that it added. */
  static Theory extend(Effect effect, Sexp form) {
    Theory theory = effect.theory();
    Meanings old = of(theory);
    int first = old.byEvent.size();
    if (first == theory.history().size()) {
      return theory;
    }
    // Hints are no part of what a theorem says.
    List<Sexp> items = form.list("an event");
    boolean hinted = form.head().endsWith("LEMMA") && items.size() > 4;
    Digest digest =
        new Digest()
            .add(old.context)
            .add(form.head().equals("UBT") ? theory.lastEvent().source() + old.whole : "");
    (hinted ? items.subList(0, 4) : items).forEach(digest::add);
    List<Name> earlier = Lists.filter(effect.used(), name -> name.event() < first);
    digest.add(earlier.stream().map(name -> old.of(name).digest).distinct().sorted().toList());
    List<Rule> rules = theory.rulesOf(theory.lastEvent().name());
    // A META lemma mentions EVAL$, but using it evaluates only the metafunction.
    boolean meta =
        Lists.any(
            rules, rule -> rule instanceof RewriteRule rewrite && rewrite.metafunction() != null);
    boolean reflective =
        Lists.any(
            earlier,
            name ->
                name.event() > 0
                    ? old.of(name).reflective
                    : !meta && isReflective(theory.function(name.text())));
    Meaning meaning = new Meaning(digest.hex(), reflective);
    boolean global =
        GLOBAL.contains(form.head()) || Lists.any(rules, rule -> rule instanceof Rule.Generalize);
    boolean declares =
        theory.functionCount() > theory.history().get(first).before().functionCount();
    return theory.attach(
        Meanings.class,
        new Meanings(
            old.byEvent.appendAll(Collections.nCopies(theory.history().size() - first, meaning)),
            global ? chain(old.context, meaning) : old.context,
            declares ? chain(old.functions, meaning) : old.functions,
            chain(old.whole, meaning)));
  }

  private static String chain(String before, Meaning added) {
    return new Digest().add(before).add(added.digest).hex();
  }
}
