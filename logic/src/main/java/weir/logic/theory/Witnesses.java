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
public record Witnesses(io.vavr.collection.HashMap<Fn, Definition> byFunction) {
  private static final Witnesses NONE = new Witnesses(io.vavr.collection.HashMap.empty());

  /** The theory with a witness for the function. */
  public static Theory with(Theory theory, Fn fn, List<Var> formals, Term body) {
    Witnesses old = theory.attachment(Witnesses.class, NONE);
    return theory.attach(
        Witnesses.class,
        new Witnesses(old.byFunction.put(fn, new Definition(fn, formals, body, body, null))));
  }

  /** The function's definition, or else its witness, if it has either. */
  public static @Nullable Definition meaning(Theory theory, Fn fn) {
    Definition definition = theory.info(fn).definition();
    return definition != null
        ? definition
        : theory.attachment(Witnesses.class, NONE).byFunction.getOrElse(fn, null);
  }
}
