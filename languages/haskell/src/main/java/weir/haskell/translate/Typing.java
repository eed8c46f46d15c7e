package weir.haskell.translate;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import weir.haskell.core.Constructor;
import weir.haskell.core.Core;
import weir.haskell.core.TypeCon;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.logic.term.Lists;
import weir.typed.lang.DataType;
import weir.typed.lang.Expr;
import weir.typed.lang.Exprs;
import weir.typed.lang.Function;
import weir.typed.lang.Operator;
import weir.typed.lang.Pattern;
import weir.typed.lang.Position;
import weir.typed.lang.Type;
import weir.typed.lang.Variable;

/**
 * Gives the nodes of one recursive group their types, and makes them expressions. A test whose
 * outcome an enclosing one has settled is left out, so an exhaustive match has no failure in it.
 */
final class Typing {
  /** The nodes of a group, written out as trees. The prover could do nothing with more. */
  static final int MOST_NODES = 60_000;

  /** An expression that can be built once inference has ended. */
  record Typed(Type type, Supplier<Expr> expr) {}

  /** What the enclosing binders and tests say: each node's expression, and each test's outcome. */
  record Context(
      io.vavr.collection.Map<Node, Typed> values, io.vavr.collection.Map<Node, Boolean> outcomes) {
    static final Context EMPTY =
        new Context(io.vavr.collection.HashMap.empty(), io.vavr.collection.HashMap.empty());

    Context with(Node node, Typed value) {
      return new Context(values.put(node, value), outcomes);
    }

    Context given(Node test, boolean outcome) {
      return new Context(values, outcomes.put(test, outcome));
    }
  }

  /** A function of the group: its formals' types, and then its result's. */
  final Map<Residual, List<Type>> group = new LinkedHashMap<>();

  final Unknowns unknowns;
  List<Type> parameters = List.of();

  /** The types of what is evaluated only for {@code seq}. */
  private final List<Type> forced = new ArrayList<>();

  /** The types of the quantified variables. */
  final List<Type> quantified = new ArrayList<>();

  /** The types that calls give to parameters. */
  private final List<Type> passed = new ArrayList<>();

  private final Translator owner;
  private final Place place;
  private final Position at;
  private int size;

  Typing(Translator owner, Place place) {
    this.owner = owner;
    this.place = place;
    this.at = DataTypes.position(place);
    this.unknowns = new Unknowns(place);
  }

  /** A variable of the type, which is made just once. */
  Typed variable(String name, Type type) {
    Supplier<Expr> local =
        io.vavr.Lazy.of(
            () ->
                Exprs.local(
                    new Variable(name.matches("[a-z]\\w*'*") ? name : "x", unknowns.of(type))));
    return new Typed(type, local);
  }

  /** What the group does with functions, now that inference has ended. */
  Set<Strictness> traits() {
    Set<Strictness> traits = new HashSet<>();
    for (Type type : Lists.map(forced, unknowns::of)) {
      if (type.isFunction() || type.kind() == Type.Kind.PARAMETER) {
        traits.add(type.isFunction() ? Strictness.FORCES_FUNCTION : Strictness.FORCES_PARAMETER);
      }
    }
    if (Lists.any(passed, type -> unknowns.of(type).isFunction())) {
      traits.add(Strictness.PASSES_FUNCTION);
    }
    return traits;
  }

  static Variable made(Typed variable) {
    return ((Expr.Local) variable.expr.get()).variable();
  }

  Typed expect(Node node, Type type, Context context) {
    Typed typed = infer(node, context);
    unknowns.unify(typed.type, type);
    return typed;
  }

  private List<Typed> expect(List<Node> nodes, List<Type> types, Context context) {
    return IntStream.range(0, nodes.size())
        .mapToObj(i -> expect(nodes.get(i), types.get(i), context))
        .toList();
  }

  private static List<Expr> built(List<Typed> parts) {
    return Lists.map(parts, part -> part.expr.get());
  }

  private Typed infer(Node node, Context context) {
    if (++size > MOST_NODES) {
      throw Problem.unsupported(place, "a definition this large, in a proof");
    }
    return switch (node.kind) {
      // A field is used only under the test that names it.
      case VARIABLE, SELECT -> context.values.get(node).get();
      case INTEGER -> new Typed(Type.INT, () -> Exprs.integer((BigInteger) node.label));
      case TRUTH -> new Typed(Type.BOOL, () -> Exprs.truth(node.is(true)));
      case OPERATION -> operation((Operator) node.label, node.parts, context);
      case CALL -> call((Residual) node.label, node.parts, context);
      case CONSTRUCT -> construct((Constructor) node.label, node.parts, context);
      case IF -> conditional(node, context);
      case TEST -> throw new IllegalArgumentException("a test stands only in an IF");
      case AFTER -> {
        Typed first = infer(node.part(0), context);
        Typed second = infer(node.part(1), context);
        forced.add(first.type);
        yield new Typed(
            second.type,
            () ->
                match(
                    first, List.of(new Expr.Case(List.of(Pattern.ANY), null, second.expr.get()))));
      }
      case LAMBDA, FOR_ALL -> binder(node, context);
      case APPLY -> {
        Typed arg = infer(node.part(1), context);
        Type result = unknowns.fresh();
        Typed function = expect(node.part(0), Type.function(List.of(arg.type), result), context);
        yield new Typed(
            result, () -> new Expr.Apply(function.expr.get(), List.of(arg.expr.get()), at));
      }
      case FAIL -> {
        Type type = unknowns.fresh();
        yield new Typed(type, () -> new Expr.Failure((String) node.label, unknowns.of(type), at));
      }
    };
  }

