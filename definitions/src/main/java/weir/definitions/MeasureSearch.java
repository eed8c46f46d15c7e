package weir.definitions;

import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.ORDINALP;
import static weir.logic.term.Core.ORD_LESSP;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import weir.logic.term.Bindings;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.theory.Measure;
import weir.logic.theory.Scope;
import weir.logic.theory.Theory;

/** Finds the measures that justify one function's recursion (thesis, 3.3.2). */
final class MeasureSearch {
  private static final int MOST_TUPLES = 6;

  private final Proposal proposal;
  private final List<Call> calls;
  private final Theory theory;
  private final Obligations prover;
  private final Descents descents;
  private final Map<Measure, Refusal.Trial> trials;

  /**
   * A search over the given calls.
   *
   * @param trials where each failed measure is noted
   */
  MeasureSearch(
      Proposal proposal, List<Call> calls, Descents descents, Map<Measure, Refusal.Trial> trials) {
    this.proposal = proposal;
    this.calls = calls;
    this.theory = descents.theory();
    this.prover = descents.prover();
    this.descents = descents;
    this.trials = trials;
  }

  private Bindings step(Call call) {
    return Bindings.of(proposal.formals(), call.term().args());
  }

  /** Those of the measures that suit every call; the search settles for the first. */
  List<Justification> among(List<Measure> measures, Obligations.Means effort) {
    List<Justification> found = new ArrayList<>();
    for (Measure measure : measures) {
      // A search is costly, and is wasted on one call if another refutes the measure.
      if (effort == Obligations.Means.SEARCH
          && Lists.any(calls, call -> descents.isRefuted(call, measure.decreases(step(call))))) {
        continue;
      }
      List<Descent> proofs = new ArrayList<>();
      Obligations.Attempt ordinal = ordinal(measure);
      if (ordinal.proved()) {
        for (Call call : calls) {
          Descent descent = descents.prove(call, measure.decreases(step(call)), effort);
          if (!descent.proved()) {
            trials.put(measure, new Refusal.Trial(measure, proposal.fn(), call, null));
            break;
          }
          proofs.add(descent);
        }
      }
      if (proofs.size() == calls.size()) {
        found.add(new Justification(measure, proposal.formals(), proofs, ordinal.evidence()));
      }
    }
    return found;
  }

  /** ORD-LESSP is well-founded on the ordinals alone. LESSP needs no check: it coerces. */
  private Obligations.Attempt ordinal(Measure measure) {
    if (measure.relation() != ORD_LESSP) {
      return new Obligations.Attempt(List.of(), Set.of(), List.of());
    }
    Obligations.Attempt attempt =
        prover.prove(
            theory, List.of(ORDINALP.of(measure.tuple())), Obligations.Means.SIMPLIFICATION);
    descents.note(attempt);
    if (!attempt.proved()) {
      trials.put(measure, new Refusal.Trial(measure, proposal.fn(), calls.get(0), null));
    }
    return attempt;
  }

  /** Single measures if any will do, and otherwise lexicographic tuples. */
  List<Justification> search(Obligations.Means effort) {
    List<Term> candidates = CandidateMeasures.all(proposal, calls, new Scope(theory));
    List<Justification> found = new ArrayList<>();
    for (Term candidate : candidates) {
      // A second measure of the same variables would give the same template.
      if (!Lists.any(
          found,
          j ->
              effort == Obligations.Means.SEARCH
                  || j.measure().variables().equals(Terms.variables(candidate)))) {
        found.addAll(among(List.of(Measure.of(candidate)), effort));
      }
    }
    if (found.isEmpty() && calls.size() > 1) {
      extend(List.of(), calls, List.of(), candidates, effort, found);
    }
    return found;
  }

  /**
   * Adds a term that no remaining call increases and some call decreases. A call that decreases it
   * is settled: the terms before it did not rise, so the tuple falls.
   */
  private void extend(
      List<Term> tuple,
      List<Call> open,
      List<Descent> settled,
      List<Term> candidates,
      Obligations.Means effort,
      List<Justification> found) {
    if (open.isEmpty()) {
      finish(new Measure(LESSP, tuple), settled, found);
      return;
    }
    for (Term candidate : candidates) {
      if (tuple.contains(candidate) || found.size() >= MOST_TUPLES) {
        continue;
      }
      List<Call> still = new ArrayList<>();
      List<Descent> now = new ArrayList<>(settled);
      if (partition(candidate, open, effort, still, now) && still.size() < open.size()) {
        int before = found.size();
        extend(Lists.concat(tuple, List.of(candidate)), still, now, candidates, effort, found);
        // Settling more calls never hurts, so if this choice led nowhere no other would.
        if (found.size() == before || !tuple.isEmpty()) {
          return;
        }
      }
    }
  }

  private boolean partition(
      Term candidate,
      List<Call> open,
      Obligations.Means effort,
      List<Call> still,
      List<Descent> settled) {
    Predicate<Call> raises =
        call -> descents.isRefuted(call, NOT.of(LESSP.of(candidate, step(call).apply(candidate))));
    if (effort == Obligations.Means.SEARCH && Lists.any(open, raises)) {
      return false;
    }
    for (Call call : open) {
      Term after = step(call).apply(candidate);
      Descent strict =
          after.equals(candidate) ? null : descents.prove(call, LESSP.of(after, candidate), effort);
      if (strict != null && strict.proved()) {
        settled.add(strict);
      } else if (strict == null
          || descents.prove(call, NOT.of(LESSP.of(candidate, after)), effort).proved()) {
        still.add(call);
      } else {
        return false;
      }
    }
    return true;
  }

  private void finish(Measure measure, List<Descent> settled, List<Justification> found) {
    if (Lists.any(found, j -> j.measure().variables().equals(measure.variables()))) {
      return;
    }
    List<Descent> proofs = new ArrayList<>();
    for (Call call : calls) {
      Descent strict = Lists.filter(settled, d -> d.call().equals(call)).get(0);
      // A test may be dropped only if the whole tuple still falls, not merely its settling term.
      Obligations.Attempt all =
          new Obligations.Attempt(
              List.of(),
              descents.used(),
              descents.evidence(call, step(call).apply(measure.tuple()), measure.tuple()));
      proofs.add(
          new Descent(
              call, measure.decreases(step(call)), descents.boundedTheory(), strict.means(), all));
    }
    found.add(new Justification(measure, proposal.formals(), proofs, List.of()));
  }
}
