package weir.search.contents;

import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.CONS;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.NIL;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.PLUS;
import static weir.search.contents.Tallies.HOW;
import static weir.search.contents.Tallies.PIVOT;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.search.conjecture.Conjectures;
import weir.search.contents.Call.Argument;
import weir.testing.Plausibility;

/** Guesses what each function does to the contents and the order of its containers. */
final class Laws {
  private static final Term SAME = Relation.SAME.symbol();

  private final Tallies tallies;
  private final Arrangements arrangements;
  private final Plausibility tests;
  private final List<Call> calls;

  /** The relations that the goal's proof can need. */
  private final Set<Relation> bounds;

  Laws(
      Tallies tallies,
      Arrangements arrangements,
      Plausibility tests,
      List<Call> calls,
      Set<Relation> bounds) {
    this.tallies = tallies;
    this.arrangements = arrangements;
    this.tests = tests;
    this.calls = calls;
    this.bounds = bounds;
  }

  /** The laws of the call that pass their tests, each after those that its proof may need. */
  List<Term> of(Call call) {
    if (!call.builds()) {
      return call.result().size() == 1 && !call.containers().isEmpty()
          ? selection(call)
          : List.of();
    }
    List<Term> laws = new ArrayList<>();
    conservation(call).filter(tests::supports).findFirst().ifPresent(laws::add);
    for (Container.Part part : Lists.filter(call.result(), each -> each.inner() != null)) {
      for (Argument pivot : call.elements()) {
        for (Relation how : bounds) {
          Term law =
              call.law(
                  tallies.none(how.symbol(), pivot.variable(), part.inner(), part.of(call.term())));
          laws.addAll(tests.supports(law) ? List.of(law) : List.of());
        }
      }
      if (!bounds.isEmpty() && arrangements.has(part.inner())) {
        laws.addAll(order(call, arrangements.of(part.inner(), part.of(call.term()))));
      }
    }
    return laws;
  }

  private Term tally(Call call) {
    return tallies.of(HOW, PIVOT, call.result(), call.term());
  }

  private Term tally(List<Argument> arguments) {
    return Tallies.sum(
        Lists.map(arguments, arg -> tallies.of(HOW, PIVOT, arg.container(), arg.variable())));
  }

  /**
   * The result has just what the arguments have; or all but one element; or what another function's
   * result lacks; or at any rate nothing else.
   */
  private Stream<Term> conservation(Call call) {
    Term after = tally(call);
    Term held = tally(call.containers());
    List<Term> laws =
        new ArrayList<>(List.of(same(after, tally(call.holding())), same(after, held)));
    for (Argument element : call.containers().size() == 1 ? call.elements() : List.<Argument>of()) {
      Argument from = call.containers().get(0);
      Term absent = tallies.none(SAME, element.variable(), from.container(), from.variable());
      laws.add(
          IF.of(
              absent,
              twoWays(after, held),
              twoWays(PLUS.of(after, tally(List.of(element))), held)));
    }
    for (Call other : calls) {
      if (other.builds()
          && other.term().fn() != call.term().fn()
          && other.holding().equals(call.holding())
          && other.guards().equals(call.guards())) {
        List<Term> pair =
            other.term().fn().id() < call.term().fn().id()
                ? List.of(tally(other), after)
                : List.of(after, tally(other));
        laws.add(twoWays(Tallies.sum(pair), held));
      }
    }
    laws.addAll(List.of(atMost(after, held), atMost(after, tally(call.holding()))));
    return laws.stream()
        .map(
            law ->
                law.is(IF)
                    ? AND.of(
                        call.law(List.of(law.arg(0)), law.arg(1)),
                        call.law(List.of(NOT.of(law.arg(0))), law.arg(2)))
                    : call.law(law));
  }

  /** A sum is no left side for a rule, so that goes to linear arithmetic. */
  private static Term same(Term left, Term right) {
    return left.is(PLUS) ? twoWays(left, right) : EQUAL.of(left, right);
  }

  private static Term twoWays(Term left, Term right) {
    return AND.of(atMost(left, right), atMost(right, left));
  }

