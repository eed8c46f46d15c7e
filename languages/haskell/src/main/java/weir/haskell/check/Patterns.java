package weir.haskell.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weir.haskell.check.Scheme.Constraint;
import weir.haskell.core.Constructor;
import weir.haskell.core.Core;
import weir.haskell.core.Primitive;
import weir.haskell.core.Type;
import weir.haskell.syntax.Expr;
import weir.haskell.syntax.Fixity;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.haskell.syntax.TypeExpr;
import weir.logic.syntax.Printer;
import weir.logic.term.Lists;

/** Infers the types of patterns, and turns them into tests that run from left to right. */
final class Patterns {
  /** Puts a pattern's tests round the code for success. The code for failure may be repeated. */
  interface Test {
    Core wrap(Core.Var subject, Core success, Core failure);
  }

  /** A pattern, with the environment that it extends and whether it can fail. */
  record Match(Env env, Test test, boolean refutable) {}

  /** Patterns side by side. */
  record Row(Env env, List<Match> matches) {
    Core wrap(List<Core.Var> subjects, Core success, Core failure) {
      Core result = success;
      for (int i = matches.size() - 1; i >= 0; i--) {
        result = matches.get(i).test.wrap(subjects.get(i), result, failure);
      }
      return result;
    }
  }

  private final Inference inference;

  Patterns(Inference inference) {
    this.inference = inference;
  }

  /** The name that some clause gives to the whole argument at that index; otherwise empty. */
  static String nameOf(List<Expr.Clause> clauses, int index) {
    return clauses.stream()
        .filter(clause -> index < clause.patterns().size())
        .map(clause -> nameOf(clause.patterns().get(index)))
        .filter(name -> !name.isEmpty())
        .findFirst()
        .orElse("");
  }

  private static String nameOf(Expr pattern) {
    if (pattern instanceof Expr.Infix chain && chain.operators().isEmpty()) {
      return nameOf(java.util.Objects.requireNonNull(chain.operands().get(0)));
    } else if (pattern instanceof Expr.Typed typed) {
      return nameOf(typed.subject());
    } else if (pattern instanceof Expr.As as) {
      return as.name().text();
    }
    return pattern instanceof Expr.Name name && !name.isConstructor() ? name.text() : "";
  }

  /** The patterns of one clause or guard, in which no variable may stand twice. */
  Row row(List<Expr> patterns, List<Type> types, Env env) {
    Set<String> bound = new HashSet<>();
    Row row = row(patterns, types, env, false);
    for (Expr pattern : patterns) {
      for (Expr.Name name : new FreeNames(env.scope()).bound(pattern)) {
        if (!bound.add(name.text())) {
          throw Problem.error(name.place(), "`" + name + "` is bound twice in these patterns");
        }
      }
    }
    return row;
  }

  private Row row(List<Expr> patterns, List<Type> types, Env outer, boolean probing) {
    Env env = outer;
    List<Match> matches = new ArrayList<>();
    for (Expr pattern : patterns) {
      matches.add(match(pattern, types.get(matches.size()), env, probing));
      env = matches.get(matches.size() - 1).env;
    }
    return new Row(env, matches);
  }

  /** When {@code probing}, only refutability is wanted, and no constraint is left behind. */
  Match match(Expr pattern, Type type, Env env, boolean probing) {
    Place place = pattern.place();
    if (pattern instanceof Expr.Wildcard) {
      return new Match(env, (subject, yes, no) -> yes, false);
    } else if (pattern instanceof Expr.Name name && !name.isConstructor()) {
      return match(new Expr.As(place, name, new Expr.Wildcard(place)), type, env, probing);
    } else if (pattern instanceof Expr.As as) {
      if (as.name().isConstructor() || !as.name().qualifier().isEmpty()) {
        throw Problem.error(place, "a pattern cannot bind `" + as.name() + "`");
      }
      Core.Var variable = new Core.Var(as.name().text());
      Env bound =
          env.with(
              variable.name, Entity.Value.local(place, Fixity.DEFAULT, Scheme.of(type), variable));
      Match inner = match(as.pattern(), type, bound, probing);
      return new Match(
          inner.env,
          (subject, yes, no) -> Core.let(variable, subject, inner.test.wrap(subject, yes, no)),
          inner.refutable);
    } else if (pattern instanceof Expr.Overloaded overloaded) {
      // GHC takes any overloaded pattern to be one that can fail.
      Match inner = match(overloaded.pattern(), type, env, probing);
      return new Match(inner.env, inner.test, true);
    } else if (pattern instanceof Expr.View view) {
      return view(
          (t, e) -> inference.check(view.function(), t, e), view.pattern(), type, env, probing);
    } else if (pattern instanceof Expr.Negate negation
        && negation.operand() instanceof Expr.Overloaded) {
      return match(Expr.equalTo(pattern, ""), type, env, probing);
    } else if (pattern instanceof Expr.Infix chain) {
      return match(env.resolve(chain), type, env, probing);
    } else if (pattern instanceof Expr.Operand operand) {
      return match(env.resolve(operand), type, env, probing);
    } else if (pattern instanceof Expr.Typed typed) {
      return signed(typed, type, env, probing);
    } else if (pattern instanceof Expr.Marked marked) {
      Match inner = match(marked.pattern(), type, env, probing);
      return marked.strict() ? strict(inner) : lazy(inner, env, place);
    } else if (pattern instanceof Expr.Literal literal
        && literal.value() instanceof Expr.Text text
        && !env.overloads(type)) {
      inference.solver.unify(type, env.modules().type("String"), place, env);
      Expr list = Expr.builtIn(place, "[]");
      for (int code : Lists.reversed(text.codes())) {
        list = Expr.builtIn(place, ":", new Expr.Literal(place, code), list);
      }
      return match(list, type, env, probing);
    } else if (pattern instanceof Expr.Literal
        || (pattern instanceof Expr.Negate negation
            && negation.operand() instanceof Expr.Literal)) {
      return probing
          ? new Match(env, (subject, yes, no) -> yes, true)
          : literal(pattern, type, env);
    } else if (pattern instanceof Expr.Fields fields) {
      List<String> first = Lists.map(fields.fields().keySet(), Expr.Name::text);
      return constructed(Records.positional(fields, env), first, type, env, probing);
    }
    return constructed(pattern, List.of(), type, env, probing);
  }

