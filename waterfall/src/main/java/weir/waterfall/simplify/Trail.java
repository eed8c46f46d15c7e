package weir.waterfall.simplify;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import weir.logic.evidence.Citation;
import weir.logic.evidence.Conversion;
import weir.logic.term.Term;
import weir.logic.theory.Definition;
import weir.logic.theory.Name;
import weir.waterfall.linear.Support;

/** What the rewriter has used so far. Work that is thrown away is taken off again. */
final class Trail {
  private Name[] names = new Name[32];
  private int size;
  private Support support = Support.NONE;

  /** Whether the steps of each rewrite are kept too, for a certificate. */
  final boolean recording;

  private Conversion[] steps = {};
  private int count;

  Trail(boolean recording) {
    this.recording = recording;
  }

  /** A place among the steps. Those noted after it convert one term. */
  int mark() {
    return count;
  }

  void note(Conversion step) {
    if (recording && step != Conversion.NONE) {
      steps = count < steps.length ? steps : Arrays.copyOf(steps, 2 * count + 16);
      steps[count++] = step;
    }
  }

  /** Notes that the term is the result by types, the assumptions or its cases, and returns that. */
  Term become(Term term, Term result) {
    if (recording && !result.equals(term)) {
      note(Conversion.to(result));
    }
    return result;
  }

  /** Notes that a call became its function's body. */
  void unfold(Definition definition) {
    if (recording) {
      note(Conversion.rule(Citation.of(definition)));
    }
  }

  /** Removes the steps since the mark, and returns them as one. */
  Conversion take(int mark) {
    Conversion taken =
        count == mark
            ? Conversion.NONE
            : count == mark + 1
                ? steps[mark]
                : Conversion.sequence(Arrays.copyOfRange(steps, mark, count));
    count = mark;
    return taken;
  }

  void drop(int mark) {
    count = mark;
  }

  /** Says that the steps since the mark converted one argument of the term. */
  void at(int index, int mark) {
    if (count > mark) {
      note(Conversion.at(index, take(mark)));
    }
  }

  /** The rules and definitions used; with {@link #support()}, it marks a place to return to. */
  int size() {
    return size;
  }

  /** The literals, side conditions and arithmetic used. */
  Support support() {
    return support;
  }

  void add(Name name) {
    if (size == names.length) {
      names = Arrays.copyOf(names, 2 * size);
    }
    names[size++] = name;
  }

  void add(Support more) {
    support = more.and(support);
  }

  void restore(int oldSize, Support oldSupport) {
    size = oldSize;
    support = oldSupport;
  }

  /** Starts a piece of work whose support is to be kept apart; returns the support so far. */
  Support setAside() {
    Support old = support;
    support = Support.NONE;
    return old;
  }

  /** Ends such a piece of work, and returns all that it used. */
  Support detach(int oldSize, Support oldSupport) {
    Support used = support.and(Support.names(List.of(Arrays.copyOfRange(names, oldSize, size))));
    restore(oldSize, oldSupport);
    return used;
  }

  /** Moves the names used into the set, and empties the trail. */
  void drainInto(Set<Name> used) {
    for (int i = 0; i < size; i++) {
      used.add(names[i]);
    }
    if (support != Support.NONE) {
      support.collectNames(used);
    }
    restore(0, Support.NONE);
  }
}
