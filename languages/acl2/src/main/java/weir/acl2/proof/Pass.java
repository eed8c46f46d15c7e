package weir.acl2.proof;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import weir.acl2.world.Meaning;
import weir.acl2.world.World;
import weir.logic.term.Fn;
import weir.logic.term.Term;
import weir.logic.theory.Name;

/**
 * One way of going through events.
 *
 * @param trust what may be taken without proof
 * @param shown whether the events are the user's own, each to be reported
 * @param local whether they are inside a LOCAL
 * @param earlier if this pass only repeats the events that are not local, the world that they made
 * @param constraint what a constraint has made of those events, if one has
 */
public record Pass(
    Trust trust, boolean shown, boolean local, @Nullable World earlier, Constraint constraint) {
  /** What may be taken without proof. */
  public enum Trust {
    NOTHING,
    /** Anything, but as an axiom, which every result that rests on it names. */
    SKIPPED,
    /** The theorems and the termination of an included book. */
    INCLUDED,
    /** All of ground zero, which a test proves. */
    BUILT_IN
  }

  /** The functions of a constraint by their words, and for each conjunct the axiom that has it. */
  public record Constraint(Map<String, Fn> functions, Map<Term, Name> facts) {
    static final Constraint NONE = new Constraint(Map.of(), Map.of());
  }

  public static Pass first(Trust trust, boolean shown) {
    return new Pass(trust, shown, false, null, Constraint.NONE);
  }

  /** Whether theorems are taken as they stand. */
  public boolean loads() {
    return trust == Trust.INCLUDED || trust == Trust.BUILT_IN;
  }

  public boolean skipsLocals() {
    return loads() || earlier != null;
  }

  /** What the word meant in the earlier pass, if anything. */
  public @Nullable Meaning before(String word) {
    return earlier == null ? null : earlier.find(word);
  }

  /** The pass for a book that these events include. It may take what an earlier pass loaded. */
  public Pass forIncluded(Trust taken) {
    return new Pass(taken, false, false, earlier, Constraint.NONE);
  }

  public Pass inLocal() {
    return new Pass(trust, shown, true, earlier, constraint);
  }

  public Pass trusting(Trust more) {
    return new Pass(more, shown, local, earlier, constraint);
  }

  public Pass repeating(World made, Constraint under) {
    return new Pass(trust, false, local, made, under);
  }

  public Pass repeating(World made) {
    return repeating(made, constraint);
  }
}
