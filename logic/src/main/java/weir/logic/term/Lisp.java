package weir.logic.term;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The shells and primitive functions of ACL2's ground zero, which extends Nqthm's. NIL is F, T is
 * T, and the integers are those of {@link Integers}.
 *
 * <p>A pair is an ordinary shell, whose accessors give F for an atom. The other shells are sealed.
 * Every name has braces in it, so that a book's own names stay apart.
 */
public final class Lisp {
  private static final List<Fn> ALL = new ArrayList<>();
  private static final List<Shell> SHELLS = new ArrayList<>();

  public static final Shell PAIR =
      listed(
          new Shell(
              Core.shells().size(),
              nextId(),
              "CONS{}",
              null,
              "CONSP{}",
              List.of(
                  new Shell.FieldSpec("CAR{}", TypeSet.ANY, Core.F),
                  new Shell.FieldSpec("CDR{}", TypeSet.ANY, Core.F))));

  /** The magnitude of the numerator, and the denominator. */
  public static final Shell POSITIVE_RATIO = sealed("RATIO{+}", TypeSet.NUMBER, 2, Ratio::repair);

  public static final Shell NEGATIVE_RATIO = sealed("RATIO{-}", TypeSet.NUMBER, 2, Ratio::repair);

  public static final TypeSet NEGATIVE = TypeSet.BELOW_ZERO.or(NEGATIVE_RATIO.type());
  public static final TypeSet RATIONAL = TypeSet.NUMBER.or(POSITIVE_RATIO.type()).or(NEGATIVE);

  /** The real part, and the imaginary part, which is not 0. */
  public static final Shell COMPLEX_NUMBER =
      sealed("COMPLEX{C}", RATIONAL, 2, Ratio::repairComplex);

  public static final Shell CHARACTER = sealed("CHAR{C}", TypeSet.NUMBER, 1, Text::repairCode);
  public static final Shell STRING = sealed("STRING{S}", TypeSet.NUMBER, 1, Text::repairString);

  /** Any symbol but T and NIL: its name, and the name of its home package. */
  public static final Shell SYMBOL = sealed("SYMBOL{S}", TypeSet.NUMBER, 2, Text::repairSymbol);

  public static final TypeSet NUMBERS = RATIONAL.or(COMPLEX_NUMBER.type());
  public static final TypeSet SYMBOLS = TypeSet.BOOLEAN.or(SYMBOL.type());

  public static final Fn CONS = PAIR.constructor();
  public static final Fn CONSP = PAIR.recognizer();
  public static final Fn CAR = PAIR.field(0).accessor();
  public static final Fn CDR = PAIR.field(1).accessor();

  public static final Fn RATIONALP = listed(Fn.union("RATIONALP{}", nextId(), RATIONAL));
  public static final Fn NUMBERP = listed(Fn.union("ACL2-NUMBERP{}", nextId(), NUMBERS));
  public static final Fn SYMBOLP = listed(Fn.union("SYMBOLP{}", nextId(), SYMBOLS));

  public static final Fn PLUS = primitive("BINARY-+{}", 2);
  public static final Fn TIMES = primitive("BINARY-*{}", 2);
  public static final Fn NEGATION = primitive("UNARY--{}", 1);
  public static final Fn RECIPROCAL = primitive("UNARY-{2F}{}", 1);
  public static final Fn LESS = primitive("A{<}", 2);
  public static final Fn NUMERATOR = primitive("NUMERATOR{}", 1);
  public static final Fn DENOMINATOR = primitive("DENOMINATOR{}", 1);
  public static final Fn COMPLEX = primitive("COMPLEX{}", 2);
  public static final Fn REALPART = primitive("REALPART{}", 1);
  public static final Fn IMAGPART = primitive("IMAGPART{}", 1);
  public static final Fn CHAR_CODE = primitive("CHAR-CODE{}", 1);
  public static final Fn CODE_CHAR = primitive("CODE-CHAR{}", 1);
  public static final Fn COERCE = primitive("COERCE{}", 2);
  public static final Fn SYMBOL_NAME = primitive("SYMBOL-NAME{}", 1);
  public static final Fn PACKAGE_NAME = primitive("SYMBOL-PACKAGE-NAME{}", 1);

  /** Division of naturals. It has a definition too, but that counts its way to the answer. */
  public static final Fn QUOTIENT = primitive("NONNEGATIVE-INTEGER-QUOTIENT{}", 2);

  /**
   * Always T. As a rule's hypothesis, its constant argument is a question for the theory's dialect
   * about the terms that the rule has matched.
   */
  public static final Fn ADVICE = primitive("SYNP{}", 1);

  private Lisp() {}

  private static int nextId() {
    return Core.functions().size() + ALL.size();
  }

  private static Shell sealed(
      String name, TypeSet allowed, int fields, UnaryOperator<Value[]> repair) {
    List<Shell.FieldSpec> specs = new ArrayList<>();
    for (int i = 0; i < fields; i++) {
      specs.add(new Shell.FieldSpec(name + i, allowed, Num.ZERO));
    }
    int index = Core.shells().size() + SHELLS.size();
    return listed(new Shell(index, nextId(), name, null, name + "P", specs).sealedBy(repair));
  }

  private static Shell listed(Shell shell) {
    SHELLS.add(shell);
    ALL.addAll(shell.functions());
    return shell;
  }

  private static Fn primitive(String name, int arity) {
    return listed(new Fn(name, arity, nextId(), Op.LISP, null, -1));
  }

  private static Fn listed(Fn fn) {
    ALL.add(fn);
    return fn;
  }

  /** Every function above. Their ids follow those of {@link Core#functions}. */
  public static List<Fn> functions() {
    return Collections.unmodifiableList(ALL);
  }

  /** The shells, in the order of their type bits, which follow those of {@link Core#shells}. */
  public static List<Shell> shells() {
    return Collections.unmodifiableList(SHELLS);
  }

  public static Value cons(Value head, Value tail) {
    return new Obj(CONS, head, tail);
  }

  public static boolean isPair(Value value) {
    return value instanceof Obj && value.maker() == CONS;
  }

  /** The list of the elements, with that final CDR. */
  public static Value list(List<? extends Value> elements, Value end) {
    Value list = end;
    for (int i = elements.size() - 1; i >= 0; i--) {
      list = cons(elements.get(i), list);
    }
    return list;
  }

  /** The elements of the value, read as a list whatever its final CDR. */
  public static List<Value> elements(Value list) {
    List<Value> elements = new ArrayList<>();
    for (Value rest = list; isPair(rest); rest = rest.part(1)) {
      elements.add(rest.part(0));
    }
    return elements;
  }
}
