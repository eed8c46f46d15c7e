package weir.acl2.proof;

import static weir.logic.term.Core.F;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import weir.acl2.syntax.Data;
import weir.logic.term.Lisp;
import weir.logic.term.Text;
import weir.logic.term.Value;

/**
 * Turns a script for ACL2's proof builder into hints. Most of its commands move about in ACL2's own
 * subgoals, and mean nothing here. What the author knew is in the others: the induction, the cases
 * and claims, and the lemmas. A hint can add no assumption, so neither can a script.
 */
public final class Instructions {
  /** The commands whose arguments are commands. */
  private static final Set<String> COMPOUND =
      Data.words("DO-ALL DO-STRICT THEN ORELSE PROTECT REPEAT SUCCEED");

  private Value induction = F;
  private final List<Value> lemmas = new ArrayList<>();
  private final List<Value> cases = new ArrayList<>();

  private Instructions() {}

  /** The list of hints that the script amounts to. */
  public static Value asHints(Value script) {
    Instructions found = new Instructions();
    Data.items(script, "a list of instructions").forEach(found::take);
    return found.hints();
  }

  private void take(Value command) {
    List<Value> parts = Lisp.isPair(command) ? Lisp.elements(command) : List.of(command);
    // The builder's commands are known by their names, in any package.
    String name = Data.isSymbol(parts.get(0)) ? Text.name(parts.get(0)) : "";
    List<Value> args = parts.subList(1, parts.size());
    if (COMPOUND.contains(name)) {
      args.forEach(this::take);
    } else if (!isAbbreviated(command)) {
      take(name, args);
    }
  }

  private void take(String name, List<Value> args) {
    if (name.equals("INDUCT") && induction == F) {
      induction = args.isEmpty() ? T : args.get(0);
    } else if (name.equals("USE")) {
      lemmas.addAll(args);
    } else if (name.equals("CLAIM") && !args.isEmpty()) {
      // Each case assumes that those before it fail, so the later ones have the claim.
      cases.add(Data.call("NOT", args.get(0)));
    } else if (name.equals("CASESPLIT") && !args.isEmpty()) {
      cases.add(args.get(0));
    }
    for (Value hint : Lisp.elements(option(args, ":HINTS"))) {
      List<Value> keywords = Lisp.elements(hint);
      addLemmas(option(keywords, ":USE"));
      addLemmas(option(keywords, ":BY"));
    }
  }

  private void addLemmas(Value given) {
    boolean several = Lisp.isPair(given) && !Data.isKeyword(given.part(0));
    lemmas.addAll(several || given == F ? Lisp.elements(given) : List.of(given));
  }

  private static Value option(List<Value> items, String keyword) {
    int place = items.indexOf(Data.symbol(keyword));
    return place < 0 || place + 1 == items.size() ? F : items.get(place + 1);
  }

  /** Whether the form names a term by one of the builder's abbreviations. */
  private static boolean isAbbreviated(Value form) {
    return Data.head(form).equals("?")
        || Lisp.elements(form).stream().anyMatch(Instructions::isAbbreviated);
  }

  private Value hints() {
    Value use = Data.list(lemmas);
    Value split = Data.list(cases);
    String later = induction == F ? "Subgoal " : "Subgoal *1/";
    List<Value> hints = new ArrayList<>(List.of(hint("Goal", ":INDUCT", induction, F)));
    if (use != F) {
      hints.add(hint(later + 1, ":USE", use, F));
    }
    if (split != F) {
      hints.add(hint(later + 2, ":USE", use, Data.call(":CASES", split)));
    }
    return Data.list(hints);
  }

  private static Value hint(String goal, String keyword, Value value, Value more) {
    return Lisp.list(List.of(Text.string(goal), Data.symbol(keyword), value), more);
  }
}
