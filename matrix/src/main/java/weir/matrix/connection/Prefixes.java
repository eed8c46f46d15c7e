package weir.matrix.connection;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import weir.matrix.check.Witnesses;
import weir.matrix.connection.Substitution.Constraint;
import weir.matrix.formula.Logic;
import weir.matrix.formula.Meter;
import weir.matrix.formula.Symbol;
import weir.matrix.formula.Term;

/**
 * T-string unification, and the conditions on domains. Each variable of a prefix always comes after
 * the same steps, so two prefixes share variables only in a common beginning, and they have
 * finitely many most general unifiers.
 *
 * <p>An equation with one unifier is solved at once. The others stay pending, and are only tested
 * for a common solution, so the search for connections never backtracks over unifiers.
 */
public final class Prefixes {
  /** Cases tried for a common solution while a proof is unfinished, and for a finished one. */
  private static final int CASES_EARLY = 40;

  private static final int CASES_AT_LAST = 5_000;

  private static final Term EMPTY = Symbol.PATH.of();
  private static final Term ONE = Term.variable(0);
  private static final Term BOTH = Symbol.PATH.of(ONE, Symbol.MANY.variable(1));

  private final Substitution bindings;
  private final Witnesses witnesses;
  private final Meter meter;
  private int casesLeft;
  private int unifiers;

  public Prefixes(Substitution bindings, Witnesses witnesses, Meter meter) {
    this.bindings = bindings;
    this.witnesses = witnesses;
    this.meter = meter;
  }

  /** False only if the pending constraints have no solution. */
  public boolean maySolve() {
    if (!propagate()) {
      return false;
    }
    int bound = bindings.bound;
    int top = bindings.top;
    Constraint pending = bindings.pending;
    casesLeft = CASES_EARLY;
    boolean possible = pending == null || pending.next() == null || split(false);
    bindings.restore(bound, top, pending);
    return possible;
  }

  /** True only if the bindings have been extended to a solution. */
  boolean solve() {
    casesLeft = CASES_AT_LAST;
    return propagate() && split(true);
  }

  /** Goes through the unifiers of the oldest equation, which is nearest to the start. */
  private boolean split(boolean finishing) {
    Constraint chosen = null;
    for (Constraint at = bindings.pending; at != null; at = at.next()) {
      chosen = chosen == null || !at.exists() ? at : chosen;
    }
    if (chosen == null || (chosen.exists() && !finishing)) {
      return true;
    }
    if (--casesLeft < 0) {
      return !finishing;
    }
    BooleanSupplier rest = () -> propagate() && split(finishing);
    Constraint constraint = chosen;
    // Once solved, the constraint is trivial, and propagation drops it.
    return chosen.exists()
        ? bindings.attempt(() -> inhabit(constraint) && rest.getAsBoolean())
        : equate(chosen, rest);
  }

  /** Gives a free variable some individual of its world. */
  private boolean inhabit(Constraint constraint) {
    Term individual = witnesses.anyIndividual(constraint.right());
    return bindings.unify(constraint.left(), constraint.leftAt(), individual, constraint.rightAt());
  }

  /** Solves every constraint that leaves no choice; false if one has no solution. */
  private boolean propagate() {
    for (boolean changed = true; changed; ) {
      int before = bindings.bound;
      List<Constraint> kept = new ArrayList<>();
      boolean stale = false;
      for (Constraint next; (next = bindings.pending) != null; ) {
        meter.spend(1);
        bindings.pending = next.next();
        int choices = next.exists() ? reduce(next) : count(next);
        if (choices == 0) {
          return false;
        }
        if (choices > 1) {
          kept.add(next);
        } else if (!next.exists()) {
          equate(next, () -> true);
        }
        stale |= !kept.isEmpty() && bindings.bound > before;
        before = bindings.bound;
      }
      for (int i = kept.size() - 1; i >= 0; i--) {
        bindings.pending = kept.get(i).before(bindings.pending);
      }
      changed = stale;
    }
    return true;
  }

  /** The number of unifiers, up to two. */
  private int count(Constraint equation) {
    int bound = bindings.bound;
    int top = bindings.top;
    Constraint pending = bindings.pending;
    unifiers = 0;
    equate(equation, () -> ++unifiers == 2);
    bindings.restore(bound, top, pending);
    return unifiers;
  }

