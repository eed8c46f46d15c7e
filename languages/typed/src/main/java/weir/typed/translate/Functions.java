package weir.typed.translate;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.T;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.typed.lang.Expr;
import weir.typed.lang.Function;
import weir.typed.lang.Type;
import weir.typed.lang.Unsupported;
import weir.typed.lang.Variable;
import weir.typed.model.Model;
import weir.typed.model.Open;

/**
 * The functions of the translation. A definition gets one for each list of types, and of lambda
 * expressions, that it is called with; the lambdas' free parts become further arguments.
 *
 * <p>It goes from the goal down, and makes only the copies in use. The event language copies
 * definitions that it has admitted, so that their theorems carry over.
 */
final class Functions {
  private static final int MOST_INSTANCES = 5_000;

  /** The most nodes in an argument that unfolding a call may copy. */
  private static final int LARGEST_COPY = 12;

  /** The most nodes in a call of a mutual recursion's helper, once that is written out. */
  private static final int LARGEST_HELPER = 2_000;

  /** Thrown where a function value cannot be specialised away. */
  static final class NeedsClosures extends RuntimeException {
    /** The value's type, if the trouble is only that it is stored. */
    final transient @Nullable Type stored;

    NeedsClosures() {
      this(null);
    }

    NeedsClosures(@Nullable Type stored) {
      super(null, null, false, false);
      this.stored = stored;
    }
  }

  final Map<Fn, Item> items = new LinkedHashMap<>();

  /** The definitions that were taken to give naturals, and may not. */
  final Set<String> notNatural = new HashSet<>();

  private final Translation owner;
  private final Map<Object, Item> byKey = new HashMap<>();
  private final Deque<Runnable> unread = new ArrayDeque<>();

  Functions(Translation owner) {
    this.owner = owner;
  }

  /** Translates the bodies of the functions called so far, and of those that they call. */
  void finish() {
    while (!unread.isEmpty()) {
      unread.remove().run();
    }
  }

  /** The function with that key; if it is new, it is given to the consumer. */
  Item item(
      Object key, String symbol, Item.Kind kind, int arity, Type result, Consumer<Item> fill) {
    Item item = byKey.get(key);
    if (item == null) {
      if (items.size() > MOST_INSTANCES) {
        throw owner.style.closures
            ? new Unsupported("the definitions have more than " + MOST_INSTANCES + " instances")
            : new NeedsClosures();
      }
      List<Var> formals =
          IntStream.range(0, arity)
              .mapToObj(i -> owner.names.variable("x"))
              .collect(Collectors.toCollection(ArrayList::new));
      item = new Item(key, Names.function(owner.names.fresh(symbol), arity), kind, formals, result);
      byKey.put(key, item);
      items.put(item.fn, item);
      owner.encodings.of(result);
      fill.accept(item);
    }
    return item;
  }

  /** The definitions that the item's body calls. */
  List<Item> callees(Item item) {
    return Terms.functions(item.body).stream()
        .map(items::get)
        .filter(callee -> callee != null && callee.isDefined())
        .toList();
  }

  /** Whether the term calls a function of the translation. */
  boolean hasCall(Term term) {
    return Terms.anyApp(term, app -> items.containsKey(app.fn()));
  }

  /** A call of a function that the program leaves open. */
  Typed open(Open open, List<Typed> args) {
    Model model = owner.style.model;
    Typed whole =
        model != null
            ? owner.terms.translate(model.meaning(open), new Context(Map.of(), true))
            : owner.asVariable(open);
    if (whole != null) {
      return args.isEmpty() ? whole : owner.values.apply(whole, args);
    }
    String symbol =
        switch (open.kind()) {
          case UNINTERPRETED -> open.name().replace('|', '_');
          case FIELD -> open.name() + "_elsewhere";
          case DIVISION -> open.name() + "_by_zero";
        };
    Item item =
        item(open, symbol, Item.Kind.OPEN, args.size(), open.range(), added -> sample(added, open));
    return owner.values.of(open.range(), item.fn.of(Lists.map(args, owner.values::object)));
  }

  /**
   * In a proof the witness steers the tests of conjectured lemmas. If it were constant, too many of
   * them would pass, so where it can it returns an argument.
   */
  private void sample(Item item, Open open) {
    Encodings encodings = owner.encodings;
    IntStream.range(0, item.formals.size())
        .forEach(i -> item.sorts.put(item.formals.get(i), open.domain().get(i)));
    item.body =
        owner.style.shifted ? encodings.otherSample(item.result) : encodings.sample(item.result);
    int same = open.domain().indexOf(item.result);
    if (owner.style.purpose == Style.Purpose.PROOF && same >= 0) {
      Var formal = item.formals.get(same);
      Term guard = encodings.of(item.result).guard(formal);
      item.body = guard == T ? formal : IF.of(guard, formal, item.body);
    }
  }

