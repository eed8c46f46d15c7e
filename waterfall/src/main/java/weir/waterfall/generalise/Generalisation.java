package weir.waterfall.generalise;

import static weir.logic.term.Core.EQUAL;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.waterfall.proof.FreshVariables;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Stage;
import weir.waterfall.proof.Step;
import weir.waterfall.proof.Workspace;

/** The fourth stage: replaces by variables the terms that two sides or two literals share. */
public final class Generalisation implements Stage {
  private final Workspace workspace;
  private final FreshVariables names;
  private final Predicate<List<Term>> plausible;

  /**
   * The stage for one round.
   *
   * @param plausible whether a generalised clause is worth trying to prove
   */
  public Generalisation(
      Workspace workspace, FreshVariables names, Predicate<List<Term>> plausible) {
    this.workspace = workspace;
    this.names = names;
    this.plausible = plausible;
  }

  @Override
  public @Nullable Step apply(Goal goal) {
    List<Term> clause = goal.clause();
    List<Term> common = commonSubterms(clause);
    Step all = common.isEmpty() ? null : generalise(clause, common);
    for (int i = 0; all == null && common.size() > 1 && i < common.size(); i++) {
      all = generalise(clause, List.of(common.get(i)));
    }
    return all;
  }

  private @Nullable Step generalise(List<Term> clause, List<Term> terms) {
    List<Var> variables = names.take(terms.size(), clause);
    Map<Term, Var> replaced = new LinkedHashMap<>();
    for (int i = 0; i < terms.size(); i++) {
      replaced.put(terms.get(i), variables.get(i));
    }
    Restrictions general = Restrictions.of(clause, replaced, workspace);
    return plausible.test(general.clause()) ? general.step() : null;
  }

  private List<Term> commonSubterms(List<Term> clause) {
    Set<Term> found = new LinkedHashSet<>();
    for (Term literal : clause) {
      Term atom = Literals.atom(literal);
      if (atom.is(EQUAL)) {
        compare(atom.arg(0), atom.arg(1), found);
      }
    }
    for (int i = 0; i < clause.size(); i++) {
      for (int j = i + 1; j < clause.size(); j++) {
        compare(clause.get(i), clause.get(j), found);
      }
    }
    return Lists.reversed(found);
  }

  private void compare(Term a, Term b, Set<Term> found) {
    workspace.budget().spend(1 + (a.nodes() + (long) b.nodes()) / 8);
    boolean exchange = printedSize(a) > printedSize(b);
    collect(exchange ? b : a, exchange ? a : b, found);
  }

  private static long printedSize(Term term) {
    if (!(term instanceof App app)) {
      return term instanceof Value value ? 2L + value.cells() : 0;
    }
    long size = 1L + app.args().length;
    for (Term arg : app.args()) {
      size += printedSize(arg);
    }
    return size;
  }

  /**
   * Collects the minimal shared subterms other than variables, constructions and destructions.
   *
   * @return whether the term is shared and contains nothing that was collected
   */
  private boolean collect(Term term, Term other, Set<Term> found) {
    boolean plain = true;
    if (term instanceof App app) {
      for (Term arg : app.args()) {
        plain &= collect(arg, other, found);
      }
    }
    if (!plain || !Terms.contains(other, term)) {
      return false;
    }
    if (term instanceof App app
        && app.fn().op() != Op.CONSTRUCTOR
        && workspace.scope().of(app.fn()).elim() == null) {
      found.add(term);
      return false;
    }
    return true;
  }
}
