package weir.acl2.syntax;

import java.math.BigInteger;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Num;
import weir.logic.term.Ratio;
import weir.logic.term.Value;

/** Which runs of characters are numbers. */
final class Tokens {
  private static final Pattern RATIONAL = Pattern.compile("([+-]?[0-9A-Z]+)(?:/([0-9A-Z]+))?");
  private static final Pattern FLOAT =
      Pattern.compile(
          "[+-]?(\\d*\\.\\d+([EDFSL][+-]?\\d+)?|\\d+(\\.\\d*)?[EDFSL][+-]?\\d+)|[+-]?\\d+/0+");

  private Tokens() {}

  /** The rational that the upper-case token spells in the radix; null if it spells none. */
  static @Nullable Value number(String token, int radix) {
    if (token.isEmpty() || (radix == 10 && token.charAt(0) > '9')) {
      return null;
    }
    boolean dotted = radix == 10 && token.endsWith(".") && !token.contains("/");
    java.util.regex.Matcher parts =
        RATIONAL.matcher(dotted ? token.substring(0, token.length() - 1) : token);
    if (!parts.matches()) {
      return null;
    }
    try {
      BigInteger below =
          parts.group(2) == null ? BigInteger.ONE : new BigInteger(parts.group(2), radix);
      BigInteger above = new BigInteger(parts.group(1), radix);
      return below.signum() == 0 ? null : new Ratio(Num.of(above), Num.of(below)).value();
    } catch (NumberFormatException notDigits) {
      return null;
    }
  }

  /** Whether Lisp would read it as a number that ACL2 does not have. */
  static boolean isForeignNumber(String token) {
    return !token.isEmpty() && token.charAt(0) <= '9' && FLOAT.matcher(token).matches();
  }
}
