package weir.definitions;

import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.OR;
import static weir.logic.term.Core.V_AND_C;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.logic.theory.Branch;
import weir.logic.theory.Definition;
import weir.logic.theory.FnInfo;
import weir.logic.theory.Measure;
import weir.logic.theory.Name;
import weir.logic.theory.Recursion;
import weir.logic.theory.Rule;
import weir.logic.theory.Scope;
import weir.logic.theory.Tameness;
import weir.logic.theory.Template;
import weir.logic.theory.Theory;
import weir.shells.types.Facts;
import weir.shells.types.IfNormaliser;
import weir.shells.types.Types;

/** The definitional principle: admits functions whose recursion is proved well-founded. */
public final class FunctionShell {
  /**
   * The outcome of a definition.
   *
   * @param used the facts on which its termination, normal form and type rest
   */
  public record Admission(Theory theory, Set<Name> used) {}

  private final Theory theory;
  private final List<Proposal> proposals;
  private final List<Fn> clique;
  private final Obligations prover;
  private final Scope scope;
  private final DualInduction reader;
  private final Descents descents;

  private FunctionShell(Theory theory, List<Proposal> proposals, Obligations prover) {
    this.theory = theory;
    this.proposals = proposals;
    this.clique = Lists.map(proposals, Proposal::fn);
    this.prover = prover;
    this.scope = new Scope(theory);
    this.reader = new DualInduction(clique, new Types(scope), prover::step);
    this.descents = new Descents(theory, prover);
  }

  /**
   * Admits one definition, or several that may call each other; throws {@link Refusal} otherwise.
   *
   * @param theory a theory in which the functions are declared and nothing else is known of them
   */
  public static Admission admit(Theory theory, List<Proposal> proposals, Obligations prover) {
    FunctionShell shell = new FunctionShell(theory, proposals, prover);
    if (!Lists.any(proposals, proposal -> shell.reader.recurs(proposal.body()))) {
      return shell.install(List.of());
    }
    return shell.install(
        proposals.size() == 1
            ? List.of(shell.justify(proposals.get(0)))
            : new MutualRecursion(proposals, shell.reader, shell.descents).justify());
  }

  /**
   * Adds one of ground zero's defining axioms, which are given and not proved. The proposal's
   * hinted measures are taken on trust; one that recurs with none gives no induction.
   *
   * @param finished the whole ground zero, in which the templates are proved when they are first
   *     needed
   */
  public static Theory postulate(
      Theory theory, Proposal proposal, Obligations prover, Supplier<Theory> finished) {
    FunctionShell shell = new FunctionShell(theory, List.of(proposal), prover);
    if (!shell.reader.recurs(proposal.body())) {
      return shell.install(List.of()).theory();
    }
    List<Branch> dual =
        proposal.fn() == V_AND_C ? List.of() : shell.reader.branches(proposal.body());
    Supplier<List<Template>> templates =
        () ->
            dual.isEmpty()
                ? List.of()
                : new FunctionShell(finished.get().withRecording(true), List.of(proposal), prover)
                    .provenTemplates(proposal);
    return shell
        .install(
            List.of(
                new Recursion(
                    shell.clique, proposal.formals(), dual, proposal.hinted(), templates, null)))
        .theory();
  }

  private List<Template> provenTemplates(Proposal proposal) {
    MeasureSearch search =
        new MeasureSearch(proposal, reader.calls(proposal.body()), descents, new HashMap<>());
    return Lists.map(
        search.among(proposal.hinted(), Obligations.Means.SIMPLIFICATION),
        j -> j.template(prover, false));
  }

