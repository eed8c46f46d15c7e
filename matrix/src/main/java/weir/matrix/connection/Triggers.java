package weir.matrix.connection;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.matrix.formula.Meter;
import weir.matrix.formula.Symbol;
import weir.matrix.formula.Term;
import weir.matrix.sat.Congruence;

/** Matches the literals of clauses against the ground terms of a model, up to its equations. */
final class Triggers {
  private final Congruence classes;
  private final Meter meter;
  private final Map<Symbol, List<Term>> bySymbol = new HashMap<>();

  /** The calls in each class, by their symbol applied to the class's name. */
  private final Map<Term, List<Term>> byClass = new HashMap<>();

  /** One term from each class of individuals. */
  private final Set<Term> individuals = new LinkedHashSet<>();

  /**
   * @param anyone an individual for variables that nothing else constrains
   */
  Triggers(Congruence classes, Term anyone, Meter meter) {
    this.classes = classes;
    this.meter = meter;
    for (Term call : classes.calls()) {
      meter.spend(Meter.TABLE_ENTRY);
      bySymbol.computeIfAbsent(call.symbol(), key -> new ArrayList<>()).add(call);
      byClass.computeIfAbsent(call.symbol().of(name(call)), key -> new ArrayList<>()).add(call);
      call.args().forEach(arg -> individuals.add(name(arg)));
    }
    if (individuals.isEmpty()) {
      individuals.add(anyone);
    }
  }

  private Term name(Term term) {
    return Objects.requireNonNullElse(classes.find(term), term);
  }

  /**
   * A term or an atom to be matched.
   *
   * @param literal the one that the match must make false, if this is its atom
   */
  record Pattern(Term term, @Nullable Literal literal, BitSet variables) {}

  /** Lists of patterns that bind every variable: one list starts from each atom and each call. */
  static List<List<Pattern>> plans(Clause clause, int variables) {
    List<Pattern> patterns = new ArrayList<>();
    Set<Term> calls = new LinkedHashSet<>();
    for (Literal literal : clause.literals()) {
      if (!literal.isEquation() || literal.positive()) {
        patterns.add(pattern(literal.atom(), literal));
      }
      if (literal.isEquation() && literal.positive()) {
        patterns.add(
            pattern(Symbol.EQUALS.of(literal.atom().arg(1), literal.atom().arg(0)), literal));
      }
      literal.atom().args().forEach(arg -> arg.forEach(calls::add));
    }
    // Hypotheses come first: what is true in a model has a reason, and what is false seldom has.
    patterns.sort(Comparator.comparing(pattern -> requireNonNull(pattern.literal).positive()));
    calls.stream()
        .filter(call -> !call.isVariable())
        .forEach(call -> patterns.add(pattern(call, null)));
    patterns.removeIf(pattern -> pattern.variables.isEmpty());
    Set<Set<Pattern>> plans = new LinkedHashSet<>();
    for (Pattern seed : patterns) {
      Set<Pattern> plan = new LinkedHashSet<>(List.of(seed));
      BitSet bound = (BitSet) seed.variables.clone();
      while (bound.nextClearBit(0) < variables) {
        Pattern next = pattern(Term.variable(bound.nextClearBit(0)), null);
        int best = 0;
        for (Pattern pattern : patterns) {
          BitSet fresh = (BitSet) pattern.variables.clone();
          fresh.andNot(bound);
          int worth = fresh.isEmpty() ? 0 : pattern.variables.intersects(bound) ? 2 : 1;
          next = worth > best ? pattern : next;
          best = Math.max(best, worth);
        }
        plan.add(next);
        bound.or(next.variables);
      }
      plans.add(plan);
    }
    return plans.stream().map(List::copyOf).toList();
  }

  /** The list that matches every tuple of individuals. */
  static List<Pattern> blind(int variables) {
    return IntStream.range(0, variables).mapToObj(i -> pattern(Term.variable(i), null)).toList();
  }

  private static Pattern pattern(Term term, @Nullable Literal literal) {
    BitSet variables = new BitSet();
    term.forEach(
        part -> {
          if (part.isVariable()) {
            variables.set(part.index());
          }
        });
    return new Pattern(term, literal, variables);
  }

  /**
   * Runs the action for each way to fill the values so that the patterns from the place on match.
   */
  void match(List<Pattern> plan, int place, @Nullable Term[] values, Runnable action) {
    if (place == plan.size()) {
      action.run();
      return;
    }
    Pattern pattern = plan.get(place);
    Runnable rest = () -> match(plan, place + 1, values, action);
    if (pattern.term.isVariable()) {
      individuals.forEach(individual -> match(pattern.term, individual, values, rest));
    }
    for (Term call : bySymbol.getOrDefault(pattern.term.symbol(), List.of())) {
      meter.spend(1);
      if (pattern.literal == null || classes.holds(call) != pattern.literal.positive()) {
        arguments(pattern.term, call, 0, values, rest);
      }
    }
  }

  private void arguments(
      Term pattern, Term call, int place, @Nullable Term[] values, Runnable action) {
    if (place == call.arity()) {
      action.run();
    } else {
      match(
          pattern.arg(place),
          call.arg(place),
          values,
          () -> arguments(pattern, call, place + 1, values, action));
    }
  }

  private void match(Term pattern, Term term, @Nullable Term[] values, Runnable action) {
    meter.spend(2);
    Term known =
        pattern.isVariable() ? values[pattern.index()] : pattern.isGround() ? pattern : null;
    if (known != null) {
      if (name(known).equals(name(term))) {
        action.run();
      }
    } else if (pattern.isVariable()) {
      values[pattern.index()] = term;
      action.run();
      values[pattern.index()] = null;
    } else {
      for (Term call : byClass.getOrDefault(pattern.symbol().of(name(term)), List.of())) {
        arguments(pattern, call, 0, values, action);
      }
    }
  }
}
