package weir.search.contents;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.T;
import static weir.search.contents.Tallies.WHOLE;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Var;
import weir.search.contents.Container.Part;
import weir.search.graph.Auxiliary;
import weir.testing.Plausibility;
import weir.waterfall.limits.Budget;

/**
 * For each container, the predicate that it is in order. Each element is a pivot for the containers
 * beside it, which must have nothing on one side of it. The choice of sides makes a sorted list, a
 * search tree or a heap, and tests make that choice.
 */
final class Arrangements {
  /** A binary tree has this many containers beside an element. */
  private static final int MOST_SIDES = 2;

  /** The relations that the chosen predicates use. */
  final Set<Relation> relations = EnumSet.noneOf(Relation.class);

  private final Map<Container, Fn> predicates = new HashMap<>();
  private final Map<Container, List<Relation>> chosen = new HashMap<>();
  private final Tallies tallies;
  private final Budget budget;

  /**
   * @param observers tests of one container that the goal makes, which an arrangement should match
   */
  Arrangements(
      Survey survey, Tallies tallies, List<Call> calls, List<Call> observers, Budget budget) {
    this.tallies = tallies;
    this.budget = budget;
    // A list follows the tree that it is made from, so it comes after any tree that holds no list.
    Predicate<Container> early =
        each ->
            Lists.all(
                    each.shapes(),
                    shape -> Lists.all(shape.containers(), part -> part.inner() == each))
                && sides(each) == MOST_SIDES;
    List<Container> all =
        Lists.concat(
            Lists.filter(survey.containers, early),
            Lists.filter(survey.containers, early.negate()));
    for (Container container : survey.less() == null ? List.<Container>of() : all) {
      int sides = sides(container);
      if (sides <= MOST_SIDES
          && Lists.all(container.shapes(), shape -> isSimple(shape, container))) {
        List<Relation> best = sides == 0 ? List.of() : choose(container, sides, calls, observers);
        List<Term> symbols = Lists.map(best, tallies::symbol);
        chosen.put(container, best);
        relations.addAll(best);
        predicates.put(
            container,
            tallies.define(
                "IN-ORDER{" + container.name() + "}",
                List.of(WHOLE),
                fn -> body(container, symbols, fn::of)));
      }
    }
  }

  private static int sides(Container container) {
    return container.shapes().stream()
        .mapToInt(shape -> shape.elements().isEmpty() ? 0 : shape.containers().size())
        .max()
        .orElse(0);
  }

  private boolean isSimple(Container.Shape shape, Container own) {
    return shape.elements().size() <= 1
        && Lists.all(shape.containers(), part -> part.inner() == own || has(part.inner()));
  }

  /** Whether some container is in an order that allows no repeats. */
  boolean isStrict() {
    return relations.contains(Relation.AT_MOST) || relations.contains(Relation.AT_LEAST);
  }

  boolean isStrict(@Nullable Container container) {
    List<Relation> sides = chosen.getOrDefault(container, List.of());
    return !sides.isEmpty() && List.of(Relation.AT_MOST, Relation.AT_LEAST).containsAll(sides);
  }

  boolean has(@Nullable Container container) {
    return predicates.containsKey(container);
  }

  /** That the container is in order. */
  Term of(@Nullable Container container, Term object) {
    return requireNonNull(predicates.get(container)).of(object);
  }

  /** What no element of the rest may be to the first, in a list that is in order. */
  Relation ofRest(Container list) {
    return requireNonNull(chosen.get(list)).get(0);
  }

  /** What no element of each container beside a pivot may be to it; none if there is no order. */
  List<Relation> sidesOf(Container container) {
    return chosen.getOrDefault(container, List.of());
  }

  private Term body(Container container, List<? extends Term> sides, UnaryOperator<Term> own) {
    return Tallies.byShape(
        container,
        shape -> {
          List<Term> tests = new ArrayList<>();
          List<Part> parts = shape.containers();
          for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            for (Part element : shape.elements()) {
              tests.add(
                  tallies.none(sides.get(i), element.of(WHOLE), part.inner(), part.of(WHOLE)));
            }
            tests.add(
                part.inner() == container
                    ? own.apply(part.of(WHOLE))
                    : of(part.inner(), part.of(WHOLE)));
          }
          Term all = T;
          for (Term test : Lists.reversed(tests)) {
            all = all == T ? test : IF.of(test, all, F);
          }
          return all;
        },
        T);
  }

  /** The sides that one of the user's tests has, or else those that most functions keep. */
  private List<Relation> choose(
      Container container, int count, List<Call> calls, List<Call> observers) {
    List<Var> sides = List.of(Var.of("LEFT"), Var.of("RIGHT")).subList(0, count);
    Auxiliary trial =
        tallies.draft(
            "TRIAL",
            Lists.concat(List.of(WHOLE), sides),
            fn -> body(container, sides, part -> fn.of(Lists.concat(List.of(part), sides))));
    Plausibility tests = new Plausibility(trial.after(), budget);
    BiFunction<List<Relation>, Term, Term> arranged =
        (choice, object) ->
            trial
                .definition()
                .fn()
                .of(Lists.concat(List.of(object), Lists.map(choice, tallies::symbol)));
    for (Call test :
        Lists.filter(observers, each -> each.holding().get(0).container() == container)) {
      for (List<Relation> choice : choices(Relation.BOUNDS, count)) {
        if (tests.supports(
            test.law(
                EQUAL.of(test.term(), arranged.apply(choice, test.holding().get(0).variable()))))) {
          return choice;
        }
      }
    }
    List<Call> keepers =
        Lists.filter(
            calls,
            call ->
                call.made() == container
                    && Lists.all(call.containers(), arg -> arg.container() == container));
    List<Relation> best = List.of();
    int most = -1;
    List<List<Relation>> options = choices(List.of(Relation.BELOW, Relation.ABOVE), count);
    List<Relation> unique =
        List.of(Relation.AT_LEAST, Relation.AT_MOST).subList(MOST_SIDES - count, MOST_SIDES);
    boolean tried = count == MOST_SIDES || isStrict();
    for (List<Relation> choice : tried ? Lists.concat(List.of(unique), options) : options) {
      int kept =
          most == keepers.size()
              ? 0
              : Lists.filter(
                      keepers,
                      call ->
                          tests.supports(
                              call.law(
                                  Lists.map(
                                      call.containers(),
                                      arg -> arranged.apply(choice, arg.variable())),
                                  arranged.apply(choice, call.term()))))
                  .size();
      best = kept > most ? choice : best;
      most = Math.max(most, kept);
    }
    return best;
  }

  private static List<List<Relation>> choices(List<Relation> among, int count) {
    return count == 0
        ? List.of(List.of())
        : choices(among, count - 1).stream()
            .flatMap(rest -> among.stream().map(first -> Lists.concat(List.of(first), rest)))
            .toList();
  }
}
