package weir.definitions;

import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.V_AND_C;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import weir.definitions.FunctionShell.Admission;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.theory.Definition;
import weir.logic.theory.FnInfo;
import weir.logic.theory.Name;
import weir.logic.theory.Recursion;
import weir.logic.theory.Rule;
import weir.logic.theory.Scope;
import weir.logic.theory.Tameness;
import weir.logic.theory.Theory;
import weir.shells.types.Facts;
import weir.shells.types.IfNormaliser;
import weir.shells.types.Types;

/**
 * Puts definitions whose recursion is justified into the theory, with their normal forms and types.
 */
final class Installation {
  private final List<Proposal> proposals;
  private final Scope scope;
  private final Theory theory;
  private final Obligations prover;
  private final List<Fn> clique;

  Installation(List<Proposal> proposals, Scope scope, Obligations prover) {
    this.proposals = proposals;
    this.scope = scope;
    this.theory = scope.theory();
    this.prover = prover;
    this.clique = Lists.map(proposals, Proposal::fn);
  }

  /** An equal term with the connectives defined away, and all its IFs at the top. */
  static Term normalise(Term body, Scope scope, Runnable step) {
    return new IfNormaliser(new Types(scope), Facts.NONE, step)
        .normalise(IfNormaliser.expandPrimitives(body, scope.theory(), step), false);
  }

  Scope scope() {
    return scope;
  }

  Obligations prover() {
    return prover;
  }

  List<Proposal> normalForms() {
    return Lists.map(proposals, p -> p.withBody(normalise(p.body(), scope, prover::step)));
  }

  /**
   * The theory with the bodies as they were written.
   *
   * @param recursions one for each function, or none if none recurs
   * @param strict whether the recursion ends even if the connectives evaluate all their operands
   */
  Admission plainly(List<Recursion> recursions, Set<Name> used, boolean strict) {
    List<Proposal> normal = normalForms();
    List<Definition> definitions = new ArrayList<>();
    for (int i = 0; i < proposals.size(); i++) {
      Proposal proposal = proposals.get(i);
      definitions.add(
          new Definition(
              proposal.fn(),
              proposal.formals(),
              proposal.body(),
              normal.get(i).body(),
              recursions.isEmpty() ? null : recursions.get(i)));
    }
    return install(definitions, TypeInference.infer(normal, scope), used, strict, List.of());
  }

  Admission install(
      List<Definition> definitions,
      List<Rule.Type> types,
      Set<Name> used,
      boolean strict,
      List<FunctionShell.Lemma> lemmas) {
    // V&C$ evaluates every operand of a connective, so it loops on a recursion that is not strict.
    // V&C$ itself is axiomatised, not admitted: its recursion need not end.
    boolean total =
        strict
            && Lists.all(
                definitions,
                each ->
                    each.fn() != V_AND_C
                        && Tameness.isTame(each.normalBody(), theory, clique)
                        && Tameness.isTame(each.body(), theory, clique));
    boolean erratic = Lists.any(definitions, d -> Tameness.isErratic(d.body(), theory, clique));
    int level = definitions.stream().mapToInt(d -> level(d.normalBody())).max().orElse(0);
    Theory extended = theory;
    for (int i = 0; i < definitions.size(); i++) {
      Definition definition = definitions.get(i);
      FnInfo info =
          theory
              .info(definition.fn())
              .with(definition)
              .with(types.get(i))
              .withLevel(level)
              .withReflection(FnInfo.Reflection.NON_SUBR, total, erratic);
      Term axiom = EQUAL.of(proposals.get(i).head(), definition.body());
      extended = extended.with(info).withFormula(info.name(), axiom);
    }
    Set<Name> all = new LinkedHashSet<>(used);
    all.addAll(scope.typeRulesUsed());
    return new Admission(extended, all, lemmas);
  }

  private int level(Term body) {
    Set<Fn> called = Terms.functions(body);
    int deepest = called.stream().mapToInt(fn -> theory.info(fn).level()).max().orElse(0);
    return Collections.disjoint(called, clique) ? deepest : deepest + 1;
  }
}
