package weir.definitions;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.ORD_LESSP;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.evidence.Citation;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.theory.Fall;
import weir.logic.theory.Measure;
import weir.logic.theory.Recursion;
import weir.logic.theory.Scope;
import weir.logic.theory.Termination;

/**
 * Justifies mutually recursive definitions.
 *
 * <p>Each function gets a measure. No call may raise it, and the calls that do not lower it must
 * form no cycle; ranking the functions along those calls then gives a pair that every call lowers.
 *
 * <p>It works by proof alone, so it needs no sample run, as {@link FittedRecursion} does.
 */
final class MutualRecursion {
  private static final int MOST_ASSIGNMENTS = 2000;

  private final Clique clique;
  private final Descents descents;
  private final Map<Measure, Refusal.Trial> trials;
  private final Map<Fn, Term> measures = new HashMap<>();
  private final Map<Fn, Integer> ranks = new HashMap<>();
  private int assignments;

  /**
   * A search for the clique's measures.
   *
   * @param trials where each failed measure is noted
   */
  MutualRecursion(Clique clique, Descents descents, Map<Measure, Refusal.Trial> trials) {
    this.clique = clique;
    this.descents = descents;
    this.trials = trials;
  }

  private Term measure(Fn fn) {
    return requireNonNull(measures.get(fn));
  }

  /** Each function's recursion; null if none of the means finds measures. */
  @Nullable List<Recursion> justify(List<Obligations.Means> efforts) {
    if (Lists.all(
        clique.members(),
        member -> !member.hinted().isEmpty() && member.hinted().get(0).relation() == ORD_LESSP)) {
      Map<Fn, Measure> hinted = new HashMap<>();
      clique.members().forEach(member -> hinted.put(member.fn(), member.hinted().get(0)));
      return Inductions.under(hinted, clique, descents, efforts.get(efforts.size() - 1));
    }
    if (!Lists.any(efforts, means -> assign(clique.functions(), means))) {
      return null;
    }
    Map<Fn, Measure> found = new HashMap<>();
    measures.forEach((fn, term) -> found.put(fn, Measure.of(term)));
    Inductions inductions = new Inductions(clique, found, descents);
    return Lists.map(
        clique.members(), member -> inductions.mutual(member, termination(member.fn())));
  }

  private Termination termination(Fn fn) {
    Measure own = new Measure(LESSP, List.of(measure(fn), Num.of(rank(fn))));
    List<Fall> falls =
        Lists.map(
            clique.calls(fn),
            call ->
                Fall.of(
                    call.tests(),
                    new Measure(LESSP, List.of(atCall(call), Num.of(rank(call.term().fn())))),
                    own,
                    Lists.map(
                        descents.evidence(call, List.of(atCall(call)), List.of(measure(fn))),
                        Citation.Instance::of)));
    return new Termination(own, clique.member(fn).body(), falls);
  }

  /**
   * The length of the longest run of calls from the function that are not shown to lower the
   * measure.
   */
  private int rank(Fn fn) {
    if (!ranks.containsKey(fn)) {
      List<Call> level =
          Lists.filter(
              clique.calls(fn),
              call -> descents.proved(call, LESSP.of(atCall(call), measure(fn))) == null);
      ranks.put(fn, level.stream().mapToInt(call -> 1 + rank(call.term().fn())).max().orElse(0));
    }
    return ranks.get(fn);
  }

  private boolean assign(List<Fn> unassigned, Obligations.Means effort) {
    if (unassigned.isEmpty()) {
      return Lists.all(clique.functions(), fn -> !returnsLevel(fn, fn, new HashSet<>(), effort));
    }
    Fn fn = unassigned.get(0);
    for (Term candidate : candidates(clique.member(fn))) {
      measures.put(fn, candidate);
      if (assignments++ < MOST_ASSIGNMENTS
          && noCallRises(effort)
          && assign(Lists.without(unassigned, 0), effort)) {
        return true;
      }
    }
    measures.remove(fn);
    return false;
  }

  private List<Term> candidates(Proposal proposal) {
    if (!proposal.hinted().isEmpty()) {
      List<Measure> usable =
          Lists.filter(proposal.hinted(), m -> m.relation() == LESSP && m.tuple().size() == 1);
      return Lists.map(usable, m -> m.tuple().get(0));
    }
    List<Term> found =
        CandidateMeasures.all(proposal, clique.calls(proposal.fn()), new Scope(descents.theory()));
    List<Term> own =
        Lists.filter(found, m -> !Lists.any(clique.functions(), fn -> Terms.calls(m, fn)));
    return Lists.concat(own, List.of(Num.ZERO));
  }

  private Term atCall(Call call) {
    return clique.bind(call.term()).apply(measure(call.term().fn()));
  }

  private boolean noCallRises(Obligations.Means effort) {
    for (Fn caller : Lists.filter(clique.functions(), measures::containsKey)) {
      for (Call call : clique.calls(caller)) {
        if (measures.containsKey(call.term().fn()) && !falls(caller, call, effort)) {
          Descent level =
              descents.prove(call, NOT.of(LESSP.of(measure(caller), atCall(call))), effort);
          if (!level.proved()) {
            Measure tried = Measure.of(measure(caller));
            trials.putIfAbsent(tried, new Refusal.Trial(tried, caller, call, null));
            return false;
          }
        }
      }
    }
    return true;
  }

  private boolean falls(Fn caller, Call call, Obligations.Means effort) {
    return descents.prove(call, LESSP.of(atCall(call), measure(caller)), effort).proved();
  }

  /** Whether calls that are not shown to lower the measure lead from one function to another. */
  private boolean returnsLevel(Fn from, Fn to, Set<Fn> seen, Obligations.Means effort) {
    for (Call call : clique.calls(from)) {
      Fn callee = call.term().fn();
      if (!falls(from, call, effort)
          && (callee == to || (seen.add(callee) && returnsLevel(callee, to, seen, effort)))) {
        Measure tried = Measure.of(measure(from));
        trials.putIfAbsent(tried, new Refusal.Trial(tried, from, call, null));
        return true;
      }
    }
    return false;
  }
}
