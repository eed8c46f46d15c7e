package weir.haskell.syntax;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;

/** How tightly an operator binds, and to which side. */
public record Fixity(Side side, int level) {
  public static final Fixity DEFAULT = new Fixity(Side.LEFT, 9);
  private static final Fixity NEGATION = new Fixity(Side.LEFT, 6);

  /** The side to which an operator associates. */
  public enum Side {
    LEFT,
    RIGHT,
    NONE
  }

  /** The chain as nested applications. */
  public static Expr resolve(Expr.Infix chain, Function<Expr.Name, Fixity> fixities) {
    return new Resolution(chain, fixities).after(new Fixity(Side.NONE, -1));
  }

  private static final class Resolution {
    private final Expr.Infix chain;
    private final Function<Expr.Name, Fixity> fixities;

    /** The index of the next operand, and then of the operator that follows it. */
    private int at;

    Resolution(Expr.Infix chain, Function<Expr.Name, Fixity> fixities) {
      this.chain = chain;
      this.fixities = fixities;
    }

    /** The right operand of an operator of that fixity. */
    Expr after(Fixity outer) {
      Expr left = chain.operands().get(at);
      if (left == null) {
        Place place = chain.operators().get(at++).place();
        left = new Expr.Negate(place, after(NEGATION));
      }
      while (at < chain.operators().size()) {
        Expr.Name operator = chain.operators().get(at);
        Fixity inner = requireNonNull(fixities.apply(operator));
        if (inner.level == outer.level && (inner.side != outer.side || inner.side == Side.NONE)) {
          throw Problem.error(
              operator.place(),
              "`" + operator + "` needs parentheses beside an operator of the same precedence");
        }
        if (inner.level < outer.level || (inner.level == outer.level && inner.side == Side.LEFT)) {
          break;
        }
        at++;
        left = Expr.apply(operator, left, after(inner));
      }
      return left;
    }
  }
}
