package weir.haskell.translate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weir.haskell.core.Constructor;
import weir.haskell.core.Core;
import weir.logic.term.Graphs;
import weir.logic.term.Lists;
import weir.typed.lang.Operator;

/**
 * An expression that is left once dictionaries, newtypes and non-recursive functions are gone. It
 * has no types yet. A {@link Table} makes each just once, so equal nodes are the same object.
 */
final class Node {
  /** The forms of node, and what each has as its label. */
  enum Kind {
    /** A {@link Core.Var}. */
    VARIABLE,
    /** A BigInteger, which is also what a character is. */
    INTEGER,
    /** A Boolean. */
    TRUTH,
    /** An {@link Operator}. */
    OPERATION,
    /** A {@link Residual}. */
    CALL,
    /** A {@link Constructor}. */
    CONSTRUCT,
    /** Whether that {@link Constructor} made the part. */
    TEST,
    /** A {@link Field} of the part, used only where its test has succeeded. */
    SELECT,
    IF,
    /** The second part, once the first has been evaluated. */
    AFTER,
    /** The {@link Core.Var} that it binds. */
    LAMBDA,
    APPLY,
    /** The {@link Core.Var} for all of whose values the part is true. */
    FOR_ALL,
    /** The message of an exception. */
    FAIL
  }

  /** A constructor's field, counted from 0. */
  record Field(Constructor constructor, int index) {}

  /** Makes nodes. */
  static final class Table {
    private record Key(Kind kind, Object label, List<Node> parts) {}

    private final Map<Key, Node> made = new HashMap<>();

    Node of(Kind kind, Object label, List<Node> parts) {
      return made.computeIfAbsent(new Key(kind, label, parts), key -> new Node(kind, label, parts));
    }

    Node of(Kind kind, Object label, Node... parts) {
      return of(kind, label, List.of(parts));
    }

    /** The node with those parts replaced. The map grows, to remember the rest. */
    Node with(Node node, Map<Node, Node> replaced) {
      Node known = replaced.get(node);
      if (known == null) {
        known = of(node.kind, node.label, Lists.map(node.parts, part -> with(part, replaced)));
        replaced.put(node, known);
      }
      return known;
    }
  }

  final Kind kind;
  final Object label;
  final List<Node> parts;
  final boolean quantified;

  private Node(Kind kind, Object label, List<Node> parts) {
    this.kind = kind;
    this.label = label;
    this.parts = parts;
    this.quantified = kind == Kind.FOR_ALL || Lists.any(parts, part -> part.quantified);
  }

  Node part(int index) {
    return parts.get(index);
  }

  boolean is(boolean truth) {
    return kind == Kind.TRUTH && label.equals(truth);
  }

  /** It and all the nodes under it, each once. */
  Set<Node> all() {
    return Graphs.reached(List.of(this), node -> node.parts);
  }

  /** The functions that it calls. */
  List<Residual> calls() {
    return all().stream()
        .filter(node -> node.kind == Kind.CALL)
        .map(node -> (Residual) node.label)
        .distinct()
        .toList();
  }
}
