package weir.definitions;

import static weir.logic.term.Core.DIFFERENCE;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.PLUS;

import java.util.ArrayList;
import java.util.List;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;

/**
 * Guesses how large a helper's result, or a field of it, can be: that two halves together are no
 * larger than the whole, or that taking so many items leaves so many fewer.
 */
final class PartBounds {
  private PartBounds() {}

  /**
   * Lists of inequalities, each with the most useful first.
   *
   * @param part the helper's call on its formals, under any accessors
   * @param whole the formal from which the part comes
   */
  static List<List<Term>> ladders(Fn size, Term part, Var whole, List<Var> formals) {
    Term own = size.of(part);
    Term given = size.of(whole);
    List<Var> others = Lists.filter(formals, formal -> formal != whole);
    List<Term> plain = new ArrayList<>();
    // A split may swap its halves at each step, so neither bound is inductive alone.
    if (part instanceof App field && field.fn().op() == Op.ACCESSOR) {
      List<Term> fields = field.fn().shell().accesses(field.arg(0));
      if (fields.size() > 1) {
        plain.add(atMost(Terms.nest(PLUS, Lists.map(fields, size::of), Num.ZERO), given));
      }
    }
    plain.add(atMost(own, given));
    others.forEach(other -> plain.add(atMost(own, PLUS.of(given, size.of(other)))));
    List<Term> fewer = new ArrayList<>();
    for (Var other : others) {
      fewer.add(atMost(own, DIFFERENCE.of(given, other)));
      fewer.add(atMost(own, DIFFERENCE.of(given, size.of(other))));
    }
    fewer.add(atMost(own, DIFFERENCE.of(given, Num.ONE)));
    return List.of(plain, fewer, Lists.map(others, other -> atMost(own, other)));
  }

  private static Term atMost(Term small, Term large) {
    return NOT.of(LESSP.of(large, small));
  }
}
