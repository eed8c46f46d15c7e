package weir.logic.theory;

import java.util.List;
import weir.logic.evidence.Citable;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Term;
import weir.logic.term.TypeSet;
import weir.logic.term.Var;

/** A fact in the form in which some stage of the prover applies it. */
public sealed interface Rule extends Citable
    permits RewriteRule,
        Rule.Linear,
        Rule.Type,
        Rule.Mapping,
        Rule.Forward,
        Rule.Recognizer,
        Rule.Elim,
        Rule.Generalize,
        Rule.Relational,
        Rule.Induction {
  Name name();

  /** An inequality, brought in when arithmetic meets an instance of the trigger. */
  record Linear(Name name, List<Term> hypotheses, Term conclusion, App trigger) implements Rule {}

  /**
   * The function's value lies in the type set, or is one of certain arguments.
   *
   * @param arguments a bit for each argument that the function may return
   */
  record Type(Name name, Fn fn, TypeSet set, long arguments) implements Rule {}

  /** When each argument lies in its set of the domain, the function's value lies in the range. */
  record Mapping(Name name, Fn fn, List<TypeSet> domain, TypeSet range) implements Rule {}

  /** When a predicate has some truth value, its argument lies in the type set. */
  record Recognizer(Name name, Fn fn, boolean truth, TypeSet set) implements Rule {}

  /** Under the hypotheses, the variable equals, or is equivalent to, a term built of its parts. */
  record Elim(
      Name name,
      List<Term> hypotheses,
      Term built,
      Var variable,
      List<App> destructors,
      Fn relation)
      implements Rule {}

  /**
   * A law of the user's equivalences. Each hypothesis relates two variables, and the conclusion is
   * a call of a relation too.
   */
  record Relational(Name name, Law law, List<Term> hypotheses, App conclusion) implements Rule {
    /** What the rule says of the conclusion's relation. */
    public enum Law {
      REFLEXIVE,
      SYMMETRIC,
      /** The hypotheses are in the order of the chain. */
      TRANSITIVE,
      /** It holds between two calls of one function, whose arguments are related or the same. */
      CONGRUENCE,
      /** It holds wherever another equivalence does. */
      REFINEMENT
    }

    /** The instance in which the conclusion has these two sides. */
    public Bindings between(Term left, Term right) {
      return Bindings.of((Var) conclusion.arg(0), left).with((Var) conclusion.arg(1), right);
    }

    /** Of a transitive law, the instance for this chain. */
    public Bindings through(Term left, Term middle, Term right) {
      return between(left, right).with((Var) hypotheses.get(0).arg(1), middle);
    }
  }

  /**
   * A conclusion to assume in a goal that has an instance of the trigger, if the hypotheses are
   * known.
   *
   * @param typing whether it describes the trigger, and so is also consulted for an instance that
   *     rewriting brings up
   */
  record Forward(Name name, List<Term> hypotheses, Term conclusion, App trigger, boolean typing)
      implements Rule {}

  /** A fact to keep about a term when a variable replaces it. */
  record Generalize(Name name, Term formula) implements Rule {}

  /**
   * Under the hypotheses, {@code smaller} is LESSP than {@code measure}, of which it is an
   * instance.
   */
  record Induction(Name name, List<Term> hypotheses, Term smaller, Term measure) implements Rule {}
}
