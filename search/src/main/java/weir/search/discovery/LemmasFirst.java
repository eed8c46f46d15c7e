package weir.search.discovery;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Lists;
import weir.search.conjecture.Conjecture;
import weir.search.conjecture.Template;
import weir.search.graph.Attempt;
import weir.search.graph.Context;
import weir.search.graph.Problem;
import weir.search.graph.Settlement;
import weir.search.graph.Tactic;

/**
 * Proves all that a template guesses about the conjecture, and only then turns to the conjecture.
 */
public final class LemmasFirst implements Tactic {
  /** The second round lets each lemma have the help of those after it, and of deeper ones. */
  private static final int ROUNDS = 2;

  /** Where the guesses help at all they mostly help soon, so a part of the steps comes early. */
  private static final int FIRST_PART = 8;

  private final Template template;
  private final long share;

  public LemmasFirst(Template template, long share) {
    this.template = template;
    this.share = share;
  }

  @Override
  public String name() {
    return template.name() + " first";
  }

  @Override
  public List<Attempt> attempts(Problem problem) {
    return List.of(
        Attempt.of(share / FIRST_PART, this::run),
        new Attempt(share / FIRST_PART, share, this::run));
  }

  private @Nullable Settlement run(Context context) {
    List<Conjecture> guesses = new ArrayList<>();
    discovery(context, 1).proveAll(template, guesses::add);
    Settlement settled = null;
    for (int depth = 1; depth <= ROUNDS && settled == null && !guesses.isEmpty(); depth++) {
      Discovery lemmas = discovery(context, depth).proveBridges();
      int nesting = depth;
      context.using(
          template, List.of(), () -> Lists.map(guesses, g -> lemmas.establish(g, nesting) != null));
      Discovery goal = discovery(context, depth - 1).proveBridges();
      settled = goal.proveGoal(goal.level().depth(), context.budget().remaining());
    }
    return settled;
  }

  private Discovery discovery(Context context, int level) {
    return new Discovery(context, name(), Style.THEORY_FIRST, Level.of(level).patient());
  }
}
