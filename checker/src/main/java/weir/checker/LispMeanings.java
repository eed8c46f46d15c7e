package weir.checker;

import static weir.checker.Rejection.require;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.T;

import java.util.List;
import weir.logic.term.App;
import weir.logic.term.Core;
import weir.logic.term.Fn;
import weir.logic.term.Integers;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Ratio;
import weir.logic.term.Text;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;

/** The checker's own account of ACL2's primitives: their values, and the signs of numbers. */
final class LispMeanings {
  private static final int MOST_WORDS = 1 << 16;
  private static final Value LIST = Text.symbol(Text.COMMON_LISP, "LIST");

  private LispMeanings() {}

  static Value value(Fn fn, Value[] v) {
    Value last = v[v.length - 1];
    Ratio a = Ratio.part(v[0], true);
    Ratio b = Ratio.part(v[0], false);
    Ratio c = Ratio.part(last, true);
    Ratio d = Ratio.part(last, false);
    for (Ratio part : List.of(a, b, c, d)) {
      int words = part.numerator().words() + part.denominator().words();
      require(words <= MOST_WORDS, "a number is too large");
    }
    return switch (fn.name()) {
      case "BINARY-+{}" -> a.plus(c).withImaginary(b.plus(d));
      case "BINARY-*{}" ->
          a.times(c).plus(b.negate().times(d)).withImaginary(b.times(c).plus(a.times(d)));
      case "UNARY--{}" -> a.negate().withImaginary(b.negate());
      case "UNARY-{2F}{}" -> {
        Ratio norm = a.times(a).plus(b.times(b));
        yield a.times(norm.reciprocal()).withImaginary(b.negate().times(norm.reciprocal()));
      }
      case "A{<}" -> Core.truth(a.compareTo(c) < 0 || (a.equals(c) && b.compareTo(d) < 0));
      case "NUMERATOR{}" -> Integers.of(Ratio.of(last).numerator());
      case "DENOMINATOR{}" -> Ratio.of(last).denominator();
      case "COMPLEX{}" -> Ratio.of(v[0]).withImaginary(Ratio.of(last));
      case "REALPART{}" -> a.value();
      case "IMAGPART{}" -> b.value();
      case "CHAR-CODE{}" -> Lisp.CHARACTER.access(0, last);
      case "CODE-CHAR{}" ->
          Lisp.CHARACTER.construct(last.fix().saturated() < Text.CHARACTERS ? last : Num.ZERO);
      case "COERCE{}" ->
          last.equals(LIST)
              ? Lisp.list(Text.of(v[0]).chars().mapToObj(Text::character).toList(), F)
              : Text.string(
                  String.join("", Lists.map(Lisp.elements(v[0]), e -> "" + (char) Text.code(e))));
      case "SYMBOL-NAME{}" -> Text.string(Text.name(last));
      case "SYMBOL-PACKAGE-NAME{}" -> Text.string(Text.home(last));
      case "NONNEGATIVE-INTEGER-QUOTIENT{}" ->
          last.fix().signum() == 0 ? Num.ZERO : v[0].fix().quotient(last.fix());
      case "SYNP{}" -> T;
      default -> throw new Rejection(fn + " has no meaning");
    };
  }

  /**
   * The shells in which one side of a comparison can lie when that has the truth value. It rules
   * shells out only if the other side is a rational constant.
   */
  static TypeSet side(App less, int side, boolean truth) {
    if (!(less.arg(1 - side) instanceof Value other) || !other.type().within(Lisp.RATIONAL)) {
      return TypeSet.ANY;
    }
    // The side is above the bound, or else below it; strictly so if the comparison is true.
    boolean above = truth == (side == 1);
    Ratio bound = Ratio.of(other);
    int margin = (above ? bound : bound.negate()).signum();
    TypeSet out = TypeSet.EMPTY;
    if (margin > 0 || (margin == 0 && truth)) {
      out =
          Lisp.NUMBERS
              .complement()
              .or(above ? Lisp.NEGATIVE : Lisp.RATIONAL.without(Lisp.NEGATIVE));
    } else if (above && margin == 0) {
      out = Lisp.NEGATIVE;
    } else if (above && truth && bound.plus(Ratio.ONE).signum() >= 0) {
      out = TypeSet.BELOW_ZERO;
    }
    return out.complement();
  }
}
