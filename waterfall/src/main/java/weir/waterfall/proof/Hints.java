package weir.waterfall.proof;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Matcher;
import weir.logic.term.Term;
import weir.logic.term.Var;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;

/**
 * The user's guidance for one proof.
 *
 * @param disabled the ids of the names that are disabled for this proof; never changed
 * @param uses instances of known facts, added as hypotheses
 * @param expand calls to unfold wherever they appear
 * @param handsOff functions whose rules and definitions are not to be applied
 * @param induct the induction that starts the proof
 * @param script the steps of a proof from the goal editor, which take the waterfall's place
 * @param steering what is asked of the later goals
 */
public record Hints(
    BitSet disabled,
    List<Instance> uses,
    List<Term> expand,
    Set<Fn> handsOff,
    @Nullable Induct induct,
    Set<Flag> flags,
    List<ScriptStep> script,
    Steering steering) {
  /** Starts the name of a variable that stands for any term, in a call that is to be unfolded. */
  private static final String WILDCARD = "ANY ";

  /** Gives hints for a goal that it is shown. */
  public interface Adviser {
    /**
     * The hints for the clause; null if there are none.
     *
     * @param stable whether simplification has done all that it can with the clause
     */
    @Nullable Hints advise(List<Term> clause, boolean stable);
  }

  /**
   * What is asked of the goals after the first.
   *
   * @param cases tests on which the first goals are split
   * @param avoided the kinds of step that are not to be taken
   * @param deferred hints for subgoals, each to be kept where it finishes one
   * @param advisers sources of more such hints
   */
  public record Steering(
      List<Term> cases,
      Set<Class<? extends Step.Detail>> avoided,
      List<Hints> deferred,
      List<Adviser> advisers) {
    public static final Steering NONE = new Steering(List.of(), Set.of(), List.of(), List.of());
  }

  public List<Hints> deferred() {
    return steering.deferred();
  }

  public Hints steered(Steering other) {
    return new Hints(disabled, uses, expand, handsOff, induct, flags, script, other);
  }

  /** The variable that stands for any term in the place of this one. */
  public static Var wildcard(Var variable) {
    return Var.of(WILDCARD + variable.name());
  }

  /** Whether a call that is to be unfolded is this one, once its wildcards are filled in. */
  public static boolean describes(Term wanted, App call) {
    if (wanted.equals(call)) {
      return true;
    }
    Bindings match = Matcher.match(wanted, call, Bindings.NONE);
    return match != null
        && Lists.all(
            match.toMap().entrySet(),
            pair -> pair.getKey() == pair.getValue() || pair.getKey().name().startsWith(WILDCARD));
  }

  /** Hints for the whole conjecture alone. */
  public Hints(
      BitSet disabled,
      List<Instance> uses,
      List<Term> expand,
      Set<Fn> handsOff,
      @Nullable Induct induct,
      Set<Flag> flags,
      List<ScriptStep> script) {
    this(disabled, uses, expand, handsOff, induct, flags, script, Steering.NONE);
  }

  /** The instance of a named fact under some bindings. */
  public record Instance(Name name, Bindings bindings, Term formula) {}

  /**
   * An induction that the user asks for.
   *
   * @param subject a variable, or a call on distinct variables of a recursive function or of an
   *     inductive predicate
   * @param arbitrary the variables for which a hypothesis may have any values
   * @param byCases whether to write each case with patterns, and not as Nqthm's hint does
   */
  public record Induct(Term subject, List<Var> arbitrary, boolean byCases) {
    /** Nqthm's hint: the induction that is dual to the call. */
    public static Induct dual(App call) {
      return new Induct(call, List.of(), false);
    }

    /** ACL2's: the one that the term suggests, or with T the one that the conjecture does. */
    public static Induct suggestedBy(Term term) {
      return new Induct(term, List.of(), false);
    }
  }

  /** A part of the prover that a hint switches off, or on. */
  public enum Flag {
    DO_NOT_INDUCT,
    DO_NOT_GENERALIZE,
    NO_BUILT_IN_ARITH,
    /** A helper with no recursion is opened only where the facts decide all its tests. */
    OPEN_WHEN_DECIDED,
    /** Each subgoal gets its own induction, and the conjecture is never taken back whole. */
    KEEP_SUBGOALS,
    /** Arithmetic multiplies products out, and does not take them as atoms. */
    MULTIPLY_OUT,
    /** A call opens if its count is a small constant, or its variable's constructor is known. */
    OPEN_EAGERLY
  }

  /** No guidance. */
  public static Hints none(Theory theory) {
    return new Hints(theory.disabled(), List.of(), List.of(), Set.of(), null, Set.of(), List.of());
  }

  public boolean has(Flag flag) {
    return flags.contains(flag);
  }

  public Hints with(Flag flag) {
    Set<Flag> more = EnumSet.of(flag);
    more.addAll(flags);
    return new Hints(disabled, uses, expand, handsOff, induct, more, script, steering);
  }

  /** These hints with one more name disabled. */
  public Hints without(Name name) {
    BitSet ids = (BitSet) disabled.clone();
    ids.set(name.id());
    return withDisabled(ids);
  }

  public Hints withDisabled(BitSet ids) {
    return new Hints(ids, uses, expand, handsOff, induct, flags, script, steering);
  }

  /** These hints, with those instances as well. */
  public Hints using(List<Instance> more) {
    return new Hints(
        disabled, Lists.concat(uses, more), expand, handsOff, induct, flags, script, steering);
  }

  /** Only what is enabled, and these calls to unfold: the hints for a part of a proof. */
  public Hints expanding(List<Term> calls) {
    return new Hints(disabled, List.of(), calls, handsOff, null, flags, List.of());
  }

  /** These hints, with an induction as the call recurs. Its arguments are distinct variables. */
  public Hints inducting(App call) {
    return new Hints(disabled, uses, expand, handsOff, Induct.dual(call), flags, script, steering);
  }
}
