package weir.matrix.formula;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function or predicate. Two symbols are the same only if they are one object. */
public final class Symbol {
  /** Where a symbol comes from, or what a variable may stand for. */
  public enum Kind {
    /** From the problem. */
    ORDINARY,
    /** A Skolem function. In a logic with worlds, its last argument is the world of its value. */
    WITNESS,
    /** A constant of a prefix: it leads from any world to an accessible one. */
    STEP,
    /** The name of a subformula, in a matrix. */
    DEFINED,
    /** A prefix, whose arguments are the steps to a world. */
    PATH,
    /** A variable for one term, or for one step. */
    ONE,
    /** A variable for one step or none. */
    OPTIONAL,
    /** A variable for any string of steps. */
    MANY
  }

  public static final Symbol EQUALS = new Symbol("=", Kind.ORDINARY);
  public static final Symbol PATH = new Symbol("", Kind.PATH);
  public static final Symbol ONE = new Symbol("X", Kind.ONE);
  public static final Symbol OPTIONAL = new Symbol("O", Kind.OPTIONAL);
  public static final Symbol MANY = new Symbol("M", Kind.MANY);

  private final String name;
  private final Kind kind;

  public Symbol(String name) {
    this(name, Kind.ORDINARY);
  }

  public Symbol(String name, Kind kind) {
    this.name = name;
    this.kind = kind;
  }

  public Kind kind() {
    return kind;
  }

  public Term of(Term... args) {
    return new Term(this, -1, args);
  }

  public Term of(List<Term> args) {
    return of(args.toArray(new Term[0]));
  }

  /** The variable of this kind that has the index. */
  public Term variable(int index) {
    return new Term(this, index, new Term[0]);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  /** By name, so that no search depends on addresses. */
  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
