package weir.typed.lang;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Data types, functions and axioms, which the front end has found to be well typed.
 *
 * @param dataTypes by name, in the order of declaration
 * @param functions by name, in the order of declaration
 */
public record Program(
    Map<String, DataType> dataTypes, Map<String, Function> functions, List<Statement> axioms) {
  public static Program of(
      Collection<DataType> dataTypes, Collection<Function> functions, List<Statement> axioms) {
    Map<String, DataType> types = new LinkedHashMap<>();
    dataTypes.forEach(type -> types.put(type.name(), type));
    Map<String, Function> named = new LinkedHashMap<>();
    functions.forEach(function -> named.put(function.name(), function));
    return new Program(
        Collections.unmodifiableMap(types),
        Collections.unmodifiableMap(named),
        List.copyOf(axioms));
  }

  public Function function(String name) {
    return requireNonNull(functions.get(name), name);
  }

  /** The declaration of which the type is an instance. */
  public DataType dataType(Type type) {
    return requireNonNull(dataTypes.get(type.name()), type.name());
  }

  /** The constructors of a data type; none for any other type. */
  public List<DataType.Constructor> constructors(Type type) {
    return type.kind() == Type.Kind.DATA ? dataType(type).constructors() : List.of();
  }
}
