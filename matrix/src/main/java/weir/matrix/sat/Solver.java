package weir.matrix.sat;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.matrix.check.Circuit;
import weir.matrix.check.Derivation;
import weir.matrix.formula.Meter;
import weir.matrix.sat.Trail.Clause;

/**
 * Conflict-driven clause learning on the clauses of a circuit, which may grow between calls. Every
 * learned clause carries its derivation. The state is whole whenever the meter is charged, so a
 * call that ran out of steps may be made again.
 */
public final class Solver {
  /** Conflicts in one unit of Luby's restart sequence. */
  private static final int RESTART_UNIT = 100;

  /** Learned clauses kept at first, and how many more after each purge. */
  private static final int FIRST_PURGE = 2000;

  private static final int PURGE_GROWTH = 200;

  /** Clauses that span no more levels than this are never forgotten. */
  private static final int PRECIOUS_GLUE = 3;

  /** How far a literal's reasons are followed to show it redundant. */
  private static final int DEEPEST_REASON = 30;

  /** Visits to watches that take about as long as one step of the meter. */
  private static final int VISITS_PER_STEP = 3;

  private final Circuit circuit;
  private final Meter meter;
  private final Trail trail = new Trail();
  private final VariableOrder order = new VariableOrder();
  private final List<Clause> learned = new ArrayList<>();

  /** The last value of each variable, which a decision gives it again. */
  private boolean[] phases = new boolean[0];

  /** A variable is marked while its entry is the current stamp. */
  private int[] marks = new int[0];

  private int stamp;

  /** The variables that may be decided; null for all. */
  private @Nullable BitSet focus;

  /** The empty clause, once it is derived. */
  private @Nullable Derivation refutation;

  private int variables;
  private int clausesRead;
  private long conflicts;
  private int purgeAt = FIRST_PURGE;

  public Solver(Circuit circuit, Meter meter) {
    this.circuit = circuit;
    this.meter = meter;
  }

  /** After a call that found a model, whether the literal is true in it. */
  public boolean isTrue(int literal) {
    return literal < trail.values.length && trail.values[literal] > 0;
  }

  /** Leaves all other variables open in later models, unless their values are implied. */
  public void decideOnly(BitSet chosen) {
    read();
    focus = chosen;
    order.clear();
    for (int v = chosen.nextSetBit(0); v >= 0; v = chosen.nextSetBit(v + 1)) {
      order.add(v);
    }
  }

  /** Adds a clause that has been derived. */
  public void add(Derivation lemma) {
    read();
    attach(lemma);
  }

  /** A clause of negated assumptions that follows from the circuit; null if there is a model. */
  public @Nullable Derivation solve(int... assumptions) {
    read();
    long restartAt = conflicts + RESTART_UNIT;
    for (int restarts = 1; refutation == null; ) {
      meter.spend(1 + trail.visits / VISITS_PER_STEP);
      trail.visits = 0;
      Clause conflict = trail.propagate();
      if (conflict != null) {
        learn(conflict);
      } else if (conflicts >= restartAt) {
        restartAt = conflicts + (long) RESTART_UNIT * luby(++restarts);
        backtrack(0);
      } else {
        int next = trail.level() < assumptions.length ? assumptions[trail.level()] : decision();
        if (next < 0) {
          return null;
        }
        if (trail.values[next] < 0) {
          return blame(next);
        }
        trail.starts.add(trail.literals.size());
        if (trail.values[next] == 0) {
          trail.assign(next, null);
        }
      }
    }
    return refutation;
  }

  private static int luby(int index) {
    int power = Integer.highestOneBit(index + 1);
    return power == index + 1 ? power / 2 : luby(index - power + 1);
  }

  private int decision() {
    int variable = order.pop();
    while (variable >= 0 && trail.values[2 * variable] != 0) {
      variable = order.pop();
    }
    return variable < 0 ? -1 : Circuit.signed(2 * variable, phases[variable]);
  }

  private void backtrack(int level) {
    if (trail.level() > level) {
      while (trail.literals.size() > trail.starts.get(level)) {
        int literal = trail.retract();
        phases[literal >> 1] = (literal & 1) == 0;
        if (focus == null || focus.get(literal >> 1)) {
          order.add(literal >> 1);
        }
      }
      trail.starts.truncate(level);
    }
  }

  /** Goes back to level zero, and takes in what the circuit has gained. */
  private void read() {
    backtrack(0);
    if (circuit.variables() > phases.length) {
      int capacity = Math.max(circuit.variables(), 2 * phases.length);
      trail.grow(capacity);
      order.grow(capacity);
      phases = Arrays.copyOf(phases, capacity);
      marks = Arrays.copyOf(marks, capacity);
    }
    while (variables < circuit.variables()) {
      order.add(variables++);
    }
    for (List<int[]> all = circuit.clauses(); clausesRead < all.size(); clausesRead++) {
      meter.spend(all.get(clausesRead).length);
      attach(Derivation.given(clausesRead, all.get(clausesRead)));
    }
  }

  private void attach(Derivation proof) {
    int[] literals = proof.clause.clone();
    Arrays.sort(literals);
    int count = 0;
    int open = 0;
    int previous = -2;
    for (int literal : literals) {
      if (trail.values[literal] > 0 || literal == Circuit.not(previous)) {
        return;
      }
      if (literal != previous) {
        // The open literals go first, to be watched.
        int at = trail.values[literal] == 0 ? open++ : count;
        literals[count++] = literals[at];
        literals[at] = literal;
      }
      previous = literal;
    }
    Clause clause =
        new Clause(count == literals.length ? literals : Arrays.copyOf(literals, count), proof);
    if (open == 0) {
      refutation = derive(new int[0], clause);
    } else if (open == 1) {
      trail.assign(literals[0], clause);
    } else {
      trail.watch(clause);
    }
  }

