package weir.logic.evidence;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Term;
import weir.logic.term.Var;

/**
 * How a term becomes one that is equal to it under some assumptions, in the steps that
 * docs/certificates.md defines. The factories leave out the steps that do nothing.
 */
public sealed interface Conversion {
  /** The steps that need nothing but the term. */
  enum Plain implements Conversion {
    NONE,
    THEN,
    ELSE,
    EVALUATE,
    REFLECT
  }

  Conversion NONE = Plain.NONE;

  /** The branch of an IF whose test is known. */
  Conversion THEN = Plain.THEN;

  /** As {@link #THEN}. */
  Conversion ELSE = Plain.ELSE;

  Conversion EVALUATE = Plain.EVALUATE;

  /** By an axiom of the interpreter. */
  Conversion REFLECT = Plain.REFLECT;

  /** One step after another. */
  record Sequence(List<Conversion> steps) implements Conversion {}

  /** Converts one argument. */
  record At(int index, Conversion inner) implements Conversion {}

  /** To a term that is the same by types, by the assumed equations, or in each case of its IFs. */
  record To(Term result) implements Conversion {}

  /** To T or F, the opposite being refuted. */
  record Decided(boolean truth, Refutation opposite) implements Conversion {}

  /**
   * By a fact whose left side matches.
   *
   * @param all the match, and values for the variables that it leaves
   */
  record ByRule(Citation fact, Bindings match, Bindings all, List<Refutation> hypotheses)
      implements Conversion {}

  /** By a verified metafunction, on a tame term of which this one is the instance. */
  record Meta(Citation lemma, Fn function, Term tame, Bindings instance) implements Conversion {}

  /**
   * Converts a FOR: that the element is in the range, then the test, then the body if it counts.
   */
  record Loop(Var element, List<Conversion> parts) implements Conversion {}

  /** It keeps the array. */
  static Conversion sequence(Conversion... steps) {
    return steps.length < 2
        ? steps.length == 0 ? NONE : steps[0]
        : new Sequence(Arrays.asList(steps));
  }

  static Conversion at(int index, Conversion inner) {
    return inner == NONE ? NONE : new At(index, inner);
  }

  static Conversion to(Term result) {
    return new To(result);
  }

  static Conversion decided(boolean truth, Refutation opposite) {
    return new Decided(truth, opposite);
  }

  static Conversion rule(Citation fact, Bindings match, Bindings all, List<Refutation> hypotheses) {
    return new ByRule(fact, match, all, hypotheses);
  }

  /** By a fact that has no hypotheses. */
  static Conversion rule(Citation fact) {
    return rule(fact, Bindings.NONE, Bindings.NONE, List.of());
  }

  /**
   * Converts the outermost subterms for which the choice, given the subterm and its counterpart in
   * the other term, is not null.
   */
  static Conversion where(
      Term term, Term other, BiFunction<Term, Term, @Nullable Conversion> choice) {
    Conversion whole = choice.apply(term, other);
    if (whole != null || !(term instanceof App app)) {
      return whole != null ? whole : NONE;
    }
    return sequence(
        IntStream.range(0, app.args().length)
            .mapToObj(i -> at(i, where(app.arg(i), other.arg(i), choice)))
            .filter(step -> step != NONE)
            .toArray(Conversion[]::new));
  }
}
