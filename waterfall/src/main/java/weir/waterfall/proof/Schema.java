package weir.waterfall.proof;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Var;
import weir.logic.theory.Measure;

/**
 * An induction schema for one goal.
 *
 * <p>Two things make it sound, and every way of building one keeps them: the cases cover all
 * values, and under a case's tests each of its substitutions makes the measure smaller.
 *
 * @param changeables the variables that some substitution replaces
 * @param unchangeables the variables that must stay as they are
 * @param controllers the variables in the measured arguments of the terms dealt with
 * @param terms the recursive calls of the goal that the schema deals with
 * @param votes for each such call, the share of its arguments that the schema gets right, summed
 */
public record Schema(
    List<Case> cases,
    Measure measure,
    Set<Var> changeables,
    Set<Var> unchangeables,
    Set<Var> controllers,
    List<App> terms,
    float votes) {

  /** A base case, or a step case with one substitution for each induction hypothesis. */
  public record Case(List<Term> tests, List<Map<Var, Term>> substitutions) {}

  /** The substitutions of all the cases. */
  public List<Map<Var, Term>> substitutions() {
    Set<Map<Var, Term>> all = new LinkedHashSet<>();
    cases.forEach(c -> all.addAll(c.substitutions()));
    return List.copyOf(all);
  }

  /** The variables that some hypothesis really changes, in alphabetical order. */
  public List<Var> changedVariables() {
    Set<Var> changed = new TreeSet<>(Comparator.comparing(Var::name));
    for (Map<Var, Term> substitution : substitutions()) {
      changed.addAll(Lists.filter(substitution.keySet(), v -> substitution.get(v) != v));
    }
    return List.copyOf(changed);
  }

  /** Whether the two give the same induction hypotheses. */
  public boolean hasSameSteps(Schema other) {
    return !substitutions().isEmpty() && steps().equals(other.steps());
  }

  private Set<List<Term>> steps() {
    return Set.copyOf(
        Lists.map(substitutions(), step -> Bindings.of(step).apply(changedVariables())));
  }

  /** This schema with the given cases, also dealing with the other's terms. */
  public Schema absorbing(Schema other, List<Case> merged) {
    Set<App> all = new LinkedHashSet<>(terms);
    all.addAll(other.terms);
    return new Schema(
        merged,
        measure,
        union(changeables, other.changeables),
        union(unchangeables, other.unchangeables),
        union(controllers, other.controllers),
        List.copyOf(all),
        other.votes + votes);
  }

  /** The same induction, chosen for the sake of one more call. */
  public Schema dealingWith(App call) {
    List<App> all = Lists.concat(terms, List.of(call));
    return terms.contains(call)
        ? this
        : new Schema(cases, measure, changeables, unchangeables, controllers, all, votes);
  }

  /** The caller must see that the cases keep the two things that make a schema sound. */
  public Schema withCases(List<Case> replaced) {
    return new Schema(replaced, measure, changeables, unchangeables, controllers, terms, votes);
  }

  private static Set<Var> union(Set<Var> a, Set<Var> b) {
    Set<Var> both = new LinkedHashSet<>(a);
    both.addAll(b);
    return both;
  }
}
