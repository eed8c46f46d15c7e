package weir.cli.repl;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class BalanceTest {
  @Test
  void inputIsCompleteWhenItsParenthesesBalance() {
    assertTrue(Balance.isComplete("(defn g (x)\n  x)"));
    assertFalse(Balance.isComplete("(defn g (x)"));
  }

  @Test
  void stringsAndCommentsHoldNoParentheses() {
    assertTrue(Balance.isComplete("(note-lib \"(\") ; ("));
    assertFalse(Balance.isComplete("(comment \")\" ; )"));
  }
}
