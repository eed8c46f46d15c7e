package weir.search.contents;

import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.OR;
import static weir.logic.term.Core.T;
import static weir.search.contents.Tallies.HOW;
import static weir.search.contents.Tallies.PIVOT;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.search.conjecture.Conjectures;
import weir.search.conjecture.Laboratory;
import weir.search.contents.Call.Argument;
import weir.testing.Plausibility;

/** Guesses what each function does to the contents and the order of its containers. */
final class Laws {
  private final Term itself;

  private final Tallies tallies;
  private final Arrangements arrangements;
  private final Laboratory laboratory;
  private final Plausibility tests;
  private final List<Call> calls;

  /** The relations that the goal's proof can need. */
  private final Set<Relation> bounds;

  /** The containers whose order it can need. */
  private final Predicate<Container> ordered;

  /** Whether it can need how often one element occurs, even where order matters. */
  private final boolean counted;

  Laws(
      Tallies tallies,
      Arrangements arrangements,
      Laboratory laboratory,
      List<Call> calls,
      Set<Relation> bounds,
      Predicate<Container> ordered,
      boolean counted) {
    this.counted = counted;
    this.ordered = ordered;
    this.itself = tallies.symbol(Relation.SAME);
    this.tallies = tallies;
    this.arrangements = arrangements;
    this.laboratory = laboratory;
    this.tests = laboratory.tests();
    this.calls = calls;
    this.bounds = bounds;
  }

  /** The laws of the call that pass their tests, each after those that its proof may need. */
  List<Term> of(Call call) {
    if (call.isPredicate() || !call.builds()) {
      return new Observers(tallies, tests, bounds).of(call);
    }
    List<Term> laws = new ArrayList<>();
    conservation(call).filter(tests::supports).findFirst().ifPresent(laws::add);
    boolean exact = Lists.any(laws, Laws::isExact);
    if (!laws.isEmpty() && !exact && call.made() != null && !bounds.isEmpty()) {
      nothingNew(call).ifPresent(laws::add);
    }
    if (call.made() != null && !exact && (bounds.isEmpty() || (counted && isAmongLists(call)))) {
      counting(call).or(() -> members(call)).ifPresent(laws::add);
    }
    emptiness(call).ifPresent(laws::add);
    for (Container.Part part : Lists.filter(call.result(), each -> each.inner() != null)) {
      for (Argument pivot : call.elements()) {
        for (Relation how : bounds) {
          Term none =
              tallies.none(
                  tallies.symbol(how), pivot.variable(), part.inner(), part.of(call.term()));
          asGiven(call, none).ifPresent(laws::add);
        }
      }
      if (!bounds.isEmpty() && arrangements.has(part.inner()) && ordered.test(part.inner())) {
        laws.addAll(order(call, arrangements.of(part.inner(), part.of(call.term()))));
      }
    }
    if (counted && !exact && arrangements.isStrict(call.made())) {
      onceEach(call).ifPresent(laws::add);
    }
    return laws;
  }

  /** Whether a law of conservation rewrites the result's tally, and does not only bound it. */
  static boolean isExact(Term law) {
    return (law.is(IMPLIES) ? law.arg(1) : law).is(EQUAL);
  }

  private static boolean isAmongLists(Call call) {
    return Objects.requireNonNull(call.made()).cell() != null
        && Lists.all(call.containers(), arg -> arg.container() == call.made());
  }

  /** A tree, or a container that is made of just one other, is empty just when its sources are. */
  private Optional<Term> emptiness(Call call) {
    Container made = call.made();
    if (made == null
        || made.shapes().size() > 1
        || call.holding().isEmpty()
        || !Lists.all(call.containers(), Argument::hasOneShape)
        || (made.cell() != null && !call.takesOne())) {
      return Optional.empty();
    }
    Term filled = made.shapes().get(0).shell().recognizer().of(call.term());
    Term given = Terms.nest(OR, Lists.map(call.containers(), Argument::filled), F);
    return Optional.of(call.law(call.elements().isEmpty() ? EQUAL.of(filled, given) : filled))
        .filter(tests::supports);
  }

