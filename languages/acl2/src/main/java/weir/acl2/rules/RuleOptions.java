package weir.acl2.rules;

import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weir.acl2.proof.Draft;
import weir.acl2.syntax.Data;
import weir.acl2.translate.Translator;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Value;
import weir.logic.theory.RewriteRule;
import weir.waterfall.proof.Directives;
import weir.waterfall.rules.Implication;

/** What a rule class says of how its rule is to be used. */
record RuleOptions(Draft draft, Term formula, Map<String, Value> given) {
  Value get(String keyword) {
    return given.getOrDefault(keyword, F);
  }

  List<Term> triggers() {
    return Lists.map(Lisp.elements(get(":TRIGGER-TERMS")), draft::term);
  }

  /** The pairs of a :loop-stopper; null if the rule's own shape is to decide. */
  @Nullable List<RewriteRule.Exchange> order() {
    Value pairs = given.get(":LOOP-STOPPER");
    return pairs == null
        ? null
        : Lists.map(
            Data.items(pairs, "a list of pairs of variables"),
            pair ->
                new RewriteRule.Exchange(
                    Translator.variable(Data.car(pair)),
                    Translator.variable(Data.car(Data.cdr(pair)))));
  }

  /** The implication, with the directives that its hypotheses are to have. */
  Implication directed(Implication part) {
    List<Term> hypotheses = new ArrayList<>();
    for (Term hypothesis : part.hypotheses()) {
      if (limit(hypothesis) instanceof Num length && !hypothesis.is(Lisp.ADVICE)) {
        hypotheses.add(Directives.limit((int) Math.min(length.saturated(), Short.MAX_VALUE)));
      }
      if (Lists.any(draft.forced, term -> Clauses.conjuncts(term, true).contains(hypothesis))) {
        hypotheses.add(Directives.FORCE);
      }
      hypotheses.add(hypothesis);
    }
    return new Implication(hypotheses, part.conclusion());
  }

  /** A list has one for each hypothesis as it was written, and one such as NATP is now several. */
  private Value limit(Term hypothesis) {
    Value limits = get(":BACKCHAIN-LIMIT-LST");
    for (Term rest = formula; rest.is(IMPLIES) && Lisp.isPair(limits); rest = rest.arg(1)) {
      for (Term written = rest.arg(0); written != T && Lisp.isPair(limits); ) {
        boolean more = written.is(IF) && written.arg(2) == F && Lisp.isPair(limits.part(1));
        if (Clauses.conjuncts(more ? written.arg(0) : written, true).contains(hypothesis)) {
          return limits.part(0);
        }
        written = more ? written.arg(1) : T;
        limits = limits.part(1);
      }
    }
    return limits;
  }
}
