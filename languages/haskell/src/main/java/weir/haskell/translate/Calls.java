package weir.haskell.translate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import weir.haskell.core.Core;
import weir.haskell.core.Global;
import weir.haskell.syntax.Decl;
import weir.haskell.syntax.Problem;
import weir.haskell.translate.Value.Env;
import weir.haskell.translate.Value.Thunk;
import weir.logic.term.Lists;

/**
 * Calls of named functions. One that is recursive, or large, becomes a {@link Residual} for each
 * choice of its dictionaries. Any other is specialised in place.
 */
final class Calls {
  /**
   * Thrown when a body must be started again: it has met a recursive global, or its first stream.
   */
  static final class FoundRecursion extends RuntimeException {
    FoundRecursion() {
      super(null, null, false, false);
    }
  }

  /** A user's function with this many tests keeps its name, so that lemmas can speak of it. */
  private static final int MANY_TESTS = 6;

  /** A function that has called itself at larger instances this often is taken never to stop. */
  private static final int MOST_GROWTHS = 3;

  /** A recursion over a stream may build ever larger functions. One of this size stays unknown. */
  private static final int LARGEST_KEY = 60;

  /**
   * The ending of the name of a library's function that would be too large to write out each time.
   */
  private static final String WHOLE = "'whole";

  /** Stands in a key for an argument that the program computes. */
  private static final Object DYNAMIC = "dynamic";

  private final Specialiser owner;
  private final Map<Global, Boolean> kept = new HashMap<>();
  private final Map<List<Object>, Residual> residuals = new HashMap<>();
  private final IdentityHashMap<Core.Let, Group> groups = new IdentityHashMap<>();

  /** The definition in which each block of local functions stands. */
  private final IdentityHashMap<Core.Let, Global> parents = new IdentityHashMap<>();

  private final Set<Global> entered = new HashSet<>();

  /** For each local function that was made a global, how many variables it captures. */
  private final Map<Global, Integer> captures = new HashMap<>();

  /** Local functions that call each other, as globals that first take what they capture. */
  private record Group(List<Core.Var> captured, List<Global> globals) {}

  Calls(Specialiser owner) {
    this.owner = owner;
  }

  Value call(Global global, Value.Partial call) {
    if (global.isRewritten) {
      owner.assume(Decl.Rewritten.ASSUMPTION);
    }
    List<Thunk> args = call.args();
    boolean stays = kept.computeIfAbsent(global, Calls::staysFromTheStart);
    if (args.size() < global.dictionaries + (stays ? global.arity : 0)) {
      return call;
    }
    owner.place = global.place.inLibrary() ? owner.place : global.place;
    if (!captures.containsKey(global) && entered.add(global)) {
      adopt(global.body(), global);
    }
    if (stays) {
      return residual(global, args, false);
    }
    Value.Inlined inlined =
        new Value.Inlined(global, Lists.map(args.subList(0, global.dictionaries), Thunk::force));
    if (call.callers().count(each -> each.global() == global && each.depth() < inlined.depth())
        > MOST_GROWTHS) {
      throw owner.unsupported(
          "a recursion of " + global.name + " that needs ever larger instances");
    } else if (call.callers().contains(inlined)
        || call.callers().count(each -> each.global() == global) > MANY_TESTS) {
      kept.put(global, true);
      throw new FoundRecursion();
    }
    return owner.apply(
        owner.eval(global.body(), Env.inside(call.callers().prepend(inlined))), args);
  }

  /**
   * Whether the value is a kept function that lacks arguments only by its type. Its equations have
   * all of theirs, so it may throw or loop before it is a function.
   */
  boolean isUnevaluated(Value value) {
    return value instanceof Value.Partial partial
        && partial.head() instanceof Core.Ref ref
        && !captures.containsKey(ref.global())
        && partial.args().size()
            >= Math.max(ref.global().dictionaries, ref.global().body().formals().size());
  }

