package weir.waterfall.rules;

import static weir.logic.term.Core.NOT;

import java.util.List;
import weir.logic.evidence.Citation;
import weir.logic.evidence.Claim;
import weir.logic.evidence.Conversion;
import weir.logic.evidence.Refutation;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.logic.theory.RewriteRule;
import weir.logic.theory.Rule;
import weir.logic.theory.Theory;
import weir.waterfall.limits.Clock;

/** Derives, for a certificate, the rules that were made from a formula. */
public final class RuleEvidence {
  private final Citation source;
  private final Term formula;
  private final Theory theory;
  private final Conversion evaluation;

  /** For the rules made from the formula, which the citation gives. */
  public RuleEvidence(Citation source, Term formula, Theory theory) {
    this.source = source;
    this.formula = formula;
    this.theory = theory;
    this.evaluation =
        Conversion.at(
            0,
            Conversion.where(
                formula,
                RuleMaker.evaluateIdentities(formula, theory, Clock.NONE),
                (written, stored) ->
                    written.equals(stored)
                        ? Conversion.NONE
                        : written.variableCount() == 0 && stored instanceof Value
                            ? Conversion.EVALUATE
                            : null));
  }

  /** Lets a refutation cite a formula that was proved on the side, and its rules. */
  public static Refutation withSideFact(
      Claim claim, List<Rule> rules, Theory theory, Refutation rest) {
    RuleEvidence evidence = new RuleEvidence(claim, claim.clause().get(0), theory);
    Refutation whole = rest;
    for (Rule rule : Lists.reversed(rules)) {
      whole =
          isTyping(rule)
              ? new Refutation.Typed(evidence.typeRule(rule), evidence.proof(rule), whole)
              : new Refutation.Given(rule, Claim.of(clause(rule), evidence.proof(rule)), whole);
    }
    return whole;
  }

  public static boolean isTyping(Rule rule) {
    return rule instanceof Rule.Type
        || rule instanceof Rule.Mapping
        || rule instanceof Rule.Recognizer;
  }

  /** The rule as a clause; empty if steps never cite it as one. */
  public static List<Term> clause(Rule rule) {
    if (rule instanceof RewriteRule rewrite && rewrite.metafunction() == null) {
      return clause(rewrite.hypotheses(), rewrite.conclusion());
    }
    if (rule instanceof Rule.Elim elim) {
      return clause(elim.hypotheses(), elim.relation().of(elim.built(), elim.variable()));
    }
    if (rule instanceof Rule.Forward forward) {
      return clause(forward.hypotheses(), forward.conclusion());
    }
    if (rule instanceof Rule.Relational law) {
      return clause(law.hypotheses(), law.conclusion());
    }
    return rule instanceof Rule.Linear linear
        ? clause(linear.hypotheses(), linear.conclusion())
        : List.of();
  }

  private static List<Term> clause(List<Term> hypotheses, Term conclusion) {
    return Lists.concat(
        Lists.map(hypotheses, hypothesis -> NOT.of(hypothesis)), List.of(conclusion));
  }

  /** What a type rule or a recogniser rule says. */
  public Refutation.TypeRule typeRule(Rule rule) {
    App call = calls(rule).get(0);
    if (rule instanceof Rule.Mapping mapping) {
      return new Refutation.TypeRule(call, null, mapping.range(), 0, mapping.domain());
    }
    return rule instanceof Rule.Recognizer test
        ? new Refutation.TypeRule(call, test.truth(), test.set(), 0)
        : new Refutation.TypeRule(
            call, null, ((Rule.Type) rule).set(), ((Rule.Type) rule).arguments());
  }

  private List<App> calls(Rule typing) {
    Fn fn =
        typing instanceof Rule.Recognizer test
            ? test.fn()
            : typing instanceof Rule.Mapping mapping ? mapping.fn() : ((Rule.Type) typing).fn();
    return Terms.apps(formula, app -> app.is(fn) && Terms.distinctVariables(app.args())).stream()
        .distinct()
        .toList();
  }

  /** The proof of the rule's clause, or of what it says of types. */
  public Refutation proof(Rule rule) {
    List<Rule> rules = rule instanceof Rule.Relational ? theory.rulesOf(rule.name()) : List.of();
    int place = rules.indexOf(rule);
    if (place > 1
        && rules.get(place - 1) instanceof Rule.Relational transitive
        && transitive.law() == Rule.Relational.Law.TRANSITIVE) {
      return RelationRules.respectsItself((Rule.Relational) rules.get(place - 2), transitive);
    }
    Refutation proof = Refutation.CLOSE;
    if (isTyping(rule)) {
      for (App call : calls(rule)) {
        proof =
            use(Bindings.of(List.copyOf(Terms.variables(call)), calls(rule).get(0).args()), proof);
      }
      return proof;
    }
    Conversion denormalised =
        rule instanceof RewriteRule rewrite && !rewrite.written().equals(rewrite.right())
            ? Conversion.at(1, Conversion.to(rewrite.written()))
            : Conversion.NONE;
    return Refutation.rewrite(denormalised, use(Bindings.NONE, proof));
  }

  private Refutation use(Bindings bindings, Refutation rest) {
    return Refutation.use(source, bindings, List.of(), Refutation.rewrite(evaluation, rest));
  }
}
