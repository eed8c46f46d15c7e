package weir.search.synthesis;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.NIL;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;
import weir.logic.term.Var;

/**
 * An attempt at the existence proof by structural induction on one input, or by none. Each case,
 * with each set of hypotheses whose premises hold, is a {@link Step}; the program is the cases with
 * a recursive call for each hypothesis' witness.
 */
final class Induction {
  /** Fitted terms may choose other witnesses than the rows had, which gives new rows. */
  private static final int MOST_REFITS = 4;

  private record Place(Case branch, List<Term> hypotheses) {}

  private final Trials trials;
  private final Specification specification;
  private final @Nullable Var variable;
  private final List<Case> cases;
  private final Map<Place, Step> steps = new LinkedHashMap<>();

  /** For each smaller part, the inputs on which the premises were asked of it. */
  private final Map<Term, List<Map<Var, Value>>> asked = new HashMap<>();

  private final Map<Map<Var, Value>, List<Value>> solved = new HashMap<>();

  /** The smallest inputs for which no filling served, if there are any. */
  @Nullable Map<Var, Value> blocked;

  Induction(Trials trials, @Nullable Var variable) {
    this.trials = trials;
    this.specification = trials.specification;
    this.variable = variable;
    this.cases = variable == null ? List.of(Case.OTHERWISE) : Case.of(variable, trials.sorts);
  }

  /** The bodies of the functions, one for each witness; null if the attempt fails. */
  @Nullable List<Term> program(List<Map<Var, Value>> inputs, List<Fn> functions) {
    for (int round = 0; round <= MOST_REFITS; round++) {
      solved.clear();
      if (!Lists.all(inputs, input -> witnesses(input) != null)) {
        return null;
      }
      if (Lists.all(steps.values(), step -> step.fitted() != null)) {
        return Lists.map(bodies(), body -> recurring(body, functions));
      }
      if (!Lists.all(steps.values(), Step::fit)) {
        return null;
      }
    }
    return null;
  }

  private @Nullable List<Value> witnesses(Map<Var, Value> input) {
    if (solved.containsKey(input)) {
      return solved.get(input);
    }
    Case branch = Lists.filter(cases, each -> trials.holds(each.test(), input)).get(0);
    Map<Var, Value> row = new LinkedHashMap<>(input);
    Map<Term, List<Var>> given = new LinkedHashMap<>();
    for (Term smaller : branch.smaller()) {
      Map<Var, Value> below = new LinkedHashMap<>(input);
      below.put(requireNonNull(variable), requireNonNull(trials.value(smaller, input)));
      asked.computeIfAbsent(smaller, key -> new ArrayList<>()).add(input);
      if (trials.admits(below)) {
        List<Value> values = witnesses(below);
        if (values == null) {
          return null;
        }
        given.put(smaller, hypothetical(smaller));
        for (int i = 0; i < values.size(); i++) {
          row.put(hypothetical(smaller).get(i), values.get(i));
        }
      }
    }
    List<Value> values =
        steps
            .computeIfAbsent(
                new Place(branch, List.copyOf(given.keySet())),
                place -> new Step(trials, variable, branch, given))
            .solve(row);
    if (values == null) {
      blocked = input;
    } else {
      solved.put(input, values);
    }
    return values;
  }

  /** The variables that stand for the witnesses of the hypothesis about that part. */
  private List<Var> hypothetical(Term smaller) {
    return Lists.map(
        specification.witnesses(), each -> Var.of(each.name() + "%" + ((App) smaller).fn().name()));
  }

  private Term recurring(Term body, List<Fn> functions) {
    Bindings calls = Bindings.NONE;
    for (Case branch : cases) {
      for (Term smaller : branch.smaller()) {
        List<Term> args =
            Bindings.of(requireNonNull(variable), smaller).apply(specification.inputs());
        for (int i = 0; i < functions.size(); i++) {
          calls = calls.with(hypothetical(smaller).get(i), functions.get(i).of(args));
        }
      }
    }
    return calls.apply(body);
  }

  private List<Term> bodies() {
    List<Term> bodies = null;
    for (Case branch : Lists.reversed(cases)) {
      List<Term> own = within(branch, 0, List.of());
      // The premises exclude a case that had no rows, so any value will do there.
      own = own != null ? own : Lists.map(specification.witnesses(), this::anyValue);
      bodies = bodies == null ? own : Step.branching(branch.test(), own, bodies);
    }
    return requireNonNull(bodies);
  }

  private Term anyValue(Var witness) {
    return trials.sorts.of(witness).shells().meets(TypeSet.LIST) ? NIL : Num.ZERO;
  }

  /** The case's terms, given which of its first hypotheses apply; null if no row was like that. */
  private @Nullable List<Term> within(Case branch, int next, List<Term> applying) {
    if (next == branch.smaller().size()) {
      Step step = steps.get(new Place(branch, applying));
      return step == null ? null : step.fitted();
    }
    Term smaller = branch.smaller().get(next);
    List<Term> with = within(branch, next + 1, Lists.concat(applying, List.of(smaller)));
    List<Term> without = within(branch, next + 1, applying);
    if (with == null || without == null) {
      return with == null ? without : with;
    }
    List<Term> premises =
        Lists.filter(
            Bindings.of(requireNonNull(variable), smaller).apply(specification.premises()),
            premise ->
                trials.runs(premise)
                    && !Lists.all(
                        requireNonNull(asked.get(smaller)), row -> trials.holds(premise, row)));
    return Step.branching(Terms.nest(AND, premises, T), with, without);
  }
}
