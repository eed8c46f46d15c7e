package weir.matrix.connection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import weir.matrix.check.Witnesses;
import weir.matrix.formula.Formula;
import weir.matrix.formula.Instance;
import weir.matrix.formula.Logic;
import weir.matrix.formula.Meter;
import weir.matrix.formula.Position;
import weir.matrix.formula.Signed;
import weir.matrix.formula.Symbol;
import weir.matrix.formula.Term;

/** The definitional clause form of a problem, in which each atom has its prefix. */
final class Clausifier {
  private final Witnesses witnesses;
  private final Logic logic;
  private final int widest;
  private final Meter meter;
  private final List<Clause> clauses = new ArrayList<>();
  private final Map<Signed, List<Clause>> names = new HashMap<>();
  private int variables;
  private boolean inGoal;

  /**
   * @param widest the most clauses to make of a disjunction before its parts are given names
   */
  Clausifier(Witnesses witnesses, int widest, Meter meter) {
    this.witnesses = witnesses;
    this.logic = witnesses.logic();
    this.widest = widest;
    this.meter = meter;
  }

  /** The clauses that say that the goal is false and the axioms true. */
  List<Clause> clauses(Formula goal, List<Formula> axioms) {
    inGoal = true;
    clauses.addAll(of(new Signed(Position.of(goal, Term.HERE), false), false));
    inGoal = false;
    for (Formula axiom : axioms) {
      clauses.addAll(of(new Signed(Position.of(axiom, Term.HERE), true), false));
    }
    return clauses;
  }

  /**
   * @param everywhere whether the formula is already claimed of every later world
   */
  private List<Clause> of(Signed signed, boolean everywhere) {
    meter.spend(Meter.TABLE_ENTRY);
    Position position = signed.position();
    return switch (position.formula().op()) {
      case ATOM -> unit(witnesses.at(position.atom(), position.world()), signed.sign());
      case ALL, SOME, BOX, DIAMOND -> quantified(signed, everywhere);
      case IFF -> {
        List<Clause> both = new ArrayList<>();
        for (boolean left : new boolean[] {false, true}) {
          both.addAll(
              disjunction(
                  List.of(
                      new Signed(position.part(0), left),
                      new Signed(position.part(1), left != signed.sign()))));
        }
        yield both;
      }
      default -> {
        if (!signed.isUniversal()) {
          yield disjunction(signed.parts());
        }
        List<Clause> all = new ArrayList<>();
        signed.parts().forEach(part -> all.addAll(of(part, everywhere)));
        yield all;
      }
    };
  }

  private List<Clause> unit(Term atom, boolean sign) {
    return List.of(new Clause(List.of(new Literal(atom, sign)), List.of(), inGoal));
  }

  private List<Clause> quantified(Signed signed, boolean everywhere) {
    Position position = signed.position();
    boolean modal = position.formula().isModality();
    // In S4 a box adds nothing to one above it, so long as no individual vanishes in between.
    boolean absorbs = logic.frame() == Logic.Frame.S4 && logic.domain() != Logic.Domain.VARYING;
    Term choice =
        !signed.isUniversal()
            ? witnesses.of(position)
            : !modal
                ? fresh(Symbol.ONE)
                : everywhere ? position.world() : anyWorld(position.world());
    boolean stillEverywhere = signed.isUniversal() && absorbs && (modal || everywhere);
    List<Instance> step = List.of(new Instance(position, choice));
    List<Clause> result = new ArrayList<>();
    for (Clause clause : of(signed.body(choice), stillEverywhere)) {
      meter.spend(1L + clause.origin().size() / Meter.TABLE_ENTRY);
      result.add(clause.through(step));
    }
    return result;
  }

  /** The prefix of any accessible world: this is all that distinguishes the frames. */
  private Term anyWorld(Term world) {
    return switch (logic.frame()) {
      case K, D, S5 -> witnesses.after(world, fresh(Symbol.ONE));
      case K4, D4 -> witnesses.after(world, fresh(Symbol.ONE), fresh(Symbol.MANY));
      case T -> witnesses.after(world, fresh(Symbol.OPTIONAL));
      case S4 -> witnesses.after(world, fresh(Symbol.MANY));
    };
  }

  private Term fresh(Symbol kind) {
    return kind.variable(variables++);
  }

  private List<Clause> disjunction(List<Signed> parts) {
    List<Clause> product = List.of(new Clause(List.of(), List.of(), inGoal));
    for (Signed part : parts) {
      List<Clause> factor = names.get(part);
      if (factor == null) {
        factor = of(part, false);
        if (factor.size() > 1 && (long) factor.size() * product.size() > widest) {
          factor = define(part, factor);
        }
      }
      List<Clause> next = new ArrayList<>();
      for (Clause left : product) {
        for (Clause right : factor) {
          Clause both = left.or(right);
          meter.spend((long) Meter.TABLE_ENTRY * both.literals().size() + both.origin().size());
          if (!both.isTautology()) {
            next.add(both);
          }
        }
      }
      product = next;
    }
    return product;
  }

  /** A new atom that implies the clauses. Its arguments determine the position. */
  private List<Clause> define(Signed part, List<Clause> meaning) {
    List<Term> args = new ArrayList<>(part.position().values());
    args.removeIf(Term::isGround);
    Symbol symbol = new Symbol("def" + names.size(), Symbol.Kind.DEFINED);
    Term atom = witnesses.at(symbol.of(args), part.position().world());
    for (Clause clause : meaning) {
      clauses.add(unit(atom, false).get(0).or(clause));
    }
    List<Clause> name = unit(atom, true);
    names.put(part, name);
    return name;
  }
}
