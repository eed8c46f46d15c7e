package weir.definitions;

import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.NIL;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import weir.definitions.FunctionShell.Admission;
import weir.definitions.Obligations.Means;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.logic.theory.Measure;
import weir.logic.theory.Recursion;
import weir.logic.theory.Scope;

/**
 * Justifies a recursion that the thesis's search could not. It fits measures to sample runs and
 * tries to prove them; a step that refutes a fit joins the samples. If nothing is proved, the runs
 * explain why.
 */
final class FittedRecursion {
  /** Each refuted fit teaches one more step, and most recursions need two or three. */
  private static final int MOST_FITS = 12;

  /** A fit that is neither proved nor refuted has cost a failed induction for each call. */
  private static final int MOST_UNPROVED = 3;

  private static final int MOST_TRIALS_SHOWN = 6;

  private final Clique clique;
  private final Scope scope;
  private final Installation installation;
  private final boolean strict;
  private final boolean hinted;
  private final Refusal.@Nullable Run run;
  private final Experiment experiment;
  private final Descents descents;
  private final Map<Measure, Refusal.Trial> trials;

  /** The fits that no test has refuted, and no proof has confirmed. */
  private final List<Map<Fn, Measure>> plausible = new ArrayList<>();

  /**
   * A search that has yet to start.
   *
   * @param strict whether the clique's bodies are the written ones, with no connective replaced
   * @param trials the measures that have failed already
   */
  FittedRecursion(
      Clique clique,
      Installation installation,
      boolean strict,
      Map<Measure, Refusal.Trial> trials) {
    this.clique = clique;
    this.installation = installation;
    this.strict = strict;
    this.scope = installation.scope();
    this.trials = trials;
    this.experiment = new Experiment(clique, scope.theory(), installation.prover());
    this.descents = new Descents(scope.theory(), installation.prover(), true);
    this.hinted = Lists.any(clique.members(), member -> !member.hinted().isEmpty());
    this.run = experiment.endlessRun();
  }

  /**
   * The admission, if induction is enough; throws {@link Refusal} if a run loops.
   *
   * @param first for each function, the terms to fit before the usual ones
   */
  @Nullable Admission admit(Function<Proposal, List<Term>> first) {
    if (run != null && run.loops()) {
      throw new Refusal(
          "the recursion does not end on " + run.calls().get(0),
          new Refusal.Findings(run, List.of(), null, List.of()));
    }
    MeasureFit fitter = new MeasureFit(clique, experiment, scope, first);
    for (int i = 0; i < MOST_FITS && plausible.size() < (hinted ? 1 : MOST_UNPROVED); i++) {
      Map<Fn, Measure> fit = hinted ? given(fitter) : fitter.fit();
      if (fit == null) {
        break;
      }
      Experiment.Step against = refutation(fit);
      if (against != null) {
        fitter.add(against);
        continue;
      }
      Admission admission = attempt(fit, Means.INDUCTION);
      if (admission != null) {
        return admission;
      }
      plausible.add(fit);
      fitter.giveUp(fit);
    }
    return null;
  }

  @Nullable Gauge gauge() {
    Gauge visiting = hinted ? null : Unvisited.find(clique, scope.theory());
    return hinted || visiting != null ? visiting : Inversions.find(clique, scope.theory());
  }

  @Nullable Weights weights() {
    return hinted ? null : WeightSearch.find(clique, scope.theory());
  }

  /** The admission, if a search proves a plausible fit; otherwise throws {@link Refusal}. */
  Admission persist() {
    for (Map<Fn, Measure> fit : plausible) {
      Admission admission = attempt(fit, Means.SEARCH);
      if (admission != null) {
        return admission;
      }
    }
    throw refusal();
  }

