package weir.logic.code;

import static weir.logic.term.Core.ADD1;
import static weir.logic.term.Core.CAR;
import static weir.logic.term.Core.CDR;
import static weir.logic.term.Core.CONS;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.FIX;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.INT_LESS;
import static weir.logic.term.Core.LISTP;
import static weir.logic.term.Core.NLISTP;
import static weir.logic.term.Core.ZEROP;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Cons;
import weir.logic.term.Core;
import weir.logic.term.Fn;
import weir.logic.term.Integers;
import weir.logic.term.Num;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Value;
import weir.logic.term.Var;

/** Compiles a term to a tree of closures. A repeated subterm is computed at most once a call. */
final class Compiler {
  private final @Nullable Fn self;
  private final List<Var> variables;
  private final Term root;
  private final Map<Term, Integer> uses = new HashMap<>();
  private final Map<Term, Code> shared = new HashMap<>();

  /** A compiler for the term, which is the body of {@code self} if that is given. */
  Compiler(@Nullable Fn self, List<Var> variables, Term root) {
    this.self = self;
    this.variables = variables;
    this.root = root;
  }

  Code compile() {
    countUses(root);
    return code(root, true);
  }

  int frameSize() {
    return variables.size() + shared.size();
  }

  private void countUses(Term term) {
    if (term instanceof App app && uses.merge(app, 1, Integer::sum) == 1) {
      for (Term arg : app.args()) {
        countUses(arg);
      }
    }
  }

  private Code code(Term term, boolean inTail) {
    if (term instanceof Value value) {
      return (frame, machine) -> value;
    }
    if (term instanceof Var variable) {
      int slot = variables.indexOf(variable);
      return (frame, machine) -> frame[slot];
    }
    App app = (App) term;
    boolean cheap = app.fn().inShell() && app.nodes() <= 3;
    return cheap || uses.getOrDefault(app, 0) < 2 ? application(app, inTail) : sharedCode(app);
  }

  private Code sharedCode(App app) {
    Code known = shared.get(app);
    if (known != null) {
      return known;
    }
    Code inner = application(app, false);
    int slot = frameSize();
    Code once =
        (frame, machine) -> {
          if (frame[slot] == null) {
            frame[slot] = inner.run(frame, machine);
          }
          return frame[slot];
        };
    shared.put(app, once);
    return once;
  }

  private Code application(App app, boolean inTail) {
    Fn fn = app.fn();
    if (fn == IF) {
      Code test = code(app.arg(0), false);
      Code yes = code(app.arg(1), inTail);
      Code no = code(app.arg(2), inTail);
      return (frame, ev) -> test.run(frame, ev) != F ? yes.run(frame, ev) : no.run(frame, ev);
    }
    Code[] args = new Code[fn.arity()];
    Arrays.setAll(args, i -> code(app.arg(i), false));
    Code inline =
        args.length == 1
            ? unary(fn, args[0])
            : args.length == 2 ? binary(fn, args[0], args[1]) : null;
    if (inline != null) {
      return inline;
    }
    return fn.op() == Op.OTHER
        ? new Code.Call(fn, args, inTail && fn == self)
        : (frame, ev) -> ev.apply(fn, Code.values(args, args.length, frame, ev));
  }

  private static @Nullable Code unary(Fn fn, Code x) {
    if (fn == CAR) {
      return (frame, ev) -> x.run(frame, ev).car();
    }
    if (fn == CDR) {
      return (frame, ev) -> x.run(frame, ev).cdr();
    }
    if (fn == LISTP || fn == NLISTP) {
      boolean wanted = fn == LISTP;
      return (frame, ev) -> Core.truth(x.run(frame, ev) instanceof Cons == wanted);
    }
    if (fn == ZEROP) {
      return (frame, ev) -> Core.truth(x.run(frame, ev).fix() == Num.ZERO);
    }
    if (fn == FIX) {
      return (frame, ev) -> x.run(frame, ev).fix();
    }
    if (fn == ADD1) {
      return (frame, ev) -> x.run(frame, ev).fix().plus(Num.ONE);
    }
    if (fn.op() != Op.CONSTRUCTOR && Primitives.covers(fn)) {
      return (frame, ev) -> Primitives.unary(fn, x.run(frame, ev), ev);
    }
    return null;
  }

  private static @Nullable Code binary(Fn fn, Code x, Code y) {
    Op op = fn.op();
    if (fn == CONS) {
      return (frame, ev) -> Primitives.bounded(new Cons(x.run(frame, ev), y.run(frame, ev)));
    }
    if (fn == INT_LESS || Integers.isOperation(fn)) {
      return (frame, ev) -> Primitives.ofIntegers(fn, x.run(frame, ev), y.run(frame, ev), ev);
    }
    return switch (op) {
      case AND -> (frame, ev) -> Core.truth(x.run(frame, ev) != F && y.run(frame, ev) != F);
      case OR -> (frame, ev) -> Core.truth(x.run(frame, ev) != F || y.run(frame, ev) != F);
      case IMPLIES -> (frame, ev) -> Core.truth(x.run(frame, ev) == F || y.run(frame, ev) != F);
      case EQUAL -> (frame, ev) -> Core.truth(x.run(frame, ev).equals(y.run(frame, ev)));
      case LESSP, PLUS, DIFFERENCE, TIMES, QUOTIENT, REMAINDER ->
          (frame, ev) -> Primitives.binary(op, x.run(frame, ev), y.run(frame, ev), ev);
      default -> null;
    };
  }
}
