package weir.typed.translate;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import weir.events.GroundZero;
import weir.logic.syntax.Limits;
import weir.logic.syntax.Translator;
import weir.logic.term.Bindings;
import weir.logic.term.Deadline;
import weir.logic.term.Fn;
import weir.logic.term.Sym;
import weir.logic.term.Var;
import weir.logic.theory.Theory;
import weir.typed.lang.Unsupported;
import weir.waterfall.quantifiers.Skolemiser;

/**
 * Hands out names in the logic for a program's symbols. They are distinct even where the symbols
 * differ only in case, and have no hyphen, so they cannot be the names that DEFDATA derives.
 */
final class Names {
  private static final Set<String> DERIVED =
      Set.of(
          "MATCH",
          "FORALL",
          "EXISTS",
          "ELIM",
          "LESSEQP",
          "ANY",
          "NAT",
          "BOOL",
          "SYMBOL",
          "INT",
          "SIZE",
          "CASES",
          "EXCLUSION");

  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> copies = new HashMap<>();
  private int variables;

  private static String legal(String symbol) {
    String name =
        symbol.toUpperCase(Locale.ROOT).replace("|", "").replaceAll("[^A-Z0-9*+=<>?&$^~]", "_");
    name = name.substring(0, Math.min(name.length(), 60));
    return Sym.isLegal(name) ? name : "F" + name;
  }

  /** A new name. So is the name with P added, which DEFDATA may take for a recogniser. */
  String fresh(String symbol) {
    String stem = legal(symbol);
    String name = stem;
    while (!isFree(name) || !isFree(name + "P")) {
      name = stem + "{" + (1 + copies.merge(stem, 1, Integer::sum)) + "}";
    }
    taken.addAll(List.of(name, name + "P"));
    return name;
  }

  private boolean isFree(String name) {
    return !taken.contains(name)
        && !DERIVED.contains(name)
        && !Translator.isReserved(name)
        && GroundZero.of(Theory.Mode.NQTHM).findName(name) == null;
  }

  /** A function that stands for the one that an event will give this name. */
  static Fn function(String name, int arity) {
    if (arity > Limits.ARITY) {
      throw new Unsupported("a function may have at most " + Limits.ARITY + " arguments");
    }
    return new Fn(name, arity, -1);
  }

  /** A variable unlike any other of the translation, so that substitution captures nothing. */
  Var variable(String symbol) {
    return Var.of(legal(symbol) + "#" + variables++);
  }

  /** Short, distinct names for the variables of one event. */
  static Bindings readable(Collection<Var> variables) {
    Map<Var, Var> renamed = new LinkedHashMap<>();
    Set<Var> taken = new HashSet<>();
    for (Var variable : variables) {
      Deadline.poll();
      Var name =
          Var.fresh(
              Skolemiser.stem(variable),
              v -> taken.contains(v) || !Translator.isVariableName(v.name()));
      taken.add(name);
      renamed.put(variable, name);
    }
    return Bindings.of(renamed);
  }
}
