package weir.waterfall.simplify;

import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.OR;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.evidence.Citation;
import weir.logic.evidence.Conversion;
import weir.logic.evidence.Refutation;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Core;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Matcher;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.theory.Definition;
import weir.logic.theory.Name;
import weir.logic.theory.RewriteRule;
import weir.logic.theory.Scope;
import weir.logic.theory.View;
import weir.waterfall.proof.Step;
import weir.waterfall.proof.Workspace;

/** Turns a conjecture into clauses, applying only rules too simple to do harm. */
public final class Preprocessor {
  private final Workspace workspace;
  private final Scope scope;
  private final Set<Name> used = new LinkedHashSet<>();
  private final Nesting nesting;
  private final Trail trail;

  private Preprocessor(Workspace workspace) {
    this.workspace = workspace;
    this.scope = workspace.scope();
    this.trail = new Trail(workspace.theory().recording());
    this.nesting = new Nesting(workspace.budget());
  }

  /** Clauses whose conjunction is equivalent to the conjecture. */
  public static Step clauses(Term conjecture, Workspace workspace) {
    Preprocessor preprocessor = new Preprocessor(workspace);
    List<Term> failures =
        preprocessor.disjuncts(preprocessor.abbreviate(conjecture, Bindings.NONE), false);
    Refutation cover = Refutation.rewrite(preprocessor.trail.take(0), Refutation.SPLIT);
    List<List<Term>> clauses = new ArrayList<>();
    List<Refutation> proofs = new ArrayList<>();
    for (Term failure : failures) {
      List<Term> clause = preprocessor.disjuncts(Literals.negate(failure), true);
      clauses.add(clause);
      proofs.add(
          Refutation.rewrite(
              preprocessor.trail.take(0),
              Refutation.subgoal(clause, Bindings.NONE, Refutation.SPLIT)));
    }
    Refutation reason =
        Refutation.cut(
            Lists.map(failures, failure -> List.of(Literals.negate(failure))), proofs, cover);
    return new Step(clauses, preprocessor.used, new Step.Simplified(false, List.of()), reason);
  }

  /** A clause that holds exactly when the term has the truth value. */
  private List<Term> disjuncts(Term term, boolean truth) {
    workspace.budget().step();
    Term wanted = Core.truth(truth);
    if (term == Core.truth(!truth)) {
      return List.of();
    }
    if (term.is(IF) && (term.arg(2) == wanted || term.arg(1) == wanted)) {
      boolean throughThen = term.arg(2) == wanted;
      List<Term> joined =
          Literals.join(
              disjuncts(term, 0, !throughThen), disjuncts(term, throughThen ? 1 : 2, truth));
      return joined != null ? joined : List.of(T);
    }
    List<Term> opened = term instanceof App app && app.fn() != IF ? opened(app, truth) : null;
    return opened != null ? opened : List.of(truth ? term : Literals.negate(term));
  }

  private List<Term> disjuncts(Term conditional, int index, boolean truth) {
    int mark = trail.mark();
    List<Term> found = disjuncts(conditional.arg(index), truth);
    trail.at(index, mark);
    return found;
  }

  /** The disjuncts of the call's definition or of a rule's right side, if that is a disjunction. */
  private @Nullable List<Term> opened(App call, boolean truth) {
    View view = scope.of(call.fn());
    Definition definition = view.nonRecursiveDefinition();
    if (definition != null && canYield(definition.normalBody(), truth)) {
      trail.unfold(definition);
      return replaced(view.info().name(), call, definition.unfold(call), truth);
    }
    for (RewriteRule rule : view.rewrites(call)) {
      Bindings match =
          isPlain(rule) && canYield(rule.right(), truth)
              ? Matcher.match(rule.left(), call, Bindings.NONE)
              : null;
      if (match != null) {
        trail.note(Conversion.rule(Citation.of(rule)));
        return replaced(rule.name(), call, match.apply(rule.right()), truth);
      }
    }
    return null;
  }

  private List<Term> replaced(Name name, App call, Term replacement, boolean truth) {
    used.add(name);
    nesting.enter(name, call);
    List<Term> result = disjuncts(abbreviate(replacement, Bindings.NONE), truth);
    nesting.leave();
    return result;
  }

  private static boolean canYield(Term term, boolean truth) {
    return term.is(IF) && (term.arg(1) == Core.truth(truth) || term.arg(2) == Core.truth(truth));
  }

  private static boolean isPlain(RewriteRule rule) {
    return rule.kind() == RewriteRule.Kind.EQUATION
        && rule.hypotheses().isEmpty()
        && rule.ordered().isEmpty()
        && !rule.fixesArgument();
  }

  /** Whether a replacement copies no more than it is given and splits no cases. */
  private static boolean isAbbreviation(Term replacement, int variables) {
    return replacement.variableCount() <= variables
        && replacement.ifCount() == 0
        && !Terms.anyApp(
            replacement, app -> app.is(AND) || app.is(OR) || app.is(NOT) || app.is(IMPLIES));
  }

  private Term abbreviate(Term term, Bindings bindings) {
    if (!(term instanceof App app)) {
      return bindings.apply(term);
    }
    workspace.budget().step();
    int[] index = {0};
    Term built =
        app.map(
            arg -> {
              int mark = trail.mark();
              Term result = abbreviate(arg, bindings);
              trail.at(index[0]++, mark);
              return result;
            });
    if (!(built instanceof App call) || workspace.hints().handsOff().contains(call.fn())) {
      return built;
    }
    View view = scope.of(call.fn());
    Definition definition = view.nonRecursiveDefinition();
    if (definition != null && isAbbreviation(definition.normalBody(), call.fn().arity())) {
      trail.unfold(definition);
      return abbreviated(view.info().name(), call, definition.normalBody(), definition.bind(call));
    }
    for (RewriteRule rule : view.rewrites(call)) {
      if (isPlain(rule) && isAbbreviation(rule.right(), rule.left().variableCount())) {
        Bindings match = Matcher.match(rule.left(), call, Bindings.NONE);
        if (match != null) {
          trail.note(Conversion.rule(Citation.of(rule)));
          return abbreviated(rule.name(), call, rule.right(), match);
        }
      }
    }
    return call;
  }

  private Term abbreviated(Name name, App call, Term replacement, Bindings bindings) {
    used.add(name);
    nesting.enter(name, call);
    Term result = abbreviate(replacement, bindings);
    nesting.leave();
    return result;
  }
}
