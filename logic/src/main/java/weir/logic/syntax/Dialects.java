package weir.logic.syntax;

import java.util.Map;

/** Advice for people who write ACL2 or Common Lisp out of habit. */
public final class Dialects {
  private static final String QUOTIENT_ADVICE =
      "(quotient x y) for naturals, or (div x y) after (note-lib \"integer-division\")";
  private static final String REMAINDER_ADVICE =
      "(remainder x y) for naturals, or (mod x y) after (note-lib \"integer-division\")";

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
          Map.entry("EQ", "(equal x y)"),
          Map.entry("EQL", "(equal x y)"),
          Map.entry("==", "(= x y)"),
          Map.entry("!=", "(/= x y)"),
          Map.entry("&&", "(and p q)"),
          Map.entry("||", "(or p q)"),
          Map.entry("=>", "(implies p q)"),
          Map.entry("++", "(append x y)"),
          Map.entry("SYMBOLP", "(litatom x)"),
          Map.entry("SECOND", "(cadr x)"),
          Map.entry("WHEN", "(if test term f)"),
          Map.entry("FUNCALL", "(g x), where g is a formal"),
          Map.entry("CHAR-CODE", "the character alone: it is its code"),
          Map.entry("STRING-APPEND", "(append x y): a string is a list"),
          Map.entry("/", QUOTIENT_ADVICE),
          Map.entry("DIV", QUOTIENT_ADVICE),
          Map.entry("FLOOR", QUOTIENT_ADVICE),
          Map.entry("%", REMAINDER_ADVICE),
          Map.entry("MOD", REMAINDER_ADVICE),
          Map.entry("REM", REMAINDER_ADVICE));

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

  /** What to write in place of T, F or NIL, where one was meant as a variable. */
  static String variableAdvice(String constant) {
    return switch (constant) {
      case "T" -> "it is true, so choose another name, such as tr";
      case "F" -> "it is false, so choose another name, such as g or fn";
      default -> "it is the empty list, so choose another name";
    };
  }

  /** Text to append to an error about an unknown event; empty if the word is not ACL2's. */
  public static String eventAdvice(String name) {
    return EVENTS.containsKey(name) ? ": that is ACL2; write " + EVENTS.get(name) : "";
  }
}
