package weir.waterfall.quantifiers;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.evidence.Refutation;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.logic.theory.Quantifier;
import weir.logic.theory.Theory;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.Step;

/**
 * What the user can say about a quantified formula: which terms to put for its variables, or to
 * open it. Each comes to an instance of a predicate's defining axiom, so any choice is sound.
 */
public final class GivenWitnesses {
  private GivenWitnesses() {}

  /** For each call in the goal that leaves one of the variables to be chosen, the instance. */
  public static List<Hints.Instance> instances(Term goal, Map<Var, Term> chosen, Theory theory) {
    Quantifiers quantifiers = Quantifiers.of(theory);
    List<Hints.Instance> instances = new ArrayList<>();
    for (App call : new LinkedHashSet<>(Terms.apps(goal, app -> quantifiers.find(app) != null))) {
      Quantifier quantifier = requireNonNull(quantifiers.find(call));
      if (!Collections.disjoint(choices(quantifier), chosen.keySet())) {
        instances.add(instance(quantifier, call, chosen));
      }
    }
    return instances;
  }

  /** The variables for which the goal's quantified formulas take terms. */
  public static Set<Var> choices(Term goal, Theory theory) {
    Set<Var> all = new LinkedHashSet<>();
    for (Fn fn : Terms.functions(goal)) {
      Quantifiers.of(theory).byFunction().get(fn).forEach(each -> all.addAll(choices(each)));
    }
    return all;
  }

  private static List<Var> choices(Quantifier quantifier) {
    return Lists.concat(quantifier.choices(true), quantifier.choices(false));
  }

  private static Hints.Instance instance(Quantifier quantifier, App call, Map<Var, Term> chosen) {
    Bindings values = Bindings.of(quantifier.formals(), call.args());
    for (Var variable : Lists.filter(choices(quantifier), chosen::containsKey)) {
      values = values.with(variable, requireNonNull(chosen.get(variable)));
    }
    return new Hints.Instance(quantifier.name(), values, values.apply(quantifier.axiom()));
  }

  /** For each of the calls that stands for a quantified formula, the instance that says which. */
  public static List<Hints.Instance> definitions(List<Term> calls, Theory theory) {
    List<Hints.Instance> instances = new ArrayList<>();
    for (Term call : calls) {
      Quantifier quantifier = Quantifiers.of(theory).find(call);
      if (quantifier != null) {
        instances.add(instance(quantifier, (App) call, own(quantifier, (App) call)));
      }
    }
    return instances;
  }

  /** Each variable that is left to be chosen, with the predicate's own witness for it. */
  private static Map<Var, Term> own(Quantifier quantifier, App call) {
    List<Term> replacements = quantifier.replacements();
    Bindings actuals = Bindings.of(quantifier.formals(), call.args());
    Map<Var, Term> own = new HashMap<>();
    int half = replacements.size() / 2;
    for (int i = 0; i < replacements.size(); i++) {
      if (replacements.get(i) instanceof Var variable
          && replacements.get((i + half) % replacements.size()) instanceof App witness) {
        own.put(variable, actuals.apply(witness));
      }
    }
    return own;
  }

  /** Puts the formula at those terms in the place of each literal that takes them; else null. */
  public static @Nullable Step step(List<Term> clause, Map<Var, Term> chosen, Theory theory) {
    Quantifiers quantifiers = Quantifiers.of(theory);
    List<Term> result = new ArrayList<>();
    List<Hints.Instance> instances = new ArrayList<>();
    for (Term literal : clause) {
      Term atom = Literals.atom(literal);
      Quantifier quantifier = quantifiers.find(atom);
      if (quantifier == null
          || Collections.disjoint(quantifier.choices(literal == atom), chosen.keySet())) {
        result.add(literal);
      } else {
        Hints.Instance instance = instance(quantifier, (App) atom, chosen);
        instances.add(instance);
        result.add(instance.bindings().apply(quantifier.evidence(literal == atom)));
      }
    }
    return instances.isEmpty()
        ? null
        : new Step(
            List.of(result),
            new LinkedHashSet<>(Lists.map(instances, Hints.Instance::name)),
            new Step.Instantiated(instances, List.copyOf(chosen.values())),
            Step.citing(instances, Refutation.subgoal(result)));
  }
}
