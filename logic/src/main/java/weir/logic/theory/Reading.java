package weir.logic.theory;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Lists;
import weir.logic.term.Term;

/**
 * A top-level form that went into a theory. A theory's readings are enough to build it again on top
 * of another, which is how libraries are joined.
 */
public final class Reading {
  /**
   * Where a form stands, and what it says.
   *
   * @param file the path to show
   * @param identity the same for two names of one file
   * @param index its place among the file's forms
   * @param claim stands for its text, leaving aside layout and a lemma's hints
   */
  public record Source(
      String file, String identity, int index, int line, String text, String claim) {
    /** How the label and the identity of a bundled library begin. */
    public static final String BUNDLED = "bundled:";

    public boolean isBundled() {
      return identity.startsWith(BUNDLED);
    }
  }

  public final Source source;
  public final Theory before;
  public final Theory after;

  /** The facts on which admitting it rested. */
  public final Set<Name> used;

  /** What had to be proved for it, if anything. */
  public final @Nullable Term goal;

  /** The reading of this form in its own file: this one, unless it came with a library. */
  public final Reading original;

  public Reading(
      Source source,
      Theory before,
      Theory after,
      Set<Name> used,
      @Nullable Term goal,
      @Nullable Reading original) {
    this.source = source;
    this.before = before;
    this.after = after;
    this.used = used;
    this.goal = goal;
    this.original = original != null ? original : this;
  }

  /** The theory's readings, oldest first. */
  public static List<Reading> all(Theory theory) {
    List<Reading> all = new ArrayList<>();
    for (Reading at = theory.reading(); at != null; at = at.before.reading()) {
      all.add(at);
    }
    return Lists.reversed(all);
  }

  /** The reading that made the event at that place in the history, if one did. */
  public static @Nullable Reading of(int event, Theory theory) {
    Reading at = theory.reading();
    while (at != null && at.before.history().size() > event) {
      at = at.before.reading();
    }
    return at != null && event < at.after.history().size() ? at : null;
  }

  /** The events that it added to the history. */
  public List<Entry> entries() {
    return after.history().subList(before.history().size(), after.history().size());
  }

  /** Its file and line, as compilers give them. */
  public String place() {
    return source.file + ":" + source.line;
  }
}
