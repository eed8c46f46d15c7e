package weir.haskell.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import weir.haskell.check.Scheme.Constraint;
import weir.haskell.check.TypeFamily.Equation;
import weir.haskell.core.Lazy;
import weir.haskell.core.Type;
import weir.haskell.core.TypeCon;
import weir.haskell.syntax.Decl;
import weir.haskell.syntax.Expr;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.haskell.syntax.TypeExpr;
import weir.logic.term.Lists;

/**
 * Enters a module's families into its scope, and its equations and data instances into theirs. An
 * equation that cannot be read leaves its family without a result there, which is never wrong.
 */
final class FamilyDeclarations {
  /** The data types that are instances of families, each with the classes that it derives. */
  final Map<TypeCon, List<Decl.Derived>> dataInstances = new LinkedHashMap<>();

  private final Scope scope;
  private final Audit audit;
  private final DataDeclarations types;

  FamilyDeclarations(Scope scope, Audit audit, DataDeclarations types) {
    this.scope = scope;
    this.audit = audit;
    this.types = types;
  }

  void declare(Decl.Family written, @Nullable TypeClass parent) {
    TypeFamily family = new TypeFamily(written);
    Entity.Family entity =
        new Entity.Family(family.place(), family, types.fixity(family.name()), parent);
    scope.declare(family.name(), entity);
    if (parent != null) {
      parent.families.put(family.name(), entity);
    }
    if (written.closed() != null) {
      written.closed().forEach(each -> family.equations.add(equation(each, family)));
    }
  }

  /** Declares the families of the class, with their defaults. */
  void associate(Decl.TypeClass written, TypeClass typeClass) {
    for (Decl each : written.body()) {
      if (each instanceof Decl.Family family) {
        declare(family, typeClass);
      }
    }
    for (Decl each : written.body()) {
      if (each instanceof Decl.FamilyEquation equation) {
        attempt(
            each,
            () -> {
              TypeFamily family = family(equation.left(), typeClass).family();
              typeClass.defaultTypes.put(family, equation(equation, family));
            });
      }
    }
  }

  /** Adds the equations and the data instances that a declaration gives. */
  void instances(Decl declaration) {
    attempt(
        declaration,
        () -> {
          if (declaration instanceof Decl.Instance instance) {
            associated(instance);
          } else {
            add(declaration, null);
          }
        });
  }

  private void attempt(Decl declaration, Runnable work) {
    try {
      work.run();
    } catch (Problem problem) {
      List<Decl> all = declaration instanceof Decl.Instance of ? of.body() : List.of(declaration);
      List<String> names = new ArrayList<>();
      for (Decl each : all) {
        if (each instanceof Decl.DataInstance instance) {
          for (Decl.Variant variant : instance.data().variants()) {
            names.add(variant.name().text());
            variant.fields().forEach(field -> names.add(field.label()));
          }
        }
      }
      scope.reject(problem);
      scope.modules.unread.add(new Decl.Broken("data", List.of(), names, scope.judged(problem)));
    }
  }

  private void associated(Decl.Instance instance) {
    TypeClass typeClass = scope.typeClass(instance.typeClass());
    Set<TypeFamily> given = new HashSet<>();
    instance.body().forEach(each -> given.add(add(each, typeClass)));
    if (Lists.any(instance.body(), Decl.Broken.class::isInstance) || instance.strategy() != null) {
      return;
    }
    typeClass.defaultTypes.forEach(
        (family, fallback) -> {
          if (!given.contains(family)) {
            family.equations.add(defaulted(fallback, family, typeClass, instance));
          }
        });
  }

  /** The default equation, at the instance's types for the parameters that are the class's. */
  private Equation defaulted(
      Equation fallback, TypeFamily family, TypeClass typeClass, Decl.Instance instance) {
    Place place = instance.typeClass().place();
    List<String> own = Lists.map(typeClass.parameters, each -> each.name);
    List<String> names = family.parameters;
    Lazy<Type> left =
        scope.lazy(
            place,
            () -> {
              Env env = around(instance.types());
              return Constraint.packed(
                  Lists.map(
                      names,
                      name ->
                          own.contains(name)
                              ? Signatures.type(instance.types().get(own.indexOf(name)), env)
                              : new Type.Variable(name)));
            });
    return new Equation(
        scope.lazy(place, () -> left.get().with(Map.of())),
        scope.lazy(
            place,
            () -> {
              Map<Type, Type> actuals = new HashMap<>();
              Unifier.match(fallback.left().get(), left.get(), actuals);
              return fallback.right().get().with(actuals);
            }));
  }

