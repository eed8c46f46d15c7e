package weir.haskell.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weir.haskell.syntax.Expr;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.logic.term.Lists;

/** The step of an {@link Unfolding} into each body of a function's clauses. */
final class Branches {
  private final List<Expr.Clause> clauses;
  private final SuiteEnv outer;
  private final List<Focus> given;

  /** How many of the patterns have an argument. */
  private final int matched;

  private Branches(List<Expr.Clause> clauses, SuiteEnv outer, List<Focus> given) {
    this.clauses = clauses;
    this.outer = outer;
    this.given = given;
    this.matched = Math.min(given.size(), clauses.get(0).patterns().size());
  }

  /**
   * Each body, under its clause's variables.
   *
   * @param function makes a function of the clauses that are left when only one body matters
   */
  static List<Focus> of(
      List<Expr.Clause> clauses,
      SuiteEnv env,
      List<Focus> given,
      Route route,
      Route.@Nullable Call call,
      BiFunction<List<Expr.Clause>, Slice, Expr> function) {
    List<Focus> bodies = new ArrayList<>();
    for (Expr.Clause clause : clauses) {
      Branches all = new Branches(clauses, env, given);
      for (Expr.Guarded body : clause.bodies()) {
        SuiteEnv.Block where = new SuiteEnv.Block(clause.where(), all.under(clause));
        Route.Step step =
            (inner, slice) -> function.apply(all.keeping(clause, where, body, inner, slice), slice);
        bodies.add(
            new Focus(
                body.body(),
                under(body.guards(), where.inside),
                new Route(route, step, call),
                given.subList(all.matched, given.size())));
      }
    }
    return bodies;
  }

  private SuiteEnv under(Expr.Clause clause) {
    SuiteEnv env = outer;
    for (int i = 0; i < clause.patterns().size(); i++) {
      Optional<Focus> value = i < matched ? Optional.of(given.get(i)) : Optional.empty();
      env = bind(clause.patterns().get(i), () -> value, env);
    }
    return env;
  }

  private static SuiteEnv under(List<Expr.Statement> guards, SuiteEnv outer) {
    SuiteEnv env = outer;
    for (Expr.Statement guard : guards) {
      for (String name : Binding.of(guard.declarations(), env.scope()).keySet()) {
        env = env.with(name, SuiteEnv.Parameter.UNKNOWN);
      }
      env = guard.pattern() == null ? env : bind(guard.pattern(), Optional::empty, env);
    }
    return env;
  }

  private static SuiteEnv bind(Expr written, Supplier<Optional<Focus>> value, SuiteEnv outer) {
    Spine pattern = Spine.of(written, outer);
    Expr head = pattern.head();
    if (head instanceof Expr.Typed typed) {
      return bind(typed.subject(), value, outer);
    } else if (head instanceof Expr.Marked marked) {
      return bind(marked.pattern(), value, outer);
    } else if (head instanceof Expr.Name name
        && !name.isConstructor()
        && pattern.arguments().isEmpty()) {
      return outer.with(name.text(), new SuiteEnv.Parameter(value));
    }
    SuiteEnv env = outer;
    for (Expr.Name name : new FreeNames(env.scope()).bound(written)) {
      env = env.with(name.text(), SuiteEnv.Parameter.UNKNOWN);
    }
    int size = pattern.arguments().size();
    for (int i = 0; i < size; i++) {
      int index = i;
      Supplier<Optional<Focus>> part =
          () ->
              value
                  .get()
                  .map(Unfolding::head)
                  .filter(
                      made ->
                          made.arguments().size() == size
                              && made.expr() instanceof Expr.Name maker
                              && maker.isConstructor()
                              && head instanceof Expr.Name wanted
                              && maker.text().equals(wanted.text()))
                  .map(made -> made.arguments().get(index));
      env = bind(pattern.arguments().get(i), part, env);
    }
    return env;
  }

  /** The clauses with every pattern and guard in place, and only one body. */
  private List<Expr.Clause> keeping(
      Expr.Clause chosen, SuiteEnv.Block where, Expr.Guarded taken, Expr inner, Slice slice) {
    List<Expr> absent = chosen.patterns().subList(matched, chosen.patterns().size());
    if (!absent.isEmpty() && matched > 0 && clauses.size() > 1) {
      throw Problem.unsupported(
          absent.get(0).place(), "a suite that is given only some of its arguments");
    }
    List<Expr.Clause> kept = new ArrayList<>();
    for (Expr.Clause clause : absent.isEmpty() ? clauses : List.of(chosen)) {
      List<Expr.Guarded> bodies =
          Lists.map(
              clause.bodies(),
              each ->
                  new Expr.Guarded(
                      each.guards(), each == taken ? inner : slice.untaken(each.body())));
      slice.opens(Lists.any(bodies, body -> Lists.any(body.guards(), Branches::binds)));
      Set<String> used =
          new FreeNames(outer.scope()).of(List.of(new Expr.Clause(List.of(), bodies, List.of())));
      SuiteEnv.Block block = clause == chosen ? where : new SuiteEnv.Block(clause.where(), outer);
      Expr.Clause whole = new Expr.Clause(List.of(), bodies, slice.needed(block, used));
      List<Expr> patterns = clause.patterns().subList(0, matched);
      kept.add(
          absent.isEmpty()
              ? new Expr.Clause(patterns, bodies, whole.where())
              : without(absent, patterns, whole));
    }
    return kept;
  }

  private static boolean binds(Expr.Statement guard) {
    return guard.pattern() != null || guard.value() == null;
  }

  /** A clause for the arguments that are known. The rest must be of no use to the property. */
  private Expr.Clause without(List<Expr> absent, List<Expr> patterns, Expr.Clause whole) {
    FreeNames names = new FreeNames(outer.scope());
    Set<String> used = names.of(List.of(whole));
    for (Expr pattern : absent) {
      for (Expr.Name name :
          Lists.filter(names.bound(pattern), each -> used.contains(each.text()))) {
        throw Problem.unsupported(
            name.place(),
            "a property that depends on `"
                + name.text().split(" ", -1)[0]
                + "`, which is known only when the tests run");
      }
    }
    Place place = absent.get(0).place();
    Expr value = new Expr.Function(place, "a suite", List.of(whole));
    return Expr.Clause.of(patterns, Expr.builtIn(place, "standingFor", value));
  }
}
