package weir.matrix.linear;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.matrix.check.Sequent;
import weir.matrix.check.Witnesses;
import weir.matrix.connection.Prefixes;
import weir.matrix.connection.Substitution;
import weir.matrix.formula.Formula;
import weir.matrix.formula.Meter;
import weir.matrix.formula.Problem;
import weir.matrix.formula.Signed;
import weir.matrix.formula.Symbol;
import weir.matrix.formula.Term;

/**
 * Multiplicative linear logic, by Kreitz, Mantel, Otten and Schmitt's characterisation: every atom
 * is in exactly one connection, and the connections' prefixes unify.
 *
 * <p>A prefix says which premise of each tensor rule an atom goes to. Each part of a tensor adds a
 * variable and a constant, and each atom a variable. Any sequent proof unifies the prefixes of its
 * axioms, so the search is complete. The connections then say how each rule splits its context.
 */
public final class LinearProver {
  /** An occurrence of a subformula. */
  private static final class Node {
    final Signed signed;
    final List<Node> parts = new ArrayList<>();
    final @Nullable Node parent;
    Term prefix = Term.HERE;
    @Nullable Node partner;

    Node(Signed signed, @Nullable Node parent) {
      this.signed = signed;
      this.parent = parent;
    }
  }

  private final Meter meter;
  private final Substitution bindings;
  private final Prefixes prefixes;
  private final List<Node> roots = new ArrayList<>();
  private final List<Node> atoms = new ArrayList<>();
  private final Map<Signed, List<Node>> occurrences = new HashMap<>();

  /** The leaves that the sequent proof will have, less those that its rules for 1 close. */
  private int leaves = 1;

  private @Nullable Sequent proof;

  private LinearProver(Problem problem, Meter meter) {
    this.meter = meter;
    this.bindings = new Substitution(meter);
    this.prefixes = new Prefixes(bindings, new Witnesses(problem), meter);
    Sequent.of(problem).forEach(formula -> roots.add(node(formula, null, Term.HERE)));
  }

  /** A sequent proof, or null if there is none. */
  public static @Nullable Sequent prove(Problem problem, Meter meter) {
    LinearProver prover = new LinearProver(problem, meter);
    boolean balanced =
        prover.atoms.size() == 2 * prover.leaves
            && prover.atoms.stream()
                .allMatch(
                    a -> prover.like(a.signed).size() == prover.like(a.signed.negated()).size());
    return balanced && prover.connect() ? prover.proof : null;
  }

  private List<Node> like(Signed literal) {
    return occurrences.computeIfAbsent(literal, key -> new ArrayList<>());
  }

  private Node node(Signed signed, @Nullable Node parent, Term prefix) {
    meter.spend(prefix.arity());
    Node node = new Node(signed, parent);
    boolean atom = signed.formula().op() == Formula.Op.ATOM;
    boolean splits = !atom && !signed.isUniversal();
    node.prefix = atom || splits ? prefix.plus(Symbol.MANY.variable(bindings.allocate(1))) : prefix;
    if (atom) {
      atoms.add(node);
      like(signed).add(node);
    }
    for (Signed part : signed.parts()) {
      Term premise = new Symbol("p", Symbol.Kind.STEP).of();
      node.parts.add(node(part, node, splits ? node.prefix.plus(premise) : prefix));
    }
    leaves += splits ? node.parts.size() - 1 : 0;
    return node;
  }

  /** Connects the atom that has the fewest partners left, and so on. */
  private boolean connect() {
    Node chosen = null;
    List<Node> fewest = List.of();
    for (Node atom : atoms) {
      meter.spend(1);
      if (atom.partner == null && (chosen == null || fewest.size() > 1)) {
        List<Node> partners = new ArrayList<>(like(atom.signed.negated()));
        partners.removeIf(other -> other.partner != null || !mayConnect(atom, other));
        if (chosen == null || partners.size() < fewest.size()) {
          chosen = atom;
          fewest = partners;
        }
      }
    }
    if (chosen == null) {
      proof = derive(roots);
      return proof != null;
    }
    Node atom = chosen;
    for (Node other : fewest) {
      atom.partner = other;
      other.partner = atom;
      if (bindings.attempt(() -> unify(atom, other) && connect())) {
        return true;
      }
      atom.partner = null;
      other.partner = null;
    }
    return false;
  }

  private boolean unify(Node a, Node b) {
    return bindings.unify(a.prefix, 0, b.prefix, 0) && prefixes.maySolve();
  }

  private boolean mayConnect(Node a, Node b) {
    boolean[] fits = {false};
    bindings.attempt(
        () -> {
          fits[0] = unify(a, b);
          return false;
        });
    return fits[0];
  }

  /** A proof whose axioms are the connections. */
  private @Nullable Sequent derive(List<Node> sequent) {
    meter.spend(sequent.size());
    List<Signed> formulas = sequent.stream().map(node -> node.signed).toList();
    if (sequent.size() == 2 && sequent.get(0).partner == sequent.get(1)) {
      return new Sequent(formulas, null, null, List.of());
    }
    List<Node> compound = new ArrayList<>(sequent);
    compound.removeIf(node -> node.partner != null);
    compound.sort(Comparator.comparing(node -> !node.signed.isUniversal()));
    for (Node principal : compound) {
      List<Node> context = new ArrayList<>(sequent);
      context.remove(principal);
      if (principal.signed.isUniversal()) {
        context.addAll(principal.parts);
        Sequent premise = derive(context);
        return premise == null
            ? null
            : new Sequent(formulas, principal.signed, null, List.of(premise));
      }
      List<Sequent> premises = split(principal, context);
      if (premises != null) {
        return new Sequent(formulas, principal.signed, null, premises);
      }
    }
    return null;
  }

  private @Nullable List<Sequent> split(Node tensor, List<Node> context) {
    Set<Node> all = new LinkedHashSet<>(tensor.parts);
    all.addAll(context);
    List<List<Node>> groups = new ArrayList<>();
    while (!all.isEmpty()) {
      List<Node> group = new ArrayList<>(List.of(all.iterator().next()));
      all.remove(group.get(0));
      for (int i = 0; i < group.size(); i++) {
        gather(group.get(i), all, group);
      }
      if (group.stream().filter(node -> node.parent == tensor).count() > 1) {
        return null;
      }
      groups.add(group);
    }
    return share(groups, tensor.parts.size());
  }

  /** Moves to the group every formula that has a connection into this one. */
  private void gather(Node node, Set<Node> all, List<Node> group) {
    for (Node above = node.partner; above != null; above = above.parent) {
      meter.spend(1);
      if (all.remove(above)) {
        group.add(above);
      }
    }
    node.parts.forEach(part -> gather(part, all, group));
  }

  /** The first groups are the premises. Only constants leave others, which may join any premise. */
  private @Nullable List<Sequent> share(List<List<Node>> groups, int count) {
    List<Sequent> premises = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      if (groups.size() > count) {
        List<List<Node>> fewer = new ArrayList<>(groups);
        List<Node> joined = new ArrayList<>(fewer.remove(count));
        joined.addAll(fewer.get(i));
        fewer.set(i, joined);
        List<Sequent> found = share(fewer, count);
        if (found != null) {
          return found;
        }
      } else {
        Sequent premise = derive(groups.get(i));
        if (premise == null) {
          return null;
        }
        premises.add(premise);
      }
    }
    return groups.size() == count ? premises : null;
  }
}
