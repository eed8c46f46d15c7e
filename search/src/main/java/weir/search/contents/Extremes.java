package weir.search.contents;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.*;
import static weir.search.contents.Tallies.HOW;
import static weir.search.contents.Tallies.PIVOT;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Term;
import weir.search.contents.Call.Argument;

/**
 * The laws of a pair such as deletion from a search tree uses: one function finds the least or the
 * greatest element, and another gives the rest.
 */
record Extremes(
    Tallies tallies, Arrangements arrangements, List<Call> calls, Set<Relation> bounds) {
  private static boolean takesOneTree(Call call) {
    return call.takesOne() && call.containers().get(0).isTree();
  }

  private static boolean selects(Call call) {
    return takesOneTree(call) && !call.builds() && call.result().size() == 1;
  }

  /** If the call makes a tree of a tree, what other functions select from that. */
  List<Term> pickedFor(Call call) {
    boolean removes = takesOneTree(call) && call.made() == call.containers().get(0).container();
    return Lists.map(
        Lists.filter(
            calls, other -> removes && selects(other) && other.holding().equals(call.holding())),
        Call::term);
  }

  /** The guesses, which are still to be tested. */
  List<Term> of(Call call) {
    if (!takesOneTree(call) || !arrangements.has(call.containers().get(0).container())) {
      return List.of();
    }
    Argument tree = call.containers().get(0);
    Container type = requireNonNull(tree.container());
    Term filled = tree.filled();
    Term inOrder = arrangements.of(type, tree.variable());
    List<Term> laws = new ArrayList<>();
    for (Relation how : selects(call) ? bounds : Set.<Relation>of()) {
      Term bounded = tallies.none(tallies.symbol(how), PIVOT, type, tree.variable());
      Term beyond = tallies.holds(how, call.term(), PIVOT);
      laws.add(call.law(List.of(filled, bounded), Literals.negate(beyond)));
    }
    for (Term picked : pickedFor(call)) {
      Term both =
          tallies
              .basics
              .plus(false)
              .of(
                  tallies.of(HOW, PIVOT, type, call.term()),
                  tallies.of(HOW, PIVOT, (Container) null, picked));
      laws.add(
          call.law(
              List.of(filled),
              tallies.twoWays(both, tallies.of(HOW, PIVOT, type, tree.variable()))));
      for (Relation how : arrangements.sidesOf(type)) {
        laws.add(
            call.law(
                List.of(inOrder), tallies.none(tallies.symbol(how), picked, type, call.term())));
      }
    }
    return laws;
  }
}
