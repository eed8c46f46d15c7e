package weir.acl2.translate;

import static java.util.Objects.requireNonNullElse;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.T;

import java.util.List;
import java.util.Map;
import weir.acl2.syntax.Data;
import weir.acl2.syntax.Names;
import weir.acl2.world.Operator;
import weir.acl2.world.World;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Matcher;
import weir.logic.term.Term;
import weir.logic.term.Value;
import weir.logic.term.Var;

/**
 * Turns terms back into forms: exactly, for the questions that rules ask, or as people write them.
 */
public record TermForms(World world) {
  private static final List<String> FOLDED = List.of("ZP", "NATP", "POSP", "ZIP");
  private static final Map<String, String> VARIADIC =
      Map.of("BINARY-+", "+", "BINARY-*", "*", "BINARY-APPEND", "APPEND", "AND", "AND", "OR", "OR");
  private static final Map<String, String> RENAMED =
      Map.of("UNARY--", "-", "UNARY-/", "/", "WEIR::NATURALP", "NATP");

  /** The term as ACL2 holds it: every constant quoted, and no macro. */
  public Value quoted(Term term) {
    if (term instanceof App call) {
      return Lisp.cons(
          Data.symbol(world.word(call.fn())),
          Data.list(Lists.map(List.of(call.args()), this::quoted)));
    }
    return term instanceof Var variable
        ? Data.symbol(Names.word(variable))
        : Data.call("QUOTE", (Value) term);
  }

  /** The term as a user would write it. */
  public Value written(Term term) {
    if (term instanceof Value value) {
      boolean plain =
          value == T
              || value == F
              || Data.isKeyword(value)
              || !(Lisp.isPair(value) || Data.isSymbol(value));
      return plain ? value : quoted(value);
    }
    if (!(term instanceof App call)) {
      return quoted(term);
    }
    if (call.is(IF)) {
      return conditional(call);
    }
    if (call.is(NOT) && call.arg(0).is(Lisp.LESS)) {
      return form("<=", List.of(call.arg(0).arg(1), call.arg(0).arg(0)));
    }
    String word = world.word(call.fn());
    return call.is(Lisp.ADVICE) && call.arg(0) instanceof Value question
        ? question
        : form(RENAMED.getOrDefault(word, word), List.of(call.args()));
  }

  private Value conditional(App choice) {
    for (String word : FOLDED) {
      if (world.find(word) instanceof Operator operator && operator.body() != null) {
        Bindings match = Matcher.match(operator.body(), choice, Bindings.NONE);
        if (match != null) {
          return form(word, match.apply(operator.formals()));
        }
      }
    }
    if (choice.arg(2) == F) {
      return form("AND", List.of(choice.arg(0), choice.arg(1)));
    }
    return choice.arg(0).equals(choice.arg(1))
        ? form("OR", List.of(choice.arg(0), choice.arg(2)))
        : form("IF", List.of(choice.args()));
  }

  private Value form(String word, List<Term> args) {
    List<Value> items = Lists.map(args, this::written);
    String variadic = VARIADIC.get(word);
    if (variadic != null && items.size() == 2 && Data.head(items.get(1)).equals(variadic)) {
      return Lisp.cons(Data.symbol(variadic), Lisp.cons(items.get(0), items.get(1).part(1)));
    }
    return Lisp.cons(Data.symbol(requireNonNullElse(variadic, word)), Data.list(items));
  }
}
