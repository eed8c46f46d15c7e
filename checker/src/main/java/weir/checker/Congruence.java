package weir.checker;

import static weir.logic.term.Core.EQUAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weir.logic.term.App;
import weir.logic.term.Core;
import weir.logic.term.Deadline;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;

/**
 * Congruence closure: puts equal terms into classes, and shares what is known of their types. Terms
 * are joined only by an equation that holds, as calls of one function on equal arguments, or as the
 * one object of a shell. Values are canonical, so two that are spelt differently do differ.
 */
final class Congruence {
  /** A term; the leader of each class holds what is known of the class. */
  private static final class Node {
    final Term term;
    final List<Node> args;
    Node parent = this;
    TypeSet type = TypeSet.ANY;

    Node(Term term, List<Node> args) {
      this.term = term;
      this.args = args;
    }

    Node leader() {
      parent = parent == this ? this : parent.leader();
      return parent;
    }
  }

  private final Context context;
  private final Map<Term, Node> byTerm = new HashMap<>();
  private final List<Node> nodes = new ArrayList<>();
  private boolean changed;

  private Congruence(Context context) {
    this.context = context;
  }

  /** As {@link Context#refutes}, once equals may replace equals. */
  static boolean refutes(Context context, List<List<Term>> clauses) {
    Congruence closure = new Congruence(context);
    context.terms().forEach(closure::node);
    clauses.forEach(clause -> clause.forEach(closure::node));
    return context.tentatively(
        () -> {
          do {
            closure.sweep();
            if (context.refutes(clauses)) {
              return true;
            }
          } while (closure.changed);
          return false;
        });
  }

  private Node node(Term term) {
    Node node = byTerm.get(term);
    if (node == null) {
      node =
          new Node(
              term,
              term instanceof App app
                  ? Lists.map(Arrays.asList(app.args()), this::node)
                  : List.of());
      byTerm.put(term, node);
      nodes.add(node);
    }
    return node;
  }

  private void sweep() {
    Deadline.before(nodes.size());
    changed = false;
    Map<List<?>, Node> calls = new HashMap<>();
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      narrow(node, context.type(node.term).and(context.derived(node.term)));
      if (node.term instanceof App call) {
        List<Node> args = Lists.map(node.args, Node::leader);
        merge(
            node,
            calls.computeIfAbsent(
                List.of(call.fn(), call.is(EQUAL) ? Set.copyOf(args) : args), key -> node));
        interpret(node, call.fn(), args);
      }
      Value sole = context.scope.soleObject(node.leader().type);
      merge(node, sole == null ? node : node(sole));
    }
    for (Node node : nodes) {
      if (node.term.is(EQUAL) || node.leader().type != context.type(node.term)) {
        context.narrow(node.term, node.leader().type);
      }
    }
  }

  private void interpret(Node node, Fn fn, List<Node> args) {
    boolean constant = Lists.all(args, arg -> arg.term instanceof Value);
    if (fn == EQUAL && (constant || args.get(0) == args.get(1))) {
      narrow(node, Core.truth(args.get(0) == args.get(1)).type());
    } else if (fn == EQUAL && node.leader().type == TypeSet.TRUE) {
      merge(args.get(0), args.get(1));
    } else if (fn.op() == Op.CONSTRUCTOR && constant) {
      merge(node, node(fn.of(Lists.map(args, arg -> arg.term))));
    }
  }

  private void narrow(Node node, TypeSet set) {
    changed |= !node.leader().type.within(set);
    node.leader().type = node.leader().type.and(set);
  }

  /** A value always leads its class, and two different values leave it no type. */
  private void merge(Node first, Node second) {
    Node kept = second.leader().term instanceof Value ? second.leader() : first.leader();
    Node other = kept == first.leader() ? second.leader() : first.leader();
    if (kept != other) {
      other.parent = kept;
      kept.type = kept.type.and(other.term instanceof Value ? TypeSet.EMPTY : other.type);
      changed = true;
    }
  }
}
