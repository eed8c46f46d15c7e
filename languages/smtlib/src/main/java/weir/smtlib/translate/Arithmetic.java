package weir.smtlib.translate;

import static weir.logic.term.Core.ADD1;
import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.INT_LESS;
import static weir.logic.term.Core.INT_MINUS;
import static weir.logic.term.Core.INT_PLUS;
import static weir.logic.term.Core.INT_TIMES;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.NUMBERP;
import static weir.logic.term.Core.PLUS;
import static weir.logic.term.Core.QUOTIENT;
import static weir.logic.term.Core.REMAINDER;
import static weir.logic.term.Core.SUB1;
import static weir.logic.term.Core.T;
import static weir.logic.term.Core.TIMES;
import static weir.logic.term.Core.ZEROP;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import weir.logic.syntax.Printer;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Integers;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.smtlib.problem.Type;
import weir.smtlib.syntax.Node;

/**
 * The theory of integers. Where both operands are known to be natural, the functions on naturals
 * serve.
 */
final class Arithmetic {
  static final Set<String> SYMBOLS =
      Set.of("+", "-", "*", "div", "mod", "abs", "<", "<=", ">", ">=");

  private static final Fn ABS = Names.function("INT{ABS}", 1);
  private static final Fn DIV = Names.function("INT{DIV}", 2);
  private static final Fn MOD = Names.function("INT{MOD}", 2);

  private final Translation owner;

  Arithmetic(Translation owner) {
    this.owner = owner;
  }

  static Typed constant(Num value) {
    return Typed.integer(Integers.of(value), value.signum() >= 0);
  }

  /** Applies one of the {@link #SYMBOLS} to integers. */
  Typed apply(String symbol, List<Typed> args, Node form, Context context) {
    boolean unary = args.size() == 1;
    if (args.isEmpty()
        || (symbol.equals("abs") ? !unary : unary && !"+-*".contains(symbol))
        || (symbol.equals("mod") && args.size() > 2)) {
      throw form.error(symbol + " cannot take " + Printer.count(args.size(), "argument"));
    }
    if (unary) {
      return symbol.equals("abs")
          ? Typed.integer(ABS.of(args.get(0).term()), true)
          : symbol.equals("-") ? minus(constant(Num.ZERO), args.get(0), context) : args.get(0);
    }
    if (symbol.startsWith("<") || symbol.startsWith(">")) {
      return Typed.bool(
          Terms.nest(
              AND,
              IntStream.range(1, args.size())
                  .mapToObj(i -> compare(symbol, args.get(i - 1), args.get(i)))
                  .toList(),
              T));
    }
    Typed result = args.get(0);
    for (Typed next : args.subList(1, args.size())) {
      result =
          switch (symbol) {
            case "+" -> plus(result, next);
            case "-" -> minus(result, next, context);
            case "*" ->
                Typed.integer(
                    (result.natural() && next.natural() ? TIMES : INT_TIMES)
                        .of(
                            next.term() instanceof Value
                                ? List.of(next.term(), result.term())
                                : List.of(result.term(), next.term())),
                    result.natural() && next.natural());
            default -> divide(symbol, result, next);
          };
    }
    return result;
  }

  private static Term compare(String symbol, Typed left, Typed right) {
    Term strict = symbol.equals("<") || symbol.equals(">=") ? less(left, right) : less(right, left);
    return symbol.endsWith("=") ? Literals.negate(strict) : strict;
  }

  /** A negative integer is not a number, so ZEROP holds of it. */
  private static Term less(Typed left, Typed right) {
    if (left.term() == Num.ZERO && !isSum(right.term())) {
      return NOT.of(ZEROP.of(right.term()));
    }
    if (right.term() == Num.ZERO && !isSum(left.term())) {
      return NOT.of(NUMBERP.of(left.term()));
    }
    return (left.natural() && right.natural() ? LESSP : INT_LESS).of(left.term(), right.term());
  }

  private static boolean isSum(Term term) {
    return term instanceof App app
        && (Integers.isOperation(app.fn()) || app.is(PLUS) || app.is(TIMES));
  }

  private static Typed plus(Typed left, Typed right) {
    if (!left.natural() || !right.natural()) {
      return Typed.integer(INT_PLUS.of(left.term(), right.term()), false);
    }
    return Typed.integer(
        left.term() == Num.ONE
            ? ADD1.of(right.term())
            : right.term() == Num.ONE ? ADD1.of(left.term()) : PLUS.of(left.term(), right.term()),
        true);
  }

  private static Typed minus(Typed left, Typed right, Context context) {
    if (left.term() instanceof Value a && right.term() instanceof Value b) {
      return constant(Integers.valueOf(a).minus(Integers.valueOf(b)));
    }
    boolean positive = right.term() == Num.ONE && context.knows(NOT.of(ZEROP.of(left.term())));
    return Typed.integer(
        positive ? SUB1.of(left.term()) : INT_MINUS.of(left.term(), right.term()), positive);
  }

  /** What division by zero gives is left open, as a function of the dividend. */
  private Typed divide(String symbol, Typed dividend, Typed divisor) {
    boolean quotient = symbol.equals("div");
    boolean natural = dividend.natural() && divisor.natural();
    Term term =
        (natural ? quotient ? QUOTIENT : REMAINDER : quotient ? DIV : MOD)
            .of(dividend.term(), divisor.term());
    if (divisor.term() instanceof Value value && value != Num.ZERO) {
      if (value instanceof Num positive) {
        owner.divisors.merge(positive, !natural, Boolean::logicalOr);
      }
      return Typed.integer(term, natural || !quotient);
    }
    Term open =
        owner.functions.unspecified(
            symbol, symbol + "_by_zero", Item.Kind.UNSPECIFIED, Type.INT, List.of(dividend.term()));
    return Typed.integer(IF.of(EQUAL.of(divisor.term(), Num.ZERO), open, term), false);
  }

  /** Lemmas that make division by the constant a matter of linear arithmetic. */
  static List<String> lemmas(Num divisor, boolean signed) {
    String naturals =
        """
      (prove-lemma division-by-N (rewrite)
        (and (leq (plus (remainder x N) (times N (quotient x N))) x)
             (leq x (plus (remainder x N) (times N (quotient x N))))
             (lessp (remainder x N) N))
        ((use (division-rebuilds (y N)) (remainder-is-less (y N)))
         (hands-off quotient remainder)))""";
    String integers =
        """
      (prove-lemma integer-division-by-N (rewrite)
        (and (implies (int{p} x)
                      (and (not (int{<} x (int{+} (int{mod} x N) (int{*} N (int{div} x N)))))
                           (not (int{<} (int{+} (int{mod} x N) (int{*} N (int{div} x N))) x))))
             (lessp (int{mod} x N) N))
        ((enable int{div} int{mod} int{deficit}) (hands-off quotient remainder)))""";
    return Lists.map(
        signed ? List.of(naturals, integers) : List.of(naturals),
        text -> text.replace("N", divisor.toString()));
  }
}
