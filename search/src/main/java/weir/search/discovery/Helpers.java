package weir.search.discovery;

import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.theory.Definition;
import weir.logic.theory.Dialect;
import weir.logic.theory.FnInfo;
import weir.logic.theory.Theory;
import weir.search.conjecture.Conjectures;
import weir.search.graph.Problem;

/**
 * The non-recursive functions that split into cases, and that recursive ones call or that build
 * data. Left open, they split every step case before a lemma about them can be seen.
 */
final class Helpers {
  private Helpers() {}

  static Set<Fn> of(Term goal, Theory theory) {
    Set<Fn> helpers = new LinkedHashSet<>();
    for (Fn fn : Conjectures.reached(goal, theory)) {
      Definition caller = users(fn, theory);
      if (caller != null && caller.recursion() != null) {
        helpers.addAll(Lists.filter(Terms.functions(caller.normalBody()), f -> splits(f, theory)));
      } else if (caller != null
          && caller.normalBody().ifCount() > 0
          && theory.info(fn).type().set() != TypeSet.BOOLEAN) {
        helpers.add(fn);
      }
    }
    return helpers;
  }

  /**
   * The disabled functions that a lemma about them may open. A book disables a function once it has
   * the lemmas that it needs, and enables it again to prove one more.
   */
  static Set<Fn> disabled(Problem problem) {
    Theory theory = problem.theory();
    Dialect dialect = theory.notation().dialect();
    Set<Fn> disabled = new LinkedHashSet<>();
    for (Fn fn : dialect == null ? Set.<Fn>of() : Conjectures.reached(problem.goal(), theory)) {
      FnInfo info = theory.info(fn);
      if (dialect != null
          && users(fn, theory) != null
          && problem.hints().disabled().get(info.name().id())
          && (info.recursion() != null || !dialect.isBuiltIn(info.name()))) {
        disabled.add(fn);
      }
    }
    return disabled;
  }

  private static @Nullable Definition users(Fn fn, Theory theory) {
    FnInfo info = theory.info(fn);
    return info.name().event() > 0 ? info.definition() : null;
  }

  private static boolean splits(Fn fn, Theory theory) {
    Definition definition = users(fn, theory);
    return definition != null
        && definition.recursion() == null
        && (definition.normalBody().ifCount() > 0
            || Lists.any(
                Conjectures.reached(definition.normalBody(), theory),
                inner -> {
                  Definition called = users(inner, theory);
                  return called != null
                      && called.recursion() == null
                      && called.normalBody().ifCount() > 0;
                }));
  }
}
