package weir.logic.evidence;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.TypeSet;

/**
 * How some assumptions lead to a contradiction, in the steps that docs/certificates.md defines.
 * Nothing here is trusted: the checker verifies each step. The factories leave out the steps that
 * do nothing.
 */
public sealed interface Refutation {
  /** The steps that the checker carries out by itself. */
  enum Closing implements Refutation {
    CLOSE,
    SPLIT,
    EXHAUST
  }

  /** By types, congruence and the clauses cited. */
  Refutation CLOSE = Closing.CLOSE;

  /** In each case of the literal in focus. */
  Refutation SPLIT = Closing.SPLIT;

  /** In each way that the clauses cited can hold. */
  Refutation EXHAUST = Closing.EXHAUST;

  /** A gap, which the checker reports with the reason. */
  record Gap(String reason) implements Refutation {}

  record Cases(Term test, Refutation ifTrue, Refutation ifFalse) implements Refutation {}

  /** Converts the literal in focus, and goes on with the result assumed F too. */
  record Rewrite(Conversion conversion, Refutation rest) implements Refutation {}

  /** Relieves a fact's hypotheses, and goes on with the negation of its conclusion in focus. */
  record Use(Citation fact, Bindings bindings, List<Refutation> hypotheses, Refutation rest)
      implements Refutation {}

  /** Cites clauses, for the steps that close a case. */
  record Know(List<Citation.Instance> instances, Refutation rest) implements Refutation {}

  /** Proves clauses under the assumptions, and then cites them. */
  record Cut(List<List<Term>> clauses, List<Refutation> proofs, Refutation rest)
      implements Refutation {}

  /** Of two different numbers one is the less: the comparison, or its converse. */
  record Order(Term less, Refutation ifLess, Refutation ifGreater) implements Refutation {}

  /**
   * Cites an instance of the clauses of the induction in progress.
   *
   * @param between the tuples through which the measure falls to its instance
   * @param falls a proof for each of those steps down, and one for the last
   */
  record Hypothesis(
      Bindings instance, List<List<Term>> between, List<Refutation> falls, Refutation rest)
      implements Refutation {}

  /** The premises add up to a false inequality. */
  record Sum(List<Premise> premises) implements Refutation {}

  /**
   * A positive multiple of an inequality.
   *
   * @param proof that the comparison holds; null for any other kind
   */
  record Premise(Num factor, Premise.Kind kind, Term term, @Nullable Refutation proof) {
    /** How the term is read as an inequality. */
    public enum Kind {
      /** It is a comparison, or the negation of one. */
      HOLDS,
      /** It is an equation, whose left side is at most its right as a natural number. */
      NATURALS,
      /** The same, as an integer. */
      INTEGERS,
      /** It is a subtraction that stops at 0, and so is at least the true one. */
      LOWER,
      /** It is a subtraction that does not reach 0, and so is at most the true one. */
      UPPER,
      /** It is a comparison of ACL2's numbers, or the negation of one. */
      COMPARES,
      /** It is such a comparison, whose sides differ by an integer. */
      WHOLE,
      /** It is an equation, whose left side is at most its right as one of ACL2's numbers. */
      RATIONALS;

      /** Whether a proof of the term goes with it. */
      public boolean isProved() {
        return this == HOLDS || this == COMPARES || this == WHOLE;
      }
    }
  }

  /**
   * What a type rule says of a call on distinct variables.
   *
   * @param when null if the call's value is in the set or is one of the arguments whose bits are
   *     given. Otherwise, its one argument is in the set when it has that truth value
   * @param domain the sets in which the arguments must lie; empty if any will do
   */
  record TypeRule(
      App call, @Nullable Boolean when, TypeSet set, long arguments, List<TypeSet> domain) {
    public TypeRule(App call, @Nullable Boolean when, TypeSet set, long arguments) {
      this(call, when, set, arguments, List.of());
    }
  }

  /** Proves a type rule, which the rest may then use. */
  record Typed(TypeRule rule, Refutation proof, Refutation rest) implements Refutation {}

  /** The rest may cite something that was proved on the side, and so is in no earlier line. */
  record Given(Citable source, Claim claim, Refutation rest) implements Refutation {}

  /** The refutation of a step, which may cite these subgoals. */
  record Among(List<Claim> subgoals, Refutation step) implements Refutation {}

  /** Cites an instance of the subgoal that has this clause, or else some of its literals. */
  record Subgoal(List<Term> clause, Bindings bindings, Refutation rest) implements Refutation {}

  static Refutation uncertified(String reason) {
    return new Gap(reason);
  }

  static Refutation cases(Term test, Refutation ifTrue, Refutation ifFalse) {
    return new Cases(test, ifTrue, ifFalse);
  }

  /** One refutation where all the conditions hold, and another for each that fails. */
  static Refutation provided(
      List<Term> conditions, Refutation all, Function<Term, Refutation> failing) {
    Refutation whole = all;
    for (Term condition : conditions) {
      whole = cases(condition, whole, failing.apply(condition));
    }
    return whole;
  }

  static Refutation rewrite(Conversion conversion, Refutation rest) {
    return conversion == Conversion.NONE ? rest : new Rewrite(conversion, rest);
  }

  static Refutation use(
      Citation fact, Bindings bindings, List<Refutation> hypotheses, Refutation rest) {
    return new Use(fact, bindings, hypotheses, rest);
  }

  static Refutation know(List<Citation.Instance> instances, Refutation rest) {
    return instances.isEmpty() ? rest : new Know(instances, rest);
  }

  /** Every literal of the fact's instance is F. */
  static Refutation contradicts(Citation fact, Bindings bindings) {
    return know(List.of(new Citation.Instance(fact, bindings)), CLOSE);
  }

  static Refutation cut(List<List<Term>> clauses, List<Refutation> proofs, Refutation rest) {
    return clauses.isEmpty() ? rest : new Cut(clauses, proofs, rest);
  }

  static Refutation order(Term less, Refutation ifLess, Refutation ifGreater) {
    return new Order(less, ifLess, ifGreater);
  }

  static Refutation among(List<Claim> subgoals, Refutation step) {
    return new Among(subgoals, step);
  }

  static Refutation subgoal(List<Term> clause, Bindings bindings, Refutation rest) {
    return new Subgoal(clause, bindings, rest);
  }

  /** Every literal of the subgoal is F. */
  static Refutation subgoal(List<Term> clause) {
    return subgoal(clause, Bindings.NONE, CLOSE);
  }
}
