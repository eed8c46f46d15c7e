package weir.waterfall.proof;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Lists;
import weir.logic.term.Term;

/** One pass of goals through the waterfall: the input's clauses, or the cases of one induction. */
public final class Round {
  /**
   * How the input became clauses.
   *
   * @param cases the conjecture, or the cases of its hinted induction
   * @param formula that with the instances that the hints use
   */
  public record Opening(Term cases, List<Hints.Instance> uses, Term formula, Step step) {}

  private final String label;
  private @Nullable Opening opening;
  private final List<List<Term>> clauses;
  private final @Nullable Round parent;
  private @Nullable Analysis analysis;
  private @Nullable Schema schema;
  private @Nullable Round subsumer;
  private List<Goal> goals = List.of();
  private int pooled;

  public Round(String label, List<List<Term>> clauses, @Nullable Round parent) {
    this.label = label;
    this.clauses = clauses;
    this.parent = parent;
  }

  /** Such as *1.2; empty for the input. */
  public String label() {
    return label;
  }

  /** The conjunction that this round is to prove. */
  public List<List<Term>> clauses() {
    return clauses;
  }

  /** The round that put this one in the pool. */
  public @Nullable Round parent() {
    return parent;
  }

  /** The recursion analysis, unless a hint chose the induction or there was none. */
  public @Nullable Analysis analysis() {
    return analysis;
  }

  /** The induction applied, if any. */
  public @Nullable Schema schema() {
    return schema;
  }

  /** The pending round of which this one is an instance, if it was dropped for that reason. */
  public @Nullable Round subsumer() {
    return subsumer;
  }

  public List<Goal> goals() {
    return goals;
  }

  /** How many inductions deep this round is. */
  public int depth() {
    return parent == null ? 0 : parent.depth() + 1;
  }

  public Round child(List<List<Term>> conjunction) {
    return new Round(parent == null ? "*" + ++pooled : label + "." + ++pooled, conjunction, this);
  }

  public void analysed(Analysis outcome) {
    analysis = outcome;
  }

  public Opening opening() {
    return requireNonNull(opening);
  }

  public void opened(Opening how) {
    opening = how;
  }

  public void adopt(List<Goal> scripted) {
    goals = scripted;
  }

  public void subsumedBy(Round other) {
    subsumer = other;
  }

  public void start(@Nullable Schema applied, List<List<Term>> cases) {
    schema = applied;
    goals = Lists.map(cases, Goal::new);
  }
}
