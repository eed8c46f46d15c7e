package weir.typed.lang;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Lists;

/**
 * A named function, or with no formals a constant. Functions may call each other in any order.
 * Termination is never assumed.
 *
 * @param parameters its type parameters
 * @param body null for an uninterpreted function, of which only the axioms say anything
 */
public record Function(
    String name,
    List<Type> parameters,
    List<Variable> formals,
    Type result,
    @Nullable Expr body,
    Position position) {
  public List<Type> argumentTypes() {
    return Lists.map(formals, Variable::type);
  }
}
