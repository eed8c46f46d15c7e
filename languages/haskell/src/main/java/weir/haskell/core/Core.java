package weir.haskell.core;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.logic.term.Lists;

/**
 * What Haskell means: an untyped lazy language in which classes are dictionaries and a pattern is a
 * series of tests. The evaluator runs it, and the specialiser turns it into the typed language, so
 * that proofs and counterexamples are about one and the same program.
 */
public sealed interface Core {
  /** A variable, which is equal only to itself. */
  final class Var implements Core {
    public final String name;

    public Var(String name) {
      this.name = name;
    }
  }

  record Ref(Global global) implements Core {}

  /** An operation that each back end provides. */
  record Prim(Primitive primitive) implements Core {}

  record Con(Constructor constructor) implements Core {}

  /** A BigInteger, an Integer for a character, or a {@link Site}. */
  record Lit(Object value) implements Core {}

  record App(Core function, Core argument) implements Core {}

  record Lam(Var variable, Core body) implements Core {}

  /** Lazy bindings, which see each other only if they are recursive. */
  record Let(List<Var> variables, List<Core> values, boolean recursive, Core body)
      implements Core {}

  /** Evaluates the subject, and binds its fields if the constructor made it. */
  record Case(Core subject, Constructor constructor, List<Var> fields, Core yes, Core no)
      implements Core {}

  /** The body, in whose tail positions a jump to the label goes on with the alternative. */
  record Try(Var label, Core body, Core alternative) implements Core {}

  record Jump(Var label) implements Core {}

  /** Throws an exception. */
  record Fail(Place place, String message) implements Core {}

  /** The dictionary of an instance, given those of its context. */
  record Dict(Instance instance, List<Core> context) implements Core {}

  /** A method, or a superclass's dictionary. */
  record Select(String member, Core dictionary) implements Core {}

  /** What inference fills in later. */
  final class Hole implements Core {
    public @Nullable Core content;

    /** Gives the content when that is first asked for, by when the types are known. */
    public @Nullable Supplier<Core> pending;

    /** Why it could not be filled. */
    public Problem problem = Problem.error(Place.NOWHERE, "a type could not be inferred");
  }

  /** This expression, past any holes. */
  default Core filled() {
    if (!(this instanceof Hole hole)) {
      return this;
    } else if (hole.content == null && hole.pending != null) {
      hole.content = hole.pending.get();
    } else if (hole.content == null) {
      throw hole.problem;
    }
    return hole.content.filled();
  }

  default Core on(List<? extends Core> arguments) {
    Core result = this;
    for (Core argument : arguments) {
      result = new App(result, argument);
    }
    return result;
  }

  default Core on(Core... arguments) {
    return on(List.of(arguments));
  }

  static Core lambda(List<Var> variables, Core body) {
    Core result = body;
    for (int i = variables.size() - 1; i >= 0; i--) {
      result = new Lam(variables.get(i), result);
    }
    return result;
  }

  static Core let(Var variable, Core value, Core body) {
    return new Let(List.of(variable), List.of(value), false, body);
  }

  /** The variables of its outermost lambdas. */
  default List<Var> formals() {
    List<Var> formals = new ArrayList<>();
    for (Core core = filled(); core instanceof Lam lam; core = lam.body.filled()) {
      formals.add(lam.variable);
    }
    return formals;
  }

  /** A copy with each immediate part changed. */
  default Core map(UnaryOperator<Core> change) {
    Core core = filled();
    if (core instanceof App app) {
      return new App(change.apply(app.function), change.apply(app.argument));
    } else if (core instanceof Lam lam) {
      return new Lam(lam.variable, change.apply(lam.body));
    } else if (core instanceof Let let) {
      return new Let(
          let.variables, Lists.map(let.values, change), let.recursive, change.apply(let.body));
    } else if (core instanceof Case test) {
      return new Case(
          change.apply(test.subject),
          test.constructor,
          test.fields,
          change.apply(test.yes),
          change.apply(test.no));
    } else if (core instanceof Try attempt) {
      return new Try(attempt.label, change.apply(attempt.body), change.apply(attempt.alternative));
    } else if (core instanceof Dict dict) {
      return new Dict(dict.instance, Lists.map(dict.context, change));
    } else if (core instanceof Select select) {
      return new Select(select.member, change.apply(select.dictionary));
    }
    return core;
  }

  /** Whether it, or any expression inside it, passes the test. */
  default boolean has(Predicate<Core> test) {
    boolean[] found = {test.test(filled())};
    map(
        part -> {
          found[0] = found[0] || part.has(test);
          return part;
        });
    return found[0];
  }

  /** Its free variables, in order of appearance. */
  default Set<Var> freeVariables() {
    Core core = filled();
    Set<Var> free = new LinkedHashSet<>();
    if (core instanceof Var variable) {
      free.add(variable);
    }
    core.map(
        part -> {
          free.addAll(part.freeVariables());
          return part;
        });
    // A variable is never both bound by an expression and free in another part of it.
    if (core instanceof Lam lam) {
      free.remove(lam.variable);
    } else if (core instanceof Let let) {
      let.variables.forEach(free::remove);
    } else if (core instanceof Case test) {
      test.fields.forEach(free::remove);
    }
    return free;
  }
}
