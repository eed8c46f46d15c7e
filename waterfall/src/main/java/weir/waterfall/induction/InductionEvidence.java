package weir.waterfall.induction;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.COUNT;
import static weir.logic.term.Core.NIL;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import weir.definitions.CaseTree;
import weir.logic.evidence.Citation;
import weir.logic.evidence.Claim;
import weir.logic.evidence.Refutation;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Matcher;
import weir.logic.term.Num;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.logic.theory.Definition;
import weir.logic.theory.Fall;
import weir.logic.theory.Measure;
import weir.logic.theory.Theory;
import weir.waterfall.proof.Schema;

/** Justifies an application of a schema, for a certificate. */
public final class InductionEvidence {
  private static final int LONGEST_CHAIN = 8;

  /** One step down the measure, and the facts that show it. */
  private record Link(Measure reached, List<Citation.Instance> facts) {}

  private final Schema schema;
  private final List<Fall> falls = new ArrayList<>();

  /** The arguments of the call that the schema's cases come from. */
  private Bindings actuals = Bindings.NONE;

  private InductionEvidence(Schema schema, Theory theory) {
    this.schema = schema;
    Definition definition =
        schema.terms().isEmpty() ? null : theory.info(schema.terms().get(0).fn()).definition();
    if (definition != null) {
      actuals = definition.bind(schema.terms().get(0));
      requireNonNull(definition.recursion())
          .templates()
          .forEach(template -> falls.addAll(template.falls()));
    }
  }

  /**
   * The clauses, from claims that cover their cases. If {@code joined}, one claim has all the
   * cases.
   */
  public static List<Claim> claims(
      Schema schema,
      List<List<Term>> clauses,
      List<Claim> subgoals,
      boolean joined,
      Theory theory) {
    InductionEvidence evidence = new InductionEvidence(schema, theory);
    return Claim.byInduction(
        schema.measure().relation(),
        schema.measure().tuple(),
        clauses,
        clause ->
            Refutation.cut(
                Lists.map(schema.cases(), step -> Literals.negate(step.tests())),
                Lists.map(
                    schema.cases(),
                    step ->
                        evidence.withHypotheses(
                            step,
                            Refutation.know(
                                Lists.map(
                                    joined ? subgoals : relevant(step, clause, clauses, subgoals),
                                    Citation.Instance::of),
                                Refutation.EXHAUST))),
                Refutation.EXHAUST));
  }

  private static List<Claim> relevant(
      Schema.Case step, List<Term> conclusion, List<List<Term>> clauses, List<Claim> subgoals) {
    Set<Term> literals = new HashSet<>(Lists.concat(conclusion, Literals.negate(step.tests())));
    for (Map<Var, Term> substitution : step.substitutions()) {
      clauses.forEach(
          clause -> literals.addAll(Literals.negate(Bindings.of(substitution).apply(clause))));
    }
    return Lists.filter(subgoals, subgoal -> literals.containsAll(subgoal.clause()));
  }

  private Refutation withHypotheses(Schema.Case step, Refutation rest) {
    List<Term> tests = CaseTree.conjuncts(step.tests());
    Refutation whole = rest;
    for (Map<Var, Term> substitution : Lists.reversed(step.substitutions())) {
      Measure target = schema.measure().instance(Bindings.of(substitution));
      List<Link> chain = List.of();
      for (int length = 1; length <= LONGEST_CHAIN && chain.isEmpty(); length++) {
        chain = chain(schema.measure(), target, tests, length);
      }
      chain = chain.isEmpty() ? List.of(structural(target)) : chain;
      whole =
          new Refutation.Hypothesis(
              Bindings.of(substitution),
              Lists.map(chain.subList(0, chain.size() - 1), link -> link.reached.tuple()),
              Lists.map(chain, link -> Refutation.know(link.facts, Refutation.EXHAUST)),
              whole);
    }
    return whole;
  }

  /**
   * A repeated form steps down more than once. The list is empty if no chain of that length is
   * found.
   */
  private List<Link> chain(Measure from, Measure target, List<Term> tests, int length) {
    for (Fall fall :
        Lists.filter(
            falls,
            each ->
                each.larger().relation() == from.relation()
                    && each.larger().tuple().size() == from.tuple().size())) {
      for (Bindings instance : instances(fall, from, tests)) {
        Link link =
            new Link(
                fall.smaller().instance(instance),
                List.of(new Citation.Instance(fall.claim(), instance)));
        List<Link> rest = length == 1 ? List.of() : chain(link.reached, target, tests, length - 1);
        if (length == 1 ? link.reached.equals(target) : !rest.isEmpty()) {
          return Lists.concat(List.of(link), rest);
        }
      }
    }
    return List.of();
  }

  /** The instances of the fall that start at the measure, and whose tests are among these. */
  private List<Bindings> instances(Fall fall, Measure from, List<Term> tests) {
    if (fall.larger().instance(actuals).equals(from)
        && tests.containsAll(CaseTree.conjuncts(actuals.apply(fall.tests())))) {
      return List.of(actuals);
    }
    Bindings start =
        Matcher.match(
            Terms.list(fall.larger().tuple(), NIL), Terms.list(from.tuple(), NIL), Bindings.NONE);
    List<Bindings> found = start == null ? List.of() : List.of(start);
    for (Term pattern : fall.tests()) {
      found =
          found.stream()
              .flatMap(partial -> tests.stream().map(test -> Matcher.match(pattern, test, partial)))
              .filter(Objects::nonNull)
              .toList();
    }
    return Lists.map(
        found,
        match -> {
          Map<Var, Term> all = actuals.toMap();
          all.putAll(match.toMap());
          return Bindings.of(all);
        });
  }

  /** A field has a smaller COUNT than its object, by an axiom of its shell. */
  private Link structural(Measure target) {
    Term size = target.tuple().get(0);
    List<Citation.Instance> facts =
        Lists.map(
            Lists.filter(falls, fall -> fall.smaller().instance(actuals).equals(target)),
            fall -> new Citation.Instance(fall.claim(), actuals));
    for (Term part = size.is(COUNT) ? size.arg(0) : Num.ZERO;
        part instanceof App field && field.fn().op() == Op.ACCESSOR;
        part = field.arg(0)) {
      facts.add(
          new Citation.Instance(
              new Citation.Axiom(field.fn().name() + "-LESSP"),
              Bindings.of(Var.of("X"), field.arg(0))));
    }
    return new Link(target, facts);
  }
}
