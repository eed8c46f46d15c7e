package weir.search.conjecture;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;

/**
 * What each function does to a size, such as a length, that the goal's hypotheses compare. Those
 * come up again at every step of an induction, of whatever the functions have made by then.
 */
public final class Sizes implements Template {
  /** Each costs an exploration and a short proof. */
  private static final int MOST_FUNCTIONS = 6;

  @Override
  public Stream<Conjecture> guess(StuckGoal stuck) {
    Exploration exploration = stuck.laboratory().exploration();
    List<Vocabulary.Word> words = exploration.vocabulary().recursiveFunctions();
    Set<Fn> assumed = Terms.functions(Lists.without(stuck.clause(), stuck.clause().size() - 1));
    return words.stream()
        .filter(
            size ->
                assumed.contains(size.fn())
                    && isSize(size, exploration.vocabulary().basics.counts()))
        .flatMap(
            size ->
                words.stream()
                    .filter(
                        word ->
                            word.result() == size.args().get(0)
                                && word.args().contains(word.result()))
                    .map(
                        word ->
                            (App)
                                size.fn()
                                    .of(word.fn().of(Conjectures.variables(word.args().size())))))
        .limit(MOST_FUNCTIONS)
        .flatMap(call -> exploration.simplifying(new Shapes.Shape(call, Map.of())).stream())
        .filter(rule -> !Conjectures.isConditional(rule))
        .map(Conjecture::rule);
  }

  private static boolean isSize(Vocabulary.Word word, TypeSet counts) {
    return word.result() == counts && word.args().size() == 1 && word.args().get(0) != counts;
  }
}
