package weir.shells.sorts;

import static weir.logic.term.Core.ADD1;
import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.CAR;
import static weir.logic.term.Core.CDR;
import static weir.logic.term.Core.DIFFERENCE;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.FIX;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.IFF;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.INT_LESS;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.NIL;
import static weir.logic.term.Core.NLISTP;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.OR;
import static weir.logic.term.Core.PLUS;
import static weir.logic.term.Core.QUOTIENT;
import static weir.logic.term.Core.REMAINDER;
import static weir.logic.term.Core.SUB1;
import static weir.logic.term.Core.TIMES;
import static weir.logic.term.Core.ZEROP;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Cons;
import weir.logic.term.Core;
import weir.logic.term.Fn;
import weir.logic.term.Integers;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Obj;
import weir.logic.term.Op;
import weir.logic.term.Sym;
import weir.logic.term.Term;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Definition;
import weir.logic.theory.Theory;
import weir.logic.theory.Witnesses;

/**
 * Guesses sorts for a formula's variables and functions from the way they are used. The guesses
 * only guide search.
 */
public final class Sorts {
  private static final int MOST_NODES = 30_000;
  private static final int MOST_CONSTANTS = 24;
  private static final Set<Fn> CONNECTIVES = Set.of(NOT, AND, OR, IMPLIES, IFF);
  private static final Set<Fn> ARITHMETIC =
      Set.of(ADD1, SUB1, PLUS, DIFFERENCE, TIMES, QUOTIENT, REMAINDER, FIX, ZEROP, LESSP);

  /** The sorts with which a function is used. */
  public record Usage(Fn fn, List<Sort> args, Sort result) {}

  private final Theory theory;
  private final Map<Var, Sort> variables = new HashMap<>();
  private final Map<Fn, Usage> shared = new HashMap<>();
  private final List<Usage> usages = new ArrayList<>();
  private final Map<Fn, Sort> fields = new HashMap<>();
  private final Deque<Usage> unread = new ArrayDeque<>();
  private int nodes;

  public Sorts(Theory theory, Term formula) {
    this.theory = theory;
    infer(formula, variables, null, new HashMap<>());
    while (!unread.isEmpty() && nodes < MOST_NODES) {
      read(unread.poll());
    }
  }

  public Theory theory() {
    return theory;
  }

  /** How many terms were read. */
  public int work() {
    return nodes;
  }

  public Sort of(Var variable) {
    return variables.computeIfAbsent(variable, v -> new Sort()).root();
  }

  /**
   * The uses of functions other than the connectives and those of shells, the formula's own first.
   */
  public List<Usage> usages() {
    return usages;
  }

  /** The sort of what the accessor takes from an object of the given sort. */
  public Sort field(Sort owner, Fn accessor) {
    if (accessor == CAR || accessor == CDR) {
      return accessor == CAR ? owner.car() : owner.cdr();
    }
    TypeSet allowed = accessor.shell().field(accessor.field()).allowed();
    return fields.computeIfAbsent(accessor, fn -> new Sort().mark(allowed.listed())).root();
  }

  private void read(Usage usage) {
    Definition definition = Witnesses.meaning(theory, usage.fn());
    if (definition != null) {
      Map<Var, Sort> formals = new HashMap<>();
      for (int i = 0; i < usage.args().size(); i++) {
        formals.put(definition.formals().get(i), usage.args().get(i));
      }
      usage.result().merge(infer(definition.body(), formals, usage, new HashMap<>()));
    }
  }

  private Sort infer(
      Term term, Map<Var, Sort> scope, @Nullable Usage within, Map<Term, Sort> seen) {
    if (term instanceof Var variable) {
      return scope.computeIfAbsent(variable, v -> new Sort());
    }
    if (term instanceof Value value) {
      return constant(value, 0);
    }
    Sort known = seen.get(term);
    if (known == null) {
      nodes++;
      App app = (App) term;
      known =
          apply(
              app.fn(),
              Lists.map(Arrays.asList(app.args()), arg -> infer(arg, scope, within, seen)),
              within);
      seen.put(term, known);
      int tests = app.is(IF) ? 1 : CONNECTIVES.contains(app.fn()) ? app.args().length : 0;
      for (Term test : Arrays.asList(app.args()).subList(0, tests)) {
        // What is stored and then tested is at times false, whatever else it may be.
        if (test instanceof Var || (test instanceof App part && part.fn().op() == Op.ACCESSOR)) {
          infer(test, scope, within, seen).constants().addAll(List.of(Core.T, Core.F));
        }
      }
    }
    return known;
  }

