package weir.haskell.check;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import weir.haskell.core.Constructor;
import weir.haskell.core.Core;
import weir.haskell.core.Type;
import weir.haskell.syntax.Expr;
import weir.haskell.syntax.Expr.Clause;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.logic.term.Lists;

/** Infers the types of expressions, by Hindley and Milner's method, and gives their meaning. */
final class Inference {
  final Solver solver;
  final Patterns patterns = new Patterns(this);
  final Bindings bindings = new Bindings(this);
  private final Modules modules;

  Inference(Modules modules) {
    this.modules = modules;
    this.solver = new Solver(modules);
  }

  /** The meaning of an expression that must have the type. */
  Core check(Expr expr, Type type, Env env) {
    Place place = expr.place();
    if (type.known() instanceof Type.Forall all) {
      return bindings.under(all, env, (body, inner) -> check(expr, body, inner));
    } else if (expr instanceof Expr.Name name) {
      return use(env.value(name).meaning().get(), type, place, env);
    } else if (expr instanceof Expr.Overloaded overloaded) {
      return check(overloaded.value(), type, env);
    } else if (expr instanceof Expr.Literal literal) {
      return literal(literal.value(), type, place, env);
    } else if (expr instanceof Expr.Apply call) {
      return new Application(this, env).check(call, type);
    } else if (expr instanceof Expr.Infix chain) {
      return check(env.resolve(chain), type, env);
    } else if (expr instanceof Expr.Operand operand) {
      return check(env.resolve(operand), type, env);
    } else if (expr instanceof Expr.Negate negation) {
      String qualifier = env.scope().has("RebindableSyntax") ? "" : Expr.Name.BUILT_IN;
      Expr negate = new Expr.Name(place, qualifier, "negate");
      return check(Expr.apply(negate, negation.operand()), type, env);
    } else if (expr instanceof Expr.Function function) {
      return clauses(function.what(), place, function.clauses(), type, env);
    } else if (expr instanceof Expr.Continuation next) {
      List<Clause> clauses =
          new ArrayList<>(List.of(Clause.of(List.of(next.pattern()), next.body())));
      if (patterns.match(next.pattern(), env.unknown(), env, true).refutable()) {
        Expr failure = Expr.apply(next.fail(), Expr.text(place, "pattern match failure"));
        clauses.add(Clause.of(List.of(new Expr.Wildcard(place)), failure));
      }
      return clauses("a bind", place, clauses, type, env);
    } else if (expr instanceof Expr.Let let) {
      return bindings.local(let.declarations(), env, inner -> check(let.body(), type, inner));
    } else if (expr instanceof Expr.If choice) {
      Core test = check(choice.test(), modules.type("Bool"), env);
      return choose(test, check(choice.yes(), type, env), check(choice.no(), type, env));
    } else if (expr instanceof Expr.Typed typed && Signatures.isPartial(typed.type())) {
      solver.unify(type, Signatures.outline(typed.type(), env), place, env);
      return check(typed.subject(), type, env);
    } else if (expr instanceof Expr.Typed typed) {
      return use(annotated(typed, env), type, place, env);
    } else if (expr instanceof Expr.Fields fields) {
      return Records.check(fields, type, env, this);
    } else if (expr instanceof Expr.Unsupported unsupported) {
      throw unsupported.problem();
    }
    throw Problem.illTyped(place, "a pattern stands where an expression should");
  }

  Entity.Meaning annotated(Expr.Typed typed, Env env) {
    Scheme scheme = Signatures.checked(typed.type(), env);
    boolean scoped = Signatures.isScoped(typed.type(), env);
    return new Entity.Meaning(
        scheme,
        bindings.signed(scheme, scoped, env, (type, inner) -> check(typed.subject(), type, inner)));
  }

  /** An instance of a polymorphic value, applied to its dictionaries. */
  Core use(Entity.Meaning meaning, Type type, Place place, Env env) {
    if (type.known() instanceof Type.Forall all) {
      return bindings.under(all, env, (body, inner) -> use(meaning, body, place, inner));
    }
    Entity.Meaning instance = instantiate(meaning, place, env);
    solver.unify(type, instance.scheme().type(), place, env);
    return instance.core();
  }

  /** The value with a new unknown for each of its outer variables, and with its dictionaries. */
  Entity.Meaning instantiate(Entity.Meaning meaning, Place place, Env env) {
    Map<Type, Type> actuals = new HashMap<>();
    Scheme scheme = meaning.scheme();
    scheme.variables().forEach(variable -> actuals.put(variable, env.unknown()));
    Core core =
        meaning
            .core()
            .on(Lists.map(scheme.context(), c -> solver.want(c.with(actuals), place, env)));
    Type type = scheme.type().with(actuals);
    return type instanceof Type.Forall all
        ? instantiate(new Entity.Meaning(Scheme.of(all, 0), core), place, env)
        : new Entity.Meaning(Scheme.of(type), core);
  }

  Core builtIn(String name, Type type, Place place, Env env) {
    return use(modules.value(name).meaning().get(), type, place, env);
  }

  Constructor constructor(String name) {
    return requireNonNull(modules.value(name).constructor());
  }

  Core choose(Core test, Core yes, Core no) {
    return new Core.Case(test, constructor("True"), List.of(), yes, no);
  }

