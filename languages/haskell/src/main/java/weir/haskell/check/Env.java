package weir.haskell.check;

import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import java.util.ArrayList;
import java.util.List;
import weir.haskell.check.Scheme.Constraint;
import weir.haskell.core.Core;
import weir.haskell.core.Type;
import weir.haskell.syntax.Expr;
import weir.haskell.syntax.Fixity;

/**
 * What is in scope at a point of a module.
 *
 * @param givens the dictionaries that enclosing signatures provide, superclasses included
 * @param level how many bindings enclose the point; unknowns of a deeper level can be generalised
 */
record Env(
    Scope scope,
    Map<String, Entity.Value> locals,
    Map<String, Type> typeVariables,
    List<Given> givens,
    int level) {
  record Given(Constraint constraint, Core dictionary) {}

  /** Longer chains of superclasses than this are taken to be cyclic. */
  private static final int MOST_SUPERCLASSES = 32;

  static Env of(Scope scope) {
    return new Env(scope, HashMap.empty(), HashMap.empty(), List.of(), 0);
  }

  Entity.Value value(Expr.Name name) {
    return name.qualifier().isEmpty() && locals.containsKey(name.text())
        ? locals.get(name.text()).get()
        : scope.value(name);
  }

  Expr resolve(Expr.Infix chain) {
    return Fixity.resolve(chain, operator -> value(operator).fixity());
  }

  Env with(String name, Entity.Value value) {
    return new Env(scope, locals.put(name, value), typeVariables, givens, level);
  }

  Env withType(String name, Type type) {
    return new Env(scope, locals, typeVariables.put(name, type), givens, level);
  }

  Env withTypes(List<Type.Variable> variables) {
    Env env = this;
    for (Type.Variable variable : variables) {
      env = env.withType(variable.name, variable);
    }
    return env;
  }

  Env given(List<Constraint> context, List<? extends Core> dictionaries) {
    List<Given> all = new ArrayList<>(givens);
    for (int i = 0; i < context.size(); i++) {
      close(new Given(context.get(i), dictionaries.get(i)), all, MOST_SUPERCLASSES);
    }
    return new Env(scope, locals, typeVariables, all, level);
  }

  private static void close(Given given, List<Given> all, int depth) {
    TypeClass typeClass = given.constraint.typeClass();
    if (depth == 0) {
      throw weir.haskell.syntax.Problem.error(typeClass.place(), "a class is its own superclass");
    }
    all.add(given);
    List<TypeClass> superclasses = typeClass.superclasses.get();
    for (int i = 0; i < superclasses.size(); i++) {
      Constraint implied = new Constraint(superclasses.get(i), given.constraint.type());
      Core member = new Core.Select(TypeClass.superclassMember(i), given.dictionary);
      close(new Given(implied, member), all, depth - 1);
    }
  }

  Env deeper() {
    return new Env(scope, locals, typeVariables, givens, level + 1);
  }

  Type unknown() {
    return new Type.Unknown(level);
  }

  Modules modules() {
    return scope.modules;
  }
}