  /** Tries the cheap ways first. The first way that works gives all the templates. */
  private Recursion justify(Proposal proposal) {
    Map<Measure, Refusal.Trial> trials = new LinkedHashMap<>();
    Term body = proposal.body();
    List<Call> calls = reader.calls(body);
    List<Measure> hinted = proposal.hinted();
    List<Justification> found =
        new MeasureSearch(proposal, calls, descents, trials)
            .among(
                hinted.isEmpty() ? CandidateMeasures.obvious(proposal, calls) : hinted,
                Obligations.Means.SIMPLIFICATION);
    if (found.isEmpty()) {
      body = reader.liftConditionals(body);
      calls = reader.calls(body);
      MeasureSearch search = new MeasureSearch(proposal, calls, descents, trials);
      for (Obligations.Means means : Obligations.Means.values()) {
        found =
            !found.isEmpty()
                ? found
                : hinted.isEmpty() ? search.search(means) : search.among(hinted, means);
      }
    }
    if (found.isEmpty()) {
      throw refusal(proposal, calls, List.copyOf(trials.values()));
    }
    return recursion(proposal.formals(), body, reader.branches(body), found, clique, prover);
  }

  /** Static, so that the templates to come hold on to the proofs and not to this whole search. */
  private static Recursion recursion(
      List<Var> formals,
      Term body,
      List<Branch> dual,
      List<Justification> found,
      List<Fn> clique,
      Obligations prover) {
    return new Recursion(
        clique,
        formals,
        dual,
        Lists.map(found, Justification::measure),
        () -> Lists.map(found, j -> j.template(prover, false)),
        found.get(0).termination(body));
  }

  private Refusal refusal(Proposal proposal, List<Call> calls, List<Refusal.Trial> trials) {
    // The call that defeats the measure which got furthest is the one to blame.
    int furthest = trials.stream().mapToInt(trial -> calls.indexOf(trial.call())).max().orElse(0);
    Call culprit = calls.get(Math.max(furthest, 0));
    String cause = "the call " + culprit.term() + " is not shown to decrease any measure";
    if (Terms.anyApp(
        proposal.body(),
        app ->
            (app.is(AND) || app.is(OR) || app.is(IMPLIES))
                && Terms.contains(app.arg(1), culprit.term()))) {
      cause +=
          "; only the tests of if, cond and case govern a call, not the operands of and, or and implies";
    }
    return new Refusal(cause, trials);
  }

  private Admission install(List<Recursion> recursions) {
    IfNormaliser normaliser = new IfNormaliser(new Types(scope), Facts.NONE, prover::step);
    List<Proposal> normal =
        Lists.map(
            proposals, p -> p.withBody(normaliser.normalise(expandConnectives(p.body()), false)));
    List<Rule.Type> types = TypeInference.infer(normal, scope);
    // V&C$ is axiomatised, not admitted: its recursion need not end, so its name is not total.
    boolean total =
        Lists.all(normal, p -> p.fn() != V_AND_C && Tameness.isTame(p.body(), theory, clique))
            && Lists.all(proposals, p -> Tameness.isTame(p.body(), theory, clique));
    boolean erratic = Lists.any(proposals, p -> Tameness.isErratic(p.body(), theory, clique));
    int level = normal.stream().mapToInt(p -> level(p.body())).max().orElse(0);
    Theory extended = theory;
    for (int i = 0; i < proposals.size(); i++) {
      Proposal proposal = proposals.get(i);
      Definition definition =
          new Definition(
              proposal.fn(),
              proposal.formals(),
              proposal.body(),
              normal.get(i).body(),
              recursions.isEmpty() ? null : recursions.get(i));
      FnInfo info =
          theory
              .info(proposal.fn())
              .with(definition)
              .with(types.get(i))
              .withLevel(level)
              .withReflection(FnInfo.Reflection.NON_SUBR, total, erratic);
      extended =
          extended.with(info).withFormula(info.name(), EQUAL.of(proposal.head(), proposal.body()));
    }
    Set<Name> used = descents.used();
    used.addAll(scope.typeRulesUsed());
    return new Admission(extended, used);
  }

  private Term expandConnectives(Term body) {
    return IfNormaliser.expandPrimitives(body, theory, prover::step);
  }

  private int level(Term body) {
    int deepest = 0;
    for (Fn fn : Terms.functions(body)) {
      deepest = Math.max(deepest, theory.info(fn).level());
    }
    return reader.recurs(body) ? deepest + 1 : deepest;
  }
}
