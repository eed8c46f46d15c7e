package weir.logic.code;

import static weir.logic.term.Core.F;

import weir.logic.term.Cons;
import weir.logic.term.Core;
import weir.logic.term.Value;

/** The pieces of code that decide something. */
final class Decisions {
  private Decisions() {}

  /** IF. A nest of them is walked in a loop. */
  static final class Choice extends Code {
    private final Code test;
    private final Code yes;
    private final Code no;

    Choice(Code test, Code yes, Code no) {
      this.test = test;
      this.yes = yes;
      this.no = no;
    }

    @Override
    Value run(Value[] frame, Machine machine) {
      Code at = this;
      while (at instanceof Choice choice) {
        at = holds(choice.test, frame, machine) ? choice.yes : choice.no;
      }
      return value(at, frame, machine);
    }
  }

  /** LISTP, or NLISTP if a pair is not wanted. */
  static final class IsPair extends Code {
    private final Code subject;
    private final boolean wanted;

    IsPair(Code subject, boolean wanted) {
      this.subject = subject;
      this.wanted = wanted;
    }

    boolean holds(Value[] frame, Machine machine) {
      return value(subject, frame, machine) instanceof Cons == wanted;
    }

    @Override
    Value run(Value[] frame, Machine machine) {
      return Core.truth(holds(frame, machine));
    }
  }

  /** EQUAL. */
  static final class Same extends Code {
    private final Code left;
    private final Code right;

    Same(Code left, Code right) {
      this.left = left;
      this.right = right;
    }

    boolean holds(Value[] frame, Machine machine) {
      return value(left, frame, machine).equals(value(right, frame, machine));
    }

    @Override
    Value run(Value[] frame, Machine machine) {
      return Core.truth(holds(frame, machine));
    }
  }

  /** AND, OR or IMPLIES: one truth of the left side gives the result, and spares the right. */
  static final class Connective extends Code {
    private final Code left;
    private final Code right;
    private final boolean decisive;
    private final Value result;

    Connective(Code left, boolean decisive, Value result, Code right) {
      this.left = left;
      this.right = right;
      this.decisive = decisive;
      this.result = result;
    }

    @Override
    Value run(Value[] frame, Machine machine) {
      return holds(left, frame, machine) == decisive
          ? result
          : Core.truth(value(right, frame, machine) != F);
    }
  }
}
