package weir.waterfall.simplify;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.logic.theory.Definition;
import weir.logic.theory.Name;
import weir.logic.theory.Recursion;
import weir.logic.theory.View;
import weir.shells.types.Facts;
import weir.waterfall.linear.Support;
import weir.waterfall.proof.Complexity;

/**
 * Decides whether to replace a call by its definition. Unfolding is always sound; this only steers.
 */
final class Unfolder {
  /** A call whose body is being rewritten. */
  private record Frame(
      App call, @Nullable Recursion recursion, boolean underRecursion, @Nullable Frame outer) {}

  private final Rewriter rewriter;
  private final Situation situation;
  private @Nullable Frame frame;

  Unfolder(Rewriter rewriter) {
    this.rewriter = rewriter;
    this.situation = rewriter.situation;
  }

  /** Whether a call of the function is being unfolded. */
  boolean isOpen(Fn fn) {
    for (Frame at = frame; at != null; at = at.outer()) {
      if (at.call().fn() == fn) {
        return true;
      }
    }
    return false;
  }

  /** The call unfolded and rewritten if that is an improvement, and otherwise looked up. */
  Term apply(App call, View view, Facts facts, Aim aim, boolean tail) {
    Name name = view.info().name();
    Definition forced = situation.mustExpand(call) ? view.info().definition() : null;
    if (forced != null) {
      rewriter.trail.add(name);
      rewriter.trail.unfold(forced);
      return within(name, forced.normalBody(), forced.bind(call), facts, aim, tail);
    }
    Definition definition = view.definition();
    Term result =
        definition == null || isOpen(call.fn())
            ? null
            : tentatively(call, name, definition, facts, aim);
    result = result != null ? result : rewriter.lookUp(call, facts, aim);
    if (result instanceof App && !result.equals(call) && hasFreshCall(result, call.fn())) {
      return within(name, result, Bindings.NONE, facts, aim, tail);
    }
    return result;
  }

  private Term within(Name name, Term term, Bindings bindings, Facts facts, Aim aim, boolean tail) {
    rewriter.nesting.enter(name);
    Term result = rewriter.rewrite(term, bindings, facts, aim, tail);
    rewriter.nesting.leave();
    return result;
  }

  private @Nullable Term tentatively(
      App call, Name name, Definition definition, Facts facts, Aim aim) {
    Trail trail = rewriter.trail;
    int size = trail.size();
    Support support = trail.support();
    int mark = trail.mark();
    trail.unfold(definition);
    Frame outer = frame;
    boolean underRecursion = outer != null && (outer.underRecursion() || outer.recursion() != null);
    frame = new Frame(call, definition.recursion(), underRecursion, outer);
    Term value = rewriter.rewrite(definition.normalBody(), definition.bind(call), facts, aim, true);
    boolean keep =
        value != Rewriter.ABANDONED
            && (definition.recursion() != null
                ? isProgress(value)
                : underRecursion || !multipliesIfs(call, value));
    frame = outer;
    if (!keep) {
      trail.restore(size, support);
      trail.drop(mark);
      return null;
    }
    trail.add(name);
    return value;
  }

  private static boolean multipliesIfs(App call, Term value) {
    long copies = 0;
    for (Term arg : call.args()) {
      copies += arg.ifCount() == 0 ? 0 : (long) arg.ifCount() * Terms.occurrences(value, arg);
    }
    return copies > call.ifCount();
  }

  /** Whether each recursive call in the term is better than the call being unfolded. */
  boolean isProgress(Term term) {
    return isProgress(term, requireNonNull(frame));
  }

  private boolean isProgress(Term term, Frame open) {
    if (!(term instanceof App app)) {
      return true;
    }
    Recursion recursion = open.recursion();
    if (app.fn() == open.call().fn()) {
      if (!isFamiliar(app) && (recursion == null || !isSimpler(app, recursion, open.call()))) {
        return false;
      }
    } else if (recursion != null
        && recursion.clique().size() > 1
        && recursion.clique().contains(app.fn())) {
      if (!isFamiliar(app) && !isSimplerPartner(app, recursion, open.call())) {
        return false;
      }
    }
    for (Term arg : app.args()) {
      if (!isProgress(arg, open)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the call brings nothing new into the goal. */
  private boolean isFamiliar(App call) {
    for (Term arg : call.args()) {
      if (!situation.rootHas(arg)) {
        return situation.clauseHas(call);
      }
    }
    return true;
  }

  /** Its measured arguments shrink, or they are constants and some other argument shrinks. */
  private static boolean isSimpler(App inner, Recursion recursion, App outer) {
    for (long controllers : recursion.controllers()) {
      if (bulk(inner, controllers) < bulk(outer, controllers)) {
        return true;
      }
      boolean constant = true;
      for (int i = 0; i < inner.args().length; i++) {
        constant &= (controllers >> i & 1) == 0 || inner.arg(i) instanceof Value;
      }
      for (int i = 0; i < inner.args().length && constant; i++) {
        if ((controllers >> i & 1) == 0
            && Complexity.bulk(inner.arg(i)) < Complexity.bulk(outer.arg(i))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isSimplerPartner(App inner, Recursion recursion, App outer) {
    Definition partner =
        requireNonNull(rewriter.workspace.scope().of(inner.fn()).info().definition());
    return bulk(inner, requireNonNull(partner.recursion()).controllers()[0])
        < bulk(outer, recursion.controllers()[0]);
  }

  private static long bulk(App call, long positions) {
    long bulk = 0;
    for (long rest = positions; rest != 0; rest &= rest - 1) {
      bulk += Complexity.bulk(call.arg(Long.numberOfTrailingZeros(rest)));
    }
    return bulk;
  }

  private boolean hasFreshCall(Term term, Fn fn) {
    if (term instanceof App app) {
      if (app.fn() == fn && !situation.isKept(app)) {
        return true;
      }
      for (Term arg : app.args()) {
        if (hasFreshCall(arg, fn)) {
          return true;
        }
      }
    }
    return false;
  }
}