  /** Learns the clause of the first unique implication point, and jumps back to assert it. */
  private void learn(Clause conflict) {
    if (trail.level() == 0) {
      refutation = derive(new int[0], conflict);
      return;
    }
    conflicts++;
    stamp++;
    Ints kept = new Ints();
    kept.add(0);
    int at = trail.literals.size();
    int pending = 0;
    for (Clause clause = conflict; ; ) {
      clause.used = conflicts;
      for (int literal : clause.literals) {
        int variable = literal >> 1;
        if (marks[variable] != stamp && trail.levels[variable] > 0) {
          marks[variable] = stamp;
          order.bump(variable);
          if (trail.levels[variable] == trail.level()) {
            pending++;
          } else {
            kept.add(literal);
          }
        }
      }
      do {
        at--;
      } while (marks[trail.literals.get(at) >> 1] != stamp);
      if (--pending == 0) {
        break;
      }
      clause = requireNonNull(trail.reasons[trail.literals.get(at) >> 1]);
    }
    kept.set(0, Circuit.not(trail.literals.get(at)));
    order.decay();
    assertClause(minimal(kept), conflict);
  }

  /** Drops the literals that the others imply, and puts second the one of the highest level. */
  private int[] minimal(Ints kept) {
    int count = 1;
    for (int i = 1; i < kept.size(); i++) {
      int literal = kept.get(i);
      if (!isImplied(literal >> 1, 0)) {
        int at =
            count > 1 && trail.levels[literal >> 1] > trail.levels[kept.get(1) >> 1] ? 1 : count;
        kept.set(count++, kept.get(at));
        kept.set(at, literal);
      }
    }
    kept.truncate(count);
    return kept.toArray();
  }

  /** Whether marked variables imply this one. The negated stamp records that they do not. */
  private boolean isImplied(int variable, int depth) {
    Clause reason = trail.reasons[variable];
    if (reason == null || depth > DEEPEST_REASON) {
      return false;
    }
    for (int literal : reason.literals) {
      int other = literal >> 1;
      if (other != variable && marks[other] != stamp && trail.levels[other] > 0) {
        boolean implied = marks[other] != -stamp && isImplied(other, depth + 1);
        marks[other] = implied ? stamp : -stamp;
        if (!implied) {
          return false;
        }
      }
    }
    return true;
  }

  private void assertClause(int[] literals, Clause conflict) {
    Clause clause = new Clause(literals.clone(), derive(literals, conflict));
    BitSet levels = new BitSet();
    for (int literal : literals) {
      levels.set(trail.levels[literal >> 1]);
    }
    clause.glue = levels.cardinality();
    clause.used = conflicts;
    backtrack(literals.length == 1 ? 0 : trail.levels[literals[1] >> 1]);
    if (literals.length > 1) {
      trail.watch(clause);
    }
    trail.assign(literals[0], clause);
    if (clause.glue > PRECIOUS_GLUE) {
      learned.add(clause);
    }
    if (learned.size() >= purgeAt) {
      // A forgotten clause that is still a reason stays valid; it only stops propagating.
      learned.sort((a, b) -> Long.compare(b.used, a.used));
      List<Clause> idle = learned.subList(learned.size() / 2, learned.size());
      idle.forEach(old -> old.forgotten = true);
      idle.clear();
      purgeAt += PURGE_GROWTH;
    }
  }

  /** The clause of the assumptions that together make this one false. */
  private Derivation blame(int assumption) {
    Clause reason = trail.reasons[assumption >> 1];
    if (reason == null) {
      return Derivation.resolved(new int[] {assumption, Circuit.not(assumption)}, List.of());
    }
    Ints blamed = new Ints();
    blamed.add(Circuit.not(assumption));
    stamp++;
    marks[assumption >> 1] = stamp;
    List<Derivation> premises = premises(reason, blamed);
    return Derivation.resolved(blamed.toArray(), premises);
  }

  private Derivation derive(int[] literals, Clause conflict) {
    stamp++;
    for (int literal : literals) {
      marks[literal >> 1] = stamp;
    }
    return Derivation.resolved(literals, premises(conflict, new Ints()));
  }

  /**
   * The reasons behind a clause, back to the marked variables, each after those that it needs. The
   * decisions met on the way are collected, negated.
   */
  private List<Derivation> premises(Clause last, Ints decisions) {
    List<Derivation> premises = new ArrayList<>();
    Ints stack = new Ints();
    for (int literal : last.literals) {
      stack.add(literal);
    }
    while (stack.size() > 0) {
      int top = stack.pop();
      Clause reason = trail.reasons[(top < 0 ? ~top : top) >> 1];
      if (top < 0) {
        premises.add(requireNonNull(reason).proof);
      } else if (marks[top >> 1] != stamp) {
        marks[top >> 1] = stamp;
        if (reason == null) {
          decisions.add(top);
          continue;
        }
        stack.add(~top);
        for (int literal : reason.literals) {
          if (marks[literal >> 1] != stamp) {
            stack.add(literal);
          }
        }
      }
    }
    premises.add(last.proof);
    trail.visits += (long) VISITS_PER_STEP * premises.size();
    return premises;
  }
}
