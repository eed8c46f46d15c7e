package weir.logic.term;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.math.BigInteger;

/**
 * The characters, strings and symbols of {@link Lisp}. A text is held as the number whose digits in
 * base 256 are a 1 and then its codes.
 */
public final class Text {
  public static final int CHARACTERS = 256;

  /** The home package of T and NIL. */
  public static final String COMMON_LISP = "COMMON-LISP";

  /** The package that imports nothing, so that it has a symbol of every name. */
  public static final String KEYWORD = "KEYWORD";

  private static final int LETTERS = 26;

  private Text() {}

  private static Num encode(String text) {
    return Num.of(new BigInteger(("\1" + text).getBytes(ISO_8859_1)));
  }

  private static String decode(Value number) {
    return new String(number.fix().toBigInteger().toByteArray(), ISO_8859_1).substring(1);
  }

  private static boolean isText(Value number) {
    return number.fix().toBigInteger().bitLength() % Byte.SIZE == 1;
  }

  /** The character with the code, which must be below {@link #CHARACTERS}. */
  public static Value character(int code) {
    return new Obj(Lisp.CHARACTER.constructor(), Num.of(code));
  }

  /** The character's code; 0 for any other object. */
  public static int code(Value object) {
    return object.type() == Lisp.CHARACTER.type() ? (int) object.part(0).fix().saturated() : 0;
  }

  public static Value string(String text) {
    return new Obj(Lisp.STRING.constructor(), encode(text));
  }

  /** The string's text; empty for any other object. */
  public static String of(Value object) {
    return object.type() == Lisp.STRING.type() ? decode(object.part(0)) : "";
  }

  /** The symbol with the name, in a package that does not import one of that name. */
  public static Value symbol(String home, String name) {
    return home.equals(COMMON_LISP) && (name.equals("T") || name.equals("NIL"))
        ? Core.truth(name.equals("T"))
        : new Obj(Lisp.SYMBOL.constructor(), encode(name), encode(home));
  }

  /** The symbol's name; empty for any other object. */
  public static String name(Value object) {
    if (object.type() == Lisp.SYMBOL.type()) {
      return decode(object.part(0));
    }
    return object == Core.T ? "T" : object == Core.F ? "NIL" : "";
  }

  /** The name of the symbol's home package; empty for any other object. */
  public static String home(Value object) {
    if (object.type() == Lisp.SYMBOL.type()) {
      return decode(object.part(1));
    }
    return object.type().within(TypeSet.BOOLEAN) ? COMMON_LISP : "";
  }

  static Value[] repairCode(Value[] fields) {
    return new Value[] {fields[0].fix().remainder(Num.of(CHARACTERS))};
  }

  /** A number that is no text stands for one letter. */
  static Value[] repairString(Value[] fields) {
    long letter = 'A' + fields[0].fix().remainder(Num.of(LETTERS)).saturated();
    return new Value[] {isText(fields[0]) ? fields[0] : encode(String.valueOf((char) letter))};
  }

  /** T and NIL have shells of their own, so a second object must not take their names. */
  static Value[] repairSymbol(Value[] fields) {
    Value name = repairString(fields)[0];
    String home = isText(fields[1]) ? decode(fields[1]) : "";
    boolean proper = !home.isEmpty() && symbol(home, decode(name)).type() == Lisp.SYMBOL.type();
    return new Value[] {name, proper ? fields[1] : encode(KEYWORD)};
  }
}
