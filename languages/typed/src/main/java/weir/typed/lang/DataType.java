package weir.typed.lang;

import java.util.List;
import weir.logic.term.Lists;

/**
 * An algebraic data type. Types may refer to each other in any order, and to themselves inside
 * other types.
 */
public record DataType(
    String name, List<Type> parameters, List<Constructor> constructors, Position position) {
  /** A constructor. Its name need be unique only within its type. */
  public record Constructor(String name, List<Field> fields) {}

  /** A field. Its name is for people. */
  public record Field(String name, Type type) {}

  /** The type applied to its own parameters. */
  public Type type() {
    return Type.data(name, parameters);
  }

  public Constructor constructor(String named) {
    return Lists.filter(constructors, each -> each.name().equals(named)).get(0);
  }

  /** The types of the constructor's fields in an instance of this type. */
  public List<Type> fields(Constructor constructor, Type instance) {
    return Lists.map(
        constructor.fields(),
        field -> field.type().instance(Type.pair(parameters, instance.args())));
  }
}
