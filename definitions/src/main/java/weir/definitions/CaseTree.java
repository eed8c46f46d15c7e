package weir.definitions;

import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.LISTP;
import static weir.logic.term.Core.NLISTP;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.OR;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Value;

/** Completes step cases, which may overlap and leave gaps, to a case analysis that does neither. */
public final class CaseTree {
  private static final int MOST_LEAVES = 200;

  /** Some tests, and what may be assumed when they all hold. */
  public record Case<H>(List<Term> tests, List<H> hypotheses) {}

  private CaseTree() {}

  /** Tests that hold exactly when the given ones do, with conjunctions and NLISTP taken apart. */
  public static List<Term> conjuncts(List<Term> tests) {
    Set<Term> conjuncts = new LinkedHashSet<>();
    tests.forEach(test -> addConjuncts(test, true, conjuncts));
    return List.copyOf(conjuncts);
  }

  private static void addConjuncts(Term test, boolean truth, Set<Term> conjuncts) {
    if (test.is(NOT)) {
      addConjuncts(test.arg(0), !truth, conjuncts);
    } else if (test.is(NLISTP)) {
      addConjuncts(LISTP.of(test.arg(0)), !truth, conjuncts);
    } else if (test.is(truth ? AND : OR)) {
      addConjuncts(test.arg(0), truth, conjuncts);
      addConjuncts(test.arg(1), truth, conjuncts);
    } else if (!(test instanceof Value) || (test == F) == truth) {
      conjuncts.add(truth ? test : Literals.negate(test));
    }
  }

  /**
   * The leaves of a decision tree over the steps' tests; null if there would be too many. The
   * leaves of a tree cover every case, and a leaf has a step's hypotheses only if it has all its
   * tests.
   */
  public static <H> @Nullable List<Case<H>> complete(List<Case<H>> steps) {
    List<Case<H>> leaves = new ArrayList<>();
    return grow(steps, List.of(), leaves) ? leaves : null;
  }

  private static <H> boolean grow(List<Case<H>> steps, List<Term> path, List<Case<H>> leaves) {
    Set<H> hypotheses = new LinkedHashSet<>();
    List<Case<H>> open = new ArrayList<>();
    for (Case<H> step : steps) {
      if (path.containsAll(step.tests())) {
        hypotheses.addAll(step.hypotheses());
      } else if (!Lists.any(step.tests(), test -> isExcluded(test, path))) {
        open.add(step);
      }
    }
    for (Case<H> step : open) {
      if (!hypotheses.containsAll(step.hypotheses())) {
        Term test = Lists.filter(step.tests(), t -> !path.contains(t)).get(0);
        Term opposite = test.is(NOT) ? test.arg(0) : NOT.of(test);
        return grow(steps, Lists.concat(path, List.of(opposite)), leaves)
            && grow(steps, Lists.concat(path, List.of(test)), leaves);
      }
    }
    leaves.add(new Case<>(path, List.copyOf(hypotheses)));
    return leaves.size() <= MOST_LEAVES;
  }

  /** Whether the path denies the test, or gives its subject to another shell. */
  private static boolean isExcluded(Term test, List<Term> path) {
    return Literals.indexOfComplement(path, test) >= 0
        || (test instanceof App app
            && app.fn().op() == Op.RECOGNIZER
            && Lists.any(
                path,
                known ->
                    known instanceof App other
                        && other.fn().op() == Op.RECOGNIZER
                        && other.arg(0).equals(app.arg(0))
                        && other.fn().recognised().disjoint(app.fn().recognised())));
  }
}
