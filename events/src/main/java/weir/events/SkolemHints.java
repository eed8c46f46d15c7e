package weir.events;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.syntax.Sexp;
import weir.logic.syntax.Translator;
import weir.logic.term.Lists;
import weir.logic.term.Sym;
import weir.logic.term.Var;
import weir.waterfall.quantifiers.Skolemiser;

/**
 * The hints of DEFN-SK, which shape its witness functions.
 *
 * @param first the variables that come first among any witness's arguments
 * @param firstOf for a witness, the variables that come before even those
 * @param formula an equivalent formula to take the witnesses from, if there is one
 */
record SkolemHints(
    String prefix,
    String suffix,
    List<Var> first,
    Map<String, List<Var>> firstOf,
    @Nullable Sexp formula) {
  private static final String EXPECTED =
      "(prefix word), (suffix word), (sort variable ...), (sort-arglists (witness variable ...) ...)"
          + " or (formula formula)";

  static SkolemHints read(List<Sexp> hints) {
    String prefix = "";
    String suffix = "";
    List<Var> first = List.of();
    Map<String, List<Var>> firstOf = new HashMap<>();
    Sexp formula = null;
    for (Sexp hint : hints) {
      switch (hint.head()) {
        case "PREFIX" -> prefix = affix(hint, "");
        case "SUFFIX" -> suffix = affix(hint, "W");
        case "SORT" -> first = variables(hint);
        case "SORT-ARGLISTS" -> {
          for (Sexp entry : Lists.without(hint.list(EXPECTED), 0)) {
            List<Var> variables = variables(entry);
            firstOf.putIfAbsent(entry.head(), variables);
          }
        }
        case "FORMULA" -> formula = hint.list(2, 2, EXPECTED).get(1);
        default -> throw hint.unexpected(EXPECTED);
      }
    }
    return new SkolemHints(prefix, suffix, first, firstOf, formula);
  }

  /** The hint's word, which must make a name when it follows that start. NIL is no word at all. */
  private static String affix(Sexp hint, String start) {
    Sexp item = hint.list(2, 2, EXPECTED).get(1);
    String word = item.word("a word");
    if (!Sym.isLegal(start + word)) {
      throw item.error(Translator.notAName(word));
    }
    return item.is("NIL") ? "" : word;
  }

  private static List<Var> variables(Sexp headed) {
    return Lists.map(
        Lists.without(headed.list(1, Integer.MAX_VALUE, EXPECTED), 0), Translator::variable);
  }

  /** The arguments of the witness with that name, in order. */
  List<Var> arguments(String witness, Set<Var> variables) {
    return Skolemiser.ordered(
        variables, Lists.concat(firstOf.getOrDefault(witness, List.of()), first));
  }
}
