package weir.search.conjecture;

import static weir.logic.term.Core.NOT;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Literals;
import weir.logic.term.Term;
import weir.logic.term.Var;

/** That each predicate of a bound stays true as the bound is loosened, as a rule. */
public final class Loosenings implements Template {
  @Override
  public Stream<Conjecture> guess(StuckGoal stuck) {
    Laboratory laboratory = stuck.laboratory();
    List<Term> laws = new ArrayList<>();
    for (Vocabulary.Word word : laboratory.exploration().vocabulary().predicates()) {
      List<Var> variables = Conjectures.variables(word.args().size() + 1);
      Var other = variables.get(word.args().size());
      App known = (App) word.fn().of(variables.subList(0, word.args().size()));
      for (int place = 0; place < word.args().size(); place++) {
        Fn order =
            Monotonicity.less(
                Conjectures.recognizer(word.args().get(place), laboratory.theory()),
                laboratory.theory());
        if (order != null) {
          Term own = known.arg(place);
          for (Term looser : List.of(order.of(own, other), order.of(other, own))) {
            laws.add(
                Literals.implication(List.of(known.with(place, other), NOT.of(looser)), known));
          }
        }
      }
    }
    return laws.stream().filter(laboratory.tests()::supports).map(Conjecture::rule);
  }
}
