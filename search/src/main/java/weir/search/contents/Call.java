package weir.search.contents;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Var;
import weir.search.conjecture.Conjectures;
import weir.search.contents.Container.Part;
import weir.shells.sorts.Sort;
import weir.shells.sorts.Sorts;

/**
 * A function on variables, with what each argument and the result hold.
 *
 * @param guards the hypotheses that give the variables' types
 * @param result the parts of its value
 */
record Call(
    App term,
    List<Argument> holding,
    List<Term> guards,
    List<Part> result,
    Sort sort,
    boolean isPredicate) {
  /**
   * An argument that is an element or a container.
   *
   * @param container null for an element
   */
  record Argument(Var variable, @Nullable Container container) {}

  static Call of(Sorts.Usage usage, Survey survey) {
    List<Var> variables = Conjectures.variables(usage.args().size());
    List<Argument> holding = new ArrayList<>();
    List<Term> guards = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      Sort sort = usage.args().get(i);
      Container container = survey.container(sort);
      if (container != null || survey.isElement(sort)) {
        holding.add(new Argument(variables.get(i), container));
      }
      Fn guard = survey.guard(sort);
      guards.addAll(guard == null ? List.of() : List.of(guard.of(variables.get(i))));
    }
    boolean loose = survey.sorts.isLooseTest(usage.fn()) && !survey.sorts.isPassedOn(usage.fn());
    return new Call(
        (App) usage.fn().of(variables),
        holding,
        guards,
        loose ? List.of() : survey.parts(usage.result()),
        usage.result(),
        loose || usage.result().shells() == TypeSet.BOOLEAN);
  }

  List<Argument> elements() {
    return Lists.filter(holding, each -> each.container == null);
  }

  List<Argument> containers() {
    return Lists.filter(holding, each -> each.container != null);
  }

  /** The ways to choose that many of the arguments that hold no element, in their order. */
  List<List<Var>> others(int count) {
    List<List<Var>> choices = List.of(List.of());
    for (Var variable : Terms.variables(term)) {
      if (!Lists.any(holding, each -> each.variable == variable)) {
        choices =
            Lists.concat(
                choices, Lists.map(choices, some -> Lists.concat(some, List.of(variable))));
      }
    }
    return Lists.filter(choices, some -> some.size() == count);
  }

  /** The type of its value, if that is a container. */
  @Nullable Container made() {
    return result.size() == 1 && result.get(0).path().isEmpty() ? result.get(0).inner() : null;
  }

  /** Whether its value is a container, or a tuple with one in it. */
  boolean builds() {
    return Lists.any(result, part -> part.inner() != null);
  }

  /** The conclusion, for arguments of the right types that meet the hypotheses. */
  Term law(List<Term> hypotheses, Term conclusion) {
    return Literals.implication(Lists.concat(guards, hypotheses), conclusion);
  }

  Term law(Term conclusion) {
    return law(List.of(), conclusion);
  }
}
