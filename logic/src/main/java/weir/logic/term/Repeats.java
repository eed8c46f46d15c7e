package weir.logic.term;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The parts that a term holds many times over. A term of a hundred objects can be a tree of 2^100
 * leaves, and can be written only by naming them.
 */
final class Repeats {
  /** A term with no more nodes than this, as a tree, is written out whatever it repeats. */
  static final int LARGEST_TREE = 100_000;

  /** A part that is no larger than this is as easy to read as a name. */
  private static final int LARGEST_UNNAMED = 12;

  /** Each distinct compound part, inner before outer. */
  private final List<Term> parts = new ArrayList<>();

  /** For each of them, the number of places that point to it. */
  private final IdentityHashMap<Term, Integer> uses = new IdentityHashMap<>();

  private final Set<Var> variables = new HashSet<>();

  private Repeats() {}

  /** A new variable for each part that should be written once, inner parts first. */
  static List<Map.Entry<Term, Var>> in(Term term) {
    if (isWithin(term, LARGEST_TREE)) {
      return List.of();
    }
    Repeats repeats = new Repeats();
    repeats.walk(term);
    List<Map.Entry<Term, Var>> named = new ArrayList<>();
    for (Term part : repeats.parts) {
      if (repeats.uses.getOrDefault(part, 0) > 1 && !isWithin(part, LARGEST_UNNAMED)) {
        named.add(
            Map.entry(
                part, Var.fresh("S" + (named.size() + 1) + "~", repeats.variables::contains)));
      }
    }
    return named;
  }

  /** The number of terms directly inside this one, as it is written. */
  static int width(Term term) {
    if (term instanceof App app) {
      return app.args().length;
    }
    return term instanceof Cons || term instanceof Obj ? ((Value) term).maker().arity() : 0;
  }

  static Term inside(Term term, int index) {
    return term instanceof Value value ? value.part(index) : term.arg(index);
  }

  /** Whether the term, as a tree with its values written out, has at most so many nodes. */
  static boolean isWithin(Term term, int most) {
    Deque<Term> pending = new ArrayDeque<>(List.of(term));
    for (int seen = 0; seen < most && !pending.isEmpty(); seen++) {
      Term next = pending.pop();
      for (int i = 0; i < width(next); i++) {
        pending.push(inside(next, i));
      }
    }
    return pending.isEmpty();
  }

  /** A list is as deep as it is long, so this keeps a stack of its own. */
  private void walk(Term whole) {
    record Visit(Term term, boolean leaving) {}
    Deque<Visit> pending = new ArrayDeque<>(List.of(new Visit(whole, false)));
    while (!pending.isEmpty()) {
      Visit visit = pending.pop();
      Term term = visit.term();
      if (visit.leaving()) {
        parts.add(term);
      } else if (term instanceof Var variable) {
        variables.add(variable);
      } else if (width(term) > 0 && uses.merge(term, 1, Integer::sum) == 1) {
        pending.push(new Visit(term, true));
        for (int i = width(term) - 1; i >= 0; i--) {
          pending.push(new Visit(inside(term, i), false));
        }
      }
    }
  }
}