  /** Replaces the claim that a term exists by claims about its parts, and returns 1; or else 2. */
  private int reduce(Constraint claim) {
    Term term = claim.left();
    int at = claim.leftAt();
    for (Term value; term.isVariable() && (value = bindings.values[term.index() + at]) != null; ) {
      at = bindings.offsets[term.index() + at];
      term = value;
    }
    if (term.is(Symbol.Kind.WITNESS)) {
      Term home = term.last();
      if (witnesses.logic().domain() == Logic.Domain.CUMULATIVE) {
        int fresh = bindings.allocate(2);
        bindings.set(fresh, home, at);
        home = BOTH;
        at = fresh;
      }
      bindings.pending =
          new Constraint(home, at, claim.right(), claim.rightAt(), false, bindings.pending);
      return 1;
    }
    for (int i = 0; i < term.arity(); i++) {
      exists(term.arg(i), at, claim.right(), claim.rightAt());
    }
    return term.isVariable() ? 2 : 1;
  }

  /** Requires the term to be an individual of the world. */
  void exists(Term term, int at, Term world, int worldAt) {
    bindings.pending = new Constraint(term, at, world, worldAt, true, bindings.pending);
  }

  private boolean equate(Constraint equation, BooleanSupplier then) {
    return unify(
        Steps.of(equation.left(), equation.leftAt()),
        Steps.of(equation.right(), equation.rightAt()),
        then);
  }

  /**
   * Whether the continuation succeeds under some unifier. If not, the caller restores the bindings.
   */
  private boolean unify(@Nullable Steps left, @Nullable Steps right, BooleanSupplier then) {
    Steps a = Steps.open(left, bindings);
    Steps b = Steps.open(right, bindings);
    while (a != null && b != null) {
      meter.spend(1);
      if (a.mayVanish() || b.mayVanish()) {
        if (!a.term.isVariable() || !b.term.isVariable() || a.slot() != b.slot()) {
          boolean first =
              takesAll(a) || (!takesAll(b) && a.mayVanish() && !b.term.is(Symbol.Kind.MANY));
          return first ? stretch(a, b, then) : stretch(b, a, then);
        }
      } else if (!bindings.unify(a.term, a.at, b.term, b.at)) {
        return false;
      }
      a = a.tail(bindings);
      b = b.tail(bindings);
    }
    for (Steps rest = a != null ? a : b; rest != null; rest = rest.tail(bindings)) {
      if (!rest.mayVanish()) {
        return false;
      }
      bindings.set(rest.slot(), EMPTY, 0);
    }
    return then.getAsBoolean();
  }

  private boolean takesAll(Steps steps) {
    return steps.term.is(Symbol.Kind.MANY) && steps.tail(bindings) == null;
  }

  /** The cases for how much of the other string the first variable of one covers. */
  private boolean stretch(Steps own, Steps other, BooleanSupplier then) {
    int variable = own.slot();
    if (takesAll(own)) {
      int last = variable;
      for (Steps rest = other; rest != null; rest = rest.tail(bindings)) {
        int fresh = pair(rest);
        if (!bindings.bind(last, BOTH, fresh) || bindings.occurs(variable, rest.term, rest.at)) {
          return false;
        }
        last = fresh + 1;
      }
      bindings.set(last, EMPTY, 0);
      return then.getAsBoolean();
    }
    int bound = bindings.bound;
    int top = bindings.top;
    Constraint pending = bindings.pending;
    if (other.term.is(Symbol.Kind.MANY)) {
      // The other variable is the longer by at least a step.
      int longer = bindings.allocate(2);
      bindings.set(longer, own.term, own.at);
      bindings.set(longer + 1, BOTH, bindings.allocate(2));
      bindings.set(other.slot(), BOTH, longer);
    } else {
      bindings.set(variable, EMPTY, 0);
    }
    if (unify(own, other, then)) {
      return true;
    }
    bindings.restore(bound, top, pending);
    boolean bindable =
        own.term.is(Symbol.Kind.OPTIONAL)
            ? bindings.bind(variable, ONE, bindings.allocate(1))
            : bindings.bind(variable, BOTH, pair(other));
    return bindable && unify(own, other, then);
  }

  /** The offset at which BOTH is the string's first step, followed by a new variable. */
  private int pair(Steps steps) {
    int fresh = bindings.allocate(2);
    bindings.set(fresh, steps.term, steps.at);
    return fresh;
  }
}
