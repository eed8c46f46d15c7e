package weir.matrix.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import weir.matrix.formula.Meter;

/**
 * A clause with its proof. The premises exist before the conclusion and cannot be replaced, so no
 * derivation is circular.
 */
public final class Derivation {
  /** Why the clause holds. */
  public enum Rule {
    /** It is one of the circuit's own. */
    GIVEN,
    /**
     * With its literals false, each premise in turn has one literal left, and the last has none.
     */
    RESOLVED,
    /** By a rule of the logic: congruence, or necessitation. */
    THEORY
  }

  public final Rule rule;
  public final int[] clause;
  public final List<Derivation> premises;

  /** A given clause's place in the circuit. */
  public final int index;

  private Derivation(Rule rule, int[] clause, List<Derivation> premises, int index) {
    this.rule = rule;
    this.clause = clause;
    this.premises = List.copyOf(premises);
    this.index = index;
  }

  public static Derivation given(int index, int[] clause) {
    return new Derivation(Rule.GIVEN, clause, List.of(), index);
  }

  public static Derivation resolved(int[] clause, List<Derivation> premises) {
    return new Derivation(Rule.RESOLVED, clause, premises, -1);
  }

  public static Derivation theory(int[] clause, List<Derivation> premises) {
    return new Derivation(Rule.THEORY, clause, premises, -1);
  }

  /** Checks that the circuit's clauses, with the theory's rule, make one of these literals true. */
  public void check(int[] allowed, Circuit circuit, Predicate<Derivation> theory, Meter meter) {
    for (int literal : clause) {
      Rejection.unless(has(allowed, literal), "a proof has the wrong conclusion");
    }
    List<int[]> given = circuit.clauses();
    int[] falseAt = new int[2 * circuit.variables()];
    int stamp = 0;
    for (Derivation step : steps()) {
      meter.spend(1L + step.premises.size());
      boolean holds =
          switch (step.rule) {
            case GIVEN -> Arrays.equals(given.get(step.index), step.clause);
            case RESOLVED -> step.propagates(falseAt, ++stamp);
            case THEORY -> theory.test(step);
          };
      Rejection.unless(holds, "a clause does not follow from its premises");
    }
  }

  /** This step and all on which it rests. */
  public List<Derivation> steps() {
    List<Derivation> steps = new ArrayList<>(List.of(this));
    Set<Derivation> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (int i = 0; i < steps.size(); i++) {
      for (Derivation premise : steps.get(i).premises) {
        if (seen.add(premise)) {
          steps.add(premise);
        }
      }
    }
    return steps;
  }

  private boolean propagates(int[] falseAt, int stamp) {
    for (int literal : clause) {
      falseAt[literal] = stamp;
      if (falseAt[Circuit.not(literal)] == stamp) {
        return true;
      }
    }
    for (Derivation premise : premises) {
      int open = -1;
      for (int literal : premise.clause) {
        if (falseAt[literal] != stamp && literal != open) {
          if (open >= 0) {
            return false;
          }
          open = literal;
        }
      }
      if (open < 0) {
        return true;
      }
      falseAt[Circuit.not(open)] = stamp;
    }
    return false;
  }

  static boolean has(int[] clause, int literal) {
    for (int member : clause) {
      if (member == literal) {
        return true;
      }
    }
    return false;
  }
}
