package weir.matrix.formula;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A formula of first-order modal logic. Linear logic reads AND as tensor and OR as par. The empty
 * conjunction and disjunction are the constants.
 *
 * <p>A <em>sign</em> says whether a formula is assumed true or false. The methods that take one are
 * Smullyan's uniform notation.
 */
public final class Formula {
  /** The principal connective. */
  public enum Op {
    ATOM,
    NOT,
    AND,
    OR,
    IMPLIES,
    IFF,
    ALL,
    SOME,
    BOX,
    DIAMOND
  }

  /** The accessibility relation of a logic that has only one. */
  public static final Term ACCESS = new Symbol("r").of();

  public static final Formula TRUE = and(List.of());
  public static final Formula FALSE = or(List.of());

  private final Op op;
  private final Term term;
  private final List<Formula> parts;
  private final int hash;

  private final boolean quantified;
  private final boolean modal;

  /** The indexes of the free variables, in ascending order. */
  final int[] free;

  private Formula(Op op, Term term, List<Formula> parts) {
    this.op = op;
    this.term = term;
    this.parts = List.copyOf(parts);
    int code = Term.mix(op.name().hashCode(), term.hashCode());
    boolean quantifiers = isQuantifier();
    boolean modalities = isModality();
    BitSet variables = new BitSet(0);
    for (Formula part : parts) {
      code = Term.mix(code, part.hash);
      quantifiers |= part.quantified;
      modalities |= part.modal;
      for (int index : part.free) {
        variables.set(index);
      }
    }
    if (op == Op.ATOM) {
      collect(term, variables);
    } else if (term.isVariable()) {
      variables.clear(term.index());
    }
    this.hash = code;
    this.quantified = quantifiers;
    this.modal = modalities;
    this.free = new int[variables.cardinality()];
    for (int i = 0; i < free.length; i++) {
      free[i] = variables.nextSetBit(i == 0 ? 0 : free[i - 1] + 1);
    }
  }

  private static void collect(Term term, BitSet variables) {
    if (term.isVariable()) {
      variables.set(term.index());
    }
    for (int i = 0; i < term.arity() && !term.isGround(); i++) {
      collect(term.arg(i), variables);
    }
  }

  public static Formula atom(Term atom) {
    return new Formula(Op.ATOM, atom, List.of());
  }

  /** A connective's application, or a modal operator's for the only relation. */
  public static Formula of(Op op, Formula... parts) {
    return new Formula(op, ACCESS, List.of(parts));
  }

  /** A quantifier with its variable, or a modal operator with its relation. */
  public static Formula binding(Op op, Term term, Formula body) {
    return new Formula(op, term, List.of(body));
  }

  public static Formula and(List<Formula> parts) {
    return parts.size() == 1 ? parts.get(0) : new Formula(Op.AND, ACCESS, parts);
  }

  public static Formula or(List<Formula> parts) {
    return parts.size() == 1 ? parts.get(0) : new Formula(Op.OR, ACCESS, parts);
  }

  public Formula negated() {
    return of(Op.NOT, this);
  }

  public Formula implies(Formula conclusion) {
    return of(Op.IMPLIES, this, conclusion);
  }

  /** The universal closure. */
  public Formula closed() {
    Formula whole = this;
    for (int i = free.length - 1; i >= 0; i--) {
      whole = binding(Op.ALL, Term.variable(free[i]), whole);
    }
    return whole;
  }

  /** The same connective over changed parts. */
  public Formula map(UnaryOperator<Formula> change) {
    List<Formula> changed = new ArrayList<>();
    for (Formula part : parts) {
      changed.add(change.apply(part));
    }
    return parts.isEmpty() ? this : new Formula(op, term, changed);
  }

  public Op op() {
    return op;
  }

  /** The atom, the quantified variable or the modal operator's relation. */
  public Term term() {
    return term;
  }

  public List<Formula> parts() {
    return parts;
  }

  public Formula part(int i) {
    return parts.get(i);
  }

  public boolean isQuantifier() {
    return op == Op.ALL || op == Op.SOME;
  }

  public boolean isModality() {
    return op == Op.BOX || op == Op.DIAMOND;
  }

  public boolean hasQuantifier() {
    return quantified;
  }

  public boolean hasModality() {
    return modal;
  }

  /** Whether the sign is a claim about all parts, terms or worlds (α, γ, ν), and not just one. */
  public boolean isUniversal(boolean sign) {
    return op == Op.NOT || sign == (op == Op.AND || op == Op.ALL || op == Op.BOX);
  }

  /** The sign that a part inherits. An equivalence's parts have both. */
  public boolean signOf(int part, boolean sign) {
    return sign != (op == Op.NOT || (op == Op.IMPLIES && part == 0));
  }

  /** Visits each distinct subformula that is not yet in the set, and adds it. */
  public void visit(Set<Formula> seen, Consumer<Formula> visitor) {
    if (seen.add(this)) {
      visitor.accept(this);
      for (Formula part : parts) {
        part.visit(seen, visitor);
      }
    }
  }

  /** The distinct atoms, in order. */
  public List<Term> atoms() {
    List<Term> atoms = new ArrayList<>();
    visit(
        new HashSet<>(),
        formula -> {
          if (formula.op == Op.ATOM) {
            atoms.add(formula.term);
          }
        });
    return atoms;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Formula formula
            && hash == formula.hash
            && op == formula.op
            && term.equals(formula.term)
            && parts.equals(formula.parts));
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return new Notation(Logic.CLASSICAL, Term::toString, Meter.unlimited()).show(this);
  }
}
