package weir.matrix.formula;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A subformula at a world, with values for its free variables: a node of the formula tree. */
public final class Position {
  private final Formula formula;
  private final Term world;

  /** In the order of the formula's free variables. */
  private final Term[] values;

  private final int hash;

  private Position(Formula formula, Term world, Term[] values) {
    this.formula = formula;
    this.world = world;
    this.values = values;
    int code = Term.mix(formula.hashCode(), world.hashCode());
    for (Term value : values) {
      code = Term.mix(code, value.hashCode());
    }
    this.hash = code;
  }

  public static Position of(Formula closed, Term world) {
    if (closed.free.length > 0) {
      throw new IllegalArgumentException("a formula has a free variable");
    }
    return new Position(closed, world, new Term[0]);
  }

  public Formula formula() {
    return formula;
  }

  public Term world() {
    return world;
  }

  public List<Term> values() {
    return List.of(values);
  }

  Term valueOf(int variable) {
    return values[Arrays.binarySearch(formula.free, variable)];
  }

  /** An atom with its variables replaced. */
  public Term atom() {
    return formula.term().substitute(variable -> valueOf(variable.index()));
  }

  /** A part of a connective. */
  public Position part(int i) {
    return move(formula.part(i), world, -1, world);
  }

  /** The body of a quantifier for a term, or that of a modal operator at a world. */
  public Position body(Term choice) {
    return formula.isModality()
        ? move(formula.part(0), choice, -1, choice)
        : move(formula.part(0), world, formula.term().index(), choice);
  }

  /** An equivalence as the conjunction of two implications. */
  public Position bothWays() {
    Formula left = formula.part(0);
    Formula right = formula.part(1);
    return new Position(
        Formula.of(Formula.Op.AND, left.implies(right), right.implies(left)), world, values);
  }

  private Position move(Formula part, Term there, int bound, Term value) {
    Term[] kept = new Term[part.free.length];
    for (int i = 0; i < kept.length; i++) {
      kept[i] = part.free[i] == bound ? value : valueOf(part.free[i]);
    }
    return new Position(part, there, kept);
  }

  /** Changes the world and the values. */
  public Position map(UnaryOperator<Term> change) {
    Term[] changed = new Term[values.length];
    Arrays.setAll(changed, i -> change.apply(values[i]));
    return new Position(formula, change.apply(world), changed);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Position position
        && hash == position.hash
        && formula.equals(position.formula)
        && world.equals(position.world)
        && Arrays.equals(values, position.values);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