  /** True, once the value has been evaluated as far as {@code seq} would. */
  Value forced(Value value) {
    if (value instanceof Value.Partial call && isUnevaluated(call)) {
      return residual(((Core.Ref) call.head()).global(), call.args(), true);
    } else if (value instanceof Value.Branch branch) {
      return Specialiser.inside(branch, this::forced);
    }
    return value instanceof Value.Dynamic dynamic
        ? new Value.Dynamic(
            owner.nodes.of(Node.Kind.AFTER, "", dynamic.node(), owner.node(owner.truth(true))))
        : owner.truth(true);
  }

  private void adopt(Core core, Global parent) {
    try {
      if (core.filled() instanceof Core.Let let && let.recursive()) {
        parents.put(let, parent);
      }
      core.map(
          part -> {
            adopt(part, parent);
            return part;
          });
    } catch (Problem unread) {
      // It stops only what reaches it.
    }
  }

  private static boolean staysFromTheStart(Global global) {
    return global.place.inLibrary()
        ? global.name.endsWith(WHOLE) || callsItself(global)
        : !global.name.startsWith("prop") && tests(global.body()) >= MANY_TESTS;
  }

  /**
   * The forms that the library gives to proofs count on its recursive calls being evaluated in
   * full. Opened in place, a first call could give its outermost constructor and drop the rest.
   */
  private static boolean callsItself(Global global) {
    return global.body().has(core -> core instanceof Core.Ref ref && ref.global() == global);
  }

  private static int tests(Core core) {
    int[] count = {core.filled() instanceof Core.Case ? 1 : 0};
    core.map(
        part -> {
          count[0] += tests(part);
          return part;
        });
    return count[0];
  }

  /** The call, or if {@code onlyForced} a call that evaluates its outermost form and gives True. */
  private Value residual(Global global, List<Thunk> args, boolean onlyForced) {
    boolean produces = owner.streams.isProducer(global);
    if (produces && !owner.current().isLazy) {
      owner.current().isLazy = true;
      throw new FoundRecursion();
    }
    Split fused = owner.streams.areIn(args) ? new Split(global, args, true) : null;
    Split split =
        fused != null && fused.key.size() <= LARGEST_KEY ? fused : new Split(global, args, false);
    if (!split.fuses && !onlyForced && mapsIdentity(global, split.actuals)) {
      return new Value.Dynamic(split.actuals.get(1));
    }
    Supplier<Value> body =
        () -> {
          Value result =
              owner.apply(
                  owner.eval(global.body(), Env.inside(io.vavr.collection.List.empty())),
                  split.inside);
          return onlyForced ? forced(result) : result;
        };
    Residual function =
        residuals.computeIfAbsent(
            Lists.concat(List.of(global, onlyForced), split.key),
            key -> {
              Residual made =
                  new Residual(
                      split.fuses ? copy(global) : global, split.formals, it -> enter(it, body));
              made.isLazy = produces || split.fuses;
              for (Object part : key) {
                if (part instanceof Value.Dictionary dictionary) {
                  made.dictionaries.add(dictionary);
                }
              }
              return made;
            });
    owner.generators.note(function, body);
    if (produces || split.fuses) {
      owner.streams.judge(function, split.streams);
    }
    return new Value.Dynamic(owner.nodes.of(Node.Kind.CALL, function, split.actuals));
  }

  /**
   * Whether the call is {@code map id}, as a map of a newtype's constructor or field is here. That
   * gives its list, however much of the list is defined.
   */
  private static boolean mapsIdentity(Global global, List<Node> args) {
    return global.place.inLibrary()
        && global.place.file().endsWith(".Lists")
        && global.name.equals("map")
        && args.size() == 2
        && args.get(0).kind == Node.Kind.LAMBDA
        && args.get(0).part(0).kind == Node.Kind.VARIABLE
        && args.get(0).part(0).label == args.get(0).label;
  }

  /** A name for the function with a stream built in, whose arguments are no longer its own. */
  private static Global copy(Global global) {
    return new Global(
        Global.ON_STREAM, global.place, global.dictionaries, global.arity, global, global::body);
  }

  private Node enter(Residual function, Supplier<Value> body) {
    owner.place = function.global.place.inLibrary() ? owner.place : function.global.place;
    Node node = owner.body(function, body);
    if (node.quantified) {
      throw owner.unsupported("a quantifier inside the recursion of " + function.global.name);
    }
    return node;
  }

