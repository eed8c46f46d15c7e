package weir.acl2.translate;

import static java.util.Objects.requireNonNullElse;
import static weir.logic.term.Core.ADD1;
import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.IFF;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.INT_LESS;
import static weir.logic.term.Core.INT_MINUS;
import static weir.logic.term.Core.INT_PLUS;
import static weir.logic.term.Core.INT_TIMES;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.OR;
import static weir.logic.term.Core.PLUS;
import static weir.logic.term.Core.T;
import static weir.logic.term.Core.TIMES;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weir.acl2.syntax.Data;
import weir.acl2.syntax.Names;
import weir.acl2.world.Operator;
import weir.acl2.world.World;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Core;
import weir.logic.term.Fn;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Matcher;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.TypeSet;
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
      Map.of(
          "UNARY--",
          "-",
          "UNARY-/",
          "/",
          "WEIR::NATURALP",
          "NATP",
          "WEIR::COUNT",
          "ACL2-COUNT",
          "WEIR::ATOM-COUNT",
          "ACL2-COUNT",
          "WEIR::RATIONAL-COUNT",
          "ACL2-COUNT",
          "WEIR::ORD-LESSP",
          "O<",
          "WEIR::ORDINALP",
          "O-P");

  /** The prover's own arithmetic, which measures and guesses bring in, by ACL2's for it. */
  private static final Map<Fn, String> ON_NATURALS =
      Map.of(LESSP, "<", PLUS, "BINARY-+", TIMES, "BINARY-*");

  private static final Map<Fn, String> ON_INTEGERS =
      Map.of(INT_LESS, "<", INT_PLUS, "BINARY-+", INT_TIMES, "BINARY-*", INT_MINUS, "-");
  private static final Set<Fn> CONNECTIVES = Set.of(NOT, AND, OR, IMPLIES, IFF);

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
    return form(term, false);
  }

  /** The same, where only its truth matters. */
  public Value tested(Term term) {
    return form(term, true);
  }

  /** Moves the variables that the prover has named into the book's package, where they are free. */
  public Bindings atHome(Collection<Var> variables) {
    Bindings moved = Bindings.NONE;
    for (Var variable : Lists.filter(variables, each -> !Names.word(each).contains(":"))) {
      Var own = Names.variable(Data.word(world.view().symbol(Names.word(variable))));
      moved = variables.contains(own) ? moved : moved.with(variable, own);
    }
    return moved;
  }

  private Value form(Term term, boolean tested) {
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
      return conditional(call, tested);
    }
    if (call.is(Lisp.ADVICE) && call.arg(0) instanceof Value question) {
      return question;
    }
    String word = world.word(call.fn());
    if (word.equals("WEIR::RANK")) {
      return written(call.arg(0));
    }
    if (call.is(ADD1)) {
      return written(PLUS.of(Num.ONE, call.arg(0)));
    }
    if (ON_NATURALS.containsKey(call.fn()) || ON_INTEGERS.containsKey(call.fn())) {
      return arithmetic(call);
    }
    List<Value> items =
        Lists.map(List.of(call.args()), arg -> form(arg, CONNECTIVES.contains(call.fn())));
    // Nqthm's CAR must not pass for ACL2's.
    boolean foreign =
        call.fn().id() < Core.functions().size()
            && !CONNECTIVES.contains(call.fn())
            && !(world.find(word) instanceof Operator own && own.fn() == call.fn());
    Value whole = call(foreign ? "WEIR::" + word : RENAMED.getOrDefault(word, word), items);
    // The prover's AND and OR give T, where ACL2's give an argument's value.
    return (call.is(AND) || call.is(OR)) && !tested && !isBoolean(call)
        ? Data.call("IF", whole, T, F)
        : whole;
  }

  private boolean isBoolean(Term term) {
    if (!(term instanceof App call)) {
      return term == T || term == F;
    }
    return (call.is(AND) || call.is(OR))
        ? isBoolean(call.arg(1)) && (call.is(AND) || isBoolean(call.arg(0)))
        : call.fn().id() >= world.theory().functionCount()
            || world.theory().info(call.fn()).type().set().within(TypeSet.BOOLEAN);
  }

  private Value arithmetic(App call) {
    boolean natural = ON_NATURALS.containsKey(call.fn());
    List<Value> items = new ArrayList<>();
    for (Term arg : call.args()) {
      boolean fixed =
          arg instanceof App inner
              ? inner.fn().id() < world.theory().functionCount()
                  && world
                      .theory()
                      .info(inner.fn())
                      .type()
                      .set()
                      .within(natural ? TypeSet.NUMBER : TypeSet.INTEGER)
              : arg instanceof Num number && (number.signum() >= 0 || !natural);
      items.add(fixed ? written(arg) : Data.call(natural ? "NFIX" : "IFIX", written(arg)));
    }
    return call(
        ON_NATURALS.getOrDefault(call.fn(), ON_INTEGERS.getOrDefault(call.fn(), "")), items);
  }

  private Value conditional(App choice, boolean tested) {
    for (String word : FOLDED) {
      if (world.find(word) instanceof Operator operator && operator.body() != null) {
        Bindings match = Matcher.match(operator.body(), choice, Bindings.NONE);
        if (match != null) {
          return call(word, Lists.map(match.apply(operator.formals()), this::written));
        }
      }
    }
    Value yes = form(choice.arg(1), tested);
    Value no = form(choice.arg(2), tested);
    if (no == F) {
      return call("AND", List.of(tested(choice.arg(0)), yes));
    }
    return choice.arg(0).equals(choice.arg(1)) || (tested && yes == T)
        ? call("OR", List.of(form(choice.arg(0), tested), no))
        : call("IF", List.of(tested(choice.arg(0)), yes, no));
  }

  private static Value call(String word, List<Value> items) {
    Value last = items.isEmpty() ? F : items.get(items.size() - 1);
    String inner = Data.head(last);
    String variadic = VARIADIC.get(word);
    if (word.equals("NOT") && inner.equals("<")) {
      return Data.call("<=", last.part(1).part(1).part(0), last.part(1).part(0));
    }
    if (word.matches("C[AD]R") && inner.matches("C[AD]{1,3}R")) {
      return Lisp.cons(Data.symbol(word.substring(0, 2) + inner.substring(1)), last.part(1));
    }
    if (word.equals("CONS") && (last == F || inner.equals("LIST"))) {
      return Lisp.cons(Data.symbol("LIST"), Lisp.cons(items.get(0), Data.cdr(last)));
    }
    if (variadic != null && items.size() == 2 && inner.equals(variadic)) {
      return Lisp.cons(Data.symbol(variadic), Lisp.cons(items.get(0), last.part(1)));
    }
    return Lisp.cons(Data.symbol(requireNonNullElse(variadic, word)), Data.list(items));
  }
}
