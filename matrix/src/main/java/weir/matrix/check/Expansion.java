package weir.matrix.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weir.matrix.formula.Formula;
import weir.matrix.formula.Instance;
import weir.matrix.formula.Meter;
import weir.matrix.formula.Position;
import weir.matrix.formula.Term;

/**
 * Checks a matrix proof against the problem's own formulas: no normal form is trusted. The problem
 * and the proof's instances become a circuit, with an input for each atom, quantifier and modal
 * operator at each world. A countermodel would satisfy that circuit, so a refutation of it, which
 * shows that every path through the matrix is complementary, proves the problem.
 */
public final class Expansion {
  private final Circuit circuit = new Circuit();
  private final Map<Position, Integer> literals = new HashMap<>();
  private final Map<Term, Integer> inputs = new LinkedHashMap<>();
  private final Map<Integer, Term> atoms = new HashMap<>();
  private final Witnesses witnesses;
  private final Meter meter;

  /**
   * @param witnesses those of an embedded problem
   */
  public Expansion(Witnesses witnesses, Meter meter) {
    this.witnesses = witnesses;
    this.meter = meter;
    for (Formula assumption : witnesses.problem().assumptions()) {
      circuit.require(literal(Position.of(assumption, Term.HERE)));
    }
  }

  public Circuit circuit() {
    return circuit;
  }

  /** The input for each atom. */
  public Map<Term, Integer> inputs() {
    return Collections.unmodifiableMap(inputs);
  }

  /** What holds of all holds of the choice; and what holds of the witness holds of all. */
  public void add(Instance instance) {
    Position position = instance.position();
    Formula formula = position.formula();
    Rejection.unless(
        (formula.isQuantifier() || formula.isModality())
            && witnesses.admits(position, instance.choice()),
        "an instance is not admissible");
    boolean universal = formula.isUniversal(true);
    int all = Circuit.signed(literal(position), universal);
    int one = Circuit.signed(literal(position.body(instance.choice())), universal);
    circuit.require(Circuit.not(all), one);
    if (instance.choice().equals(witnesses.of(position))) {
      circuit.require(all, Circuit.not(one));
    }
  }

  /** The literal that says that the position's formula holds. */
  public int literal(Position position) {
    Integer literal = literals.get(position);
    if (literal == null) {
      meter.spend(Meter.TABLE_ENTRY);
      Formula formula = position.formula();
      literal =
          switch (formula.op()) {
            case ATOM -> input(witnesses.at(position.atom(), position.world()));
            case ALL, SOME, BOX, DIAMOND -> circuit.input();
            default -> circuit.connective(formula, i -> literal(position.part(i)));
          };
      literals.put(position, literal);
    }
    return literal;
  }

  private int input(Term atom) {
    int literal = inputs.computeIfAbsent(atom, key -> circuit.input());
    atoms.put(literal, atom);
    return literal;
  }

  /** Returns only if the derivation refutes the circuit. */
  public void check(@Nullable Derivation refutation) {
    Rejection.unless(refutation != null, "a path through the matrix has no connection");
    requireNonNull(refutation).check(new int[0], circuit, this::byEquality, meter);
  }

  private boolean byEquality(Derivation step) {
    List<Term> assumed = new ArrayList<>();
    List<Term> denied = new ArrayList<>();
    for (int literal : step.clause) {
      Term atom = atoms.get(literal & ~1);
      if (atom == null) {
        return false;
      }
      ((literal & 1) == 1 ? assumed : denied).add(atom);
    }
    return witnesses.logic().isClassical() && Equations.contradict(assumed, denied, meter);
  }
}
