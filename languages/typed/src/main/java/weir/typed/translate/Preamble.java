package weir.typed.translate;

import static weir.logic.term.Core.INT_LESS;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weir.library.replay.EventFile;
import weir.logic.syntax.Reader;
import weir.logic.syntax.Sexp;
import weir.logic.term.Fn;
import weir.logic.term.Integers;
import weir.logic.term.Lists;
import weir.logic.term.Num;

/** The events that a translation starts with: ground zero, and what its integers need. */
final class Preamble {
  /** With a constant for N, this makes division of naturals a matter of linear arithmetic. */
  private static final Sexp NATURAL_DIVISION =
      Reader.one(
          """
          (prove-lemma division-by- (rewrite)
            (and (leq (plus (remainder x n) (times n (quotient x n))) x)
                 (leq x (plus (remainder x n) (times n (quotient x n))))
                 (lessp (remainder x n) n))
            ((use (division-rebuilds (y n)) (remainder-is-less (y n)))
             (hands-off quotient remainder)))""");

  /** The same for the division of integers. */
  private static final Sexp INTEGER_DIVISION =
      Reader.one(
          """
          (prove-lemma integer-division-by- (rewrite)
            (and (implies (int{p} x)
                          (and (not (int{<} x (int{+} (int{mod} x n) (int{*} n (int{div} x n)))))
                               (not (int{<} (int{+} (int{mod} x n) (int{*} n (int{div} x n))) x))))
                 (lessp (int{mod} x n) n))
            ((enable int{div} int{mod} int{deficit}) (hands-off quotient remainder)))""");

  private Preamble() {}

  /**
   * The events for terms that use those functions.
   *
   * @param divisors the constant divisors, and whether each divides anything that may be negative
   */
  static List<Sexp> of(Set<Fn> used, Map<Num, Boolean> divisors) {
    boolean division =
        !divisors.isEmpty()
            || Lists.any(List.of(Arithmetic.ABS, Arithmetic.DIV, Arithmetic.MOD), used::contains);
    List<Sexp> events = new ArrayList<>(List.of(Forms.call("boot-strap", Forms.word("nqthm"))));
    if (division || used.contains(INT_LESS) || Lists.any(used, Integers::isOperation)) {
      events.addAll(library("integers"));
    }
    events.addAll(division ? library("integer-division") : List.of());
    divisors.forEach(
        (divisor, signed) -> {
          events.add(instance(NATURAL_DIVISION, divisor));
          events.addAll(signed ? List.of(instance(INTEGER_DIVISION, divisor)) : List.of());
        });
    return events;
  }

  /** A bundled library's events after its first, copied so that the translation stands alone. */
  private static List<Sexp> library(String name) {
    return Lists.without(Reader.all(EventFile.bundledText(name)), 0);
  }

  private static Sexp instance(Sexp pattern, Num divisor) {
    if (pattern instanceof Sexp.Word word) {
      return word.is("N")
          ? Forms.of(divisor)
          : word.text().endsWith("-BY-") ? Forms.word(word.text() + divisor) : word;
    }
    return Forms.list(Lists.map(pattern.list("a list"), item -> instance(item, divisor)));
  }
}
