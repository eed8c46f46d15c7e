package weir.events;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import weir.events.explain.Prose;
import weir.logic.syntax.Sexp;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Lists;
import weir.logic.term.Matcher;
import weir.logic.term.Term;
import weir.logic.theory.Definition;
import weir.logic.theory.Name;
import weir.logic.theory.RewriteRule;
import weir.logic.theory.Rule;
import weir.logic.theory.Scope;
import weir.logic.theory.Theory;
import weir.logic.theory.View;

/**
 * Finds out whether a new rewrite rule loops with the rules and definitions before it, by rewriting
 * its own left side. Only rules whose hypotheses are among its own take part, and no permuting rule
 * does, so a loop that is found here is one that the simplifier would enter.
 */
final class RuleLoops {
  /** Rewrites nested this deep on a rule's own left side are taken to go on for ever. */
  private static final int DEEPEST = 30;

  /** The calls to visit for one rule. Loops are short, and every rule of every file pays this. */
  private static final int MOST_VISITS = 300;

  private final Scope scope;
  private final RewriteRule added;

  /** The calls being rewritten one inside another, and the rule or definition applied to each. */
  private final List<Term> targets = new ArrayList<>();

  private final List<Name> applied = new ArrayList<>();
  private List<Name> loop = List.of();
  private int visits;

  private RuleLoops(Scope scope, RewriteRule added) {
    this.scope = scope;
    this.added = added;
  }

  /** Warns if a rule of the theory's last event loops. */
  static void check(Theory theory, Sexp place, Event event) {
    Name name = theory.lastEvent().name();
    for (Rule each : theory.rulesOf(name)) {
      if (each instanceof RewriteRule rule && replaces(rule) && rule.right() instanceof App) {
        RuleLoops search = new RuleLoops(new Scope(theory), rule);
        search.rewrite(rule.left(), Bindings.NONE);
        if (search.loop.contains(name)) {
          List<Name> others =
              Lists.filter(new LinkedHashSet<>(search.loop), other -> other != name);
          event.warn(
              place,
              others.isEmpty()
                  ? "this rule applies again to its own result, and so loops; exchange its sides, or give it no rule class"
                  : "this rule loops with "
                      + Prose.listed(others)
                      + "; exchange its sides, give it no rule class, or (disable "
                      + others.get(0)
                      + ") first");
          return;
        }
      }
    }
  }

  private static boolean replaces(RewriteRule rule) {
    return (rule.kind() == RewriteRule.Kind.EQUATION || rule.kind() == RewriteRule.Kind.EQUIVALENCE)
        && rule.ordered().isEmpty()
        && !rule.fixesArgument();
  }

  /** Rewrites an instance of the term from the inside out. What the bindings hold is done. */
  private Term rewrite(Term term, Bindings bindings) {
    if (!(term instanceof App app)) {
      return bindings.apply(term);
    }
    if (++visits > MOST_VISITS) {
      return term;
    }
    Term inner = app.map(arg -> rewrite(arg, bindings));
    if (!(inner instanceof App call) || visits > MOST_VISITS || call.nodes() > MOST_VISITS) {
      return inner;
    }
    if (targets.contains(call) || targets.size() == DEEPEST) {
      loop = List.copyOf(applied.subList(Math.max(0, targets.indexOf(call)), applied.size()));
      visits = MOST_VISITS;
      return call;
    }
    View view = scope.of(call.fn());
    for (RewriteRule rule : view.rewrites(call)) {
      Bindings match = replaces(rule) ? Matcher.match(rule.left(), call, Bindings.NONE) : null;
      if (match != null && added.hypotheses().containsAll(match.apply(rule.hypotheses()))) {
        return replace(call, rule.name(), rule.right(), match);
      }
    }
    Definition definition = view.nonRecursiveDefinition();
    return definition == null || view.info().name().event() == 0
        ? call
        : replace(call, view.info().name(), definition.normalBody(), definition.bind(call));
  }

  private Term replace(App call, Name by, Term right, Bindings match) {
    targets.add(call);
    applied.add(by);
    Term result = rewrite(right, match);
    targets.remove(targets.size() - 1);
    applied.remove(applied.size() - 1);
    return result;
  }
}
