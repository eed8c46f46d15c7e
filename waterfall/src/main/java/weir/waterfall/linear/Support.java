package weir.waterfall.linear;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.theory.Name;

/** What an inequality rests on: clause literals, side conditions and lemmas. Immutable. */
public final class Support {
  public static final Support NONE = new Support(0, 0, List.of(), List.of(), null, null);

  // Bits for the clause's literals. They steer the search only, so the last bit may be shared.
  private final long low;
  private final long high;
  private final List<Term> assumptions;
  private final List<Name> names;
  private final @Nullable Support left;
  private final @Nullable Support right;

  private Support(
      long low,
      long high,
      List<Term> assumptions,
      List<Name> names,
      @Nullable Support left,
      @Nullable Support right) {
    this.low = low;
    this.high = high;
    this.assumptions = assumptions;
    this.names = names;
    this.left = left;
    this.right = right;
  }

  /** The falsity of the clause's literal at that position. */
  public static Support literal(int index) {
    return new Support(
        index < 64 ? 1L << index : 0,
        index < 64 ? 0 : 1L << Math.min(index - 64, 63),
        List.of(),
        List.of(),
        null,
        null);
  }

  /** A condition that is not known to hold, on which the goal must be split. */
  public static Support assumption(Term condition) {
    return new Support(0, 0, List.of(condition), List.of(), null, null);
  }

  public static Support names(List<Name> names) {
    return new Support(0, 0, List.of(), names, null, null);
  }

  public Support and(Support other) {
    if (this == NONE || other == NONE || this == other) {
      return this == NONE ? other : this;
    }
    List<Term> both =
        other.assumptions.isEmpty() ? assumptions : Lists.union(assumptions, other.assumptions);
    return new Support(low | other.low, high | other.high, both, List.of(), this, other);
  }

  /** The same support with other assumptions, for a caller that has dealt with these itself. */
  public Support assuming(List<Term> remaining) {
    return new Support(low, high, remaining, List.of(), this, null);
  }

  /** The same support, no longer tied to any literal. */
  Support untied() {
    return low == 0 && high == 0 ? this : new Support(0, 0, assumptions, List.of(), this, null);
  }

  public boolean sharesLiteral(Support other) {
    return ((low & other.low) | (high & other.high)) != 0;
  }

  /** The side conditions. Whoever uses the inequality must deal with the case where one fails. */
  public List<Term> assumptions() {
    return assumptions;
  }

  /** Adds the names of the lemmas used. */
  public void collectNames(Set<Name> found) {
    Set<Support> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Support> pending = new ArrayDeque<>(List.of(this));
    while (!pending.isEmpty()) {
      Support next = pending.pop();
      found.addAll(next.names);
      if (next.left != null && seen.add(next.left)) {
        pending.push(next.left);
      }
      if (next.right != null && seen.add(next.right)) {
        pending.push(next.right);
      }
    }
  }
}