  /** Adds an equation or a data instance, and gives its family; null for any other declaration. */
  private @Nullable TypeFamily add(Decl declaration, @Nullable TypeClass within) {
    if (declaration instanceof Decl.FamilyEquation written) {
      return extend(
          family(written.left(), within).family(),
          written.left(),
          false,
          f -> equation(written, f));
    } else if (declaration instanceof Decl.DataInstance written) {
      Entity.Family entity = family(written.left(), within);
      return extend(entity.family(), written.left(), true, f -> data(written, entity));
    }
    return null;
  }

  private TypeFamily extend(
      TypeFamily family, TypeExpr left, boolean isData, Function<TypeFamily, Equation> make) {
    Place place = left.head().place();
    if (family.isClosed || family.isData != isData) {
      throw Problem.error(place, "the family " + family.name() + " can have no such instance");
    }
    List<Equation> earlier = List.copyOf(family.equations);
    Equation equation = make.apply(family);
    family.equations.add(equation);
    audit.add(() -> earlier.forEach(other -> requireAgreement(equation, other, place)));
    return family;
  }

  private static void requireAgreement(Equation one, Equation other, Place place) {
    List<Type> first = loosened(one);
    List<Type> second = loosened(other);
    if (Unifier.unifies(first.get(0), second.get(0), place)
        && !first.get(1).sameAs(second.get(1))) {
      throw Problem.error(place, "this instance of a family conflicts with another");
    }
  }

  private static List<Type> loosened(Equation equation) {
    Map<Type, Type> fresh = new HashMap<>();
    Lists.filter(equation.left().get().leaves(), Type::varies)
        .forEach(leaf -> fresh.put(leaf, new Type.Unknown(0)));
    return List.of(equation.left().get().with(fresh), equation.right().get().with(fresh));
  }

  /** The family on the left. Within a class or an instance, it need not be in scope unqualified. */
  private Entity.Family family(TypeExpr left, @Nullable TypeClass within) {
    Entity entity = within == null ? null : within.families.get(left.head().text());
    if ((entity != null ? entity : scope.type(left.head())) instanceof Entity.Family family) {
      return family;
    }
    throw Problem.illTyped(left.head().place(), "`" + left.head() + "` is not a family");
  }

  private Env around(List<TypeExpr> patterns) {
    Env env = Env.of(scope);
    return env.withTypes(Signatures.variables(Signatures.newVariables(patterns, env), 0));
  }

  private Equation equation(Decl.FamilyEquation written, TypeFamily family) {
    Place place = written.left().head().place();
    List<TypeExpr> patterns = named(written.left(), new int[1]).arguments();
    Env env = around(patterns);
    Lazy<Type> right = scope.lazy(place, () -> Signatures.type(written.right(), env));
    audit.ask(right);
    return new Equation(left(patterns, family, place, env), right);
  }

  private Lazy<Type> left(List<TypeExpr> patterns, TypeFamily family, Place place, Env env) {
    Lazy<Type> left =
        scope.lazy(
            place,
            () -> {
              Type packed =
                  Constraint.packed(Lists.map(patterns, each -> Signatures.type(each, env)));
              if (patterns.size() != family.arity || packed.isStuck()) {
                throw Problem.unsupported(
                    place, "an equation of " + family.name() + " in this form is not supported");
              }
              return packed.with(Map.of());
            });
    audit.ask(left);
    return left;
  }

  /** The pattern, with a variable of its own for each wildcard. */
  private static TypeExpr named(TypeExpr pattern, int[] count) {
    Expr.Name head = pattern.head();
    return new TypeExpr(
        head.text().equals("_") ? new Expr.Name(head.place(), "", "any " + count[0]++) : head,
        Lists.map(pattern.arguments(), each -> named(each, count)));
  }

  private Equation data(Decl.DataInstance written, Entity.Family entity) {
    Decl.Data data = written.data();
    Place place = data.name().place();
    List<TypeExpr> patterns = named(written.left(), new int[1]).arguments();
    List<TypeExpr> indexes = patterns.subList(0, Math.min(entity.family().arity, patterns.size()));
    List<String> parameters = Signatures.newVariables(patterns, Env.of(scope));
    int decided = Signatures.newVariables(indexes, Env.of(scope)).size();
    List<TypeExpr> rest = patterns.subList(indexes.size(), patterns.size());
    if (parameters.size() != decided + rest.size()
        || !Lists.all(rest, each -> each.isVariable() && each.arguments().isEmpty())) {
      throw Problem.unsupported(place, "a data instance of this form is not supported");
    }
    TypeCon type =
        types.data(
            new Decl.Data(
                data.name(), parameters, data.variants(), List.of(), data.isNewtype(), false),
            entity);
    dataInstances.put(type, data.deriving());
    Type right = type.on(type.parameters.subList(0, decided));
    Env env = Env.of(scope).withTypes(type.parameters);
    return new Equation(left(indexes, entity.family(), place, env), () -> right);
  }
}