  private static Term atMost(Term low, Term high) {
    return NOT.of(LESSP.of(high, low));
  }

  /** A function that picks an element: it is one of those given, and perhaps a bound on them. */
  private List<Term> selection(Call call) {
    List<Term> laws = new ArrayList<>();
    Bindings picked = Bindings.of(HOW, SAME).with(PIVOT, call.term());
    laws.add(LESSP.of(Num.ZERO, picked.apply(tally(call.holding()))));
    for (Relation how : bounds) {
      for (Argument arg : call.holding()) {
        laws.add(
            arg.container() == null
                ? Literals.negate(tallies.holds(how, arg.variable(), call.term()))
                : tallies.none(how.symbol(), call.term(), arg.container(), arg.variable()));
      }
    }
    return Lists.filter(Lists.map(laws, call::law), tests::supports);
  }

  /**
   * The result is in order if the arguments are. Failing that, the function may put one container
   * before a list, whose first element is then a pivot for it.
   */
  private List<Term> order(Call call, Term conclusion) {
    Term plain = weakest(call, call.elements(), call.containers(), Bindings.NONE, conclusion);
    if (plain != null || call.containers().size() != 2) {
      return plain == null ? List.of() : List.of(plain);
    }
    List<Term> laws = new ArrayList<>();
    Argument last = call.containers().get(1);
    Container list = Objects.requireNonNull(last.container());
    Container.Shape cell = list.cell();
    if (cell != null) {
      boolean headFirst = cell.parts().get(0).inner() == null;
      Fn cons = cell.shell().constructor();
      Term filled = headFirst ? cons.of(PIVOT, last.variable()) : cons.of(last.variable(), PIVOT);
      List<Argument> pivot = List.of(new Argument(PIVOT, null));
      Term law =
          weakest(call, pivot, call.containers(), Bindings.of(last.variable(), filled), conclusion);
      laws.addAll(law == null ? List.of() : List.of(typed(law, cell)));
      Term empty =
          cell.shell() == CONS.shell() ? NIL : cell.shell().field(headFirst ? 1 : 0).fallback();
      law =
          weakest(
              call,
              List.of(),
              call.containers().subList(0, 1),
              Bindings.of(last.variable(), empty),
              conclusion);
      laws.addAll(law == null ? List.of() : List.of(law));
    }
    return laws;
  }

  /** A constructor would put a default in place of a pivot that is not of its field's type. */
  private Term typed(Term law, Container.Shape cell) {
    Fn accessor = cell.elements().get(0).path().get(0);
    TypeSet allowed = cell.shell().field(accessor.field()).allowed();
    Fn guard = allowed.isOpen() ? null : tallies.theory.recognizerOf(allowed);
    List<Term> clause = Conjectures.clause(law);
    return guard == null
        ? law
        : Literals.formula(Lists.concat(List.of(NOT.of(guard.of(PIVOT))), clause));
  }

  /** The conclusion under as few of the likely hypotheses as it needs; null if all are too few. */
  private @Nullable Term weakest(
      Call call,
      List<Argument> pivots,
      List<Argument> containers,
      Bindings shape,
      Term conclusion) {
    List<Term> ordered =
        Lists.map(
            Lists.filter(containers, arg -> arrangements.has(arg.container())),
            arg -> arrangements.of(arg.container(), shape.apply(arg.variable())));
    List<Term> guards =
        Lists.filter(call.guards(), guard -> Terms.contains(shape.apply(conclusion), guard.arg(0)));
    Function<List<Term>, Term> law =
        hypotheses ->
            Literals.implication(Lists.concat(guards, hypotheses), shape.apply(conclusion));
    List<List<Term>> options = new ArrayList<>(List.of(List.of(), ordered));
    for (Argument pivot : pivots) {
      for (Relation how : bounds) {
        Argument first = containers.isEmpty() ? pivot : containers.get(0);
        options.add(
            Lists.concat(
                ordered,
                List.of(
                    tallies.none(
                        how.symbol(), pivot.variable(), first.container(), first.variable()))));
      }
    }
    return options.stream().map(law).filter(tests::supports).findFirst().orElse(null);
  }
}