  /** What the arguments lack, the result lacks. A bound says so too, but not to the rewriter. */
  private Optional<Term> nothingNew(Call call) {
    Function<List<Argument>, Term> law =
        given ->
            call.law(
                Lists.map(given, arg -> tallies.none(HOW, PIVOT, arg.container(), arg.variable())),
                tallies.none(HOW, PIVOT, call.made(), call.term()));
    return Stream.of(call.containers(), call.holding())
        .distinct()
        .map(law)
        .filter(tests::supports)
        .findFirst();
  }

  /** How often an element is in the result, from how often it is in each argument. */
  private Optional<Term> counting(Call call) {
    Bindings same = Bindings.of(HOW, itself);
    App after = (App) same.apply(tallies.of(HOW, PIVOT, call.made(), call.term()));
    List<Term> counts = Lists.map(call.holding(), each -> same.apply(tallies.of(List.of(each))));
    return laboratory.express(after, counts, right -> call.law(EQUAL.of(after, right)));
  }

  /** The result has the elements of the arguments, though not each as often. */
  private Optional<Term> members(Call call) {
    Term lacked = tallies.none(itself, PIVOT, call.made(), call.term());
    List<Term> each =
        Lists.map(
            call.holding(), arg -> tallies.none(itself, PIVOT, arg.container(), arg.variable()));
    return Optional.of(call.law(EQUAL.of(lacked, Terms.nest(AND, each, T))))
        .filter(tests::supports);
  }

  /** Where order allows no repeats, the result has once whatever the arguments have at all. */
  private Optional<Term> onceEach(Call call) {
    Term lacked =
        Terms.nest(
            AND,
            Lists.map(
                call.holding(),
                arg -> tallies.none(itself, PIVOT, arg.container(), arg.variable())),
            T);
    List<Term> given =
        inOrder(
            Lists.filter(call.containers(), arg -> arg.container() == call.made()), Bindings.NONE);
    return Optional.of(
            call.law(
                given,
                EQUAL.of(
                    tallies.of(itself, PIVOT, call.made(), call.term()),
                    IF.of(lacked, Num.ZERO, Num.ONE))))
        .filter(tests::supports);
  }

  /** The claim as a law, of any arguments or else of those in order; empty if it is neither. */
  private Optional<Term> asGiven(Call call, Term claim) {
    return Stream.of(List.<Term>of(), inOrder(call.containers(), Bindings.NONE))
        .distinct()
        .map(hypotheses -> call.law(hypotheses, claim))
        .filter(tests::supports)
        .findFirst();
  }

  private List<Term> inOrder(List<Argument> containers, Bindings shape) {
    return Lists.map(
        Lists.filter(containers, arg -> arrangements.has(arg.container())),
        arg -> arrangements.of(arg.container(), shape.apply(arg.variable())));
  }

  private Term tally(Call call) {
    return tallies.of(HOW, PIVOT, call.result(), call.term());
  }

