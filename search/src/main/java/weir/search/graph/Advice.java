package weir.search.graph;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.Proof;
import weir.waterfall.proof.Step;

/**
 * Hints to add to those that a conjecture has. They only steer the waterfall, or give it instances
 * of theorems, so no choice of them is unsound.
 *
 * @param bare whether to disable everything after ground zero
 */
public record Advice(
    List<Hints.Instance> uses,
    List<Name> enable,
    List<Name> disable,
    boolean bare,
    List<Term> expand,
    @Nullable App induct) {
  public static final Advice NONE =
      new Advice(List.of(), List.of(), List.of(), false, List.of(), null);

  /**
   * What the search did by hand in the proof: the induction that it was told to make, or else the
   * instances from which the conjecture follows with no induction.
   */
  public static Advice replaying(Proof proof, Term conjecture, @Nullable App induction) {
    Map<Term, Hints.Instance> instances = new LinkedHashMap<>();
    Consumer<Goal> collect =
        goal -> {
          if (goal.step() != null && goal.step().detail() instanceof Step.Instantiated step) {
            step.instances().forEach(each -> instances.putIfAbsent(each.formula(), each));
          }
        };
    proof.rounds().forEach(round -> round.goals().forEach(root -> root.forEach(collect)));
    boolean direct =
        proof.inductions().isEmpty()
            && Terms.variables(conjecture).containsAll(Terms.variables(instances.keySet()));
    return induction != null
        ? NONE.inducting(induction)
        : direct ? NONE.using(List.copyOf(instances.values())) : NONE;
  }

  public Advice using(List<Hints.Instance> instances) {
    return new Advice(instances, enable, disable, bare, expand, induct);
  }

  public Advice enabling(List<Name> names) {
    return new Advice(uses, names, disable, bare, expand, induct);
  }

  public Advice disabling(List<Name> names) {
    return new Advice(uses, enable, names, bare, expand, induct);
  }

  public Advice bared() {
    return new Advice(uses, enable, disable, true, expand, induct);
  }

  public Advice expanding(List<Term> calls) {
    return new Advice(uses, enable, disable, bare, calls, induct);
  }

  public Advice inducting(App call) {
    return new Advice(uses, enable, disable, bare, expand, call);
  }

  /** A fact's own rule would rewrite its instance away, so it is disabled too. */
  public List<Name> allDisabled(Theory theory) {
    Set<Name> all = new LinkedHashSet<>(disable);
    all.addAll(
        Lists.filter(
            Lists.map(uses, Hints.Instance::name),
            name -> !bare && theory.isEnabled(name) && !theory.rulesOf(name).isEmpty()));
    return List.copyOf(all);
  }

  public Hints addedTo(Hints given, Theory theory) {
    BitSet off = (BitSet) given.disabled().clone();
    if (bare) {
      int first = theory.history().get(1).name().id();
      off.clear();
      off.set(first, theory.names().size());
    }
    allDisabled(theory).forEach(name -> off.set(name.id()));
    enable.forEach(name -> off.clear(name.id()));
    return new Hints(
        off,
        Lists.concat(given.uses(), uses),
        Lists.concat(given.expand(), expand),
        given.handsOff(),
        induct != null ? Hints.Induct.dual(induct) : given.induct(),
        given.flags(),
        given.script());
  }
}
