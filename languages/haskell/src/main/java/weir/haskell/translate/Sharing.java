package weir.haskell.translate;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weir.haskell.core.Core;
import weir.haskell.core.Global;
import weir.haskell.syntax.Place;
import weir.haskell.translate.Node.Kind;
import weir.logic.term.Graphs;
import weir.logic.term.Lists;

/**
 * Makes functions of expressions that are used again and again, as in a chain of {@code let}s of
 * which each uses the last twice. Written out, such a chain doubles at each step.
 *
 * <p>The call stands where the expression stood, and its arguments are variables and fields, which
 * cannot throw. So no more is evaluated than before.
 */
final class Sharing {
  /** A smaller expression is left in place, where the prover sees it without opening a call. */
  private static final int LEAST_SIZE = 100;

  /** Written out, an expression must be this many times as large as it is with sharing. */
  private static final int LEAST_GAIN = 3;

  /** The prover can do little with a larger body, and several may have to fit in one group. */
  private static final int HUGE = 5_000;

  private final Node.Table nodes;
  private final Place place;
  private final Map<Node, Node> done = new HashMap<>();
  private final Map<Node, Set<Node>> frees = new HashMap<>();

  /**
   * The size, written out, of each new node that may get a name. One with a quantifier may not, and
   * one with a lambda or a test of a constructor only if the whole is huge.
   */
  private final Map<Node, Integer> sizes = new HashMap<>();

  /** Whether the whole is too large to write out, so that every large part is worth a name. */
  private final boolean isHuge;

  private Sharing(Node.Table nodes, Place place, boolean isHuge) {
    this.nodes = nodes;
    this.place = place;
    this.isHuge = isHuge;
  }

  static Node of(Node body, Node.Table nodes, Place place) {
    Node shared = new Sharing(nodes, place, false).of(body);
    return size(shared, new HashMap<>()) > HUGE
        ? new Sharing(nodes, place, true).of(shared)
        : shared;
  }

  /**
   * Its size in the logic, where a field has no name and repeats the whole of which it is a part.
   */
  private static double size(Node node, Map<Node, Double> known) {
    Double size = known.get(node);
    if (size == null) {
      size = 1 + node.parts.stream().mapToDouble(part -> size(part, known)).sum();
      known.put(node, size);
    }
    return size;
  }

  private Node of(Node node) {
    Node known = done.get(node);
    if (known == null) {
      known = measured(nodes.of(node.kind, node.label, Lists.map(node.parts, this::of)));
      int size = sizes.getOrDefault(known, 0);
      if (size > LEAST_SIZE
          && !binds(known)
          && !isNamed(known)
          && (isHuge || size > LEAST_GAIN * under(known).size())) {
        known = measured(call(known));
      }
      done.put(node, known);
    }
    return known;
  }

  private static boolean binds(Node node) {
    return node.kind == Kind.TEST || node.kind == Kind.LAMBDA;
  }

  private static boolean isNamed(Node node) {
    return node.kind == Kind.VARIABLE || node.kind == Kind.SELECT;
  }

  private static Set<Node> under(Node node) {
    return Graphs.reached(List.of(node), each -> isNamed(each) ? List.of() : each.parts);
  }

  private Node measured(Node node) {
    if (isNamed(node)) {
      sizes.put(
          node, isHuge && node.kind == Kind.SELECT ? 1 + sizes.getOrDefault(node.part(0), 0) : 1);
    } else if (node.kind != Kind.FOR_ALL
        && (isHuge || !binds(node))
        && Lists.all(node.parts, sizes::containsKey)) {
      sizes.put(node, 1 + node.parts.stream().mapToInt(part -> sizes.getOrDefault(part, 0)).sum());
    }
    return node;
  }

  /** The node's variables, and its fields that are not under a test of its own that names them. */
  private Set<Node> free(Node node) {
    Set<Node> found = frees.get(node);
    if (found == null) {
      found = new LinkedHashSet<>(isNamed(node) ? List.of(node) : List.of());
      for (int i = 0; !isNamed(node) && i < node.parts.size(); i++) {
        boolean governed = i == 1 && node.kind == Kind.IF;
        found.addAll(
            Lists.filter(free(node.part(i)), each -> !(governed && names(node.part(0), each))));
      }
      found.removeIf(each -> node.kind == Kind.LAMBDA && each.label == node.label);
      frees.put(node, found);
    }
    return found;
  }

  private static boolean names(Node test, Node field) {
    return test.kind == Kind.TEST
        && field.label instanceof Node.Field selected
        && selected.constructor() == test.label
        && field.part(0) == test.part(0);
  }

  private Node call(Node node) {
    List<Node> actuals =
        isHuge ? List.copyOf(free(node)) : Lists.filter(under(node), Sharing::isNamed);
    List<Core.Var> formals = Lists.map(actuals, each -> new Core.Var(""));
    Map<Node, Node> renamed = new HashMap<>();
    actuals.forEach(
        each -> renamed.put(each, nodes.of(Kind.VARIABLE, formals.get(renamed.size()))));
    Node body = nodes.with(node, renamed);
    Global global = new Global(Global.PART, place, 0, formals.size(), Core.Hole::new);
    return nodes.of(Kind.CALL, new Residual(global, formals, made -> body), actuals);
  }
}
