package weir.logic.evidence;

import java.util.List;
import java.util.function.Function;
import weir.logic.term.Bindings;
import weir.logic.term.Lists;
import weir.logic.term.Term;

/**
 * How some assumptions lead to a contradiction, in the steps that docs/certificates.md defines.
 * Nothing here is trusted: the checker verifies each step.
 */
public interface Refutation {
  /** By types, congruence and the clauses cited. */
  Refutation CLOSE = out -> out.word("close");

  /** In each case of the literal in focus. */
  Refutation SPLIT = out -> out.word("split");

  /** In each way that the clauses cited can hold. */
  Refutation EXHAUST = out -> out.word("exhaust");

  void write(Script out);

  /** A gap, which the checker reports with the reason. */
  static Refutation uncertified(String reason) {
    return out -> out.word("uncertified").word(reason.replaceAll("\\s", "_"));
  }

  static Refutation cases(Term test, Refutation ifTrue, Refutation ifFalse) {
    return out -> out.word("cases").term(test).refutation(ifTrue).refutation(ifFalse);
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

  /** Converts the literal in focus, and goes on with the result assumed F too. */
  static Refutation rewrite(Conversion conversion, Refutation rest) {
    return conversion == Conversion.NONE
        ? rest
        : out -> out.word("rw").conversion(conversion).refutation(rest);
  }

  /** Relieves a fact's hypotheses, and goes on with the negation of its conclusion in focus. */
  static Refutation use(
      Citation fact, Bindings bindings, List<Refutation> hypotheses, Refutation rest) {
    return out -> {
      out.word("use").fact(fact).bindings(bindings.toMap());
      hypotheses.forEach(out::refutation);
      out.refutation(rest);
    };
  }

  /** Cites clauses, for the steps that close a case. */
  static Refutation know(List<Citation.Instance> instances, Refutation rest) {
    return instances.isEmpty()
        ? rest
        : out -> out.word("know").instances(instances).refutation(rest);
  }

  /** Every literal of the fact's instance is F. */
  static Refutation contradicts(Citation fact, Bindings bindings) {
    return know(List.of(new Citation.Instance(fact, bindings)), CLOSE);
  }

  /** Proves clauses under the assumptions, and then cites them. */
  static Refutation cut(List<List<Term>> clauses, List<Refutation> proofs, Refutation rest) {
    return out -> {
      out.word("cut").number(clauses.size());
      for (int i = 0; i < clauses.size(); i++) {
        out.terms(clauses.get(i)).refutation(proofs.get(i));
      }
      out.refutation(rest);
    };
  }

  /** Of two different numbers one is the less: the comparison, or its converse. */
  static Refutation order(Term less, Refutation ifLess, Refutation ifGreater) {
    return out -> out.word("order").term(less).refutation(ifLess).refutation(ifGreater);
  }

  /** The refutation of a step, which may cite these subgoals. */
  static Refutation among(List<Claim> subgoals, Refutation refutation) {
    return out -> out.among(subgoals, refutation);
  }

  /** Cites an instance of the subgoal that has this clause. */
  static Refutation subgoal(List<Term> clause, Bindings bindings, Refutation rest) {
    return out ->
        out.refutation(
            know(
                Lists.map(out.subgoal(clause), claim -> new Citation.Instance(claim, bindings)),
                rest));
  }

  /** Every literal of the subgoal is F. */
  static Refutation subgoal(List<Term> clause) {
    return subgoal(clause, Bindings.NONE, CLOSE);
  }
}
