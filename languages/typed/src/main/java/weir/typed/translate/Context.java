package weir.typed.translate;

import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.NUMBERP;
import static weir.logic.term.Core.ZEROP;

import java.util.List;
import java.util.Map;
import weir.definitions.CaseTree;
import weir.logic.term.Integers;
import weir.logic.term.Literals;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.typed.lang.Type;
import weir.typed.lang.Variable;

/**
 * What is in scope at a place in an expression.
 *
 * @param facts tests that hold there
 * @param floors natural numbers that those tests show some terms to reach
 * @param inDefinition whether connectives are to become IFs, which govern recursive calls
 */
record Context(
    io.vavr.collection.HashMap<Variable, Typed> variables,
    Map<Type, Type> parameters,
    io.vavr.collection.HashSet<Term> facts,
    io.vavr.collection.HashMap<Term, Num> floors,
    boolean inDefinition) {
  Context(Map<Type, Type> parameters, boolean inDefinition) {
    this(
        io.vavr.collection.HashMap.empty(),
        parameters,
        io.vavr.collection.HashSet.empty(),
        io.vavr.collection.HashMap.empty(),
        inDefinition);
  }

  Type type(Type written) {
    return written.instance(parameters);
  }

  Context with(Variable variable, Typed value) {
    return new Context(variables.put(variable, value), parameters, facts, floors, inDefinition);
  }

  Context with(List<Variable> names, List<Typed> values) {
    Context context = this;
    for (int i = 0; i < names.size(); i++) {
      context = context.with(names.get(i), values.get(i));
    }
    return context;
  }

  /** The same facts, for the body of a function that is unfolded here. */
  Context entering(Map<Type, Type> actuals) {
    return new Context(io.vavr.collection.HashMap.empty(), actuals, facts, floors, inDefinition);
  }

  Context assuming(Term test, boolean truth) {
    Context context = this;
    for (Term fact : CaseTree.conjuncts(List.of(truth ? test : Literals.negate(test)))) {
      context =
          new Context(
              variables, parameters, context.facts.add(fact), context.raised(fact), inDefinition);
    }
    return context;
  }

  private io.vavr.collection.HashMap<Term, Num> raised(Term fact) {
    Term atom = Literals.atom(fact);
    boolean denied = fact.is(NOT);
    if (atom.is(denied ? ZEROP : NUMBERP)) {
      return raised(atom.arg(0), denied ? Num.ONE : Num.ZERO);
    }
    if (Integers.isComparison(atom) && atom.arg(denied ? 1 : 0) instanceof Num bound) {
      // LESSP is made only of naturals, so even "not below zero" is then true of an integer.
      return raised(atom.arg(denied ? 0 : 1), denied ? bound : bound.plus(Num.ONE));
    }
    if (denied
        && atom.is(EQUAL)
        && atom.arg(1) instanceof Num value
        && reaches(atom.arg(0), value)) {
      return raised(atom.arg(0), value.plus(Num.ONE));
    }
    return floors;
  }

  private io.vavr.collection.HashMap<Term, Num> raised(Term term, Num floor) {
    return reaches(term, floor) ? floors : floors.put(term, floor);
  }

  /** Whether the facts show the integer to be that natural number or more. */
  boolean reaches(Term term, Num floor) {
    return floors.get(term).exists(known -> known.compareTo(floor) >= 0);
  }

  /** The same scope with nothing assumed, for code that may be moved elsewhere. */
  Context forgetting() {
    Context bare = new Context(parameters, true);
    return new Context(variables, parameters, bare.facts, bare.floors, true);
  }

  boolean knows(Term test) {
    return facts.containsAll(CaseTree.conjuncts(List.of(test)));
  }
}
