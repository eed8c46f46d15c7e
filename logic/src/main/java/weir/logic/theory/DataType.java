package weir.logic.theory;

import java.util.List;
import weir.logic.term.Fn;
import weir.logic.term.Shell;

/**
 * A type that DEFDATA declared. Each constructor is a shell, and the recogniser accepts the objects
 * of them all.
 */
public record DataType(
    String name, List<String> parameters, Fn recognizer, List<Constructor> constructors) {
  /** A constructor, and the declared type of each of its fields. */
  public record Constructor(Shell shell, List<TypeName> fields) {}
}
