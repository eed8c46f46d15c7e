package weir.haskell.translate;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import weir.haskell.core.Basics;
import weir.haskell.core.Constructor;
import weir.haskell.core.Core;
import weir.haskell.core.Instance;
import weir.haskell.core.Primitive;
import weir.haskell.core.Site;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.haskell.translate.Value.Env;
import weir.haskell.translate.Value.Thunk;
import weir.logic.term.Lists;

/**
 * Evaluates all of a program that does not depend on its data, and leaves the rest as {@link
 * Node}s.
 *
 * <p>Each step is one of lazy evaluation: a function is replaced by its body, a known constructor
 * chooses its case, or the context of a branch moves into its two arms. An expression disappears
 * only if Haskell would not evaluate it, so what is left throws or loops wherever the program does.
 */
final class Specialiser {
  /** Only a function that calls itself at ever larger types has more copies than this. */
  static final int MOST_FUNCTIONS = 2_000;

  /** The steps for one body: a hundred times what the largest met so far takes. */
  private static final int MOST_STEPS = 2_000_000;

  /** A case moves into a branch with at most this many ends, as a comparison has. */
  private static final int MOST_ENDS = 3;

  final Node.Table nodes = new Node.Table();
  final Basics basics;
  final Calls calls = new Calls(this);
  final GeneratorInduction generators = new GeneratorInduction(this);
  final Streams streams = new Streams(this);
  private final Operations operations = new Operations(this);

  /** The function whose body is being worked out. */
  private @Nullable Residual current;

  /** The innermost of the user's definitions that has been entered, for messages. */
  Place place = Place.NOWHERE;

  private int steps;

  /** How many calls of streams the body has opened. */
  int openings;

  /** For each quantifier, a function of its generator and its predicate that implies it. */
  Function<Site, Core> reading = site -> new Core.Hole();

  /** The library's function of that name. */
  final Function<String, Core> library;

  Specialiser(Basics basics, Function<String, Core> library) {
    this.library = library;
    this.basics = basics;
  }

  /** Works out the function's body, starting again whenever it finds another recursive global. */
  Node body(Residual function, Supplier<Value> value) {
    current = function;
    while (true) {
      steps = 0;
      openings = 0;
      try {
        return Sharing.of(
            DeadBranches.removed(node(value.get()), nodes, function.isLazy),
            nodes,
            function.global.place);
      } catch (Calls.FoundRecursion again) {
        function.assumes.clear();
      } catch (StackOverflowError deep) {
        throw unsupported("a definition that is nested this deeply");
      }
    }
  }

  /** The body of another function, which is needed in the middle of the current one. */
  Node bodyNow(Residual function) {
    Residual outer = current;
    Place outerPlace = place;
    int outerSteps = steps;
    int outerOpenings = openings;
    try {
      return generators.apart(function::body);
    } finally {
      current = outer;
      place = outerPlace;
      steps = outerSteps;
      openings = outerOpenings;
    }
  }

  Residual current() {
    return requireNonNull(current);
  }

  void assume(String what) {
    current().assumes.add(what);
  }

  Problem unsupported(String what) {
    return Problem.unsupported(place, what + ", in a proof");
  }

  Thunk delay(Core core, Env env) {
    return core.filled() instanceof Core.Var variable
        ? env.get(variable)
        : new Thunk(() -> eval(core, env));
  }

