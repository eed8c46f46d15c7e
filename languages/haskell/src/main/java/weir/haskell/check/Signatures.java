package weir.haskell.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.haskell.check.Scheme.Constraint;
import weir.haskell.core.Constructor;
import weir.haskell.core.Type;
import weir.haskell.core.TypeCon;
import weir.haskell.syntax.Expr;
import weir.haskell.syntax.Fixity;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.haskell.syntax.TypeExpr;
import weir.logic.term.Lists;

/** Gives written types their meaning, with synonyms expanded. */
final class Signatures {
  private static final String WILDCARD = "_";

  private record Literal(String name) implements Type.Constant {}

  private record Promoted(Constructor constructor) implements Type.Constant {
    @Override
    public String name() {
      return "'" + constructor.name;
    }
  }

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
    env.scope().needs("PartialTypeSignatures", written.type().head().place());
    Env inner = env;
    for (String name : newVariables(List.of(written.type()), env)) {
      inner = inner.withType(name, env.unknown());
    }
    return type(written.type(), inner);
  }

  /** A type in which each wildcard is left to inference. */
  static Type withWildcards(TypeExpr written, Env env) {
    return type(written, env.withType(WILDCARD, env.unknown()));
  }

  static Type type(TypeExpr written, Env env) {
    List<TypeExpr> parts = written.arguments();
    Place place = written.head().place();
    String name = written.head().text();
    if (written.is(TypeExpr.CHAIN)) {
      return type(grouped(parts, env.scope()), env);
    } else if (written.is(TypeExpr.FORALL) || written.is(TypeExpr.CONTEXT)) {
      return polymorphic(written, env);
    } else if (written.is(TypeExpr.LITERAL)) {
      return new Literal(parts.get(0).head().text());
    } else if (written.is(TypeExpr.PROMOTED)) {
      return promoted(parts.get(0).head(), env)
          .on(Lists.map(Lists.without(parts, 0), each -> type(each, env)));
    }
    List<Type> arguments = Lists.map(parts, argument -> type(argument, env));
    if (written.is("->") || written.is("~")) {
      return (written.is("~") ? TypeClass.EQUAL : TypeCon.ARROW).on(arguments);
    } else if (name.equals("HasCallStack")) {
      return env.modules().type("()");
    } else if (written.isVariable()) {
      if (!env.typeVariables().containsKey(name)) {
        throw Problem.error(place, "the type `" + name + "` is not in scope");
      }
      return (name.equals(WILDCARD) ? env.unknown() : env.typeVariables().get(name).get())
          .on(arguments);
    }
    Scope scope = env.scope();
    String qualifier = written.head().qualifier();
    if (scope.has("DataKinds")
        && scope.find(qualifier, Scope.typeKey(name)) == null
        && scope.find(qualifier, name) != null
        && scope.modules.unread.definer(name) == null) {
      return promoted(written.head(), env).on(arguments);
    }
    Entity entity = scope.type(written.head());
    if (entity instanceof Entity.Data data) {
      return data.type().on(arguments);
    } else if (entity instanceof TypeClass typeClass) {
      return typeClass.on(arguments);
    } else if (entity instanceof Entity.Family named && named.family().arity <= arguments.size()) {
      int arity = named.family().arity;
      return new Type.Call(named.family(), List.copyOf(arguments.subList(0, arity)))
          .on(arguments.subList(arity, arguments.size()));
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
    throw Problem.illTyped(place, "`" + name + "` is not a whole type");
  }

  private static Type promoted(Expr.Name name, Env env) {
    return new Promoted(Patterns.constructor(name, Env.of(env.scope())));
  }

  private static Type polymorphic(TypeExpr written, Env outer) {
    List<Type.Variable> variables = variables(binders(written), 0);
    Env env = outer.withTypes(variables);
    TypeExpr body = variables.isEmpty() ? written : written.arguments().get(variables.size());
    List<Constraint> context = new ArrayList<>();
    for (; body.is(TypeExpr.CONTEXT); body = body.arguments().get(1)) {
      context.addAll(context(body.arguments().subList(0, 1), env));
    }
    return new Scheme(variables, context, type(body, env)).asType();
  }

  private static List<String> binders(TypeExpr written) {
    List<TypeExpr> parts = written.arguments();
    return written.is(TypeExpr.FORALL)
        ? Lists.map(parts.subList(0, parts.size() - 1), each -> each.head().text())
        : List.of();
  }

  /** The variables of a {@code forall}, some of whose names may be in braces. */
  static List<Type.Variable> variables(List<String> names, int level) {
    return Lists.map(
        names,
        name -> new Type.Variable(name.replaceAll("[{}]", ""), level, name.charAt(0) != '{'));
  }

  /** Operands with operators between them, grouped by the same rules as expressions are. */
  private static TypeExpr grouped(List<TypeExpr> chain, Scope scope) {
    Place place = chain.get(0).head().place();
    List<@Nullable Expr> operands = new ArrayList<>();
    List<Expr.Name> operators = new ArrayList<>();
    for (TypeExpr each : chain) {
      if (operands.size() == operators.size()) {
        operands.add(new Expr.Literal(place, each));
      } else {
        operators.add(each.head());
      }
    }
    return written(
        Fixity.resolve(
            new Expr.Infix(place, operands, operators),
            name ->
                name.text().equals("~")
                    ? new Fixity(Fixity.Side.NONE, 4)
                    : fixity(scope.type(name))));
  }

  private static Fixity fixity(Entity type) {
    return type instanceof Entity.Data data
        ? data.fixity()
        : type instanceof Entity.Synonym synonym
            ? synonym.fixity()
            : type instanceof Entity.Family family ? family.fixity() : Fixity.DEFAULT;
  }

  private static TypeExpr written(Expr grouped) {
    return grouped instanceof Expr.Apply whole && whole.function() instanceof Expr.Apply left
        ? new TypeExpr(
            (Expr.Name) left.function(),
            List.of(written(left.argument()), written(whole.argument())))
        : (TypeExpr) ((Expr.Literal) grouped).value();
  }

  /** The names of its variables that are not in scope, in order. */
  static List<String> newVariables(List<TypeExpr> types, Env env) {
    Set<String> names = new LinkedHashSet<>();
    for (TypeExpr type : types) {
      if (type.isVariable() && !env.typeVariables().containsKey(type.head().text())) {
        names.add(type.head().text());
      }
      Env inner = env.withTypes(variables(binders(type), 0));
      int bound = binders(type).size();
      names.addAll(newVariables(type.arguments().subList(bound, type.arguments().size()), inner));
    }
    return new ArrayList<>(names);
  }

  static Scheme scheme(TypeExpr.Qualified written, Env env) {
    List<TypeExpr> parts = Lists.concat(written.context(), List.of(written.type()));
    if (isPartial(written)) {
      throw Problem.unsupported(written.type().head().place(), "a wildcard in a signature");
    }
    List<String> names =
        written.quantified() != null ? written.quantified() : newVariables(parts, env);
    List<Type.Variable> variables = variables(names, env.level() + 1);
    Env inner = env.withTypes(variables);
    List<Constraint> context = context(written.context(), inner);
    Type type = type(written.type(), inner);
    // A synonym's quantifier joins the signature's, unless its variables would then be in scope.
    if (written.quantified() == null && type.known() instanceof Type.Forall all) {
      Scheme more = Scheme.of(all, env.level() + 1);
      return new Scheme(
          Lists.concat(variables, more.variables()),
          Lists.concat(context, more.context()),
          more.type());
    }
    return new Scheme(variables, context, type);
  }

  /** The scheme of a value's signature, which is checked if it is the user's. */
  static Scheme checked(TypeExpr.Qualified written, Env env) {
    Scheme scheme = scheme(written, env);
    if (!env.scope().isLibrary()) {
      check(scheme, written.type().head().place(), env.scope());
    }
    return scheme;
  }

  /** Throws unless the scheme has the kind of a value's type, and a use can decide its context. */
  static void check(Scheme scheme, Place place, Scope scope) {
    scope.modules.kinds.check(scheme, place);
    // Equalities and classes of several parameters may decide a variable from the others.
    boolean simple = Lists.all(scheme.context(), each -> each.arguments().size() == 1);
    for (Constraint each :
        simple && !scope.has("AllowAmbiguousTypes") ? scheme.context() : List.<Constraint>of()) {
      if (each.type()
          .mentions(
              leaf -> scheme.variables().contains(leaf) && !scheme.type().mentions(leaf::equals))) {
        throw Problem.illTyped(place, "no use could say which type is meant in `" + each + "`");
      }
    }
  }

  /** Whether the variables of the signature are in scope in what it is the signature of. */
  static boolean isScoped(TypeExpr.@Nullable Qualified written, Env env) {
    return written != null
        && written.quantified() != null
        && env.scope().has("ScopedTypeVariables");
  }

  /** The constraints, with synonyms expanded and tuples taken apart. */
  static List<Constraint> context(List<TypeExpr> written, Env env) {
    List<Constraint> context = new ArrayList<>();
    for (TypeExpr each : written) {
      Place place = each.head().place();
      Type type = type(each, env);
      if (type.head() instanceof TypeClass named
          && named.name.equals(each.head().text())
          && named != TypeClass.EQUAL
          && !Lists.all(each.arguments(), TypeExpr::isVariable)
          && !env.scope().has("UndecidableInstances")
          && !env.scope().has("ConstraintKinds")) {
        env.scope().needs("FlexibleContexts", place);
      }
      add(Constraint.of(type), place, context);
    }
    return context;
  }

  private static void add(Constraint constraint, Place place, List<Constraint> context) {
    Type type = constraint.type();
    if (constraint.typeClass() != TypeClass.HOLDS
        || type.head().varies()
        || type.head() instanceof Type.Call) {
      context.add(constraint);
    } else if (Constraint.parts(type) != null) {
      constraint.implied().forEach(part -> add(part, place, context));
    } else if (type.head() instanceof Type.Forall) {
      throw Problem.unsupported(place, "a quantified constraint is not supported");
    } else {
      throw Problem.illTyped(place, "`" + type.show(0) + "` is not a class with all its arguments");
    }
  }
}
