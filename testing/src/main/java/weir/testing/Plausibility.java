package weir.testing;

import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.T;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Core;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Theory;
import weir.shells.sorts.Sorts;
import weir.waterfall.limits.Budget;
import weir.waterfall.proof.Oracle;

/**
 * Tests a formula quickly, to see whether it is worth trying to prove. Witnesses may be used: a
 * formula that is false in one model of the theory is no theorem.
 */
public final class Plausibility implements Oracle {
  private static final int TRIALS = 120;
  private static final int CALLS = 300_000;

  /** These rounds take a tenth of the steps that a lemma with lemmas of its own may. */
  private static final int RETESTS = 9;

  /** The calls of compiled code that take as long as one step of the rewriter. */
  public static final int CALLS_PER_STEP = 8;

  /** The walks for one formula, and the steps for them all. */
  private static final int WALKS = 30;

  private static final int WALKING = 9_000;

  private final Theory theory;
  private final Budget budget;
  private final Map<Term, Finding> earlier;
  private final Map<Term, Finding> known = new HashMap<>();
  private final Set<Term> retested = new HashSet<>();
  private final Map<Fn, LazyCode> compiled = new HashMap<>();

  public Plausibility(Theory theory, Budget budget) {
    this(theory, budget, Map.of());
  }

  /** An oracle that does not repeat those tests. It only reads them. */
  public Plausibility(Theory theory, Budget budget, Map<Term, Finding> earlier) {
    this.theory = theory;
    this.budget = budget;
    this.earlier = earlier;
  }

  /** What its own tests have shown. */
  public Map<Term, Finding> findings() {
    return Collections.unmodifiableMap(known);
  }

  @Override
  public Finding test(Term formula) {
    Finding finding = known.getOrDefault(formula, earlier.get(formula));
    return finding != null ? finding : run(formula);
  }

  /** Whether the formula passes the first few of its tests, which most false ones fail. */
  public boolean passesGlance(Term formula) {
    if (!known.containsKey(formula) && !earlier.containsKey(formula)) {
      Trials trials = new Trials(theory, solved(formula), true, budget.clock());
      if (refutesAtRandom(trials, new Generator(trials.sorts, 1))) {
        refute(formula);
      }
      budget.spend(TRIALS + (trials.spent() + trials.sorts.work()) / CALLS_PER_STEP);
    }
    return !isRefuted(formula);
  }

  private static boolean refutesAtRandom(Trials trials, Generator generator) {
    return trials.random(generator, trials.variables.isEmpty() ? 1 : TRIALS, 6, List.of(), CALLS)
        != null;
  }

  /** Whether a formula that has passed its tests passes many more. It is for a costly attempt. */
  public boolean withstands(Term formula) {
    if (test(formula) == Finding.SUPPORTED && retested.add(formula)) {
      Term plain = solved(formula);
      Trials trials = new Trials(theory, plain, true, budget.clock());
      Generator generator = new Generator(trials.sorts, 2);
      for (int round = 0; round < RETESTS && !isRefuted(formula); round++) {
        generator.crowd(round % 3 != 0);
        if (trials.random(generator, TRIALS, 3 + round % 4, List.of(), CALLS / 10) != null) {
          refute(formula);
        }
      }
      Walks walks = walks(plain, trials);
      if (!isRefuted(formula) && refutes(walks, trials, RETESTS / 2)) {
        refute(formula);
      }
      budget.spend(RETESTS * TRIALS + (trials.spent() + 2 * walks.spent()) / CALLS_PER_STEP);
    }
    return !isRefuted(formula);
  }

  /** Notes that the formula is false, as was found in some other way. */
  public void refute(Term formula) {
    known.put(formula, Finding.REFUTED);
  }

  /** Whether the formula is known to be false. No test is run. */
  public boolean isRefuted(Term formula) {
    return known.getOrDefault(formula, earlier.get(formula)) == Finding.REFUTED;
  }

  /** Whether some tests meet the formula's hypotheses, and all of those meet its conclusion. */
  public boolean supports(Term formula) {
    return test(formula) == Finding.SUPPORTED;
  }

