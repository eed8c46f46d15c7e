package weir.haskell.check;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import weir.haskell.core.Core;
import weir.haskell.core.Global;
import weir.haskell.core.Instance;
import weir.haskell.syntax.Place;
import weir.logic.term.Lists;

/**
 * An instance that the solver makes up. Each member is a function of the context's dictionaries.
 */
record BuiltInInstance(Function<String, Global> members) implements Instance {
  /** The dictionary of an equality, and of a tuple of no constraints. */
  static final Core EMPTY = tuple(List.of());

  /** The dictionary whose superclasses are these. */
  static Core tuple(List<Core> parts) {
    List<Core.Var> formals = Lists.map(parts, part -> new Core.Var("dictionary"));
    Map<String, Core> members = new HashMap<>();
    formals.forEach(each -> members.put(TypeClass.superclassMember(members.size()), each));
    return dictionary(members, formals, parts);
  }

  /** The dictionary of those members, in which the formals stand for the context. */
  static Core dictionary(Map<String, Core> members, List<Core.Var> formals, List<Core> context) {
    Map<String, Global> globals = new HashMap<>();
    members.forEach(
        (name, value) -> {
          Core body = Core.lambda(formals, value);
          globals.put(name, new Global(name, Place.NOWHERE, formals.size(), 0, () -> body));
        });
    return new Core.Dict(new BuiltInInstance(name -> requireNonNull(globals.get(name))), context);
  }

  @Override
  public Global member(String name) {
    return members.apply(name);
  }

  @Override
  public boolean isStandard() {
    return false;
  }
}