  private Typed operation(Operator operator, List<Node> args, Context context) {
    Type operand = operator == Operator.EQUAL ? unknowns.fresh() : Type.INT;
    List<Typed> operands = expect(args, List.of(operand, operand), context);
    return new Typed(
        operator.result(),
        () -> {
          if (owner.types.holdsFunction(unknowns.of(operand), new HashSet<>())) {
            throw Problem.unsupported(place, "the equality of functions");
          }
          return new Expr.Primitive(operator, built(operands), at);
        });
  }

  private Typed call(Residual callee, List<Node> args, Context context) {
    Function done = group.containsKey(callee) ? null : owner.function(callee);
    Map<Type, Type> actuals = done == null ? Map.of() : unknowns.instance(done.parameters());
    List<Type> signature =
        done == null
            ? requireNonNull(group.get(callee))
            : Lists.map(
                Lists.concat(done.argumentTypes(), List.of(done.result())),
                type -> type.instance(actuals));
    passed.addAll(actuals.values());
    List<Typed> given = expect(args, signature, context);
    Type result = signature.get(args.size());
    return new Typed(
        result,
        () -> {
          List<Type> types =
              done == null
                  ? parameters
                  : Lists.map(done.parameters(), each -> unknowns.of(each.instance(actuals)));
          return new Expr.Call(owner.name(callee), types, built(given), unknowns.of(result), at);
        });
  }

  /** An instance of the constructor's type, after the types of its fields. */
  private List<Type> signature(Constructor constructor) {
    DataType data = owner.types.of(constructor, place);
    Type type = data.type().instance(unknowns.instance(data.parameters()));
    return Lists.concat(
        data.fields(data.constructors().get(constructor.index), type), List.of(type));
  }

  private Typed construct(Constructor constructor, List<Node> args, Context context) {
    List<Type> signature = signature(constructor);
    List<Typed> fields = expect(args, signature, context);
    Type type = signature.get(args.size());
    return new Typed(
        type,
        () ->
            new Expr.Construct(DataTypes.name(constructor), built(fields), unknowns.of(type), at));
  }

  private Typed binder(Node node, Context context) {
    Core.Var bound = (Core.Var) node.label;
    Typed variable = variable(bound.name, unknowns.fresh());
    Typed body =
        infer(node.part(0), context.with(owner.nodes.of(Node.Kind.VARIABLE, bound), variable));
    if (node.kind == Node.Kind.FOR_ALL) {
      unknowns.unify(body.type, Type.BOOL);
      quantified.add(variable.type);
    }
    return node.kind == Node.Kind.LAMBDA
        ? new Typed(
            Type.function(List.of(variable.type), body.type),
            () -> new Expr.Lambda(List.of(made(variable)), body.expr.get(), at))
        : new Typed(
            Type.BOOL,
            () -> new Expr.Quantified(true, List.of(made(variable)), body.expr.get(), at));
  }

  private Typed conditional(Node node, Context context) {
    Node test = node.part(0);
    Boolean known = context.outcomes.getOrElse(test, null);
    if (known != null) {
      return infer(node.part(known ? 1 : 2), context);
    } else if (test.kind == Node.Kind.TEST) {
      return cases(node, test.part(0), ((Constructor) test.label).type, context);
    }
    Typed condition = expect(test, Type.BOOL, context);
    Typed yes =
        infer(
            node.part(1),
            new Context(context.values, DeadBranches.holding(test, context.outcomes, owner.nodes)));
    Typed no = expect(node.part(2), yes.type, context.given(test, false));
    return new Typed(
        yes.type, () -> Connectives.of(condition.expr.get(), yes.expr.get(), no.expr.get()));
  }

  /** The node under each constructor of the subject. Those that it never tests for share a case. */
  private Typed cases(Node node, Node subject, TypeCon type, Context context) {
    Typed tested = infer(subject, context);
    Type result = unknowns.fresh();
    Set<Node> inside = node.all();
    List<Constructor> named =
        Lists.filter(type.constructors, each -> inside.contains(test(each, subject)));
    Context otherwise = context;
    for (Constructor each : type.constructors) {
      otherwise = otherwise.given(test(each, subject), false);
    }
    List<Supplier<Expr.Case>> cases = new ArrayList<>();
    for (Constructor constructor : named) {
      List<Type> signature = signature(constructor);
      unknowns.unify(tested.type, signature.get(constructor.arity));
      Context inner = otherwise.given(test(constructor, subject), true);
      List<Typed> fields = new ArrayList<>();
      for (int i = 0; i < constructor.arity; i++) {
        fields.add(variable("x", signature.get(i)));
        inner =
            inner.with(
                owner.nodes.of(Node.Kind.SELECT, new Node.Field(constructor, i), subject),
                fields.get(i));
      }
      Typed body = expect(node, result, inner);
      cases.add(
          () -> {
            Pattern pattern =
                new Pattern.Construct(
                    DataTypes.name(constructor),
                    Lists.map(fields, field -> Pattern.of(made(field))));
            return new Expr.Case(List.of(pattern), null, body.expr.get());
          });
    }
    if (named.size() < type.constructors.size()) {
      Typed body = expect(node, result, otherwise);
      cases.add(() -> new Expr.Case(List.of(Pattern.ANY), null, body.expr.get()));
    }
    return new Typed(result, () -> match(tested, Lists.map(cases, Supplier::get)));
  }

  private Node test(Constructor constructor, Node subject) {
    return owner.nodes.of(Node.Kind.TEST, constructor, subject);
  }

  private Expr match(Typed subject, List<Expr.Case> cases) {
    return new Expr.Match(List.of(subject.expr.get()), cases, cases.get(0).body().type(), at);
  }
}
