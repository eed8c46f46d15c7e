package weir.typed.lang;

/** The built-in operations. */
public enum Operator {
  NOT,
  /** Of any number of operands. It stops at the first that is false. */
  AND,
  /** Of any number of operands. It stops at the first that is true. */
  OR,
  /** Of two operands. It stops if the first is false. */
  IMPLIES,
  /** Structural equality of two values of one type, which must not hold functions. */
  EQUAL,
  ADD,
  SUBTRACT,
  MULTIPLY,
  NEGATE,
  ABS,
  /** Euclidean division. By zero, it is an unspecified function of the dividend. */
  DIVIDE,
  /** The remainder of {@link #DIVIDE}, never negative, and by zero unspecified likewise. */
  MODULO,
  LESS,
  LESS_OR_EQUAL,
  /**
   * Of one operand, and only in a statement: its evaluation meets no {@link Expr.Failure}. A call's
   * arguments count as evaluated even if it does not need them, so this may be false where a lazy
   * evaluation succeeds. Where it is true, a lazy evaluation succeeds, with the same value.
   */
  SUCCEEDS;

  /** The type of its results. */
  public Type result() {
    return switch (this) {
      case ADD, SUBTRACT, MULTIPLY, NEGATE, ABS, DIVIDE, MODULO -> Type.INT;
      default -> Type.BOOL;
    };
  }
}
