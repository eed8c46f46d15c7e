package weir.library.replay;

import static weir.logic.term.Core.F;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weir.events.Effect;
import weir.events.FunctionSamples;
import weir.events.ProverSettings;
import weir.events.explain.Diagnosis;
import weir.events.explain.Failure;
import weir.events.explain.FailureReport;
import weir.events.explain.Prose;
import weir.events.explain.Remedy;
import weir.events.explain.Wording;
import weir.events.found.FoundProof;
import weir.events.found.ProofWriter;
import weir.events.found.Rehearsal;
import weir.library.cache.Findings;
import weir.library.certify.EventEvidence;
import weir.logic.code.Routine;
import weir.logic.eval.Evaluator;
import weir.logic.evidence.Refutation;
import weir.logic.syntax.Printer;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Dialect;
import weir.logic.theory.Name;
import weir.logic.theory.Reading;
import weir.logic.theory.Theory;
import weir.search.Effort;
import weir.search.IdleHypotheses;
import weir.search.Search;
import weir.search.Verdict;
import weir.search.conjecture.Conjecture;
import weir.testing.Counterexample;
import weir.testing.Refuter;
import weir.waterfall.limits.Clock;
import weir.waterfall.limits.Stop;

/** Proves an event's conjecture, and puts the verdict into words. It throws nothing. */
public final class ConjectureProver {
  private static final long STATEMENT_TESTS = 300_000;

  /** The columns by which an event that Weir offers is indented where it is shown. */
  private static final int MARGIN = 6;

  /** The part of a time limit that is allowed, beyond it, for working out what to offer. */
  private static final double EXPLAINING = 0.2;

  /** What a shard's certificate says in place of a proof that it was not to find. */
  public static final String ANOTHER_SHARDS = "it is another shard's to prove";

  private final Effect.Conjecture conjecture;
  private final Theory theory;
  private final Theory after;
  private final ProverSettings settings;
  private final Effort effort;
  private final Clock clock;

  private ConjectureProver(
      Effect.Conjecture conjecture,
      Theory after,
      ProverSettings settings,
      Effort effort,
      Clock clock) {
    this.after = after;
    this.conjecture = conjecture;
    this.theory = conjecture.theory();
    this.settings = settings;
    this.effort = effort;
    this.clock = clock;
  }

  /** The outcome of the proof, with its evidence if the settings ask for that. */
  public static Outcome settle(
      Effect.Conjecture conjecture,
      Theory after,
      ProverSettings settings,
      Effort effort,
      Clock clock) {
    boolean theorem = after.lastEvent().name().origin() == Name.Origin.PROVE_LEMMA;
    ConjectureProver prover =
        new ConjectureProver(
            conjecture,
            after,
            settings,
            theorem ? effort.withDefinitions(BundledCatalogue.ALL) : effort,
            clock);
    Outcome outcome = settings.proving ? prover.prove().taking(clock.elapsed()) : Outcome.OK;
    return settings.certify ? outcome.with(outcome.verdict(), prover.evidence(outcome)) : outcome;
  }

  /** What a certificate says of a conjecture for which it has no proof. */
  static Outcome.Evidence uncertified(Effect.Conjecture conjecture, Theory after, String cause) {
    return new Outcome.Evidence(
        EventEvidence.conjectureLine(after, conjecture.goal(), Refutation.uncertified(cause)),
        List.of());
  }

  private Outcome.Evidence evidence(Outcome outcome) {
    Verdict verdict = outcome.verdict();
    try {
      return verdict != null && outcome.isOk()
          ? new Outcome.Evidence(EventEvidence.proved(after, conjecture.goal(), verdict), List.of())
          : uncertified(conjecture, after, "it was not proved");
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError fault) {
      return uncertified(
          conjecture, after, "its proof could not be written: " + Outcome.unexpected(fault));
    }
  }

  private Outcome prove() {
    Verdict verdict = null;
    try {
      FunctionSamples.Refutation refuted =
          effort.testing() && conjecture.goal().equals(conjecture.statement())
              ? FunctionSamples.refute(conjecture.goal(), theory, clock)
              : null;
      if (refuted != null) {
        return disproved(refuted.functions(), refuted.values());
      }
      verdict =
          clock.during(
              () -> Search.settle(theory, conjecture.goal(), conjecture.hints(), effort, clock));
      Stop stop = verdict.stop();
      return stop == null ? proved(verdict) : failed(explained(verdict, Fault.of(stop)), verdict);
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError fault) {
      Outcome outcome = Outcome.thrown(fault, theory, settings.width);
      return verdict == null ? outcome : failed(outcome, verdict);
    }
  }

  private List<List<String>> inductions(Verdict verdict) {
    return Lists.map(verdict.proof().inductions(), changed -> Lists.map(changed, this::shown));
  }

