package weir.search.discovery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.logic.theory.Definition;
import weir.logic.theory.Recursion;
import weir.search.conjecture.Conjectures;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Stage;
import weir.waterfall.proof.Step;
import weir.waterfall.proof.Workspace;
import weir.waterfall.simplify.Focus;
import weir.waterfall.simplify.Simplifier;

/**
 * Opens a call whose arguments are written out far enough to decide all its tests, as running it
 * would. The simplifier leaves such a call if what comes next is no smaller, as when a function
 * rotates its argument or works through an agenda.
 */
final class Reduction implements Stage {
  /** A loop that counts to a constant would otherwise be run to its end. */
  private static final int MOST = 12;

  private final Workspace workspace;
  private final Set<App> undecided = new HashSet<>();
  private int made;

  Reduction(Workspace workspace) {
    this.workspace = workspace;
  }

  @Override
  public @Nullable Step apply(Goal goal) {
    List<Term> decided = new ArrayList<>();
    for (App call : made < MOST ? started(goal.clause(), workspace) : List.<App>of()) {
      Focus focus = new Focus(List.of(call), List.of());
      // On constants alone it would open in one place what stays closed on a variable in another.
      if (!undecided.contains(call)
          && isOnTerms(call)
          && new Simplifier(workspace, focus).evaluate(call, types(goal)).ifCount() == 0) {
        decided.add(call);
      } else {
        undecided.add(call);
      }
    }
    made += decided.isEmpty() ? 0 : 1;
    return decided.isEmpty()
        ? null
        : new Simplifier(workspace, new Focus(decided, List.of())).apply(new Goal(goal.clause()));
  }

  private static boolean isOnTerms(App call) {
    return Lists.any(
        List.of(call.args()), arg -> arg instanceof App made && made.fn().op() == Op.CONSTRUCTOR);
  }

  private static List<Term> types(Goal goal) {
    return Literals.negate(
        Lists.filter(
            goal.clause(),
            literal ->
                Literals.atom(literal) instanceof App test && test.fn().op() == Op.RECOGNIZER));
  }

  /**
   * The calls of the user's open functions whose measured arguments all start with constructors.
   */
  static List<App> started(List<Term> clause, Workspace workspace) {
    return Terms.apps(
        Literals.formula(clause),
        call -> {
          Definition definition =
              Conjectures.isUsers(call) ? workspace.scope().of(call.fn()).definition() : null;
          Recursion recursion = definition == null ? null : definition.recursion();
          return recursion != null
              && Arrays.stream(recursion.controllers()).anyMatch(each -> areBuilt(call, each));
        });
  }

  private static boolean areBuilt(App call, long places) {
    return places != 0
        && IntStream.range(0, call.args().length)
            .filter(i -> (places >> i & 1) != 0)
            .mapToObj(call::arg)
            .allMatch(
                arg ->
                    arg instanceof Value
                        || (arg instanceof App made && made.fn().op() == Op.CONSTRUCTOR));
  }
}
