package weir.acl2.events;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import weir.acl2.proof.Draft;
import weir.acl2.proof.Pass;
import weir.acl2.world.Meaning;
import weir.acl2.world.Operator;
import weir.acl2.world.World;
import weir.events.Axioms;
import weir.events.FunctionalSubstitution;
import weir.logic.evidence.Citation;
import weir.logic.term.Fn;
import weir.logic.term.Graphs;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.theory.Name;
import weir.logic.theory.Recursion;
import weir.logic.theory.Theory;
import weir.logic.theory.Witnesses;

/**
 * Makes the constraint of an ENCAPSULATE. Its conjuncts are facts of the theory, with a new
 * function for each of some old ones, so the old ones are witnesses that meet it.
 */
final class Constraining {
  private final Draft draft;
  private final World exported;
  private final Theory theory;
  private final int firstEvent;
  private final List<String> words;
  private final Set<Fn> witnesses = new LinkedHashSet<>();
  private final Map<Fn, Boolean> depends = new HashMap<>();

  /**
   * @param exported the world of the events that are not local, with witnesses for the signatures
   */
  Constraining(Draft draft, World before, World exported, Set<String> signatures) {
    this.draft = draft;
    this.exported = exported;
    this.theory = exported.theory();
    this.firstEvent = before.theory().history().size();
    this.words =
        exported.introduced().subList(before.introduced().size(), exported.introduced().size());
    signatures.forEach(
        word -> witnesses.add(((Operator) requireNonNull(exported.find(word))).fn()));
  }

  /** The functions of the ENCAPSULATE that the terms reach, going into no witness. */
  private Set<Fn> reached(List<Term> terms) {
    Predicate<Fn> inside = fn -> theory.info(fn).name().event() >= firstEvent;
    return Graphs.reached(
        Lists.filter(Terms.functions(terms), inside),
        fn ->
            witnesses.contains(fn)
                ? List.of()
                : Lists.filter(Terms.functions(Axioms.introducedWith(fn, theory)), inside));
  }

  private boolean depends(Fn fn) {
    return depends.computeIfAbsent(
        fn,
        key ->
            !Collections.disjoint(
                reached(List.of(key.of(Operator.places(key.arity())))), witnesses));
  }

  private boolean depends(List<? extends Term> terms) {
    return Lists.any(Terms.functions(terms), this::depends);
  }

  /** Whether the function's recursion may end only because of what the witnesses are. */
  private boolean isSubversive(Fn fn) {
    Recursion recursion = theory.info(fn).recursion();
    return recursion != null
        && (depends(recursion.measures().get(0).tuple())
            || Lists.any(
                recursion.dual(),
                branch ->
                    Lists.any(
                        branch.calls(),
                        call -> depends(branch.tests()) || depends(List.of(call.args())))));
  }

  /**
   * Adds the constraint: the theorems that depend on the signatures, and the axioms of the
   * functions through which they do. Any other function is defined again afterwards.
   */
  Pass.Constraint add() {
    List<Name> facts = new ArrayList<>();
    List<Term> roots = new ArrayList<>();
    for (String word : words) {
      Meaning meaning = exported.find(word);
      if (meaning instanceof Meaning.Theorem theorem && depends(List.of(theorem.formula()))) {
        facts.add(theorem.fact());
        roots.add(theorem.formula());
      } else if (meaning instanceof Operator operator
          && depends(operator.fn())
          && isSubversive(operator.fn())) {
        roots.add(operator.fn().of(operator.formals()));
      }
    }
    Set<Fn> ancestors = reached(roots);
    Name name =
        draft.begin(
            words.get(0) + "-CONSTRAINT",
            Name.Origin.CONSTRAIN,
            "CONSTRAIN",
            draft.world.enabled());
    Map<String, Fn> functions = new HashMap<>();
    Map<Fn, FunctionalSubstitution.Lambda> renaming = new HashMap<>();
    for (String word : words) {
      if (exported.find(word) instanceof Operator old
          && (witnesses.contains(old.fn())
              || (ancestors.contains(old.fn()) && depends(old.fn())))) {
        Fn fn = new Fn(draft.fresh(word), old.fn().arity(), draft.world.theory().functionCount());
        draft.update(
            known ->
                Witnesses.with(
                    known.declare(fn, Name.Origin.CONSTRAIN),
                    fn,
                    old.formals(),
                    old.fn().of(old.formals())));
        functions.put(word, fn);
        renaming.put(
            old.fn(), new FunctionalSubstitution.Lambda(old.formals(), fn.of(old.formals())));
        if (old.fact() != null) {
          facts.add(old.fact());
        }
      }
    }
    List<Term> proved = Lists.map(facts, fact -> requireNonNull(theory.formula(fact)));
    List<Term> conjuncts = Lists.map(proved, new FunctionalSubstitution(renaming)::apply);
    draft.state(name, Terms.nest(AND, conjuncts, T));
    draft.warrant(Terms.nest(AND, proved, T), Lists.map(facts, Citation::of));
    draft.used.addAll(facts);
    Map<Term, Name> sources = new HashMap<>();
    conjuncts.forEach(conjunct -> sources.put(conjunct, name));
    return new Pass.Constraint(functions, sources);
  }
}
