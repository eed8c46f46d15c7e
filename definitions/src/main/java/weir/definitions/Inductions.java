package weir.definitions;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.ORDINALP;
import static weir.logic.term.Core.ORD_LESSP;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.evidence.Citation;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Op;
import weir.logic.term.Shell;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.logic.theory.Branch;
import weir.logic.theory.Fall;
import weir.logic.theory.Measure;
import weir.logic.theory.Recursion;
import weir.logic.theory.Template;
import weir.logic.theory.Termination;

/** The inductions that a clique's functions get from their measures. */
final class Inductions {
  /** The ways round a clique are exponentially many, so long ones give no hypothesis. */
  private static final int LONGEST_PATH = 5;

  private final Clique clique;
  private final Map<Fn, Measure> measures;
  private final Descents descents;

  Inductions(Clique clique, Map<Fn, Measure> measures, Descents descents) {
    this.clique = clique;
    this.measures = measures;
    this.descents = descents;
  }

  /** Each function's recursion; null unless every call is proved to lower the measures. */
  static @Nullable List<Recursion> under(
      Map<Fn, Measure> measures, Clique clique, Descents descents, Obligations.Means means) {
    Map<Fn, List<Descent>> proofs = new HashMap<>();
    for (Fn fn : clique.functions()) {
      List<Descent> own = new ArrayList<>();
      for (Call call : clique.calls(fn)) {
        own.add(descents.prove(call, clique.falls(measures, fn, call.term()), means));
        if (!own.get(own.size() - 1).proved()
            || !ordinal(measures, clique, call, descents).proved()) {
          return null;
        }
      }
      proofs.put(fn, own);
    }
    Inductions inductions = new Inductions(clique, measures, descents);
    return Lists.map(
        clique.members(),
        member -> inductions.recursion(member, requireNonNull(proofs.get(member.fn()))));
  }

  /** ORD-LESSP is well-founded on the ordinals alone. */
  private static Obligations.Attempt ordinal(
      Map<Fn, Measure> measures, Clique clique, Call call, Descents descents) {
    Measure smaller = clique.atCall(measures, call.term());
    return smaller.relation() == ORD_LESSP
        ? descents
            .prove(call, ORDINALP.of(smaller.tuple()), Obligations.Means.SIMPLIFICATION)
            .attempt()
        : new Obligations.Attempt(List.of(), Set.of(), List.of());
  }

  private Recursion recursion(Proposal member, List<Descent> proofs) {
    Measure measure = measure(member.fn());
    if (measures.size() == 1) {
      return Justification.recursion(
          member,
          clique.reader().branches(member.body()),
          List.of(new Justification(measure, member.formals(), proofs, List.of())),
          descents.prover());
    }
    List<Fall> falls =
        Lists.map(
            proofs,
            proof ->
                Fall.of(
                    proof.call().tests(),
                    clique.atCall(measures, proof.call().term()),
                    measure,
                    Lists.map(
                        Lists.concat(
                            ordinal(measures, clique, proof.call(), descents).evidence(),
                            proof.attempt().evidence()),
                        Citation.Instance::of)));
    return mutual(member, new Termination(measure, member.body(), falls));
  }

  private Measure measure(Fn fn) {
    return requireNonNull(measures.get(fn));
  }

  /** One induction for goals about the function alone, and one for goals about them all. */
  Recursion mutual(Proposal proposal, Termination termination) {
    Measure measure = measure(proposal.fn());
    if (!descents.prover().wantsMutualInductions()) {
      return new Recursion(
          clique.functions(),
          proposal.formals(),
          List.of(),
          List.of(measure),
          List::of,
          termination);
    }
    Template own = template(proposal, measure, returningCalls(proposal), false);
    Template joint = template(proposal, measure, jointCalls(proposal), true);
    List<CaseTree.Case<App>> cases =
        CaseTree.complete(Lists.map(own.steps(), s -> new CaseTree.Case<>(s.tests(), s.calls())));
    List<Branch> dual =
        cases == null ? List.of() : Lists.map(cases, c -> new Branch(c.tests(), c.hypotheses()));
    return new Recursion(
        clique.functions(),
        proposal.formals(),
        dual,
        List.of(measure),
        () -> List.of(own, joint),
        termination);
  }

