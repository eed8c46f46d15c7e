package weir.acl2.proof;

import static java.util.Objects.requireNonNullElse;

import java.util.regex.Pattern;

/**
 * What a hint's goal name says of its place among the others. The numbers are ACL2's, so only their
 * nesting is used.
 *
 * @param path the name without its first word and its primes; empty for the first goal
 */
record GoalName(String path, int primes) {
  private static final Pattern FORM =
      Pattern.compile("(?is)\\s*(\\[\\d+])?(?:goal|subgoal)?\\s*([^']*)('*)(\\d{0,6}).*");

  static final GoalName FIRST = new GoalName("", 0);

  static GoalName of(String text) {
    java.util.regex.Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw new IllegalStateException("every text has this form");
    }
    return new GoalName(
        requireNonNullElse(parts.group(1), "") + parts.group(2),
        parts.group(4).isEmpty() ? parts.group(3).length() : Integer.parseInt(parts.group(4)));
  }

  /**
   * Whether the other goal comes from this one.
   *
   * @param inducting whether this one's hint asks for an induction
   */
  boolean leadsTo(GoalName other, boolean inducting) {
    if (path.equals(other.path)) {
      return primes < other.primes;
    }
    if (other.path.startsWith("*") && !path.startsWith("*")) {
      return inducting || equals(FIRST);
    }
    return path.isEmpty()
        || (other.path.startsWith(path + ".") && other.path.indexOf('/', path.length()) < 0);
  }
}
