package weir.haskell.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.haskell.syntax.Decl.Field;
import weir.haskell.syntax.Decl.Variant;
import weir.haskell.syntax.Token.Kind;
import weir.logic.term.Lists;

/** Parses data types and newtypes, each from after its keyword. */
final class DataParser {
  private final Layout in;
  private final TypeParser types;
  private final ExprParser expressions;

  /** Whether a field with no mark is strict, as those of data types are under StrictData. */
  private boolean strictByDefault;

  DataParser(Layout in, ExprParser expressions) {
    this.in = in;
    this.types = new TypeParser(in);
    this.expressions = expressions;
  }

  /** The variables to which the name of a declared type or class is applied. */
  static List<String> parameters(TypeExpr head) {
    if (head.isVariable() || !Lists.all(head.arguments(), TypeExpr::isVariable)) {
      throw Problem.unsupported(
          head.head().place(), "a declared type must be a name applied to variables");
    }
    List<String> names = Lists.map(head.arguments(), argument -> argument.head().text());
    if (Set.copyOf(names).size() < names.size()) {
      throw Problem.error(head.head().place(), "`" + head.head() + "` has a parameter twice");
    }
    return names;
  }

  Decl.Data data(boolean isNewtype) {
    TypeExpr head = types.qualified().type();
    List<String> parameters = new ArrayList<>(parameters(head));
    for (int more = in.accept("::") ? types.kind() : 0; more > 0; more--) {
      parameters.add("parameter " + parameters.size());
    }
    return body(head.head(), parameters, isNewtype);
  }

  Decl instance(boolean isNewtype) {
    in.note("type families");
    TypeExpr left = types.qualified().type();
    if (in.peek().is("::") || in.peek().is("where")) {
      throw Problem.unsupported(
          left.head().place(), "a data instance with signatures is not supported");
    }
    return new Decl.DataInstance(left, body(left.head(), List.of(), isNewtype));
  }

  private Decl.Data body(Expr.Name name, List<String> parameters, boolean isNewtype) {
    strictByDefault = !isNewtype && in.extensions.has("StrictData");
    List<Variant> variants = new ArrayList<>();
    List<Decl.Derived> deriving = new ArrayList<>();
    boolean bySignatures = in.accept("where");
    if (bySignatures) {
      in.needs("GADTSyntax", name.place());
      in.block(() -> in.peek().is("deriving") ? derived(deriving) : variants.addAll(signed()));
    } else if (in.accept("=")) {
      do {
        variants.add(variant());
      } while (in.accept("|"));
    }
    if (isNewtype && (variants.size() != 1 || variants.get(0).fields().size() != 1)) {
      throw Problem.error(name.place(), "a newtype has one constructor, of one field");
    }
    if (isNewtype && variants.get(0).fields().get(0).strict()) {
      throw Problem.error(name.place(), "a newtype's field cannot be strict");
    }
    derived(deriving);
    return new Decl.Data(name, parameters, variants, deriving, isNewtype, bySignatures);
  }

  /** Adds the classes of any deriving clauses. */
  private boolean derived(List<Decl.Derived> deriving) {
    int known = deriving.size();
    while (in.accept("deriving")) {
      Decl.Strategy strategy = strategy();
      List<TypeExpr> classes = TypeParser.listed(types.atom());
      TypeExpr via = via();
      for (TypeExpr each : classes) {
        deriving.add(new Decl.Derived(each, via == null ? strategy : Decl.Strategy.VIA, via));
      }
    }
    return deriving.size() > known;
  }

  Decl.Strategy strategy() {
    Place place = in.peek().place();
    for (Decl.Strategy each :
        List.of(Decl.Strategy.STOCK, Decl.Strategy.NEWTYPE, Decl.Strategy.ANYCLASS)) {
      if (in.acceptSpelling(each.name().toLowerCase(Locale.ROOT))) {
        in.needs("DerivingStrategies", place);
        return each;
      }
    }
    return Decl.Strategy.UNSAID;
  }

  /** The type after {@code via}; null if that does not follow. */
  @Nullable TypeExpr via() {
    if (!in.peek().spells("via")) {
      return null;
    }
    in.needs("DerivingVia", in.next().place());
    return types.type();
  }

  /** Constructors that are given by a signature. */
  private List<Variant> signed() {
    List<Expr.Name> names = new ArrayList<>();
    do {
      names.add(
          in.peek().is("(")
              ? expressions.bindings.variable()
              : in.next(Kind.CONSTRUCTOR, "a constructor").name());
    } while (in.accept(","));
    in.expect("::");
    in.note("GADTs");
    List<String> quantified = types.binders();
    List<TypeExpr> context = types.context();
    List<Field> fields = new ArrayList<>();
    if (in.accept("{")) {
      in.commas("}", this::labelled).forEach(fields::addAll);
      in.expect("->");
    }
    do {
      boolean strict = strictness();
      fields.add(new Field("", types.operators(), strict));
    } while (in.accept("->"));
    Decl.Refinement refinement =
        new Decl.Refinement(quantified, context, fields.remove(fields.size() - 1).type());
    return Lists.map(names, name -> new Variant(name, fields, false, refinement));
  }

  private Variant variant() {
    Place place = in.peek().place();
    List<String> quantified = types.binders();
    List<TypeExpr> context = types.context();
    Decl.Refinement refinement = null;
    if (quantified != null || !context.isEmpty()) {
      if (!in.extensions.has("GADTs")) {
        in.needs("ExistentialQuantification", place);
      }
      in.note("existential types");
      refinement = new Decl.Refinement(quantified, context, null);
    }
    List<Field> fields = new ArrayList<>();
    Expr.Name name;
    if (in.peek().is("(") && in.ahead(1).kind() == Kind.OPERATOR) {
      name = expressions.bindings.variable();
      fields = fields();
    } else {
      List<Field> parts = fields();
      if (parts.isEmpty()) {
        throw in.expected("a constructor");
      } else if (expressions.atOperator()) {
        return new Variant(
            constructor(expressions.operator()),
            List.of(joined(parts), joined(fields())),
            true,
            refinement);
      }
      name = parts.get(0).type().head();
      fields.addAll(parts.subList(1, parts.size()));
    }
    if (in.accept("{")) {
      in.commas("}", this::labelled).forEach(fields::addAll);
    }
    return new Variant(constructor(name), fields, false, refinement);
  }

  private static Expr.Name constructor(Expr.Name name) {
    if (!name.isConstructor() || !name.qualifier().isEmpty()) {
      throw Problem.error(name.place(), "a constructor must start with a capital or a colon");
    }
    return name;
  }

  /** Takes the mark of a field, if it has one, and says whether the field is strict. */
  private boolean strictness() {
    if (in.peek().spells("~")) {
      in.needs("StrictData", in.next().place());
      return false;
    }
    return in.acceptSpelling("!") || strictByDefault;
  }

  private List<Field> fields() {
    List<Field> fields = new ArrayList<>();
    while (types.startsAtom() || in.peek().spells("!") || in.peek().spells("~")) {
      boolean strict = strictness();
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
    boolean strict = strictness();
    TypeExpr type = types.type();
    return Lists.map(labels, label -> new Field(label, type, strict));
  }
}
