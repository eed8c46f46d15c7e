package weir.haskell.check;

import weir.haskell.core.Core;
import weir.haskell.core.Primitive;
import weir.haskell.core.Type;
import weir.haskell.core.TypeCon;
import weir.haskell.syntax.Place;

/**
 * Gives values of unboxed types their strictness. The library declares those types as ordinary
 * ones, whose names start with {@code Unboxed}; an argument or a variable of one is evaluated
 * first.
 */
final class Unlifted {
  private Unlifted() {}

  /** The body, after the variable if its type turns out to be unboxed. */
  static Core after(Core variable, Type type, Core body, Inference inference, Env env) {
    if (!mayOccur(env)) {
      return body;
    }
    // A test, unlike an argument of seq, may hold a jump to the next clause.
    Core test =
        new Core.Prim(Primitive.SEQ).on(variable, new Core.Con(inference.constructor("True")));
    Core never = new Core.Fail(Place.NOWHERE, "seq gives its second argument");
    Core.Hole hole = new Core.Hole();
    hole.pending = () -> isUnboxed(type) ? inference.choose(test, body, never) : body;
    return hole;
  }

  /** The function on an argument of the type. */
  static Core call(Core function, Core argument, Type type, Env env) {
    if (!mayOccur(env)) {
      return function.on(argument);
    }
    Core.Var value = new Core.Var("");
    Core strict =
        Core.let(value, argument, new Core.Prim(Primitive.SEQ).on(value, function.on(value)));
    Core.Hole hole = new Core.Hole();
    hole.pending = () -> isUnboxed(type) ? strict : function.on(argument);
    return hole;
  }

  private static boolean mayOccur(Env env) {
    return env.modules().hasUnboxed && !env.scope().isLibrary();
  }

  private static boolean isUnboxed(Type type) {
    return type.head() instanceof TypeCon con
        && con.place.inLibrary()
        && con.name.startsWith("Unboxed");
  }
}
