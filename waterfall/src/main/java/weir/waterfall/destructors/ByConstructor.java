package weir.waterfall.destructors;

import static weir.logic.term.Core.CAR;
import static weir.logic.term.Core.CDR;
import static weir.logic.term.Core.EQUAL;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.evidence.Citation;
import weir.logic.evidence.Refutation;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Shell;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Var;
import weir.logic.theory.Name;
import weir.logic.theory.Rule;
import weir.shells.types.Facts;
import weir.shells.types.Types;
import weir.waterfall.generalise.Restrictions;
import weir.waterfall.proof.Step;
import weir.waterfall.proof.Workspace;

/**
 * Writes a variable whose constructor a goal assumes as that constructor on new variables, the way
 * a pattern would. It is destructor elimination with no case in which the assumption fails.
 */
public final class ByConstructor {
  private ByConstructor() {}

  /** The step; null if the clause does not say how the variable was made. */
  public static @Nullable Step step(List<Term> clause, Var variable, Workspace workspace) {
    Types types = workspace.types();
    Facts facts = types.deny(clause, Facts.NONE);
    Shell shell = facts == null ? null : workspace.theory().shellOfType(types.of(variable, facts));
    if (shell != null && shell.hasBase() && clause.contains(shell.constructed(variable))) {
      // An object of the shell that its constructor did not make is its base.
      Term base = shell.baseObject();
      List<Term> result =
          substituted(
              Lists.filter(clause, l -> !l.equals(shell.constructed(variable))),
              variable,
              base,
              types);
      return new Step(
          List.of(result),
          Set.of(),
          eliminated(variable, base),
          Refutation.cases(
              EQUAL.of(variable, base), Refutation.subgoal(result), Refutation.EXHAUST));
    }
    if (shell == null
        || shell.type() == TypeSet.LITATOM
        || (shell.hasBase() && !clause.contains(EQUAL.of(variable, shell.baseObject())))) {
      return null;
    }
    if (shell.fields().isEmpty()) {
      Term only = shell.constructor().of();
      List<Term> result = substituted(clause, variable, only, types);
      return new Step(
          List.of(result), Set.of(), eliminated(variable, only), Refutation.subgoal(result));
    }
    Rule.Elim rule = workspace.theory().info(shell.field(0).accessor()).elim();
    if (rule == null || rule.name().origin() == Name.Origin.PROVE_LEMMA) {
      return null;
    }
    Map<Term, Var> parts = parts(shell, variable, Terms.variables(clause));
    Term built = shell.constructor().of(List.copyOf(parts.values()));
    // The old clause is the instance of the new in which each part is its accessor's value.
    Restrictions general = Restrictions.of(clause, parts, workspace);
    List<Term> typed =
        Lists.filter(
            general.clause(),
            l -> !shell.hasBase() || !l.equals(EQUAL.of(variable, shell.baseObject())));
    List<Term> result = substituted(typed, variable, built, types);
    Set<Name> used = general.used();
    used.add(rule.name());
    return new Step(
        List.of(result),
        used,
        eliminated(variable, built),
        Refutation.use(
            Citation.of(rule),
            Bindings.of(rule.variable(), variable),
            Lists.map(rule.hypotheses(), hypothesis -> Refutation.CLOSE),
            Step.citing(
                general.lemmas(),
                Refutation.subgoal(result, general.meanings(), Refutation.CLOSE))));
  }

  private static Step.Detail eliminated(Var variable, Term built) {
    return new Step.Eliminated(List.of(variable), List.of(built));
  }

  /** Leaving a literal out only makes the subgoal stronger, and these are false. */
  private static List<Term> substituted(List<Term> clause, Var variable, Term built, Types types) {
    return Lists.filter(
        Bindings.of(variable, built).apply(clause), literal -> !types.isFalse(literal, Facts.NONE));
  }

  /** A part of the same kind is named after the whole, and any other by its field's initial. */
  private static Map<Term, Var> parts(Shell shell, Var whole, Set<Var> taken) {
    Map<Term, Var> parts = new LinkedHashMap<>();
    for (Shell.Field field : shell.fields()) {
      Fn accessor = field.accessor();
      boolean alike =
          accessor == CDR || (!field.allowed().isOpen() && field.allowed().meets(shell.type()));
      String initial = accessor.name().substring(0, 1);
      boolean named =
          accessor != CAR
              && accessor.name().chars().allMatch(Character::isLetter)
              && Var.isName(initial);
      String stem = alike ? whole.name().replaceAll("\\d+$", "") : named ? initial : "X";
      parts.put(
          accessor.of(whole),
          Var.fresh(
              stem, variable -> (alike && variable.name().equals(stem)) || !taken.add(variable)));
    }
    return parts;
  }
}
