package weir.logic.theory;

import java.util.ArrayList;
import java.util.List;
import weir.logic.term.Cons;
import weir.logic.term.Core;
import weir.logic.term.Fn;
import weir.logic.term.Lisp;
import weir.logic.term.Num;
import weir.logic.term.Ratio;
import weir.logic.term.Shell;
import weir.logic.term.Sym;
import weir.logic.term.Text;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;

/**
 * The lists, symbols and arithmetic that the users of a ground zero write. Tests and guesses are
 * made of these, so that they serve either ground zero. No proof depends on them.
 *
 * @param nil the empty list
 * @param symbols a few of them
 * @param oddities objects of every type, for a place that expects another
 */
public record Basics(Shell pair, Value nil, List<Value> symbols, List<Value> oddities) {
  private static final Basics NQTHM =
      new Basics(
          Core.CONS.shell(),
          Core.NIL,
          List.of(Sym.of("A"), Sym.of("B"), Sym.of("C")),
          List.of(
              Core.T,
              Core.F,
              Core.NIL,
              Num.ZERO,
              Num.ONE,
              Num.of(-1),
              Sym.of("A"),
              new Cons(Num.ZERO, Num.ZERO),
              new Cons(Num.ONE, Core.NIL)));

  /** Apart, so that an event file does not load ACL2's shells. */
  private static final class Acl2 {
    static final Ratio HALF = new Ratio(Num.ONE, Num.of(2));
    static final List<Value> SYMBOLS =
        List.of(Text.symbol("ACL2", "A"), Text.symbol("ACL2", "B"), Text.symbol("ACL2", "C"));
    static final List<Value> SEALED =
        List.of(
            HALF.value(),
            HALF.negate().value(),
            HALF.plus(Ratio.ONE).value(),
            new Ratio(Num.ONE, Num.of(3)).value(),
            Ratio.ZERO.withImaginary(Ratio.ONE),
            Text.character('a'),
            Text.character('b'),
            Text.character('A'),
            Text.string(""),
            Text.string("a"),
            Text.string("ab"),
            Text.string("ba"),
            SYMBOLS.get(0),
            SYMBOLS.get(1));
    static final Basics BASICS =
        new Basics(
            Lisp.PAIR,
            Core.F,
            SYMBOLS,
            List.of(
                Core.T,
                Core.F,
                Num.ZERO,
                Num.ONE,
                Num.of(-1),
                HALF.value(),
                Ratio.ZERO.withImaginary(Ratio.ONE),
                Text.character('a'),
                Text.string("ab"),
                SYMBOLS.get(0),
                Lisp.cons(Num.ZERO, Num.ZERO),
                Lisp.cons(Core.F, Core.F)));
  }

  public static Basics of(Theory theory) {
    return theory.shellOfType(Lisp.PAIR.type()) == Lisp.PAIR ? Acl2.BASICS : NQTHM;
  }

  /** Whether NIL is false, and one arithmetic serves all numbers. */
  public boolean isLisp() {
    return this != NQTHM;
  }

  /** A few objects of those among the types that have no constructor to build them with. */
  public List<Value> examples(TypeSet types) {
    return isLisp()
        ? Acl2.SEALED.stream().filter(each -> each.type().meets(types)).toList()
        : List.of();
  }

  /** A symbol with that name. */
  public Value word(String name) {
    return isLisp() ? Text.symbol(Text.KEYWORD, name) : Sym.of(name);
  }

  /** The type in which lengths are reckoned. */
  public TypeSet counts() {
    return isLisp() ? TypeSet.INTEGER : TypeSet.NUMBER;
  }

  /** Addition, for the naturals or for the integers. */
  public Fn plus(boolean signed) {
    return isLisp() ? Lisp.PLUS : signed ? Core.INT_PLUS : Core.PLUS;
  }

  /** Their order. */
  public Fn less(boolean signed) {
    return isLisp() ? Lisp.LESS : signed ? Core.INT_LESS : Core.LESSP;
  }

  public boolean isPair(Value value) {
    return value.type() == pair.type();
  }

  /** The list of the elements, with that final CDR. */
  public Value list(List<? extends Value> elements, Value end) {
    return isLisp() ? Lisp.list(elements, end) : Cons.list(elements, end);
  }

  public List<Value> elements(Value list) {
    List<Value> elements = new ArrayList<>();
    for (Value rest = list; isPair(rest); rest = rest.part(1)) {
      elements.add(rest.part(0));
    }
    return elements;
  }

  /** The list's final CDR. */
  public Value end(Value list) {
    Value rest = list;
    while (isPair(rest)) {
      rest = rest.part(1);
    }
    return rest;
  }
}
