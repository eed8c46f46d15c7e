package weir.matrix.connection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import weir.matrix.check.Witnesses;
import weir.matrix.formula.Meter;
import weir.matrix.formula.Symbol;
import weir.matrix.formula.Term;

/**
 * Bindings for copies of clauses. A copy is a term with an offset, which is added to the index of
 * each of its variables; so nothing is copied until a proof is read off.
 */
public final class Substitution {
  /**
   * What term unification leaves to {@link Prefixes}, as a list.
   *
   * @param exists whether the left is an individual of the world on the right, and not an equal
   *     world
   */
  record Constraint(
      Term left, int leftAt, Term right, int rightAt, boolean exists, @Nullable Constraint next) {
    Constraint before(@Nullable Constraint rest) {
      return new Constraint(left, leftAt, right, rightAt, exists, rest);
    }
  }

  private static final int FIRST_CAPACITY = 256;

  @Nullable Term[] values = new Term[FIRST_CAPACITY];
  int[] offsets = new int[FIRST_CAPACITY];

  /** The number of variables in use. */
  int top;

  /** The number of bindings made. */
  int bound;

  @Nullable Constraint pending;

  /** The terms compared since the meter was last charged. */
  private int work;

  private int[] trail = new int[FIRST_CAPACITY];
  private final Meter meter;

  public Substitution(Meter meter) {
    this.meter = meter;
  }

  /** Makes room for more variables, and returns their offset. */
  public int allocate(int count) {
    top += count;
    if (top > offsets.length) {
      values = Arrays.copyOf(values, 2 * top);
      offsets = Arrays.copyOf(offsets, 2 * top);
      trail = Arrays.copyOf(trail, 2 * top);
    }
    return top - count;
  }

  /** Goes back to when the three fields had these values. */
  void restore(int oldBound, int oldTop, @Nullable Constraint oldPending) {
    while (bound > oldBound) {
      values[trail[--bound]] = null;
    }
    top = oldTop;
    pending = oldPending;
  }

  /** Whether the work succeeds. If it does not, its bindings are taken back. */
  public boolean attempt(BooleanSupplier work) {
    int oldBound = bound;
    int oldTop = top;
    Constraint oldPending = pending;
    if (work.getAsBoolean()) {
      return true;
    }
    restore(oldBound, oldTop, oldPending);
    return false;
  }

  /** Binds a variable to a term in which it cannot occur. */
  void set(int variable, Term value, int at) {
    values[variable] = value;
    offsets[variable] = at;
    trail[bound++] = variable;
  }

  boolean bind(int variable, Term value, int at) {
    if (occurs(variable, value, at)) {
      return false;
    }
    set(variable, value, at);
    return true;
  }

  /** Shared terms can be exponentially large, so walks over them are charged too. */
  private void tick() {
    if (++work == FIRST_CAPACITY) {
      work = 0;
      meter.spend(FIRST_CAPACITY / Meter.TABLE_ENTRY);
    }
  }

  boolean occurs(int variable, Term term, int at) {
    if (term.isGround()) {
      return false;
    }
    if (term.isVariable()) {
      int slot = term.index() + at;
      Term value = values[slot];
      return value == null ? slot == variable : occurs(variable, value, offsets[slot]);
    }
    tick();
    for (int i = 0; i < term.arity(); i++) {
      if (occurs(variable, term.arg(i), at)) {
        return true;
      }
    }
    return false;
  }

  /** Unifies the terms, but for their prefixes, which are left pending. */
  public boolean unify(Term a, int aAt, Term b, int bAt) {
    return compare(a, aAt, b, bAt, true);
  }

  /** Whether the terms are the same already. */
  boolean same(Term a, int aAt, Term b, int bAt) {
    return compare(a, aAt, b, bAt, false);
  }

  private boolean compare(Term left, int leftAt, Term right, int rightAt, boolean binding) {
    Term a = left;
    Term b = right;
    int aAt = leftAt;
    int bAt = rightAt;
    for (Term value; a.isVariable() && (value = values[a.index() + aAt]) != null; a = value) {
      aAt = offsets[a.index() + aAt];
    }
    for (Term value; b.isVariable() && (value = values[b.index() + bAt]) != null; b = value) {
      bAt = offsets[b.index() + bAt];
    }
    if (b.isVariable()) {
      return (a.isVariable() && a.index() + aAt == b.index() + bAt)
          || (binding && bind(b.index() + bAt, a, aAt));
    }
    if (a.isVariable()) {
      return binding && bind(a.index() + aAt, b, bAt);
    }
    if (a.symbol() != b.symbol()) {
      return false;
    }
    if (a == b && (aAt == bAt || a.isGround())) {
      return true;
    }
    if (a.symbol() == Symbol.PATH) {
      if (!binding) {
        return Steps.same(Steps.of(a, aAt), Steps.of(b, bAt), this);
      }
      pending = new Constraint(a, aAt, b, bAt, false, pending);
      return true;
    }
    tick();
    for (int i = 0; i < a.arity(); i++) {
      if (!compare(a.arg(i), aAt, b.arg(i), bAt, binding)) {
        return false;
      }
    }
    return true;
  }

  /** The term written out. Free variables become the simplest individuals and steps. */
  Term ground(Term term, int at, Witnesses witnesses) {
    meter.spend(1);
    if (term.isVariable()) {
      Term value = values[term.index() + at];
      return value == null
          ? witnesses.anyIndividual(Term.HERE)
          : ground(value, offsets[term.index() + at], witnesses);
    }
    if (term.symbol() != Symbol.PATH) {
      return term.mapArgs(arg -> ground(arg, at, witnesses));
    }
    List<Term> steps = new ArrayList<>();
    for (Steps rest = Steps.open(Steps.of(term, at), this); rest != null; rest = rest.tail(this)) {
      if (!rest.term.isVariable()) {
        steps.add(ground(rest.term, rest.at, witnesses));
      } else if (rest.term.is(Symbol.Kind.ONE) && !witnesses.logic().frame().reflexive()) {
        steps.add(witnesses.anyStep());
      }
    }
    return steps.isEmpty() ? Term.HERE : Symbol.PATH.of(steps);
  }
}
