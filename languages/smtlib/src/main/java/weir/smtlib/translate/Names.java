package weir.smtlib.translate;

import java.util.Collection;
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
import weir.logic.term.Fn;
import weir.logic.term.Sym;
import weir.logic.term.Var;
import weir.logic.theory.Theory;
import weir.smtlib.syntax.Unsupported;
import weir.waterfall.quantifiers.Skolemiser;

/**
 * Hands out names in the logic for a problem's symbols. They are distinct even where the symbols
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
  private final Set<Var> variables = new HashSet<>();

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
    for (int i = 2; !isFree(name) || !isFree(name + "P"); i++) {
      name = stem + "{" + i + "}";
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

  /** A function that exists only to be printed in an event. */
  static Fn function(String name, int arity) {
    if (arity > Limits.ARITY) {
      throw new Unsupported("a function may have at most " + Limits.ARITY + " arguments");
    }
    return new Fn(name, arity, -1);
  }

  /** A variable unlike any other of the translation, so that substitution captures nothing. */
  Var variable(String symbol) {
    Var fresh = Var.of(legal(symbol) + "#" + variables.size());
    variables.add(fresh);
    return fresh;
  }

  /** Short, distinct names for the variables of one event. */
  static Bindings readable(Collection<Var> variables) {
    Map<Var, Var> renamed = new LinkedHashMap<>();
    variables.forEach(
        variable ->
            renamed.put(
                variable,
                Var.fresh(
                    Skolemiser.stem(variable),
                    v -> renamed.containsValue(v) || !Translator.isVariableName(v.name()))));
    return Bindings.of(renamed);
  }
}
