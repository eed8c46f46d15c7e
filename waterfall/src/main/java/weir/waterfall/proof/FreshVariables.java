package weir.waterfall.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;

/** A supply of variable names, none of which is in the goals that a round started from. */
public final class FreshVariables {
  private static final FreshVariables STANDARD = new FreshVariables("X Y Z U V W", Set.of());

  private final List<String> stems;
  private final Set<Var> reserved;

  private FreshVariables(String stems, Set<Var> reserved) {
    this.stems = List.of(stems.split(" ", -1));
    this.reserved = reserved;
  }

  /** Names for the parts of an eliminated variable. */
  public static FreshVariables forParts(Set<Var> reserved) {
    return new FreshVariables("X Z V W D C", reserved);
  }

  /** Names for generalised terms. */
  public static FreshVariables forTerms(Set<Var> reserved) {
    return new FreshVariables("Y A U B E G H P Q R S", reserved);
  }

  /** Whether the variable is one that this supply hands out. */
  public boolean supplies(Var variable) {
    String name = variable.name();
    return !reserved.contains(variable)
        && stems.contains(name.substring(0, 1))
        && name.chars().skip(1).allMatch(Character::isDigit);
  }

  /** That many distinct variables, none of which is in the clause. */
  public List<Var> take(int count, List<Term> clause) {
    Set<Var> present = Terms.variables(clause);
    List<Var> taken = new ArrayList<>();
    for (int i = 0; taken.size() < count; i++) {
      Var variable = named(i);
      if (!reserved.contains(variable) && !present.contains(variable)) {
        taken.add(variable);
      }
    }
    return taken;
  }

  /** X, Y, Z, U, V, W, X1 and so on. */
  public static Var standard(int index) {
    return STANDARD.named(index);
  }

  private Var named(int index) {
    int lap = index / stems.size();
    return Var.of(stems.get(index % stems.size()) + (lap == 0 ? "" : Integer.toString(lap)));
  }
}
