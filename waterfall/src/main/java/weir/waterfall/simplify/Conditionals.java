package weir.waterfall.simplify;

import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.T;

import weir.logic.evidence.Conversion;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Term;
import weir.logic.term.Value;
import weir.shells.types.Facts;
import weir.shells.types.Split;
import weir.shells.types.Types;

/**
 * Rewrites an IF by its congruence rule: the test may become any term of the same truth, and each
 * branch any term that equals it where that branch is taken. A branch that cannot be taken is
 * dropped unread, so a recursive call behind a false test is never unfolded.
 */
final class Conditionals {
  private static final int TEST = 0;
  private static final int THEN = 1;
  private static final int ELSE = 2;

  private final Rewriter rewriter;
  private final Types types;
  private final Trail trail;

  Conditionals(Rewriter rewriter) {
    this.rewriter = rewriter;
    this.types = rewriter.types;
    this.trail = rewriter.trail;
  }

  /** As {@link Rewriter#rewrite}, for an IF. */
  Term rewrite(App choice, Bindings bindings, Facts facts, Aim aim, boolean tail) {
    int mark = trail.mark();
    Term test = rewriter.rewrite(choice.arg(TEST), bindings, facts, Aim.TRUTH, false);
    test = rewriter.arithmetic.settleTest(test, facts);
    trail.at(TEST, mark);
    Term denied = withoutNegation(test, facts);
    return denied == test
        ? choose(test, choice.arg(THEN), choice.arg(ELSE), bindings, facts, aim, tail)
        : choose(denied, choice.arg(ELSE), choice.arg(THEN), bindings, facts, aim, tail);
  }

  /**
   * What the test denies, if it is a negation; otherwise the test. Facts are kept about atoms, so
   * the branches learn more from p, exchanged, than from (IF p F T).
   */
  private Term withoutNegation(Term test, Facts facts) {
    if (!test.is(IF) || test.arg(THEN) != F || types.settle(test.arg(ELSE), facts) != T) {
      return test;
    }
    if (trail.recording && test.arg(ELSE) != T) {
      trail.note(Conversion.at(TEST, Conversion.at(ELSE, Conversion.to(T))));
    }
    trail.note(Laws.NEGATED_TEST);
    return test.arg(TEST);
  }

  private Term choose(
      Term test, Term yes, Term no, Bindings bindings, Facts facts, Aim aim, boolean tail) {
    Split ways = test instanceof Value ? Split.known(test != F, facts) : types.split(test, facts);
    Facts holds = ways.ifTrue();
    Facts fails = ways.ifFalse();
    if (holds == null || fails == null) {
      trail.note(holds == null ? Conversion.ELSE : Conversion.THEN);
      return branch(holds == null ? no : yes, bindings, facts, aim, tail);
    }
    int mark = trail.mark();
    Term whenTrue = branch(yes, bindings, holds, aim, tail);
    trail.at(THEN, mark);
    if (whenTrue == Rewriter.ABANDONED) {
      return whenTrue;
    }
    mark = trail.mark();
    Term whenFalse = branch(no, bindings, fails, aim, tail);
    trail.at(ELSE, mark);
    return whenFalse == Rewriter.ABANDONED ? whenFalse : shortest(test, whenTrue, whenFalse, facts);
  }

  /** One bad leaf dooms an unfolding, so the leaves after it need not be rewritten. */
  private Term branch(Term term, Bindings bindings, Facts facts, Aim aim, boolean tail) {
    Term result = rewriter.rewrite(term, bindings, facts, aim, tail);
    boolean isLeaf = tail && term instanceof App && !term.is(IF);
    return isLeaf && result != Rewriter.ABANDONED && !rewriter.unfolder.isProgress(result)
        ? Rewriter.ABANDONED
        : result;
  }

  /** The IF, or the part of it that always has its value. */
  private Term shortest(Term test, Term yes, Term no, Facts facts) {
    if (yes.equals(no)) {
      trail.note(Laws.SAME_BRANCHES);
      return no;
    }
    // (IF p p F) is p. (IF p T F) only has the truth of p, unless p is Boolean.
    boolean echoesTest = test.equals(yes) || (yes == T && types.isBoolean(test, facts));
    if (!echoesTest || !types.isFalse(no, facts)) {
      return IF.of(test, yes, no);
    }
    if (trail.recording) {
      trail.note(no == F ? Conversion.NONE : Conversion.at(ELSE, Conversion.to(F)));
      trail.note(yes == T ? Laws.BOOLEAN_TEST : Laws.JUST_THE_TEST);
    }
    return test;
  }
}