  Typed call(Function function, List<Type> types, List<Typed> args, Context context) {
    Expr body = function.body();
    if (body == null) {
      return open(Open.of(function, types), args);
    }
    // A statement is clearer, and makes a better rule, without the predicates that abbreviate it.
    boolean abbreviates =
        !context.inDefinition()
            && function.result().equals(Type.BOOL)
            && !owner.graph.isRecursive(function.name());
    boolean helps = context.inDefinition() && owner.style.unfolded.contains(function.name());
    if (abbreviates || helps || owner.graph.isWrapper(function.name())) {
      Context inner = context.entering(Type.pair(function.parameters(), types));
      Typed unfolded = owner.terms.translate(body, inner.with(function.formals(), args));
      if (helps
          ? unfolded.term().nodes() <= LARGEST_HELPER
          : !Lists.any(args, arg -> isCostlyCopy(arg.term(), unfolded.term(), context))) {
        return unfolded;
      }
    }
    Typed general = instance(function, types, args);
    if (context.inDefinition() || !Lists.any(args, this::hasFallibleFreePart)) {
      return general;
    }
    return owner.failures.either(general, instance(function, types, args, true).term());
  }

  /** Passed as an argument, such a part counts as evaluated even if the lambda is never applied. */
  private boolean hasFallibleFreePart(Typed arg) {
    List<Term> parts = new ArrayList<>();
    if (owner.style.tracksFailure && !arg.bound().isEmpty()) {
      Lambdas.shape(arg, parts, false);
    }
    return Lists.any(parts, owner.failures::seemsFallible);
  }

  /** Copies of a recursive call would make evaluation exponential, and nested copies the term. */
  private boolean isCostlyCopy(Term arg, Term unfolded, Context context) {
    return (arg.nodes() > LARGEST_COPY || (context.inDefinition() && hasCall(arg)))
        && Terms.occurrences(unfolded, arg) > 1;
  }

  Typed instance(Function function, List<Type> types, List<Typed> args) {
    return instance(function, types, args, false);
  }

  private Typed instance(Function function, List<Type> types, List<Typed> args, boolean lazy) {
    List<Term> actuals = new ArrayList<>();
    List<Term> lambdas = new ArrayList<>();
    for (Typed arg : args) {
      if (arg.bound().isEmpty()) {
        actuals.add(arg.term());
      } else {
        lambdas.add(Lambdas.shape(arg, actuals, lazy));
      }
    }
    Type result = function.result().instance(Type.pair(function.parameters(), types));
    List<Var> rest = owner.values.parametersFor(result);
    actuals.addAll(rest);
    Item.Instance key = new Item.Instance(function.name(), types, lambdas);
    Item item =
        item(
            key,
            function.name(),
            Item.Kind.DEFINED,
            actuals.size(),
            rest.isEmpty() ? result : Typed.finalResult(result),
            added -> {
              added.natural =
                  result.equals(Type.INT) && !owner.style.notNatural.contains(function.name());
              unread.add(() -> define(added, function, key));
            });
    return new Typed(result, item.fn.of(actuals), item.natural, rest, null);
  }

  private void define(Item item, Function function, Item.Instance key) {
    Context context = new Context(Type.pair(function.parameters(), key.types()), true);
    Iterator<Term> shapes = key.lambdas().iterator();
    item.formals.clear();
    for (Variable formal : function.formals()) {
      Type type = context.type(formal.type());
      List<Var> bound = owner.values.parametersFor(type);
      item.arguments.add(
          bound.isEmpty()
              ? Typed.of(type, formal(item, formal.name()))
              : new Typed(
                  type,
                  Lambdas.restore(shapes.next(), bound, i -> formal(item, formal.name())),
                  false,
                  bound,
                  null));
      if (bound.isEmpty()) {
        item.sorts.put(item.formals.get(item.formals.size() - 1), type);
      }
    }
    Context inner = context.with(function.formals(), item.arguments);
    Expr written = requireNonNull(function.body());
    Typed body = owner.terms.translate(written, inner);
    List<Var> rest = Lists.map(body.bound(), variable -> formal(item, "arg"));
    item.body = body.body(rest);
    Term domain = owner.style.confined.contains(function.name()) ? Domain.of(item) : null;
    if (domain != null) {
      owner.failures.confine(
          item, domain, owner.terms.translate(written, inner.assuming(domain, true)).body(rest));
    }
    if (item.natural && !body.natural()) {
      notNatural.add(function.name());
    }
  }

  private Var formal(Item item, String name) {
    item.formals.add(owner.names.variable(name));
    return item.formals.get(item.formals.size() - 1);
  }
}
