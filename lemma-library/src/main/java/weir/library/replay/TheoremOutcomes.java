package weir.library.replay;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Lists;
import weir.logic.theory.Entry;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;
import weir.search.conjecture.Conjecture;
import weir.waterfall.limits.Clock;

/**
 * Which of a file's theorems are unproved, or rest on one that is. Such a theorem is assumed, as a
 * rule and in hints, but the search must not pick it up of its own accord: a false one would then
 * seem to prove its neighbours. The lemmas that each proof found are here too, for later ones.
 */
final class TheoremOutcomes {
  private record Theorem(CompletableFuture<Outcome> outcome, Theory theory, int first) {}

  private final Map<Name, Theorem> theorems;

  /** Whether each theorem is doubtful, once that is known. */
  private final Map<Theorem, Boolean> known;

  /** The theorems from this place in the history on are left out. */
  private final int end;

  TheoremOutcomes() {
    this(
        Collections.synchronizedMap(new IdentityHashMap<>()),
        Collections.synchronizedMap(new IdentityHashMap<>()),
        Integer.MAX_VALUE);
  }

  private TheoremOutcomes(Map<Name, Theorem> theorems, Map<Theorem, Boolean> known, int end) {
    this.theorems = theorems;
    this.known = known;
    this.end = end;
  }

  /** A view of those that come before the place in the history. */
  TheoremOutcomes before(int event) {
    return new TheoremOutcomes(theorems, known, event);
  }

  /** Notes the theorem that the theory ends with. Its proof is let go. */
  void add(Theory after, CompletableFuture<Outcome> outcome) {
    add(after, after.lastEvent().name().event(), outcome);
  }

  /** The same, where the outcome stands for all the history from that place to the theorem. */
  void add(Theory after, int first, CompletableFuture<Outcome> outcome) {
    theorems.put(
        after.lastEvent().name(),
        new Theorem(
            outcome.thenApply(full -> full.with(null, Outcome.Evidence.NONE)), after, first));
  }

  private @Nullable Theorem find(Name name, Theory theory) {
    List<Entry> history = theory.history();
    return name.event() < Math.min(end, history.size())
        ? theorems.get(history.get(name.event()).name())
        : null;
  }

  /**
   * The doubtful ones among the names. It waits for their proofs, which cannot deadlock: the pool
   * starts proofs in order, and each waits only for earlier ones.
   */
  Set<Name> doubtful(Set<Name> names, Theory theory) {
    return new HashSet<>(Lists.filter(names, name -> isDoubtful(find(name, theory))));
  }

  /** The lemmas found for the theory's theorems. It waits for their proofs, as the last does. */
  List<Conjecture> found(Theory theory, Clock clock) {
    List<Conjecture> found = new ArrayList<>();
    for (Entry entry : theory.history()) {
      Theorem theorem = find(entry.name(), theory);
      if (theorem != null) {
        clock.excluding(theorem.outcome::join);
        found.addAll(theorem.outcome.join().basis().lemmas());
      }
    }
    return found;
  }

  private boolean isDoubtful(@Nullable Theorem theorem) {
    if (theorem == null) {
      return false;
    }
    Boolean doubtful = known.get(theorem);
    if (doubtful == null) {
      Outcome outcome = theorem.outcome.join();
      Set<Name> used = new HashSet<>(outcome.basis().used());
      used.removeIf(name -> name.event() >= theorem.first);
      doubtful = !outcome.isOk() || !doubtful(used, theorem.theory).isEmpty();
      known.put(theorem, doubtful);
    }
    return doubtful;
  }
}
