package weir.matrix.connection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.matrix.check.Witnesses;
import weir.matrix.formula.EqualityAxioms;
import weir.matrix.formula.Formula;
import weir.matrix.formula.Instance;
import weir.matrix.formula.Meter;
import weir.matrix.formula.Problem;
import weir.matrix.formula.Symbol;
import weir.matrix.formula.Term;

/** Looks for the instances that make a problem's matrix complementary. Nothing here is trusted. */
public final class ConnectionProver {
  private final Witnesses witnesses;
  private final Meter meter;
  private final Map<Strategy.Form, List<Clause>> forms = new HashMap<>();
  private final Set<Strategy> spent = new HashSet<>();
  private boolean exhausted;

  public ConnectionProver(Witnesses witnesses, Meter meter) {
    this.witnesses = witnesses;
    this.meter = meter;
  }

  /** Whether a complete search has ended, so that the problem is no theorem. */
  public boolean isExhausted() {
    return exhausted;
  }

  /**
   * The instances of a proof, or null if none is found in the steps. Making the clauses is not
   * counted among them, since it is done only once.
   */
  public @Nullable List<Instance> prove(Strategy strategy, long seed, long steps) {
    if (spent.contains(strategy)) {
      return null;
    }
    Matrix matrix = new Matrix(clauses(strategy.form()), strategy.order(), seed, meter);
    return meter.within(
        steps,
        () -> {
          List<Instance> proof = new Search(matrix, strategy, witnesses, meter).run();
          if (proof == null && strategy.order() != Strategy.Order.SHUFFLED) {
            spent.add(strategy);
          }
          exhausted |= proof == null && strategy.isComplete();
          return proof;
        });
  }

  List<Clause> clauses(Strategy.Form form) {
    List<Clause> clauses = forms.get(form);
    if (clauses == null) {
      Problem problem = witnesses.problem();
      List<Formula> axioms =
          form.reach() == 0
              ? problem.axioms()
              : Relevance.near(problem.goal(), problem.axioms(), form.reach(), meter);
      clauses = new Clausifier(witnesses, form.widest(), meter).clauses(problem.goal(), axioms);
      if (witnesses.logic().isClassical()) {
        clauses =
            withEquality(form.simplified() ? Equality.simplified(clauses, meter) : clauses, axioms);
      }
      clauses = withoutPure(clauses);
      forms.put(form, clauses);
    }
    return clauses;
  }

  private List<Clause> withEquality(List<Clause> clauses, List<Formula> axioms) {
    List<Term> atoms = Formula.and(axioms).implies(witnesses.problem().goal()).atoms();
    List<Formula> laws = EqualityAxioms.of(atoms, meter);
    List<Formula> needed =
        laws.isEmpty() || Equality.isAsserted(clauses) ? laws : laws.subList(0, 1);
    List<Clause> all = new ArrayList<>(clauses);
    for (Clause law : new Clausifier(witnesses, 1, meter).clauses(Formula.FALSE, needed)) {
      all.add(new Clause(law.literals(), List.of(), false));
    }
    return all;
  }

  /** A clause is of no use if one of its predicates never has the other sign. */
  private List<Clause> withoutPure(List<Clause> clauses) {
    List<Clause> kept = new ArrayList<>(clauses);
    for (boolean changed = true; changed; ) {
      Set<Symbol> positive = new HashSet<>();
      Set<Symbol> negative = new HashSet<>();
      for (Clause clause : kept) {
        meter.spend(clause.literals().size());
        clause.literals().forEach(l -> (l.positive() ? positive : negative).add(l.atom().symbol()));
      }
      positive.retainAll(negative);
      changed =
          kept.removeIf(
              clause ->
                  clause.literals().stream().anyMatch(l -> !positive.contains(l.atom().symbol())));
    }
    return kept;
  }
}
