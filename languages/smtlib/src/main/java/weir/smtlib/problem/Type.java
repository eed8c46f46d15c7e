package weir.smtlib.problem;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import weir.logic.term.Lists;
import weir.smtlib.syntax.Node;

/**
 * A sort of the problem: a name applied to sorts. A function sort lists its arguments and then its
 * result.
 */
public record Type(String name, List<Type> args) {
  public static final Type BOOL = new Type("Bool", List.of());
  public static final Type INT = new Type("Int", List.of());

  private static final String ARROW = "=>";

  public static Type function(List<Type> args, Type result) {
    return new Type(ARROW, Lists.concat(args, List.of(result)));
  }

  /**
   * The sort that stands for a parameter. No symbol has a bar in it, so it is unlike any that is
   * declared.
   */
  static Type parameter(String name) {
    return new Type("|" + name, List.of());
  }

  /** An uninterpreted sort to put in a parameter's place. */
  public Type skolemised() {
    return new Type(name + "|", List.of());
  }

  public boolean isFunction() {
    return name.equals(ARROW);
  }

  private boolean isParameter() {
    return name.startsWith("|") && !name.endsWith("|");
  }

  public List<Type> domain() {
    return args.subList(0, args.size() - 1);
  }

  public Type range() {
    return args.get(args.size() - 1);
  }

  public Type instance(Map<Type, Type> actuals) {
    return actuals.getOrDefault(
        this,
        args.isEmpty() ? this : new Type(name, Lists.map(args, arg -> arg.instance(actuals))));
  }

  /** Extends the map so that this sort's instance is the given one; false if nothing does. */
  public boolean match(Type actual, Map<Type, Type> actuals) {
    if (isParameter()) {
      return actuals.computeIfAbsent(this, parameter -> actual).equals(actual);
    }
    return name.equals(actual.name)
        && args.size() == actual.args.size()
        && IntStream.range(0, args.size())
            .allMatch(i -> args.get(i).match(actual.args.get(i), actuals));
  }

  /** The parameters paired with the sorts. */
  public static Map<Type, Type> pair(List<Type> parameters, List<Type> actuals) {
    Map<Type, Type> pairs = new HashMap<>();
    IntStream.range(0, parameters.size())
        .forEach(i -> pairs.put(parameters.get(i), actuals.get(i)));
    return pairs;
  }

  public int size() {
    return 1 + args.stream().mapToInt(Type::size).sum();
  }

  @Override
  public String toString() {
    String shown = Node.spelled(name.replace("|", ""));
    return args.isEmpty()
        ? shown
        : "(" + shown + " " + String.join(" ", Lists.map(args, Type::toString)) + ")";
  }
}
