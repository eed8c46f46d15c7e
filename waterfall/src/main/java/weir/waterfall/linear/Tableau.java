package weir.waterfall.linear;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.logic.evidence.Refutation;
import weir.logic.term.App;
import weir.logic.term.Term;
import weir.logic.term.TermOrder;
import weir.logic.term.Terms;
import weir.waterfall.limits.Budget;

/**
 * Inequalities closed under cancelling their leaders (Fourier-Motzkin elimination), filed by
 * leader. Immutable: adding gives a new tableau.
 */
public final class Tableau {
  public static final Tableau EMPTY = new Tableau(new Row[0], null);

  /** Inequalities, newest first. */
  record Chain(Inequality first, @Nullable Chain rest) {}

  /** The inequalities led by one atom: those that bound it from above, and from below. */
  record Row(Term atom, @Nullable Chain upper, @Nullable Chain lower) {}

  /** In ascending term order. */
  final Row[] rows;

  /** A false inequality, if one has been found. */
  final @Nullable Inequality falsehood;

  private Tableau(Row[] rows, @Nullable Inequality falsehood) {
    this.rows = rows;
    this.falsehood = falsehood;
  }

  /** What a contradiction rests on, if one has been found. */
  public @Nullable Support contradiction() {
    return falsehood == null ? null : falsehood.support;
  }

  /** For a certificate, how the contradiction follows. */
  public Refutation refutation() {
    return requireNonNull(falsehood).refutation();
  }

  /** Whether any leader contains the term. Every atom is a part of some literal or some leader. */
  public boolean mentions(Term term) {
    for (Row row : rows) {
      for (Chain chain : Arrays.asList(row.upper, row.lower)) {
        for (Chain at = chain; at != null; at = at.rest) {
          if (Terms.anyContains(Arrays.asList(at.first.atoms), term)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** The leaders that are calls and that an earlier state of this tableau lacks. */
  List<App> callsSince(Tableau earlier) {
    List<App> calls = new ArrayList<>(0);
    int old = 0;
    for (int i = 0; i < rows.length && rows.length > earlier.rows.length; i++) {
      if (old < earlier.rows.length && earlier.rows[old].atom == rows[i].atom) {
        old++;
      } else if (rows[i].atom instanceof App call) {
        calls.add(call);
      }
    }
    return calls;
  }

  /**
   * This tableau and the inequalities.
   *
   * @param ignored stored inequalities that rest on one of these literals are not used
   */
  Tableau plus(List<Inequality> added, Support ignored, Budget budget) {
    Closure closure = new Closure(rows, ignored, budget);
    List<Inequality> pending = new ArrayList<>();
    for (Inequality inequality : added) {
      closure.offer(inequality, pending);
    }
    if (pending.isEmpty() && closure.refutation == null) {
      return this;
    }
    while (!pending.isEmpty() && closure.refutation == null) {
      List<Inequality> next = new ArrayList<>();
      for (int i = 0; i < pending.size() && closure.refutation == null; i++) {
        next.addAll(0, closure.add(pending.get(i)));
      }
      pending = next;
    }
    return new Tableau(closure.rows, closure.refutation);
  }

  /** A tableau while it is being extended. */
  private static final class Closure {
    private final Support ignored;
    private final Budget budget;
    private Row[] rows;
    private boolean owned;
    private @Nullable Inequality refutation;

    Closure(Row[] rows, Support ignored, Budget budget) {
      this.rows = rows;
      this.ignored = ignored;
      this.budget = budget;
    }

    void offer(Inequality derived, List<Inequality> pending) {
      if (refutation == null && derived.isFalse()) {
        refutation = derived;
      } else if (!derived.isTrue()) {
        pending.add(derived);
      }
    }

    /** Files the inequality and its consequences; returns those whose leaders have no row yet. */
    List<Inequality> add(Inequality inequality) {
      int at = rowFor(inequality.atoms[0]);
      List<Inequality> pending = new ArrayList<>();
      file(inequality, at, pending);
      // Each consequence has a smaller leader, so one sweep downward meets every row it needs.
      for (at--; at >= 0 && !pending.isEmpty() && refutation == null; at--) {
        List<Inequality> next = new ArrayList<>(pending.size());
        for (Inequality derived : pending) {
          if (refutation == null && derived.atoms[0].equals(rows[at].atom)) {
            file(derived, at, next);
          } else {
            next.add(derived);
          }
        }
        Collections.reverse(next);
        pending = next;
      }
      return pending;
    }

    private void file(Inequality inequality, int at, List<Inequality> derived) {
      Row row = rows[at];
      boolean upper = inequality.leadsPositively();
      int compared = 0;
      for (Chain same = upper ? row.upper : row.lower; same != null; same = same.rest) {
        if (same.first.saysSameAs(inequality)) {
          return;
        }
        compared++;
      }
      budget.spend(1 + compared / 8);
      if (!owned) {
        rows = rows.clone();
        owned = true;
      }
      Chain longer = new Chain(inequality, upper ? row.upper : row.lower);
      rows[at] =
          upper ? new Row(row.atom, longer, row.lower) : new Row(row.atom, row.upper, longer);
      if (upper && inequality.sense == Inequality.Sense.NATURAL) {
        offer(inequality.withoutLeader(), derived);
      }
      for (Chain other = upper ? row.lower : row.upper;
          other != null && refutation == null;
          other = other.rest) {
        if (!other.first.support.sharesLiteral(ignored)) {
          budget.step();
          offer(inequality.cancel(other.first), derived);
        }
      }
    }

    private int rowFor(Term atom) {
      int low = 0;
      int high = rows.length;
      while (low < high) {
        int middle = (low + high) >>> 1;
        int order = TermOrder.compare(rows[middle].atom, atom);
        if (order == 0) {
          return middle;
        }
        if (order < 0) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      Row[] longer = Arrays.copyOf(rows, rows.length + 1);
      System.arraycopy(rows, low, longer, low + 1, rows.length - low);
      longer[low] = new Row(atom, null, null);
      rows = longer;
      owned = true;
      return low;
    }
  }
}
