package weir.search.conjecture;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.DIFFERENCE;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.INT_LESS;
import static weir.logic.term.Core.PLUS;
import static weir.logic.term.Core.QUOTIENT;
import static weir.logic.term.Core.REMAINDER;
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
import weir.logic.term.Num;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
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
    tops(term, symbols).forEach(this::add);
  }

  private void add(Top top) {
    List.of(false, true).forEach(shared -> add(top, shared));
  }

  /** The tops of a test of a call's value: its constructor, a constant, or a like call's value. */
  private List<Top> tests(App test, int symbols) {
    if ((!test.is(EQUAL) && test.fn().op() != Op.RECOGNIZER)
        || !(test.arg(0) instanceof App call)
        || !Conjectures.isUsers(call)) {
      return List.of();
    }
    List<Top> found = new ArrayList<>();
    for (Top top : tops(call, symbols - 1)) {
      Top other =
          !test.is(EQUAL)
              ? null
              : test.arg(1) instanceof Value
                  ? new Top(test.arg(1), List.of(), 1)
                  : mirrored(top, test.arg(1));
      if (other != null || !test.is(EQUAL)) {
        found.add(
            new Top(test, other == null ? List.of(top) : List.of(top, other), top.symbols + 1));
      }
    }
    return found;
  }

  /** The term's top that has the same functions as that one; null if it has none. */
  private static @Nullable Top mirrored(Top top, Term term) {
    if (top.args == null || top.args.isEmpty()) {
      return top.args == null || term.equals(top.term)
          ? new Top(term, top.args, top.symbols)
          : null;
    }
    List<Top> args = new ArrayList<>();
    for (Top arg : top.args) {
      Top same = term.is(Terms.head(top.term)) ? mirrored(arg, term.arg(args.size())) : null;
      if (same == null) {
        return null;
      }
      args.add(same);
    }
    return new Top(term, args, top.symbols);
  }

  /**
   * The tops of an argument. A position such as 1 is also a successor, beside a list that has
   * grown.
   */
  private List<Top> topsWithin(App call, Term arg, int symbols) {
    List<Top> tops = Lists.concat(List.of(new Top(arg, null, 0)), tops(arg, symbols));
    return symbols > 0
            && arg instanceof Num number
            && number.signum() > 0
            && !workspace.scope().hasRationals()
            && Conjectures.isUsers(call)
            && Lists.any(
                List.of(call.args()),
                other -> other instanceof App made && made.fn().op() == Op.CONSTRUCTOR)
        ? Lists.concat(
            tops, List.of(new Top(arg, List.of(new Top(number.minus(Num.ONE), null, 0)), 1)))
        : tops;
  }

  private List<Shape> sorted() {
    return found.stream()
        .sorted(
            Comparator.comparingInt(
                    (Shape shape) ->
                        shape.pattern.nodes()
                            - shape.pattern.variableCount()
                            - Terms.apps(shape.pattern, app -> isRecord(app.fn())).size())
                .thenComparingInt(shape -> Complexity.level(shape.pattern, workspace.scope()))
                .thenComparingInt(
                    shape -> shape.pattern.variableCount() - Terms.variables(shape.pattern).size()))
        .toList();
  }

  /** Linear arithmetic sees to sums and products, unless they are inside another function. */
  private void visit(Term term, boolean buried, int symbols) {
    if (term instanceof App app) {
      tests(app, symbols).forEach(this::add);
      boolean own =
          app.fn().op() == Op.OTHER && app.fn() != INT_LESS && !Integers.isOperation(app.fn());
      Arrays.stream(app.args()).forEach(arg -> visit(arg, buried || own, symbols));
      if (own
          || app.fn().op() == Op.ACCESSOR
          || app.is(DIFFERENCE)
          || ((app.is(QUOTIENT) || app.is(REMAINDER))
              && app.arg(0) instanceof App whole
              && Conjectures.isUsers(whole))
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
    // A path into a call's value, and the one constructor of a record, say nothing of their own.
    boolean path = term instanceof App app && app.fn().op() == Op.ACCESSOR;
    int own =
        term instanceof App app
                && (path
                    ? app.arg(0) instanceof App inner && inner.fn().op() == Op.ACCESSOR
                    : isRecord(app.fn()))
            ? 0
            : 1;
    if (term instanceof Var || symbols < own || term.is(IF) || (path && !isWithinCall(term))) {
      return List.of();
    }
    List<Top> partial = List.of(new Top(term, List.of(), own));
    for (Term arg : term instanceof App app ? app.args() : new Term[0]) {
      List<Top> longer = new ArrayList<>();
      for (Top top : partial) {
        for (Top inner : topsWithin((App) term, arg, symbols - top.symbols)) {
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
    return path
        ? Lists.filter(partial, top -> requireNonNull(top.args).get(0).args != null)
        : partial;
  }

  private static boolean isWithinCall(Term term) {
    return term instanceof App app
        && (app.fn().op() == Op.ACCESSOR ? isWithinCall(app.arg(0)) : Conjectures.isUsers(app));
  }

  private boolean isRecord(Fn fn) {
    return fn.op() == Op.CONSTRUCTOR
        && fn.arity() > 0
        && Lists.any(workspace.theory().unions(), union -> union.recognised() == fn.shell().type());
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
    if (pattern instanceof App app
        && (app.fn().op() != Op.LISP || top.symbols > 1)
        && !holes.isEmpty()
        && holes.size() <= MOST_VARIABLES
        && !isScaling(app)) {
      found.add(new Shape(app, types));
    }
  }

  /** Linear arithmetic and algebra want a sum, a multiple or a part by a numeral as it is. */
  private static boolean isScaling(App pattern) {
    return !pattern.is(DIFFERENCE)
        && pattern.fn().op() != Op.OTHER
        && !Terms.anyApp(pattern, Conjectures::isUsers)
        && Terms.anyApp(
            pattern,
            app ->
                Lists.any(
                    List.of(app.args()),
                    arg -> arg instanceof Num factor && factor.compareTo(Num.ONE) > 0));
  }

  private static Term build(Top top, boolean shared, List<Term> holes) {
    if (top.args != null) {
      Fn fn =
          top.term instanceof App app
              ? app.fn()
              : top.args.isEmpty() ? null : ((Value) top.term).maker();
      return fn == null ? top.term : fn.of(Lists.map(top.args, arg -> build(arg, shared, holes)));
    }
    if (!shared || !holes.contains(top.term)) {
      holes.add(top.term);
    }
    return FreshVariables.standard(holes.lastIndexOf(top.term));
  }
}
