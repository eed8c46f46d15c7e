package weir.waterfall.proof;

import static weir.logic.term.Core.IF;

import weir.logic.term.App;
import weir.logic.term.Deadline;
import weir.logic.term.Obj;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Scope;

/**
 * Ways to tell that one term is a step backward from another. They steer; nothing rests on them.
 */
public final class Complexity {
  /** Terms with no more nodes than this are compared in no time. */
  private static final int SHALLOW = 16;

  private Complexity() {}

  /** Whether the term contains something like the other, but with more structure. */
  public static boolean worse(Term term, Term other) {
    // The two terms change places on the way down, so this is exponential in their depth.
    if (term.nodes() > SHALLOW) {
      Deadline.poll();
    }
    if (worseAtTop(term, other)) {
      return true;
    }
    if (term instanceof App app) {
      for (Term arg : app.args()) {
        if (holdsNoBetter(arg, other)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean holdsNoBetter(Term term, Term other) {
    return term instanceof Var ? term == other : term.equals(other) || worse(term, other);
  }

  private static boolean worseAtTop(Term term, Term other) {
    if (other instanceof Var) {
      return term != other && Terms.contains(term, other);
    }
    if (other instanceof Value) {
      return !(term instanceof Value) || term.weight() > other.weight();
    }
    App than = (App) other;
    if (!(term instanceof App app) || app.fn() != than.fn() || app.equals(than)) {
      return false;
    }
    for (int i = 0; i < app.args().length; i++) {
      if ((!(app.arg(i) instanceof App) && than.arg(i) instanceof App)
          || worse(than.arg(i), app.arg(i))) {
        return false;
      }
    }
    for (int i = 0; i < app.args().length; i++) {
      if (worse(app.arg(i), than.arg(i))) {
        return true;
      }
    }
    return false;
  }

  /** The size of the term along its largest IF branch, a constant counting its pairs. */
  public static long bulk(Term term) {
    if (!(term instanceof App app)) {
      return term instanceof Value value ? value.cells() : 0;
    }
    if (app.fn() == IF && app.arg(2) instanceof Obj fallback && fallback.parts().isEmpty()) {
      // Reading a typed field gives this, and the field is no bulkier for having a default.
      return bulk(app.arg(1));
    }
    if (app.fn() == IF) {
      return Math.max(bulk(app.arg(1)), bulk(app.arg(2)));
    }
    long bulk = 1;
    for (Term arg : app.args()) {
      bulk += bulk(arg);
    }
    return bulk;
  }

  /** The greatest sum of definition levels along a path into the term. */
  public static int level(Term term, Scope scope) {
    if (!(term instanceof App app)) {
      return 0;
    }
    int deepest = 0;
    for (Term arg : app.args()) {
      deepest = Math.max(deepest, level(arg, scope));
    }
    return deepest + scope.of(app.fn()).info().level();
  }
}
