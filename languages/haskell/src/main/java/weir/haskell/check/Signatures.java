package weir.haskell.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weir.haskell.check.Scheme.Constraint;
import weir.haskell.core.Type;
import weir.haskell.core.TypeCon;
import weir.haskell.syntax.Problem;
import weir.haskell.syntax.TypeExpr;
import weir.logic.term.Lists;

/** Gives written types their meaning, with synonyms expanded. */
final class Signatures {
  private static final String WILDCARD = "_";

  private Signatures() {}

  /** Whether it has a wildcard, and so says only part of the type. */
  static boolean isPartial(TypeExpr.Qualified written) {
    return Lists.any(written.context(), Signatures::hasWildcard) || hasWildcard(written.type());
  }

  private static boolean hasWildcard(TypeExpr type) {
    return type.head().text().equals(WILDCARD)
        || Lists.any(type.arguments(), Signatures::hasWildcard);
  }

  /** What a partial signature says of a type. The rest, and the context, are left to inference. */
  static Type outline(TypeExpr.Qualified written, Env env) {
    Env inner = env;
    for (String name : newVariables(List.of(written.type()), env)) {
      inner = inner.withType(name, env.unknown());
    }
    return type(written.type(), inner);
  }

  static Type type(TypeExpr written, Env env) {
    List<Type> arguments = Lists.map(written.arguments(), argument -> type(argument, env));
    String name = written.head().text();
    if (name.equals("->")) {
      return TypeCon.ARROW.on(arguments);
    } else if (written.isVariable()) {
      if (!env.typeVariables().containsKey(name)) {
        throw Problem.error(written.head().place(), "the type `" + name + "` is not in scope");
      }
      return (name.equals(WILDCARD) ? env.unknown() : env.typeVariables().get(name).get())
          .on(arguments);
    }
    Entity entity = env.scope().type(written.head());
    if (entity instanceof Entity.Data data) {
      return data.type().on(arguments);
    } else if (entity instanceof Entity.Synonym synonym
        && synonym.parameters().size() <= arguments.size()) {
      Map<Type, Type> actuals = new HashMap<>();
      synonym.parameters().forEach(each -> actuals.put(each, arguments.get(actuals.size())));
      return synonym
          .type()
          .get()
          .with(actuals)
          .on(arguments.subList(actuals.size(), arguments.size()));
    }
    throw Problem.error(written.head().place(), "`" + name + "` is not a whole type");
  }

  /** The names of its variables that are not in scope, in order. */
  static List<String> newVariables(List<TypeExpr> types, Env env) {
    Set<String> names = new LinkedHashSet<>();
    for (TypeExpr type : types) {
      if (type.isVariable() && !env.typeVariables().containsKey(type.head().text())) {
        names.add(type.head().text());
      }
      names.addAll(newVariables(type.arguments(), env));
    }
    return new ArrayList<>(names);
  }

  static Scheme scheme(TypeExpr.Qualified written, Env env) {
    List<String> names =
        newVariables(Lists.concat(List.of(written.type()), written.context()), env);
    if (names.contains(WILDCARD)) {
      throw Problem.unsupported(written.type().head().place(), "a wildcard in a signature");
    }
    List<Type.Variable> variables = Lists.map(names, Type.Variable::new);
    Env inner = env.withTypes(variables);
    return new Scheme(variables, context(written.context(), inner), type(written.type(), inner));
  }

  static List<Constraint> context(List<TypeExpr> written, Env env) {
    List<Constraint> context = new ArrayList<>();
    for (TypeExpr each : written) {
      if (each.head().text().equals("HasCallStack")) {
        continue;
      }
      TypeClass typeClass = env.scope().typeClass(each.head());
      if (each.arguments().size() != 1) {
        throw Problem.error(each.head().place(), "a constraint is a class applied to one type");
      }
      context.add(new Constraint(typeClass, type(each.arguments().get(0), env)));
    }
    return context;
  }
}
