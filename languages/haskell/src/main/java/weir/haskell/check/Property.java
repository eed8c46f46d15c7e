package weir.haskell.check;

import java.util.List;
import weir.haskell.core.Core;
import weir.haskell.core.Site;

/**
 * A property at the types at which it is tested and proved.
 *
 * @param function the property, applied to its dictionaries
 * @param verdict turns its result into a function from a size to a Bool
 * @param instances what was chosen for type variables whose choice may matter, as "a = Integer"
 * @param lawless the constraints of its signature that promise nothing, if there are any
 */
public record Property(
    Core function,
    List<Argument> arguments,
    Core verdict,
    List<String> instances,
    List<String> lawless) {
  /**
   * Whether it is a property's name, as prop_x, propX, prop1 and hprop_x are and properFactor is
   * not.
   */
  public static boolean isName(String name) {
    return name.matches("prop(?!\\p{Ll}).*|hprop_.*");
  }

  /** An argument, with the generator of its values. */
  public record Argument(Site site, Core generator) {}

  /** Whether it holds of the values, as a function of the size for further quantifiers. */
  public Core at(List<? extends Core> values) {
    return verdict.on(function.on(values));
  }
}