  private Outcome proved(Verdict verdict) {
    List<Conjecture> lemmas =
        verdict.lemmas().stream()
            .filter(lemma -> Lists.all(Terms.functions(lemma.formula()), this::isInTheory))
            .map(lemma -> new Conjecture(lemma.formula(), lemma.isRule(), null))
            .toList();
    Findings findings =
        new Findings(
            inductions(verdict),
            List.of(),
            found(verdict),
            Lists.map(lemmas, Findings.Statement::of));
    List<Term> idle =
        settings.findIdleHypotheses
            ? IdleHypotheses.of(theory, conjecture.hints(), verdict, effort.methodIn(theory), clock)
            : List.of();
    Outcome.Basis basis =
        new Outcome.Basis(false, verdict.searched(), verdict.used(theory), lemmas, idle);
    return Outcome.of(Fault.NONE, findings, basis, verdict);
  }

  /** A front end that wants no explanation has its own way to show lemmas. */
  private FoundProof found(Verdict verdict) {
    int width = settings.width - MARGIN;
    if (theory.notation().dialect() instanceof ProofWriter writer && settings.explain) {
      return writer.write(verdict, conjecture, Wording.of(verdict, after, owner(), width), width);
    }
    Reading reading = after.reading();
    return reading == null || !settings.explain
        ? FoundProof.NONE
        : Rehearsal.of(
            verdict,
            reading,
            Wording.of(verdict, after, owner(), width),
            effort.methodIn(theory),
            afterwards());
  }

  private String owner() {
    return after.lastEvent().name().text();
  }

  /** The clock for explaining a verdict, which comes after the event's own time. */
  private Clock afterwards() {
    return clock.another(EXPLAINING * settings.timeLimit);
  }

  /** A function that the search defined for its proof is not, and no later theorem has it. */
  private boolean isInTheory(Fn fn) {
    return fn.equals(theory.function(fn.name()));
  }

  private Outcome failed(Outcome failure, Verdict verdict) {
    Findings findings =
        new Findings(inductions(verdict), failure.details(), FoundProof.NONE, List.of());
    return Outcome.of(failure.fault(), findings, Outcome.Basis.NONE, verdict);
  }

  private Outcome explained(Verdict verdict, Fault stopped) {
    Diagnosis diagnosis = new Diagnosis(theory, settings.width);
    Counterexample found = verdict.counterexample();
    if (found == null) {
      Fault fault = new Fault(stopped.status(), Failure.cause(verdict, theory));
      if (!settings.explain) {
        return Outcome.of(fault, List.of());
      }
      Wording wording = new Wording(after, owner(), settings.width - MARGIN);
      FailureReport report =
          FailureReport.of(
              verdict,
              theory,
              conjecture.hints(),
              wording,
              settings.width,
              effort.testing() ? afterwards() : null);
      return Outcome.of(fault.advising(report.remedy()), report.lines());
    }
    // What was refuted may be only an obligation about witnesses or replacements, and not what the
    // event states.
    Term statement = conjecture.statement();
    Counterexample own =
        statement == null
            ? null
            : statement.equals(conjecture.goal())
                ? found
                : new Refuter(theory, statement, false, clock).search(STATEMENT_TESTS, List.of());
    if (own != null) {
      return disproved(Map.of(), own);
    }
    String culprits = statement == null ? "witnesses" : "replacements";
    Prose prose = new Prose(theory, settings.width).term(conjecture.goal(), 4);
    return Outcome.of(
        new Fault(stopped.status(), "the " + culprits + " do not meet the constraints"),
        prose.add(diagnosis.counterexample(found)).lines());
  }

  /** The text reads back in any event file, or else in the theory's dialect. */
  private String shown(Term term) {
    return theory.notation().dialect() == null ? Printer.line(term) : theory.notation().line(term);
  }

  /**
   * The counterexample in objects that the theory's dialect can write, if such a one is as good.
   */
  private Counterexample writable(Counterexample found) {
    Dialect dialect = theory.notation().dialect();
    Term statement = conjecture.statement();
    if (dialect == null || statement == null) {
      return found;
    }
    Evaluator evaluator = new Evaluator(theory, clock::check);
    List<Map<Var, Value>> falsifying =
        Lists.filter(
            dialect.writable(found.values()),
            values -> evaluator.tryEvaluate(Routine.of(statement), values, STATEMENT_TESTS) == F);
    return new Counterexample(
        falsifying.isEmpty() ? found.values() : falsifying.get(0), found.advice(), List.of());
  }

  private Outcome disproved(Map<Var, String> functions, Counterexample original) {
    Counterexample found = writable(original);
    Map<String, String> values = new LinkedHashMap<>();
    functions.forEach((variable, lambda) -> values.put(variable.toString(), lambda));
    found.values().forEach((variable, value) -> values.put(shown(variable), shown(value)));
    return Outcome.of(
        new Fault(
            Status.DISPROVED,
            "the conjecture is false",
            null,
            Collections.unmodifiableMap(values),
            Remedy.of(found, theory)),
        new Diagnosis(theory, settings.width).counterexample(functions, found));
  }
}
