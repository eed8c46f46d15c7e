package weir.shells.types;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.FIX;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.IFF;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.NLISTP;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.OR;
import static weir.logic.term.Core.T;
import static weir.logic.term.Core.ZEROP;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.logic.theory.Theory;

/** Lifts IFs to the top of a term, so that no test and no argument has one inside it. */
public final class IfNormaliser {
  private static final Set<Fn> PRIMITIVE = Set.of(AND, OR, NOT, IMPLIES, FIX, ZEROP, IFF, NLISTP);

  /** The tests passed on the way to a subterm, innermost first. */
  private static final class Trace {
    /** A search goes back at most this far before it meets a table of all that is further out. */
    private static final int BETWEEN_TABLES = 64;

    private record Outcome(Term test, boolean truth) {}

    private final Term test;
    private final boolean truth;
    private final @Nullable Trace outer;
    private final int depth;

    /** Two bits for each test here and further out, which end most failed searches at once. */
    private final long lowFilter;

    private final long highFilter;
    private io.vavr.collection.@Nullable HashSet<Outcome> table;

    Trace(Term test, boolean truth, @Nullable Trace outer) {
      this.test = test;
      this.truth = truth;
      this.outer = outer;
      this.depth = outer == null ? 1 : outer.depth + 1;
      this.lowFilter = (outer == null ? 0 : outer.lowFilter) | 1L << test.hashCode();
      this.highFilter = (outer == null ? 0 : outer.highFilter) | 1L << (test.hashCode() >>> 6);
    }

    private io.vavr.collection.HashSet<Outcome> table() {
      if (table == null) {
        List<Outcome> latest = new ArrayList<>();
        Trace at = this;
        for (; at != null && latest.size() < BETWEEN_TABLES; at = at.outer) {
          latest.add(new Outcome(at.test, at.truth));
        }
        table = at == null ? io.vavr.collection.HashSet.ofAll(latest) : at.table().addAll(latest);
      }
      return table;
    }

    static boolean knows(@Nullable Trace trace, Term term, boolean truth) {
      long low = 1L << term.hashCode();
      long high = 1L << (term.hashCode() >>> 6);
      for (Trace at = trace;
          at != null && (at.lowFilter & low) != 0 && (at.highFilter & high) != 0;
          at = at.outer) {
        if (at.depth % BETWEEN_TABLES == 0) {
          return at.table().contains(new Outcome(term, truth));
        }
        if (at.truth == truth && at.test.equals(term)) {
          return true;
        }
      }
      return false;
    }
  }

  private final Types types;
  private final Facts facts;
  private final Runnable step;

  /**
   * A normaliser that may use the facts.
   *
   * @param step run for each node made; it throws if the result, which can be exponential, is too
   *     big
   */
  public IfNormaliser(Types types, Facts facts, Runnable step) {
    this.types = types;
    this.facts = facts;
    this.step = step;
  }

  /** The term with the connectives, FIX, ZEROP and NLISTP replaced by their definitions. */
  public static Term expandPrimitives(Term term, Theory theory, Runnable step) {
    if (!(term instanceof App app)) {
      return term;
    }
    step.run();
    Term expanded = app.map(arg -> expandPrimitives(arg, theory, step));
    return PRIMITIVE.contains(app.fn())
        ? requireNonNull(theory.info(app.fn()).definition()).unfold((App) expanded)
        : expanded;
  }

  /** An equal term in normal form; if {@code truthOnly}, one that is F exactly when the term is. */
  public Term normalise(Term term, boolean truthOnly) {
    return normalise(term, null, truthOnly);
  }

  /** Whether that form is T when only truth is kept. It stops at the first case that is not. */
  public boolean isTrue(Term term) {
    return isTrue(term, null);
  }

  private boolean isTrue(Term term, @Nullable Trace trace) {
    if (!(term instanceof App app) || app.fn() != IF) {
      return normalise(term, trace, true) == T;
    }
    step.run();
    Term test = normalise(app.arg(0), trace, true);
    if (isDecided(test, trace)) {
      return isTrue(app.arg(test == T ? 1 : 2), trace);
    }
    return test.is(IF)
        ? isTrue(lifted(app, test), trace)
        : isTrue(app.arg(1), new Trace(test, true, trace))
            && isTrue(app.arg(2), new Trace(test, false, trace));
  }

  private static boolean isDecided(Term test, @Nullable Trace trace) {
    return test == T || test == F || Trace.knows(trace, test, false);
  }

  /** The IF by the cases of its test, which is an IF too. */
  private static Term lifted(App choice, Term test) {
    return IF.of(test.arg(0), choice.with(0, test.arg(1)), choice.with(0, test.arg(2)));
  }

  private Term normalise(Term term, @Nullable Trace trace, boolean truthOnly) {
    if (term instanceof Value) {
      return truthOnly && term != F ? T : term;
    }
    if (!(term instanceof App app)) {
      return Trace.knows(trace, term, false)
          ? F
          : truthOnly && Trace.knows(trace, term, true) ? T : term;
    }
    step.run();
    return app.fn() == IF ? conditional(app, trace, truthOnly) : call(app, trace, truthOnly);
  }

  private Term conditional(App app, @Nullable Trace trace, boolean truthOnly) {
    Term test = normalise(app.arg(0), trace, true);
    if (isDecided(test, trace)) {
      return normalise(app.arg(test == T ? 1 : 2), trace, truthOnly);
    }
    if (test.is(IF)) {
      return normalise(lifted(app, test), trace, truthOnly);
    }
    Term yes = normalise(app.arg(1), new Trace(test, true, trace), truthOnly);
    Term no = normalise(app.arg(2), new Trace(test, false, trace), truthOnly);
    if (yes.equals(no)) {
      return yes;
    }
    return yes == T && types.isFalse(no, facts) && types.isBoolean(test, facts)
        ? test
        : IF.of(test, yes, no);
  }

  private Term call(App original, @Nullable Trace trace, boolean truthOnly) {
    Term term = original.map(arg -> normalise(arg, trace, false));
    if (!(term instanceof App app)) {
      return term;
    }
    if (app.fn() == EQUAL) {
      if (app.arg(0).equals(app.arg(1))) {
        return T;
      }
      if (types.distinct(app.arg(0), app.arg(1), facts)) {
        return F;
      }
    }
    for (Term arg : app.args()) {
      if (arg.is(IF)) {
        Term test = arg.arg(0);
        return IF.of(
            test,
            normalise(Terms.replace(app, arg, arg.arg(1)), new Trace(test, true, trace), truthOnly),
            normalise(
                Terms.replace(app, arg, arg.arg(2)), new Trace(test, false, trace), truthOnly));
      }
    }
    if (Trace.knows(trace, app, false)) {
      return F;
    }
    // A term known not to be F is T only if it is Boolean.
    return Trace.knows(trace, app, true) && (truthOnly || types.isBoolean(app, facts)) ? T : app;
  }
}
