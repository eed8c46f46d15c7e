package weir.haskell.check;

import java.util.ArrayList;
import java.util.List;
import weir.haskell.syntax.Expr;
import weir.haskell.syntax.Place;
import weir.logic.term.Lists;

/** A function and its arguments, however the application was written. */
record Spine(Expr head, List<Expr> arguments) {
  /** Takes the expression apart, through parentheses, operators and the usual plumbing. */
  static Spine of(Expr expr, SuiteEnv env) {
    List<Expr> arguments = new ArrayList<>();
    Expr head = env.resolved(expr);
    for (; head instanceof Expr.Apply call; head = env.resolved(call.function())) {
      arguments.add(0, call.argument());
    }
    String plumbing = env.libraryName(head);
    int count = arguments.size();
    Expr simpler = null;
    int used = 0;
    if (count >= 2 && (plumbing.equals("$") || plumbing.equals("&"))) {
      int function = plumbing.equals("$") ? 0 : 1;
      simpler = Expr.apply(arguments.get(function), arguments.get(1 - function));
      used = 2;
    } else if (count >= 2 && plumbing.equals(".")) {
      Expr last = count > 2 ? arguments.get(2) : variable(head, "composed");
      Expr body = Expr.apply(arguments.get(0), Expr.apply(arguments.get(1), last));
      simpler = count > 2 ? body : Expr.lambda(head.place(), List.of(last), body);
      used = Math.min(count, 3);
    } else if (count >= 2 && plumbing.equals("flip")) {
      Expr last = count > 2 ? arguments.get(2) : variable(head, "flipped");
      Expr body = Expr.apply(arguments.get(0), last, arguments.get(1));
      simpler = count > 2 ? body : Expr.lambda(head.place(), List.of(last), body);
      used = Math.min(count, 3);
    } else if (count >= 1 && plumbing.equals("uncurry")) {
      Expr[] parts = {variable(head, "first"), variable(head, "second")};
      Expr pair = new Expr.Marked(head.place(), false, Expr.builtIn(head.place(), "(,)", parts));
      simpler = Expr.lambda(head.place(), List.of(pair), Expr.apply(arguments.get(0), parts));
      used = 1;
    } else if (count == 2 && (plumbing.equals("when") || plumbing.equals("unless"))) {
      Expr nothing = Expr.builtIn(head.place(), "unregistered");
      boolean when = plumbing.equals("when");
      simpler =
          new Expr.If(
              head.place(),
              arguments.get(0),
              when ? arguments.get(1) : nothing,
              when ? nothing : arguments.get(1));
      used = 2;
    }
    return simpler == null
        ? new Spine(head, arguments)
        : of(Expr.apply(simpler, arguments.subList(used, count).toArray(Expr[]::new)), env);
  }

  /** A variable that no program can write. */
  static Expr.Name variable(Expr near, String role) {
    Place place = near.place();
    return new Expr.Name(place, "", role + " " + place.line() + " " + place.column());
  }

  static boolean isType(Expr argument) {
    return argument instanceof Expr.TypeArgument;
  }

  /** The arguments that are not types. */
  List<Expr> values() {
    return Lists.filter(arguments, each -> !isType(each));
  }

  Expr whole() {
    return Expr.apply(head, arguments.toArray(Expr[]::new));
  }

  /** The application with another argument at the index. */
  Expr with(int index, Expr argument) {
    List<Expr> changed = new ArrayList<>(arguments);
    changed.set(index, argument);
    return new Spine(head, changed).whole();
  }
}
