package weir.waterfall.simplify;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Bindings;
import weir.logic.term.Term;
import weir.logic.term.TypeSet;
import weir.logic.theory.Dialect;
import weir.shells.types.Facts;
import weir.waterfall.linear.Support;

/** Answers a rule's questions about where it is being tried. Nothing rests on an answer. */
record Inquiry(Rewriter rewriter, Facts facts) implements Dialect.Rewriting {
  /** To rewrite for a question can raise another, and so on, to this depth. */
  private static final int DEEPEST = 3;

  @Override
  public Term rewrite(Term term, Bindings bindings, @Nullable Boolean hope) {
    Situation situation = rewriter.situation;
    if (situation.inquiries >= DEEPEST) {
      return bindings.apply(term);
    }
    Trail trail = rewriter.trail;
    int size = trail.size();
    Support support = trail.support();
    int mark = trail.mark();
    situation.inquiries++;
    Term result =
        rewriter.rewrite(
            term, bindings, facts, hope == null ? Aim.VALUE : hope ? Aim.PROVE : Aim.REFUTE);
    situation.inquiries--;
    trail.restore(size, support);
    trail.drop(mark);
    return result;
  }

  @Override
  public TypeSet type(Term term) {
    return rewriter.types.of(term, facts);
  }

  @Override
  public List<Term> ancestors() {
    return rewriter.situation.ancestors;
  }

  @Override
  public List<Term> clause() {
    return rewriter.situation.clause;
  }
}
