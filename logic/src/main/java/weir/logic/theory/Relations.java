package weir.logic.theory;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Matcher;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.logic.theory.Rule.Relational;
import weir.logic.theory.Rule.Relational.Law;

/** The user's equivalences that one {@link Scope} has enabled, and the rules that go with them. */
public final class Relations {
  /** The three laws that make a relation an equivalence. */
  public record Equivalence(Relational reflexive, Relational symmetric, Relational transitive) {}

  /**
   * A rewrite rule that concludes an equivalence, read as leading from one side to the other.
   *
   * @param reversed whether it leads from the right side to the left
   * @param permutes whether it would apply to its own result
   */
  public record Move(RewriteRule rule, App from, Term to, boolean reversed, boolean permutes) {}

  private final Scope scope;
  private final Map<Fn, Equivalence> equivalences = new HashMap<>();
  private final Map<Fn, List<Relational>> congruences = new HashMap<>();
  private final Map<Fn, List<Relational>> refinements = new HashMap<>();
  private final Map<Fn, List<Move>> moves = new HashMap<>();

  Relations(Scope scope) {
    this.scope = scope;
    List<Relational> all =
        Lists.filter(
            scope.theory().unfiled(Relational.class), rule -> scope.isEnabled(rule.name()));
    // One lemma's laws are stored together, in this order, and the list is newest first.
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).law() == Law.TRANSITIVE) {
        equivalences.putIfAbsent(
            all.get(i).conclusion().fn(),
            new Equivalence(all.get(i + 2), all.get(i + 1), all.get(i)));
      }
    }
    for (Relational rule : all) {
      boolean usable =
          Lists.all(rule.hypotheses(), related -> equivalences.containsKey(((App) related).fn()));
      if (usable && rule.law() == Law.CONGRUENCE) {
        Fn respecting = ((App) rule.conclusion().arg(0)).fn();
        congruences.computeIfAbsent(respecting, fn -> new ArrayList<>()).add(rule);
      } else if (usable && rule.law() == Law.REFINEMENT) {
        refinements.computeIfAbsent(rule.conclusion().fn(), fn -> new ArrayList<>()).add(rule);
      }
    }
  }

  /** The names of the laws, congruences and refinements. */
  public List<Name> names() {
    return Lists.filter(
        Lists.map(scope.theory().unfiled(Relational.class), Rule::name), scope::isEnabled);
  }

  public boolean isEmpty() {
    return equivalences.isEmpty();
  }

  public @Nullable Equivalence equivalence(Fn relation) {
    return equivalences.get(relation);
  }

  /** The congruences for calls of the function, newest first. */
  public List<Relational> congruences(Fn fn) {
    return congruences.getOrDefault(fn, List.of());
  }

  /** The rules by which finer equivalences imply this one. */
  public List<Relational> refinements(Fn relation) {
    return refinements.getOrDefault(relation, List.of());
  }

  /** The enabled rewrite rules that conclude the equivalence and have a direction, newest first. */
  public List<Move> moves(Fn relation) {
    return moves.computeIfAbsent(relation, this::findMoves);
  }

  private List<Move> findMoves(Fn relation) {
    List<Move> found = new ArrayList<>();
    for (RewriteRule rule : scope.of(relation).info().rewrites().all()) {
      if (rule.kind() == RewriteRule.Kind.ASSERTION && scope.isEnabled(rule.name())) {
        Move move = move(rule, false, scope.conventions());
        move =
            move != null || scope.conventions().fixesDirections()
                ? move
                : move(rule, true, scope.conventions());
        if (move != null) {
          found.add(move);
        }
      }
    }
    return found;
  }

  /**
   * A rule has no use in a direction in which it invents a variable, or feeds on its own result.
   */
  private static @Nullable Move move(RewriteRule rule, boolean reversed, Conventions conventions) {
    Term to = rule.left().arg(reversed ? 0 : 1);
    if (!(rule.left().arg(reversed ? 1 : 0) instanceof App from) || from.ifCount() > 0) {
      return null;
    }
    List<Var> bound = List.copyOf(Terms.variables(Lists.concat(rule.hypotheses(), List.of(from))));
    boolean guarded = conventions.fixesDirections() && !rule.hypotheses().isEmpty();
    return Terms.contains(to, from) || !(guarded || bound.containsAll(Terms.variables(to)))
        ? null
        : new Move(
            rule,
            from,
            to,
            reversed,
            Matcher.match(from, to, Bindings.NONE) != null
                && Matcher.match(to, from, Bindings.NONE) != null);
  }
}
