package weir.typed.lang;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import weir.logic.term.Lists;

/**
 * A type. Every type has at least one value, and all values are finite.
 *
 * @param args a named type's arguments; a function type's argument types and then its result type
 */
public record Type(Kind kind, String name, List<Type> args) {
  /** The forms of type. */
  public enum Kind {
    BOOL,
    /** The unbounded integers. */
    INT,
    /** An instance of a {@link DataType}. */
    DATA,
    /** A type of which nothing is known, not even its size. It needs no declaration. */
    UNINTERPRETED,
    FUNCTION,
    /** A type parameter of a data type, a function or a statement. */
    PARAMETER
  }

  public static final Type BOOL = new Type(Kind.BOOL, "Bool", List.of());
  public static final Type INT = new Type(Kind.INT, "Int", List.of());

  public static Type data(String name, List<Type> args) {
    return new Type(Kind.DATA, name, args);
  }

  public static Type uninterpreted(String name, List<Type> args) {
    return new Type(Kind.UNINTERPRETED, name, args);
  }

  /** The type of functions that take these arguments, one or more, all at once. */
  public static Type function(List<Type> domain, Type range) {
    return new Type(Kind.FUNCTION, "=>", Lists.concat(domain, List.of(range)));
  }

  public static Type parameter(String name) {
    return new Type(Kind.PARAMETER, name, List.of());
  }

  public boolean isFunction() {
    return kind == Kind.FUNCTION;
  }

  /** Whether nothing is known of it. So it is with a parameter, inside what binds it. */
  public boolean isOpaque() {
    return kind == Kind.UNINTERPRETED || kind == Kind.PARAMETER;
  }

  public List<Type> domain() {
    return args.subList(0, args.size() - 1);
  }

  public Type range() {
    return args.get(args.size() - 1);
  }

  /** This type with what the map gives in place of its parameters. */
  public Type instance(Map<Type, Type> actuals) {
    if (actuals.isEmpty() || args.isEmpty()) {
      return actuals.getOrDefault(this, this);
    }
    return new Type(kind, name, Lists.map(args, arg -> arg.instance(actuals)));
  }

  /** Extends the map so that this type's instance is the given one; false if nothing does. */
  public boolean match(Type actual, Map<Type, Type> actuals) {
    if (kind == Kind.PARAMETER) {
      return actuals.computeIfAbsent(this, parameter -> actual).equals(actual);
    }
    return kind == actual.kind
        && name.equals(actual.name)
        && args.size() == actual.args.size()
        && IntStream.range(0, args.size())
            .allMatch(i -> args.get(i).match(actual.args.get(i), actuals));
  }

  /** The parameters paired with the types. */
  public static Map<Type, Type> pair(List<Type> parameters, List<Type> actuals) {
    Map<Type, Type> pairs = new HashMap<>();
    for (int i = 0; i < parameters.size(); i++) {
      pairs.put(parameters.get(i), actuals.get(i));
    }
    return pairs;
  }

  /** How many names it takes to write. */
  public int size() {
    return 1 + args.stream().mapToInt(Type::size).sum();
  }

  @Override
  public int hashCode() {
    // An enum's own hash differs from run to run, and the order of a table must not.
    return 31 * name.hashCode() + args.hashCode();
  }

  @Override
  public boolean equals(Object other) {
    return this == other
        || (other instanceof Type that
            && kind == that.kind
            && name.equals(that.name)
            && args.equals(that.args));
  }

  @Override
  public String toString() {
    return args.isEmpty()
        ? name
        : "(" + name + " " + String.join(" ", Lists.map(args, Type::toString)) + ")";
  }
}
