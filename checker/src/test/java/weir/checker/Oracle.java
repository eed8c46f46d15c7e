package weir.checker;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.NIL;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Cons;
import weir.logic.term.Core;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Op;
import weir.logic.term.Quotation;
import weir.logic.term.Shell;
import weir.logic.term.Sym;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.logic.term.Var;

/**
 * Tests what the checker accepted on random values. It shares none of the checker's reasoning or
 * evaluation: even PLUS and V&amp;C$ run by their defining equations, and only IF is lazy.
 */
final class Oracle {
  private static final int TRIALS = 24;
  private static final int MOST_CALLS = 3000;
  private static final int DEEPEST = 200;

  /** The run meets a function with no definition, is too long, or repeats a call within itself. */
  private static final class NoValue extends RuntimeException {
    final boolean loops;

    NoValue(boolean loops) {
      super(null, null, false, false);
      this.loops = loops;
    }
  }

  private final Theory theory;
  private final Random random;
  private final Set<Term> running = new HashSet<>();
  private int calls;

  Oracle(Theory theory, Random random) {
    this.theory = theory;
    this.random = random;
  }

  /** How the line is false; empty if no way is found. */
  String refutation(Line line) {
    for (int trial = 0; trial < TRIALS; trial++) {
      calls = 0;
      running.clear();
      try {
        String found = line.kind.equals("define") ? endless(line) : falsified(line);
        if (!found.isEmpty()) {
          return found;
        }
      } catch (NoValue unknown) {
        if (unknown.loops && line.kind.equals("define") && symbol(line.name).total) {
          return "it is taken to be total, but it loops";
        }
      }
    }
    return "";
  }

  private String endless(Line line) {
    for (Fn fn : line.functions) {
      apply(fn, arguments(fn, 2));
    }
    return "";
  }

  private String falsified(Line line) {
    if (line.kind.equals("typing") || line.kind.equals("types")) {
      List<Symbol> all = new ArrayList<>();
      collect(theory.symbols(), all);
      for (Symbol symbol : all) {
        for (Theory.Typing typing : theory.typings(symbol.fn)) {
          List<Value> args = typing.source() == line ? arguments(symbol.fn, 2) : null;
          if (args != null && !meets(typing, args, apply(symbol.fn, args))) {
            return "its type rule fails on " + args;
          }
        }
      }
      return "";
    }
    Map<Var, Value> values = new HashMap<>();
    Terms.variables(line.statement).forEach(variable -> values.put(variable, object(2)));
    boolean states = List.of("theorem", "derived", "instance").contains(line.kind);
    return states && Lists.all(line.statement, literal -> value(literal, values) == F)
        ? "it is false where " + values
        : "";
  }

  private static void collect(@Nullable Table<Symbol> table, Collection<Symbol> found) {
    if (table != null) {
      found.add(table.value());
      collect(table.low(), found);
      collect(table.high(), found);
    }
  }

  private static boolean meets(Theory.Typing typing, List<Value> args, Value result) {
    Boolean when = typing.when();
    if (when != null) {
      return when == (result == F) || args.get(0).type().within(typing.set());
    }
    boolean returned = false;
    for (int i = 0; i < args.size(); i++) {
      returned |= (typing.arguments() >> i) % 2 == 1 && args.get(i).equals(result);
    }
    return returned || result.type().within(typing.set());
  }

  private List<Value> arguments(Fn fn, int depth) {
    List<Value> args = new ArrayList<>();
    while (args.size() < fn.arity()) {
      args.add(object(depth));
    }
    return args;
  }

  private Value object(int depth) {
    return switch (random.nextInt(depth < 0 ? 2 : 4)) {
      case 0 -> Num.of(random.nextInt(4));
      case 1 -> List.of(T, F, NIL, Sym.of("X"), Sym.LIST).get(random.nextInt(5));
      case 2 -> new Cons(object(depth - 1), object(depth - 1));
      default -> {
        Shell shell = theory.shells().get(random.nextInt(theory.shells().size()));
        yield shell.hasBase() && random.nextBoolean()
            ? shell.baseObject()
            : (Value) shell.constructor().of(arguments(shell.constructor(), depth - 1));
      }
    };
  }

  private Value value(Term term, Map<Var, Value> values) {
    if (!(term instanceof App call)) {
      return term instanceof Var variable ? requireNonNull(values.get(variable)) : (Value) term;
    }
    return call.is(Core.IF)
        ? value(call.arg(value(call.arg(0), values) == F ? 2 : 1), values)
        : apply(call.fn(), Lists.map(Arrays.asList(call.args()), arg -> value(arg, values)));
  }

  private Value apply(Fn fn, List<Value> args) {
    return switch (fn.op()) {
      case CONSTRUCTOR, BASE -> (Value) fn.of(args);
      case RECOGNIZER -> Core.truth(args.get(0).type().within(fn.recognised()));
      case ACCESSOR -> fn.shell().access(fn.field(), args.get(0));
      case IF -> args.get(args.get(0) == F ? 2 : 1);
      case EQUAL -> Core.truth(args.get(0).equals(args.get(1)));
      case COUNT -> Num.of(count(args.get(0)));
      case SUBRP, FORMALS, BODY, APPLY_SUBR -> byName(fn.op(), args);
      default -> run(fn, args);
    };
  }

  private static long count(Value object) {
    long count = object == T || object == F || object.maker().op() == Op.BASE ? 0 : 1;
    for (int i = 0; i < object.maker().arity(); i++) {
      count += count(object.part(i));
    }
    return count;
  }

  private Symbol symbol(String name) {
    Symbol symbol = Table.get(theory.symbols(), name);
    if (symbol == null) {
      throw new NoValue(false);
    }
    return symbol;
  }

  private Value byName(Op op, List<Value> args) {
    if (args.get(0).maker() != Core.PACK) {
      return F;
    }
    Symbol symbol = symbol(args.get(0) instanceof Sym name ? name.name() : "");
    if (symbol.subr && op == Op.APPLY_SUBR) {
      List<Value> spread = new ArrayList<>();
      for (Value rest = args.get(1); spread.size() < symbol.fn.arity(); rest = rest.cdr()) {
        spread.add(rest.car());
      }
      return apply(symbol.fn, spread);
    }
    if (symbol.subr) {
      return Core.truth(op == Op.SUBRP);
    }
    if (symbol.interpreted == null) {
      throw new NoValue(false);
    }
    return op == Op.BODY
        ? Quotation.of(symbol.interpreted)
        : op == Op.FORMALS ? Cons.list(Lists.map(symbol.formals, Quotation::of)) : F;
  }

  private Value run(Fn fn, List<Value> args) {
    Symbol symbol = symbol(fn.name());
    Term body = symbol.body;
    if (body == null || ++calls > MOST_CALLS || running.size() > DEEPEST) {
      throw new NoValue(false);
    }
    Term call = fn.of(args);
    if (!running.add(call)) {
      throw new NoValue(true);
    }
    Map<Var, Value> values = new HashMap<>();
    symbol.formals.forEach(formal -> values.put(formal, args.get(values.size())));
    Value result = value(body, values);
    running.remove(call);
    return result;
  }
}
