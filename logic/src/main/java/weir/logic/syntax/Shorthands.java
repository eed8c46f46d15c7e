package weir.logic.syntax;

import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.FIX;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.INTP;
import static weir.logic.term.Core.INT_DEFICIT;
import static weir.logic.term.Core.INT_LESS;
import static weir.logic.term.Core.INT_MINUS;
import static weir.logic.term.Core.INT_PLUS;
import static weir.logic.term.Core.INT_TIMES;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.NIL;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.PLUS;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Signature;
import weir.logic.term.Term;
import weir.logic.term.Terms;

/**
 * The forms that programmers expect and ground zero lacks. Each stands for a term of ground zero,
 * and gives way to a function of the same name, so no name is taken from the user.
 */
final class Shorthands {
  /** No function can have one of these names, so a term that uses one is about integers. */
  private static final Set<String> OPERATORS =
      Set.of("+", "-", "*", "1+", "1-", "<", ">", "<=", ">=", "=", "/=");

  private static final int ANY_NUMBER = Integer.MAX_VALUE;

  /** The term that a form with a number of arguments in that range stands for. */
  record Shorthand(int fewest, int most, Function<List<Term>, Term> meaning) {}

  private static final Map<String, Shorthand> TABLE =
      Map.ofEntries(
          Map.entry("+", new Shorthand(2, ANY_NUMBER, args -> Terms.nest(INT_PLUS, args, NIL))),
          Map.entry("*", new Shorthand(2, ANY_NUMBER, args -> Terms.nest(INT_TIMES, args, NIL))),
          Map.entry("-", new Shorthand(1, ANY_NUMBER, Shorthands::subtraction)),
          Map.entry("1+", unary(x -> INT_PLUS.of(x, Num.ONE))),
          Map.entry("1-", unary(x -> INT_MINUS.of(x, Num.ONE))),
          Map.entry("<", binary((x, y) -> INT_LESS.of(x, y))),
          Map.entry(">", binary((x, y) -> INT_LESS.of(y, x))),
          Map.entry("<=", binary((x, y) -> NOT.of(INT_LESS.of(y, x)))),
          Map.entry(">=", binary((x, y) -> NOT.of(INT_LESS.of(x, y)))),
          Map.entry("=", binary((x, y) -> EQUAL.of(x, y))),
          Map.entry("/=", binary((x, y) -> NOT.of(EQUAL.of(x, y)))),
          Map.entry("INTEGERP", unary(x -> INTP.of(x))),
          Map.entry("ABS", unary(x -> PLUS.of(x, INT_DEFICIT.of(x)))),
          Map.entry("MIN", binary((x, y) -> IF.of(LESSP.of(x, y), FIX.of(x), FIX.of(y)))),
          Map.entry("INT-MIN", binary((x, y) -> IF.of(INT_LESS.of(x, y), x, y))),
          Map.entry("INT-MAX", binary((x, y) -> IF.of(INT_LESS.of(x, y), y, x))));

  /** Readable names for the functions of the bundled library of integer division. */
  private static final Map<String, String> DIVISION = Map.of("DIV", "INT{DIV}", "MOD", "INT{MOD}");

  private Shorthands() {}

  private static Shorthand unary(UnaryOperator<Term> meaning) {
    return new Shorthand(1, 1, args -> meaning.apply(args.get(0)));
  }

  private static Shorthand binary(BinaryOperator<Term> meaning) {
    return new Shorthand(2, 2, args -> meaning.apply(args.get(0), args.get(1)));
  }

  private static Term subtraction(List<Term> args) {
    return args.size() == 1
        ? INT_MINUS.of(Num.ZERO, args.get(0))
        : args.stream().reduce((x, y) -> INT_MINUS.of(x, y)).orElseThrow();
  }

  static Set<String> names() {
    return TABLE.keySet();
  }

  /** The shorthand with that name, if there is one and no function hides it. */
  static @Nullable Shorthand find(String name, Signature signature) {
    Fn division = DIVISION.containsKey(name) ? signature.function(DIVISION.get(name)) : null;
    Shorthand found =
        division != null && division.arity() == 2
            ? binary((x, y) -> division.of(x, y))
            : TABLE.get(name);
    return found == null || signature.function(name) != null ? null : found;
  }

  /** Whether an operator is written anywhere in the form. */
  static boolean hasOperator(Sexp sexp) {
    if (sexp instanceof Sexp.Group group) {
      return Lists.any(group.items(), Shorthands::hasOperator);
    }
    return sexp instanceof Sexp.Word word && OPERATORS.contains(word.text());
  }
}
