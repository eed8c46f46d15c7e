package weir.haskell.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import weir.haskell.syntax.Decl.Field;
import weir.haskell.syntax.Decl.Variant;
import weir.haskell.syntax.Token.Kind;

/** Parses the declarations of types, classes and instances, each from after its keyword. */
final class TypeDeclParser {
  private static final String INDEXED = "GADTs and existential types are not supported";

  /** The classes whose derived instance for a newtype is that of its field. */
  private static final Set<String> AS_ITS_FIELD =
      Set.of("Eq", "Ord", "Bounded", "Enum", "Num", "Real", "Integral", "Arbitrary");

  /** The others that can be derived. Any further class is refused where its instance is needed. */
  private static final Set<String> NOT_AS_ITS_FIELD =
      Set.of("Show", "Functor", "Foldable", "Traversable");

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
    List<Expr.Name> deriving = new ArrayList<>();
    if (in.peek().is("::")) {
      throw Problem.unsupported(head.head().place(), INDEXED);
    }
    if (in.accept("where")) {
      in.block(() -> in.peek().is("deriving") ? derived(deriving) : variants.addAll(signed(head)));
    } else if (in.accept("=")) {
      do {
        variants.add(variant());
      } while (in.accept("|"));
    }
    if (isNewtype && (variants.size() != 1 || variants.get(0).fields().size() != 1)) {
      throw Problem.error(head.head().place(), "a newtype has one constructor, of one field");
    }
    derived(deriving);
    return new Decl.Data(head.head(), parameters(head), variants, deriving, isNewtype);
  }

  /** Adds the classes of any deriving clauses. */
  private boolean derived(List<Expr.Name> deriving) {
    int known = deriving.size();
    while (in.accept("deriving")) {
      Place place = in.peek().place();
      boolean asField = in.accept("newtype");
      boolean empty = in.acceptSpelling("anyclass");
      in.acceptSpelling("stock");
      TypeExpr classes = types.atom();
      for (TypeExpr each :
          classes.head().text().startsWith("(") ? classes.arguments() : List.of(classes)) {
        String name = each.head().text();
        boolean own = AS_ITS_FIELD.contains(name);
        if ((asField && NOT_AS_ITS_FIELD.contains(name))
            || (empty && (own || NOT_AS_ITS_FIELD.contains(name)))) {
          throw Problem.unsupported(place, "this deriving strategy is not supported for " + name);
        }
        deriving.add(each.head());
      }
    }
    if (in.peek().spells("via")) {
      throw Problem.unsupported(in.peek().place(), "deriving via another type is not supported");
    }
    return deriving.size() > known;
  }

  /** Constructors given by a signature. It must end in the declared type, so that it is no GADT. */
  private List<Variant> signed(TypeExpr declared) {
    List<Expr.Name> names = new ArrayList<>();
    do {
      names.add(
          in.peek().is("(")
              ? expressions.bindings.variable()
              : in.next(Kind.CONSTRUCTOR, "a constructor").name());
    } while (in.accept(","));
    in.expect("::");
    List<Field> fields = new ArrayList<>();
    do {
      boolean strict = in.acceptSpelling("!");
      fields.add(new Field("", strict ? types.atom() : types.application(), strict));
    } while (in.accept("->"));
    TypeExpr result = fields.remove(fields.size() - 1).type();
    List<String> parameters = parameters(declared);
    if (in.peek().is("=>")
        || !result.head().text().equals(declared.head().text())
        || !result.arguments().stream().allMatch(TypeExpr::isVariable)
        || !parameters(result).equals(parameters)
        || !fields.stream().allMatch(field -> isOver(field.type(), parameters))) {
      throw Problem.unsupported(names.get(0).place(), INDEXED);
    }
    return names.stream().map(name -> new Variant(name, fields, false)).toList();
  }

  private static boolean isOver(TypeExpr type, List<String> variables) {
    return (!new TypeExpr(type.head(), List.of()).isVariable()
            || variables.contains(type.head().text()))
        && type.arguments().stream().allMatch(argument -> isOver(argument, variables));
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
