package weir.typed.define;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import weir.typed.lang.Expr;
import weir.typed.lang.Exprs;
import weir.typed.lang.Operator;
import weir.typed.lang.Variable;

/** A formula, read as saying that for all the variables, under the guards, two sides are equal. */
record Claim(Set<Variable> variables, List<Expr> guards, List<Expr> sides) {
  static Claim of(Expr formula) {
    Set<Variable> variables = new HashSet<>();
    List<Expr> guards = new ArrayList<>();
    Expr claim = formula;
    while (true) {
      if (claim instanceof Expr.Quantified all && all.universal()) {
        variables.addAll(all.variables());
        claim = all.body();
      } else if (Exprs.is(claim, Operator.IMPLIES)) {
        guards.addAll(Exprs.conjuncts(Exprs.operand(claim, 0)));
        claim = Exprs.operand(claim, 1);
      } else {
        break;
      }
    }
    claim = Branches.joined(claim);
    boolean denied = Exprs.is(claim, Operator.NOT);
    List<Expr> sides =
        Exprs.is(claim, Operator.EQUAL)
            ? Exprs.parts(claim)
            : List.of(denied ? Exprs.not(claim) : claim, Exprs.truth(!denied));
    return new Claim(variables, guards, sides);
  }
}
