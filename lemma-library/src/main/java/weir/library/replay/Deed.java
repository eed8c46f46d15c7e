package weir.library.replay;

import java.util.List;
import java.util.Map;
import weir.logic.theory.Theory;

/**
 * A step that a language has taken.
 *
 * @param subject stands for what it was to do
 * @param line that from which the lines of its reports count
 * @param files the digest of each file that it looked for, in order
 */
record Deed(
    Steps.State before,
    Object subject,
    int line,
    Map<String, String> files,
    List<Report> reports,
    Steps.State after)
    implements Move {
  @Override
  public Theory theory() {
    return after.theory();
  }

  @Override
  public Move lasting() {
    return this;
  }
}
