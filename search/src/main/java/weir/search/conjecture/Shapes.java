package weir.search.conjecture;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.DIFFERENCE;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.INT_LESS;
import static weir.logic.term.Core.PLUS;
import static weir.logic.term.Core.TIMES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Integers;
import weir.logic.term.Lists;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.shells.types.Facts;
import weir.waterfall.proof.Complexity;
import weir.waterfall.proof.FreshVariables;
import weir.waterfall.proof.Workspace;

/**
 * The tops of a goal's subterms, with variables for the rest: the left sides for which a rewrite
 * rule would help.
 */
final class Shapes {
  /** A function of four arguments inside one of two; with more, samples tell too little. */
  private static final int MOST_VARIABLES = 5;

  /** A pattern in standard variables, and the types that they have in the goal. */
  record Shape(App pattern, Map<Var, Fn> types) {}

  private final Workspace workspace;
  private final Facts facts;
  private final Set<Shape> found = new LinkedHashSet<>();

  private Shapes(List<Term> clause, Workspace workspace) {
    this.workspace = workspace;
    this.facts = Conjectures.denying(clause, workspace);
  }

  /** The shapes with at most that many function symbols, the smallest and simplest first. */
  static List<Shape> of(List<Term> clause, int symbols, Workspace workspace) {
    Shapes shapes = new Shapes(clause, workspace);
    Lists.reversed(clause).forEach(literal -> shapes.visit(literal, false, symbols));
    return shapes.sorted();
  }

  /** The same, of one term of the clause and not of its parts. */
  static List<Shape> topsOf(App term, List<Term> clause, int symbols, Workspace workspace) {
    Shapes shapes = new Shapes(clause, workspace);
    shapes.addTops(term, symbols);
    return shapes.sorted();
  }

  private void addTops(App term, int symbols) {
    tops(term, symbols).forEach(top -> List.of(false, true).forEach(shared -> add(top, shared)));
  }

  private List<Shape> sorted() {
    return found.stream()
        .sorted(
            Comparator.comparingInt(
                    (Shape shape) -> shape.pattern.nodes() - shape.pattern.variableCount())
                .thenComparingInt(shape -> Complexity.level(shape.pattern, workspace.scope()))
                .thenComparingInt(
                    shape -> shape.pattern.variableCount() - Terms.variables(shape.pattern).size()))
        .toList();
  }

  /** Linear arithmetic sees to sums and products, unless they are inside another function. */
  private void visit(Term term, boolean buried, int symbols) {
    if (term instanceof App app) {
      boolean own =
          app.fn().op() == Op.OTHER && app.fn() != INT_LESS && !Integers.isOperation(app.fn());
      Arrays.stream(app.args()).forEach(arg -> visit(arg, buried || own, symbols));
      if (own
          || app.fn().op() == Op.ACCESSOR
          || app.is(DIFFERENCE)
          || (buried
              && (app.is(PLUS)
                  || app.is(TIMES)
                  || app.fn().op() == Op.LISP
                  || Integers.isOperation(app.fn())))) {
        addTops(app, symbols);
      }
    }
  }

  /**
   * A top of a term: a function and tops for its arguments, or a hole where there is no function.
   */
  private record Top(Term term, @Nullable List<Top> args, int symbols) {}

  private List<Top> tops(Term term, int symbols) {
    if (term instanceof Var
        || symbols == 0
        || term.is(IF)
        || (term instanceof App app
            && app.fn().op() == Op.ACCESSOR
            && !(app.arg(0) instanceof App whole && Conjectures.isUsers(whole)))) {
      return List.of();
    }
    List<Top> partial = List.of(new Top(term, List.of(), 1));
    for (Term arg : term instanceof App app ? app.args() : new Term[0]) {
      List<Top> longer = new ArrayList<>();
      for (Top top : partial) {
        for (Top inner :
            Lists.concat(List.of(new Top(arg, null, 0)), tops(arg, symbols - top.symbols))) {
          longer.add(
              new Top(
                  term,
                  Lists.concat(requireNonNull(top.args), List.of(inner)),
                  top.symbols + inner.symbols));
        }
      }
      workspace.budget().spend(longer.size());
      partial = longer;
    }
    // A field of an unknown object is as good as unknown itself.
    return term instanceof App app && app.fn().op() == Op.ACCESSOR
        ? Lists.filter(partial, top -> top.symbols > 1)
        : partial;
  }

  private void add(Top top, boolean shared) {
    workspace.budget().step();
    List<Term> holes = new ArrayList<>();
    Term pattern = build(top, shared, holes);
    Map<Var, Fn> types = new HashMap<>();
    for (int i = 0; i < holes.size(); i++) {
      Fn type = Conjectures.typeOf(holes.get(i), facts, workspace.types());
      if (type != null) {
        types.put(FreshVariables.standard(i), type);
      }
    }
    if (pattern instanceof App app && !holes.isEmpty() && holes.size() <= MOST_VARIABLES) {
      found.add(new Shape(app, types));
    }
  }

  private static Term build(Top top, boolean shared, List<Term> holes) {
    if (top.args != null) {
      return top.term instanceof App app
          ? app.fn().of(Lists.map(top.args, arg -> build(arg, shared, holes)))
          : top.term;
    }
    if (!shared || !holes.contains(top.term)) {
      holes.add(top.term);
    }
    return FreshVariables.standard(holes.lastIndexOf(top.term));
  }
}
