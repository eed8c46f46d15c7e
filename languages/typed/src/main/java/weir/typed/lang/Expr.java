package weir.typed.lang;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Lists;

/**
 * An expression, with its type and its place. A value is an expression too: a literal, an {@link
 * Element}, a {@link Construct} of values, or a closed {@link Lambda}.
 */
public sealed interface Expr {
  Type type();

  Position position();

  /** The value of a variable. */
  record Local(Variable variable, Position position) implements Expr {
    @Override
    public Type type() {
      return variable.type();
    }
  }

  /** True or false. */
  record Bool(boolean value, Position position) implements Expr {
    @Override
    public Type type() {
      return Type.BOOL;
    }
  }

  /** An integer. */
  record Int(BigInteger value, Position position) implements Expr {
    @Override
    public Type type() {
      return Type.INT;
    }
  }

  /** In a model only: a value of an opaque type. Different indices are different values. */
  record Element(int index, Type type, Position position) implements Expr {}

  /** A built-in operation. */
  record Primitive(Operator operator, List<Expr> args, Position position) implements Expr {
    @Override
    public Type type() {
      return operator.result();
    }
  }

  /**
   * A named function on all its arguments. With fewer, it is written as a {@link Lambda}.
   *
   * @param types what stands for the function's type parameters
   */
  record Call(String function, List<Type> types, List<Expr> args, Type type, Position position)
      implements Expr {}

  /** A constructor of the type, on all its fields. */
  record Construct(String constructor, List<Expr> args, Type type, Position position)
      implements Expr {}

  /** Whether the constructor made the subject. */
  record Test(String constructor, Expr subject, Position position) implements Expr {
    @Override
    public Type type() {
      return Type.BOOL;
    }
  }

  /**
   * A field of the subject, counted from 0. If another constructor made the subject, this is an
   * unspecified function of it.
   */
  record Select(String constructor, int field, Expr subject, Type type, Position position)
      implements Expr {}

  /** One branch or the other. */
  record If(Expr test, Expr yes, Expr no, Type type, Position position) implements Expr {
    public If(Expr test, Expr yes, Expr no, Position position) {
      this(test, yes, no, yes.type(), position);
    }
  }

  /**
   * Names for values, none of which is in scope in another. A local function that is recursive or
   * polymorphic must be made a {@link Function}.
   */
  record Let(List<Variable> variables, List<Expr> values, Expr body, Type type, Position position)
      implements Expr {
    public Let(List<Variable> variables, List<Expr> values, Expr body, Position position) {
      this(variables, values, body, body.type(), position);
    }
  }

  /**
   * The body of the first case whose patterns match the subjects, from left to right, and whose
   * guard holds. If there is none, it is a {@link Failure}. Every subject is evaluated first.
   */
  record Match(List<Expr> subjects, List<Case> cases, Type type, Position position)
      implements Expr {}

  /** A case of a match, with a pattern for each subject. */
  record Case(List<Pattern> patterns, @Nullable Expr guard, Expr body) {}

  /** A function value, of one or more variables. */
  record Lambda(List<Variable> variables, Expr body, Type type, Position position) implements Expr {
    public Lambda(List<Variable> variables, Expr body, Position position) {
      this(
          variables,
          body,
          Type.function(Lists.map(variables, Variable::type), body.type()),
          position);
    }
  }

  /** A function value on as many arguments as its type lists. */
  record Apply(Expr function, List<Expr> args, Type type, Position position) implements Expr {
    public Apply(Expr function, List<Expr> args, Position position) {
      this(function, args, function.type().range(), position);
    }
  }

  /** A formula for all values of the variables, or for some. */
  record Quantified(boolean universal, List<Variable> variables, Expr body, Position position)
      implements Expr {
    @Override
    public Type type() {
      return Type.BOOL;
    }
  }

  /**
   * Where a partial function throws. As a value it is an unspecified constant of the type; {@link
   * Operator#SUCCEEDS} says that it is not reached.
   */
  record Failure(String message, Type type, Position position) implements Expr {}
}
