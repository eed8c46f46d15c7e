package weir.definitions;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.NOT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weir.logic.evidence.Citation;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.logic.theory.Branch;
import weir.logic.theory.Fall;
import weir.logic.theory.Measure;
import weir.logic.theory.Recursion;
import weir.logic.theory.Scope;
import weir.logic.theory.Template;
import weir.logic.theory.Termination;

/**
 * Justifies mutually recursive definitions, and gives them inductions.
 *
 * <p>Each function gets a measure. No call may raise it, and the calls that do not lower it must
 * form no cycle; ranking the functions along those calls then gives a pair that every call lowers.
 */
final class MutualRecursion {
  private static final int MOST_ASSIGNMENTS = 2000;

  private final Map<Fn, Proposal> members = new LinkedHashMap<>();
  private final Map<Fn, List<Call>> calls = new HashMap<>();
  private final Map<Fn, Term> measures = new HashMap<>();
  private final Map<Measure, Refusal.Trial> trials = new LinkedHashMap<>();
  private final Descents descents;
  private final Map<Fn, Term> bodies = new HashMap<>();
  private final Map<Fn, Integer> ranks = new HashMap<>();
  private int assignments;

  MutualRecursion(List<Proposal> proposals, DualInduction reader, Descents descents) {
    this.descents = descents;
    for (Proposal proposal : proposals) {
      members.put(proposal.fn(), proposal);
      Term lifted = reader.liftConditionals(proposal.body());
      bodies.put(proposal.fn(), lifted);
      calls.put(proposal.fn(), reader.calls(lifted));
    }
  }

  private Proposal member(Fn fn) {
    return requireNonNull(members.get(fn));
  }

  private List<Call> callsOf(Fn fn) {
    return requireNonNull(calls.get(fn));
  }

  private Term measure(Fn fn) {
    return requireNonNull(measures.get(fn));
  }

  /** Each function's recursion; throws {@link Refusal} if no measures are found. */
  List<Recursion> justify() {
    List<Fn> clique = List.copyOf(members.keySet());
    if (!Lists.any(List.of(Obligations.Means.values()), means -> assign(clique, means))) {
      throw new Refusal(
          "no measures were found that fall round every cycle of calls among " + clique,
          List.copyOf(trials.values()));
    }
    List<Recursion> recursions = new ArrayList<>();
    for (Proposal proposal : members.values()) {
      Measure measure = Measure.of(measure(proposal.fn()));
      Template own = template(proposal, measure, returningCalls(proposal), false);
      Template joint = template(proposal, measure, jointCalls(proposal), true);
      List<CaseTree.Case<App>> cases =
          CaseTree.complete(Lists.map(own.steps(), s -> new CaseTree.Case<>(s.tests(), s.calls())));
      List<Branch> dual =
          cases == null ? List.of() : Lists.map(cases, c -> new Branch(c.tests(), c.hypotheses()));
      recursions.add(
          new Recursion(
              clique,
              proposal.formals(),
              dual,
              List.of(measure),
              () -> List.of(own, joint),
              termination(proposal.fn())));
    }
    return recursions;
  }

  private Termination termination(Fn fn) {
    Measure own = new Measure(LESSP, List.of(measure(fn), Num.of(rank(fn))));
    List<Fall> falls =
        Lists.map(
            callsOf(fn),
            call ->
                Fall.of(
                    call.tests(),
                    new Measure(LESSP, List.of(atCall(call), Num.of(rank(call.term().fn())))),
                    own,
                    Lists.map(
                        descents.evidence(call, List.of(atCall(call)), List.of(measure(fn))),
                        Citation.Instance::of)));
    return new Termination(own, requireNonNull(bodies.get(fn)), falls);
  }

  /**
   * The length of the longest run of calls from the function that are not shown to lower the
   * measure.
   */
  private int rank(Fn fn) {
    if (!ranks.containsKey(fn)) {
      List<Call> level =
          Lists.filter(
              callsOf(fn),
              call -> descents.proved(call, LESSP.of(atCall(call), measure(fn))) == null);
      ranks.put(fn, level.stream().mapToInt(call -> 1 + rank(call.term().fn())).max().orElse(0));
    }
    return ranks.get(fn);
  }

