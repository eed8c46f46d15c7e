package weir.matrix.check;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.matrix.formula.Formula;
import weir.matrix.formula.Logic;
import weir.matrix.formula.Meter;
import weir.matrix.formula.Term;

/**
 * Propositional modal formulas as a circuit whose clauses hold at every world, with an input for
 * each box. It checks proofs by resolution and the rule of necessitation.
 */
public final class ModalCircuit {
  /** That the literal holds at every world which the relation leads to. */
  public record Box(Term relation, int body) {}

  private final Circuit circuit = new Circuit();
  private final Map<Formula, Integer> literals = new HashMap<>();
  private final Map<Box, Integer> inputs = new LinkedHashMap<>();
  private final Map<Integer, Box> boxes = new HashMap<>();
  private final Logic.Frame frame;
  private final Meter meter;
  private final int everywhere;
  private final int here;

  /** The claim that the local formula holds at one world, and the global one at all. */
  public ModalCircuit(Formula local, Formula global, Logic.Frame frame, Meter meter) {
    this.frame = frame;
    this.meter = meter;
    boolean seesOne = frame.serial() && !frame.reflexive();
    int serial = seesOne ? Circuit.not(box(Formula.ACCESS, Circuit.FALSE)) : Circuit.TRUE;
    this.everywhere = circuit.and(literal(global), serial);
    this.here = literal(local);
    circuit.require(everywhere);
  }

  public Circuit circuit() {
    return circuit;
  }

  public Logic.Frame frame() {
    return frame;
  }

  public int here() {
    return here;
  }

  public int everywhere() {
    return everywhere;
  }

  /** The box that the literal affirms or denies, if any. */
  public @Nullable Box box(int literal) {
    return boxes.get(literal & ~1);
  }

  private int box(Term relation, int body) {
    Box box = new Box(relation, body);
    Integer literal = body == Circuit.TRUE ? Integer.valueOf(Circuit.TRUE) : inputs.get(box);
    if (literal == null) {
      literal = circuit.input();
      inputs.put(box, literal);
      boxes.put(literal, box);
      if (frame.reflexive()) {
        circuit.require(Circuit.not(literal), body);
      }
    }
    return literal;
  }

  private int literal(Formula formula) {
    Integer literal = literals.get(formula);
    if (literal == null) {
      meter.spend(Meter.TABLE_ENTRY);
      literal =
          switch (formula.op()) {
            case ATOM -> circuit.input();
            case BOX -> box(formula.term(), literal(formula.part(0)));
            case DIAMOND -> Circuit.not(box(formula.term(), Circuit.not(literal(formula.part(0)))));
            default -> circuit.connective(formula, i -> literal(formula.part(i)));
          };
      literals.put(formula, literal);
    }
    return literal;
  }

  /** Returns only if the derivation shows that the local formula holds nowhere. */
  public void check(Derivation refutation) {
    refutation.check(new int[] {Circuit.not(here)}, circuit, this::necessitates, meter);
  }

  /**
   * The conclusion's first literal is a box. Were the whole conclusion false, some accessible world
   * would falsify that box's body and everything else gathered here, and so falsify the premise.
   */
  private boolean necessitates(Derivation step) {
    Box first = step.clause.length == 0 ? null : boxes.get(step.clause[0]);
    if (first == null || step.premises.size() != 1) {
      return false;
    }
    Set<Integer> falseThere = new HashSet<>(Set.of(first.body));
    for (int literal : step.clause) {
      Box box = box(literal);
      boolean holds = (literal & 1) == 1;
      if (box != null && box.relation.equals(first.relation)) {
        if (holds) {
          falseThere.add(Circuit.not(box.body));
        }
        if (holds ? frame.transitive() : frame == Logic.Frame.S5) {
          falseThere.add(literal);
        }
      }
    }
    return Arrays.stream(step.premises.get(0).clause).allMatch(falseThere::contains);
  }
}
