package weir.haskell.check;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import weir.haskell.syntax.Expr;
import weir.logic.term.Lists;

/**
 * Evaluates the syntax of a suite by name, one step at a time, and notes on the {@link Route} how
 * to undo each step. It decides no condition: it goes down every branch, and the route keeps the
 * test.
 */
final class Unfolding {
  /** The steps that may be spent to see a name or the length of a list. */
  private static final int MOST_STEPS = 100;

  private Unfolding() {}

  /** What the focus becomes; nothing if it is a name that is not entered, or no call at all. */
  static List<Focus> step(Focus at, Predicate<SuiteEnv.Definition> entered) {
    Expr expr = at.env().resolved(at.expr());
    List<Focus> given = at.arguments();
    if (expr instanceof Expr.Apply) {
      return List.of(application(Spine.of(expr, at.env()), at));
    } else if (expr != at.expr()) {
      return List.of(new Focus(expr, at.env(), at.route(), given));
    } else if (expr instanceof Expr.Overloaded overloaded) {
      return List.of(new Focus(overloaded.value(), at.env(), at.route(), given));
    } else if (expr instanceof Expr.Typed typed) {
      Route route =
          at.route().then((inner, slice) -> new Expr.Typed(expr.place(), inner, typed.type()));
      return List.of(new Focus(typed.subject(), at.env(), route, given));
    } else if (expr instanceof Expr.Let let) {
      SuiteEnv.Block block = new SuiteEnv.Block(let.declarations(), at.env());
      Route.Step step =
          (inner, slice) ->
              new Expr.Let(expr.place(), slice.needed(block, at.env().freeNames(inner)), inner);
      return List.of(new Focus(let.body(), block.inside, at.route().then(step), given));
    } else if (expr instanceof Expr.If choice) {
      Route.Step yes =
          (inner, slice) ->
              new Expr.If(expr.place(), choice.test(), inner, slice.untaken(choice.no()));
      Route.Step no =
          (inner, slice) ->
              new Expr.If(expr.place(), choice.test(), slice.untaken(choice.yes()), inner);
      return List.of(
          new Focus(choice.yes(), at.env(), at.route().then(yes), given),
          new Focus(choice.no(), at.env(), at.route().then(no), given));
    } else if (expr instanceof Expr.Function function) {
      return Branches.of(
          function.clauses(),
          at.env(),
          given,
          at.route(),
          null,
          (clauses, slice) -> {
            slice.opens(!clauses.get(0).patterns().isEmpty());
            return new Expr.Function(expr.place(), function.what(), clauses);
          });
    } else if (expr instanceof Expr.Continuation next) {
      Expr function = Expr.lambda(expr.place(), List.of(next.pattern()), next.body());
      return List.of(new Focus(function, at.env(), at.route(), given));
    }
    SuiteEnv.Local local = expr instanceof Expr.Name name ? at.env().lookUp(name) : null;
    if (local instanceof SuiteEnv.Parameter parameter) {
      return given.isEmpty() ? parameter.value().get().stream().toList() : List.of();
    } else if (local instanceof SuiteEnv.Definition callee && entered.test(callee)) {
      return Branches.of(
          callee.binding().clauses,
          callee.env(),
          given,
          at.route(),
          new Route.Call(expr.place(), callee.binding()),
          (clauses, slice) -> slice.copy(callee, clauses, expr.place()));
    }
    return List.of();
  }

  private static Focus application(Spine spine, Focus at) {
    List<Focus> all = new ArrayList<>();
    int waiting = at.arguments().size();
    for (Expr argument : spine.arguments()) {
      int index = all.size();
      Route.Step alone =
          (inner, slice) -> slice.alone(inner, hole -> spine.with(index, hole), waiting);
      all.add(new Focus(argument, at.env(), at.route().then(alone), List.of()));
    }
    Route.Step applied =
        (inner, slice) -> new Spine(inner, Lists.map(all, slice::argument)).whole();
    List<Focus> values = Lists.filter(all, each -> !Spine.isType(each.expr()));
    return new Focus(
        spine.head(), at.env(), at.route().then(applied), Lists.concat(values, at.arguments()));
  }

  /** The focus, unfolded for as long as there is only one way to go and no condition on it. */
  static Focus head(Focus start) {
    Focus at = start;
    for (int i = 0; i < MOST_STEPS; i++) {
      List<Focus> next = step(at, Unfolding::isPlain);
      if (next.size() != 1 || !isEntered(at)) {
        break;
      }
      at = next.get(0);
    }
    return at;
  }

  /** Whether the focus has all its arguments and no guard, if it is a function. */
  private static boolean isEntered(Focus at) {
    return Lists.all(
        clauses(at),
        each ->
            each.patterns().size() <= at.arguments().size()
                && each.bodies().get(0).guards().isEmpty());
  }

  /** The clauses of the function that the focus is or names; none if it is anything else. */
  static List<Expr.Clause> clauses(Focus at) {
    return at.expr() instanceof Expr.Function function
        ? function.clauses()
        : at.expr() instanceof Expr.Name name
                && at.env().lookUp(name) instanceof SuiteEnv.Definition callee
            ? callee.binding().clauses
            : List.of();
  }

  /** The base's functions, such as {@code ++}, are understood by name or not at all. */
  private static boolean isPlain(SuiteEnv.Definition callee) {
    return callee.binding().problem == null
        && callee.binding().clauses.size() == 1
        && callee.scope() != callee.scope().modules.base();
  }

  /** The elements of a list that is written out. */
  static Optional<List<Focus>> elements(Focus list) {
    List<Focus> elements = new ArrayList<>();
    Deque<Focus> rest = new ArrayDeque<>(List.of(list));
    for (int steps = 0; !rest.isEmpty(); steps++) {
      Focus at = head(rest.pop());
      if (steps > MOST_STEPS * MOST_STEPS) {
        return Optional.empty();
      } else if (at.calls(":", 2)) {
        elements.add(at.arguments().get(0));
        rest.push(at.arguments().get(1));
      } else if (at.calls("fromListN", 2)) {
        // A slice takes the elements out as from a list, and so is ill typed if this makes no list.
        rest.push(at.arguments().get(1));
      } else if (at.calls("++", 2)) {
        rest.push(at.arguments().get(1));
        rest.push(at.arguments().get(0));
      } else if (!at.calls("[]", 0)) {
        return Optional.empty();
      }
    }
    return Optional.of(elements);
  }

  /** A string, with {@code _} for each part that cannot be told. Only names rest on it. */
  static String text(Focus string) {
    return text(string, MOST_STEPS / 10);
  }

  private static String text(Focus string, int depth) {
    Focus at = head(string);
    List<Focus> parts = at.arguments();
    if (at.expr() instanceof Expr.Literal literal && literal.value() instanceof Expr.Text text) {
      return text.codes().stream().map(Character::toString).collect(Collectors.joining());
    } else if (depth > 0 && at.calls("fromString", 1)) {
      return text(parts.get(0), depth - 1);
    } else if (depth > 0 && (at.calls("++", 2) || at.calls("<>", 2))) {
      return text(parts.get(0), depth - 1) + text(parts.get(1), depth - 1);
    } else if (at.calls("show", 1)
        && head(parts.get(0)).expr() instanceof Expr.Literal literal
        && literal.value() instanceof BigInteger number) {
      return number.toString();
    }
    return UNKNOWN;
  }

  static final String UNKNOWN = "_";
}
