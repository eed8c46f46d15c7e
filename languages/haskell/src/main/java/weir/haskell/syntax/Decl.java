package weir.haskell.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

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
      List<Derived> deriving,
      boolean isNewtype,
      boolean bySignatures)
      implements Decl {}

  record Synonym(Expr.Name name, List<String> parameters, TypeExpr type) implements Decl {}

  record TypeClass(
      Expr.Name name,
      List<String> parameters,
      List<TypeExpr> context,
      List<Dependency> dependencies,
      List<Decl> body)
      implements Decl {}

  /** That some parameters of a class, counted from 0, decide others. */
  record Dependency(List<Integer> from, List<Integer> to) {}

  /** The signature that the default of a method has, in place of the method's own. */
  record DefaultSignature(Signature signature) implements Decl {}

  /** An instance. It has a strategy if it is a standalone {@code deriving}. */
  record Instance(
      Expr.Name typeClass,
      List<TypeExpr> types,
      List<TypeExpr> context,
      List<Decl> body,
      @Nullable Strategy strategy,
      @Nullable TypeExpr via,
      Overlap overlap)
      implements Decl {}

  /** A family of types or of data types. Only a closed one has its equations with it. */
  record Family(
      Expr.Name name,
      List<String> parameters,
      boolean isData,
      @Nullable List<FamilyEquation> closed)
      implements Decl {}

  record FamilyEquation(TypeExpr left, TypeExpr right) implements Decl {}

  /** A member of a family of data types. The data type has no parameters yet. */
  record DataInstance(TypeExpr left, Data data) implements Decl {}

  /**
   * A pattern synonym.
   *
   * @param builder the clauses by which it is an expression; none if it is only a pattern
   */
  record PatternSynonym(
      Expr.Name name, List<Expr.Name> parameters, Expr pattern, List<Expr.Clause> builder)
      implements Decl {}

  record PatternSignature(Signature signature) implements Decl {}

  /** Says that a RULES pragma may replace calls of the module's function. */
  record Rewritten(Expr.Name name) implements Decl {
    public static final String ASSUMPTION = "rewrite-rules";
  }

  /** Says that the module uses a feature under which GHC infers more types than Weir does. */
  record Feature(String name) implements Decl {
    public static final String KIND_VARIABLES = "kind variables";
  }

  /** The types that an ambiguous number may take, in order. */
  record Defaults(Place place, List<TypeExpr> types) implements Decl {}

  /** How an instance is derived. */
  enum Strategy {
    UNSAID,
    STOCK,
    NEWTYPE,
    ANYCLASS,
    VIA
  }

  /** The pragma of an instance. */
  enum Overlap {
    NONE,
    OVERLAPPING,
    OVERLAPPABLE,
    OVERLAPS,
    INCOHERENT
  }

  /** A class in a {@code deriving} clause, with all its arguments but the last. */
  record Derived(TypeExpr typeClass, Strategy strategy, @Nullable TypeExpr via) {}

  /**
   * A declaration that could not be parsed. Whatever it may define is unusable, so that a function
   * is never taken to lack a clause that it has.
   *
   * @param keyword its first word; empty if it is about values, and {@link #SPLICE} for a splice
   * @param names the values of which it may be a part
   * @param words all its names, keywords and punctuation, in order
   */
  record Broken(String keyword, List<Expr.Name> names, List<String> words, Problem problem)
      implements Decl {
    public static final String SPLICE = "$";
  }

  record Variant(
      Expr.Name name, List<Field> fields, boolean infix, @Nullable Refinement refinement) {}

  /**
   * What a constructor has beyond Haskell 2010.
   *
   * @param quantified the variables of its {@code forall}, if it has one
   * @param result its result, if it is given by a signature
   */
  record Refinement(
      @Nullable List<String> quantified, List<TypeExpr> context, @Nullable TypeExpr result) {}

  /** A constructor's field. Its label is empty unless it is a record's. */
  record Field(String label, TypeExpr type, boolean strict) {}
}
