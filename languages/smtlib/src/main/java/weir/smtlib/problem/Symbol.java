package weir.smtlib.problem;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.smtlib.syntax.Node;

/**
 * A function symbol of the problem.
 *
 * @param index its place among the symbols, in order of declaration
 * @param owner a selector's or a tester's constructor
 * @param formals a definition's formal parameters, or a constructor's selectors
 */
public record Symbol(
    String name,
    Role role,
    int index,
    List<Type> parameters,
    List<Type> args,
    Type result,
    String owner,
    List<String> formals,
    @Nullable Node body) {
  /** What a symbol is. */
  public enum Role {
    CONSTRUCTOR,
    SELECTOR,
    DECLARED,
    DEFINED,
    RECURSIVE
  }
}
