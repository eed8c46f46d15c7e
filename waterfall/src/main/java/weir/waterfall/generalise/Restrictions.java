package weir.waterfall.generalise;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.evidence.Refutation;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Core;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Matcher;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.logic.theory.Name;
import weir.logic.theory.Rule;
import weir.shells.types.Facts;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.Step;
import weir.waterfall.proof.Workspace;

/**
 * A clause with variables in place of terms, keeping what their types and the GENERALIZE lemmas say
 * of them.
 *
 * @param lemmas the instances that it keeps
 */
public record Restrictions(
    List<Term> clause, Map<Term, Var> replaced, List<Hints.Instance> lemmas) {
  /** Each that is known to be a truth value doubles the cases. */
  private static final int MOST_FLAGS = 2;

  public Set<Name> used() {
    return new LinkedHashSet<>(Lists.map(lemmas, Hints.Instance::name));
  }

  /** The terms that the variables stand for. */
  public Bindings meanings() {
    return Bindings.of(List.copyOf(replaced.values()), List.copyOf(replaced.keySet()));
  }

  /** The step from the old clause to this one. */
  public Step step() {
    return new Step(
        List.of(clause),
        used(),
        new Step.Generalised(replaced),
        Step.citing(lemmas, Refutation.subgoal(clause, meanings(), Refutation.CLOSE)));
  }

  /**
   * The clause with the variables, which must be new to it, in place of the terms. The hypotheses
   * that are added are theorems about the terms, so the old clause follows from an instance.
   */
  public static Restrictions of(List<Term> clause, Map<Term, Var> replaced, Workspace workspace) {
    List<Hints.Instance> used = new ArrayList<>();
    List<Term> literals = new ArrayList<>();
    for (Term term : replaced.keySet()) {
      literals.addAll(Literals.negate(known((App) term, workspace, used)));
    }
    // A field of truth values has no one recogniser, and its constructor would test for both.
    List<Term> flags =
        Lists.filter(
            replaced.keySet(),
            term ->
                Terms.head(term).op() == Op.ACCESSOR
                    && workspace.types().isBoolean(term, Facts.NONE));
    for (Term flag : flags.size() <= MOST_FLAGS ? flags : List.<Term>of()) {
      literals.add(Core.NOT.of(Core.IF.of(flag, Core.EQUAL.of(flag, Core.T), Core.T)));
    }
    literals.addAll(clause);
    return new Restrictions(
        Lists.map(Lists.lastOccurrences(literals), literal -> Terms.replace(literal, replaced)),
        replaced,
        used);
  }

  private static List<Term> known(App term, Workspace workspace, List<Hints.Instance> used) {
    List<Term> facts = new ArrayList<>();
    Fn recognizer = workspace.theory().recognizerOf(workspace.types().of(term, Facts.NONE));
    if (recognizer != null) {
      facts.add(recognizer.of(term));
    }
    for (Rule.Generalize lemma : workspace.scope().generalizeRules()) {
      Bindings match = matchWithin(lemma.formula(), term);
      if (match != null && match.covers(lemma.formula())) {
        Term instance = match.apply(lemma.formula());
        if (!Terms.calls(Terms.replace(instance, term, Var.of("X")), term.fn())) {
          facts.add(instance);
          used.add(new Hints.Instance(lemma.name(), match, instance));
        }
      }
    }
    return facts;
  }

  private static @Nullable Bindings matchWithin(Term formula, Term term) {
    if (!(formula instanceof App app)) {
      return null;
    }
    Bindings match = Matcher.match(app, term, Bindings.NONE);
    for (int i = 0; i < app.args().length && match == null; i++) {
      match = matchWithin(app.arg(i), term);
    }
    return match;
  }
}
