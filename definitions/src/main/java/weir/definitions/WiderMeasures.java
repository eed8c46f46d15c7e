package weir.definitions;

import static weir.logic.term.Core.ADD1;
import static weir.logic.term.Core.CDR;
import static weir.logic.term.Core.COUNT;
import static weir.logic.term.Core.DIFFERENCE;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.INTP;
import static weir.logic.term.Core.INT_LESS;
import static weir.logic.term.Core.INT_MINUS;
import static weir.logic.term.Core.INT_PLUS;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.NUMBERP;
import static weir.logic.term.Core.PLUS;
import static weir.logic.term.Core.SUB1;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Integers;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Num;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Var;
import weir.logic.theory.Scope;
import weir.shells.types.Facts;
import weir.shells.types.Types;

/**
 * Terms that are worth fitting to a recursion's sample steps, the plainest first. They are too many
 * to try by proof alone.
 */
final class WiderMeasures {
  private static final int MOST = 160;

  /** Sums are formed of the first so many terms. */
  private static final int MOST_ADDENDS = 10;

  private final Proposal proposal;
  private final Clique clique;
  private final Scope scope;
  private final Set<Term> found = new LinkedHashSet<>();

  private WiderMeasures(Proposal proposal, Clique clique, Scope scope) {
    this.proposal = proposal;
    this.clique = clique;
    this.scope = scope;
  }

  static List<Term> of(Proposal proposal, Clique clique, Scope scope) {
    WiderMeasures wider = new WiderMeasures(proposal, clique, scope);
    List<Call> calls = clique.calls(proposal.fn());
    Set<Term> tests = new LinkedHashSet<>();
    calls.forEach(call -> tests.addAll(CaseTree.conjuncts(call.tests())));
    // A length by which the function splits its argument is the size in which to argue.
    calls.forEach(call -> wider.ownSizes(call.term()));
    CandidateMeasures.all(proposal, calls, scope).forEach(wider::add);
    calls.forEach(call -> wider.parts(call.term()));
    tests.forEach(wider::parts);
    tests.forEach(wider::gaps);
    for (Var formal : proposal.formals()) {
      if (Terms.anyApp(
          proposal.body(), app -> Integers.isOperation(app.fn()) && app.arg(0) == formal)) {
        wider.gaps(NOT.of(EQUAL.of(formal, Num.ZERO)));
      }
    }
    List<Term> plain = List.copyOf(wider.found);
    wider.sums(plain.subList(0, Math.min(plain.size(), MOST_ADDENDS)));
    tests.forEach(wider::indicator);
    return wider.found.stream().limit(MOST).toList();
  }

  private void add(Term measure) {
    if (measure.variableCount() > 0 && !clique.reader().recurs(measure)) {
      found.add(measure);
    }
  }

  /** Whether the term is a variable under any accessors. */
  static boolean isPath(Term term) {
    return term instanceof Var
        || (term instanceof App app
            && app.fn().op() == Op.ACCESSOR
            && app.fn() != SUB1
            && isPath(app.arg(0)));
  }

  /** The sizes of the fields that are read, and the numbers that the user's functions give. */
  private void parts(Term term) {
    Terms.forEachApp(
        term,
        app -> {
          if (isPath(app)) {
            add(COUNT.of(app));
            Fn length = scope.theory().function("SIZE{LIST}");
            if (length != null && Terms.contains(proposal.body(), CDR.of(app))) {
              add(length.of(app));
            }
          } else if (isOwnSize(app)) {
            add(app);
          }
        });
  }

  private void ownSizes(Term term) {
    Terms.apps(ArgumentBounds.opened(term, scope.theory()), this::isOwnSize).forEach(this::add);
  }

  private boolean isOwnSize(App app) {
    return app.fn().op() == Op.OTHER
        && scope.of(app.fn()).info().name().event() > 0
        && Lists.all(Arrays.asList(app.args()), WiderMeasures::isPath)
        && new Types(scope).of(app, Facts.NONE) == TypeSet.NUMBER;
  }

  /** How far apart the sides of a comparison or an inequation are, from either side. */
  private void gaps(Term test) {
    Term atom = Literals.atom(test);
    if (!Integers.isComparison(atom) && !(atom.is(EQUAL) && atom != test)) {
      return;
    }
    boolean integers = Terms.anyApp(proposal.body(), app -> Integers.isOperation(app.fn()));
    for (int side = 0; side < 2; side++) {
      Term low = atom.arg(side);
      Term high = atom.arg(1 - side);
      if (integers && !atom.is(LESSP)) {
        add(INT_MINUS.of(high, low));
        Term distance =
            IF.of(INT_LESS.of(low, high), INT_MINUS.of(high, low), INT_MINUS.of(low, high));
        add(distance);
        // An object that is no integer counts as 0, without being equal to it.
        if (isPath(low) && atom.is(EQUAL)) {
          add(IF.of(INTP.of(low), distance, INT_PLUS.of(Num.of(2), distance)));
        }
      } else if (atom.is(LESSP)) {
        add(DIFFERENCE.of(ADD1.of(high), low));
        // A square, or a multiple, passes a bound no later than its variable does.
        Terms.variables(low).forEach(x -> add(DIFFERENCE.of(ADD1.of(high), x)));
      } else if (isPath(low) && high instanceof Num) {
        add(IF.of(atom, Num.ZERO, ADD1.of(low)));
      } else if (isPath(low) && isPath(high)) {
        add(IF.of(LESSP.of(low, high), DIFFERENCE.of(high, low), DIFFERENCE.of(low, high)));
      }
    }
  }

  /** Things that move from one argument to another may still become fewer between them. */
  private void sums(List<Term> addends) {
    Map<Set<Var>, Term> firsts = new LinkedHashMap<>();
    for (int i = 0; i < addends.size(); i++) {
      Term first = addends.get(i);
      firsts.putIfAbsent(Terms.variables(first), first);
      for (Term second : addends.subList(i + 1, addends.size())) {
        if (((App) first).fn() == ((App) second).fn()) {
          add(PLUS.of(first, second));
        }
      }
    }
    add(Terms.nest(PLUS, List.copyOf(firsts.values()), Num.ZERO));
  }

  /** A call may do no more than change the outcome of a test, as one that swaps arguments does. */
  private void indicator(Term test) {
    add(IF.of(test, Num.ONE, Num.ZERO));
    for (Var variable : Terms.variables(test)) {
      if (Literals.atom(test).is(EQUAL)) {
        add(IF.of(INTP.of(variable), Num.ZERO, Num.ONE));
        add(IF.of(NUMBERP.of(variable), Num.ZERO, Num.ONE));
      }
    }
  }
}
