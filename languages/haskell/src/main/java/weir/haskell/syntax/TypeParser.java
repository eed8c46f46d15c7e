package weir.haskell.syntax;

import java.util.ArrayList;
import java.util.List;
import weir.haskell.syntax.Token.Kind;

/** Parses types and contexts. */
final class TypeParser {
  private final Layout in;

  TypeParser(Layout in) {
    this.in = in;
  }

  TypeExpr.Qualified qualified() {
    boolean scoped = in.acceptSpelling("forall") || in.acceptSpelling("\u2200");
    while (scoped && !in.acceptSpelling(".")) {
      atom();
    }
    List<TypeExpr> context = new ArrayList<>();
    TypeExpr type = type();
    while (in.accept("=>")) {
      context.addAll(type.head().text().startsWith("(") ? type.arguments() : List.of(type));
      type = type();
    }
    return new TypeExpr.Qualified(context, type, scoped);
  }

  TypeExpr type() {
    return in.nested(
        () -> {
          Place place = in.peek().place();
          TypeExpr left = operators();
          return in.accept("->") ? TypeExpr.builtIn(place, "->", List.of(left, type())) : left;
        });
  }

  /** Type operators are taken to group to the right, as those of the testing libraries do. */
  private TypeExpr operators() {
    TypeExpr left = application();
    return in.peek().kind() == Kind.OPERATOR
        ? new TypeExpr(in.next().name(), List.of(left, operators()))
        : left;
  }

  /** A type, and perhaps its kind, which adds nothing that inference would not find. */
  private TypeExpr kinded() {
    TypeExpr type = type();
    if (in.accept("::")) {
      do {
        if (!in.acceptSpelling("*")) {
          application();
        }
      } while (in.accept("->"));
    }
    return type;
  }

  TypeExpr application() {
    TypeExpr head = atom();
    List<TypeExpr> arguments = new ArrayList<>(head.arguments());
    while (startsAtom()) {
      arguments.add(atom());
    }
    return new TypeExpr(head.head(), arguments);
  }

  boolean startsAtom() {
    Token token = in.peek();
    return token.kind() == Kind.VARIABLE
        || token.kind() == Kind.CONSTRUCTOR
        || token.is("(")
        || token.is("[")
        || token.is("_");
  }

  TypeExpr atom() {
    Place place = in.peek().place();
    if (in.peek().spells("forall")) {
      throw Problem.unsupported(place, "higher-rank and existential types are not supported");
    }
    if (!startsAtom()) {
      throw in.expected("a type");
    }
    if (in.accept("[")) {
      return TypeExpr.builtIn(place, "[]", in.commas("]", this::type));
    }
    if (!in.accept("(")) {
      return new TypeExpr(in.next().name(), List.of());
    }
    int size = 1;
    while (in.accept(",")) {
      size++;
    }
    if (size > 1 || in.accept("->")) {
      in.expect(")");
      return TypeExpr.builtIn(place, size > 1 ? Expr.tuple(size) : "->", List.of());
    }
    List<TypeExpr> parts = in.commas(")", this::kinded);
    return parts.size() == 1
        ? parts.get(0)
        : TypeExpr.builtIn(place, Expr.tuple(parts.size()), parts);
  }
}
