package weir.waterfall.simplify;

/** What the rewriter must preserve of a term, and what its caller hopes for. */
enum Aim {
  /** The value itself. */
  VALUE,
  /** Only whether it is F. */
  TRUTH,
  /** Only whether it is F, and the caller has no use for any answer but T. */
  PROVE,
  /** Only whether it is F, and the caller has no use for any answer but F. */
  REFUTE
}
