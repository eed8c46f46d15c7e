package weir.haskell.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import weir.haskell.check.Entity.Meaning;
import weir.haskell.check.Scheme.Constraint;
import weir.haskell.core.Constructor;
import weir.haskell.core.Core;
import weir.haskell.core.Site;
import weir.haskell.core.Type;
import weir.haskell.core.TypeCon;
import weir.haskell.syntax.Expr;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.TypeExpr;
import weir.logic.term.Lists;

/** Chooses the types of a property, and finds the generators of its arguments. */
final class Properties {
  /** The classes that a property may ask of a type variable and still be about every type. */
  private static final String[] HARMLESS = {
    "Eq", "Ord", "Show", "Arbitrary", "CoArbitrary", "Function", "Typeable", "Names"
  };

  private Properties() {}

  /**
   * Whether the signature names a class that promises no laws, so that only a use gives a meaning.
   */
  static boolean isOverloaded(TypeExpr.@Nullable Qualified signature) {
    return signature != null
        && Lists.any(
            signature.context(),
            each ->
                !List.of(HARMLESS).contains(each.head().text())
                    && Lists.any(each.arguments(), TypeExpr::isVariable));
  }

  /**
   * The property of that name, with Int for each variable that it only compares.
   *
   * <p>That loses nothing. A run meets finitely many values of the variable, and the property can
   * only ask for their order, so they can be replaced by integers in the same order. The exception
   * is a function argument that yields such values, since a search might end only because the
   * integers are not dense; there the choice is reported.
   */
  static Property named(String name, Place place, Scope scope) {
    Modules modules = scope.modules;
    Meaning meaning = scope.value(new Expr.Name(place, "", name)).meaning().get();
    Scheme scheme = meaning.scheme();
    Map<Type, Type> actuals = new HashMap<>();
    List<String> instances = new ArrayList<>();
    List<String> lawless = new ArrayList<>();
    // Through a family or a GADT, a property can tell one type from another.
    boolean indexed =
        scheme.type().isStuck()
            || Lists.any(scheme.context(), each -> each.type().isStuck())
            || scheme
                .type()
                .mentions(
                    leaf ->
                        leaf instanceof TypeCon con
                            && Lists.any(con.constructors, Constructor::refines));
    for (Type.Variable variable : scheme.variables()) {
      List<Constraint> own =
          Lists.filter(scheme.context(), c -> c.type().mentions(variable::equals));
      List<Constraint> special =
          Lists.filter(own, each -> indexed || !each.typeClass().is(HARMLESS));
      Type actual =
          special.isEmpty()
              ? modules.type("Int")
              : new Solver(modules).defaultFor(variable, scheme.context());
      actuals.put(variable, actual);
      special.forEach(each -> lawless.add(each.toString()));
      if (indexed && own.isEmpty()) {
        lawless.add(variable.name);
      }
      if (indexed
          || !special.isEmpty()
          || (Lists.any(own, each -> each.typeClass().is("Ord"))
              && Lists.any(
                  scheme.type().domain(), type -> yields(type, variable, new HashSet<>())))) {
        instances.add(variable.name + " = " + actual.show(0));
      }
    }
    Type type = scheme.type().with(actuals);
    List<Core.Var> formals =
        meaning.core() instanceof Core.Ref ref ? formals(ref.global().body()) : List.of();
    List<String> names =
        formals.stream().skip(scheme.context().size()).map(each -> each.name).toList();
    Binding binding = modules.bindings(scope).get(name);
    boolean declared = binding != null && binding.signature != null;
    List<Property.Argument> arguments = arguments(type, names, place, scope);
    Core function = solved(scope, inference -> inference.use(meaning, type, place, Env.of(scope)));
    return new Property(
        function,
        arguments,
        verdict(type.range(), place, scope),
        instances,
        declared ? lawless : List.of());
  }

  /** A property with no argument, of the type {@code Property}. */
  static Property whole(Core value, Place place, Scope scope) {
    return of(value, List.of(), scope.modules.type("Property"), place, scope);
  }

  /** A property whose types are settled. */
  static Property of(
      Core function, List<Property.Argument> arguments, Type result, Place place, Scope scope) {
    return new Property(function, arguments, verdict(result, place, scope), List.of(), List.of());
  }

  private static Core verdict(Type result, Place place, Scope scope) {
    Type test = Type.function(scope.modules.type("Trial"), scope.modules.type("Bool"));
    return solved(
        scope, i -> i.builtIn("verdict", Type.function(result, test), place, Env.of(scope)));
  }

  /** The arguments of a function of that type, under the names that it gives them if it does. */
  static List<Property.Argument> arguments(
      Type type, List<String> formals, Place place, Scope scope) {
    List<Property.Argument> arguments = new ArrayList<>();
    Set<String> names = new HashSet<>(Set.of(""));
    for (Type each : type.domain()) {
      int index = arguments.size();
      String formal = index < formals.size() ? formals.get(index) : "";
      Site site = new Site(place, each, names.add(formal) ? formal : "arg" + (index + 1));
      Type generator = scope.modules.type("Gen").on(List.of(each));
      arguments.add(
          new Property.Argument(
              site, solved(scope, i -> i.builtIn("arbitrary", generator, place, Env.of(scope)))));
    }
    return arguments;
  }

  /** The result of an inference, with any type that suits for what it leaves open. */
  static Core solved(Scope scope, Function<Inference, Core> work) {
    Inference inference = new Inference(scope.modules);
    Core core = work.apply(inference);
    inference.solver.finish();
    return core;
  }

  /** Whether a value of the type can hold a function whose results hold the variable's. */
  private static boolean yields(Type type, Type variable, Set<Type> seen) {
    return (type.isFunction() && type.range().mentions(variable::equals))
        || Lists.any(type.arguments(), argument -> yields(argument, variable, seen))
        || (type.head() instanceof TypeCon data
            && seen.add(data)
            && Lists.any(
                data.constructors,
                c -> Lists.any(c.fieldsAt(type), f -> yields(f, variable, seen))));
  }

  /**
   * The variables of the outermost lambdas, with those of a lambda that is the only clause's body.
   */
  private static List<Core.Var> formals(Core function) {
    Core core = function.filled();
    return core instanceof Core.Lam lambda
        ? Lists.concat(List.of(lambda.variable()), formals(lambda.body()))
        : core instanceof Core.Try clause
            ? formals(clause.body())
            : core instanceof Core.Let let ? formals(let.body()) : List.of();
  }
}
