package weir.logic.term;

import java.util.IdentityHashMap;
import java.util.function.Predicate;

/**
 * A walk that takes each large shared subterm once. Unfolding puts an argument in several places,
 * so a term that took a few steps to make can stand for a tree of millions of nodes.
 */
final class SharedWalk {
  /** A tree of no more nodes than this is walked sooner than a table is made. */
  static final int WORTHWHILE = 1 << 10;

  /** A subterm of no more nodes than this is walked sooner than it is looked up. */
  private static final int SMALL = 32;

  /** The subterms that have been reached, each with the one that it was compared with, if any. */
  private final IdentityHashMap<App, App> reached = new IdentityHashMap<>();

  /** As {@link Terms#anyCall}. A subterm that is reached again has already given no. */
  boolean anyCall(Term term, int marks, Predicate<App> test) {
    if (!(term instanceof App app)
        || !app.mayCall(marks)
        || (app.nodes() > SMALL && reached.put(app, app) != null)) {
      return false;
    }
    if ((app.fn().mark() & marks) != 0 && test.test(app)) {
      return true;
    }
    for (Term arg : app.args()) {
      if (anyCall(arg, marks, test)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether the terms are equal. A pair that is reached again was found equal: no term is within
   * itself, so that comparison is over, and a difference would have ended the whole walk.
   */
  boolean same(Term first, Term second) {
    if (first == second || first.nodes() <= SMALL || first.hash != second.hash) {
      return first.equals(second);
    }
    if (!(first instanceof App a && second instanceof App b) || a.fn() != b.fn()) {
      return false;
    }
    if (reached.put(a, b) != b) {
      for (int i = 0; i < a.args().length; i++) {
        if (!same(a.arg(i), b.arg(i))) {
          return false;
        }
      }
    }
    return true;
  }
}
