package weir.smtlib.translate;

import java.util.List;
import java.util.Map;
import weir.definitions.CaseTree;
import weir.logic.term.Literals;
import weir.logic.term.Term;
import weir.smtlib.problem.Type;

/**
 * What is in scope at a place in a term.
 *
 * @param known how many of the problem's symbols have been declared
 * @param facts tests that hold there
 * @param inDefinition whether connectives are to become IFs, which govern recursive calls
 */
record Context(
    io.vavr.collection.HashMap<String, Typed> variables,
    Map<Type, Type> parameters,
    int known,
    io.vavr.collection.List<Term> facts,
    boolean inDefinition) {
  Context(Map<Type, Type> parameters, int known, boolean inDefinition) {
    this(
        io.vavr.collection.HashMap.empty(),
        parameters,
        known,
        io.vavr.collection.List.empty(),
        inDefinition);
  }

  Context with(String name, Typed value) {
    return new Context(variables.put(name, value), parameters, known, facts, inDefinition);
  }

  Context assuming(Term test, boolean truth) {
    return new Context(
        variables,
        parameters,
        known,
        facts.prependAll(CaseTree.conjuncts(List.of(truth ? test : Literals.negate(test)))),
        inDefinition);
  }

  /** The same scope with nothing assumed, for code that may be moved elsewhere. */
  Context forgetting() {
    return new Context(variables, parameters, known, io.vavr.collection.List.empty(), true);
  }

  boolean knows(Term test) {
    return facts.containsAll(CaseTree.conjuncts(List.of(test)));
  }
}
