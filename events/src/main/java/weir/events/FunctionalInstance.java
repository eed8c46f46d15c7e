package weir.events;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;
import weir.logic.theory.Warrant;
import weir.waterfall.proof.Hints;

/** The principle of functional instantiation, for any front end. */
public final class FunctionalInstance {
  private FunctionalInstance() {}

  /**
   * The effect of an instance, whose conjecture is that the replacements meet the axioms. None of
   * the replaced functions may have axioms that are built into the prover.
   *
   * @param stated the theory whose last event states the instance of the old theorem
   * @param used the facts that stating it used
   */
  public static Effect of(
      Theory stated, Name old, FunctionalSubstitution substitution, Hints hints, Set<Name> used) {
    Theory before = stated.lastEvent().before();
    Name name = stated.lastEvent().name();
    io.vavr.collection.HashMap<Term, Name> discharged = before.declarations().discharged();
    List<Term> obligations = new ArrayList<>();
    Set<Name> provers = new LinkedHashSet<>(List.of(name));
    Set<Name> rests = new LinkedHashSet<>(used);
    for (Term axiom : relevantAxioms(requireNonNull(before.formula(old)), before)) {
      if (substitution.affects(axiom)) {
        Term obligation = substitution.obligation(axiom);
        Name earlier = discharged.getOrElse(obligation, null);
        if (earlier != null) {
          rests.add(earlier);
          provers.add(earlier);
        } else {
          obligations.add(obligation);
          discharged = discharged.put(obligation, name);
        }
      }
    }
    List<Warrant.Replacement> replacements =
        Lists.map(
            substitution.replacements().entrySet(),
            pair ->
                new Warrant.Replacement(
                    pair.getKey(), pair.getValue().formals(), pair.getValue().body()));
    io.vavr.collection.HashMap<Term, Name> taken = discharged;
    return new Effect(
        stated
            .declaring(all -> all.withDischarged(taken))
            .with(new Warrant(null, new Warrant.Instance(old, replacements, List.copyOf(provers)))),
        rests,
        new Effect.Conjecture(before, Terms.nest(AND, obligations, T), hints, stated.formula(name)),
        List.of());
  }

  /**
   * The user's axioms, and the definitions and constraints of every function that they or the
   * theorem reach, newest first. All else is a conservative extension of these, so the theorem
   * follows from them alone.
   */
  private static List<Term> relevantAxioms(Term theorem, Theory theory) {
    List<Term> axioms = Lists.reversed(Axioms.formulas(theory));
    Map<Integer, List<Term>> ancestors = new TreeMap<>(Comparator.reverseOrder());
    for (Fn fn : Specialiser.reached(Lists.concat(List.of(theorem), axioms), theory, 1)) {
      ancestors.put(theory.info(fn).name().event(), Axioms.introducedWith(fn, theory));
    }
    ancestors.values().forEach(axioms::addAll);
    return axioms;
  }
}
