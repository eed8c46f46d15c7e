package weir.search.discovery;

import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.INTP;
import static weir.logic.term.Core.INT_LESS;
import static weir.logic.term.Core.INT_MINUS;
import static weir.logic.term.Core.INT_PLUS;
import static weir.logic.term.Core.NOT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Integers;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.logic.theory.Measure;
import weir.search.conjecture.Conjectures;
import weir.waterfall.proof.Schema;

/**
 * Inductions on how far an integer variable is from some anchor, stepping towards it from either
 * side. An anchor is what the goal compares the variable with, or has in its place in a like call.
 *
 * <p>As with {@link StrongInductions}, the fall of the measure is itself a test of each case that
 * has a hypothesis, and the tests cover all values, so the schema is sound whatever the anchor is.
 */
final class DistanceInductions {
  private static final int MOST_ANCHORS = 2;

  private DistanceInductions() {}

  static List<Schema> of(List<Term> clause) {
    List<Schema> schemata = new ArrayList<>();
    for (Var variable : Terms.variables(clause)) {
      if (clause.contains(NOT.of(INTP.of(variable)))
          || Lists.any(clause, l -> steps(l, variable))) {
        anchors(variable, clause).stream()
            .limit(MOST_ANCHORS)
            .forEach(anchor -> schemata.add(towards(anchor, variable)));
      }
    }
    return schemata;
  }

  private static boolean steps(Term literal, Var variable) {
    return Literals.atom(literal).is(INT_LESS) && Terms.contains(literal, variable);
  }

  private static List<Term> anchors(Var variable, List<Term> clause) {
    Set<App> calls = new LinkedHashSet<>();
    clause.forEach(literal -> Terms.forEachApp(literal, calls::add));
    List<App> own = Lists.filter(calls, Conjectures::isUsers);
    Set<Term> anchors = new LinkedHashSet<>();
    for (App call : own) {
      int place = Arrays.asList(call.args()).indexOf(variable);
      for (App other : place < 0 ? List.<App>of() : own) {
        if (other.is(call.fn()) && other.with(place, variable).equals(call)) {
          anchors.add(other.arg(place));
        }
      }
    }
    for (App test :
        anchors.isEmpty() ? List.<App>of() : Lists.filter(calls, Integers::isComparison)) {
      for (int side = 0; side < 2; side++) {
        anchors.addAll(test.arg(side) == variable ? List.of(test.arg(1 - side)) : List.of());
      }
    }
    return Lists.filter(anchors, anchor -> !Terms.contains(anchor, variable));
  }

  private static Schema towards(Term anchor, Var variable) {
    Term below = INT_LESS.of(variable, anchor);
    Term above = INT_LESS.of(anchor, variable);
    Measure measure =
        Measure.of(IF.of(below, INT_MINUS.of(anchor, variable), INT_MINUS.of(variable, anchor)));
    List<Schema.Case> cases = new ArrayList<>();
    cases.add(new Schema.Case(List.of(NOT.of(below), NOT.of(above)), List.of()));
    for (boolean up : List.of(true, false)) {
      List<Term> side = up ? List.of(below) : List.of(NOT.of(below), above);
      Term next = (up ? INT_PLUS : INT_MINUS).of(variable, Num.ONE);
      Term falls = measure.decreases(Bindings.of(variable, next));
      cases.add(new Schema.Case(Lists.concat(side, List.of(NOT.of(falls))), List.of()));
      cases.add(
          new Schema.Case(Lists.concat(side, List.of(falls)), List.of(Map.of(variable, next))));
    }
    return new Schema(
        cases, measure, Set.of(variable), Terms.variables(anchor), Set.of(variable), List.of(), 0);
  }
}
