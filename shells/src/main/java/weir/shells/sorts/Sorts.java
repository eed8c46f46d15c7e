package weir.shells.sorts;

import static weir.logic.term.Core.ADD1;
import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.CAR;
import static weir.logic.term.Core.DIFFERENCE;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.FIX;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.IFF;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.INT_LESS;
import static weir.logic.term.Core.LESSP;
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
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Core;
import weir.logic.term.Fn;
import weir.logic.term.Integers;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Obj;
import weir.logic.term.Op;
import weir.logic.term.Shell;
import weir.logic.term.Sym;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Basics;
import weir.logic.theory.Definition;
import weir.logic.theory.Theory;
import weir.logic.theory.Witnesses;

/**
 * Guesses sorts for a formula's variables and functions from the way they are used. The guesses
 * only guide search. In a sort, {@link TypeSet#LIST} stands for the pairs of the theory's {@link
 * Basics}.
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
  private final Basics basics;

  /**
   * The functions whose values are taken as true or false, and those whose values are passed on.
   */
  private final Set<Fn> tested = new HashSet<>();

  private final Set<Fn> passed = new HashSet<>();
  private int nodes;

  public Sorts(Theory theory, Term formula) {
    this.theory = theory;
    this.basics = Basics.of(theory);
    if (formula instanceof App call) {
      tested.add(call.fn());
    }
    infer(formula, variables, null, new HashMap<>());
    while (!unread.isEmpty() && nodes < MOST_NODES) {
      read(unread.poll());
    }
  }

  public Theory theory() {
    return theory;
  }

  public Basics basics() {
    return basics;
  }

  /** Whether the function serves as a test though its values are not all true or false. */
  public boolean isLooseTest(Fn fn) {
    return basics.isLisp()
        && tested.contains(fn)
        && !theory.info(fn).type().set().within(TypeSet.BOOLEAN);
  }

  /** Whether the function's value is ever an argument, other than a connective's. */
  public boolean isPassedOn(Fn fn) {
    return passed.contains(fn);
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
    if (isPairs(accessor.shell())) {
      return accessor.field() == 0 ? owner.car() : owner.cdr();
    }
    TypeSet allowed = accessor.shell().field(accessor.field()).allowed();
    return fields.computeIfAbsent(accessor, fn -> new Sort().mark(allowed.listed())).root();
  }

  private boolean isPairs(Shell shell) {
    return shell == basics.pair() || shell == CAR.shell();
  }

  private void read(Usage usage) {
    if (basics.isLisp() && LispSignatures.ordersEverything(usage.fn())) {
      usage.args().get(0).merge(usage.args().get(1));
      usage.result().mark(TypeSet.BOOLEAN);
      return;
    }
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
      for (int i = 0; i < (app.is(IF) ? 1 : app.args().length); i++) {
        if (app.arg(i) instanceof App call) {
          (i < tests ? tested : passed).add(call.fn());
        }
      }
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
    if (basics.isPair(value)) {
      Sort list = new Sort().mark(TypeSet.LIST);
      basics.elements(value).stream()
          .limit(depth < 3 ? MOST_CONSTANTS : 0)
          .forEach(element -> list.car().merge(constant(element, depth + 1)));
      return list;
    }
    if (value == basics.nil() && basics.isLisp()) {
      // It is the empty list and the lack of an answer, as often as it is false.
      return new Sort();
    }
    boolean word =
        value instanceof Sym || (value.maker().inShell() && value.maker().shell().isSealed());
    Sort sort = new Sort().mark(word ? TypeSet.EMPTY : whole(value.type()));
    if (word || (value instanceof Num number && number.compareTo(Num.ONE) > 0)) {
      sort.constants().add(value);
    }
    return sort;
  }

  /** The shells with the other constructors of their data types. */
  private TypeSet whole(TypeSet shells) {
    if (basics.isLisp()) {
      return shells == basics.pair().type()
          ? TypeSet.LIST
          : shells.meets(TypeSet.INTEGER)
              ? TypeSet.INTEGER
              : shells.within(TypeSet.BOOLEAN) ? TypeSet.BOOLEAN : TypeSet.EMPTY;
    }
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
      args.get(0)
          .constants()
          .addAll(basics.examples(fn.op() == Op.RECOGNIZER ? fn.recognised() : TypeSet.EMPTY));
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
    if (fn.op() == Op.LISP) {
      return primitive(fn, args);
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

  private Sort primitive(Fn fn, List<Sort> args) {
    TypeSet given = LispSignatures.argument(fn);
    args.forEach(arg -> mark(arg, given));
    if (fn == Lisp.COERCE) {
      return new Sort().mark(TypeSet.LIST);
    }
    Sort result = mark(new Sort(), LispSignatures.result(fn));
    usages.add(new Usage(fn, args, result));
    return result;
  }

  private Sort mark(Sort sort, TypeSet types) {
    sort.constants().addAll(basics.examples(types));
    return types.isEmpty() ? sort : sort.mark(whole(types));
  }

  private Sort shellFunction(Fn fn, List<Sort> args) {
    Sort owner = (fn.op() == Op.ACCESSOR ? args.get(0) : new Sort()).mark(whole(fn.shell().type()));
    if (fn.op() == Op.ACCESSOR) {
      return part(owner, fn);
    }
    for (int i = 0; i < args.size(); i++) {
      part(owner, fn.shell().field(i).accessor()).merge(args.get(i));
    }
    return owner;
  }

  private Sort part(Sort owner, Fn accessor) {
    return isPairs(accessor.shell()) && accessor.field() == 1
        ? owner.distinctCdr()
        : field(owner, accessor);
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
      usage
          .result()
          .mark(
              theory.info(fn).definition() == null && !basics.isLisp()
                  ? type.listed()
                  : TypeSet.EMPTY);
      usages.add(usage);
      if (fn.op() == Op.OTHER) {
        unread.add(usage);
      }
      if (!isGeneric(fn)) {
        shared.put(fn, usage);
      }
    }
    return usage;
  }

  /**
   * ACL2's ground zero is made of ordinary definitions, so there it is those that call no other.
   */
  private boolean isGeneric(Fn fn) {
    Definition definition = theory.info(fn).definition();
    return theory.info(fn).name().event() == 0
        || (basics.isLisp()
            && definition != null
            && !Terms.anyApp(
                definition.body(),
                call ->
                    call.fn().op() == Op.OTHER
                        && call.fn() != fn
                        && call.fn().id() >= Core.functions().size()));
  }

  /** Whether the value is of the kind that the sort expects. */
  public boolean admits(Sort sort, Value value) {
    Sort expected = sort;
    Value rest = value;
    for (; basics.isPair(rest) && expected.shells().meets(TypeSet.LIST); rest = rest.part(1)) {
      if (!admits(expected.car(), rest.part(0))) {
        return false;
      }
      expected = expected.cdr();
    }
    TypeSet shells = expected.shells();
    if (expected.isList() && (rest != value || shells == TypeSet.LIST)) {
      return rest == basics.nil();
    }
    if (shells.isEmpty()
        || expected.constants().contains(rest)
        || (shells == TypeSet.LIST && (basics.isLisp() || !(rest instanceof Obj)))) {
      return true;
    }
    return rest.type().meets(shells) || (rest == basics.nil() && shells.meets(TypeSet.LIST));
  }
}