  /** Random values seldom make an equation true, or a test of many conditions false. */
  private static boolean isSeldomFalse(Term formula) {
    Term conclusion = formula.is(IMPLIES) ? formula.arg(1) : formula;
    return Literals.atom(conclusion) instanceof App test
        && (test.is(EQUAL) ? test != conclusion : test.fn().id() >= Core.functions().size());
  }

  private static boolean hasContainer(Trials trials) {
    return Lists.any(
        trials.variables,
        each -> !trials.sorts.of(each).shells().within(TypeSet.INTEGER.or(TypeSet.BOOLEAN)));
  }

  /** Values of the right sorts that meet the hypothesis, and lead down the subject's branches. */
  public Walks walks(Term hypothesis, Term subject, List<Var> variables, Sorts sorts) {
    return new Walks(
        hypothesis,
        subject,
        variables,
        sorts,
        true,
        new LazyEvaluator(sorts, true, compiled, budget.clock()));
  }

  private Walks walks(Term formula, Trials trials) {
    boolean conditional = formula.is(IMPLIES);
    return new Walks(
        conditional ? formula.arg(0) : T,
        conditional ? formula.arg(1) : formula,
        trials.variables,
        trials.sorts,
        false,
        new LazyEvaluator(trials.sorts, true, compiled, budget.clock()));
  }

  private static boolean refutes(Walks walks, Trials trials, int rounds) {
    for (int i = 0;
        i < rounds * WALKS
            && walks.spent() < (long) rounds * WALKING
            && !trials.variables.isEmpty();
        i++) {
      Value[] values = walks.next();
      if (values != null && trials.refutes(values)) {
        return true;
      }
    }
    return false;
  }

  /** The same claim with no hypothesis that only names a term, which random values seldom meet. */
  private static Term solved(Term formula) {
    List<Term> hypotheses = formula.is(IMPLIES) ? Terms.operands(AND, formula.arg(0)) : List.of();
    for (Term each : Lists.filter(hypotheses, hypothesis -> hypothesis.is(EQUAL))) {
      for (int side = 0; side < 2; side++) {
        if (each.arg(side) instanceof Var name && !Terms.contains(each.arg(1 - side), name)) {
          return solved(
              Bindings.of(name, each.arg(1 - side))
                  .apply(
                      Literals.implication(
                          Lists.filter(hypotheses, other -> other != each), formula.arg(1))));
        }
      }
    }
    return formula;
  }

  private Finding run(Term given) {
    Term formula = solved(given);
    Trials trials = new Trials(theory, formula, true, budget.clock());
    Generator generator = new Generator(trials.sorts, 1);
    boolean refuted = refutesAtRandom(trials, generator);
    generator.crowd(true);
    refuted =
        refuted
            || (hasContainer(trials)
                && trials.random(generator, TRIALS / 2, 4, List.of(), CALLS / 3) != null);
    generator.crowd(false);
    generator.junk(5);
    refuted = refuted || trials.random(generator, TRIALS / 3, 3, List.of(), CALLS / 3) != null;
    Walks walks = walks(formula, trials);
    refuted = refuted || (trials.undecided < TRIALS / 2 && refutes(walks, trials, 1));
    long narrowing = 0;
    if (!refuted
        && ((formula.is(IMPLIES) && trials.supporting < TRIALS / 3) || isSeldomFalse(formula))
        && trials.undecided < TRIALS / 8) {
      narrowing = CALLS / 15;
      refuted = new Narrowing(formula, trials, true, budget.clock()).search(narrowing) != null;
    }
    Finding finding =
        refuted
            ? Finding.REFUTED
            : trials.supporting > 0
                ? Finding.SUPPORTED
                : trials.undecided < TRIALS / 12 && !trials.variables.isEmpty()
                    ? Finding.VACUOUS
                    : Finding.UNTESTED;
    // Noted first, so that the work is not lost if paying for it ends the attempt.
    known.put(given, finding);
    budget.spend(
        TRIALS
            + (trials.spent() + trials.sorts.work() + 2 * (narrowing + walks.spent()))
                / CALLS_PER_STEP);
    return finding;
  }
}
