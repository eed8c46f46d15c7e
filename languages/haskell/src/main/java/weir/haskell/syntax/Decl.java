package weir.haskell.syntax;

import java.util.List;

/** A declaration, as written. */
public sealed interface Decl {
  /** One equation of a function, or a variable's only one. */
  record Equation(Expr.Name name, Expr.Clause clause) implements Decl {}

  /** A pattern bound to a right side, which is a clause with no patterns. */
  record Destructuring(Expr pattern, Expr.Clause clause) implements Decl {}

  record Signature(List<Expr.Name> names, TypeExpr.Qualified type) implements Decl {}

  record Fixities(List<Expr.Name> names, Fixity fixity) implements Decl {}

  record Data(
      Expr.Name name,
      List<String> parameters,
      List<Variant> variants,
      List<Expr.Name> deriving,
      boolean isNewtype)
      implements Decl {}

  record Synonym(Expr.Name name, List<String> parameters, TypeExpr type) implements Decl {}

  record TypeClass(Expr.Name name, String variable, List<TypeExpr> context, List<Decl> body)
      implements Decl {}

  /** An instance; {@code derived} if it is a standalone {@code deriving}. */
  record Instance(
      Expr.Name typeClass, TypeExpr type, List<TypeExpr> context, List<Decl> body, boolean derived)
      implements Decl {}

  /**
   * A declaration that could not be parsed. Whatever it may define is unusable, so that a function
   * is never taken to lack a clause that it has.
   *
   * @param keyword its first word, if that is reserved; otherwise empty
   */
  record Broken(String keyword, List<Expr.Name> names, Problem problem) implements Decl {}

  record Variant(Expr.Name name, List<Field> fields, boolean infix) {}

  /** A constructor's field. Its label is empty unless it is a record's. */
  record Field(String label, TypeExpr type, boolean strict) {}
}