  /** A pattern with a signature, which brings its free type variables into scope. */
  private Match signed(Expr.Typed typed, Type type, Env env, boolean probing) {
    Place place = typed.place();
    env.scope().needs("ScopedTypeVariables", place);
    TypeExpr whole = typed.type().asType(place);
    Env inner = env;
    for (String name : Signatures.newVariables(List.of(whole), env)) {
      inner = inner.withType(name, env.unknown());
    }
    Type written = Signatures.type(whole, inner);
    if (!(written instanceof Type.Forall)) {
      inference.solver.unify(type, written, place, env);
    } else if (!inference.solver.unifies(type, written, place, env)) {
      throw Problem.unsupported(
          place, "a polymorphic pattern is supported only as an argument of just that type");
    }
    return match(typed.subject(), written, inner, probing);
  }

  /** The function is given its type to be checked against. */
  private Match view(
      BiFunction<Type, Env, Core> function, Expr pattern, Type type, Env env, boolean probing) {
    Type result = env.unknown();
    Core view = probing ? new Core.Hole() : function.apply(Type.function(type, result), env);
    Match inner = match(pattern, result, env, probing);
    Core.Var viewed = new Core.Var("");
    return new Match(
        inner.env,
        (subject, yes, no) -> Core.let(viewed, view.on(subject), inner.test.wrap(viewed, yes, no)),
        inner.refutable);
  }

  private Match literal(Expr pattern, Type type, Env env) {
    Type relation = Type.function(type, Type.function(type, env.modules().type("Bool")));
    Core equals = inference.builtIn("==", relation, pattern.place(), env);
    Core value = inference.check(pattern, type, env);
    return new Match(
        env, (subject, yes, no) -> inference.choose(equals.on(subject, value), yes, no), true);
  }

  private Match strict(Match inner) {
    Core seq = new Core.Prim(Primitive.SEQ);
    Core truth = new Core.Con(inference.constructor("True"));
    return new Match(
        inner.env,
        (subject, yes, no) ->
            inference.choose(seq.on(subject, truth), inner.test.wrap(subject, yes, no), no),
        inner.refutable);
  }

  /** Each variable matches the pattern for itself, when it is needed. */
  private static Match lazy(Match inner, Env outer, Place place) {
    if (inner.env.level() != outer.level()) {
      throw Problem.illTyped(place, "a lazy pattern cannot have an existential or a context");
    }
    Env env = inner.env;
    List<Core.Var> variables = new ArrayList<>();
    List<Core> originals = new ArrayList<>();
    for (String name : inner.env.locals().keySet()) {
      Entity.Value value = inner.env.locals().get(name).get();
      if (!outer.locals().get(name).exists(old -> old == value)) {
        Core.Var variable = new Core.Var(name);
        Scheme scheme = value.meaning().get().scheme();
        env = env.with(name, Entity.Value.local(place, Fixity.DEFAULT, scheme, variable));
        variables.add(variable);
        originals.add(value.meaning().get().core());
      }
    }
    Core failure = new Core.Fail(place, "a lazy pattern does not match");
    return new Match(
        env,
        (subject, yes, no) ->
            new Core.Let(
                variables,
                Lists.map(originals, each -> inner.test.wrap(subject, each, failure)),
                false,
                yes),
        false);
  }

