package weir.smtlib.read;

import java.util.List;
import weir.typed.lang.Type;

/**
 * A function symbol of a script.
 *
 * @param constructor a selector's constructor
 * @param field a selector's position among its constructor's
 */
record Symbol(
    String name,
    Role role,
    List<Type> parameters,
    List<Type> args,
    Type result,
    String constructor,
    int field) {
  /** What a symbol is. */
  enum Role {
    CONSTRUCTOR,
    SELECTOR,
    FUNCTION
  }

  Symbol(String name, Role role, List<Type> parameters, List<Type> args, Type result) {
    this(name, role, parameters, args, result, "", 0);
  }
}
