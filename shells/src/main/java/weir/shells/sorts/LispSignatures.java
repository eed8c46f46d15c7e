package weir.shells.sorts;

import java.util.Set;
import weir.logic.term.Fn;
import weir.logic.term.Lisp;
import weir.logic.term.TypeSet;

/** What ACL2's primitives are mostly given, and what they then give. */
final class LispSignatures {
  private static final Set<Fn> ON_FRACTIONS =
      Set.of(Lisp.RECIPROCAL, Lisp.NUMERATOR, Lisp.DENOMINATOR, Lisp.COMPLEX);
  private static final Set<Fn> ON_SYMBOLS = Set.of(Lisp.SYMBOL_NAME, Lisp.PACKAGE_NAME);

  private LispSignatures() {}

  /** Whether it is a built-in order on all objects, which says nothing of what they are. */
  static boolean ordersEverything(Fn fn) {
    return fn.name().equals("LEXORDER") || fn.name().equals("ALPHORDER");
  }

  static TypeSet argument(Fn fn) {
    if (fn == Lisp.COERCE || fn == Lisp.ADVICE) {
      return fn == Lisp.COERCE ? Lisp.STRING.type() : TypeSet.EMPTY;
    }
    if (fn == Lisp.CHAR_CODE || ON_SYMBOLS.contains(fn)) {
      return fn == Lisp.CHAR_CODE ? Lisp.CHARACTER.type() : Lisp.SYMBOLS;
    }
    return fn == Lisp.REALPART || fn == Lisp.IMAGPART
        ? Lisp.NUMBERS
        : ON_FRACTIONS.contains(fn) ? Lisp.RATIONAL : TypeSet.INTEGER;
  }

  static TypeSet result(Fn fn) {
    if (fn == Lisp.CODE_CHAR || ON_SYMBOLS.contains(fn)) {
      return fn == Lisp.CODE_CHAR ? Lisp.CHARACTER.type() : Lisp.STRING.type();
    }
    return fn == Lisp.LESS || fn == Lisp.ADVICE ? TypeSet.BOOLEAN : TypeSet.INTEGER;
  }
}
