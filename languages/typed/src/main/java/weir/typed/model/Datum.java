package weir.typed.model;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weir.logic.term.Lists;
import weir.typed.lang.Expr;
import weir.typed.lang.Exprs;
import weir.typed.lang.Position;
import weir.typed.lang.Type;

/**
 * A value during evaluation. Two that hold no function are equal exactly when they are the same.
 */
sealed interface Datum {

  static Datum of(boolean value) {
    return new Truth(value);
  }

  Type type();

  /** The closed expression for it; throws {@link Undecided} for a function that has none. */
  Expr toExpr();

  /** Whether it is a function or has one inside it, so that it cannot be compared. */
  default boolean holdsFunction() {
    return false;
  }

  /** How many nodes it takes to write, or a large number if they are more. */
  default int size() {
    return 1;
  }

  /** True or false. */
  record Truth(boolean value) implements Datum {
    @Override
    public Type type() {
      return Type.BOOL;
    }

    @Override
    public Expr toExpr() {
      return Exprs.truth(value);
    }
  }

  /** An integer. */
  record Whole(BigInteger value) implements Datum {
    @Override
    public Type type() {
      return Type.INT;
    }

    @Override
    public Expr toExpr() {
      return Exprs.integer(value);
    }
  }

  /** A value of an opaque type. */
  record Element(int index, Type type) implements Datum {
    @Override
    public Expr toExpr() {
      return new Expr.Element(index, type, Position.NOWHERE);
    }
  }

  /** What a constructor made. */
  record Made(String constructor, List<Datum> fields, Type type, int size, boolean holdsFunction)
      implements Datum {
    Made(String constructor, List<Datum> fields, Type type) {
      this(
          constructor,
          fields,
          type,
          (int) Math.min(1 + fields.stream().mapToLong(Datum::size).sum(), Integer.MAX_VALUE),
          Lists.any(fields, Datum::holdsFunction));
    }

    @Override
    public Expr toExpr() {
      return new Expr.Construct(
          constructor, Lists.map(fields, Datum::toExpr), type, Position.NOWHERE);
    }
  }

  /** A lambda expression, with the scope in which it was met. */
  record Closure(Expr.Lambda lambda, Scope scope, Type type) implements Datum {
    @Override
    public Expr toExpr() {
      throw new Undecided();
    }

    @Override
    public boolean holdsFunction() {
      return true;
    }
  }

  /** A function that has one value at all but a few arguments, which hold no functions. */
  record Table(Map<List<Datum>, Datum> rows, Datum otherwise, Type type) implements Datum {
    Datum at(List<Datum> args) {
      return rows.isEmpty() ? otherwise : rows.getOrDefault(args, otherwise);
    }

    Table with(List<Datum> args, Datum value) {
      Map<List<Datum>, Datum> more = new LinkedHashMap<>(rows);
      more.put(args, value);
      return new Table(more, otherwise, type);
    }

    @Override
    public Expr toExpr() {
      Map<List<Expr>, Expr> written = new LinkedHashMap<>();
      rows.forEach((args, value) -> written.put(Lists.map(args, Datum::toExpr), value.toExpr()));
      return Tables.lambda(type, written, otherwise.toExpr());
    }

    @Override
    public boolean holdsFunction() {
      return true;
    }
  }
}
