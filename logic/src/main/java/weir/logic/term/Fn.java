package weir.logic.term;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A function symbol. Each event that introduces a function makes a new one, so {@code ==} compares
 * them, and a function that is undone and defined again is a different function.
 */
public final class Fn {
  private final String name;
  private final int arity;
  private final int id;
  private final int hash;
  private final Op op;
  private final @Nullable Shell shell;
  private final int field;
  private TypeSet recognised = TypeSet.EMPTY;

  /** A function with no built-in meaning; {@code id} is its place in the theory's table. */
  public Fn(String name, int arity, int id) {
    this(name, arity, id, Op.OTHER, null, -1);
  }

  Fn(String name, int arity, int id, Op op, @Nullable Shell shell, int field) {
    this.name = name;
    this.arity = arity;
    this.id = id;
    this.hash = Term.mix(5, name.hashCode());
    this.op = op;
    this.shell = shell;
    this.field = field;
  }

  /** A recogniser for the objects of several shells, such as the constructors of a data type. */
  public static Fn union(String name, int id, TypeSet shells) {
    Fn fn = new Fn(name, 1, id, Op.RECOGNIZER, null, -1);
    fn.recognised = shells;
    return fn;
  }

  /** The type set of the objects for which this recogniser is T. */
  public TypeSet recognised() {
    return shell != null ? shell.type() : recognised;
  }

  /** This function applied to the arguments, whose array it keeps. Constructors fold values. */
  public Term of(Term... args) {
    if (op == Op.BASE) {
      return shell().baseObject();
    }
    if (op == Op.CONSTRUCTOR && allValues(args)) {
      return shell().construct(Arrays.copyOf(args, args.length, Value[].class));
    }
    return App.make(this, args);
  }

  /** This function applied to a list of arguments. */
  public Term of(List<? extends Term> args) {
    return of(args.toArray(new Term[0]));
  }

  /** Whether every term is an explicit value. */
  public static boolean allValues(Term[] terms) {
    for (Term term : terms) {
      if (!(term instanceof Value)) {
        return false;
      }
    }
    return true;
  }

  public String name() {
    return name;
  }

  public int arity() {
    return arity;
  }

  public int id() {
    return id;
  }

  /** One bit, which other functions share. A union of marks is a filter for a set of functions. */
  public int mark() {
    return 1 << hash;
  }

  public Op op() {
    return op;
  }

  /** Whether a shell introduced this function. */
  public boolean inShell() {
    return shell != null;
  }

  /** The shell that introduced this function. */
  public Shell shell() {
    return requireNonNull(shell);
  }

  /** The position of this accessor among its shell's. */
  public int field() {
    return field;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return name.toLowerCase(Locale.ROOT);
  }
}
