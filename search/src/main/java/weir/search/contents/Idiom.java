package weir.search.contents;

import static weir.search.contents.Tallies.WHOLE;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Var;
import weir.search.conjecture.Conjectures;
import weir.search.contents.Call.Argument;

/**
 * A question about a container that takes several functions to ask, as when a list is zipped with
 * its own tail to see that it is in order, or filtered to count an element.
 *
 * @param question of {@link Tallies#WHOLE}, and perhaps of one of the goal's elements
 * @param subject the container of which the goal asks it
 */
record Idiom(Call question, Term subject) {
  /**
   * The parts of the goal that might be such a question, each asked of its largest subject first.
   */
  static List<Idiom> in(Term goal, Survey survey) {
    List<Idiom> found = new ArrayList<>();
    for (App outer :
        new LinkedHashSet<>(
            Terms.apps(Conjectures.opened(goal, survey.theory), Conjectures::isUsers))) {
      TypeSet result = survey.theory.info(outer.fn()).type().set();
      Set<Term> parts = new LinkedHashSet<>(Terms.apps(outer, Conjectures::isUsers));
      parts.addAll(Terms.variables(outer));
      parts.remove(outer);
      for (Term subject :
          result.within(TypeSet.BOOLEAN.or(TypeSet.INTEGER)) ? parts : Set.<Term>of()) {
        for (Container container :
            Lists.filter(survey.containers, each -> survey.isOf(subject, each))) {
          Call question =
              asked(
                  (App) Terms.replace(outer, subject, WHOLE),
                  container,
                  result == TypeSet.BOOLEAN,
                  survey);
          found.addAll(question == null ? List.of() : List.of(new Idiom(question, subject)));
        }
      }
    }
    return found;
  }

  private static @Nullable Call asked(App term, Container container, boolean test, Survey survey) {
    List<Var> others = Lists.filter(Terms.variables(term), each -> each != WHOLE);
    if (Terms.apps(term, Conjectures::isUsers).size() < 2
        || others.size() > 1
        || !Lists.all(others, each -> survey.isElement(survey.sorts.of(each)))) {
      return null;
    }
    List<Argument> holding = new ArrayList<>(List.of(new Argument(WHOLE, container)));
    List<Term> guards =
        new ArrayList<>(
            container.guard() == null ? List.of() : List.of(container.guard().of(WHOLE)));
    for (Var element : others) {
      holding.add(new Argument(element, null));
      survey.elementGuard().ifPresent(guard -> guards.add(guard.of(element)));
    }
    return new Call(term, holding, guards, List.of(), survey.sorts.of(WHOLE), test);
  }
}
