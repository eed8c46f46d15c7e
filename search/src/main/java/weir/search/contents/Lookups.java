package weir.search.contents;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.*;
import static weir.logic.term.Core.CAR;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.NIL;
import static weir.logic.term.Core.T;
import static weir.search.contents.Tallies.PIVOT;
import static weir.search.contents.Tallies.WHOLE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Num;
import weir.logic.term.Shell;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.search.conjecture.Conjectures;
import weir.search.contents.Call.Argument;
import weir.search.contents.Container.Part;
import weir.testing.Plausibility;

/**
 * Containers as finite maps. {@code (entry z c)} is F if no key of {@code c} is {@code z}, and
 * otherwise the list of what is stored beside the first such key, or T if nothing is.
 *
 * <p>It reads the whole container from left to right, so it needs no order, and a rotation cannot
 * change it. A search is then {@code entry} on a container in order, and each update has one law
 * that gives the entries of its result.
 */
final class Lookups {
  private final Map<Container, Fn> entries = new LinkedHashMap<>();
  private final Survey survey;
  private final Tallies tallies;
  private final Arrangements arrangements;

  /** Defines the function for each container that has an order. */
  Lookups(Survey survey, Tallies tallies, Arrangements arrangements) {
    this.survey = survey;
    this.tallies = tallies;
    this.arrangements = arrangements;
    for (Container container : Lists.filter(survey.containers, arrangements::has)) {
      tallies.define(
          "ENTRY{" + container.name() + "}",
          List.of(PIVOT, WHOLE),
          fn -> {
            entries.put(container, fn);
            return Tallies.byShape(container, this::within, F);
          });
    }
  }

  /** Whether the function could be a search: it takes a key and a container, and builds none. */
  static boolean maySearch(Call call) {
    return !call.builds()
        && call.term().args().length == 2
        && call.elements().size() == 1
        && call.containers().size() == 1;
  }

  private Term within(Container.Shape shape) {
    List<Term> found = Lists.map(shape.containers(), part -> of(part.inner(), part.of(WHOLE)));
    for (Part key : shape.elements()) {
      List<Term> stored = Lists.map(survey.beside(shape), part -> part.of(WHOLE));
      found.add(found.size() / 2, single(key.of(WHOLE), stored, F));
    }
    return first(found);
  }

  private static Term single(Term key, List<? extends Term> stored, Term otherwise) {
    return IF.of(EQUAL.of(PIVOT, key), stored.isEmpty() ? T : Terms.list(stored, NIL), otherwise);
  }

  /** The first of them that is not F. */
  private static Term first(List<Term> found) {
    Term rest = F;
    for (Term each : Lists.reversed(found)) {
      boolean tested = each.is(IF) && each.arg(2) == F && each.arg(0).is(EQUAL);
      rest =
          rest == F
              ? each
              : tested ? IF.of(each.arg(0), each.arg(1), rest) : IF.of(each, each, rest);
    }
    return rest;
  }

  /** The entry at {@link Tallies#PIVOT}. */
  Term of(@Nullable Container container, Term object) {
    return requireNonNull(entries.get(container)).of(PIVOT, object);
  }

  private int width(@Nullable Container container) {
    return requireNonNull(container).shapes().stream()
        .mapToInt(shape -> survey.beside(shape).size())
        .max()
        .orElse(0);
  }

  /** A key that does not occur has no entry. */
  List<Term> basics() {
    return Lists.map(
        entries.keySet(),
        container ->
            Literals.implication(
                List.of(tallies.none(tallies.symbol(Relation.SAME), PIVOT, container, WHOLE)),
                EQUAL.of(of(container, WHOLE), F)));
  }

