package weir.haskell.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.haskell.syntax.Token.Kind;
import weir.logic.term.Lists;

/** Parses types and contexts. */
final class TypeParser {
  private final Layout in;

  TypeParser(Layout in) {
    this.in = in;
  }

  TypeExpr.Qualified qualified() {
    List<String> quantified = binders();
    List<TypeExpr> context = new ArrayList<>();
    while (!startsForall()) {
      TypeExpr left = operators();
      if (!in.accept("=>")) {
        return new TypeExpr.Qualified(context, function(left), quantified);
      }
      context.addAll(listed(left));
    }
    return new TypeExpr.Qualified(context, type(), quantified);
  }

  private boolean startsForall() {
    return in.peek().spells("forall") || in.peek().spells("\u2200");
  }

  /** The variables of a {@code forall}; null if none stands here. */
  @Nullable List<String> binders() {
    if (!startsForall()) {
      return null;
    }
    in.needs("ExplicitForAll", in.next().place());
    List<String> names = new ArrayList<>();
    while (!in.acceptSpelling(".")) {
      if (in.accept("{")) {
        names.add("{" + kinded().head().text() + "}");
        in.expect("}");
      } else {
        names.add(atom().head().text());
      }
    }
    return names;
  }

  /** The constraints before a {@code =>}, if one follows. */
  List<TypeExpr> context() {
    List<TypeExpr> context = new ArrayList<>();
    while (in.isAhead("=>", Set.of("|", "->", "{", "deriving", "="))) {
      context.addAll(listed(operators()));
      in.expect("=>");
    }
    return context;
  }

  /** The parts of a tuple, as in a context; or else the one type. */
  static List<TypeExpr> listed(TypeExpr type) {
    return type.head().text().matches("\\(,*\\)")
        ? type.arguments().stream().flatMap(part -> listed(part).stream()).toList()
        : List.of(type);
  }

  TypeExpr type() {
    return in.nested(
        () -> {
          Place place = in.peek().place();
          List<String> names = binders();
          if (names != null) {
            List<TypeExpr> variables = Lists.map(names, name -> named(place, name));
            return inner(place, TypeExpr.FORALL, Lists.concat(variables, List.of(type())));
          }
          TypeExpr left = operators();
          return in.accept("=>")
              ? inner(place, TypeExpr.CONTEXT, List.of(left, type()))
              : function(left);
        });
  }

  private static TypeExpr named(Place place, String name) {
    return new TypeExpr(new Expr.Name(place, "", name), List.of());
  }

  private TypeExpr inner(Place place, String head, List<TypeExpr> parts) {
    if (!place.inLibrary() && !in.extensions.has("RankNTypes")) {
      throw Problem.unsupported(
          place, "a quantifier or a context inside a type is read only under RankNTypes");
    }
    in.note("higher-rank types");
    return TypeExpr.builtIn(place, head, parts);
  }

  private TypeExpr function(TypeExpr left) {
    return in.accept("->")
        ? TypeExpr.builtIn(left.head().place(), "->", List.of(left, type()))
        : left;
  }

  TypeExpr operators() {
    List<TypeExpr> chain = new ArrayList<>(List.of(application()));
    while (in.peek().kind() == Kind.OPERATOR || in.peek().is("`")) {
      boolean quoted = in.accept("`");
      Expr.Name operator = in.next().name();
      if (quoted) {
        in.expect("`");
      }
      chain.add(operator(operator));
      chain.add(application());
    }
    return switch (chain.size()) {
      case 1 -> chain.get(0);
      case 3 -> new TypeExpr(chain.get(1).head(), List.of(chain.get(0), chain.get(2)));
      default -> TypeExpr.builtIn(chain.get(1).head().place(), TypeExpr.CHAIN, chain);
    };
  }

  private TypeExpr operator(Expr.Name name) {
    if (name.text().equals("~")) {
      in.note("equality constraints");
      return TypeExpr.builtIn(name.place(), "~", List.of());
    } else if (!name.isConstructor()) {
      throw Problem.unsupported(name.place(), "`" + name + "` in a type is not supported");
    }
    in.needs("TypeOperators", name.place());
    return new TypeExpr(name, List.of());
  }

  /** A type, and perhaps its kind, which adds nothing that inference would not find. */
  TypeExpr kinded() {
    TypeExpr type = type();
    if (in.accept("::")) {
      in.needs("KindSignatures", type.head().place());
      kind();
    }
    return type;
  }

  /** Passes over a kind, and gives the number of arguments that it takes. */
  int kind() {
    in.kinds++;
    int arrows = 0;
    for (int depth = 0; !endsKind(in.peek(), depth); ) {
      Token token = in.next();
      depth += token.nesting();
      arrows += depth == 0 && token.is("->") ? 1 : 0;
      if (token.kind() == Kind.VARIABLE) {
        in.note(Decl.Feature.KIND_VARIABLES);
      }
    }
    return arrows;
  }

  private static boolean endsKind(Token token, int depth) {
    return token.kind() == Kind.END
        || (depth == 0
            && (token.nesting() < 0
                || Lists.any(List.of(",", ";", "=", "|", "where", "deriving"), token::is)));
  }

  TypeExpr application() {
    TypeExpr head = atom();
    if (head.head().text().equals(TypeExpr.CHAIN) && startsAtom()) {
      throw Problem.unsupported(
          head.head().place(), "applying a chain of type operators is not supported");
    }
    List<TypeExpr> arguments = new ArrayList<>(head.arguments());
    while (startsAtom()) {
      arguments.add(atom());
    }
    return new TypeExpr(head.head(), arguments);
  }

  boolean startsAtom() {
    Token token = in.peek();
    return (token.kind() == Kind.VARIABLE
            && !(token.spells("via") && in.extensions.has("DerivingVia")))
        || token.kind() == Kind.CONSTRUCTOR
        || token.is("(")
        || token.is("(#")
        || token.is("[")
        || token.is("_")
        || (in.extensions.has("DataKinds") && (token.is("'") || token.kind() == Kind.LITERAL));
  }

  TypeExpr atom() {
    Place place = in.peek().place();
    if (!startsAtom() || startsForall()) {
      throw in.expected("a type");
    } else if (in.accept("'")) {
      if (in.peek().kind() != Kind.CONSTRUCTOR) {
        throw Problem.unsupported(place, "a list or a tuple of types is not supported");
      }
      return TypeExpr.builtIn(
          place, TypeExpr.PROMOTED, List.of(new TypeExpr(in.next().name(), List.of())));
    } else if (in.peek().kind() == Kind.LITERAL) {
      Object value = in.next().value();
      String text =
          value instanceof Expr.Text string
              ? Escapes.quote(string.codes(), '"')
              : value instanceof Integer code
                  ? Escapes.quote(List.of(code), '\'')
                  : value.toString();
      return TypeExpr.builtIn(
          place, TypeExpr.LITERAL, List.of(TypeExpr.builtIn(place, text, List.of())));
    }
    if (in.accept("(#")) {
      List<TypeExpr> parts = in.commas("#)", this::type);
      return TypeExpr.builtIn(place, Expr.unboxedTuple(parts.size()), parts);
    } else if (in.accept("[")) {
      return TypeExpr.builtIn(place, "[]", in.commas("]", this::type));
    }
    if (!in.accept("(")) {
      return new TypeExpr(in.next().name(), List.of());
    }
    if (in.peek().kind() == Kind.OPERATOR) {
      TypeExpr operator = operator(in.next().name());
      in.expect(")");
      return operator;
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
