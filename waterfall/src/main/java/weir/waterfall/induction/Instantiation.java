package weir.waterfall.induction;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.logic.theory.Branch;
import weir.logic.theory.Definition;
import weir.logic.theory.Measure;
import weir.waterfall.proof.Schema;

/** Instantiates a function's induction to suit one call of it (thesis, 3.4 and 4.4). */
final class Instantiation {
  private final App call;
  private final Definition definition;
  private final List<Branch> branches;
  private final Measure measure;
  private final Set<Var> changeables = new LinkedHashSet<>();
  private final Set<Var> unchangeables = new LinkedHashSet<>();
  private final Set<Var> controllers = new LinkedHashSet<>();

  /** For each changeable, the argument position whose substitution it takes. */
  private final Map<Var, Integer> positions = new LinkedHashMap<>();

  private int suited;

  private Instantiation(App call, Definition definition, List<Branch> branches, Measure measure) {
    this.call = call;
    this.definition = definition;
    this.branches = branches;
    this.measure = measure;
  }

  /**
   * The schema; null if the measure would no longer be known to decrease.
   *
   * @param branches cases whose calls decrease the measure
   * @param twins whether one variable may fill two measured places that are always substituted
   *     alike
   * @param bound variables that the induction must not change or test
   */
  static @Nullable Schema of(
      App call,
      Definition definition,
      List<Branch> branches,
      Measure measure,
      boolean twins,
      Set<Var> bound) {
    Instantiation instantiation = new Instantiation(call, definition, branches, measure);
    if (!instantiation.placeMeasured(twins)
        || !Collections.disjoint(instantiation.controllers, bound)) {
      return null;
    }
    instantiation.placeOthers(bound);
    Schema schema = instantiation.schema();
    boolean testsBound =
        !bound.isEmpty()
            && Lists.any(
                schema.cases(), c -> !Collections.disjoint(Terms.variables(c.tests()), bound));
    return testsBound ? null : schema;
  }

  private boolean changes(int position) {
    Var formal = definition.formals().get(position);
    return Lists.any(
        branches, branch -> Lists.any(branch.calls(), inner -> inner.arg(position) != formal));
  }

  /**
   * The measure's instance falls as the measure did if each changing measured argument is a
   * variable that gets just that argument's substitution, and the other measured arguments stay
   * put.
   */
  private boolean placeMeasured(boolean twins) {
    Set<Var> measured = measure.variables();
    for (int i = 0; i < call.args().length; i++) {
      if (!measured.contains(definition.formals().get(i))) {
        continue;
      }
      suited++;
      controllers.addAll(Terms.variables(call.arg(i)));
      if (!changes(i)) {
        unchangeables.addAll(Terms.variables(call.arg(i)));
      } else if (!(call.arg(i) instanceof Var variable)) {
        return false;
      } else if (changeables.add(variable)) {
        positions.put(variable, i);
      } else if (!twins || !substitutedAlike(i, requireNonNull(positions.get(variable)))) {
        return false;
      }
    }
    return Collections.disjoint(changeables, unchangeables);
  }

  private boolean substitutedAlike(int first, int second) {
    Bindings actuals = definition.bind(call);
    return Lists.all(
        branches,
        b ->
            Lists.all(
                b.calls(), c -> actuals.apply(c.arg(first)).equals(actuals.apply(c.arg(second)))));
  }

  /**
   * Unmeasured arguments cannot affect soundness; they are followed where that clashes with
   * nothing.
   */
  private void placeOthers(Set<Var> bound) {
    Set<Var> measured = measure.variables();
    for (int i = 0; i < call.args().length; i++) {
      if (measured.contains(definition.formals().get(i))
          || !(call.arg(i) instanceof Var variable)
          || changeables.contains(variable)
          || bound.contains(variable)) {
        continue;
      }
      if (!changes(i)) {
        unchangeables.add(variable);
        suited++;
      } else if (!unchangeables.contains(variable) && !bringsIn(i, bound)) {
        changeables.add(variable);
        positions.put(variable, i);
        suited++;
      }
    }
  }

  private boolean bringsIn(int position, Set<Var> bound) {
    Bindings actuals = definition.bind(call);
    return !bound.isEmpty()
        && Lists.any(
            branches,
            b ->
                Lists.any(
                    b.calls(),
                    c ->
                        !Collections.disjoint(
                            Terms.variables(actuals.apply(c.arg(position))), bound)));
  }

  private Schema schema() {
    Bindings actuals = definition.bind(call);
    List<Schema.Case> cases = new ArrayList<>();
    for (Branch branch : branches) {
      List<Map<Var, Term>> substitutions = new ArrayList<>();
      for (App inner : branch.calls()) {
        Map<Var, Term> substitution = new LinkedHashMap<>();
        positions.forEach(
            (variable, position) -> substitution.put(variable, actuals.apply(inner.arg(position))));
        unchangeables.forEach(variable -> substitution.put(variable, variable));
        substitutions.add(substitution);
      }
      cases.add(new Schema.Case(actuals.apply(branch.tests()), substitutions));
    }
    return new Schema(
        cases,
        measure.instance(actuals),
        changeables,
        unchangeables,
        controllers,
        List.of(call),
        (float) suited / call.args().length);
  }
}
