package weir.logic.syntax;

import java.util.Map;

/** Advice for people who write ACL2 or Common Lisp out of habit. */
public final class Dialects {
  private static final Map<String, String> FUNCTIONS =
      Map.ofEntries(
          Map.entry("CONSP", "(listp x)"),
          Map.entry("ENDP", "(nlistp x)"),
          Map.entry("ATOM", "(nlistp x)"),
          Map.entry("NULL", "(equal x nil)"),
          Map.entry("ZP", "(zerop x)"),
          Map.entry("NATP", "(numberp x)"),
          Map.entry("NFIX", "(fix x)"),
          Map.entry("FIRST", "(car x)"),
          Map.entry("REST", "(cdr x)"),
          Map.entry("+", "(plus x y)"),
          Map.entry("-", "(difference x y)"),
          Map.entry("*", "(times x y)"),
          Map.entry("/", "(quotient x y)"),
          Map.entry("1+", "(add1 x)"),
          Map.entry("1-", "(sub1 x)"),
          Map.entry("=", "(equal x y)"),
          Map.entry("EQ", "(equal x y)"),
          Map.entry("EQL", "(equal x y)"),
          Map.entry("<", "(lessp x y)"),
          Map.entry(">", "(greaterp x y)"),
          Map.entry("<=", "(leq x y)"),
          Map.entry(">=", "(geq x y)"),
          Map.entry("LET*", "one let inside another"));

  private static final Map<String, String> EVENTS =
      Map.of(
          "DEFUN", "(defn name (formals) body)",
          "DEFUND", "(defn name (formals) body) and then (disable name)",
          "DEFTHM", "(prove-lemma name (rewrite) formula)",
          "DEFTHMD", "(prove-lemma name (rewrite) formula) and then (disable name)",
          "THM", "(prove-lemma name () formula)",
          "DEFAXIOM", "(add-axiom name (rewrite) formula)",
          "DEFSTUB", "(dcl name (formals))",
          "DEFUN-SK", "(defn-sk name (formals) formula)",
          "INCLUDE-BOOK", "(note-lib \"name\")",
          "ENCAPSULATE", "(constrain name (rewrite) formula ((function witness)))");

  private Dialects() {}

  static String functionAdvice(String name) {
    return FUNCTIONS.containsKey(name) ? "; in this logic, write " + FUNCTIONS.get(name) : "";
  }

  /** Text to append to an error about an unknown event; empty if the word is not ACL2's. */
  public static String eventAdvice(String name) {
    return EVENTS.containsKey(name) ? ": that is ACL2; write " + EVENTS.get(name) : "";
  }
}
