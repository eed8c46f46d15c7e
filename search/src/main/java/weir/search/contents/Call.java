package weir.search.contents;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Core;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Var;
import weir.logic.theory.Definition;
import weir.logic.theory.Theory;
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
  record Argument(Var variable, @Nullable Container container) {
    /** Whether it is a container with one way to hold anything. */
    boolean hasOneShape() {
      return container != null && container.shapes().size() == 1;
    }

    boolean isTree() {
      return container != null && hasOneShape() && container.cell() == null;
    }

    /** That such a container is not empty. */
    Term filled() {
      return requireNonNull(container).shapes().get(0).shell().recognizer().of(variable);
    }
  }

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
    // What a partial function gives for an empty tree is unknown, though its witness passes tests.
    if (holding.size() == 1 && holding.get(0).isTree() && isPartial(usage.fn(), survey.theory)) {
      guards.add(holding.get(0).filled());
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

  /** Whether the function, if its first test fails, is one that has no definition. */
  private static boolean isPartial(Fn fn, Theory theory) {
    Definition definition = theory.info(fn).definition();
    Term body = definition == null ? null : definition.normalBody();
    return body != null
        && body.is(Core.IF)
        && body.arg(2) instanceof App open
        && Conjectures.isUsers(open)
        && theory.info(open.fn()).definition() == null;
  }

  List<Argument> elements() {
    return Lists.filter(holding, each -> each.container == null);
  }

  List<Argument> containers() {
    return Lists.filter(holding, each -> each.container != null);
  }

  /** Whether its one argument is a container with one way to hold anything. */
  boolean takesOne() {
    return term.args().length == 1 && holding.size() == 1 && holding.get(0).hasOneShape();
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
