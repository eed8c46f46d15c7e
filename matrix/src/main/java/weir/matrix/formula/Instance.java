package weir.matrix.formula;

import java.util.function.UnaryOperator;

/**
 * One copy of a quantifier with a term for its variable, or of a modal operator with a world. The
 * instances of a matrix proof are its multiplicity and its substitution.
 */
public record Instance(Position position, Term choice) {
  public Instance map(UnaryOperator<Term> change) {
    return new Instance(position.map(change), change.apply(choice));
  }
}
