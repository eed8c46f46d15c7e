package weir.logic.evidence;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Term;
import weir.logic.term.Var;

/**
 * How a term becomes one that is equal to it under some assumptions, in the steps that
 * docs/certificates.md defines.
 */
public interface Conversion {
  Conversion NONE = out -> {};

  /** The branch of an IF whose test is known. */
  Conversion THEN = out -> out.word("then");

  /** As {@link #THEN}. */
  Conversion ELSE = out -> out.word("else");

  Conversion EVALUATE = out -> out.word("eval");

  /** By an axiom of the interpreter. */
  Conversion REFLECT = out -> out.word("reflect");

  void write(Script out);

  static Conversion sequence(Conversion... steps) {
    return steps.length < 2
        ? steps.length == 0 ? NONE : steps[0]
        : out -> {
          for (Conversion step : steps) {
            step.write(out);
          }
        };
  }

  /** Converts one argument. */
  static Conversion at(int index, Conversion inner) {
    return inner == NONE ? NONE : out -> out.word("at").number(index).conversion(inner);
  }

  /** To a term that is the same by types, by the assumed equations, or in each case of its IFs. */
  static Conversion to(Term result) {
    return out -> out.word("to").term(result);
  }

  /** To T or F, the opposite being refuted. */
  static Conversion decided(boolean truth, Refutation opposite) {
    return out -> out.word(Boolean.toString(truth)).refutation(opposite);
  }

  /** By a fact whose left side matches, with values for the variables that the match leaves. */
  static Conversion rule(Citation fact, Bindings match, Bindings all, List<Refutation> hypotheses) {
    return out -> {
      Map<Var, Term> free = all == match ? new HashMap<>() : all.toMap();
      free.keySet().removeIf(variable -> match.get(variable) != null);
      out.word("rule").fact(fact).bindings(free);
      hypotheses.forEach(out::refutation);
    };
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
