package weir.logic.term;

/** What the prover and the evaluator know of a function without looking it up in a theory. */
public enum Op {
  /** Nothing: the function is defined, declared or constrained. */
  OTHER,
  CONSTRUCTOR,
  BASE,
  RECOGNIZER,
  ACCESSOR,
  IF,
  EQUAL,
  NOT,
  AND,
  OR,
  IMPLIES,
  COUNT,
  LESSP,
  PLUS,
  DIFFERENCE,
  TIMES,
  QUOTIENT,
  REMAINDER,
  SUBRP,
  APPLY_SUBR,
  FORMALS,
  BODY,
  V_AND_C,
  V_AND_C_APPLY,
  APPLY,
  EVAL,
  FOR,

  /** A primitive of {@link Lisp}. */
  LISP
}
