package weir.haskell.syntax;

import java.util.ArrayList;
import java.util.List;
import weir.haskell.syntax.Decl.Field;
import weir.haskell.syntax.Decl.Variant;
import weir.haskell.syntax.Token.Kind;

/** Parses the declarations of types, classes and instances, each from after its keyword. */
final class TypeDeclParser {
  private final Layout in;
  private final TypeParser types;
  private final ExprParser expressions;

  TypeDeclParser(Layout in, ExprParser expressions) {
    this.in = in;
    this.types = new TypeParser(in);
    this.expressions = expressions;
  }

  Decl synonym() {
    TypeExpr head = types.type();
    List<String> parameters = parameters(head);
    in.expect("=");
    return new Decl.Synonym(head.head(), parameters, types.type());
  }

  private static List<String> parameters(TypeExpr head) {
    if (head.isVariable() || !head.arguments().stream().allMatch(TypeExpr::isVariable)) {
      throw Problem.unsupported(
          head.head().place(), "a declared type must be a name applied to variables");
    }
    return head.arguments().stream().map(argument -> argument.head().text()).toList();
  }

  Decl data(boolean isNewtype) {
    TypeExpr head = types.qualified().type();
    List<Variant> variants = new ArrayList<>();
    if (in.peek().is("where") || in.peek().is("::")) {
      throw Problem.unsupported(head.head().place(), "GADT syntax is not supported");
    }
    if (in.accept("=")) {
      do {
        variants.add(variant());
      } while (in.accept("|"));
    }
    if (isNewtype && (variants.size() != 1 || variants.get(0).fields().size() != 1)) {
      throw Problem.error(head.head().place(), "a newtype has one constructor, of one field");
    }
    List<Expr.Name> deriving = new ArrayList<>();
    while (in.accept("deriving")) {
      if (in.peek().is("newtype") || in.peek().spells("anyclass")) {
        throw Problem.unsupported(in.peek().place(), "this deriving strategy is not supported");
      }
      in.acceptSpelling("stock");
      TypeExpr classes = types.atom();
      (classes.head().text().startsWith("(") ? classes.arguments() : List.of(classes))
          .forEach(each -> deriving.add(each.head()));
    }
    return new Decl.Data(head.head(), parameters(head), variants, deriving, isNewtype);
  }

  private Variant variant() {
    List<Field> fields = new ArrayList<>();
    Expr.Name name;
    if (in.peek().is("(") && in.ahead(1).kind() == Kind.OPERATOR) {
      name = expressions.bindings.variable();
      fields = fields();
    } else {
      List<Field> parts = fields();
      if (parts.isEmpty()) {
        throw in.expected("a constructor");
      }
      if (expressions.atOperator()) {
        return new Variant(expressions.operator(), List.of(joined(parts), joined(fields())), true);
      }
      name = parts.get(0).type().head();
      fields.addAll(parts.subList(1, parts.size()));
    }
    if (!name.isConstructor()) {
      throw Problem.error(name.place(), "a constructor must start with a capital or a colon");
    }
    if (in.accept("{")) {
      in.commas("}", this::labelled).forEach(fields::addAll);
    }
    return new Variant(name, fields, false);
  }

  private List<Field> fields() {
    List<Field> fields = new ArrayList<>();
    while (types.startsAtom() || in.peek().spells("!")) {
      boolean strict = in.acceptSpelling("!");
      fields.add(new Field("", types.atom(), strict));
    }
    return fields;
  }

  /** The one field that the parts on one side of an infix constructor make. */
  private Field joined(List<Field> parts) {
    if (parts.isEmpty()) {
      throw in.expected("a type");
    }
    List<TypeExpr> arguments = new ArrayList<>(parts.get(0).type().arguments());
    parts.subList(1, parts.size()).forEach(part -> arguments.add(part.type()));
    return new Field(
        "", new TypeExpr(parts.get(0).type().head(), arguments), parts.get(0).strict());
  }

  private List<Field> labelled() {
    List<String> labels = new ArrayList<>();
    do {
      labels.add(expressions.bindings.variable().text());
    } while (in.accept(","));
    in.expect("::");
    boolean strict = in.acceptSpelling("!");
    TypeExpr type = types.type();
    return labels.stream().map(label -> new Field(label, type, strict)).toList();
  }

  Decl typeClass() {
    TypeExpr.Qualified head = classHead();
    return new Decl.TypeClass(
        head.type().head(), parameters(head.type()).get(0), head.context(), body());
  }

  Decl instance(boolean derived) {
    TypeExpr.Qualified head = classHead();
    return new Decl.Instance(
        head.type().head(), head.type().arguments().get(0), head.context(), body(), derived);
  }

  private TypeExpr.Qualified classHead() {
    TypeExpr.Qualified head = types.qualified();
    if (head.type().arguments().size() != 1) {
      throw Problem.unsupported(
          head.type().head().place(), "only classes of one parameter are supported");
    }
    return head;
  }

  private List<Decl> body() {
    return in.accept("where")
        ? in.block(expressions.bindings::declaration, BindingParser::broken)
        : List.of();
  }
}
