package weir.logic.eval;

import java.util.List;
import weir.logic.term.Term;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Definition;

/** A term compiled to run on a frame: its variables' values, then slots for shared subterms. */
public final class Routine {
  private final Code code;
  private final int frameSize;

  /** Compiles a function's body. */
  public Routine(Definition definition) {
    this(new Compiler(definition.fn(), definition.formals(), definition.body()));
  }

  /** Compiles a term whose variables are among those listed. */
  public Routine(List<Var> variables, Term term) {
    this(new Compiler(null, variables, term));
  }

  private Routine(Compiler compiler) {
    code = compiler.compile();
    frameSize = compiler.frameSize();
  }

  int frameSize() {
    return frameSize;
  }

  Value run(Value[] frame, Evaluator evaluator) {
    Value result;
    do {
      evaluator.spend(1);
      result = code.run(frame, evaluator);
    } while (result == Code.AGAIN);
    return result;
  }
}
