package weir.matrix.sat;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import weir.matrix.check.Circuit;
import weir.matrix.formula.Meter;

/**
 * Stålmarck's method: equations between literals, derived by the simple rules for each triplet and
 * by the dilemma rule. A wide conjunction is treated whole, by the rules of its chain of triplets.
 *
 * <p>The search keeps no proof. Each equation that survives is handed to the solver, which derives
 * its two clauses with the dilemma's cases as a guide, and has them if saturation stalls.
 */
public final class Stalmarck {
  private final Circuit circuit;
  private final Solver solver;
  private final Meter meter;

  /** For each variable, an equal literal nearer the root of its class. TRUE is always a root. */
  private final int[] parents;

  /** The members of each class, in a ring. */
  private final int[] ring;

  private final int[] sizes;

  /** The gates that mention each variable. */
  private final Ints[] uses;

  /** The variables that have stopped being roots, in order. */
  private final Ints merged = new Ints();

  /** The gates whose rules may have something new to say. */
  private final Ints agenda = new Ints();

  private final boolean[] onAgenda;
  private boolean contradiction;

  public Stalmarck(Circuit circuit, Solver solver, Meter meter) {
    this.circuit = circuit;
    this.solver = solver;
    this.meter = meter;
    int count = circuit.variables();
    parents = new int[count];
    ring = new int[count];
    sizes = new int[count];
    uses = new Ints[count];
    onAgenda = new boolean[count];
    for (int variable = 0; variable < count; variable++) {
      parents[variable] = 2 * variable;
      ring[variable] = variable;
      sizes[variable] = 1;
      uses[variable] = new Ints();
      Circuit.Gate gate = circuit.gate(2 * variable);
      if (gate != null) {
        uses[variable].add(variable);
        for (int input : gate.inputs) {
          uses[input >> 1].add(variable);
        }
      }
    }
  }

  /**
   * Saturates from the circuit's unit clauses.
   *
   * @param dilemmas whether to go on from 0-saturation to 1-saturation
   * @return whether that reached a contradiction
   */
  public boolean saturate(boolean dilemmas) {
    for (int[] clause : circuit.clauses()) {
      if (clause.length == 1) {
        equate(clause[0], Circuit.TRUE);
      }
    }
    applySimpleRules();
    record(0, Circuit.TRUE);
    for (int before = -1; dilemmas && before < merged.size(); ) {
      before = merged.size();
      for (int variable = 1; variable < parents.length && !contradiction; variable++) {
        if (parents[variable] == 2 * variable) {
          dilemma(2 * variable);
        }
      }
    }
    return contradiction;
  }

  private int find(int literal) {
    int at = literal;
    while (parents[at >> 1] != (at & ~1)) {
      at = parents[at >> 1] ^ (at & 1);
    }
    return at;
  }

  private void equate(int left, int right) {
    int a = find(left);
    int b = find(right);
    contradiction |= a == Circuit.not(b);
    if (a == b || contradiction) {
      return;
    }
    boolean keepFirst = a >> 1 == 0 || (b >> 1 != 0 && sizes[a >> 1] >= sizes[b >> 1]);
    int root = keepFirst ? a : b;
    int child = keepFirst ? b : a;
    int member = child >> 1;
    do {
      for (int i = 0; i < uses[member].size(); i++) {
        int gate = uses[member].get(i);
        if (!onAgenda[gate]) {
          onAgenda[gate] = true;
          agenda.add(gate);
        }
      }
      member = ring[member];
    } while (member != child >> 1);
    parents[member] = root ^ (child & 1);
    sizes[root >> 1] += sizes[member];
    splice(member, root >> 1);
    merged.add(member);
  }

  /** Joins two rings, or parts them again. */
  private void splice(int a, int b) {
    int next = ring[a];
    ring[a] = ring[b];
    ring[b] = next;
  }

  private void undo(int mark) {
    while (merged.size() > mark) {
      int member = merged.pop();
      int root = parents[member] >> 1;
      splice(member, root);
      sizes[root] -= sizes[member];
      parents[member] = 2 * member;
    }
    contradiction = false;
  }