  Core literal(Object value, Type type, Place place, Env env) {
    Type integer = modules.type("Integer");
    if (value instanceof BigInteger) {
      return builtIn("fromInteger", Type.function(integer, type), place, env)
          .on(new Core.Lit(value));
    } else if (value instanceof BigDecimal decimal) {
      BigDecimal scaled = decimal.setScale(Math.max(0, decimal.scale()));
      return builtIn(
              "fromDecimal", Type.function(integer, Type.function(integer, type)), place, env)
          .on(
              new Core.Lit(scaled.unscaledValue()),
              new Core.Lit(BigInteger.TEN.pow(scaled.scale())));
    } else if (value instanceof Expr.Text text) {
      Core list = new Core.Con(constructor("[]"));
      for (int code : Lists.reversed(text.codes())) {
        list = new Core.Con(constructor(":")).on(new Core.Lit(code), list);
      }
      Type string = modules.type("String");
      if (env.overloads(type)) {
        return builtIn("fromString", Type.function(string, type), place, env).on(list);
      }
      solver.unify(type, string, place, env);
      return list;
    }
    solver.unify(type, modules.type("Char"), place, env);
    return new Core.Lit(value);
  }

  /** A function that tries its clauses in order; with no patterns, a value. */
  Core clauses(String what, Place place, List<Clause> clauses, Type type, Env env) {
    return abstraction(new Equations(what, place, clauses), List.of(), List.of(), type, env);
  }

  private record Equations(String what, Place place, List<Clause> clauses) {}

  /** Takes the arguments that are left, and any quantifiers that the type has between them. */
  private Core abstraction(
      Equations function, List<Core.Var> formals, List<Type> domain, Type type, Env env) {
    if (type.known() instanceof Type.Forall all) {
      return bindings.under(
          all, env, (body, inner) -> abstraction(function, formals, domain, body, inner));
    } else if (formals.size() == function.clauses.get(0).patterns().size()) {
      return matched(function, formals, domain, type, env);
    }
    Type from = type.isFunction() ? type.arguments().get(0) : env.unknown();
    Type to = type.isFunction() ? type.arguments().get(1) : env.unknown();
    solver.unify(type, Type.function(from, to), function.place, env);
    Core.Var formal = new Core.Var(Patterns.nameOf(function.clauses, formals.size()));
    List<Core.Var> more = Lists.concat(formals, List.of(formal));
    return new Core.Lam(
        formal, abstraction(function, more, Lists.concat(domain, List.of(from)), to, env));
  }

  private Core matched(
      Equations function, List<Core.Var> formals, List<Type> domain, Type range, Env env) {
    List<Clause> clauses = function.clauses;
    Place place = function.place;
    String what = function.what;
    List<Core.Var> labels = Lists.map(clauses, clause -> new Core.Var("next"));
    List<Core> attempts = new ArrayList<>();
    for (Clause clause : clauses) {
      if (clause.patterns().size() != formals.size() || (formals.isEmpty() && clauses.size() > 1)) {
        throw Problem.error(place, "the equations of " + what + " do not agree in their arguments");
      }
      Core next = new Core.Jump(labels.get(attempts.size()));
      Patterns.Row row = patterns.row(clause.patterns(), domain, env);

      Core body =
          bindings.local(clause.where(), row.env(), inner -> bodies(clause, range, inner, next));
      attempts.add(row.wrap(formals, body, next));
    }
    return inTurn(labels, attempts, new Core.Fail(place, "no pattern matches in " + what));
  }

  private static Core inTurn(List<Core.Var> labels, List<Core> attempts, Core last) {
    Core result = last;
    for (int i = attempts.size() - 1; i >= 0; i--) {
      result = new Core.Try(labels.get(i), attempts.get(i), result);
    }
    return result;
  }

  private Core bodies(Clause clause, Type type, Env env, Core failure) {
    List<Core.Var> labels = Lists.map(clause.bodies(), body -> new Core.Var("next"));
    List<Core> attempts = new ArrayList<>();
    for (Expr.Guarded body : clause.bodies()) {
      if (body.guards().isEmpty()) {
        return check(body.body(), type, env);
      }
      Core next = new Core.Jump(labels.get(attempts.size()));
      attempts.add(guarded(body.guards(), body.body(), type, env, next));
    }
    return inTurn(labels, attempts, failure);
  }

  private Core guarded(List<Expr.Statement> guards, Expr body, Type type, Env env, Core failure) {
    if (guards.isEmpty()) {
      return check(body, type, env);
    }
    List<Expr.Statement> rest = guards.subList(1, guards.size());
    Expr value = guards.get(0).value();
    Expr pattern = guards.get(0).pattern();
    if (value == null) {
      return bindings.local(
          guards.get(0).declarations(), env, inner -> guarded(rest, body, type, inner, failure));
    } else if (pattern == null) {
      Core test = check(value, modules.type("Bool"), env);
      return choose(test, guarded(rest, body, type, env, failure), failure);
    }
    Type subjectType = env.unknown();
    Core.Var subject = new Core.Var("subject");
    Core core = check(value, subjectType, env);
    Patterns.Match match =
        patterns.row(List.of(pattern), List.of(subjectType), env).matches().get(0);
    Core success = guarded(rest, body, type, match.env(), failure);
    Core matched = match.test().wrap(subject, success, failure);
    return Core.let(subject, core, Unlifted.after(subject, subjectType, matched, this, env));
  }
}
