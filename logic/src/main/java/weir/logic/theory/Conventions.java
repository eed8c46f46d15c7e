package weir.logic.theory;

/**
 * The habits of the prover for which a theory's rules were written. Each only steers: a proof under
 * either is as sound as under the other.
 */
public enum Conventions {
  NQTHM,
  ACL2;

  /** Those of the ground zero on which the theory stands. */
  public static Conventions of(Theory theory) {
    return Basics.of(theory).isLisp() ? ACL2 : NQTHM;
  }

  /** Whether a hypothesis with a free variable is matched with each assumption, not the first. */
  public boolean triesEveryMatch() {
    return this == ACL2;
  }

  /** Whether a rule may not be used for its own hypothesis unless that leads to a smaller one. */
  public boolean backchainsDownward() {
    return this == ACL2;
  }

  /**
   * Whether a hinted induction is made as any other is, and a conjecture that is taken back for
   * induction leaves the instances of its hints behind.
   */
  public boolean inductsOnConjecture() {
    return this == ACL2;
  }

  /** Whether a nested hypothesis that has failed is not tried again under other assumptions. */
  public boolean keepsNestedFailures() {
    return this == ACL2;
  }

  /** Whether an induction is avoided if it changes an argument of a function that cannot open. */
  public boolean pinsOpaqueArguments() {
    return this == NQTHM;
  }

  /** Whether rules expect Boyer and Moore's choice of induction, which is then tried first. */
  public boolean expectsClassicInduction() {
    return this == ACL2;
  }

  /** Whether, of two calls whose inductions merge, the later one supplies the cases. */
  public boolean prefersLaterTerms() {
    return this == ACL2;
  }

  /** Whether a rule that concludes an equivalence is only ever read from left to right. */
  public boolean fixesDirections() {
    return this == ACL2;
  }

  /**
   * Whether the user's equivalences serve as EQUAL does: arguments give way to equivalents before
   * any rule is tried, and a hypothesis is used up.
   */
  public boolean substitutesEquivalents() {
    return this == ACL2;
  }

  /**
   * Whether a call may open to one whose arguments are in the goal as it now stands, and not as it
   * was when its round began. A loop through such a call is then not blamed on the rules.
   */
  public boolean opensToPresentTerms() {
    return this == ACL2;
  }
}
