package weir.matrix.connection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.matrix.check.Witnesses;
import weir.matrix.connection.Matrix.Column;
import weir.matrix.connection.Matrix.Entry;
import weir.matrix.connection.Substitution.Constraint;
import weir.matrix.formula.Instance;
import weir.matrix.formula.Logic;
import weir.matrix.formula.Meter;

/**
 * The connection calculus, for every logic: start, reduction and extension, with regularity, lemmas
 * and restricted backtracking, by iterative deepening on the length of the active path. A logic
 * enters only through the prefixes, which each connection must unify.
 */
final class Search {
  /** A copy of a clause in the proof, with the literal that it was brought in to solve. */
  private record Copy(
      Column column, int at, int entered, @Nullable Goal parent, @Nullable Copy older) {}

  /** A literal to be solved. Its ancestors are the active path, and those before it are lemmas. */
  private record Goal(Entry entry, Copy copy, int depth, @Nullable Goal lemmas) {}

  private final Matrix matrix;
  private final Strategy strategy;
  private final Witnesses witnesses;
  private final Meter meter;
  private final Substitution bindings;
  private final Prefixes prefixes;

  /** The newest copy of the proof so far. */
  private @Nullable Copy copies;

  /** While backtracking is cut short, the goal at which it resumes. */
  private @Nullable Goal cutTo;

  private int limit;

  /** Whether this round passed over something that a proof might need. */
  private boolean limited;

  Search(Matrix matrix, Strategy strategy, Witnesses witnesses, Meter meter) {
    this.matrix = matrix;
    this.strategy = strategy;
    this.witnesses = witnesses;
    this.meter = meter;
    this.bindings = new Substitution(meter);
    this.prefixes = new Prefixes(bindings, witnesses, meter);
  }

  /** The instances of a proof; null if the strategy has run out of alternatives. */
  @Nullable List<Instance> run() {
    List<Column> starts = new ArrayList<>(matrix.columns);
    starts.removeIf(column -> !column.clause.fromGoal());
    if (!strategy.fromGoal() || starts.isEmpty()) {
      // Every unsatisfiable set has a clause with no positive literal, and one with no negative.
      List<Column> negative = signed(false);
      List<Column> positive = signed(true);
      starts = negative.size() <= positive.size() ? negative : positive;
    }
    do {
      limit++;
      limited = false;
      for (Column start : starts) {
        meter.spend(1);
        bindings.restore(0, 0, null);
        copies = null;
        if (solve(copy(start, bindings.allocate(start.variables), -1, null), 0, null)) {
          return instances();
        }
      }
    } while (limited);
    return null;
  }

  private List<Column> signed(boolean positive) {
    return matrix.columns.stream()
        .filter(column -> Arrays.stream(column.entries).allMatch(e -> e.positive == positive))
        .toList();
  }

  private Copy copy(Column column, int at, int entered, @Nullable Goal parent) {
    Copy copy = new Copy(column, at, entered, parent, copies);
    copies = copy;
    if (witnesses.logic().domain() != Logic.Domain.CONSTANT) {
      for (Instance individual : column.individuals) {
        prefixes.exists(individual.choice(), at, individual.position().world(), at);
      }
    }
    return copy;
  }

  /** Solves the copy's literals from the place on, and then all else that is open. */
  private boolean solve(Copy copy, int from, @Nullable Goal lemmas) {
    int place = from == copy.entered ? from + 1 : from;
    Entry[] entries = copy.column.entries;
    Goal parent = copy.parent;
    if (place == entries.length) {
      return parent == null ? finish() : proceed(parent);
    }
    for (int i = place; i < entries.length; i++) {
      for (Goal above = parent; above != null && i != copy.entered; above = above.copy.parent) {
        if (same(entries[i], copy, above)) {
          return false;
        }
      }
    }
    for (Goal lemma = lemmas; lemma != null; lemma = lemma.lemmas) {
      if (same(entries[place], copy, lemma)) {
        return solve(copy, place + 1, lemmas);
      }
    }
    return connect(new Goal(entries[place], copy, parent == null ? 1 : parent.depth + 1, lemmas));
  }

  private boolean same(Entry entry, Copy copy, Goal other) {
    return entry.positive == other.entry.positive
        && entry.atom.symbol() == other.entry.atom.symbol()
        && bindings.same(entry.atom, copy.at, other.entry.atom, other.copy.at);
  }

  /** Tries each reduction step and each extension step. */
  private boolean connect(Goal goal) {
    Entry entry = goal.entry;
    int at = goal.copy.at;
    int bound = bindings.bound;
    int top = bindings.top;
    Constraint pending = bindings.pending;
    Copy newest = copies;
    meter.spend(goal.depth);
    for (Goal above = goal.copy.parent; above != null; above = above.copy.parent) {
      if (above.entry.positive != entry.positive
          && above.entry.atom.symbol() == entry.atom.symbol()) {
        if (bindings.unify(above.entry.atom, above.copy.at, entry.atom, at) && prefixesFit()) {
          boolean forAll = bindings.bound == bound && bindings.pending == pending;
          if (proceed(goal)) {
            return true;
          }
          if (isCut(goal) || forAll) {
            return false;
          }
        }
        bindings.restore(bound, top, pending);
        copies = newest;
      }
    }
    for (Entry partner : matrix.partners(entry)) {
      Column column = partner.column;
      boolean tooDeep = goal.depth > limit && column.entries.length > 1 && !column.ground;
      if (tooDeep && limited) {
        continue;
      }
      meter.spend(1);
      int offset = bindings.allocate(column.variables);
      if (bindings.unify(entry.atom, at, partner.atom, offset)) {
        Copy copy = copy(column, offset, partner.place, goal);
        if (prefixesFit()) {
          limited |= tooDeep;
          if (!tooDeep && solve(copy, 0, goal.lemmas)) {
            return true;
          }
          if (isCut(goal)) {
            return false;
          }
        }
      }
      bindings.restore(bound, top, pending);
      copies = newest;
    }
    return false;
  }

  private boolean prefixesFit() {
    return bindings.pending == null || prefixes.maySolve();
  }

  /** Goes on from a goal that is solved. If that fails, restricted backtracking cuts. */
  private boolean proceed(Goal goal) {
    if (solve(goal.copy, goal.entry.place + 1, goal)) {
      return true;
    }
    if (cutTo == null && strategy.cut() != Strategy.Cut.NONE) {
      cutTo = goal;
    }
    return false;
  }

  private boolean isCut(Goal goal) {
    if (cutTo != goal) {
      return cutTo != null;
    }
    cutTo = null;
    return strategy.cut() == Strategy.Cut.ALL;
  }

  private boolean finish() {
    // The last unification may give up, so a failure here is not the end of all hope.
    limited = true;
    return bindings.pending == null || prefixes.solve();
  }

  private List<Instance> instances() {
    Set<Instance> instances = new LinkedHashSet<>();
    for (Copy copy = copies; copy != null; copy = copy.older) {
      int at = copy.at;
      for (Instance instance : copy.column.clause.origin()) {
        instances.add(instance.map(term -> bindings.ground(term, at, witnesses)));
      }
    }
    return List.copyOf(instances);
  }
}
