package weir.logic.term;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A function applied to arguments. Build one with {@link Fn#of}. */
public final class App extends Term {
  private static final long MOST = Integer.MAX_VALUE;

  private final Fn fn;
  private final Term[] args;
  private final int nodes;
  private final int variables;
  private final int ifs;

  /** The marks of the functions that are applied in it. */
  private final int calls;

  /** Its {@link Quotation}, once that is asked for. A race only computes an equal one twice. */
  @Nullable Value quoted;

  private App(
      Fn fn, Term[] args, int hash, long weight, int nodes, int variables, int ifs, int calls) {
    super(hash, weight);
    this.fn = fn;
    this.args = args;
    this.nodes = nodes;
    this.variables = variables;
    this.ifs = ifs;
    this.calls = calls;
  }

  static App make(Fn fn, Term[] args) {
    int hash = fn.hashCode();
    long weight = 1;
    long nodes = 1;
    long variables = 0;
    long ifs = fn.op() == Op.IF ? 1 : 0;
    int calls = fn.mark();
    for (Term arg : args) {
      hash = mix(hash, arg.hash);
      weight = addWeights(weight, arg.weight);
      if (arg instanceof App app) {
        nodes += app.nodes;
        variables += app.variables;
        ifs += app.ifs;
        calls |= app.calls;
      } else {
        nodes++;
        variables += arg instanceof Var ? 1 : 0;
      }
    }
    return new App(fn, args, hash, weight, clamp(nodes), clamp(variables), clamp(ifs), calls);
  }

  private static int clamp(long count) {
    return (int) Math.min(count, MOST);
  }

  public Fn fn() {
    return fn;
  }

  /** False only if no function with one of the {@linkplain Fn#mark marks} is applied in it. */
  public boolean mayCall(int marks) {
    return (calls & marks) != 0;
  }

  /** The arguments. The array is shared: callers must not change it. */
  public Term[] args() {
    Deadline.before(nodes);
    return args;
  }

  /** The arguments, in an array that the caller may change. */
  public Term[] copyOfArgs() {
    // Until the best compiler has been at it, a clone is a call into the JVM.
    return switch (args.length) {
      case 1 -> new Term[] {args[0]};
      case 2 -> new Term[] {args[0], args[1]};
      case 3 -> new Term[] {args[0], args[1], args[2]};
      default -> args.clone();
    };
  }

  /** This application with each argument replaced; the same object if none changes. */
  public Term map(UnaryOperator<Term> replace) {
    Term[] replaced = args();
    for (int i = 0; i < args.length; i++) {
      Term arg = replace.apply(args[i]);
      if (arg != args[i]) {
        if (replaced == args) {
          replaced = copyOfArgs();
        }
        replaced[i] = arg;
      }
    }
    return replaced == args ? this : fn.of(replaced);
  }

  /** This application with one argument replaced. */
  public Term with(int index, Term arg) {
    Term[] replaced = copyOfArgs();
    replaced[index] = arg;
    return fn.of(replaced);
  }

  @Override
  public int nodes() {
    return nodes;
  }

  @Override
  public int variableCount() {
    return variables;
  }

  @Override
  public int ifCount() {
    return ifs;
  }

  @Override
  boolean sameAs(Term other) {
    if (!(other instanceof App app) || fn != app.fn) {
      return false;
    }
    if (nodes > SharedWalk.WORTHWHILE) {
      return new SharedWalk().same(this, app);
    }
    for (int i = 0; i < args.length; i++) {
      if (!args[i].equals(app.args[i])) {
        return false;
      }
    }
    return true;
  }
}
