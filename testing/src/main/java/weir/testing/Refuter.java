package weir.testing;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import weir.logic.code.Routine;
import weir.logic.eval.Evaluator;
import weir.logic.term.App;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Theory;
import weir.shells.sorts.Sort;
import weir.shells.sorts.Sorts;
import weir.waterfall.limits.Clock;
import weir.waterfall.quantifiers.Quantifiers;

/**
 * Looks for a counterexample. Whatever proposed the values, they count only once the conjecture
 * evaluates to F on them.
 */
public final class Refuter {
  private static final long CONFIRMING_CALLS = 20_000_000;

  private static final long FOLDING_CALLS = 200_000;

  private final Term conjecture;
  private final Trials trials;

  /** Has the last word. It differs from the trials only in guessing at no quantifier. */
  private final Trials judge;

  private final Narrowing narrowing;
  private final Generator generator;

  /**
   * A search that can be resumed with more effort.
   *
   * @param inModel whether witnesses may be used. A counterexample then shows only that some model
   *     falsifies the conjecture
   */
  public Refuter(Theory theory, Term conjecture, boolean inModel, Clock clock) {
    this(theory, conjecture, inModel, null, clock);
  }

  /**
   * A search that sees through quantifiers too.
   *
   * @param prover accepts only formulas that follow from the definitions
   */
  public Refuter(Theory theory, Term conjecture, Predicate<Term> prover, Clock clock) {
    this(theory, conjecture, false, prover, clock);
  }

  private Refuter(
      Theory theory,
      Term conjecture,
      boolean inModel,
      @Nullable Predicate<Term> prover,
      Clock clock) {
    this.conjecture = conjecture;
    Evaluator evaluator = new Evaluator(theory, clock::check);
    Term folded =
        Terms.variables(conjecture).isEmpty()
            ? conjecture
            : fold(conjecture, inModel ? evaluator.usingWitnesses() : evaluator);
    Quantifiers quantifiers = Quantifiers.of(theory);
    if (prover == null || quantifiers.isEmpty()) {
      this.trials = new Trials(theory, folded, inModel, clock);
      this.judge = trials;
    } else {
      Sorts sorts = new Sorts(theory, quantifiers.expose(folded, new HashSet<>()));
      QuantifiedCalls guesses = new QuantifiedCalls(quantifiers, null);
      QuantifiedCalls truths = new QuantifiedCalls(quantifiers, prover);
      this.trials = new Trials(folded, sorts, evaluator.consulting(guesses::routine));
      this.judge =
          new Trials(
              folded, sorts, new Evaluator(theory, clock::check).consulting(truths::routine));
    }
    this.narrowing = new Narrowing(folded, trials, inModel, clock);
    this.generator = new Generator(trials.sorts, 1);
  }

  /** The term with its larger parts that have no variables evaluated once and for all. */
  private static Term fold(Term term, Evaluator evaluator) {
    if (term instanceof App app && app.variableCount() > 0) {
      return app.map(arg -> fold(arg, evaluator));
    }
    boolean worthTrying = term instanceof App && evaluator.spent() <= FOLDING_CALLS;
    Value value =
        worthTrying ? evaluator.tryEvaluate(Routine.of(term), Map.of(), FOLDING_CALLS) : null;
    return value != null ? value : term;
  }

  /**
   * Searches further, for about that many calls in each of its ways.
   *
   * @param seeds values worth trying, for any variable that they suit
   */
  public @Nullable Counterexample search(long calls, List<Value> seeds) {
    if (trials.variables.isEmpty()) {
      return judge.refutes(new Value[0], Math.min(20 * calls, CONFIRMING_CALLS))
          ? new Counterexample(Map.of(), List.of(), List.of())
          : null;
    }
    // Random values find what they can soon; after that, narrowing is the better buy.
    long random = Math.min(calls, 200_000 + calls / 16);
    int count = (int) Math.min(random / 40, 200_000);
    List<Value> promising = Lists.concat(seeds, Boundaries.of(conjecture));
    generator.junk(0);
    Value[] found = trials.random(generator, count / 4, 4, List.of(), random / 4);
    found = found != null ? found : trials.random(generator, count, 12, promising, random);
    found = found != null ? found : narrowing.search(calls);
    generator.junk(6);
    found = found != null ? found : trials.random(generator, count / 2, 5, promising, random / 2);
    return found == null ? null : report(found);
  }

  /**
   * The counterexample that the values give, if they do. Variables without one get small values.
   */
  public @Nullable Counterexample confirm(Map<Var, Value> proposed) {
    generator.junk(0);
    for (int size = 0; size < 8; size++) {
      Value[] values = new Value[trials.variables.size()];
      for (int i = 0; i < values.length; i++) {
        Value given = proposed.get(trials.variables.get(i));
        values[i] =
            given != null ? given : generator.value(trials.sorts.of(trials.variables.get(i)), size);
      }
      if (trials.refutes(values, Trials.CALLS_EACH)) {
        return report(values);
      }
    }
    return null;
  }

  private @Nullable Counterexample report(Value[] found) {
    Value[] small = Shrinker.shrink(found, trials);
    if (!judge.refutes(small, CONFIRMING_CALLS)) {
      return null;
    }
    Map<Var, Value> values = trials.assignment(small);
    List<Var> illTyped =
        Lists.filter(
            values.keySet(),
            v -> !trials.sorts.admits(trials.sorts.of(v), requireNonNull(values.get(v))));
    List<Term> advice = new ArrayList<>();
    List<Var> improper = new ArrayList<>();
    for (Var variable : illTyped) {
      Sort sort = trials.sorts.of(variable);
      Term guard = Guards.of(variable, sort, trials.sorts);
      if (guard != T) {
        advice.add(guard);
      } else if (sort.isList()
          && trials.sorts.basics().end(requireNonNull(values.get(variable)))
              != trials.sorts.basics().nil()) {
        improper.add(variable);
      }
    }
    return new Counterexample(values, advice, improper);
  }
}
