package weir.logic.theory;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Fn;
import weir.logic.term.Term;
import weir.logic.term.Var;

/**
 * Sample meanings for functions that have no definition. Together they make one model of the
 * constraints.
 */
public final class Witnesses {
  private Witnesses() {}

  /** The theory with a witness for the function. */
  public static Theory with(Theory theory, Fn fn, List<Var> formals, Term body) {
    return theory.declaring(all -> all.withWitness(new Definition(fn, formals, body, body, null)));
  }

  /** The function's definition, or else its witness, if it has either. */
  public static @Nullable Definition meaning(Theory theory, Fn fn) {
    Definition definition = theory.info(fn).definition();
    return definition != null ? definition : theory.declarations().witnesses().getOrElse(fn, null);
  }
}
