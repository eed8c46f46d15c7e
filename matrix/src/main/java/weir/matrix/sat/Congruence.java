package weir.matrix.sat;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.matrix.check.Circuit;
import weir.matrix.check.Derivation;
import weir.matrix.formula.Meter;
import weir.matrix.formula.Symbol;
import weir.matrix.formula.Term;

/** Congruence closure of the atoms that a solver made true, with the reason for each equation. */
public final class Congruence {
  /** A term. The links form a forest whose trees are the classes. */
  private static final class Node {
    final Term term;
    final Node[] args;
    Node parent = this;
    int size = 1;
    @Nullable Node link;

    /** The literal that justifies the link, or BY_ARGUMENTS. */
    int reason;

    Node(Term term, Node[] args) {
      this.term = term;
      this.args = args;
    }

    Node root() {
      Node at = this;
      while (at.parent != at) {
        at = at.parent;
      }
      return at;
    }
  }

  private static final int BY_ARGUMENTS = -1;

  private final Map<Term, Node> nodes = new LinkedHashMap<>();
  private final Node truth = new Node(Term.HERE, new Node[0]);

  /** A call for each symbol and classes of arguments. */
  private final Map<Term, Node> calls = new LinkedHashMap<>();

  private final Meter meter;

  Congruence(Meter meter) {
    this.meter = meter;
  }

  /**
   * The clauses about equality that the solver's model falsifies.
   *
   * @param atoms the input for each atom that matters
   */
  List<Derivation> conflicts(Map<Term, Integer> atoms, Solver solver) {
    atoms.keySet().forEach(this::node);
    for (Node node : nodes.values()) {
      reset(node);
    }
    reset(truth);
    atoms.forEach(
        (atom, input) -> {
          if (solver.isTrue(input)) {
            merge(left(atom), right(atom), input);
          }
        });
    close();
    List<Derivation> conflicts = new ArrayList<>();
    atoms.forEach(
        (atom, input) -> {
          if (!solver.isTrue(input) && left(atom).root() == right(atom).root()) {
            Set<Integer> clause = new LinkedHashSet<>(Set.of(input));
            explain(left(atom), right(atom), clause, new HashSet<>());
            conflicts.add(Derivation.theory(clause.stream().mapToInt(i -> i).toArray(), List.of()));
          }
        });
    return conflicts;
  }

  /** The terms and atoms of the last model, without any that is congruent to an earlier one. */
  public List<Term> calls() {
    return calls.values().stream().map(node -> node.term).toList();
  }

  /** The name of the term's class; null if it is equal to no term of the last model. */
  public @Nullable Term find(Term term) {
    Node node = nodes.get(term);
    if (node == null && !term.is(Symbol.Kind.DEFINED)) {
      Term[] roots = new Term[term.arity()];
      for (int i = 0; i < roots.length; i++) {
        Term root = find(term.arg(i));
        if (root == null) {
          return null;
        }
        roots[i] = root;
      }
      node = calls.get(term.symbol().of(roots));
    }
    return node == null ? null : node.root().term;
  }

  /** Whether the atom follows from those that are true in the last model. */
  public boolean holds(Term atom) {
    if (atom.symbol() != Symbol.EQUALS) {
      return truth.root().term.equals(find(atom));
    }
    Term left = find(atom.arg(0));
    return left == null ? atom.arg(0).equals(atom.arg(1)) : left.equals(find(atom.arg(1)));
  }

  private static void reset(Node node) {
    node.parent = node;
    node.size = 1;
    node.link = null;
  }

  private Node left(Term atom) {
    return node(atom.symbol() == Symbol.EQUALS ? atom.arg(0) : atom);
  }

  private Node right(Term atom) {
    return atom.symbol() == Symbol.EQUALS ? node(atom.arg(1)) : truth;
  }

  private Node node(Term term) {
    Node node = nodes.get(term);
    if (node == null) {
      Node[] args = new Node[term.arity()];
      Arrays.setAll(args, i -> node(term.arg(i)));
      node = new Node(term, args);
      nodes.put(term, node);
    }
    return node;
  }

  private void close() {
    for (boolean changed = true; changed; ) {
      changed = false;
      meter.spend(3L * nodes.size());
      calls.clear();
      for (Node node : nodes.values()) {
        Term[] roots = new Term[node.args.length];
        Arrays.setAll(roots, i -> node.args[i].root().term);
        // The name of a subformula is no function of its arguments' values.
        boolean exact = node.term.is(Symbol.Kind.DEFINED);
        Node same = calls.putIfAbsent(exact ? node.term : node.term.symbol().of(roots), node);
        changed |=
            same != null && node.term.symbol() != Symbol.EQUALS && merge(node, same, BY_ARGUMENTS);
      }
    }
  }

  private static boolean merge(Node a, Node b, int reason) {
    if (a.root() == b.root()) {
      return false;
    }
    if (a.root().size > b.root().size) {
      return merge(b, a, reason);
    }
    b.root().size += a.root().size;
    a.root().parent = b.root();
    // The links from a to the top of its tree turn round, so that a can be linked to b.
    Node target = b;
    int why = reason;
    for (Node at = a; at != null; ) {
      Node next = at.link;
      int nextWhy = at.reason;
      at.link = target;
      at.reason = why;
      target = at;
      why = nextWhy;
      at = next;
    }
    return true;
  }

  private void explain(Node a, Node b, Set<Integer> clause, Set<Node> explained) {
    Set<Node> above = new HashSet<>();
    for (Node at = a; at != null; at = at.link) {
      above.add(at);
    }
    meter.spend(Meter.TABLE_ENTRY + above.size());
    Node meeting = b;
    while (!above.contains(meeting)) {
      meeting = requireNonNull(meeting.link);
    }
    for (Node start : List.of(a, b)) {
      for (Node at = start; at != meeting; at = requireNonNull(at.link)) {
        if (at.reason != BY_ARGUMENTS) {
          clause.add(Circuit.not(at.reason));
        } else if (explained.add(at)) {
          for (int i = 0; i < at.args.length; i++) {
            explain(at.args[i], requireNonNull(at.link).args[i], clause, explained);
          }
        }
      }
    }
  }
}
