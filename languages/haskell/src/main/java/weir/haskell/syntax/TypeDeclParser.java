package weir.haskell.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import weir.haskell.syntax.Token.Kind;

/** Parses the declarations of types, families, classes and instances. */
final class TypeDeclParser {
  /** Where a declaration stands, which decides what {@code type} and {@code data} mean. */
  private enum Within {
    MODULE,
    CLASS,
    INSTANCE
  }

  private final Layout in;
  private final TypeParser types;
  private final DataParser data;
  private final ExprParser expressions;

  TypeDeclParser(Layout in, ExprParser expressions) {
    this.in = in;
    this.types = new TypeParser(in);
    this.data = new DataParser(in, expressions);
    this.expressions = expressions;
  }

  boolean startsType() {
    return in.peek().is("data") || in.peek().is("newtype") || in.peek().is("type");
  }

  /**
   * What {@code data}, {@code newtype} or {@code type} starts, unless it is about roles or kinds.
   */
  Optional<Decl> topLevelType() {
    if (in.peek().is("type") && in.ahead(1).spells("role")) {
      in.needs("RoleAnnotations", in.peek().place());
      in.skipItem();
      return Optional.empty();
    } else if (in.peek().is("type") && in.ahead(2).is("::")) {
      in.needs("StandaloneKindSignatures", in.next().place());
      types.atom();
      in.expect("::");
      types.kind();
      in.note("kind signatures");
      return Optional.empty();
    }
    return Optional.of(type(Within.MODULE));
  }

  private Decl type(Within within) {
    Token keyword = in.next();
    boolean isInstance = in.accept("instance") || within == Within.INSTANCE;
    boolean isFamily = !isInstance && (in.acceptSpelling("family") || within == Within.CLASS);
    if (isInstance || isFamily) {
      if (!keyword.place().inLibrary() && !in.extensions.has("TypeFamilies")) {
        throw Problem.lacking("TypeFamilies", keyword.place());
      }
      in.note("type families");
    }
    if (!keyword.is("type") && !isFamily) {
      return isInstance ? data.instance(keyword.is("newtype")) : data.data(keyword.is("newtype"));
    } else if (isInstance || (within == Within.CLASS && in.isAhead("=", Set.of("::")))) {
      return equation();
    }
    TypeExpr head = types.type();
    List<String> parameters = DataParser.parameters(head);
    if (!isFamily) {
      in.expect("=");
      return new Decl.Synonym(head.head(), parameters, types.kinded());
    } else if (in.accept("::")) {
      types.kind();
    }
    refuseInjectivity("=");
    return new Decl.Family(
        head.head(),
        parameters,
        !keyword.is("type"),
        in.accept("where") ? in.block(this::equation) : null);
  }

  private void refuseInjectivity(String sign) {
    if (in.peek().is(sign)) {
      throw Problem.unsupported(in.peek().place(), "an injective type family is not supported");
    }
  }

  private Decl.FamilyEquation equation() {
    TypeExpr left = withoutKinds(types::qualified).type();
    in.expect("=");
    TypeExpr right = types.kinded();
    refuseInjectivity("|");
    return new Decl.FamilyEquation(left, right);
  }

  /** A class, from after its keyword. */
  Decl typeClass() {
    TypeExpr.Qualified head = classHead();
    List<String> parameters = DataParser.parameters(head.type());
    List<Decl.Dependency> dependencies = new ArrayList<>();
    if (in.accept("|")) {
      in.needs("FunctionalDependencies", head.type().head().place());
      in.note("functional dependencies");
      do {
        List<Integer> from = positions(parameters);
        in.expect("->");
        dependencies.add(new Decl.Dependency(from, positions(parameters)));
      } while (in.accept(","));
    }
    return new Decl.TypeClass(
        head.type().head(), parameters, head.context(), dependencies, body(Within.CLASS));
  }

  private List<Integer> positions(List<String> parameters) {
    List<Integer> positions = new ArrayList<>();
    while (in.peek().kind() == Kind.VARIABLE) {
      if (!parameters.contains(in.peek().text())) {
        throw in.expected("a parameter of the class");
      }
      positions.add(parameters.indexOf(in.next().text()));
    }
    return positions;
  }

  /** An instance or a standalone {@code deriving}, from its keyword. */
  Decl instance() {
    Decl.Strategy strategy = null;
    TypeExpr via = null;
    if (in.peek().is("deriving")) {
      in.needs("StandaloneDeriving", in.next().place());
      via = data.via();
      strategy = via == null ? data.strategy() : Decl.Strategy.VIA;
    }
    in.expect("instance");
    Decl.Overlap overlap =
        in.extensions.has("OverlappingInstances") ? Decl.Overlap.OVERLAPS : Decl.Overlap.NONE;
    for (Decl.Overlap each : Decl.Overlap.values()) {
      overlap = in.accept(each.name()) ? each : overlap;
    }
    TypeExpr.Qualified head = withoutKinds(this::classHead);
    return new Decl.Instance(
        head.type().head(),
        head.type().arguments(),
        head.context(),
        body(Within.INSTANCE),
        strategy,
        via,
        overlap);
  }

  Decl defaults(Place place) {
    if (!in.accept("(")) {
      throw Problem.unsupported(place, "a `default` that names a class is not supported");
    }
    return new Decl.Defaults(place, in.commas(")", types::type));
  }

  /** A kind in the head of an instance or an equation may choose among them, and Weir has none. */
  private TypeExpr.Qualified withoutKinds(Supplier<TypeExpr.Qualified> parser) {
    int before = in.kinds;
    TypeExpr.Qualified head = parser.get();
    if (in.kinds > before) {
      throw Problem.unsupported(
          head.type().head().place(), "a kind in the head of an instance is not supported");
    }
    return head;
  }

  private TypeExpr.Qualified classHead() {
    TypeExpr.Qualified head = types.qualified();
    if (head.type().arguments().size() != 1 && !in.extensions.has("NullaryTypeClasses")) {
      in.needs("MultiParamTypeClasses", head.type().head().place());
    }
    return head;
  }

  private List<Decl> body(Within within) {
    return in.accept("where")
        ? in.block(
            () -> member(within),
            (tokens, problem) -> Salvage.broken(tokens, problem, in.extensions))
        : List.of();
  }

  private Decl member(Within within) {
    if (startsType()) {
      return type(within);
    } else if (within == Within.CLASS && in.peek().is("default")) {
      in.needs("DefaultSignatures", in.next().place());
      if (expressions.bindings.declaration() instanceof Decl.Signature signature) {
        return new Decl.DefaultSignature(signature);
      }
      throw in.expected("a signature");
    }
    return expressions.bindings.declaration();
  }
}