  Value eval(Core written, Env env) {
    Core core = written.filled();
    if (++steps > MOST_STEPS) {
      throw unsupported("a definition that unfolds this far");
    } else if (core instanceof Core.Var variable) {
      return env.get(variable).force();
    } else if (core instanceof Core.App app) {
      return apply(eval(app.function(), env), delay(app.argument(), env));
    } else if (core instanceof Core.Lam lambda) {
      return new Value.Closure(lambda, env);
    } else if (core instanceof Core.Let let) {
      return eval(let.body(), let.recursive() ? calls.lift(let, env) : bind(let, env));
    } else if (core instanceof Core.Case test) {
      return choose(test, env);
    } else if (core instanceof Core.Try attempt) {
      return eval(attempt.body(), env.with(attempt.label(), delay(attempt.alternative(), env)));
    } else if (core instanceof Core.Jump jump) {
      return env.get(jump.label()).force();
    } else if (core instanceof Core.Fail) {
      return failure();
    } else if (core instanceof Core.Lit literal) {
      return literal.value() instanceof Site site
          ? new Value.Quantifier(site)
          : integer(new BigInteger(literal.value().toString()));
    } else if (core instanceof Core.Dict dict) {
      return new Value.Dictionary(
          dict.instance(), Lists.map(dict.context(), each -> eval(each, env)));
    } else if (core instanceof Core.Select select) {
      return member(select.member(), eval(select.dictionary(), env), env);
    }
    return saturate(new Value.Partial(core, List.of(), env.callers()));
  }

  private Env bind(Core.Let let, Env outer) {
    Env env = outer;
    for (int i = 0; i < let.variables().size(); i++) {
      env = env.with(let.variables().get(i), delay(let.values().get(i), outer));
    }
    return env;
  }

  Value failure() {
    return new Value.Dynamic(nodes.of(Node.Kind.FAIL, "an exception"));
  }

  Value integer(BigInteger value) {
    return new Value.Dynamic(nodes.of(Node.Kind.INTEGER, value));
  }

  Value truth(boolean value) {
    return new Value.Data(value ? basics.yes() : basics.no(), List.of());
  }

  private Value member(String name, Value owner, Env env) {
    if (!(owner instanceof Value.Dictionary dictionary)) {
      throw unsupported("a function that needs a class, passed as an argument");
    }
    if (Instance.STANDARD.contains(name)) {
      Constructor answer = isStandard(dictionary) ? basics.yes() : basics.no();
      return new Value.Closure(new Core.Lam(new Core.Var(""), new Core.Con(answer)), env);
    }
    // Values are finite and defined here, so comparing them field by field is their equality.
    if (name.equals("==") && isStandard(dictionary)) {
      return eval(new Core.Prim(Primitive.EQUAL), env);
    }
    Value method = eval(new Core.Ref(dictionary.instance().member(name)), env);
    return apply(method, Lists.map(dictionary.context(), Thunk::of));
  }

  static boolean isStandard(Value value) {
    return value instanceof Value.Dictionary dictionary
        && dictionary.instance().isStandard()
        && Lists.all(dictionary.context(), Specialiser::isStandard);
  }

  Value apply(Value function, List<Thunk> args) {
    Value result = function;
    for (Thunk arg : args) {
      result = apply(result, arg);
    }
    return result;
  }

  private Value apply(Value function, Thunk arg) {
    if (function instanceof Value.Closure closure) {
      return eval(closure.lambda().body(), closure.env().with(closure.lambda().variable(), arg));
    } else if (function instanceof Value.Partial partial) {
      List<Thunk> args = Lists.concat(partial.args(), List.of(arg));
      return saturate(new Value.Partial(partial.head(), args, partial.callers()));
    } else if (function instanceof Value.Branch branch) {
      return inside(branch, each -> apply(each, arg));
    }
    Node head = node(function);
    return head.kind == Node.Kind.FAIL
        ? function
        : new Value.Dynamic(nodes.of(Node.Kind.APPLY, "", head, node(arg)));
  }

  static Value inside(Value.Branch branch, UnaryOperator<Value> context) {
    return new Value.Branch(
        branch.test(),
        new Thunk(() -> context.apply(branch.yes().force())),
        new Thunk(() -> context.apply(branch.no().force())));
  }

  /** The value of the call, if it has enough arguments to have one. */
  private Value saturate(Value.Partial call) {
    List<Thunk> args = call.args();
    if (call.head() instanceof Core.Con con && args.size() == con.constructor().width()) {
      return con.constructor().type.isNewtype
          ? args.get(0).force()
          : new Value.Data(con.constructor(), args);
    } else if (call.head() instanceof Core.Prim prim && args.size() == prim.primitive().arity) {
      return operations.apply(prim.primitive(), args);
    }
    return call.head() instanceof Core.Ref ref ? calls.call(ref.global(), call) : call;
  }

