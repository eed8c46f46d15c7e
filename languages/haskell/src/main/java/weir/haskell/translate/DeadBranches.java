package weir.haskell.translate;

import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import weir.haskell.translate.Node.Kind;
import weir.logic.term.Lists;
import weir.typed.lang.Operator;

/**
 * Removes each test whose outcome an enclosing one has settled. A match on a comparison repeats the
 * comparison for each of its cases, and would else seem large enough for {@link Sharing} to cut it
 * into functions, in which its impossible cases could no longer be told.
 */
final class DeadBranches {
  /** The walk writes the expression out as a tree. What lies beyond this many nodes is left. */
  private static final int MOST_VISITS = 20_000;

  private final Node.Table nodes;

  /** Whether a variable may come to stand for something unevaluated, as a stream's may. */
  private final boolean isLazy;

  private int visits;

  private DeadBranches(Node.Table nodes, boolean isLazy) {
    this.nodes = nodes;
    this.isLazy = isLazy;
  }

  static Node removed(Node body, Node.Table nodes, boolean isLazy) {
    DeadBranches walk = new DeadBranches(nodes, isLazy);
    Node pruned = walk.under(HashMap.empty(), body);
    // Half a walk would leave two forms of an expression that was shared.
    return walk.visits > MOST_VISITS ? body : pruned;
  }

  private Node under(Map<Node, Boolean> outcomes, Node node) {
    if (node.parts.isEmpty()
        || node.kind == Kind.SELECT
        || node.kind == Kind.TEST
        || ++visits > MOST_VISITS) {
      // A field is known by the very node that was tested, so the subject of a test stays as it is.
      return node;
    } else if (node.kind != Kind.IF) {
      return nodes.of(node.kind, node.label, Lists.map(node.parts, part -> under(outcomes, part)));
    }
    Node test = node.part(0);
    Boolean known = outcomes.getOrElse(test, null);
    if (known != null) {
      return under(outcomes, node.part(known ? 1 : 2));
    }
    Node yes = under(holding(test, outcomes, nodes), node.part(1));
    Node no = under(outcomes.put(test, false), node.part(2));
    return yes == no && !isLazy && isTotal(test)
        ? yes
        : nodes.of(Kind.IF, "", under(outcomes, test), yes, no);
  }

  /**
   * The outcomes once the test holds. Of two integers of which one is the less, the other is not.
   */
  static Map<Node, Boolean> holding(Node test, Map<Node, Boolean> outcomes, Node.Table nodes) {
    Map<Node, Boolean> more = outcomes.put(test, true);
    return test.label == Operator.LESS
        ? more.put(nodes.of(Kind.OPERATION, Operator.LESS, test.part(1), test.part(0)), false)
        : more;
  }

  /** Whether it compares integers that have been evaluated already, and so need not be made. */
  private static boolean isTotal(Node test) {
    return test.label == Operator.LESS
        && Lists.all(
            test.parts,
            each ->
                each.kind == Kind.VARIABLE
                    || each.kind == Kind.SELECT
                    || each.kind == Kind.INTEGER);
  }
}
