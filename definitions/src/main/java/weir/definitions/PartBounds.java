package weir.definitions;

import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.DIFFERENCE;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.OR;
import static weir.logic.term.Core.PLUS;

import java.util.ArrayList;
import java.util.List;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Op;
import weir.logic.term.Shell;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Var;
import weir.logic.theory.Theory;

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

  /**
   * Ladders for a field of a data type, whose default is no smaller than an object of another type.
   * The first says that it is no larger than a whole of its own type. The others say that it is
   * smaller if a field beside it is not empty, as the rest of a text is after a token.
   */
  static List<List<Term>> ofTypedField(Fn size, Term part, Var whole, Theory theory) {
    if (!(part instanceof App field) || field.fn().op() != Op.ACCESSOR) {
      return List.of();
    }
    Shell record = field.fn().shell();
    TypeSet type = record.field(field.fn().field()).allowed();
    if (type.isOpen()) {
      return List.of();
    }
    List<Shell> makers = Lists.filter(theory.shells(), each -> each.type().within(type));
    Term typed = Terms.nest(OR, Lists.map(makers, each -> each.recognizer().of(whole)), F);
    List<List<Term>> ladders = new ArrayList<>();
    ladders.add(List.of(IMPLIES.of(typed, atMost(size.of(part), size.of(whole)))));
    for (Shell.Field other : record.fields()) {
      if (other.accessor() != field.fn() && other.allowed().equals(type)) {
        Term beside = other.accessor().of(field.arg(0));
        ladders.add(
            Lists.map(
                Lists.filter(makers, each -> !each.fields().isEmpty()),
                each ->
                    IMPLIES.of(
                        AND.of(typed, each.recognizer().of(beside)),
                        LESSP.of(size.of(part), size.of(whole)))));
      }
    }
    return ladders;
  }

  private static Term atMost(Term small, Term large) {
    return NOT.of(LESSP.of(large, small));
  }
}
