package weir.waterfall.proof;

import static weir.logic.term.Core.IF;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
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

  /** Two terms, each equal only to itself. */
  private record Pair(Term term, Term other) {
    @Override
    public boolean equals(@Nullable Object that) {
      return that instanceof Pair pair && pair.term == term && pair.other == other;
    }

    @Override
    public int hashCode() {
      return 31 * term.hashCode() + other.hashCode();
    }
  }

  /** Whether the term contains something like the other, but with more structure. */
  public static boolean worse(Term term, Term other) {
    return worse(
        term, other, Math.min(term.nodes(), other.nodes()) > SHALLOW ? new HashMap<>() : null);
  }

  /** The two terms change places on the way down, so with no memory this is exponential. */
  private static boolean worse(Term term, Term other, @Nullable Map<Pair, Boolean> known) {
    if (term.nodes() > SHALLOW) {
      Deadline.poll();
    }
    Pair pair = known == null || term.nodes() <= SHALLOW ? null : new Pair(term, other);
    Boolean answer = (known == null || pair == null) ? null : known.get(pair);
    if (answer != null) {
      return answer;
    }
    boolean worse = worseAtTop(term, other, known) || worseWithin(term, other, known);
    if (known != null && pair != null) {
      known.put(pair, worse);
    }
    return worse;
  }

  private static boolean worseWithin(Term term, Term other, @Nullable Map<Pair, Boolean> known) {
    if (term instanceof App app) {
      for (Term arg : app.args()) {
        if (arg instanceof Var ? arg == other : arg.equals(other) || worse(arg, other, known)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean worseAtTop(Term term, Term other, @Nullable Map<Pair, Boolean> known) {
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
          || worse(than.arg(i), app.arg(i), known)) {
        return false;
      }
    }
    for (int i = 0; i < app.args().length; i++) {
      if (worse(app.arg(i), than.arg(i), known)) {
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