  /** Parts a call's arguments into what is known now, and what the program passes. */
  private final class Split {
    final List<Object> key = new ArrayList<>();
    final List<Core.Var> formals = new ArrayList<>();
    final List<Node> actuals = new ArrayList<>();

    /** The arguments as the function's body sees them. */
    final List<Thunk> inside = new ArrayList<>();

    /** Whether streams are built in, and so functions too, which may leave a stream unevaluated. */
    final boolean fuses;

    final List<Residual> streams = new ArrayList<>();

    Split(Global global, List<Thunk> args, boolean fuses) {
      this.fuses = fuses;
      List<String> names = Lists.map(global.body().formals(), formal -> formal.name);
      for (int i = 0; i < args.size(); i++) {
        inside.add(
            of(
                args.get(i),
                i < names.size() ? names.get(i) : "",
                fuses || i < captures.getOrDefault(global, 0)));
      }
    }

    /**
     * The argument as the function's body sees it.
     *
     * @param captured whether it is passed on unchanged, so that a function can be built in
     */
    Thunk of(Thunk arg, String name, boolean captured) {
      Value value = arg.force();
      Node stream = fuses ? owner.streams.call(value) : null;
      if (value instanceof Value.Dictionary || value instanceof Value.Quantifier) {
        key.add(value);
        return arg;
      } else if (stream != null) {
        key.add(stream.label);
        streams.add((Residual) stream.label);
        return Thunk.of(
            owner.nodes.of(
                Node.Kind.CALL, stream.label, Lists.map(stream.parts, each -> passed(each, ""))));
      } else if (fuses && value instanceof Value.Data data && owner.streams.areIn(data.fields())) {
        key.add(data.constructor());
        return Thunk.of(
            new Value.Data(
                data.constructor(), Lists.map(data.fields(), each -> of(each, "", true))));
      } else if (captured && value instanceof Value.Closure closure) {
        key.add(closure.lambda());
        Env env = Env.inside(io.vavr.collection.List.empty());
        for (Core.Var free : closure.lambda().freeVariables()) {
          env = env.with(free, of(closure.env().get(free), free.name, true));
        }
        return Thunk.of(new Value.Closure(closure.lambda(), env));
      } else if (captured && value instanceof Value.Partial partial) {
        key.addAll(List.of(partial.head(), partial.args().size()));
        return Thunk.of(
            new Value.Partial(
                partial.head(),
                Lists.map(partial.args(), each -> of(each, "", true)),
                io.vavr.collection.List.empty()));
      }
      return Thunk.of(passed(owner.node(arg), name));
    }

    /** The new formal that stands for the actual. */
    private Node passed(Node actual, String name) {
      key.add(DYNAMIC);
      formals.add(new Core.Var(name));
      actuals.add(actual);
      return owner.nodes.of(Node.Kind.VARIABLE, formals.get(formals.size() - 1));
    }
  }

  /** The environment with the recursive bindings, each as a global on what they capture. */
  Env lift(Core.Let let, Env outer) {
    Group group = groups.computeIfAbsent(let, this::group);
    Env env = outer;
    for (int i = 0; i < let.variables().size(); i++) {
      env =
          env.with(
              let.variables().get(i),
              owner.delay(new Core.Ref(group.globals.get(i)).on(group.captured), outer));
    }
    return env;
  }

  private Group group(Core.Let let) {
    List<Core.Var> captured =
        List.copyOf(
            new Core.Let(let.variables(), let.values(), true, let.variables().get(0))
                .freeVariables());
    List<Global> globals = new ArrayList<>();
    for (int i = 0; i < let.variables().size(); i++) {
      Core value = let.values().get(i);
      Supplier<Core> body =
          () -> {
            List<Core> siblings = Lists.map(globals, each -> new Core.Ref(each).on(captured));
            return Core.lambda(captured, new Core.Let(let.variables(), siblings, false, value));
          };
      Global global =
          new Global(
              let.variables().get(i).name,
              owner.place,
              0,
              captured.size() + value.formals().size(),
              parents.get(let),
              body);
      globals.add(global);
      kept.put(global, true);
      captures.put(global, captured.size());
    }
    return new Group(captured, globals);
  }
}
