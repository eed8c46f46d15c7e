package weir.search.conjecture;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import static weir.logic.term.Core.ADD1;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.PLUS;
import static weir.logic.term.Core.QUOTIENT;
import static weir.logic.term.Core.REMAINDER;
import static weir.logic.term.Core.SUB1;
import static weir.logic.term.Core.TIMES;
import weir.logic.term.App;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;

/**
 * The stuck goal with a variable that it divides by a small number written as a multiple of that
 * number and a remainder. The quotient is then a variable, on which there can be an induction.
 */
public final class Divisions implements LemmaSource {
  /** Each remainder is a case. */
  private static final int LARGEST_DIVISOR = 4;

  @Override
  public Stream<Conjecture> guess(Impasse impasse) {
    Set<App> quotients = new LinkedHashSet<>();
    for (Term literal : impasse.clause()) {
      Terms.forEachApp(
          literal,
          call -> {
            for (Term arg : Conjectures.isUsers(call) ? call.args() : new Term[0]) {
              if (arg.is(QUOTIENT)
                  && arg.arg(1) instanceof Num divisor
                  && divisor.signum() > 0
                  && divisor.saturated() <= LARGEST_DIVISOR) {
                quotients.add((App) arg);
              }
            }
          });
    }
    return quotients.stream().limit(1).flatMap(quotient -> whole(quotient, impasse));
  }

  private static Stream<Conjecture> whole(App quotient, Impasse impasse) {
    Generaliser generaliser = new Generaliser(impasse.clause(), impasse.workspace(), impasse.tests());
    Term dividend = quotient.arg(0);
    Var inner = dividend.is(ADD1) && dividend.arg(0) instanceof Var below ? below : null;
    if (generaliser.start().isEmpty() || (inner == null && !(dividend instanceof Var))) {
      return Stream.empty();
    }
    Term remainder = REMAINDER.of(quotient.args());
    Var times = generaliser.standIn(quotient);
    List<Conjecture> found = new ArrayList<>();
    for (int rest = 0; rest < ((Num) quotient.arg(1)).saturated(); rest++) {
      Term other = NOT.of(EQUAL.of(remainder, Num.of(rest)));
      List<Term> context = Lists.without(impasse.clause(), impasse.clause().size() - 1);
      Term sum = TIMES.of(quotient.arg(1), times);
      sum = rest == 0 ? sum : PLUS.of(Num.of(rest), sum);
      Map<Term, Term> values =
          Map.of(quotient, times, remainder, Num.of(rest), dividend, sum, inner != null ? inner : SUB1.of(dividend), SUB1.of(sum));
      List<Term> general = Lists.map(generaliser.start(), literal -> Terms.replace(literal, values));
      if (!impasse.tests().holds(Lists.concat(context, List.of(other))) && generaliser.passes(general)) {
        Generaliser.Candidate lean = generaliser.candidate(generaliser.lean(general));
        found.add(new Conjecture(lean.formula(), false, lean.instance()));
      }
    }
    return found.stream();
  }
}
