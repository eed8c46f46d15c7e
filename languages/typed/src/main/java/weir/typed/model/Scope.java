package weir.typed.model;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import weir.typed.lang.Type;
import weir.typed.lang.Variable;

/** What the type parameters and the variables stand for, at a place in an evaluation. */
record Scope(Map<Type, Type> types, io.vavr.collection.HashMap<Variable, Supplier<Datum>> values) {
  static final Scope EMPTY = new Scope(Map.of());

  Scope(Map<Type, Type> types) {
    this(types, io.vavr.collection.HashMap.empty());
  }

  Scope with(Variable variable, Datum value) {
    return delaying(variable, () -> value);
  }

  Scope with(List<Variable> variables, List<Datum> data) {
    Scope scope = this;
    for (int i = 0; i < variables.size(); i++) {
      scope = scope.with(variables.get(i), data.get(i));
    }
    return scope;
  }

  Scope delaying(Variable variable, Supplier<Datum> value) {
    return new Scope(types, values.put(variable, value));
  }

  Datum get(Variable variable) {
    return values.get(variable).get().get();
  }

  Type type(Type written) {
    return written.instance(types);
  }
}
