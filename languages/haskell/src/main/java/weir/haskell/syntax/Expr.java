package weir.haskell.syntax;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An expression or a pattern, as written. The two share a syntax, and are told apart only once
 * operators have their fixities. Lists, tuples, ranges, comprehensions and {@code do} are already
 * calls of the Prelude's functions.
 */
public sealed interface Expr {
  Place place();

  /** A variable, a constructor or an operator. */
  record Name(Place place, String qualifier, String text) implements Expr {
    /** The qualifier, which no program can write, of what is the Prelude's whatever is in scope. */
    public static final String BUILT_IN = "'Base";

    /** The same for the methods of {@code IsList}, which the Prelude lacks. */
    public static final String LISTS = "'Lists";

    /** The qualifier, which no program can write either, of the module's own declarations. */
    public static final String OWN = "'Own";

    public boolean isConstructor() {
      return Character.isUpperCase(text.codePointAt(0)) || ":([".indexOf(text.charAt(0)) >= 0;
    }

    @Override
    public String toString() {
      return qualifier.isEmpty() || qualifier.startsWith("'") ? text : qualifier + "." + text;
    }
  }

  /** A BigInteger, a BigDecimal, a {@link Text}, or an Integer for a character. */
  record Literal(Place place, Object value) implements Expr {}

  /** A string's code points. A Java string would join two surrogates into one. */
  record Text(List<Integer> codes) {}

  /**
   * The operand of a section, or of an infix definition, which must bind more tightly than the
   * operator at its side.
   */
  record Operand(Place place, Infix chain, Name operator, boolean isLeft) implements Expr {}

  record Apply(Place place, Expr function, Expr argument) implements Expr {}

  /** Operands with operators between them. A null operand stands before a unary minus. */
  record Infix(Place place, List<@Nullable Expr> operands, List<Name> operators) implements Expr {}

  record Negate(Place place, Expr operand) implements Expr {}

  /** A function given by clauses: a lambda, or the alternatives of a {@code case}. */
  record Function(Place place, String what, List<Clause> clauses) implements Expr {}

  /** The function after a bind in {@code do}. It calls {@code fail} if its pattern can fail. */
  record Continuation(Place place, Expr pattern, Expr body, Name fail) implements Expr {}

  record Let(Place place, List<Decl> declarations, Expr body) implements Expr {}

  record If(Place place, Expr test, Expr yes, Expr no) implements Expr {}

  record Typed(Place place, Expr subject, TypeExpr.Qualified type) implements Expr {}

  /** A construction, an update or a pattern with named fields; {@code rest} is {@code ..}. */
  record Fields(Place place, Expr subject, Map<Name, Expr> fields, boolean rest) implements Expr {}

  record As(Place place, Name name, Expr pattern) implements Expr {}

  /** A pattern marked lazy with {@code ~}, or strict with {@code !}. */
  record Marked(Place place, boolean strict, Expr pattern) implements Expr {}

  record Wildcard(Place place) implements Expr {}

  /** A pattern that the function's result must match. */
  record View(Place place, Expr function, Expr pattern) implements Expr {}

  /** An argument that is a type, after {@code @}. */
  record TypeArgument(Place place, TypeExpr type) implements Expr {}

  /**
   * A literal or a list that an extension has given one meaning as a value, and one as a pattern.
   */
  record Overloaded(Place place, Expr value, Expr pattern) implements Expr {}

  /** What was parsed but has no meaning here. */
  record Unsupported(Place place, String what) implements Expr {
    public Problem problem() {
      return Problem.unsupported(place, what + " is not supported");
    }
  }

  /** An equation or alternative: patterns, guarded bodies, and the {@code where} around those. */
  record Clause(List<Expr> patterns, List<Guarded> bodies, List<Decl> where) {
    public static Clause of(List<Expr> patterns, Expr body) {
      return new Clause(patterns, List.of(new Guarded(List.of(), body)), List.of());
    }
  }

  record Guarded(List<Statement> guards, Expr body) {}

  /** A bind if it has a pattern, a {@code let} if it has no expression, or else an expression. */
  record Statement(@Nullable Expr pattern, @Nullable Expr value, List<Decl> declarations) {}

  static Expr apply(Expr function, Expr... arguments) {
    Expr result = function;
    for (Expr argument : arguments) {
      result = new Apply(function.place(), result, argument);
    }
    return result;
  }

  /** A call of one of the Prelude's functions or constructors. */
  static Expr builtIn(Place place, String name, Expr... arguments) {
    return apply(new Name(place, Name.BUILT_IN, name), arguments);
  }

  /** The pattern that matches what equals the value, by the {@code ==} of that qualifier. */
  static Expr equalTo(Expr value, String qualifier) {
    Place place = value.place();
    Expr test = builtIn(place, "flip", new Name(place, qualifier, "=="), value);
    return new View(place, test, builtIn(place, "True"));
  }

  /** A string that Weir itself writes. */
  static Expr text(Place place, String message) {
    return new Literal(place, new Text(message.chars().boxed().toList()));
  }

  /** The expression as the operand on one side of the operator. */
  static Expr beside(Name operator, Expr operand, boolean isLeft) {
    return operand instanceof Infix chain && !chain.operators().isEmpty()
        ? new Operand(chain.place(), chain, operator, isLeft)
        : operand;
  }

  /** This, without the parentheses around it. */
  default Expr bare() {
    return this instanceof Infix chain && chain.operators().isEmpty()
        ? requireNonNull(chain.operands().get(0)).bare()
        : this;
  }

  static Expr lambda(Place place, List<Expr> patterns, Expr body) {
    return new Function(place, "a lambda", List.of(Clause.of(patterns, body)));
  }

  /** The name of the constructor, and of the type, of tuples of that size. */
  static String tuple(int size) {
    return "(" + ",".repeat(Math.max(0, size - 1)) + ")";
  }

  /** The same for unboxed tuples. */
  static String unboxedTuple(int size) {
    return "Unboxed" + size;
  }
}
