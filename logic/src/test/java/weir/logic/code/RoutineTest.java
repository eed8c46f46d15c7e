package weir.logic.code;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.CAR;
import static weir.logic.term.Core.CDR;
import static weir.logic.term.Core.CONS;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.LISTP;
import static weir.logic.term.Core.NLISTP;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.OR;
import static weir.logic.term.Core.T;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import weir.logic.term.App;
import weir.logic.term.Cons;
import weir.logic.term.Core;
import weir.logic.term.Fn;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Value;
import weir.logic.term.Var;

class RoutineTest {
  private static final Var K = Var.of("K");
  private static final Var L = Var.of("L");
  private static final Var A = Var.of("A");
  private static final List<Var> FORMALS = List.of(K, L, A);
  private static final Fn SELF = new Fn("SELF", 3, 100);
  private static final Term NEXT = SELF.of(K, CDR.of(L), A);
  private static final Term HIT = EQUAL.of(CAR.of(L), K);

  private final Random random = new Random(1);

  /** Runs one function, which may call itself. */
  private static final class Alone implements Machine {
    final Routine routine;
    long spent;

    Alone(Term body) {
      routine = new Routine(SELF, FORMALS, body);
    }

    @Override
    public void spend(long work) {
      spent += work;
    }

    @Override
    public Value apply(Fn fn, Value... args) {
      return call(fn, routine, Arrays.copyOf(args, routine.frameSize()));
    }

    @Override
    public Routine routineOf(Fn fn) {
      return routine;
    }

    @Override
    public boolean isDefined(Fn fn) {
      return true;
    }

    @Override
    public Value call(Fn fn, Routine callee, Value[] frame) {
      return callee.run(frame, this);
    }

    @Override
    public boolean tracing() {
      return false;
    }
  }

  /** The value by the definitions alone, with nothing compiled. */
  private static Value naive(Term term, Term body, Value[] values, Machine machine) {
    if (!(term instanceof App app)) {
      return term instanceof Var variable ? values[FORMALS.indexOf(variable)] : (Value) term;
    }
    if (app.is(IF)) {
      boolean holds = naive(app.arg(0), body, values, machine) != F;
      return naive(app.arg(holds ? 1 : 2), body, values, machine);
    }
    Value[] args =
        Arrays.stream(app.args())
            .map(arg -> naive(arg, body, values, machine))
            .toArray(Value[]::new);
    if (app.is(SELF) || app.is(NLISTP)) {
      return app.is(SELF)
          ? naive(body, body, args, machine)
          : Core.truth(!(args[0] instanceof Cons));
    }
    return Primitives.apply(app.fn(), args, machine);
  }

  private Term any(Term... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private Term operand() {
    return any(K, A, L, CAR.of(L), CAR.of(L), CDR.of(CAR.of(L)), CAR.of(CDR.of(L)), Num.ONE, F);
  }

  private Term test(int depth) {
    Term atom = any(HIT, HIT, LISTP.of(L), NLISTP.of(operand()), EQUAL.of(operand(), operand()));
    if (depth == 0 || random.nextInt(3) == 0) {
      return atom;
    }
    Term other = test(depth - 1);
    return any(NOT.of(other), AND.of(atom, other), OR.of(other, atom), IMPLIES.of(atom, other));
  }

  private Term branches(int depth) {
    return depth > 0 && random.nextInt(3) > 0
        ? IF.of(test(2), branches(depth - 1), branches(depth - 1))
        : any(NEXT, NEXT, NEXT, operand(), CONS.of(operand(), NEXT), SELF.of(A, CDR.of(L), K));
  }

  private Value value(int depth) {
    return depth == 0 || random.nextInt(6) == 0
        ? (Value) any(Num.ZERO, Num.ONE, T, F)
        : new Cons(value(random.nextInt(2)), value(depth - 1));
  }

  @Test
  void compiledCodeAgreesWithTheDefinition() {
    int scans = 0;
    Code plain = new Operands.Constant(T);
    for (int i = 0; i < 3000; i++) {
      Term body = IF.of(LISTP.of(L), branches(2), operand());
      scans += Scan.before(plain, SELF, FORMALS, body) == plain ? 0 : 1;
      Alone machine = new Alone(body);
      for (int trial = 0; trial < 8; trial++) {
        Value[] args = {value(0), value(6), value(0)};
        assertEquals(naive(body, body, args, machine), machine.apply(SELF, args), body.toString());
      }
    }
    assertEquals(100, Math.min(100, scans), "the bodies include searches");
  }

  @Test
  void onlyABodyThatPassesOverEveryMissIsASearch() {
    Code code = new Operands.Constant(T);
    assertInstanceOf(
        Scan.class, Scan.before(code, SELF, FORMALS, IF.of(NLISTP.of(L), F, IF.of(HIT, T, NEXT))));
    for (Term near :
        List.of(
            IF.of(HIT, NEXT, T),
            IF.of(OR.of(HIT, A), T, NEXT),
            IF.of(HIT, T, SELF.of(K, CDR.of(L), L)),
            IF.of(HIT, T, SELF.of(K, CDR.of(CDR.of(L)), A)),
            IF.of(HIT, T, NOT.of(NEXT)),
            IF.of(EQUAL.of(CAR.of(L), L), T, NEXT))) {
      assertSame(
          code, Scan.before(code, SELF, FORMALS, IF.of(NLISTP.of(L), F, near)), near.toString());
    }
  }

  @Test
  void aSearchIsChargedForEveryElement() {
    Alone machine = new Alone(IF.of(NLISTP.of(L), F, IF.of(HIT, T, NEXT)));
    assertEquals(T, machine.apply(SELF, T, Cons.list(List.of(F, F, F, T, F)), F));
    assertEquals(4, machine.spent);
  }

  @Test
  void aPathOfAnyLengthIsFollowed() {
    Term path = L;
    Value nest = T;
    for (int length = 1; length < 70; length++) {
      path = CAR.of(path);
      nest = new Cons(nest, F);
      assertEquals(T, new Alone(path).apply(SELF, F, nest, F));
    }
  }
}
