package weir.logic.code;

import java.util.List;
import weir.logic.term.Core;
import weir.logic.term.Fn;
import weir.logic.term.Integers;
import weir.logic.term.Lisp;
import weir.logic.term.Num;
import weir.logic.term.Op;
import weir.logic.term.Ratio;
import weir.logic.term.Text;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;

/** Computes the primitives of {@link Lisp}, each completed as ACL2's axioms say. */
final class LispPrimitives {
  private static final Value LIST = Text.symbol(Text.COMMON_LISP, "LIST");

  private LispPrimitives() {}

  static Value apply(Fn fn, Value[] args, Machine machine) {
    return args.length == 1 ? unary(fn, args[0]) : binary(fn, args[0], args[1], machine);
  }

  private static Value unary(Fn fn, Value x) {
    if (fn == Lisp.CHAR_CODE) {
      return Num.of(Text.code(x));
    }
    if (fn == Lisp.CODE_CHAR) {
      long code = x.fix().saturated();
      return Text.character(code < Text.CHARACTERS ? (int) code : 0);
    }
    if (fn == Lisp.SYMBOL_NAME || fn == Lisp.PACKAGE_NAME) {
      return Text.string(fn == Lisp.SYMBOL_NAME ? Text.name(x) : Text.home(x));
    }
    if (fn == Lisp.NUMERATOR || fn == Lisp.DENOMINATOR) {
      Ratio rational = Ratio.of(x);
      return Integers.of(fn == Lisp.NUMERATOR ? rational.numerator() : rational.denominator());
    }
    Ratio real = Ratio.part(x, true);
    Ratio imaginary = Ratio.part(x, false);
    if (fn == Lisp.NEGATION) {
      return real.negate().withImaginary(imaginary.negate());
    }
    if (fn == Lisp.RECIPROCAL) {
      Ratio scale = real.times(real).plus(imaginary.times(imaginary)).reciprocal();
      return real.times(scale).withImaginary(imaginary.times(scale).negate());
    }
    return fn == Lisp.ADVICE ? Core.T : (fn == Lisp.REALPART ? real : imaginary).value();
  }

  private static Value binary(Fn fn, Value x, Value y, Machine machine) {
    if (fn == Lisp.COERCE) {
      return coerce(x, y.equals(LIST), machine);
    }
    if (fn == Lisp.QUOTIENT) {
      return Primitives.binary(Op.QUOTIENT, x, y, machine);
    }
    if (fn == Lisp.COMPLEX) {
      return Ratio.of(x).withImaginary(Ratio.of(y));
    }
    if (x.type().within(TypeSet.INTEGER) && y.type().within(TypeSet.INTEGER)) {
      Fn whole =
          fn == Lisp.PLUS ? Core.INT_PLUS : fn == Lisp.TIMES ? Core.INT_TIMES : Core.INT_LESS;
      return Primitives.ofIntegers(whole, x, y, machine);
    }
    Ratio a = Ratio.part(x, true);
    Ratio b = Ratio.part(x, false);
    Ratio c = Ratio.part(y, true);
    Ratio d = Ratio.part(y, false);
    for (Ratio part : List.of(a, b, c, d)) {
      Primitives.charge(part.numerator(), part.denominator(), machine);
    }
    if (fn == Lisp.LESS) {
      return Core.truth(a.equals(c) ? b.compareTo(d) < 0 : a.compareTo(c) < 0);
    }
    return fn == Lisp.PLUS
        ? a.plus(c).withImaginary(b.plus(d))
        : a.times(c).plus(b.times(d).negate()).withImaginary(a.times(d).plus(b.times(c)));
  }

  private static Value coerce(Value x, boolean toList, Machine machine) {
    if (toList) {
      String text = Text.of(x);
      machine.spend(text.length());
      return Lisp.list(text.chars().mapToObj(Text::character).toList(), Core.F);
    }
    StringBuilder text = new StringBuilder();
    Lisp.elements(x).forEach(element -> text.append((char) Text.code(element)));
    machine.spend(text.length());
    return Text.string(text.toString());
  }
}
