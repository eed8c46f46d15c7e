package weir.haskell.translate;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import weir.haskell.core.Constructor;
import weir.haskell.core.Core;
import weir.haskell.core.Global;
import weir.haskell.core.Primitive;
import weir.haskell.syntax.Problem;
import weir.haskell.translate.Value.Thunk;
import weir.logic.term.Graphs;
import weir.logic.term.Lists;

/**
 * Reads endless values, such as {@code [0 ..]} and {@code repeat x}, lazily. A call that makes one
 * never ends in the typed language, which is strict, so it has to go. Where a case looks at it, it
 * is opened by one step. Where a recursive function is given it, {@link Calls} makes a copy of the
 * function that takes the call's own arguments instead, and opens it as it goes.
 *
 * <p>Both are steps of lazy evaluation, so it is sound to take any call for a stream, or none. Only
 * the bodies of {@link Residual#isLazy lazy} functions do either, or are opened.
 */
final class Streams {
  /** A search through a stream would open it for ever. A pattern needs only a few cells. */
  private static final int MOST_OPENINGS = 32;

  /** A recursion may pass on an ever longer pipeline of streams. A program has a few stages. */
  private static final int MOST_STAGES = 8;

  private final Specialiser owner;
  private final Map<Global, Boolean> producers = new HashMap<>();

  /** Whether each lazy function that has been called is a stream. One in the making is not. */
  private final Map<Residual, Boolean> judged = new HashMap<>();

  private final Map<Residual, Integer> stages = new HashMap<>();
  private final Set<Value> openings = Collections.newSetFromMap(new IdentityHashMap<>());

  Streams(Specialiser owner) {
    this.owner = owner;
  }

  /** Whether the function tests nothing, and puts a call of itself straight into a constructor. */
  boolean isProducer(Global global) {
    return producers.computeIfAbsent(
        global,
        key -> {
          try {
            return !global.body().has(Streams::isTest)
                && global
                    .body()
                    .has(
                        core ->
                            core instanceof Core.App app
                                && head(app) instanceof Core.Con
                                && name(head(app.argument())).equals(global.name));
          } catch (Problem unread) {
            return false;
          }
        });
  }

  private static boolean isTest(Core core) {
    return core instanceof Core.Case test
        && !head(test.subject()).equals(new Core.Prim(Primitive.SEQ));
  }

  private static Core head(Core core) {
    return core.filled() instanceof Core.App app ? head(app.function()) : core.filled();
  }

  private static String name(Core head) {
    if (head instanceof Core.Lam method) {
      return name(method.body().filled());
    }
    return head instanceof Core.Ref ref
        ? ref.global().name
        : head instanceof Core.Var variable
            ? variable.name
            : head instanceof Core.Select select ? select.member() : "";
  }

  /**
   * Works out whether the lazy function is a stream.
   *
   * @param sources the streams that are built into it
   */
  void judge(Residual function, List<Residual> sources) {
    if (judged.putIfAbsent(function, false) != null) {
      return;
    }
    int stage = 1 + sources.stream().mapToInt(each -> stages.getOrDefault(each, 0)).max().orElse(0);
    stages.put(function, stage);
    try {
      Node body = owner.bodyNow(function);
      List<Residual> callees = body.calls();
      judged.put(
          function,
          stage <= MOST_STAGES
              && (Lists.any(callees, this::isStream)
                  || (callees.contains(function) && alwaysCalls(body, function, new HashMap<>()))));
    } catch (Problem beyond) {
      // It is thrown again if the call stays.
    }
  }

  private static boolean alwaysCalls(Node node, Residual function, Map<Node, Boolean> known) {
    Boolean answer = known.get(node);
    if (answer == null) {
      Predicate<Node> calls = part -> alwaysCalls(part, function, known);
      answer =
          node.kind == Node.Kind.IF
              ? calls.test(node.part(0)) || (calls.test(node.part(1)) && calls.test(node.part(2)))
              : node.label == function
                  || node.kind == Node.Kind.FAIL
                  || Lists.any(node.parts, calls);
      known.put(node, answer);
    }
    return answer;
  }

  private boolean isStream(Residual function) {
    return judged.getOrDefault(function, false);
  }

  /** The value as a call of a stream; null if it is none, or the current body is not lazy. */
  @Nullable Node call(Value value) {
    return value instanceof Value.Dynamic dynamic
            && dynamic.node().label instanceof Residual function
            && isStream(function)
            && owner.current().isLazy
        ? dynamic.node()
        : null;
  }

  /** Whether one of the values is a stream, or is data or a function with one inside. */
  boolean areIn(List<Thunk> values) {
    return owner.current().isLazy
        && !Lists.all(Graphs.reached(values, Streams::parts), each -> call(forced(each)) == null);
  }

  private static List<Thunk> parts(Thunk thunk) {
    Value value = forced(thunk);
    if (value instanceof Value.Closure closure) {
      return Lists.map(closure.lambda().freeVariables(), closure.env()::get);
    }
    return value instanceof Value.Data data
        ? data.fields()
        : value instanceof Value.Partial partial ? partial.args() : List.of();
  }

  /** A value that has no translation may never be needed, so anything can stand for it here. */
  private static Value forced(Thunk thunk) {
    try {
      return thunk.force();
    } catch (Problem beyond) {
      return new Value.Partial(new Core.Hole(), List.of(), io.vavr.collection.List.empty());
    }
  }

  /** The value, with the body in place of the call if it is that of a stream. */
  Value opened(Value value) {
    Node call = call(value);
    if (call == null || ++owner.openings > MOST_OPENINGS) {
      return value;
    }
    Residual function = (Residual) call.label;
    owner.current().assumes.addAll(function.assumes);
    owner.current().traits.addAll(function.traits);
    Map<Node, Node> actuals = new HashMap<>();
    function.formals.forEach(
        formal ->
            actuals.put(owner.nodes.of(Node.Kind.VARIABLE, formal), call.part(actuals.size())));
    // No actual has a free variable that the body binds, since nothing is opened under its binders.
    return opened(known(owner.nodes.with(function.body(), actuals)));
  }

  /** Whether the branch is the body of a stream, so that a case must move into it. */
  boolean isOpening(Value.Branch branch) {
    return openings.contains(branch);
  }

  /** What the node shows of its value's outermost form. */
  private Value known(Node node) {
    return switch (node.kind) {
      case CONSTRUCT ->
          new Value.Data((Constructor) node.label, Lists.map(node.parts, this::delayed));
      case IF -> branch(node.part(0), node.part(1), node.part(2));
      case AFTER ->
          branch(
              owner.nodes.of(Node.Kind.AFTER, "", node.part(0), owner.node(owner.truth(true))),
              node.part(1),
              node.part(1));
      default -> new Value.Dynamic(node);
    };
  }

  private Thunk delayed(Node node) {
    return new Thunk(() -> known(node));
  }

  private Value branch(Node test, Node yes, Node no) {
    Value branch = new Value.Branch(test, delayed(yes), delayed(no));
    openings.add(branch);
    return branch;
  }
}
