package weir.haskell.translate;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weir.haskell.core.Constructor;
import weir.haskell.core.Core;
import weir.haskell.core.Global;
import weir.haskell.core.Instance;
import weir.haskell.core.Site;

/** What the specialiser knows of an expression's outermost form. */
sealed interface Value {
  /** Nothing: it is for the program to compute. */
  record Dynamic(Node node) implements Value {}

  record Closure(Core.Lam lambda, Env env) implements Value {}

  /**
   * A global, a constructor or a primitive that has too few arguments yet.
   *
   * @param callers the globals inside whose bodies it was named
   */
  record Partial(Core head, List<Thunk> args, io.vavr.collection.List<Inlined> callers)
      implements Value {}

  record Data(Constructor constructor, List<Thunk> fields) implements Value {}

  record Dictionary(Instance instance, List<Value> context) implements Value {}

  /** The dictionary that stands for a quantifier. */
  record Quantifier(Site site) implements Value {}

  /** One value or another, by a test that the program makes. */
  record Branch(Node test, Thunk yes, Thunk no) implements Value {}

  /** A global whose body is being specialised in place, and its dictionaries. */
  record Inlined(Global global, List<Value> dictionaries) {
    /** The most instances that stand one inside another in its dictionaries. */
    int depth() {
      return depth(dictionaries);
    }

    private static int depth(List<Value> values) {
      return values.stream()
          .mapToInt(each -> each instanceof Dictionary inner ? 1 + depth(inner.context) : 0)
          .max()
          .orElse(0);
    }
  }

  /** The meanings of the variables in scope. A label means its alternative. */
  record Env(
      io.vavr.collection.Map<Core.Var, Thunk> values, io.vavr.collection.List<Inlined> callers) {
    static Env inside(io.vavr.collection.List<Inlined> callers) {
      return new Env(io.vavr.collection.HashMap.empty(), callers);
    }

    Env with(Core.Var variable, Thunk value) {
      return new Env(values.put(variable, value), callers);
    }

    Thunk get(Core.Var variable) {
      return values.get(variable).get();
    }
  }

  /** A value that is worked out only if it is needed, as Haskell's own are. */
  final class Thunk {
    private final Supplier<Value> work;
    private @Nullable Value value;

    /** The value as a node, once it has been made one. */
    @Nullable Node node;

    Thunk(Supplier<Value> work) {
      this.work = work;
    }

    static Thunk of(Value value) {
      return new Thunk(() -> value);
    }

    static Thunk of(Node node) {
      return of(new Dynamic(node));
    }

    Value force() {
      value = value != null ? value : work.get();
      return value;
    }
  }
}
