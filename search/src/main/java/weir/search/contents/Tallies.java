package weir.search.contents;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.NOT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import weir.definitions.Obligations;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.logic.theory.Basics;
import weir.logic.theory.Theory;
import weir.search.contents.Container.Part;
import weir.search.graph.Auxiliary;

/**
 * The functions that say what containers hold. {@code (tally how z c)} counts the elements that
 * stand to the pivot {@code z} in the {@link Relation} named by {@code how}. It adds up over a
 * container's parts whatever that is, so one law about it serves for counts and bounds alike.
 *
 * <p>They are admitted by the definitional principle, like the user's, so they change nothing that
 * is true of the user's functions.
 */
final class Tallies {
  static final Var HOW = Var.of("HOW");
  static final Var PIVOT = Var.of("PIVOT");
  static final Var WHOLE = Var.of("WHOLE");

  /** A symbol that names no relation, and so counts every element. */
  final Term any;

  final Basics basics;

  /** A definition was refused, which ends the plan. */
  static final class Undefined extends RuntimeException {
    Undefined() {
      super(null, null, false, false);
    }
  }

  final List<Auxiliary> made = new ArrayList<>();
  Theory theory;

  /** One for an element that the relation holds of, and otherwise zero. */
  final Fn weight;

  private final Obligations prover;
  private final @Nullable Fn less;
  private final Map<Container, Fn> tallies = new HashMap<>();

  Tallies(Survey survey, Obligations prover) {
    this.theory = survey.theory;
    this.prover = prover;
    this.basics = Basics.of(theory);
    this.any = basics.word("ANY");
    this.less = survey.less();
    Var element = Var.of("ELEMENT");
    Term body = Num.ONE;
    for (Relation how : Lists.reversed(relations())) {
      body = IF.of(EQUAL.of(HOW, symbol(how)), weighed(how, PIVOT, element), body);
    }
    Term cases = body;
    this.weight = define("WEIGHT", List.of(HOW, PIVOT, element), fn -> cases);
    for (Container container : survey.containers) {
      define(
          "TALLY{" + container.name() + "}",
          List.of(HOW, PIVOT, WHOLE),
          fn -> {
            tallies.put(container, fn);
            return byShape(container, shape -> of(HOW, PIVOT, shape.parts(), WHOLE), Num.ZERO);
          });
    }
  }

  List<Relation> relations() {
    return less == null ? List.of(Relation.SAME) : List.of(Relation.values());
  }

  Term holds(Relation how, Term element, Term pivot) {
    return how.between(element, pivot, less == null ? basics.less(false) : less);
  }

  Term weighed(Relation how, Term pivot, Term element) {
    return IF.of(holds(how, element, pivot), Num.ONE, Num.ZERO);
  }

  /** The choice among the container's shapes for {@link #WHOLE}. */
  static Term byShape(Container container, Function<Container.Shape, Term> each, Term otherwise) {
    Term body = otherwise;
    for (Container.Shape shape : Lists.reversed(container.shapes())) {
      body = IF.of(shape.shell().recognizer().of(WHOLE), each.apply(shape), body);
    }
    return body;
  }

  /** The tally of a container, or with none, of a single element. */
  Term of(Term how, Term pivot, @Nullable Container container, Term object) {
    return (container == null ? weight : requireNonNull(tallies.get(container)))
        .of(how, pivot, object);
  }

  /** The tally of all those parts of the object. */
  Term of(Term how, Term pivot, List<Part> parts, Term object) {
    return sum(Lists.map(parts, part -> of(how, pivot, part.inner(), part.of(object))));
  }

  /** The tally of all those arguments, by any relation to any pivot. */
  Term of(List<Call.Argument> arguments) {
    return sum(Lists.map(arguments, arg -> of(HOW, PIVOT, arg.container(), arg.variable())));
  }

  /** That no element of the object stands so to the pivot. */
  Term none(Term how, Term pivot, @Nullable Container container, Term object) {
    return EQUAL.of(of(how, pivot, container, object), Num.ZERO);
  }

  Term symbol(Relation how) {
    return how.symbol(basics);
  }

  Term sum(List<Term> terms) {
    return Terms.nest(basics.plus(false), terms, Num.ZERO);
  }

  /** That two tallies are equal, as linear arithmetic takes it. */
  Term twoWays(Term left, Term right) {
    return AND.of(NOT.of(fewer(right, left)), NOT.of(fewer(left, right)));
  }

  /** That one tally is less than another. */
  Term fewer(Term one, Term other) {
    return basics.less(false).of(one, other);
  }

  /** Adds a function, whose body is made from the function itself. */
  Fn define(String stem, List<Var> formals, Function<Fn, Term> body) {
    Auxiliary defined = draft(stem, formals, body);
    made.add(defined);
    theory = defined.after();
    return defined.definition().fn();
  }

  /** The theory as it would be with the function. */
  Auxiliary draft(String stem, List<Var> formals, Function<Fn, Term> body) {
    Auxiliary drafted = Auxiliary.of(stem, formals, body, theory, prover);
    if (drafted == null) {
      throw new Undefined();
    }
    return drafted;
  }
}
