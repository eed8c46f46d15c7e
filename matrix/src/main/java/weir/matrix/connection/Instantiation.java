package weir.matrix.connection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.matrix.check.Circuit;
import weir.matrix.check.Derivation;
import weir.matrix.check.Witnesses;
import weir.matrix.formula.Instance;
import weir.matrix.formula.Meter;
import weir.matrix.formula.Problem;
import weir.matrix.formula.Term;
import weir.matrix.sat.Congruence;
import weir.matrix.sat.Decider;

/**
 * Finds the instances of a classical matrix proof from the bottom up. The solver looks for a path
 * with no connection through the instances so far; the clauses are matched against that path, and
 * the instances that come nearest to closing it are added. Unlike the connection prover it keeps
 * what it has learned and knows equality, so the two fail on different problems.
 */
public final class Instantiation {
  /** Names hide literals from matching, so small disjunctions are multiplied out. */
  private static final int WIDEST = 24;

  /** After each model this many instances are added, and one for every few that there are. */
  private static final int BATCH = 30;

  private static final int OLD_FOR_EACH_NEW = 4;

  /** The steps for matching one list of patterns, and one more for each atom of the model. */
  private static final int STEPS_PER_PLAN = 1_500;

  private record Schema(Clause clause, int variables, List<List<Triggers.Pattern>> plans) {}

  private record Candidate(Schema schema, List<Term> values, int generation, int cost) {}

  private final Circuit circuit = new Circuit();
  private final Map<Term, Integer> atoms = new LinkedHashMap<>();

  /** How many instances lie between the problem and the first appearance of each term. */
  private final Map<Term, Integer> generations = new HashMap<>();

  /** The instance behind each of the circuit's clauses, by its place. */
  private final Map<Integer, Clause> added = new HashMap<>();

  private final List<Schema> schemas = new ArrayList<>();
  private final Decider decider;
  private final Term anyone;
  private final Meter meter;

  public Instantiation(Witnesses witnesses, Meter meter) {
    this.meter = meter;
    this.anyone = witnesses.anyIndividual(Term.HERE);
    this.decider = new Decider(circuit, atoms, meter);
    Problem problem = witnesses.problem();
    List<Clause> clauses =
        new Clausifier(witnesses, WIDEST, meter).clauses(problem.goal(), problem.axioms());
    for (Clause clause : Equality.solved(clauses, meter)) {
      Map<Term, Term> renaming = new HashMap<>();

      new Clause(clause.literals(), List.of(), false).renumbered(renaming);
      int variables = renaming.size();
      Clause own = clause.substitute(variable -> renaming.getOrDefault(variable, anyone));
      if (variables == 0) {
        add(own, clause.fromGoal() ? 0 : 1);
      } else {
        meter.spend(
            (long) Meter.TABLE_ENTRY * variables * own.literals().size() * own.literals().size());
        schemas.add(new Schema(own, variables, Triggers.plans(own, variables)));
      }
    }
  }

  /**
   * The instances of a proof; null if matching finds no more. It can resume after running out of
   * steps.
   */
  public @Nullable List<Instance> prove() {
    while (true) {
      Derivation refutation = decider.refute();
      if (refutation != null) {
        Set<Instance> instances = new LinkedHashSet<>();
        for (Derivation step : refutation.steps()) {
          Clause clause = added.get(step.index);
          instances.addAll(clause == null ? List.of() : clause.origin());
        }
        return List.copyOf(instances);
      }
      Congruence classes = decider.classes();
      List<Candidate> candidates = candidates(classes, false);
      if (candidates.size() < BATCH) {
        candidates.addAll(candidates(classes, true));
      }
      if (candidates.isEmpty()) {
        return null;
      }
      candidates.sort(Comparator.comparingInt(Candidate::cost));
      for (Candidate best :
          candidates.subList(
              0, Math.min(candidates.size(), BATCH + added.size() / OLD_FOR_EACH_NEW))) {
        meter.spend((long) Meter.TABLE_ENTRY * best.schema.clause.origin().size());
        add(
            best.schema.clause.substitute(variable -> best.values.get(variable.index())),
            best.generation);
      }
    }
  }

  private void add(Clause clause, int generation) {
    int[] literals = new int[clause.literals().size()];
    for (int i = 0; i < literals.length; i++) {
      Literal literal = clause.literals().get(i);
      meter.spend(literal.atom().size());
      literal.atom().forEach(term -> generations.merge(term, generation, Math::min));
      literals[i] =
          Circuit.signed(
              atoms.computeIfAbsent(literal.atom(), key -> circuit.input()), literal.positive());
    }
    added.put(circuit.clauses().size(), clause);
    circuit.require(literals);
  }

  /**
   * @param blindly whether to try all individuals for all variables, in place of matching
   */
  private List<Candidate> candidates(Congruence classes, boolean blindly) {
    Triggers triggers = new Triggers(classes, anyone, meter);
    List<Candidate> candidates = new ArrayList<>();
    for (Schema schema : schemas) {
      Set<List<Term>> seen = new HashSet<>();
      for (List<Triggers.Pattern> plan :
          blindly ? List.of(Triggers.blind(schema.variables)) : schema.plans) {
        Term[] values = new Term[schema.variables];
        Runnable consider =
            () -> {
              List<Term> tuple = List.of(values);
              Candidate candidate = seen.add(tuple) ? weigh(schema, tuple, classes) : null;
              if (candidate != null) {
                candidates.add(candidate);
              }
            };
        meter.within(
            (long) STEPS_PER_PLAN + atoms.size(),
            () -> {
              triggers.match(plan, 0, values, consider);
              return null;
            });
      }
    }
    return candidates;
  }

  /** Null if the model satisfies the instance. Open literals, new terms and late terms all cost. */
  private @Nullable Candidate weigh(Schema schema, List<Term> values, Congruence classes) {
    int open = 0;
    int generation = 0;
    int fresh = 0;
    for (Literal literal : schema.clause.literals()) {
      meter.spend(2L * literal.atom().size());
      Term atom = literal.atom().substitute(variable -> values.get(variable.index()));
      boolean holds = classes.holds(atom);
      boolean known = holds || classes.find(atom) != null;
      if (known && holds == literal.positive()) {
        return null;
      }
      open += known ? 0 : 1;
      for (int i = 0; i < atom.arity() && !known; i++) {
        fresh += classes.find(atom.arg(i)) == null ? 1 : 0;
      }
    }
    for (Term value : values) {
      generation = Math.max(generation, generations.getOrDefault(value, 0));
    }
    int cost = open == 0 ? 0 : generation + open + fresh;
    return new Candidate(schema, values, generation + 1, cost);
  }
}
