package weir.smtlib.translate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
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
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.smtlib.problem.Symbol;
import weir.smtlib.problem.Type;
import weir.smtlib.syntax.Unsupported;
import weir.waterfall.quantifiers.Skolemiser;

/**
 * The functions of the translation. A definition gets one for each list of sorts, and of lambda
 * expressions, that it is called with; the lambdas' free parts become further arguments.
 */
final class Functions {
  private static final int MOST_INSTANCES = 2_000;
  private static final int LARGEST_LAMBDA = 400;

  /** Thrown where a function value cannot be specialised away. */
  static final class NeedsClosures extends RuntimeException {
    NeedsClosures() {
      super(null, null, false, false);
    }
  }

  private record Instance(String symbol, List<Type> types, List<Term> lambdas) {}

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

  boolean isInstantiated(Symbol symbol) {
    return Lists.any(
        byKey.keySet(),
        key -> key instanceof Instance instance && instance.symbol.equals(symbol.name()));
  }

  /** The function with that key; if it is new, it is given to the consumer. */
  Item item(
      Object key, String symbol, Item.Kind kind, int arity, Type result, Consumer<Item> fill) {
    Item item = byKey.get(key);
    if (item == null) {
      if (items.size() > MOST_INSTANCES) {
        throw owner.style.closures()
            ? new Unsupported("the definitions have more than " + MOST_INSTANCES + " instances")
            : new NeedsClosures();
      }
      List<Var> formals =
          IntStream.range(0, arity)
              .mapToObj(i -> owner.names.variable("x"))
              .collect(Collectors.toCollection(ArrayList::new));
      item =
          new Item(Names.function(owner.names.fresh(symbol), arity), kind, formals, result, symbol);
      byKey.put(key, item);
      items.put(item.fn, item);
      fill.accept(item);
    }
    return item;
  }

  /** A function about which only the sort of its result is known. */
  Term unspecified(Object key, String symbol, Item.Kind kind, Type result, List<Term> args) {
    return item(
            key,
            symbol,
            kind,
            args.size(),
            result,
            item ->
                item.body =
                    owner.style.shifted()
                        ? owner.encodings.otherSample(result)
                        : owner.encodings.sample(result))
        .fn
        .of(args);
  }

  Typed call(Symbol symbol, Map<Type, Type> parameters, List<Typed> args) {
    List<Term> actuals = new ArrayList<>();
    List<Term> lambdas = new ArrayList<>();
    for (Typed arg : args) {
      if (arg.bound().isEmpty()) {
        actuals.add(arg.term());
      } else {
        lambdas.add(shape(arg, actuals));
      }
    }
    Type result = symbol.result().instance(parameters);
    List<Var> rest = owner.values.parametersFor(result);
    actuals.addAll(rest);
    Instance key =
        new Instance(
            symbol.name(),
            Lists.map(symbol.parameters(), parameter -> parameter.instance(parameters)),
            lambdas);
    Item item =
        item(
            key,
            symbol.name(),
            Item.Kind.DEFINED,
            actuals.size(),
            rest.isEmpty() ? result : Typed.finalResult(result),
            added -> {
              added.natural =
                  result.equals(Type.INT) && !owner.style.notNatural().contains(symbol.name());
              unread.add(() -> define(added, symbol, parameters, lambdas));
            });
    return new Typed(result, item.fn.of(actuals), item.natural, rest, null);
  }

  private static Var placeholder(String kind, int index) {
    return Var.of(kind + "%" + index);
  }

  /**
   * The lambda's body with standard variables, both for its parameters and for its largest parts
   * without them, which are added to the arguments.
   */
  private static Term shape(Typed lambda, List<Term> actuals) {
    List<Term> captured = new ArrayList<>();
    Term body = abstracted(lambda.term(), lambda.bound(), captured);
    if (body.nodes() > LARGEST_LAMBDA || Skolemiser.isQuantified(body)) {
      throw new NeedsClosures();
    }
    actuals.addAll(captured);
    return body;
  }

  private static Term abstracted(Term term, List<Var> bound, List<Term> captured) {
    if (term.variableCount() > 0 && Collections.disjoint(Terms.variables(term), bound)) {
      captured.add(term);
      return placeholder("FREE", captured.size() - 1);
    }
    return term instanceof App app
        ? app.map(arg -> abstracted(arg, bound, captured))
        : term instanceof Var variable ? placeholder("BOUND", bound.indexOf(variable)) : term;
  }

  private void define(Item item, Symbol symbol, Map<Type, Type> parameters, List<Term> lambdas) {
    Context context =
        new Context(
            parameters,
            symbol.role() == Symbol.Role.DEFINED ? symbol.index() : Integer.MAX_VALUE,
            true);
    Iterator<Term> shapes = lambdas.iterator();
    item.formals.clear();
    for (int i = 0; i < symbol.args().size(); i++) {
      String name = symbol.formals().get(i);
      Type type = symbol.args().get(i).instance(parameters);
      List<Var> bound = owner.values.parametersFor(type);
      context =
          context.with(
              name,
              bound.isEmpty()
                  ? Typed.of(type, formal(item, name))
                  : new Typed(type, restore(shapes.next(), bound, item, name), false, bound, null));
      if (bound.isEmpty()) {
        item.sorts.put(item.formals.get(item.formals.size() - 1), type);
      }
    }
    Typed body =
        owner.terms.expect(
            requireNonNull(symbol.body()), symbol.result().instance(parameters), context);
    item.body = body.body(Lists.map(body.bound(), variable -> formal(item, "arg")));
    if (item.natural && !body.natural()) {
      notNatural.add(symbol.name());
    }
  }

  private Var formal(Item item, String name) {
    item.formals.add(owner.names.variable(name));
    return item.formals.get(item.formals.size() - 1);
  }

  private Term restore(Term shape, List<Var> bound, Item item, String name) {
    Bindings bindings =
        Bindings.of(
            IntStream.range(0, bound.size()).mapToObj(i -> placeholder("BOUND", i)).toList(),
            bound);
    for (int i = 0; Terms.contains(shape, placeholder("FREE", i)); i++) {
      bindings = bindings.with(placeholder("FREE", i), formal(item, name));
    }
    return bindings.apply(shape);
  }
}
