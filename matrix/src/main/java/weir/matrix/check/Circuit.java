package weir.matrix.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import weir.matrix.formula.Formula;

/**
 * Clauses over the inputs and gates of a circuit. A literal is twice its variable, plus one if it
 * is negated. Each gate is a new variable with clauses that define it, so making one constrains
 * nothing.
 */
public final class Circuit {
  public static final int TRUE = 0;
  public static final int FALSE = 1;

  /** A conjunction of literals, or the equivalence of two. With two inputs it is a triplet. */
  public static final class Gate {
    public final boolean conjunction;
    public final int[] inputs;

    private Gate(boolean conjunction, int[] inputs) {
      this.conjunction = conjunction;
      this.inputs = inputs;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Gate gate
          && conjunction == gate.conjunction
          && Arrays.equals(inputs, gate.inputs);
    }

    @Override
    public int hashCode() {
      int code = 0;
      for (int input : inputs) {
        code = code * 0x9E3779B1 + input;
      }
      return code;
    }
  }

  private final List<int[]> clauses = new ArrayList<>();
  private final List<@Nullable Gate> gates = new ArrayList<>();
  private final Map<Gate, Integer> outputs = new HashMap<>();

  public Circuit() {
    require(input());
  }

  public static int not(int literal) {
    return literal ^ 1;
  }

  public static int signed(int literal, boolean sign) {
    return sign ? literal : not(literal);
  }

  public int variables() {
    return gates.size();
  }

  /** The definitions and requirements so far. The list only grows. */
  public List<int[]> clauses() {
    return Collections.unmodifiableList(clauses);
  }

  /** The gate that defines the literal's variable, if any. */
  public @Nullable Gate gate(int literal) {
    return gates.get(literal >> 1);
  }

  public int input() {
    gates.add(null);
    return 2 * (gates.size() - 1);
  }

  public void require(int... clause) {
    clauses.add(clause);
  }

  /** Returns only if the values of the variables satisfy every clause. */
  public void check(boolean[] values) {
    for (int[] clause : clauses) {
      Rejection.unless(
          Arrays.stream(clause).anyMatch(literal -> values[literal >> 1] == ((literal & 1) == 0)),
          "a model falsifies a clause");
    }
  }

  public int and(int... literals) {
    int[] inputs = literals.clone();
    Arrays.sort(inputs);
    int count = 0;
    int previous = TRUE;
    for (int input : inputs) {
      if (input == not(previous)) {
        return FALSE;
      }
      if (input != previous) {
        inputs[count++] = input;
        previous = input;
      }
    }
    return count < 2 ? previous : output(new Gate(true, Arrays.copyOf(inputs, count)));
  }

  public int or(int... literals) {
    int[] negated = new int[literals.length];
    for (int i = 0; i < negated.length; i++) {
      negated[i] = not(literals[i]);
    }
    return not(and(negated));
  }

  public int iff(int left, int right) {
    int low = Math.min(left, right) & ~1;
    int high = Math.max(left, right) & ~1;
    int same =
        low == high ? TRUE : low == TRUE ? high : output(new Gate(false, new int[] {low, high}));
    return same ^ ((left ^ right) & 1);
  }

  /** A propositional connective, given the literal for each of its parts. */
  public int connective(Formula formula, IntUnaryOperator part) {
    int[] parts = new int[formula.parts().size()];
    Arrays.setAll(parts, part);
    return switch (formula.op()) {
      case NOT -> not(parts[0]);
      case AND -> and(parts);
      case OR -> or(parts);
      case IMPLIES -> or(not(parts[0]), parts[1]);
      case IFF -> iff(parts[0], parts[1]);
      default -> throw new IllegalArgumentException(formula.op() + " is not propositional");
    };
  }

  private int output(Gate gate) {
    Integer known = outputs.get(gate);
    if (known != null) {
      return known;
    }
    int out = input();
    gates.set(out >> 1, gate);
    outputs.put(gate, out);
    int[] in = gate.inputs;
    if (gate.conjunction) {
      int[] converse = new int[in.length + 1];
      for (int i = 0; i < in.length; i++) {
        require(not(out), in[i]);
        converse[i] = not(in[i]);
      }
      converse[in.length] = out;
      require(converse);
    } else {
      require(not(out), not(in[0]), in[1]);
      require(not(out), in[0], not(in[1]));
      require(out, in[0], in[1]);
      require(out, not(in[0]), not(in[1]));
    }
    return out;
  }
}
