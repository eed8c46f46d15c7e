package weir.library.replay;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import weir.events.FoundLemma;
import weir.logic.term.Lists;
import weir.logic.theory.Entry;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;
import weir.search.conjecture.Conjecture;
import weir.waterfall.proof.Clock;

/**
 * Which of a file's theorems are unproved, or rest on one that is. Such a theorem is assumed, as a
 * rule and in hints, but the search must not pick it up of its own accord: a false one would then
 * seem to prove its neighbours. The lemmas that each proof found are here too, for later ones.
 */
final class Standings {
  private static final class Standing {
    final Outcome outcome;
    final CompletableFuture<Void> done;
    final Theory theory;
    volatile @Nullable Boolean doubtful;

    Standing(Outcome outcome, CompletableFuture<Void> done, Theory theory) {
      this.outcome = outcome;
      this.done = done;
      this.theory = theory;
    }
  }

  private final IdentityHashMap<Name, Standing> theorems = new IdentityHashMap<>();

  /** Notes the theorem that the theory ends with, whose outcome is complete when the work is. */
  synchronized void add(Theory after, Outcome outcome, CompletableFuture<Void> done) {
    theorems.put(after.lastEvent().name(), new Standing(outcome, done, after));
  }

  private synchronized @Nullable Standing find(Name name, Theory theory) {
    List<Entry> history = theory.history();
    return name.event() < history.size() ? theorems.get(history.get(name.event()).name()) : null;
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
      Standing standing = find(entry.name(), theory);
      if (standing != null) {
        clock.excluding(standing.done::join);
        standing.outcome.lemmas.forEach(
            text -> FoundLemma.read(text, theory).ifPresent(found::add));
      }
    }
    return found;
  }

  private boolean isDoubtful(@Nullable Standing standing) {
    if (standing == null) {
      return false;
    }
    Boolean known = standing.doubtful;
    if (known == null) {
      standing.done.join();
      Set<Name> used = new HashSet<>(standing.outcome.used);
      used.removeIf(name -> find(name, standing.theory) == standing);
      known = !standing.outcome.isOk() || !doubtful(used, standing.theory).isEmpty();
      standing.doubtful = known;
    }
    return known;
  }
}
