package weir.typed.model;

import java.util.Map;
import weir.typed.lang.Expr;
import weir.typed.lang.Program;
import weir.typed.lang.Type;
import weir.typed.lang.Variable;

/**
 * A choice of all that a program leaves open.
 *
 * @param program the program, with definitions for the functions that its axioms give by equations
 * @param witnesses values for quantified variables, which are worth trying before any others
 * @param meanings values, or lambda expressions. What is not listed is constantly the simplest
 *     value of its type
 * @param sizes how many elements each opaque type has; one if it is not listed
 */
public record Model(
    Program program,
    Map<Variable, Expr> witnesses,
    Map<Open, Expr> meanings,
    Map<Type, Integer> sizes) {
  public int size(Type opaque) {
    return sizes.getOrDefault(opaque, 1);
  }

  /** The closed expression for it. */
  public Expr meaning(Open open) {
    Expr listed = meanings.get(open);
    return listed != null ? listed : new Domains(program, sizes).simplest(open.type()).toExpr();
  }
}
