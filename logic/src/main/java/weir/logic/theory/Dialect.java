package weir.logic.theory;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Doc;
import weir.logic.term.Fn;
import weir.logic.term.Lisp;
import weir.logic.term.Term;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;
import weir.logic.term.Var;

/**
 * What the prover asks of a front end that has a syntax of its own. It only steers and shows:
 * nothing that it answers is taken as a fact.
 */
public interface Dialect {
  /** The term as the user would write it. */
  Doc doc(Term term);

  /**
   * Values like these, but of objects that the user can write. The likeliest to serve come first.
   */
  List<Map<Var, Value>> writable(Map<Var, Value> values);

  /** The name as the user would write it; empty if it is only the prover's. */
  String name(Name name);

  /** A word for the function, to go in the name of a lemma about it. */
  String word(Fn fn);

  /** Whether the name comes with the language, so that the user has not written it. */
  boolean isBuiltIn(Name name);

  /** Whether it is a theorem of the user's that no hint could name here. */
  boolean isOutOfScope(Name name);

  /** The text of the event that states a rule, from its parts as they are written. */
  String lemma(String name, String statement);

  /** The hint that disables the name. */
  String disabling(String name);

  /**
   * Puts the question in a rule's {@link Lisp#ADVICE} hypothesis to the terms that it has matched.
   * The answer is the match, perhaps with values for more variables; or null, to pass the rule by.
   */
  @Nullable Bindings advise(Value question, Bindings match, Rewriting rewriting);

  /** What such a question may ask of the rewriter in its turn. */
  interface Rewriting {
    /**
     * The instance, rewritten where the rule is being tried.
     *
     * @param hope the truth value that is hoped for; null if the term's value is wanted
     */
    Term rewrite(Term term, Bindings bindings, @Nullable Boolean hope);

    TypeSet type(Term term);

    /** The denials of the hypotheses that are being relieved. */
    List<Term> ancestors();

    List<Term> clause();
  }

  /**
   * The order in which permutative rules put the arguments of the function. It is total, and
   * negative if the first term comes first.
   */
  int compare(Term first, Term second, Fn within);

  /** The calls whose inductions the enabled rules recommend for a goal that has this call. */
  List<App> inductions(App call, Predicate<Name> enabled);

  /**
   * An instance of a metatheorem that may be about a term. It is only a proposal: the rewriter
   * works out what the instance says.
   *
   * @param subject the term, with variables for the parts that the evaluator does not know
   * @param hidden what those variables stand for
   * @param hypotheses those of the instance
   * @param equation its conclusion, whose left side should come to the subject
   * @param evaluator the rules that say what the evaluator gives
   */
  record Reflection(
      Term subject,
      Bindings hidden,
      Bindings instance,
      List<Term> hypotheses,
      App equation,
      List<Name> evaluator) {}

  /** What the named metatheorem makes of the call; null if its function leaves that as it is. */
  @Nullable Reflection reflect(Name metatheorem, App call);
}
