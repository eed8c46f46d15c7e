package weir.definitions;

import static weir.logic.term.Core.ADD1;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.NOT;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import weir.definitions.NestedRecursion.Choice;
import weir.definitions.NestedRecursion.Guard;
import weir.definitions.NestedRecursion.Leaf;
import weir.definitions.NestedRecursion.Tree;
import weir.logic.evidence.Citation;
import weir.logic.evidence.Claim;
import weir.logic.evidence.Conversion;
import weir.logic.evidence.Refutation;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Var;
import weir.logic.theory.Measure;

/**
 * Joins the proofs of a {@link NestedRecursion}'s cases into proofs of its bounds and equations.
 * Both follow the guarded body, test by test.
 */
final class NestedEvidence {
  private final NestedRecursion nested;
  private final Clique clique;
  private final Descents descents;

  /** New variables, for a limit above the measure. One induction on them serves every function. */
  private final List<Var> limit = new ArrayList<>();

  NestedEvidence(NestedRecursion nested, Clique clique, Descents descents) {
    this.nested = nested;
    this.clique = clique;
    this.descents = descents;
    while (limit.size() < nested.measure(clique.functions().get(0)).tuple().size()) {
      limit.add(
          Var.fresh(
              "LIMIT",
              x -> limit.contains(x) || Lists.any(clique.members(), m -> m.formals().contains(x))));
    }
  }

  /** That the function's measure is below the limit. */
  private Term belowLimit(Fn fn) {
    return nested.measure(fn).below(new Measure(LESSP, List.copyOf(limit)));
  }

  /** Each function's bounds: they hold below any limit, and some limit is above the measure. */
  List<Claim> bounds() {
    List<Proposal> members = clique.members();
    List<List<Term>> clauses =
        Lists.map(members, m -> List.of(NOT.of(belowLimit(m.fn())), nested.bound(m.fn())));
    List<Claim> limited =
        Claim.byInduction(
            LESSP,
            List.copyOf(limit),
            clauses,
            clause -> step(members.get(clauses.indexOf(clause))));
    List<Claim> claims = new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      Fn fn = members.get(i).fn();
      List<Term> above = new ArrayList<>(nested.measure(fn).tuple());
      above.set(0, ADD1.of(above.get(0)));
      Bindings raised = Bindings.of(limit, above);
      Refutation proof =
          Refutation.know(
              List.of(new Citation.Instance(limited.get(i), raised)),
              from(
                  plain(new Call(List.of(), members.get(i).head()), raised.apply(belowLimit(fn)))));
      claims.add(Claim.of(List.of(nested.bound(fn)), proof));
    }
    return claims;
  }

  private Refutation step(Proposal member) {
    Term bound = nested.bound(member.fn());
    return follow(
        nested.tree(member.fn()),
        (guard, rest) -> hypothesis(member, guard, rest),
        leaf -> {
          List<Claim> cases = new ArrayList<>();
          for (Term part : nested.bounds(member.fn())) {
            cases.addAll(nested.preserves(member, leaf, part).attempt().evidence());
          }
          Conversion opened =
              Conversion.where(
                  bound,
                  bound,
                  (term, same) -> term.equals(member.head()) ? open(member, leaf) : null);
          return focusing(bound, Refutation.rewrite(opened, from(cases)));
        });
  }

  /** The guard says that the call is below the caller's measure, which is below the limit. */
  private Refutation hypothesis(Proposal member, Guard guard, Refutation rest) {
    App call = guard.call().term();
    Map<Var, Term> instance = Bindings.of(limit, nested.measure(member.fn()).tuple()).toMap();
    instance.putAll(clique.bind(call).toMap());
    Bindings bindings = Bindings.of(instance);
    Refutation below =
        from(plain(new Call(List.of(guard.falls()), call), bindings.apply(belowLimit(call.fn()))));
    return Refutation.cut(
        List.of(List.of(nested.bound(call))),
        List.of(new Refutation.Hypothesis(bindings, List.of(), List.of(Refutation.CLOSE), below)),
        rest);
  }

  /** That the function equals its normal body, with no guards. */
  Claim equation(Proposal normal, Function<App, Claim> bound) {
    Term equation = EQUAL.of(normal.head(), normal.body());
    Refutation proof =
        follow(
            nested.tree(normal.fn()),
            (guard, rest) ->
                Refutation.know(
                    List.of(Citation.Instance.of(bound.apply(guard.call().term()))), rest),
            leaf ->
                focusing(
                    equation,
                    Refutation.rewrite(
                        Conversion.sequence(
                            Conversion.at(0, open(normal, leaf)),
                            Conversion.at(1, Conversion.to(leaf.result()))),
                        Refutation.CLOSE)));
    return Claim.of(List.of(equation), proof);
  }

  /**
   * Goes through the cases of the tree. A guard cannot fail, by the bounds of the calls above it.
   *
   * @param learn cites the bound of a guarded call, for the cases below it
   */
  private Refutation follow(
      Tree tree, BiFunction<Guard, Refutation, Refutation> learn, Function<Leaf, Refutation> end) {
    if (tree instanceof Choice choice) {
      return Refutation.cases(
          choice.test(), follow(choice.yes(), learn, end), follow(choice.no(), learn, end));
    }
    if (tree instanceof Guard guard) {
      return Refutation.cases(
          guard.falls(),
          learn.apply(guard, follow(guard.rest(), learn, end)),
          from(nested.passes(guard).attempt().evidence()));
    }
    return end.apply((Leaf) tree);
  }

  /** Turns the function's head into the result, under the tests and guards that lead there. */
  private static Conversion open(Proposal member, Leaf leaf) {
    return Conversion.sequence(
        Conversion.rule(new Citation.Axiom(member.fn().name())), Conversion.to(leaf.result()));
  }

  /** Brings a literal that is assumed F back into focus. */
  private static Refutation focusing(Term literal, Refutation rest) {
    return Refutation.cut(List.of(List.of(literal)), List.of(rest), Refutation.CLOSE);
  }

  private static Refutation from(List<Claim> claims) {
    return Refutation.know(Lists.map(claims, Citation.Instance::of), Refutation.EXHAUST);
  }

  /** Evidence for a comparison of tuples that needs only arithmetic. */
  private List<Claim> plain(Call call, Term conclusion) {
    return call.tests().contains(conclusion) || !descents.theory().recording()
        ? List.of()
        : descents.prove(call, conclusion, Obligations.Means.SIMPLIFICATION).attempt().evidence();
  }
}
