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
import weir.haskell.syntax.Problem;
import weir.logic.term.Lists;

/**
 * What is in scope at a point of a module.
 *
 * @param givens the dictionaries that enclosing signatures provide, superclasses included
 * @param level how many bindings enclose the point; unknowns of a deeper level can be generalised
 * @param refined the level at which two types were last given to be equal; 0 if none have been
 */
record Env(
    Scope scope,
    Map<String, Entity.Value> locals,
    Map<String, Type> typeVariables,
    List<Given> givens,
    int level,
    int refined) {
  record Given(Constraint constraint, Core dictionary) {}

  /** Longer chains of superclasses than this are taken to be cyclic. */
  private static final int MOST_SUPERCLASSES = 32;

  static Env of(Scope scope) {
    return new Env(scope, HashMap.empty(), HashMap.empty(), List.of(), 0, 0);
  }

  /** A top-level binding whose type is being inferred is a local, with its qualifier too. */
  Entity.Value value(Expr.Name name) {
    String key = name.qualifier().isEmpty() ? name.text() : name.qualifier() + "." + name.text();
    return locals.containsKey(key) ? locals.get(key).get() : scope.value(name);
  }

  Expr resolve(Expr.Infix chain) {
    return Fixity.resolve(chain, this::fixity);
  }

  Expr resolve(Expr.Operand operand) {
    return Fixity.resolve(operand, this::fixity);
  }

  private Fixity fixity(Expr.Name operator) {
    if (!operator.qualifier().equals(Expr.Name.OWN)) {
      return value(operator).fixity();
    }
    // An operator that is being defined is the innermost of its name, and is never ambiguous.
    String name = operator.text();
    return (locals.containsKey(name) ? locals.get(name).get() : scope.find("", name))
            instanceof Entity.Value defined
        ? defined.fixity()
        : new Fixity(Fixity.Side.NONE, 0);
  }

  Env with(String name, Entity.Value value) {
    return new Env(scope, locals.put(name, value), typeVariables, givens, level, refined);
  }

  /** Makes a local of the top-level binding that is the local of this name, with its qualifier. */
  Env withQualified(String name) {
    return with(scope.source.name() + "." + name, locals.get(name).get());
  }

  Env withType(String name, Type type) {
    return new Env(scope, locals, typeVariables.put(name, type), givens, level, refined);
  }

  Env withTypes(List<Type.Variable> variables) {
    Env env = this;
    for (Type.Variable variable : variables) {
      env = env.withType(variable.name, variable);
    }
    return env;
  }

  Env withoutTypes() {
    return new Env(scope, locals, HashMap.empty(), givens, level, refined);
  }

  Env given(List<Constraint> context, List<? extends Core> dictionaries) {
    List<Given> all = new ArrayList<>(givens);
    for (int i = 0; i < context.size(); i++) {
      close(new Given(context.get(i).resolved(), dictionaries.get(i)), all, MOST_SUPERCLASSES);
    }
    boolean refines =
        Lists.any(
            all.subList(givens.size(), all.size()),
            each -> each.constraint.typeClass() == TypeClass.EQUAL);
    return new Env(scope, locals, typeVariables, all, level, refines ? level : refined);
  }

  private static void close(Given given, List<Given> all, int depth) {
    TypeClass typeClass = given.constraint.typeClass();
    if (depth == 0) {
      throw Problem.illTyped(typeClass.place(), "a class is its own superclass");
    }
    all.add(given);
    List<Constraint> superclasses = given.constraint.implied();
    for (int i = 0; i < superclasses.size(); i++) {
      Constraint implied = superclasses.get(i);
      Core member = new Core.Select(TypeClass.superclassMember(i), given.dictionary);
      close(new Given(implied, member), all, depth - 1);
    }
  }

  Env deeper() {
    return new Env(scope, locals, typeVariables, givens, level + 1, refined);
  }

  /**
   * Whether a string literal of the type goes through {@code fromString}, which at String is idle.
   */
  boolean overloads(Type type) {
    return scope.has("OverloadedStrings") && !type.sameAs(scope.modules.type("String"));
  }

  Type unknown() {
    return new Type.Unknown(level);
  }

  Modules modules() {
    return scope.modules;
  }
}
