package weir.logic.code;

import static weir.logic.term.Core.CAR;
import static weir.logic.term.Core.CDR;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Cons;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Value;
import weir.logic.term.Var;

/** The pieces of code that fetch a value which is there already. */
final class Operands {
  private Operands() {}

  static final class Constant extends Code {
    final Value value;

    Constant(Value value) {
      this.value = value;
    }

    @Override
    Value run(Value[] frame, Machine machine) {
      return value;
    }
  }

  /** A variable under any number of CARs and CDRs. */
  static final class Path extends Code {
    final int slot;

    /** From the lowest bit up, 1 for a CAR and 0 for a CDR, innermost first; then a final 1. */
    private final int turns;

    private Path(int slot, int turns) {
      this.slot = slot;
      this.turns = turns;
    }

    /** The term as a path from one of the variables; null if it is none, or is too long. */
    static @Nullable Path of(Term term, List<Var> variables) {
      Term inner = term;
      int turns = 1;
      for (; (inner.is(CAR) || inner.is(CDR)) && turns << 1 > 0; inner = inner.arg(0)) {
        turns = turns << 1 | (inner.is(CAR) ? 1 : 0);
      }
      return inner instanceof Var variable ? new Path(variables.indexOf(variable), turns) : null;
    }

    @Override
    Value run(Value[] frame, Machine machine) {
      return within(frame[slot]);
    }

    /** What the path leads to from that value of its variable. */
    Value within(Value whole) {
      Value value = whole;
      for (int rest = turns; rest != 1; rest >>>= 1) {
        if (!(value instanceof Cons)) {
          return Num.ZERO;
        }
        value = (rest & 1) == 1 ? value.car() : value.cdr();
      }
      return value;
    }
  }

  /** A repeated subterm, kept in a slot of the frame once it has been computed. */
  static final class Shared extends Code {
    private final Code inner;
    private final int slot;

    Shared(Code inner, int slot) {
      this.inner = inner;
      this.slot = slot;
    }

    @Override
    Value run(Value[] frame, Machine machine) {
      Value known = frame[slot];
      if (known == null) {
        known = inner.run(frame, machine);
        frame[slot] = known;
      }
      return known;
    }
  }
}