  /** The fields that {@code first} names are matched in that order, before any others. */
  private Match constructed(Expr pattern, List<String> first, Type type, Env env, boolean probing) {
    List<Expr> arguments = new ArrayList<>();
    Expr head = pattern;
    for (; head instanceof Expr.Apply call; head = call.function()) {
      arguments.add(0, call.argument());
    }
    for (Expr part : Lists.concat(List.of(head), arguments)) {
      if (part instanceof Expr.Unsupported unsupported) {
        throw unsupported.problem();
      } else if (part instanceof Expr.TypeArgument) {
        throw Problem.unsupported(part.place(), "a type application in a pattern is not supported");
      }
    }
    if (head instanceof Expr.Name name
        && name.isConstructor()
        && env.value(name).parent() instanceof PatternSynonym synonym) {
      requireArity(name, synonym.arity, arguments);
      return view(
          (t, e) -> inference.use(synonym.matcher.get(), t, name.place(), e),
          PatternSynonym.result(name.place(), arguments),
          type,
          env,
          probing);
    }
    Constructor constructor = constructor(head, env);
    List<Integer> order =
        Stream.concat(
                first.stream().map(constructor.labels()::indexOf),
                IntStream.range(0, constructor.arity).boxed())
            .distinct()
            .toList();
    return constructed(constructor, arguments, order, head, type, env, probing);
  }

  private Match constructed(
      Constructor constructor,
      List<Expr> arguments,
      List<Integer> order,
      Expr head,
      Type type,
      Env env,
      boolean probing) {
    requireArity(head, constructor.arity, arguments);
    Type instance = constructor.type.on(Lists.map(constructor.type.parameters, p -> env.unknown()));
    inference.solver.unify(type, instance, head.place(), env);
    Opened opened = open(constructor, instance, env);
    Row row =
        row(
            Lists.map(order, arguments::get),
            Lists.map(order, opened.fields::get),
            opened.env,
            probing);
    List<Core.Var> fields =
        Lists.concat(
            Lists.map(arguments, argument -> new Core.Var(nameOf(argument))), opened.dictionaries);
    Core unreachable = new Core.Fail(head.place(), "a newtype has one constructor");
    Test test =
        (subject, yes, no) -> {
          if (!constructor.type.isNewtype) {
            return new Core.Case(
                subject, constructor, fields, row.wrap(Lists.map(order, fields::get), yes, no), no);
          }
          // Matching a newtype's constructor evaluates nothing.
          Core.Var content = new Core.Var("");
          return Core.let(
              fields.get(0),
              new Core.Case(subject, constructor, List.of(content), content, unreachable),
              row.wrap(fields, yes, no));
        };
    return new Match(
        row.env,
        test,
        constructor.type.constructors.size() > 1 || Lists.any(row.matches, Match::refutable));
  }

  private static void requireArity(Expr head, int arity, List<Expr> arguments) {
    if (arity != arguments.size()) {
      throw Problem.error(head.place(), "`" + head + "` has " + Printer.count(arity, "field"));
    }
  }

  /** What matching a constructor brings into scope. */
  private record Opened(Env env, List<Type> fields, List<Core.Var> dictionaries) {}

  private static Opened open(Constructor constructor, Type instance, Env outer) {
    if (constructor.isPlain()) {
      return new Opened(outer, constructor.fieldsAt(instance), List.of());
    }
    Env env = outer.deeper();
    Constructor.Shape shape = constructor.shape();
    Map<Type, Type> actuals = shape.universals(instance.arguments());
    shape.variables().forEach(v -> actuals.putIfAbsent(v, new Type.Variable(v.name, env.level())));
    List<Core.Var> dictionaries = Lists.map(shape.context(), each -> new Core.Var("dictionary"));
    List<Constraint> equalities = new ArrayList<>();
    shape.equalities().forEach(each -> equalities.add(Constraint.of(each.with(actuals))));
    if (constructor.refines()) {
      equalities.add(Constraint.equality(instance, shape.result().with(actuals)));
    }
    return new Opened(
        env.given(Lists.map(shape.context(), c -> Constraint.of(c.with(actuals))), dictionaries)
            .given(equalities, Lists.map(equalities, each -> BuiltInInstance.EMPTY)),
        Lists.map(shape.fields(), field -> field.with(actuals)),
        dictionaries);
  }

  static Constructor constructor(Expr head, Env env) {
    if (head instanceof Expr.Name name && name.isConstructor()) {
      Entity.Value value = env.value(name);
      if (value.constructor() != null) {
        return value.constructor();
      }
    }
    throw Problem.illTyped(head.place(), "this is not a pattern");
  }
}
