package weir.logic.syntax;

import static weir.logic.term.Core.NIL;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import weir.logic.term.Cons;
import weir.logic.term.Core;
import weir.logic.term.Fn;
import weir.logic.term.Integers;
import weir.logic.term.Num;
import weir.logic.term.Obj;
import weir.logic.term.Op;
import weir.logic.term.Signature;
import weir.logic.term.Sym;
import weir.logic.term.Value;

/** Reads literals and QUOTE notation into explicit values. */
final class Constants {
  private static final String ESCAPE = "*1*QUOTE";

  private final Signature signature;

  /** Whether -1 is the integer, and not (minus 1). */
  private final boolean integers;

  private Constants(Signature signature, boolean integers) {
    this.signature = signature;
    this.integers = integers;
  }

  /** Whether the s-expression is a constant with no quote before it. */
  static boolean isLiteral(Sexp sexp) {
    return sexp instanceof Sexp.Word word
        ? word.text().startsWith(Scanner.BELOW_ZERO)
        : !(sexp instanceof Sexp.Group);
  }

  static Value read(Sexp sexp, Signature signature, boolean integers) {
    return new Constants(signature, integers).read(sexp);
  }

  private Value read(Sexp sexp) {
    if (sexp instanceof Sexp.Numeral numeral) {
      return integers ? Integers.of(numeral.value()) : numeral.value();
    }
    if (sexp instanceof Sexp.Text text) {
      return Cons.list(text.text().codePoints().mapToObj(code -> Num.of(code)).toList());
    }
    if (sexp instanceof Sexp.Group group) {
      return list(group);
    }
    String word = sexp.word("a constant");
    if (word.startsWith(Scanner.BELOW_ZERO)) {
      return Integers.of(Num.of(new BigInteger(word.substring(1))));
    }
    if (word.equals("*1*TRUE") || word.equals("*1*FALSE")) {
      return Core.truth(word.equals("*1*TRUE"));
    }
    if (!Sym.isLegal(word)) {
      throw sexp.error(Translator.notAName(word));
    }
    return Sym.of(word);
  }

  private Value list(Sexp.Group group) {
    List<Sexp> items = group.items();
    List<Value> elements = new ArrayList<>(items.size());
    for (int i = 0; i < items.size(); i++) {
      if (items.get(i).is(ESCAPE) && group.tail() == null) {
        return Cons.list(elements, escaped(items.subList(i, items.size())));
      }
      elements.add(read(items.get(i)));
    }
    Sexp tail = group.tail();
    return Cons.list(elements, tail == null ? NIL : read(tail));
  }

  private Value escaped(List<Sexp> items) {
    Sexp place = items.get(0);
    Fn fn = items.size() < 2 ? null : signature.function(items.get(1).word("a constructor"));
    if (fn == null
        || (fn.op() != Op.CONSTRUCTOR && fn.op() != Op.BASE)
        || fn.arity() != items.size() - 2) {
      throw place.error("*1*quote takes a constructor or base function and then its arguments");
    }
    List<Value> parts = new ArrayList<>();
    for (Sexp item : items.subList(2, items.size())) {
      Value part = read(item);
      if (part.type().disjoint(fn.shell().field(parts.size()).allowed())) {
        throw item.error("this value breaks a type restriction of " + fn);
      }
      parts.add(part);
    }
    if (!(fn.of(parts) instanceof Obj object)) {
      throw place.error(
          "this value has an ordinary notation, and must be written without *1*quote");
    }
    return object;
  }
}