  private void applySimpleRules() {
    // First in, first out: a wide gate then waits until many of its inputs have changed.
    for (int i = 0; i < agenda.size(); i++) {
      int output = agenda.get(i);
      onAgenda[output] = false;
      Circuit.Gate gate = requireNonNull(circuit.gate(2 * output));
      meter.spend(gate.inputs.length);
      if (gate.conjunction) {
        conjunction(find(2 * output), gate.inputs);
      } else {
        equivalence(2 * output, gate.inputs[0], gate.inputs[1]);
        equivalence(gate.inputs[0], gate.inputs[1], 2 * output);
        equivalence(gate.inputs[1], 2 * output, gate.inputs[0]);
      }
    }
    agenda.truncate(0);
  }

  private void conjunction(int output, int[] inputs) {
    int open = Circuit.TRUE;
    boolean several = false;
    for (int input : inputs) {
      int value = find(input);
      if (output == Circuit.TRUE) {
        equate(value, Circuit.TRUE);
      } else if (value == Circuit.FALSE
          || value == Circuit.not(open)
          || (value == Circuit.not(output) && output != Circuit.FALSE)) {
        equate(output, Circuit.FALSE);
        return;
      } else if (value != Circuit.TRUE) {
        several |= open != Circuit.TRUE && open != value;
        open = value;
      }
    }
    if (!several) {
      equate(output, open);
    }
  }

  /** The rules for p = (q = r), which is symmetric in all three. */
  private void equivalence(int p, int q, int r) {
    if (find(p) >> 1 == 0) {
      equate(q, r ^ find(p));
    } else if (find(q) >> 1 == find(r) >> 1) {
      equate(p, find(q) ^ find(r));
    }
  }

  /** Keeps what follows both from the literal and from its negation. */
  private void dilemma(int literal) {
    int mark = merged.size();
    equate(literal, Circuit.TRUE);
    applySimpleRules();
    boolean firstFails = contradiction;
    Map<Integer, Integer> first = new LinkedHashMap<>();
    for (int i = mark; i < merged.size(); i++) {
      int root = find(2 * merged.get(i));
      first.put(2 * merged.get(i), root);
      first.put(root & ~1, root & ~1);
    }
    undo(mark);
    equate(literal, Circuit.FALSE);
    applySimpleRules();
    Ints common = new Ints();
    if (firstFails || contradiction) {
      common.add(literal);
      common.add(firstFails ? Circuit.FALSE : Circuit.TRUE);
    } else {
      Map<Long, Integer> byRoots = new HashMap<>();
      first.forEach(
          (member, root) -> {
            int flip = root & 1;
            long roots = (long) (root ^ flip) << 32 | (find(member) ^ flip);
            common.add(member ^ flip);
            common.add(byRoots.computeIfAbsent(roots, key -> member ^ flip));
          });
    }
    undo(mark);
    meter.spend(3L * first.size());
    for (int i = 0; i < common.size(); i += 2) {
      equate(common.get(i), common.get(i + 1));
    }
    record(mark, literal);
    int derived = merged.size();
    applySimpleRules();
    record(derived, Circuit.TRUE);
  }

  /** Has the solver derive the equations since the mark, by cases on the literal. */
  private void record(int mark, int split) {
    for (int i = mark; i < merged.size(); i++) {
      int left = 2 * merged.get(i);
      int right = parents[left >> 1];
      for (int flip = 0; flip < 2; flip++) {
        int assumed = left ^ flip;
        int denied = Circuit.not(right ^ flip);
        if (split >> 1 != 0 && split >> 1 != left >> 1 && split >> 1 != right >> 1) {
          derive(split, assumed, denied);
        }
        derive(assumed, denied);
      }
    }
  }

  private void derive(int... assumptions) {
    if (assumptions[assumptions.length - 1] != Circuit.FALSE) {
      solver.add(requireNonNull(solver.solve(assumptions), "a simple rule is unsound"));
    }
  }
}
