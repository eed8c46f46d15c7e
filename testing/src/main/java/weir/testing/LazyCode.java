package weir.testing;

import static weir.logic.term.Core.IF;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import weir.logic.term.App;
import weir.logic.term.Literals;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Value;
import weir.logic.term.Var;

/**
 * A term prepared for lazy evaluation. Variables, repeated subterms, equations and the calls of
 * defined functions are slots of a frame, where their values are kept.
 */
final class LazyCode {
  final Term term;
  final LazyCode[] args;

  /** The slot that holds the value; -1 if it has none. */
  final int slot;

  /** For a whole body, the slots that it needs. */
  int frameSize;

  /**
   * Whether it is a conjunction or disjunction, outside any recursion, that starts with a call. Its
   * later parts are worth a look before that call has made all its decisions.
   */
  boolean parallel;

  private LazyCode(Term term, LazyCode[] args, int slot) {
    this.term = term;
    this.args = args;
    this.slot = slot;
  }

  /**
   * @param recursive whether the body is that of a function which it calls
   */
  static LazyCode of(Term body, List<Var> formals, boolean recursive) {
    Map<Term, Integer> uses = new HashMap<>();
    count(body, uses);
    List<Term> slots = new ArrayList<>(formals);
    Map<Term, LazyCode> done = new HashMap<>();
    LazyCode code = compile(body, uses, slots, done);
    done.forEach((term, each) -> each.parallel = !recursive && isChain(term));
    code.frameSize = slots.size();
    return code;
  }

  private static boolean isChain(Term term) {
    return term.is(IF)
        && Literals.atom(term.arg(0)) instanceof App test
        && test.fn().op() == Op.OTHER
        && (term.arg(1) instanceof Value) != (term.arg(2) instanceof Value);
  }

  private static void count(Term term, Map<Term, Integer> uses) {
    if (term instanceof App app && uses.merge(app, 1, Integer::sum) == 1) {
      for (Term arg : app.args()) {
        count(arg, uses);
      }
    }
  }

  private static LazyCode compile(
      Term term, Map<Term, Integer> uses, List<Term> slots, Map<Term, LazyCode> done) {
    LazyCode code = done.get(term);
    if (code == null) {
      LazyCode[] args = new LazyCode[term instanceof App app ? app.args().length : 0];
      Arrays.setAll(args, i -> compile(term.arg(i), uses, slots, done));
      if (term instanceof App app
          && (uses.getOrDefault(app, 0) > 1
              || app.fn().op() == Op.OTHER
              || app.fn().op() == Op.EQUAL)) {
        slots.add(term);
      }
      code = new LazyCode(term, args, slots.lastIndexOf(term));
      done.put(term, code);
    }
    return code;
  }
}
