package weir.matrix.check;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import weir.matrix.formula.Formula;
import weir.matrix.formula.Logic;
import weir.matrix.formula.Position;
import weir.matrix.formula.Problem;
import weir.matrix.formula.Symbol;
import weir.matrix.formula.Term;

/**
 * Names for the terms and worlds whose existence a formula asserts.
 *
 * <p>Any model interprets them. A quantifier's witness is an individual of its world that makes a
 * SOME true or an ALL false if any does, and otherwise any individual of that world. A modal
 * operator's step leads to such a world among the accessible ones, of which a serial frame has one.
 * Each subformula has its own symbol, whose arguments are all that the subformula depends on.
 */
public final class Witnesses {
  /** Any individual of the world that is its argument. */
  private final Symbol someone = new Symbol("any", Symbol.Kind.WITNESS);

  /** A step to any accessible world. */
  private final Term onwards = new Symbol("next", Symbol.Kind.STEP).of();

  private final Map<Formula, Symbol> symbols = new HashMap<>();
  private final Set<Term> constants = new LinkedHashSet<>();
  private final Problem problem;
  private final Logic logic;

  public Witnesses(Problem problem) {
    this.problem = problem;
    this.logic = problem.logic();
    if (!logic.frame().serial()) {
      throw new IllegalArgumentException("a step may lead nowhere in " + logic.frame());
    }
    if (logic.domain() != Logic.Domain.CONSTANT) {
      problem
          .denial()
          .atoms()
          .forEach(atom -> atom.args().forEach(arg -> arg.forEach(constants::add)));
      constants.removeIf(term -> term.isVariable() || term.arity() > 0);
    }
  }

  public Problem problem() {
    return problem;
  }

  public Logic logic() {
    return logic;
  }

  /** An individual of the world: if possible, one that every world has. */
  public Term anyIndividual(Term world) {
    return constants.isEmpty()
        ? at(someone.of(), logic.domain() == Logic.Domain.VARYING ? world : Term.HERE)
        : constants.iterator().next();
  }

  public Term anyStep() {
    return onwards;
  }

  /** The atom or witness with the world as its last argument, if the logic has worlds. */
  public Term at(Term term, Term world) {
    return logic.isClassical() ? term : term.plus(world);
  }

  /** The world after the steps. In S5 it does not matter where they start. */
  public Term after(Term world, Term... steps) {
    return logic.frame() == Logic.Frame.S5 ? Symbol.PATH.of(steps) : world.plus(steps);
  }

  /** The witness of a quantifier, or the witnessing world of a modal operator. */
  public Term of(Position position) {
    Formula formula = position.formula();
    Symbol symbol = symbols.get(formula);
    if (symbol == null) {
      Symbol.Kind kind = formula.isModality() ? Symbol.Kind.STEP : Symbol.Kind.WITNESS;
      symbol = new Symbol((formula.isModality() ? "a" : "sk") + (symbols.size() + 1), kind);
      symbols.put(formula, symbol);
    }
    Term name = symbol.of(position.values());
    return formula.isModality() ? after(position.world(), name) : at(name, position.world());
  }

  /** Whether the choice is an individual of the position's world, or a world that it sees. */
  boolean admits(Position position, Term choice) {
    Term world = position.world();
    if (!position.formula().isModality()) {
      return exists(choice, world);
    }
    Logic.Frame frame = logic.frame();
    int steps = choice.arity() - world.arity();
    return choice.is(Symbol.Kind.PATH)
        && (frame == Logic.Frame.S5
            || (choice.startsWith(world)
                && (steps > 0 || frame.reflexive())
                && (steps < 2 || frame.transitive())));
  }

  /** The problem's functions lead from a world's individuals to that world's individuals. */
  private boolean exists(Term term, Term world) {
    if (logic.domain() == Logic.Domain.CONSTANT) {
      return true;
    }
    if (term.is(Symbol.Kind.WITNESS)) {
      return logic.domain() == Logic.Domain.VARYING
          ? world.equals(term.last())
          : world.startsWith(term.last());
    }
    return term.is(Symbol.Kind.ORDINARY)
        && (term.arity() > 0 || constants.contains(term))
        && term.args().stream().allMatch(arg -> exists(arg, world));
  }
}
