package weir.definitions;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import weir.definitions.FunctionShell.Admission;
import weir.definitions.FunctionShell.Lemma;
import weir.definitions.Obligations.Means;
import weir.logic.evidence.Claim;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.theory.Definition;
import weir.logic.theory.Measure;
import weir.logic.theory.Name;
import weir.logic.theory.Recursion;
import weir.logic.theory.Rule;
import weir.logic.theory.Scope;
import weir.logic.theory.Termination;
import weir.shells.NewNames;
import weir.shells.data.Defdata;

/**
 * Admits a recursion that ends only because of what its own calls return.
 *
 * <p>Nothing may be assumed of a function before it is known to exist. So each call is first put
 * under a test that its measure is smaller, which makes the recursion end whatever the results are.
 * Bounds on the results are then proved of that function, by induction on the measure, and they
 * show that the tests never fail. That gives the equation as it was written.
 */
final class NestedRecursion {
  /** A body with its calls guarded. */
  sealed interface Tree {}

  /** One of the body's own tests. */
  record Choice(Term test, Tree yes, Tree no) implements Tree {}

  /**
   * The test that a call's measure is smaller.
   *
   * @param earlier the calls that have been guarded above
   */
  record Guard(Call call, List<App> earlier, Term falls, Tree rest) implements Tree {}

  /** A result, under the body's own tests and after the calls. */
  record Leaf(List<Term> tests, List<App> earlier, Term result) implements Tree {}

  private final Clique clique;
  private final Map<Fn, Measure> measures;
  private final Scope scope;
  private final Descents descents;
  private final Means means;
  private final Map<Fn, Tree> trees = new LinkedHashMap<>();

  /** For each function, the formulas about its head that are still thought to hold. */
  private final Map<Fn, List<Term>> bounds = new LinkedHashMap<>();

  NestedRecursion(
      Clique clique, Map<Fn, Measure> measures, Scope scope, Descents descents, Means means) {
    this.means = means;
    this.clique = clique;
    this.measures = measures;
    this.scope = scope;
    this.descents = descents;
    for (Proposal member : clique.members()) {
      trees.put(member.fn(), tree(member.fn(), member.body(), List.of(), List.of()));
    }
  }

  private Tree tree(Fn fn, Term term, List<Term> tests, List<App> earlier) {
    descents.prover().step();
    for (App call : clique.callsIn(List.of(term.is(IF) ? term.arg(0) : term))) {
      if (!earlier.contains(call)) {
        Tree rest = tree(fn, term, tests, Lists.concat(earlier, List.of(call)));
        return new Guard(new Call(tests, call), earlier, clique.falls(measures, fn, call), rest);
      }
    }
    if (!term.is(IF)) {
      return new Leaf(tests, earlier, term);
    }
    Term test = term.arg(0);
    return new Choice(
        test,
        tree(fn, term.arg(1), Lists.concat(tests, List.of(test)), earlier),
        tree(fn, term.arg(2), Lists.concat(tests, List.of(Literals.negate(test))), earlier));
  }

  /** The admission; null if no bounds are found that carry the induction. */
  @Nullable Admission admit(Experiment experiment, Installation installation) {
    ResultBounds conjectures = new ResultBounds(clique, experiment);
    clique.members().forEach(m -> bounds.put(m.fn(), conjectures.of(m, measure(m.fn()))));
    // A bound that is dropped may have been needed for another, so this goes on until none is.
    for (boolean dropped = true; dropped; ) {
      dropped = false;
      for (Proposal member : clique.members()) {
        Tree tree = tree(member.fn());
        List<Term> kept =
            Lists.filter(
                bounds(member.fn()),
                bound -> all(tree, g -> true, leaf -> preserves(member, leaf, bound).proved()));
        dropped |= kept.size() < bounds(member.fn()).size();
        bounds.put(member.fn(), kept);
      }
    }
    return Lists.all(trees.values(), tree -> all(tree, guard -> passes(guard).proved(), l -> true))
        ? install(installation)
        : null;
  }

  private static boolean all(Tree tree, Predicate<Guard> ofGuard, Predicate<Leaf> ofLeaf) {
    if (tree instanceof Choice choice) {
      return all(choice.yes, ofGuard, ofLeaf) && all(choice.no, ofGuard, ofLeaf);
    }
    return tree instanceof Guard guard
        ? ofGuard.test(guard) && all(guard.rest, ofGuard, ofLeaf)
        : ofLeaf.test((Leaf) tree);
  }

