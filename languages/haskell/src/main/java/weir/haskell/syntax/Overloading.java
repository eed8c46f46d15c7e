package weir.haskell.syntax;

import java.math.BigInteger;
import java.util.List;

/** What RebindableSyntax and OverloadedLists make of the syntax that they give other meanings. */
final class Overloading {
  private final Extensions extensions;
  private final boolean rebindable;

  Overloading(Extensions extensions) {
    this.extensions = extensions;
    this.rebindable = extensions.has("RebindableSyntax");
  }

  /** The qualifier of the functions that syntax calls: none, if they are whatever is in scope. */
  String qualifier() {
    return rebindable ? "" : Expr.Name.BUILT_IN;
  }

  Expr conditional(Place place, Expr test, Expr yes, Expr no) {
    return rebindable
        ? Expr.apply(new Expr.Name(place, "", "ifThenElse"), test, yes, no)
        : new Expr.If(place, test, yes, no);
  }

  Expr literal(Place place, Object value) {
    Expr plain = new Expr.Literal(place, value);
    if (!rebindable || value instanceof Integer) {
      return plain;
    } else if (value instanceof Expr.Text) {
      return extensions.has("OverloadedStrings") ? converted(plain, "String") : plain;
    }
    return converted(plain, value instanceof BigInteger ? "Integer" : "Rational");
  }

  private static Expr converted(Expr plain, String type) {
    Place place = plain.place();
    Expr value = Expr.apply(new Expr.Name(place, "", "from" + type), typed(plain, type));
    return new Expr.Overloaded(place, value, Expr.equalTo(value, ""));
  }

  private static Expr typed(Expr value, String type) {
    TypeExpr written = TypeExpr.builtIn(value.place(), type, List.of());
    return new Expr.Typed(value.place(), value, new TypeExpr.Qualified(List.of(), written, null));
  }

  Expr list(Place place, List<Expr> items) {
    Expr plain = Sugar.list(place, items);
    if (!extensions.has("OverloadedLists")) {
      return plain;
    }
    Expr size = typed(new Expr.Literal(place, BigInteger.valueOf(items.size())), "Int");
    return new Expr.Overloaded(
        place,
        Expr.apply(method(place, "fromListN"), size, plain),
        new Expr.View(place, method(place, "toList"), plain));
  }

  /** A range always calls the Prelude's enumeration, whatever is in scope. */
  Expr range(Expr plain) {
    return extensions.has("OverloadedLists")
        ? Expr.apply(method(plain.place(), "fromList"), plain)
        : plain;
  }

  private Expr method(Place place, String name) {
    return new Expr.Name(place, rebindable ? "" : Expr.Name.LISTS, name);
  }
}
