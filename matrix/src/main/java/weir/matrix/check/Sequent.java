package weir.matrix.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.matrix.formula.Formula;
import weir.matrix.formula.Meter;
import weir.matrix.formula.Problem;
import weir.matrix.formula.Signed;
import weir.matrix.formula.Term;

/**
 * A sequent with its proof. The principal formula determines the rule.
 *
 * @param principal null in an axiom
 * @param choice the term or world of a quantifier's or modal operator's rule
 */
public record Sequent(
    List<Signed> formulas,
    @Nullable Signed principal,
    @Nullable Term choice,
    List<Sequent> premises) {

  /** The problem as a sequent. */
  public static List<Signed> of(Problem problem) {
    List<Signed> formulas = new ArrayList<>();
    problem.axioms().forEach(axiom -> formulas.add(Signed.of(axiom, true)));
    formulas.add(Signed.of(problem.goal(), false));
    return formulas;
  }

  /** Returns only if this proves the sequent in multiplicative linear logic, without mix. */
  public void checkLinear(List<Signed> conclusion, Meter meter) {
    meter.spend(formulas.size());
    List<Signed> left = new ArrayList<>(formulas);
    Rejection.unless(take(conclusion, left) && left.isEmpty(), "a proof has the wrong conclusion");
    checkLinear(meter);
  }

  private void checkLinear(Meter meter) {
    if (principal == null) {
      Rejection.unless(
          formulas.size() == 2 && formulas.get(0).equals(formulas.get(1).negated()),
          "an axiom is not A |- A");
      return;
    }
    meter.spend((long) formulas.size() * formulas.size() / Meter.TABLE_ENTRY);
    Set<Formula.Op> linear =
        Set.of(Formula.Op.NOT, Formula.Op.AND, Formula.Op.OR, Formula.Op.IMPLIES);
    List<Signed> parts = principal.parts();
    List<Signed> context = new ArrayList<>(formulas);
    boolean holds =
        linear.contains(principal.formula().op())
            && context.remove(principal)
            && premises.size() == (principal.isUniversal() ? 1 : parts.size());
    for (int i = 0; i < premises.size() && holds; i++) {
      List<Signed> share = new ArrayList<>(premises.get(i).formulas);
      holds =
          take(principal.isUniversal() ? parts : parts.subList(i, i + 1), share)
              && take(share, context);
      premises.get(i).checkLinear(meter);
    }
    Rejection.unless(holds && context.isEmpty(), "a rule does not use each formula exactly once");
  }

  private static boolean take(List<Signed> wanted, List<Signed> from) {
    return wanted.stream().allMatch(from::remove);
  }
}
