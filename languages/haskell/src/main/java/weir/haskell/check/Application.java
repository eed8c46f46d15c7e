package weir.haskell.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import weir.haskell.check.Scheme.Constraint;
import weir.haskell.core.Core;
import weir.haskell.core.Type;
import weir.haskell.syntax.Expr;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.logic.term.Lists;

/** Infers the type of a function on its arguments, some of which may be types. */
final class Application {
  /** The library's functions of several variables whose order the tests compare with GHC's. */
  private static final List<String> ORDERED =
      List.of(
          "fromIntegral realToFrac round truncate floor ceiling coerce const map fmap".split(" "));

  private final Inference inference;
  private final Env env;

  /** The function on the arguments so far, and its type. */
  private Core core = new Core.Hole();

  private Type found;

  Application(Inference inference, Env env) {
    this.inference = inference;
    this.env = env;
    this.found = env.unknown();
  }

  Core check(Expr.Apply call, Type type) {
    if (call.function() instanceof Expr.Function cases && cases.what().equals("case")) {
      // A GADT's constructor refines only a type that is known already.
      Core subject = inference.check(call.argument(), found, env);
      Core function = inference.check(cases, Type.function(found, type), env);
      return Unlifted.call(function, subject, found, env);
    }
    List<Expr> arguments = new ArrayList<>();
    Expr head = call;
    for (; head instanceof Expr.Apply inner; head = inner.function()) {
      arguments.add(0, inner.argument());
    }
    for (Expr argument : arguments) {
      // A type application that is not read would look like one argument too many.
      if (argument instanceof Expr.Unsupported unsupported) {
        throw unsupported.problem();
      }
    }
    start(head, (int) arguments.stream().takeWhile(Expr.TypeArgument.class::isInstance).count());
    anticipate(arguments, type, call.place());
    for (Expr argument : arguments) {
      if (argument instanceof Expr.TypeArgument given) {
        specify(given);
      } else {
        pass(argument);
      }
    }
    instantiate(call.place());
    inference.solver.unify(type, found, call.place(), env);
    return core;
  }

  /** A polymorphic argument is checked under its context, which the result may have to decide. */
  private void anticipate(List<Expr> arguments, Type type, Place place) {
    List<Type> domain = found.domain();
    if (arguments.size() <= domain.size() && Lists.any(domain, Type.Forall.class::isInstance)) {
      Type result = found;
      for (int i = 0; i < arguments.size(); i++) {
        result = result.arguments().get(1);
      }
      if (!(result instanceof Type.Forall)
          && !Lists.any(arguments, Expr.TypeArgument.class::isInstance)) {
        inference.solver.unify(type, result, place, env);
      }
    }
  }

  private void start(Expr head, int types) {
    Entity.Meaning meaning;
    if (types > 0 && head.bare() instanceof Expr.Name name) {
      Entity.Value value = env.value(name);
      meaning = value.meaning().get();
      requireOrder(value, name, types);
    } else if (types > 0 && head.bare() instanceof Expr.Typed typed) {
      meaning = inference.annotated(typed, env);
    } else {
      core = inference.check(head, found, env);
      return;
    }
    core = meaning.core();
    found = meaning.scheme().asType();
  }

  /** Throws unless the first variables of the value's type are sure to be in GHC's order. */
  private void requireOrder(Entity.Value value, Expr.Name name, int types) {
    int sure = Integer.MAX_VALUE;
    if (env.modules().withKindVariables.contains(value.place().file())) {
      sure = 0;
    } else if (value.place().inLibrary() && !env.scope().isLibrary()) {
      int all = value.meaning().get().scheme().variables().size();
      sure =
          all == 1 || (ORDERED.contains(name.text()) && env.modules().builtIn(name.text()) == value)
              ? all
              : 0;
      if (value.parent() instanceof TypeClass parent) {
        sure = Math.max(sure, parent.parameters.size());
      } else if (value.constructor() != null) {
        sure = all;
      }
    }
    if (types > sure) {
      throw Problem.unsupported(
          name.place(), "Weir does not know the order of the type variables of `" + name + "`");
    }
  }

  private void specify(Expr.TypeArgument argument) {
    Place place = argument.place();
    while (found.known() instanceof Type.Forall all) {
      List<Type.Variable> variables = all.variables();
      if (variables.isEmpty()) {
        core =
            core.on(
                Lists.map(all.context(), c -> inference.solver.want(Constraint.of(c), place, env)));
        found = all.body();
        continue;
      }
      Type.Variable first = variables.get(0);
      Type actual =
          first.isSpecified ? Signatures.withWildcards(argument.type(), env) : env.unknown();
      found =
          new Type.Forall(Lists.without(variables, 0), all.context(), all.body())
              .with(Map.of(first, actual));
      if (first.isSpecified) {
        return;
      }
    }
    throw Problem.illTyped(place, "there is no variable of a signature for this type to stand for");
  }

  private void instantiate(Place place) {
    if (found.known() instanceof Type.Forall) {
      Entity.Meaning instance =
          inference.instantiate(new Entity.Meaning(Scheme.of(found), core), place, env);
      core = instance.core();
      found = instance.scheme().type();
    }
  }

  private void pass(Expr argument) {
    instantiate(argument.place());
    Type from = found.isFunction() ? found.arguments().get(0) : env.unknown();
    Type to = found.isFunction() ? found.arguments().get(1) : env.unknown();
    if (!inference.solver.unifies(found, Type.function(from, to), argument.place(), env)) {
      throw Problem.illTyped(
          argument.place(), "this is an argument to something of type `" + found.show(0) + "`");
    }
    core = Unlifted.call(core, inference.check(argument, from, env), from, env);
    found = to;
  }
}
