package weir.haskell.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.logic.term.Lists;

/** A Haskell type, or a kind. */
public sealed interface Type
    permits TypeCon, Type.App, Type.Unknown, Type.Variable, Type.Constant, Type.Call, Type.Forall {
  /** A family that has not come to a result after this many steps is taken never to. */
  int MOST_REDUCTIONS = 200;

  /** A name that has no values: a class, a promoted constructor or a literal. */
  non-sealed interface Constant extends Type {
    String name();
  }

  /** A function from types to types. */
  interface Family {
    String name();

    Place place();

    /** Its result, if an equation gives one whatever the unknowns and variables are; or null. */
    @Nullable Type reduce(List<Type> arguments);
  }

  /** A family at all its arguments. It cannot be taken apart, as an {@link App} can. */
  record Call(Family family, List<Type> operands) implements Type {}

  /** A polymorphic type. Its values are functions of a dictionary for each constraint. */
  record Forall(List<Variable> variables, List<Type> context, Type body) implements Type {}

  record App(Type function, Type argument) implements Type {}

  /** A type that inference has yet to find. */
  final class Unknown implements Type {
    /** The depth of the outermost binding whose environment mentions it. */
    public int level;

    public @Nullable Type solution;

    public Unknown(int level) {
      this.level = level;
    }
  }

  /** A quantified variable, which is equal only to itself. */
  final class Variable implements Type {
    public final String name;

    /**
     * The depth of the binding that quantifies it. No unknown from further out may stand for it.
     */
    public final int level;

    /** Whether a type application may give it, as it may not one that inference quantified. */
    public final boolean isSpecified;

    public Variable(String name) {
      this(name, 0);
    }

    public Variable(String name, int level) {
      this(name, level, true);
    }

    public Variable(String name, int level, boolean isSpecified) {
      this.name = name;
      this.level = level;
      this.isSpecified = isSpecified;
    }
  }

  /** This type, past any unknowns that have been solved and any families that have a result. */
  default Type known() {
    Type type = this;
    for (int steps = 0; ; ) {
      Type next = type instanceof Unknown unknown ? unknown.solution : null;
      if (type instanceof Call call) {
        if (++steps > MOST_REDUCTIONS) {
          throw Problem.unsupported(
              call.family.place(), "the family " + call.family.name() + " comes to no result");
        }
        next = call.family.reduce(call.operands);
      }
      if (next == null) {
        return type;
      }
      type = next;
    }
  }

  default Type head() {
    return known() instanceof App app ? app.function.head() : known();
  }

  default List<Type> arguments() {
    List<Type> arguments = new ArrayList<>();
    for (Type type = known(); type instanceof App app; type = app.function.known()) {
      arguments.add(0, app.argument.known());
    }
    return arguments;
  }

  default Type on(List<? extends Type> arguments) {
    Type result = this;
    for (Type argument : arguments) {
      result = new App(result, argument);
    }
    return result;
  }

  static Type function(Type from, Type to) {
    return TypeCon.ARROW.on(List.of(from, to));
  }

  default boolean isFunction() {
    return head() == TypeCon.ARROW && arguments().size() == 2;
  }

  /** The types of the arguments that a value of this type can take, one after another. */
  default List<Type> domain() {
    List<Type> domain = new ArrayList<>();
    for (Type type = this; type.isFunction(); type = type.arguments().get(1)) {
      domain.add(type.arguments().get(0));
    }
    return domain;
  }

  /** What is left after all the arguments. */
  default Type range() {
    return isFunction() ? arguments().get(1).range() : known();
  }

  /** A copy with the map's types for its variables, and with no solved unknowns. */
  default Type with(Map<? extends Type, ? extends Type> actuals) {
    Type type = known();
    if (type instanceof Forall all && Lists.any(all.variables, actuals::containsKey)) {
      Map<Type, Type> free = new HashMap<>(actuals);
      all.variables.forEach(free::remove);
      return all.with(free);
    }
    Type actual = type instanceof App ? null : actuals.get(type);
    return actual != null ? actual : type.map(part -> part.with(actuals));
  }

  /** A copy with each immediate part changed. */
  default Type map(UnaryOperator<Type> change) {
    Type type = known();
    if (type instanceof App app) {
      return new App(change.apply(app.function), change.apply(app.argument));
    } else if (type instanceof Call call) {
      return new Call(call.family, Lists.map(call.operands, change)).known();
    }
    return type instanceof Forall all
        ? new Forall(all.variables, Lists.map(all.context, change), change.apply(all.body))
        : type;
  }

  /**
   * Whether any constructor, free variable or unknown in it passes the test, from left to right.
   */
  default boolean mentions(Predicate<Type> test) {
    Type type = known();
    if (type instanceof App app) {
      return app.function.mentions(test) || app.argument.mentions(test);
    } else if (type instanceof Call call) {
      return Lists.any(call.operands, part -> part.mentions(test));
    } else if (type instanceof Forall all) {
      Predicate<Type> free = leaf -> !all.variables.contains(leaf) && test.test(leaf);
      return Lists.any(all.context, part -> part.mentions(free)) || all.body.mentions(free);
    }
    return test.test(type);
  }

  /** Whether it has a family in it that has no result yet. */
  default boolean isStuck() {
    Type type = known();
    return type instanceof App app
        ? app.function.isStuck() || app.argument.isStuck()
        : type instanceof Forall all ? all.body.isStuck() : type instanceof Call;
  }

  /** Whether it is a variable or an unknown. */
  default boolean varies() {
    return known() instanceof Variable || known() instanceof Unknown;
  }

  /** Its constructors, variables and unknowns, from left to right. */
  default List<Type> leaves() {
    List<Type> leaves = new ArrayList<>();
    mentions(leaf -> !leaves.add(leaf));
    return leaves;
  }

  default boolean sameAs(Type other) {
    return with(Map.of()).equals(other.with(Map.of()));
  }

  /** As Haskell writes it. The precedence is 1 left of an arrow, and 2 as an argument. */
  default String show(int precedence) {
    List<Type> arguments = arguments();
    String name =
        head() instanceof TypeCon con
            ? con.name
            : head() instanceof Variable v ? v.name : head() instanceof Constant c ? c.name() : "_";
    if (head() instanceof Call call) {
      name = call.family.name();
      arguments = Lists.concat(call.operands, arguments);
    }
    if (known() instanceof Forall all) {
      String text =
          String.join("", Lists.map(all.variables, each -> "forall " + each.name + ". "))
              + String.join("", Lists.map(all.context, each -> each.show(1) + " => "))
              + all.body.show(0);
      return precedence > 0 ? "(" + text + ")" : text;
    } else if (isFunction()) {
      String text = arguments.get(0).show(1) + " -> " + arguments.get(1).show(0);
      return precedence > 0 ? "(" + text + ")" : text;
    } else if (arguments.isEmpty()) {
      return name;
    } else if (name.equals("[]") || name.startsWith("(")) {
      return name.charAt(0)
          + String.join(", ", Lists.map(arguments, argument -> argument.show(0)))
          + name.charAt(name.length() - 1);
    } else if (head() instanceof TypeCon con && con.isNumberFamily()) {
      return arguments.get(0).show(0).replace("'", "");
    }
    String text = name + " " + String.join(" ", Lists.map(arguments, argument -> argument.show(2)));
    return precedence > 1 ? "(" + text + ")" : text;
  }
}
