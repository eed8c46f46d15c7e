package weir.waterfall.rules;

import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.IFF;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import weir.logic.evidence.Citation;
import weir.logic.evidence.Refutation;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Matcher;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.logic.theory.Name;
import weir.logic.theory.Rule.Relational;
import weir.logic.theory.Rule.Relational.Law;
import weir.logic.theory.Theory;

/**
 * Reads the lemmas that let a user's relation be rewritten with: that it is an equivalence, which
 * functions respect it, and which other equivalences it implies. Each rule is a conjunct of its
 * lemma, or follows from them. The shapes matter because the rewriter fills in a rule's variables
 * freely: were two of them the same, it would use more than was proved.
 */
final class RelationRules {
  private static final Var A = Var.of("A");
  private static final Var B = Var.of("B");
  private static final Var C = Var.of("C");
  private static final Var D = Var.of("D");

  private final Theory theory;
  private final Name name;

  RelationRules(Theory theory, Name name) {
    this.theory = theory;
    this.name = name;
  }

  /** The three laws, in order, and then that the relation respects itself. */
  List<Relational> equivalence(Term formula) {
    List<Implication> parts = Implication.of(formula);
    List<Implication> reflexive =
        Lists.filter(
            parts,
            part ->
                part.hypotheses().isEmpty()
                    && isBinary(part.conclusion())
                    && part.conclusion().arg(0).equals(part.conclusion().arg(1)));
    if (reflexive.isEmpty()) {
      throw lacking("(r x x)");
    }
    Fn r = ((App) reflexive.get(0).conclusion()).fn();
    if (r == EQUAL || r == IFF) {
      throw new UnsuitableRule(r + " is an equivalence already");
    }
    return List.of(
        law(Law.REFLEXIVE, List.of(), r.of(A, A), parts),
        law(Law.SYMMETRIC, List.of(r.of(A, B)), r.of(B, A), parts),
        law(Law.TRANSITIVE, List.of(r.of(A, B), r.of(B, C)), r.of(A, C), parts),
        new Relational(
            name,
            Law.CONGRUENCE,
            List.of(r.of(A, B), r.of(C, D)),
            (App) IFF.of(r.of(A, C), r.of(B, D))));
  }

  private static boolean isBinary(Term term) {
    return term instanceof App call && call.args().length == 2;
  }

  private static UnsuitableRule lacking(String law) {
    return new UnsuitableRule(
        "an equivalence lemma is a conjunction that says, with no other hypothesis, that a relation is reflexive, symmetric and transitive, but this one lacks "
            + law);
  }

  /** The conjunct that is the law but for the names of its variables and its hypotheses' order. */
  private Relational law(Law law, List<Term> hypotheses, Term conclusion, List<Implication> parts) {
    Term pattern = Terms.list(hypotheses, conclusion);
    for (Implication part : parts) {
      for (List<Term> order : List.of(part.hypotheses(), Lists.reversed(part.hypotheses()))) {
        Term stated = Terms.list(order, part.conclusion());
        if (Matcher.match(pattern, stated, Bindings.NONE) != null
            && Matcher.match(stated, pattern, Bindings.NONE) != null) {
          return new Relational(name, law, order, (App) part.conclusion());
        }
      }
    }
    throw lacking(Literals.implication(hypotheses, conclusion).toString());
  }

  /**
   * That a relation respects itself, by its laws: (r a c) and (r b d) each follow from the other.
   */
  static Refutation respectsItself(Relational symmetric, Relational transitive) {
    List<Citation.Instance> instances = new ArrayList<>();
    instances.add(new Citation.Instance(Citation.of(symmetric), symmetric.between(B, A)));
    instances.add(new Citation.Instance(Citation.of(symmetric), symmetric.between(D, C)));
    for (List<Var> chain :
        List.of(List.of(B, A, C), List.of(B, C, D), List.of(A, B, D), List.of(A, D, C))) {
      instances.add(
          new Citation.Instance(
              Citation.of(transitive),
              transitive.through(chain.get(0), chain.get(1), chain.get(2))));
    }
    return Refutation.know(instances, Refutation.SPLIT);
  }

  List<Relational> congruence(Term formula) {
    return rules(
        formula,
        Law.CONGRUENCE,
        RelationRules::isCongruence,
        "a congruence lemma has the form (implies (r a b) (s (f ... a ...) (f ... b ...))), where the arguments are distinct variables, and each hypothesis relates those in one place");
  }

  private static boolean isCongruence(Implication part) {
    if (!(part.conclusion().arg(0) instanceof App left)
        || !(part.conclusion().arg(1) instanceof App right)
        || left.fn() != right.fn()) {
      return false;
    }
    List<Term> variables = new ArrayList<>(List.of(left.args()));
    for (int i = 0; i < left.args().length; i++) {
      Term from = left.arg(i);
      Term to = right.arg(i);
      if (!from.equals(to)) {
        variables.add(to);
        if (!Lists.any(
            part.hypotheses(), each -> each.arg(0).equals(from) && each.arg(1).equals(to))) {
          return false;
        }
      }
    }
    return variables.size() == left.args().length + part.hypotheses().size()
        && Terms.distinctVariables(variables.toArray(new Term[0]));
  }

  List<Relational> refinement(Term formula) {
    return rules(
        formula,
        Law.REFINEMENT,
        part ->
            part.hypotheses().size() == 1
                && part.conclusion() instanceof App coarse
                && isEquivalence(coarse.fn())
                && Terms.distinctVariables(coarse.args())
                && coarse.equals(coarse.fn().of(((App) part.hypotheses().get(0)).args())),
        "a refinement lemma has the form (implies (r a b) (s a b)), for two equivalences and two variables");
  }

  private List<Relational> rules(
      Term formula, Law law, Predicate<Implication> shaped, String form) {
    List<Relational> rules = new ArrayList<>();
    for (Implication part : Implication.of(formula)) {
      if (part.hypotheses().isEmpty()
          || !isBinary(part.conclusion())
          || !Lists.all(part.hypotheses(), RelationRules::isBinary)) {
        throw new UnsuitableRule(form);
      }
      App conclusion = (App) part.conclusion();
      part.hypotheses().forEach(related -> requireEquivalence(((App) related).fn()));
      if (conclusion.fn() != EQUAL && conclusion.fn() != IFF) {
        requireEquivalence(conclusion.fn());
      }
      if (!shaped.test(part)) {
        throw new UnsuitableRule(form);
      }
      rules.add(new Relational(name, law, part.hypotheses(), conclusion));
    }
    return rules;
  }

  boolean isEquivalence(Fn relation) {
    return Lists.any(
        theory.unfiled(Relational.class),
        rule -> rule.law() == Law.TRANSITIVE && rule.conclusion().is(relation));
  }

  private void requireEquivalence(Fn relation) {
    if (!isEquivalence(relation)) {
      throw new UnsuitableRule(
          relation + " has no lemma with the rule class equivalence, which must come first");
    }
  }
}
