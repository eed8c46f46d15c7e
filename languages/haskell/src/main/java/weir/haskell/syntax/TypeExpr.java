package weir.haskell.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Lists;

/** A type as written: a variable or constructor, applied to arguments. */
public record TypeExpr(Expr.Name head, List<TypeExpr> arguments) {
  /** The head of operands with operators between them, which are its arguments in turn. */
  public static final String CHAIN = "(infix)";

  /** The head of an inner quantifier. Its arguments are its variables, and then its body. */
  public static final String FORALL = "(forall)";

  /** The head of an inner context and the type that it qualifies. */
  public static final String CONTEXT = "=>";

  /** The head of a constructor with a tick, which is its first argument. */
  public static final String PROMOTED = "(promoted)";

  /** The head of a number or a string, whose text is the head of its one argument. */
  public static final String LITERAL = "(literal)";

  /**
   * A type with its context, and the variables of the {@code forall} that opens it, if one does.
   * One that no type application may give keeps its braces.
   */
  public record Qualified(
      List<TypeExpr> context, TypeExpr type, @Nullable List<String> quantified) {
    /** The same, as it would be written inside another type. */
    public TypeExpr asType(Place place) {
      TypeExpr whole = type;
      for (TypeExpr constraint : Lists.reversed(context)) {
        whole = builtIn(place, CONTEXT, List.of(constraint, whole));
      }
      if (quantified == null) {
        return whole;
      }
      List<TypeExpr> binders =
          Lists.map(quantified, name -> new TypeExpr(new Expr.Name(place, "", name), List.of()));
      return builtIn(place, FORALL, Lists.concat(binders, List.of(whole)));
    }
  }

  public static TypeExpr builtIn(Place place, String name, List<TypeExpr> arguments) {
    return new TypeExpr(new Expr.Name(place, Expr.Name.BUILT_IN, name), arguments);
  }

  /** Whether its head is the built-in one of that name. */
  public boolean is(String builtIn) {
    return head.qualifier().equals(Expr.Name.BUILT_IN) && head.text().equals(builtIn);
  }

  public boolean isVariable() {
    return !head.isConstructor() && !head.qualifier().equals(Expr.Name.BUILT_IN);
  }
}