  /**
   * The result has just what the arguments have; or all but one element; or what another function's
   * result lacks, or part of that; or at any rate nothing else.
   */
  private Stream<Term> conservation(Call call) {
    Term after = tally(call);
    Term held = tallies.of(call.containers());
    List<Term> laws =
        new ArrayList<>(List.of(same(after, tallies.of(call.holding())), same(after, held)));
    // A tree loses its one copy only if it is in order, which the tests of small trees can miss.
    boolean walks =
        call.containers().size() == 1
            && Objects.requireNonNull(call.containers().get(0).container()).cell() != null;
    for (Argument element : walks ? call.elements() : List.<Argument>of()) {
      Argument from = call.containers().get(0);
      Term absent = tallies.none(itself, element.variable(), from.container(), from.variable());
      laws.add(
          IF.of(
              absent,
              tallies.twoWays(after, held),
              tallies.twoWays(tallies.sum(List.of(after, tallies.of(List.of(element)))), held)));
    }
    List<Term> shares = new ArrayList<>();
    for (Call other : calls) {
      if (other.builds()
          && other.term().fn() != call.term().fn()
          && other.holding().equals(call.holding())
          && other.guards().equals(call.guards())) {
        List<Term> pair =
            other.term().fn().id() < call.term().fn().id()
                ? List.of(tally(other), after)
                : List.of(after, tally(other));
        laws.add(tallies.twoWays(tallies.sum(pair), held));
        shares.add(atMost(tallies.sum(pair), held));
      }
    }
    laws.addAll(shares);
    if (call.containers().size() > 1) {
      laws.add(atMost(after, tallies.of(call.containers().subList(0, 1))));
    }
    laws.addAll(List.of(atMost(after, held), atMost(after, tallies.of(call.holding()))));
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
  private Term same(Term left, Term right) {
    return left.is(tallies.basics.plus(false))
        ? tallies.twoWays(left, right)
        : EQUAL.of(left, right);
  }

  private Term atMost(Term low, Term high) {
    return NOT.of(tallies.fewer(high, low));
  }

  /**
   * The result is in order if the arguments are. Failing that, the function may put one container
   * before a list, whose first element is then a pivot for it.
   */
  private List<Term> order(Call call, Term conclusion) {
    Term plain =
        weakest(
            call,
            Lists.map(call.elements(), Argument::variable),
            call.containers(),
            Bindings.NONE,
            conclusion);
    if (plain != null || call.containers().size() != 2) {
      return plain == null ? List.of() : List.of(plain);
    }
    List<Term> laws = new ArrayList<>();
    Argument last = call.containers().get(1);
    Container list = Objects.requireNonNull(last.container());
    Container.Shape cell = list.keyedCell();
    if (cell == null && call.containers().get(0).container() == list) {
      laws.addAll(joining(call, conclusion));
    } else if (cell != null) {
      boolean headFirst = cell.parts().get(0).inner() == null;
      Fn cons = cell.shell().constructor();
      // The first item stands for itself, and its key is the pivot.
      List<Fn> path = cell.elements().get(0).path();
      Term key = new Container.Part(path.subList(1, path.size()), null).of(PIVOT);
      Term filled = headFirst ? cons.of(PIVOT, last.variable()) : cons.of(last.variable(), PIVOT);
      Term law =
          weakest(
              call,
              List.of(key),
              call.containers(),
              Bindings.of(last.variable(), filled),
              conclusion);
      laws.addAll(law == null ? List.of() : List.of(typed(law, cell)));
      Term empty =
          cell.shell() == tallies.basics.pair()
              ? tallies.basics.nil()
              : cell.shell().field(headFirst ? 1 : 0).fallback();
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

  /** Two trees may be joined in order if they lie on the two sides of some pivot. */
  private List<Term> joining(Call call, Term conclusion) {
    List<Term> apart = around(PIVOT, call.containers());
    Term law = call.law(Lists.concat(apart, inOrder(call.containers(), Bindings.NONE)), conclusion);
    return !apart.isEmpty() && tests.supports(law) ? List.of(law) : List.of();
  }

  /** That two trees could be the parts of a node with that pivot; nothing if they are not two. */
  private List<Term> around(Term pivot, List<Argument> trees) {
    Container type = Objects.requireNonNull(trees.get(0).container());
    List<Relation> sides = arrangements.sidesOf(type);
    List<Term> apart = new ArrayList<>();
    boolean fit = sides.size() == 2 && trees.size() == 2 && trees.get(1).container() == type;
    for (int i = 0; fit && i < sides.size(); i++) {
      apart.add(tallies.none(tallies.symbol(sides.get(i)), pivot, type, trees.get(i).variable()));
    }
    return apart;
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
      Call call, List<Term> pivots, List<Argument> containers, Bindings shape, Term conclusion) {
    List<Term> inOrder = inOrder(containers, shape);
    List<Term> guards =
        Lists.filter(call.guards(), guard -> Terms.contains(shape.apply(conclusion), guard.arg(0)));
    Function<List<Term>, Term> law =
        hypotheses ->
            Literals.implication(Lists.concat(guards, hypotheses), shape.apply(conclusion));
    List<Term> own =
        inOrder(Lists.filter(containers, arg -> arg.container() == call.made()), shape);
    List<List<Term>> options = new ArrayList<>(List.of(List.of(), own, inOrder));
    for (Term pivot : containers.isEmpty() ? List.<Term>of() : pivots) {
      Argument first = containers.get(0);
      for (Relation how : bounds) {
        Term bounded =
            tallies.none(tallies.symbol(how), pivot, first.container(), first.variable());
        options.add(Lists.concat(inOrder, List.of(bounded)));
      }
      options.add(Lists.concat(inOrder, around(pivot, containers)));
    }
    return options.stream().map(law).filter(tests::supports).findFirst().orElse(null);
  }
}
