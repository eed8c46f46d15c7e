package weir.haskell.check;

import java.util.List;
import java.util.function.Supplier;
import weir.haskell.syntax.Expr;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;

/**
 * A property that has been found, and is not yet read.
 *
 * @param name unique among its module's, and the same if lines move
 * @param place where it is defined or registered
 * @param places all that may stand for it: definitions, registrations and their callers
 * @param aliases the names under which, and the places at which, suites register a top-level one
 * @param isOverloaded whether it is a top-level one whose classes promise no laws
 * @param script how GHCi would get at it
 * @param meaning reads it, or throws a {@link Problem}
 */
public record NamedProperty(
    String name,
    Place place,
    List<Place> places,
    List<Expr.Name> aliases,
    boolean isOverloaded,
    Supplier<Script> script,
    Supplier<Property> meaning) {
  /** One that stands at those places, under no other name. */
  NamedProperty(
      String name,
      Place place,
      List<Place> places,
      Supplier<Script> script,
      Supplier<Property> meaning) {
    this(name, place, places, List.of(), false, script, meaning);
  }

  /**
   * A property in the user's own words, for GHCi inside its module.
   *
   * @param setup the commands that come first
   * @param expression empty if the property cannot be told apart from its suite
   */
  public record Script(List<String> setup, String expression) {
    static Script of(String expression) {
      return new Script(List.of(), expression);
    }
  }

  /** One that cannot be read. */
  public static NamedProperty refused(String name, Place place, Problem obstacle) {
    return new NamedProperty(
        name,
        place,
        List.of(place),
        () -> Script.of(""),
        () -> {
          throw obstacle;
        });
  }

  /** The same, to be reported at another of its places. */
  public NamedProperty at(Place other) {
    return new NamedProperty(name, other, places, aliases, isOverloaded, script, meaning);
  }

  NamedProperty called(String other) {
    return new NamedProperty(other, place, places, aliases, isOverloaded, script, meaning);
  }

  /** Its name at its place. */
  public Expr.Name label() {
    return new Expr.Name(place, "", name);
  }
}
