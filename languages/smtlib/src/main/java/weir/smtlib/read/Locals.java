package weir.smtlib.read;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.typed.lang.Variable;

/** The variables in scope at a place in a term. */
record Locals(io.vavr.collection.HashMap<String, Variable> byName) {
  static final Locals NONE = new Locals(io.vavr.collection.HashMap.empty());

  Locals with(List<Variable> variables) {
    io.vavr.collection.HashMap<String, Variable> more = byName;
    for (Variable variable : variables) {
      more = more.put(variable.name(), variable);
    }
    return new Locals(more);
  }

  @Nullable Variable get(String name) {
    return byName.getOrElse(name, null);
  }
}
