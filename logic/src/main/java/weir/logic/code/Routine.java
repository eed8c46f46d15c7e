package weir.logic.code;

import java.util.List;
import java.util.function.BiFunction;
import weir.logic.term.Fn;
import weir.logic.term.Term;
import weir.logic.term.Value;
import weir.logic.term.Var;

/** A term compiled to run on a frame: its variables' values, then slots for shared subterms. */
public final class Routine {
  private final Code code;
  private final int frameSize;

  /** Compiles a function's body. */
  public Routine(Fn fn, List<Var> formals, Term body) {
    this(new Compiler(fn, formals, body));
  }

  /** Compiles a term whose variables are among those listed. */
  public Routine(List<Var> variables, Term term) {
    this(new Compiler(null, variables, term));
  }

  /** A routine that is no term. The frame that it is given holds just its arguments. */
  public Routine(int arity, BiFunction<Value[], Machine, Value> meaning) {
    code =
        new Code() {
          @Override
          Value run(Value[] frame, Machine machine) {
            return meaning.apply(frame, machine);
          }
        };
    frameSize = arity;
  }

  private Routine(Compiler compiler) {
    code = compiler.compile();
    frameSize = compiler.frameSize();
  }

  public int frameSize() {
    return frameSize;
  }

  public Value run(Value[] frame, Machine machine) {
    Value result;
    do {
      machine.spend(1);
      result = code.run(frame, machine);
    } while (result == Code.AGAIN);
    return result;
  }
}
