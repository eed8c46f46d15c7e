package weir.matrix.sat;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weir.matrix.check.Circuit;
import weir.matrix.check.Derivation;
import weir.matrix.formula.Meter;
import weir.matrix.formula.Symbol;
import weir.matrix.formula.Term;

/** Decides a circuit: by Stålmarck's saturation, and where that stalls by clause learning. */
public final class Decider {
  /** Saturation's share. Circuits that it has not settled by then go faster by learning. */
  private static final long SATURATION_STEPS = 400_000;

  private final Circuit circuit;
  private final Map<Term, Integer> atoms;
  private final Meter meter;
  private final Solver solver;
  private final Congruence congruence;
  private boolean saturated;
  private boolean equality;

  /**
   * @param atoms the inputs that stand for ground atoms in which {@code =} is equality
   */
  public Decider(Circuit circuit, Map<Term, Integer> atoms, Meter meter) {
    this.circuit = circuit;
    this.atoms = atoms;
    this.meter = meter;
    this.solver = new Solver(circuit, meter);
    this.congruence = new Congruence(meter);
  }

  /** The empty clause, or null if there is a model. After running out of steps, it can resume. */
  public @Nullable Derivation refute() {
    if (!saturated) {
      saturated = true;
      meter.within(SATURATION_STEPS, () -> new Stalmarck(circuit, solver, meter).saturate(true));
    }
    equality = atoms.keySet().stream().anyMatch(atom -> atom.symbol() == Symbol.EQUALS);
    while (true) {
      Derivation refutation = solver.solve();
      List<Derivation> conflicts =
          refutation == null && equality ? congruence.conflicts(atoms, solver) : List.of();
      if (conflicts.isEmpty()) {
        return refutation;
      }
      conflicts.forEach(solver::add);
    }
  }

  /** The classes of equal terms in the model that was found. */
  public Congruence classes() {
    if (!equality) {
      congruence.conflicts(atoms, solver);
    }
    return congruence;
  }

  /** Whether the literal is true in the model that was found. */
  public boolean isTrue(int literal) {
    return solver.isTrue(literal);
  }
}