  private boolean assign(List<Fn> unassigned, Obligations.Means effort) {
    if (unassigned.isEmpty()) {
      return Lists.all(members.keySet(), fn -> !returnsLevel(fn, fn, new HashSet<>(), effort));
    }
    Fn fn = unassigned.get(0);
    for (Term candidate : candidates(member(fn))) {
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
        CandidateMeasures.all(proposal, callsOf(proposal.fn()), new Scope(descents.theory()));
    List<Term> own =
        Lists.filter(found, m -> !Lists.any(members.keySet(), fn -> Terms.calls(m, fn)));
    return Lists.concat(own, List.of(Num.ZERO));
  }

  private Term atCall(Call call) {
    Fn callee = call.term().fn();
    return Bindings.of(member(callee).formals(), call.term().args()).apply(measure(callee));
  }

  private boolean noCallRises(Obligations.Means effort) {
    for (Fn caller : Lists.filter(members.keySet(), measures::containsKey)) {
      for (Call call : callsOf(caller)) {
        if (measures.containsKey(call.term().fn()) && !falls(caller, call, effort)) {
          Descent level =
              descents.prove(call, NOT.of(LESSP.of(measure(caller), atCall(call))), effort);
          if (!level.proved()) {
            Measure tried = Measure.of(measure(caller));
            trials.putIfAbsent(tried, new Refusal.Trial(tried, call, level.attempt().unproved()));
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
    for (Call call : callsOf(from)) {
      Fn callee = call.term().fn();
      if (!falls(from, call, effort)
          && (callee == to || (seen.add(callee) && returnsLevel(callee, to, seen, effort)))) {
        Measure tried = Measure.of(measure(from));
        trials.putIfAbsent(
            tried,
            new Refusal.Trial(
                tried, call, List.of(call.implying(LESSP.of(atCall(call), measure(from))))));
        return true;
      }
    }
    return false;
  }

  /** The function's calls of itself, directly or through the others, each entered once. */
  private List<Call> returningCalls(Proposal proposal) {
    List<Call> found = new ArrayList<>();
    follow(new Call(List.of(), proposal.head()), List.of(proposal.fn()), found);
    return found;
  }

  private void follow(Call entered, List<Fn> path, List<Call> found) {
    Bindings actuals = Bindings.of(member(entered.term().fn()).formals(), entered.term().args());
    for (Call inner : callsOf(entered.term().fn())) {
      descents.prover().step();
      Call call =
          new Call(
              Lists.concat(entered.tests(), actuals.apply(inner.tests())),
              (App) actuals.apply(inner.term()));
      Fn callee = call.term().fn();
      if (callee == path.get(0)) {
        found.add(call);
      } else if (!path.contains(callee) && path.size() < 5) {
        follow(call, Lists.concat(path, List.of(callee)), found);
      }
    }
  }

  /** Every call in the clique, read as if the given function made it of itself. */
  private List<Call> jointCalls(Proposal proposal) {
    List<Call> found = new ArrayList<>();
    for (Proposal caller : members.values()) {
      Bindings intoOwn = Bindings.of(correspondence(caller, proposal));
      for (Call call : callsOf(caller.fn())) {
        Proposal callee = member(call.term().fn());
        Bindings actuals = Bindings.of(callee.formals(), call.term().args());
        Map<Var, Term> step = new HashMap<>();
        correspondence(proposal, callee)
            .forEach((own, theirs) -> step.put(own, intoOwn.apply(actuals.apply(theirs))));
        step.values().removeIf(arg -> !proposal.formals().containsAll(Terms.variables(arg)));
        List<Term> tests =
            Lists.filter(
                intoOwn.apply(CaseTree.conjuncts(call.tests())),
                t -> proposal.formals().containsAll(Terms.variables(t)));
        found.add(new Call(tests, (App) Bindings.of(step).apply(proposal.head())));
      }
    }
    return found;
  }

  /** Pairs two functions' measured formals in order, and their other formals by name. */
  private Map<Var, Term> correspondence(Proposal from, Proposal to) {
    List<Var> source = List.copyOf(Terms.variables(measure(from.fn())));
    List<Var> target = List.copyOf(Terms.variables(measure(to.fn())));
    Map<Var, Term> pairs = new LinkedHashMap<>();
    for (Var formal : from.formals()) {
      int index = source.indexOf(formal);
      if (index >= 0 && index < target.size()) {
        pairs.put(formal, target.get(index));
      } else if (to.formals().contains(formal) && !target.contains(formal)) {
        pairs.put(formal, formal);
      }
    }
    return pairs;
  }

  /** However a step was arrived at, it is kept only if it is proved to lower the measure. */
  private Template template(Proposal proposal, Measure measure, List<Call> steps, boolean joint) {
    List<Descent> proofs = new ArrayList<>();
    for (Call call : new LinkedHashSet<>(steps)) {
      Descent descent =
          descents.prove(
              call,
              measure.decreases(Bindings.of(proposal.formals(), call.term().args())),
              Obligations.Means.INDUCTION);
      if (descent.proved()) {
        proofs.add(descent);
      }
    }
    return new Justification(measure, proposal.formals(), proofs, List.of())
        .template(descents.prover(), joint);
  }
}
