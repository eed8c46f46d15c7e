package weir.acl2.found;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Var;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Step;

/** Follows what the variables that a proof brings in stand for, in those that it began with. */
final class Meanings {
  private Meanings() {}

  /** The meanings for one of the goal's subgoals. */
  static Bindings below(Goal goal, Goal subgoal, Bindings meanings) {
    Map<Var, Term> more = new LinkedHashMap<>(meanings.toMap());
    Step.Detail detail = requireNonNull(goal.step()).detail();
    if (detail instanceof Step.Generalised step) {
      step.replaced().forEach((term, variable) -> more.put(variable, meanings.apply(term)));
    } else if (detail instanceof Step.Eliminated) {
      // One step names parts differently in each subgoal, which ends with the old literals.
      List<Term> before = Lists.reversed(goal.clause());
      List<Term> after = Lists.reversed(subgoal.clause());
      for (int i = Math.min(before.size(), after.size()) - 1; i >= 0; i--) {
        align(before.get(i), after.get(i), meanings, more);
      }
    }
    return Bindings.of(more);
  }

  private static void align(Term old, Term now, Bindings meanings, Map<Var, Term> more) {
    if (old instanceof App call && now.is(call.fn())) {
      for (int i = 0; i < call.args().length; i++) {
        align(call.arg(i), now.arg(i), meanings, more);
      }
    } else if (now instanceof Var part) {
      more.put(part, meanings.apply(old));
    } else if (now.is(Lisp.CONS)) {
      align(Lisp.CAR.of(old), now.arg(0), meanings, more);
      align(Lisp.CDR.of(old), now.arg(1), meanings, more);
    }
  }

  /** What the term stands for, with each pair that was taken apart put together again. */
  static Term meant(Term term, Bindings meanings) {
    return rejoined(meanings.apply(term));
  }

  private static Term rejoined(Term term) {
    Term inner = term instanceof App call ? call.map(Meanings::rejoined) : term;
    return inner.is(Lisp.CONS)
            && inner.arg(0).is(Lisp.CAR)
            && inner.arg(1).equals(Lisp.CDR.of(inner.arg(0).arg(0)))
        ? inner.arg(0).arg(0)
        : inner;
  }
}