  private Value choose(Core.Case test, Env env) {
    Thunk subject = delay(test.subject(), env);
    if (test.constructor().type.isNewtype) {
      return eval(test.yes(), env.with(test.fields().get(0), subject));
    }
    // Several ends of the subject may lead to one arm, which is then worked out once.
    Thunk plain = new Thunk(() -> eval(test.yes(), env));
    Function<List<Thunk>, Thunk> yes =
        fields -> {
          Env inner = env;
          for (int i = 0; i < fields.size(); i++) {
            inner = inner.with(test.fields().get(i), fields.get(i));
          }
          return fields.isEmpty() ? plain : delay(test.yes(), inner);
        };
    return choose(subject.force(), test.constructor(), yes, delay(test.no(), env));
  }

  private Value choose(
      Value given, Constructor wanted, Function<List<Thunk>, Thunk> yes, Thunk no) {
    Value subject = streams.opened(given);
    if (subject instanceof Value.Data data) {
      return (data.constructor() == wanted ? yes.apply(data.fields()) : no).force();
    } else if (subject instanceof Value.Branch branch
        && (wanted.is("Gen") || streams.isOpening(branch) || ends(branch) <= MOST_ENDS)) {
      return inside(branch, each -> choose(each, wanted, yes, no));
    }
    Node node = node(subject);
    if (node.kind == Node.Kind.FAIL) {
      return subject;
    } else if (generators.covers(wanted, node)) {
      return choose(generators.hypothesis(node), wanted, yes, no);
    }
    List<Thunk> fields = new ArrayList<>();
    for (int i = 0; i < wanted.width(); i++) {
      fields.add(Thunk.of(nodes.of(Node.Kind.SELECT, new Node.Field(wanted, i), node)));
    }
    if (wanted == basics.no()) {
      return new Value.Branch(node, no, yes.apply(fields));
    }
    return new Value.Branch(
        wanted == basics.yes() ? node : nodes.of(Node.Kind.TEST, wanted, node),
        yes.apply(fields),
        no);
  }

  /** How many known constructors the value may be; too many, if it may be anything else. */
  private static int ends(Value value) {
    if (value instanceof Value.Branch branch) {
      int first = ends(branch.yes().force());
      return first > MOST_ENDS ? first : first + ends(branch.no().force());
    }
    boolean fails = value instanceof Value.Dynamic left && left.node().kind == Node.Kind.FAIL;
    return fails ? 0 : value instanceof Value.Data ? 1 : MOST_ENDS + 1;
  }

  Node node(Thunk thunk) {
    Node node = thunk.node;
    if (node == null) {
      node = node(thunk.force());
      thunk.node = node;
    }
    return node;
  }

  /** What the program must compute to have the value. */
  Node node(Value value) {
    if (value instanceof Value.Dynamic dynamic) {
      return dynamic.node();
    } else if (value instanceof Value.Branch branch) {
      return nodes.of(Node.Kind.IF, "", branch.test(), node(branch.yes()), node(branch.no()));
    } else if (value instanceof Value.Data data) {
      return data.constructor().type == basics.yes().type
          ? nodes.of(Node.Kind.TRUTH, data.constructor() == basics.yes())
          : nodes.of(Node.Kind.CONSTRUCT, data.constructor(), Lists.map(data.fields(), this::node));
    } else if (value instanceof Value.Closure || value instanceof Value.Partial) {
      if (calls.isUnevaluated(value)) {
        current().traits.add(Strictness.DELAYS);
      }
      return binding(Node.Kind.LAMBDA, value);
    }
    throw unsupported("a class that is kept in data");
  }

  /** The function's result on a new variable, under a binder of that kind. */
  Node binding(Node.Kind kind, Value function) {
    Core.Var variable =
        new Core.Var(
            function instanceof Value.Closure closure ? closure.lambda().variable().name : "");
    return nodes.of(
        kind, variable, node(apply(function, Thunk.of(nodes.of(Node.Kind.VARIABLE, variable)))));
  }
}
