package weir.search.synthesis;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.OR;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Bindings;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.shells.sorts.Sort;
import weir.shells.sorts.Sorts;

/**
 * One case of the induction with its witness left open, and the rows on which it has been tried. A
 * row has values for the inputs, and for the witnesses of those hypotheses that apply.
 */
final class Step {
  /** A case that needs more branches than this is fitting the rows, and not the claim. */
  private static final int MOST_BRANCHES = 4;

  private final Specification specification;
  private final Trials trials;
  private final Case branch;
  private final @Nullable Var variable;

  /** For each hypothesis that applies, its witnesses. */
  private final Map<Term, List<Var>> given;

  private final Fillers fillers;
  private final List<List<Term>> tuples;
  private final Set<Map<Var, Value>> rows = new LinkedHashSet<>();

  /** The fillings that were the first to serve some row. */
  private final Set<List<Term>> winners = new LinkedHashSet<>();

  /** The terms for the witnesses, once they have been fitted to some rows. */
  private @Nullable List<Term> fitted;

  Step(Trials trials, @Nullable Var variable, Case branch, Map<Term, List<Var>> given) {
    this.specification = trials.specification;
    this.trials = trials;
    this.variable = variable;
    this.branch = branch;
    this.given = given;
    Sorts sorts = trials.sorts;
    List<Sort> wanted = Lists.map(specification.witnesses(), sorts::of);
    Map<Term, Sort> leaves = new LinkedHashMap<>();
    for (List<Var> witnesses : given.values()) {
      witnesses.forEach(each -> leaves.put(each, wanted.get(witnesses.indexOf(each))));
    }
    specification.inputs().forEach(input -> leaves.put(input, sorts.of(input)));
    leaves.putAll(branch.fields());
    this.fillers = new Fillers(leaves, specification, sorts);
    this.tuples = fillers.tuples(wanted);
  }

  @Nullable List<Term> fitted() {
    return fitted;
  }

  /** Witnesses for the row, from the fitted terms if they serve; null if no filling does. */
  @Nullable List<Value> solve(Map<Var, Value> row) {
    rows.add(row);
    if (fitted != null && trials.serves(fitted, row)) {
      return trials.values(fitted, row);
    }
    fitted = null;
    List<Term> winner = covering(List.of(row));
    if (winner == null) {
      return null;
    }
    winners.add(winner);
    return trials.values(winner, row);
  }

  /** Fits terms to all the rows so far; false if there are none that are simple enough. */
  boolean fit() {
    fitted = fitted != null ? fitted : decide(List.copyOf(rows), MOST_BRANCHES);
    return fitted != null;
  }

  private @Nullable List<Term> covering(List<Map<Var, Value>> some) {
    return tuples.stream()
        .filter(tuple -> Lists.all(some, row -> trials.serves(tuple, row)))
        .findFirst()
        .orElse(null);
  }

  /** One filling for all the rows; or else a test that splits off the most that one can serve. */
  private @Nullable List<Term> decide(List<Map<Var, Value>> open, int branches) {
    List<Term> whole = covering(open);
    if (whole != null || branches == 1) {
      return whole;
    }
    Term best = null;
    List<Map<Var, Value>> taken = List.of();
    for (Term test : tests(open)) {
      List<Map<Var, Value>> some = Lists.filter(open, row -> trials.holds(test, row));
      if (some.size() > taken.size()
          && Lists.any(winners, tuple -> Lists.all(some, row -> trials.serves(tuple, row)))) {
        best = test;
        taken = some;
      }
    }
    if (best == null) {
      return null;
    }
    Term test = best;
    List<Term> first = covering(taken);
    List<Term> rest = decide(Lists.filter(open, row -> !trials.holds(test, row)), branches - 1);
    return first == null || rest == null ? null : branching(test, first, rest);
  }

  /** For each witness, the choice between its two terms. */
  static List<Term> branching(Term test, List<Term> then, List<Term> otherwise) {
    return test.is(NOT)
        ? branching(test.arg(0), otherwise, then)
        : IntStream.range(0, then.size())
            .mapToObj(
                i ->
                    then.get(i).equals(otherwise.get(i))
                        ? then.get(i)
                        : IF.of(test, then.get(i), otherwise.get(i)))
            .toList();
  }

  /** An equation of numbers is offered first as orderings, which cannot make rewriting loop. */
  private static List<Term> forms(Term atom) {
    return atom.is(EQUAL)
        ? List.of(
            NOT.of(LESSP.of(atom.arg(0), atom.arg(1))),
            NOT.of(LESSP.of(atom.arg(1), atom.arg(0))),
            atom)
        : List.of(atom);
  }

  /** What rippling leaves of each winner's conclusion, and then plain comparisons. */
  private List<Term> tests(List<Map<Var, Value>> open) {
    List<Term> hypotheses = new ArrayList<>();
    given.forEach(
        (smaller, witnesses) ->
            hypotheses.add(
                Bindings.of(specification.witnesses(), witnesses)
                    .with(requireNonNull(variable), smaller)
                    .apply(specification.claim())));
    Set<Term> tests = new LinkedHashSet<>();
    for (List<Term> winner : winners) {
      Term conclusion = Bindings.of(specification.witnesses(), winner).apply(specification.claim());
      List<Term> blocked =
          Lists.filter(
              variable == null
                  ? Terms.operands(AND, conclusion)
                  : new Ripples(trials.sorts.theory(), variable, branch, hypotheses)
                      .residue(conclusion),
              each -> trials.runs(each) && !Lists.all(open, row -> trials.holds(each, row)));
      blocked.forEach(each -> Terms.operands(OR, each).forEach(atom -> tests.addAll(forms(atom))));
      tests.addAll(blocked);
      tests.add(Terms.nest(AND, blocked, T));
    }
    tests.addAll(fillers.comparisons());
    tests.addAll(Lists.map(tests, Literals::negate));
    // Of two tests that split alike, the one without a recursion of its own is the better program.
    return tests.stream().sorted(Comparator.comparing(trials::recurs)).toList();
  }
}
