package weir.typed.translate;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Bindings;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Var;
import weir.typed.lang.Type;

/**
 * A translated term.
 *
 * @param natural whether it is an integer that is never negative
 * @param bound for a function that is being specialised, its parameters, of which the term is then
 *     the body; otherwise none
 * @param object for such a function, the object that stands for it, if there is one
 */
record Typed(Type type, Term term, boolean natural, List<Var> bound, @Nullable Term object) {
  static Typed of(Type type, Term term) {
    return new Typed(type, term, false, List.of(), null);
  }

  static Typed bool(Term term) {
    return of(Type.BOOL, term);
  }

  static Typed integer(Term term, boolean natural) {
    return new Typed(Type.INT, term, natural, List.of(), null);
  }

  /**
   * The sorts of all the arguments that a function of the sort takes, through any that it returns.
   */
  static List<Type> allArguments(Type type) {
    return type.isFunction() ? Lists.concat(type.domain(), allArguments(type.range())) : List.of();
  }

  static Type finalResult(Type type) {
    return type.isFunction() ? finalResult(type.range()) : type;
  }

  /** This function's body with other parameters in place of its own. */
  Term body(List<? extends Term> parameters) {
    return Bindings.of(bound, parameters).apply(term);
  }
}
