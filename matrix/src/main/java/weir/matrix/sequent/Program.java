package weir.matrix.sequent;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A lambda term with tuples and tagged unions.
 *
 * @param name a variable, the text of an individual, or the number of a component or tag
 */
public record Program(Form form, String name, List<Program> parts) {
  /** The kinds of term. The branches of a CASE are lambdas. */
  public enum Form {
    NAME,
    LAMBDA,
    APPLY,
    TUPLE,
    PROJECT,
    INJECT,
    CASE
  }

  static Program of(Form form, String name, Program... parts) {
    return new Program(form, name, List.of(parts));
  }

  private String nested() {
    return form == Form.NAME || form == Form.TUPLE || form == Form.PROJECT
        ? toString()
        : "(" + this + ")";
  }

  @Override
  public String toString() {
    return switch (form) {
      case NAME -> name;
      case LAMBDA -> "\\" + name + ". " + parts.get(0);
      case APPLY ->
          (parts.get(0).form == Form.APPLY ? parts.get(0).toString() : parts.get(0).nested())
              + " "
              + parts.get(1).nested();
      case TUPLE ->
          parts.stream().map(Program::toString).collect(Collectors.joining(", ", "(", ")"));
      case PROJECT -> parts.get(0).nested() + "." + name;
      case INJECT -> "in" + name + " " + parts.get(0).nested();
      case CASE ->
          parts.stream().map(Program::nested).collect(Collectors.joining(" ", "case ", ""));
    };
  }
}
