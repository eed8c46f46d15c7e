package weir.logic.code;

import static weir.logic.term.Core.CONS;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.INT_LESS;
import static weir.logic.term.Core.LISTP;
import static weir.logic.term.Core.NLISTP;
import static weir.logic.term.Core.T;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Integers;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Value;
import weir.logic.term.Var;

/** Compiles a term to a tree of code. A repeated subterm is computed at most once a call. */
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
    Code code = code(root, true);
    return self == null ? code : Scan.before(code, self, variables, root);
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
      return new Operands.Constant(value);
    }
    Code path = Operands.Path.of(term, variables);
    if (path != null) {
      return path;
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
    Code once = new Operands.Shared(inner, frameSize());
    shared.put(app, once);
    return once;
  }

  private Code application(App app, boolean inTail) {
    Fn fn = app.fn();
    if (fn == IF) {
      return new Decisions.Choice(
          code(app.arg(0), false), code(app.arg(1), inTail), code(app.arg(2), inTail));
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
        ? new Calls.Defined(fn, args, inTail && fn == self)
        : new Calls.General(fn, args);
  }

  private static @Nullable Code unary(Fn fn, Code x) {
    if (fn == LISTP || fn == NLISTP) {
      return new Decisions.IsPair(x, fn == LISTP);
    }
    return Calls.Unary.covers(fn) ? new Calls.Unary(fn, x) : null;
  }

  private static @Nullable Code binary(Fn fn, Code x, Code y) {
    if (fn == CONS) {
      return new Calls.Pair(x, y);
    }
    if (fn == INT_LESS || Integers.isOperation(fn)) {
      return new Calls.Arithmetic(fn, true, x, y);
    }
    return switch (fn.op()) {
      case AND -> new Decisions.Connective(x, false, F, y);
      case OR -> new Decisions.Connective(x, true, T, y);
      case IMPLIES -> new Decisions.Connective(x, false, T, y);
      case EQUAL -> new Decisions.Same(x, y);
      case LESSP, PLUS, DIFFERENCE, TIMES, QUOTIENT, REMAINDER ->
          new Calls.Arithmetic(fn, false, x, y);
      default -> null;
    };
  }
}