  /** The first measure that the user gave for each function, if they are alike. */
  private @Nullable Map<Fn, Measure> given(MeasureFit fitter) {
    Map<Fn, Measure> given = new LinkedHashMap<>();
    Set<Integer> lengths = new HashSet<>();
    for (Proposal member : clique.members()) {
      if (member.hinted().isEmpty()) {
        return null;
      }
      given.put(member.fn(), member.hinted().get(0));
      lengths.add(member.hinted().get(0).tuple().size());
    }
    if (lengths.size() > 1 || Lists.any(given.values(), m -> m.relation() != LESSP)) {
      return null;
    }
    return given.size() == 1 ? given : fitter.ranked(given);
  }

  private Experiment.@Nullable Step refutation(Map<Fn, Measure> fit) {
    for (Fn fn : clique.functions()) {
      for (Call call : clique.calls(fn)) {
        Experiment.Step step = experiment.refuting(fn, call, clique.falls(fit, fn, call.term()));
        if (step != null) {
          return step;
        }
      }
    }
    return null;
  }

  private @Nullable Admission attempt(Map<Fn, Measure> fit, Means means) {
    List<Recursion> recursions = Inductions.under(fit, clique, descents, means);
    if (recursions != null) {
      return installation.plainly(recursions, descents.used(), strict);
    }
    return clique.isNested()
        ? new NestedRecursion(clique, fit, scope, descents, means).admit(experiment, installation)
        : null;
  }

  private Refusal refusal() {
    List<Refusal.Trial> shown = new ArrayList<>();
    trials.values().stream().limit(MOST_TRIALS_SHOWN).forEach(trial -> shown.add(tested(trial)));
    if (plausible.isEmpty()) {
      return new Refusal(
          clique.functions().size() > 1
              ? "no measures were found that fall round every cycle of calls among "
                  + clique.functions()
              : notShown(culprit(shown)),
          new Refusal.Findings(run, shown, null, List.of()));
    }
    Map<Fn, Measure> fit = plausible.get(0);
    List<Call> unproved = new ArrayList<>();
    List<Term> missing = new ArrayList<>();
    for (Fn fn : clique.functions()) {
      for (Call call : clique.calls(fn)) {
        Term falls = clique.falls(fit, fn, call.term());
        if (!descents.prove(call, falls, Means.SEARCH).proved()) {
          unproved.add(call);
          missing.add(Literals.formula(call.implying(falls)));
        }
      }
    }
    // A lemma cannot mention a function that is not defined.
    boolean statable = !Lists.any(missing, clique.reader()::recurs);
    return new Refusal(
        notShown(unproved.get(0)),
        new Refusal.Findings(
            run, shown, fit.values().iterator().next(), statable ? missing : List.of()));
  }

  private static String notShown(Call call) {
    return "the call " + call.term() + " is not shown to decrease any measure";
  }

  /** The call that defeats the measure which got furthest. */
  private Call culprit(List<Refusal.Trial> shown) {
    List<Call> calls = clique.calls(clique.functions().get(0));
    return calls.get(shown.stream().mapToInt(t -> calls.indexOf(t.call())).reduce(0, Math::max));
  }

  /**
   * The trial, with a step at which its measure does not fall. That may be a step of a later call
   * than the first for which no proof was found.
   */
  private Refusal.Trial tested(Refusal.Trial trial) {
    Fn fn = trial.caller();
    Measure measure = trial.measure();
    Experiment.Step step = null;
    for (Call call : Lists.concat(List.of(trial.call()), clique.calls(fn))) {
      if (step == null && call.term().fn() == fn) {
        step = experiment.refuting(fn, call, measure.decreases(clique.bind(call.term())));
      }
    }
    Term tuple = Terms.list(measure.tuple(), NIL);
    Value before = step == null ? null : experiment.value(fn, tuple, step.before());
    Value after = step == null ? null : experiment.value(fn, tuple, step.after());
    if (step == null || before == null || after == null) {
      return trial;
    }
    Refusal.Rise rise =
        new Refusal.Rise(
            fn.of(step.before()), before.elements(), fn.of(step.after()), after.elements());
    return new Refusal.Trial(measure, fn, step.call(), rise);
  }
}
