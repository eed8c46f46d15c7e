package weir.typed.lang;

import java.util.List;

/**
 * A closed formula that is said of all types in place of its parameters: an axiom, a lemma or a
 * goal.
 *
 * @param directed whether it was written as a rule, from left to right. Otherwise the prover
 *     chooses a direction
 */
public record Statement(
    String name, List<Type> parameters, Expr formula, Position position, boolean directed) {
  public Statement(String name, List<Type> parameters, Expr formula, Position position) {
    this(name, parameters, formula, position, false);
  }
}
