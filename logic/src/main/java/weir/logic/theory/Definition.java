package weir.logic.theory;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.logic.code.Routine;
import weir.logic.evidence.Citable;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Term;
import weir.logic.term.Var;

/** A defining equation. */
public final class Definition implements Citable {
  private final Fn fn;
  private final List<Var> formals;
  private final Term body;
  private final Term normalBody;
  private final @Nullable Recursion recursion;
  private final @Nullable String equation;

  /** The body compiled, on first use. Racing threads compile the same code. */
  private transient volatile @Nullable Routine routine;

  /**
   * The definition of a function.
   *
   * @param normalBody an equal term in IF-normal form, which is what unfolding uses
   * @param recursion null if the function does not recur
   */
  public Definition(
      Fn fn, List<Var> formals, Term body, Term normalBody, @Nullable Recursion recursion) {
    this(fn, formals, body, normalBody, recursion, null);
  }

  private Definition(
      Fn fn,
      List<Var> formals,
      Term body,
      Term normalBody,
      @Nullable Recursion recursion,
      @Nullable String equation) {
    this.equation = equation;
    this.fn = fn;
    this.formals = formals;
    this.body = body;
    this.normalBody = normalBody;
    this.recursion = recursion;
  }

  /**
   * The same function, unfolding and recurring as a theorem says that it does.
   *
   * @param theorem the name of the theorem that equates the function with the normal body
   */
  public Definition restated(Term normal, @Nullable Recursion recurs, String theorem) {
    return new Definition(fn, formals, body, normal, recurs, theorem);
  }

  /** The theorem that gives the normal body; null if the body itself plainly does. */
  public @Nullable String equation() {
    return equation;
  }

  public Fn fn() {
    return fn;
  }

  public List<Var> formals() {
    return formals;
  }

  public Term body() {
    return body;
  }

  public Term normalBody() {
    return normalBody;
  }

  public @Nullable Recursion recursion() {
    return recursion;
  }

  /** Binds the formals to a call's arguments. */
  public Bindings bind(App call) {
    return Bindings.of(formals, call.args());
  }

  /** The normal body with a call's arguments in place of the formals. */
  public Term unfold(App call) {
    return bind(call).apply(normalBody);
  }

  /** The compiled body. */
  public Routine routine() {
    Routine compiled = routine;
    if (compiled == null) {
      compiled = new Routine(fn, formals, body);
      routine = compiled;
    }
    return compiled;
  }
}
