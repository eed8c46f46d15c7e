package weir.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import weir.logic.term.App;
import weir.logic.term.Term;
import weir.logic.term.Var;

/** A term prepared for lazy evaluation: variables and repeated subterms are slots of a frame. */
final class LazyCode {
  final Term term;
  final LazyCode[] args;

  /** The slot that holds the value; -1 if it has none. */
  final int slot;

  /** For a whole body, the slots that it needs. */
  int frameSize;

  private LazyCode(Term term, LazyCode[] args, int slot) {
    this.term = term;
    this.args = args;
    this.slot = slot;
  }

  static LazyCode of(Term body, List<Var> formals) {
    Map<Term, Integer> uses = new HashMap<>();
    count(body, uses);
    List<Term> slots = new ArrayList<>(formals);
    LazyCode code = compile(body, uses, slots, new HashMap<>());
    code.frameSize = slots.size();
    return code;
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
      if (uses.getOrDefault(term, 0) > 1) {
        slots.add(term);
      }
      code = new LazyCode(term, args, slots.lastIndexOf(term));
      done.put(term, code);
    }
    return code;
  }
}
