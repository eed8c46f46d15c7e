package weir.haskell.syntax;

import java.util.List;

/** A type as written: a variable or constructor, applied to arguments. */
public record TypeExpr(Expr.Name head, List<TypeExpr> arguments) {
  /** A type with its context. {@code scoped} is whether an explicit {@code forall} opens it. */
  public record Qualified(List<TypeExpr> context, TypeExpr type, boolean scoped) {}

  static TypeExpr builtIn(Place place, String name, List<TypeExpr> arguments) {
    return new TypeExpr(new Expr.Name(place, Expr.Name.BUILT_IN, name), arguments);
  }

  public boolean isVariable() {
    return !head.isConstructor() && !head.text().equals("->");
  }
}