  /** The function's calls of itself, directly or through the others, each entered once. */
  private List<Call> returningCalls(Proposal proposal) {
    List<Call> found = new ArrayList<>();
    follow(new Call(List.of(), proposal.head()), List.of(proposal.fn()), found);
    return found;
  }

  private void follow(Call entered, List<Fn> path, List<Call> found) {
    Bindings actuals = clique.bind(entered.term());
    for (Call inner : clique.calls(entered.term().fn())) {
      descents.prover().step();
      Call call =
          new Call(
              Lists.concat(entered.tests(), actuals.apply(inner.tests())),
              (App) actuals.apply(inner.term()));
      Fn callee = call.term().fn();
      if (callee == path.get(0)) {
        found.add(call);
      } else if (callee == entered.term().fn() && walksList(callee)) {
        found.addAll(sibling(clique.member(path.get(0)), entered.term(), call));
      } else if (!path.contains(callee) && path.size() < LONGEST_PATH) {
        follow(call, Lists.concat(path, List.of(callee)), found);
      }
    }
  }

  /** Whether all the member's calls of itself are on one and the same rest of its argument. */
  private boolean walksList(Fn fn) {
    List<Call> own = Lists.filter(clique.calls(fn), call -> call.term().is(fn));
    return Set.copyOf(Lists.map(own, call -> clique.atCall(measures, call.term()))).size() == 1;
  }

  /**
   * Where another member goes on from one child to the next, the function's call on its own
   * argument with only the later children. That hypothesis speaks for all of them.
   *
   * @param entered the other member's call, on a part of the function's argument
   * @param onward the call that it makes of itself
   */
  private List<Call> sibling(Proposal proposal, App entered, Call onward) {
    Map<Var, Term> step = new HashMap<>();
    for (Var measured : measure(entered.fn()).variables()) {
      Term part = clique.bind(entered).apply(measured);
      Term rest = clique.bind(onward.term()).apply(measured);
      while (part instanceof App field && field.fn().op() == Op.ACCESSOR) {
        Shell shell = field.fn().shell();
        Term replacement = rest;
        part = field.arg(0);
        rest =
            shell
                .constructor()
                .of(
                    Lists.map(
                        shell.accesses(part), each -> each.equals(field) ? replacement : each));
      }
      if (part instanceof Var whole) {
        step.put(whole, rest);
      }
    }
    return step.isEmpty()
        ? List.of()
        : List.of(new Call(onward.tests(), (App) Bindings.of(step).apply(proposal.head())));
  }

  /** Every call in the clique, read as if the given function made it of itself. */
  private List<Call> jointCalls(Proposal proposal) {
    List<Call> found = new ArrayList<>();
    for (Proposal caller : clique.members()) {
      Bindings intoOwn = Bindings.of(correspondence(caller, proposal));
      for (Call call : clique.calls(caller.fn())) {
        Proposal callee = clique.member(call.term().fn());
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
    List<Var> source = List.copyOf(measure(from.fn()).variables());
    List<Var> target = List.copyOf(measure(to.fn()).variables());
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
      Term falls = measure.decreases(Bindings.of(proposal.formals(), call.term().args()));
      Descent descent = descents.prove(call, falls, Obligations.Means.INDUCTION);
      if (!descent.proved() && Terms.anyApp(falls, app -> app.fn().op() == Op.CONSTRUCTOR)) {
        descent = descents.byWaterfall(call, falls);
      }
      if (descent.proved()) {
        proofs.add(descent);
      }
    }
    return new Justification(measure, proposal.formals(), proofs, List.of())
        .template(descents.prover(), joint);
  }
}
