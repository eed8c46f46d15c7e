package weir.logic.theory;

import java.util.List;
import weir.logic.term.Lists;

/** A type as it is written: a name, or a name applied to types. */
public record TypeName(String name, List<TypeName> args) {
  public static final TypeName ANY = new TypeName("ANY", List.of());

  /** The type with actual types in place of parameters. */
  public TypeName instance(List<String> parameters, List<TypeName> actuals) {
    int index = parameters.indexOf(name);
    return index >= 0
        ? actuals.get(index)
        : new TypeName(name, Lists.map(args, arg -> arg.instance(parameters, actuals)));
  }

  /** The type as part of a function's name. */
  public String spelling() {
    return args.isEmpty()
        ? name
        : name + "{" + String.join("&", Lists.map(args, TypeName::spelling)) + "}";
  }
}
