package weir.cli.repl;

/** Follows the parentheses of a text as it grows, to tell when an input is complete. */
final class Balance {
  private int open;
  private int comments;
  private boolean inString;

  static boolean isComplete(String text) {
    Balance balance = new Balance();
    text.lines().forEach(balance::add);
    return balance.isComplete();
  }

  /** The number of parentheses now open. */
  int open() {
    return open;
  }

  boolean isComplete() {
    return open <= 0 && comments == 0 && !inString;
  }

  void add(String line) {
    int at = 0;
    while (at < line.length()) {
      char c = line.charAt(at);
      if (inString) {
        inString = c != '"';
        at += c == '\\' ? 1 : 0;
      } else if (line.startsWith("#|", at) || (comments > 0 && line.startsWith("|#", at))) {
        comments += c == '#' ? 1 : -1;
        at++;
      } else if (comments == 0 && line.startsWith("#\\", at)) {
        at += 2;
      } else if (comments == 0) {
        at = c == ';' ? line.length() : at;
        inString = c == '"';
        open = Math.max(0, open + (c == '(' ? 1 : c == ')' ? -1 : 0));
      }
      at++;
    }
  }
}