  private Sort constant(Value value, int depth) {
    if (value instanceof Cons) {
      Sort list = new Sort().mark(TypeSet.LIST);
      value.elements().stream()
          .limit(depth < 3 ? MOST_CONSTANTS : 0)
          .forEach(element -> list.car().merge(constant(element, depth + 1)));
      return list;
    }
    Sort sort = new Sort().mark(value instanceof Sym ? TypeSet.EMPTY : whole(value.type()));
    if (value instanceof Sym || (value instanceof Num number && number.compareTo(Num.ONE) > 0)) {
      sort.constants().add(value);
    }
    return sort;
  }

  /** The shells with the other constructors of their data types. */
  private TypeSet whole(TypeSet shells) {
    TypeSet all = shells.disjoint(TypeSet.BOOLEAN) ? shells : shells.or(TypeSet.BOOLEAN);
    for (Fn union : theory.unions()) {
      all =
          all.or(
              union.recognised().and(shells).meets(TypeSet.NUMBER.complement())
                  ? union.recognised()
                  : TypeSet.EMPTY);
    }
    return all;
  }

  private Sort apply(Fn fn, List<Sort> args, @Nullable Usage within) {
    if (fn == IF) {
      return args.get(1).merge(args.get(2));
    }
    if (fn == EQUAL || fn == NLISTP || fn.op() == Op.RECOGNIZER || CONNECTIVES.contains(fn)) {
      args.get(0)
          .mark(
              fn == NLISTP
                  ? TypeSet.LIST
                  : fn.op() == Op.RECOGNIZER ? whole(fn.recognised()) : TypeSet.EMPTY);
      args.get(0).merge(args.get(fn == EQUAL ? 1 : 0));
      return new Sort().mark(TypeSet.BOOLEAN);
    }
    if (ARITHMETIC.contains(fn) || fn == INT_LESS || Integers.isOperation(fn)) {
      TypeSet numbers = ARITHMETIC.contains(fn) ? TypeSet.NUMBER : TypeSet.INTEGER;
      args.forEach(arg -> arg.mark(numbers));
      boolean test = fn == ZEROP || fn == LESSP || fn == INT_LESS;
      Sort result = new Sort().mark(test ? TypeSet.BOOLEAN : numbers);
      usages.add(new Usage(fn, args, result));
      return result;
    }
    if (fn.inShell()) {
      return shellFunction(fn, args);
    }
    Usage usage = within != null && within.fn() == fn ? within : usage(fn);
    for (int i = 0; i < args.size(); i++) {
      usage.args().get(i).merge(args.get(i));
    }
    return usage.result();
  }

  private Sort shellFunction(Fn fn, List<Sort> args) {
    Sort owner = (fn.op() == Op.ACCESSOR ? args.get(0) : new Sort()).mark(whole(fn.shell().type()));
    if (fn.op() == Op.ACCESSOR) {
      return fn == CDR ? owner.distinctCdr() : field(owner, fn);
    }
    for (int i = 0; i < args.size(); i++) {
      Fn accessor = fn.shell().field(i).accessor();
      (accessor == CDR ? owner.distinctCdr() : field(owner, accessor)).merge(args.get(i));
    }
    return owner;
  }

  /**
   * Ground zero's functions serve lists of every kind, so each call of one gets sorts of its own.
   */
  private Usage usage(Fn fn) {
    Usage usage = shared.get(fn);
    if (usage == null) {
      usage =
          new Usage(
              fn, IntStream.range(0, fn.arity()).mapToObj(i -> new Sort()).toList(), new Sort());
      TypeSet type = theory.info(fn).type().set();
      usage.result().mark(theory.info(fn).definition() == null ? type.listed() : TypeSet.EMPTY);
      usages.add(usage);
      if (fn.op() == Op.OTHER) {
        unread.add(usage);
      }
      if (theory.info(fn).name().event() > 0) {
        shared.put(fn, usage);
      }
    }
    return usage;
  }

  /** Whether the value is of the kind that the sort expects. */
  public boolean admits(Sort sort, Value value) {
    Sort expected = sort;
    Value rest = value;
    for (; rest instanceof Cons && expected.shells().meets(TypeSet.LIST); rest = rest.cdr()) {
      if (!admits(expected.car(), rest.car())) {
        return false;
      }
      expected = expected.cdr();
    }
    TypeSet shells = expected.shells();
    if (expected.isList() && (rest != value || shells == TypeSet.LIST)) {
      return rest == NIL;
    }
    if (shells.isEmpty()
        || expected.constants().contains(rest)
        || (shells == TypeSet.LIST && !(rest instanceof Obj))) {
      return true;
    }
    return rest.type().meets(shells) || (rest == NIL && shells.meets(TypeSet.LIST));
  }
}
