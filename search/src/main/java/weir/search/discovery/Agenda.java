package weir.search.discovery;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.search.conjecture.Conjecture;
import weir.search.conjecture.Conjectures;
import weir.waterfall.proof.Budget;
import weir.waterfall.proof.ClauseSets;

/**
 * The conjectures that wait for a proof, the cheapest first. Nesting proofs spends most of its
 * steps under whichever guess comes first; here a small lemma gets its turn however deep the need
 * for it arose, and whatever asked for it is tried again as soon as it is proved.
 */
final class Agenda {
  /** One try at a conjecture. With no depth it asks for no lemma. */
  record Pass(Level level, int depth, int costFactor) {}

  /**
   * The tries that a conjecture gets, each waiting until conjectures that much larger have theirs.
   */
  private static final List<Pass> PASSES =
      List.of(
          new Pass(Level.ALL.get(1), 0, 2),
          new Pass(Level.ALL.get(1), 1, 3),
          new Pass(Level.ALL.get(3), 1, 7));

  /** A lemma bears this fraction of the cost of what asked for it: one in so many. */
  private static final int INHERITED = 2;

  /** A conjecture, and what is known of the need for it. */
  static final class Item {
    final Conjecture conjecture;
    private final Set<Item> askers = new LinkedHashSet<>();
    private final int cost;
    private int passes;

    /** Whether something that it asked for has been proved since its last try. */
    private boolean helped;

    private Item(Conjecture conjecture, int cost, int passes) {
      this.conjecture = conjecture;
      this.cost = cost;
      this.passes = passes;
    }

    private int priority() {
      return helped ? 0 : cost * PASSES.get(passes).costFactor();
    }
  }

  private final Item goal;
  private final Map<Term, Item> items = new HashMap<>();
  private final List<Item> waiting = new ArrayList<>();
  private final Budget budget;

  Agenda(Term conjecture, Budget budget) {
    this.budget = budget;
    this.goal = new Item(new Conjecture(conjecture, false, null), Conjectures.size(conjecture), 1);
    waiting.add(goal);
  }

  boolean isGoal(Item item) {
    return item == goal;
  }

  /** Notes that the asker's proof could use the conjecture, unless that would be circular. */
  void ask(Conjecture conjecture, Item asker) {
    Item item = items.get(conjecture.formula());
    if (item == null) {
      if (isInstanceAbove(Conjectures.clause(conjecture.formula()), asker)) {
        return;
      }
      item =
          new Item(conjecture, Conjectures.size(conjecture.formula()) + asker.cost / INHERITED, 0);
      items.put(conjecture.formula(), item);
      waiting.add(item);
    }
    item.askers.add(asker);
  }

  private boolean isInstanceAbove(List<Term> clause, Item item) {
    return ClauseSets.subsumes(Conjectures.clause(item.conjecture.formula()), clause, budget)
        || (!item.askers.isEmpty() && isInstanceAbove(clause, item.askers.iterator().next()));
  }

  /** The next to try; null if all have had every try. */
  @Nullable Item next() {
    budget.spend(waiting.size());
    return Lists.filter(waiting, item -> isWanted(item, new HashSet<>())).stream()
        .min(Comparator.comparingInt(Item::priority))
        .orElse(null);
  }

  /** Whether the goal still waits on it, through conjectures that are not yet proved. */
  private boolean isWanted(Item item, Set<Item> seen) {
    return item == goal
        || (seen.add(item) && Lists.any(item.askers, asker -> isWanted(asker, seen)));
  }

  /** The try that is due. One that has been helped repeats its last. */
  Pass begin(Item item) {
    item.passes += item.helped ? 0 : 1;
    item.helped = false;
    if (item.passes == PASSES.size()) {
      waiting.remove(item);
    }
    return PASSES.get(item.passes - 1);
  }

  void proved(Item item) {
    waiting.remove(item);
    for (Item asker : item.askers) {
      if (asker == goal || !asker.askers.isEmpty()) {
        asker.helped = true;
        waiting.remove(asker);
        waiting.add(0, asker);
      }
    }
    item.askers.clear();
  }
}
