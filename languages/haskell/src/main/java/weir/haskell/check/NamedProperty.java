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
 * @param expression an expression for it at its module's top level; empty if none is known
 * @param meaning reads it, or throws a {@link Problem}
 */
public record NamedProperty(
    String name,
    Place place,
    List<Place> places,
    List<Expr.Name> aliases,
    Supplier<String> expression,
    Supplier<Property> meaning) {
  /** One that cannot be read. */
  public static NamedProperty refused(String name, Place place, Problem obstacle) {
    return new NamedProperty(
        name,
        place,
        List.of(place),
        List.of(),
        () -> "",
        () -> {
          throw obstacle;
        });
  }

  /** The same, to be reported at another of its places. */
  public NamedProperty at(Place other) {
    return new NamedProperty(name, other, places, aliases, expression, meaning);
  }

  NamedProperty called(String other) {
    return new NamedProperty(other, place, places, aliases, expression, meaning);
  }

  /** Its name at its place. */
  public Expr.Name label() {
    return new Expr.Name(place, "", name);
  }
}