  Tree tree(Fn fn) {
    return requireNonNull(trees.get(fn));
  }

  Measure measure(Fn fn) {
    return requireNonNull(measures.get(fn));
  }

  List<Term> bounds(Fn fn) {
    return requireNonNull(bounds.get(fn));
  }

  /** All the function's bounds, as one formula. */
  Term bound(Fn fn) {
    return Terms.nest(AND, bounds(fn), T);
  }

  /** The bounds of the call's function, said of the call. */
  Term bound(App call) {
    return clique.bind(call).apply(bound(call.fn()));
  }

  /** The tests, and the bounds of those earlier calls that the goal speaks of. */
  private List<Term> premises(List<Term> tests, List<App> earlier, Term goal) {
    List<App> mentioned = Lists.filter(earlier, call -> Terms.contains(goal, call));
    return Lists.concat(tests, Lists.map(mentioned, this::bound));
  }

  /** The proof that the guard holds, given the bounds of calls that are known to be smaller. */
  Descent passes(Guard guard) {
    Call call = guard.call;
    Call given = new Call(premises(call.tests(), guard.earlier, guard.falls), call.term());
    return descents.prove(given, guard.falls, means);
  }

  /** The proof that the result meets the bound, given the bounds of the smaller calls. */
  Descent preserves(Proposal member, Leaf leaf, Term bound) {
    Term goal = Terms.replace(bound, member.head(), leaf.result);
    Call given = new Call(premises(leaf.tests, leaf.earlier, goal), member.head());
    return descents.prove(given, goal, means);
  }

  private static Term guarded(Tree tree, Term otherwise) {
    if (tree instanceof Choice choice) {
      return IF.of(choice.test, guarded(choice.yes, otherwise), guarded(choice.no, otherwise));
    }
    return tree instanceof Guard guard
        ? IF.of(guard.falls, guarded(guard.rest, otherwise), otherwise)
        : ((Leaf) tree).result;
  }

  /** A value of the function's type, for a guard that fails. None does. */
  private Term filler(Proposal member, Rule.Type type) {
    return type.arguments() != 0
        ? member.formals().get(Long.numberOfTrailingZeros(type.arguments()))
        : type.set().isEmpty() ? F : Defdata.least(type.set(), scope.theory().shells());
  }

  private @Nullable Admission install(Installation installation) {
    NewNames names = new NewNames(scope.theory());
    Map<Fn, String> boundNames = new HashMap<>();
    clique.functions().forEach(fn -> boundNames.put(fn, names.fresh(fn.name() + "{BOUND}", "-")));
    Function<App, Claim> cite =
        call ->
            Assuming.instance(
                requireNonNull(boundNames.get(call.fn())), bound(call.fn()), clique.bind(call));
    // The bounds are theorems by now, so the inductions may rest on them.
    Descents informed =
        new Descents(
            scope.theory(),
            new Assuming(descents.prover(), clause -> Lists.map(clique.callsIn(clause), cite)),
            true);
    List<Recursion> recursions = Inductions.under(measures, clique, informed, means);
    if (recursions == null) {
      return null;
    }
    NestedEvidence evidence = new NestedEvidence(this, clique, descents);
    List<Claim> proved = evidence.bounds();
    List<Proposal> normal = installation.normalForms();
    List<Rule.Type> types = TypeInference.infer(normal, scope);
    List<Definition> definitions = new ArrayList<>();
    List<Lemma> lemmas = new ArrayList<>();
    List<Lemma> equations = new ArrayList<>();
    for (int i = 0; i < normal.size(); i++) {
      Proposal member = normal.get(i);
      Fn fn = member.fn();
      Term body = guarded(tree(fn), filler(member, types.get(i)));
      String equation = names.fresh(fn.name() + "{EQUATION}", "-");
      Recursion recursion =
          recursions
              .get(i)
              .of(
                  clique.functions(),
                  member.formals(),
                  new Termination(measure(fn), body, List.of()));
      definitions.add(
          new Definition(fn, member.formals(), body, body, null)
              .restated(member.body(), recursion, equation));
      lemmas.add(
          new Lemma(requireNonNull(boundNames.get(fn)), proved.get(i), !bounds(fn).isEmpty()));
      equations.add(new Lemma(equation, evidence.equation(member, cite), false));
    }
    Set<Name> used = descents.used();
    used.addAll(informed.used());
    return installation.install(definitions, types, used, true, Lists.concat(lemmas, equations));
  }
}
