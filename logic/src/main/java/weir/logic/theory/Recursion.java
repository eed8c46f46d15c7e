package weir.logic.theory;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Fn;
import weir.logic.term.Var;

/** How a function recurs, and why that ends. */
public final class Recursion {
  private final List<Fn> clique;
  private final List<Branch> dual;
  private final List<Measure> measures;
  private final long[] controllers;
  private final @Nullable Termination termination;
  private final io.vavr.Lazy<List<Template>> templates;

  /**
   * The recursion of a function with the given formals.
   *
   * @param templates a pure function of the theory at definition time, run on first use
   */
  public Recursion(
      List<Fn> clique,
      List<Var> formals,
      List<Branch> dual,
      List<Measure> measures,
      Supplier<List<Template>> templates,
      @Nullable Termination termination) {
    this.termination = termination;
    this.clique = clique;
    this.dual = dual;
    this.measures = measures;
    this.templates = io.vavr.Lazy.of(templates);
    this.controllers = measures.stream().mapToLong(m -> positions(formals, m)).distinct().toArray();
  }

  /** The same inductions, for a function with the given clique and reason for ending. */
  public Recursion of(List<Fn> functions, List<Var> formals, @Nullable Termination reason) {
    return new Recursion(functions, formals, dual, measures, templates, reason);
  }

  private static long positions(List<Var> formals, Measure measure) {
    long mask = 0;
    for (Var measured : measure.variables()) {
      mask |= 1L << formals.indexOf(measured);
    }
    return mask;
  }

  /**
   * The dual induction: every branch of the body, base cases included. The branches cover all
   * cases, and each call makes each of the {@link #measures} smaller. Empty if the recursion gives
   * no such induction.
   */
  public List<Branch> dual() {
    return dual;
  }

  /** The functions defined together with this one, itself included. */
  public List<Fn> clique() {
    return clique;
  }

  public List<Measure> measures() {
    return measures;
  }

  /** For each measure, a bit for each argument that it measures. The array is shared. */
  public long[] controllers() {
    return controllers;
  }

  public List<Template> templates() {
    return templates.get();
  }

  /** Why it ends; null in ground zero, where that is an axiom. */
  public @Nullable Termination termination() {
    return termination;
  }
}
