package weir.haskell.print;

import java.util.List;
import java.util.stream.IntStream;
import weir.logic.term.Lists;
import weir.typed.lang.Expr;
import weir.typed.lang.Exprs;
import weir.typed.lang.Operator;
import weir.typed.lang.Pattern;

/** Works out what constructors and constants decide, once a pattern has been put for a variable. */
final class Simplifier {
  private Simplifier() {}

  static boolean is(Expr expr, boolean truth) {
    return expr instanceof Expr.Bool literal && literal.value() == truth;
  }

  static Expr simplify(Expr given) {
    Expr expr = Exprs.map(given, Simplifier::simplify);
    if (expr instanceof Expr.Test test && test.subject() instanceof Expr.Construct made) {
      return Exprs.truth(made.constructor().equals(test.constructor()));
    } else if (expr instanceof Expr.Select select
        && select.subject() instanceof Expr.Construct made
        && made.constructor().equals(select.constructor())) {
      return made.args().get(select.field());
    } else if (expr instanceof Expr.Match match
        && match.cases().get(0).patterns().equals(List.of(Pattern.ANY))) {
      return match.cases().get(0).body();
    } else if (expr instanceof Expr.If choice) {
      return choice(choice);
    }
    return expr instanceof Expr.Primitive operation ? operation(operation) : expr;
  }

  private static Expr choice(Expr.If choice) {
    Expr test = choice.test();
    if (test instanceof Expr.Bool truth) {
      return truth.value() ? choice.yes() : choice.no();
    } else if (is(choice.no(), false)) {
      return conjunction(List.of(test, choice.yes()));
    } else if (is(choice.yes(), false)) {
      return conjunction(List.of(Exprs.not(test), choice.no()));
    }
    return is(choice.yes(), true) ? Exprs.of(Operator.OR, test, choice.no()) : choice;
  }

  private static Expr conjunction(List<Expr> parts) {
    return Lists.any(parts, part -> is(part, false))
        ? Exprs.truth(false)
        : Exprs.and(
            parts.stream()
                .flatMap(part -> Exprs.conjuncts(part).stream())
                .filter(part -> !is(part, true))
                .toList());
  }

  private static Expr operation(Expr.Primitive operation) {
    List<Expr> args = operation.args();
    return switch (operation.operator()) {
      case NOT ->
          args.get(0) instanceof Expr.Bool truth
              ? Exprs.truth(!truth.value())
              : Exprs.is(args.get(0), Operator.LESS_OR_EQUAL)
                  ? Exprs.of(
                      Operator.LESS, Exprs.operand(args.get(0), 1), Exprs.operand(args.get(0), 0))
                  : Exprs.not(args.get(0));
      case AND -> conjunction(args);
      case LESS -> args.get(0).equals(args.get(1)) ? Exprs.truth(false) : operation;
      case EQUAL -> equation(args.get(0), args.get(1));
      default -> operation;
    };
  }

  private static Expr equation(Expr left, Expr right) {
    if (left.equals(right)) {
      return Exprs.truth(true);
    } else if (right instanceof Expr.Bool truth) {
      return truth.value() ? left : simplify(Exprs.not(left));
    } else if (left instanceof Expr.Construct one && right instanceof Expr.Construct other) {
      return !one.constructor().equals(other.constructor())
          ? Exprs.truth(false)
          : conjunction(
              IntStream.range(0, one.args().size())
                  .mapToObj(i -> equation(one.args().get(i), other.args().get(i)))
                  .toList());
    }
    boolean constantFirst =
        Exprs.parts(left).isEmpty()
            && !(left instanceof Expr.Local)
            && !Exprs.parts(right).isEmpty();
    return constantFirst ? equation(right, left) : Exprs.of(Operator.EQUAL, left, right);
  }
}