  /** What a search might give, on a container in order. */
  List<Term> meanings(Call call) {
    Argument whole = call.containers().get(0);
    if (!entries.containsKey(whole.container())) {
      return List.of();
    }
    Term entry =
        Bindings.of(PIVOT, call.elements().get(0).variable())
            .apply(of(whole.container(), whole.variable()));
    List<Shell> results =
        Lists.filter(tallies.theory.shells(), shell -> shell.type().meets(call.sort().shells()));
    List<Term> present = new ArrayList<>(List.of(CAR.of(entry)));
    List<Term> absent = new ArrayList<>(List.of(F, Num.ZERO, NIL));
    for (Shell shell : results) {
      int fields = shell.constructor().arity();
      absent.addAll(fields == 0 ? List.of(shell.constructor().of()) : List.of());
      present.addAll(fields == 1 ? List.of(shell.constructor().of(CAR.of(entry))) : List.of());
    }
    List<Term> values = new ArrayList<>();
    present.forEach(found -> absent.forEach(none -> values.add(IF.of(entry, found, none))));
    return Lists.map(
        call.isPredicate() ? List.of(IF.of(entry, T, F)) : values,
        value ->
            call.law(
                List.of(arrangements.of(whole.container(), whole.variable())),
                EQUAL.of(call.term(), value)));
  }

  /**
   * The entries of each container that the function makes.
   *
   * @param picked the elements that other functions select from its one container
   */
  List<Term> laws(Call call, List<Term> picked, Plausibility tests) {
    List<Term> laws = new ArrayList<>();
    if (!Lists.all(call.containers(), arg -> entries.containsKey(arg.container()))) {
      return laws;
    }
    List<Term> hypotheses = new ArrayList<>();
    // Few random trees would tell whether a function that compares keys needs them in order.
    if (tallies.theory.info(call.term().fn()).recursion() != null
        && Conjectures.reached(call.term(), tallies.theory).contains(survey.less())) {
      survey.elementGuard().ifPresent(guard -> hypotheses.add(guard.of(PIVOT)));
      call.containers()
          .forEach(arg -> hypotheses.add(arrangements.of(arg.container(), arg.variable())));
    }
    for (Part part : Lists.filter(call.result(), each -> entries.containsKey(each.inner()))) {
      Term entry = of(part.inner(), part.of(call.term()));
      guesses(call, part.inner(), picked).stream()
          .map(guess -> call.law(hypotheses, EQUAL.of(entry, guess)))
          .filter(tests::supports)
          .findFirst()
          .ifPresent(laws::add);
    }
    for (Term element : picked) {
      Term present = of(call.made(), call.containers().get(0).variable());
      laws.add(
          0,
          call.law(
              List.of(call.containers().get(0).filled()),
              Bindings.of(PIVOT, element).apply(present)));
    }
    return laws;
  }

  /** What joining, inserting, deleting, cutting and the operations on sets each give. */
  private List<Term> guesses(Call call, @Nullable Container made, List<Term> picked) {
    List<Term> given =
        Lists.map(
            call.containers(),
            arg -> {
              Term entry = of(arg.container(), arg.variable());
              return width(made) < width(arg.container()) ? IF.of(entry, T, F) : entry;
            });
    Term any = first(given);
    List<Term> guesses = new ArrayList<>();
    for (Argument key : call.elements()) {
      for (List<Var> stored : call.others(width(made))) {
        List<Term> between = new ArrayList<>(given);
        between.add(given.size() / 2, single(key.variable(), stored, F));
        guesses.add(first(between));
        guesses.add(first(Lists.reversed(between)));
      }
      guesses.add(IF.of(EQUAL.of(PIVOT, key.variable()), F, any));
      Relation.BOUNDS.forEach(
          how -> guesses.add(IF.of(tallies.holds(how, PIVOT, key.variable()), any, F)));
    }
    guesses.add(any);
    if (given.size() == 2) {
      guesses.add(first(Lists.reversed(given)));
      guesses.add(IF.of(given.get(1), given.get(0), F));
      guesses.add(IF.of(given.get(1), F, given.get(0)));
    }
    picked.forEach(element -> guesses.add(IF.of(EQUAL.of(PIVOT, element), F, any)));
    return guesses;
  }
}
