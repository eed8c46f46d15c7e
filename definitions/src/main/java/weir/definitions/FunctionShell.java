package weir.definitions;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.V_AND_C;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weir.logic.evidence.Claim;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.theory.Branch;
import weir.logic.theory.Measure;
import weir.logic.theory.Name;
import weir.logic.theory.Recursion;
import weir.logic.theory.Scope;
import weir.logic.theory.Template;
import weir.logic.theory.Theory;
import weir.shells.types.Types;

/**
 * The definitional principle: admits functions whose recursion is proved well-founded. It tries
 * these ways in order, and the first that works gives all the inductions.
 *
 * <ol>
 *   <li>The thesis's search, in which only the tests of IFs govern a call.
 *   <li>The same, with the connectives read as IFs.
 *   <li>{@link FittedRecursion}: measures fitted to sample runs, with bounds on the results of
 *       nested calls.
 *   <li>A {@link Gauge} and {@link Weights}, whose size functions the caller must define first.
 *   <li>The thesis's measures and the fitted ones again, with the prover's search.
 * </ol>
 */
public final class FunctionShell {
  /**
   * The outcome of a definition.
   *
   * @param used the facts on which its termination, normal form and type rest
   * @param lemmas theorems that must follow it at once, in order
   */
  public record Admission(Theory theory, Set<Name> used, List<Lemma> lemmas) {}

  /**
   * A theorem that came with a definition.
   *
   * @param rule whether it is worth making rules of
   */
  public record Lemma(String name, Claim claim, boolean rule) {
    public Term formula() {
      return claim.clause().get(0);
    }
  }

  private static final List<Obligations.Means> CHEAP =
      List.of(Obligations.Means.SIMPLIFICATION, Obligations.Means.INDUCTION);

  private final List<Proposal> proposals;
  private final List<Fn> functions;
  private final Obligations prover;
  private final Scope scope;
  private final DualInduction reader;
  private final Descents descents;

  /** The first call that each measure was not shown to suit. */
  private final Map<Measure, Refusal.Trial> trials = new LinkedHashMap<>();

  private @Nullable FittedRecursion fitted;

  /**
   * The shell for one definition, or for several that may call each other.
   *
   * @param theory a theory in which the functions are declared and nothing else is known of them
   */
  public FunctionShell(Theory theory, List<Proposal> proposals, Obligations prover) {
    this.proposals = proposals;
    this.functions = Lists.map(proposals, Proposal::fn);
    this.prover = prover;
    this.scope = new Scope(theory);
    this.reader = new DualInduction(functions, new Types(scope), prover::step);
    this.descents = new Descents(theory, prover, false);
  }

  /**
   * The admission; null if it would take {@link #weights} or {@link #persist}. Throws {@link
   * Refusal} if the recursion is seen to loop.
   */
  public @Nullable Admission admit() {
    Installation installation = new Installation(proposals, scope, prover);
    if (!Lists.any(proposals, proposal -> reader.recurs(proposal.body()))) {
      return installation.plainly(List.of(), Set.of(), true);
    }
    List<Recursion> found = search(proposals, CHEAP);
    if (found != null) {
      return installation.plainly(found, descents.used(), true);
    }
    List<Proposal> governed = governed();
    boolean strict = governed.equals(proposals);
    if (!strict) {
      trials.clear();
      found = search(governed, CHEAP);
    }
    if (found != null) {
      return installation.plainly(found, descents.used(), false);
    }
    return fit(member -> List.of());
  }

  private @Nullable Admission fit(Function<Proposal, List<Term>> first) {
    List<Proposal> governed = governed();
    fitted =
        new FittedRecursion(
            new Clique(governed, reader),
            new Installation(proposals, scope, prover),
            governed.equals(proposals),
            trials);
    return fitted.admit(first);
  }

  /** After {@link #admit} has failed: a count that suits the way it recurs, if there is one. */
  public @Nullable Gauge gauge() {
    return requireNonNull(fitted).gauge();
  }

  /** The admission by that count, which the theory must have by now; null if it is no measure. */
  public @Nullable Admission admitBy(Gauge gauge, Fn count) {
    return fit(member -> gauge.measures(count, member));
  }

  /** The admission by the hinted measures and no others; null if none of the means shows it. */
  public @Nullable Admission admitAsHinted(List<Obligations.Means> efforts) {
    Installation installation = new Installation(proposals, scope, prover);
    List<Recursion> found =
        Lists.any(proposals, proposal -> reader.recurs(proposal.body()))
            ? search(proposals, efforts)
            : List.of();
    return found == null ? null : installation.plainly(found, descents.used(), true);
  }

  /** After {@link #admit} has failed: a new size under which the calls seem to fall, or null. */
  public @Nullable Weights weights() {
    return requireNonNull(fitted).weights();
  }

  /**
   * After {@link #admit} has failed: searches for proofs, and throws {@link Refusal} if in vain.
   */
  public Admission persist() {
    List<Proposal> governed = governed();
    List<Recursion> found = search(governed, List.of(Obligations.Means.SEARCH));
    return found == null
        ? requireNonNull(fitted).persist()
        : new Installation(proposals, scope, prover)
            .plainly(found, descents.used(), governed.equals(proposals));
  }

  private List<Proposal> governed() {
    return Lists.map(proposals, p -> p.withBody(reader.governed(p.body())));
  }

  private @Nullable List<Recursion> search(List<Proposal> bodies, List<Obligations.Means> efforts) {
    if (bodies.size() > 1) {
      return new MutualRecursion(new Clique(bodies, reader), descents, trials).justify(efforts);
    }
    Recursion recursion = justify(bodies.get(0), efforts);
    return recursion == null ? null : List.of(recursion);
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
    Installation installation = new Installation(List.of(proposal), shell.scope, prover);
    if (!shell.reader.recurs(proposal.body())) {
      return installation.plainly(List.of(), Set.of(), true).theory();
    }
    List<Branch> dual =
        proposal.fn() == V_AND_C ? List.of() : shell.reader.branches(proposal.body());
    Supplier<List<Template>> templates =
        () ->
            dual.isEmpty()
                ? List.of()
                : new FunctionShell(finished.get().withRecording(true), List.of(proposal), prover)
                    .provenTemplates(proposal);
    Recursion recursion =
        new Recursion(
            shell.functions, proposal.formals(), dual, proposal.hinted(), templates, null);
    return installation.plainly(List.of(recursion), Set.of(), true).theory();
  }

  private List<Template> provenTemplates(Proposal proposal) {
    MeasureSearch search =
        new MeasureSearch(proposal, reader.calls(proposal.body()), descents, trials);
    return Lists.map(
        search.among(proposal.hinted(), Obligations.Means.SIMPLIFICATION),
        j -> j.template(prover, false));
  }

  /** Tries the obvious measures, and then all with each of the means; null if none will do. */
  private @Nullable Recursion justify(Proposal proposal, List<Obligations.Means> efforts) {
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
      MeasureSearch search = new MeasureSearch(proposal, reader.calls(body), descents, trials);
      for (Obligations.Means means : efforts) {
        found =
            !found.isEmpty()
                ? found
                : hinted.isEmpty() ? search.search(means) : search.among(hinted, means);
      }
    }
    return found.isEmpty()
        ? null
        : Justification.recursion(proposal.withBody(body), reader.branches(body), found, prover);
  }
}
