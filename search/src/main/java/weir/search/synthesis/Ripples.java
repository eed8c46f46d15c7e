package weir.search.synthesis;

import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.LISTP;
import static weir.logic.term.Core.NLISTP;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.logic.theory.Definition;
import weir.logic.theory.Theory;
import weir.waterfall.quantifiers.Skolemiser;

/**
 * Ripples an induction conclusion whose witness has been filled in. The wave rules are the
 * definitions that take the induction variable apart. What meets a hypothesis is fertilised away;
 * what stays blocked is the condition under which that witness serves.
 */
final class Ripples {
  private final Theory theory;
  private final Var variable;
  private final Case branch;
  private final Set<Term> hypotheses = new HashSet<>();

  Ripples(Theory theory, Var variable, Case branch, List<Term> hypotheses) {
    this.theory = theory;
    this.variable = variable;
    this.branch = branch;
    hypotheses.forEach(each -> this.hypotheses.addAll(Terms.operands(AND, each)));
  }

  /** The conjuncts of the conclusion that do not ripple into a hypothesis. */
  List<Term> residue(Term conclusion) {
    List<Term> blocked = new ArrayList<>();
    for (Term conjunct : Terms.operands(AND, conclusion)) {
      blocked.addAll(Terms.operands(AND, rippled(conjunct)));
    }
    return Lists.filter(blocked, each -> each != T && !hypotheses.contains(each));
  }

  private Term rippled(Term term) {
    if (!(term instanceof App app) || Skolemiser.isQuantified(term)) {
      return term;
    }
    Definition definition = theory.info(app.fn()).definition();
    if (definition == null
        || definition.recursion() == null
        || !Arrays.asList(app.args()).contains(variable)) {
      return term;
    }
    Term body = definition.bind(app).apply(definition.body());
    Boolean taken = body.is(IF) ? decided(body.arg(0)) : null;
    // A call that does not branch on the case has no wave front to move.
    return taken == null ? term : body.arg(taken ? 1 : 2);
  }

  private @Nullable Boolean decided(Term test) {
    Term positive = test.is(NLISTP) ? NOT.of(LISTP.of(test.arg(0))) : test;
    return positive.equals(branch.test())
        ? Boolean.TRUE
        : Literals.complementary(positive, branch.test()) ? Boolean.FALSE : null;
  }
}
