package weir.waterfall.simplify;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import weir.logic.evidence.Citation;
import weir.logic.evidence.Conversion;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Core;
import weir.logic.term.Fn;
import weir.logic.term.Matcher;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.theory.Definition;
import weir.logic.theory.Name;
import weir.logic.theory.Recursion;
import weir.logic.theory.RewriteRule;
import weir.logic.theory.View;
import weir.shells.types.Facts;
import weir.waterfall.linear.Support;
import weir.waterfall.proof.Hints;

/**
 * Decides whether to replace a call by its definition. Unfolding is always sound; this only steers.
 */
final class Unfolder {
  /** A call whose body is being rewritten. */
  record Frame(Progress progress, boolean underRecursion, @Nullable Frame outer, int depth) {}

  private final Rewriter rewriter;
  private final Situation situation;
  private final boolean eager;
  private @Nullable Frame frame;

  Unfolder(Rewriter rewriter) {
    this.rewriter = rewriter;
    this.situation = rewriter.situation;
    this.eager = rewriter.workspace.hints().has(Hints.Flag.OPEN_EAGERLY);
  }

  /** The number of calls that are being unfolded. */
  int depth() {
    return frame == null ? 0 : frame.depth() + 1;
  }

  /** The unfolding that has so many around it; null if there is none. */
  @Nullable Progress at(int depth) {
    Frame at = frame;
    while (at != null && at.depth() > depth) {
      at = at.outer();
    }
    return at != null && at.depth() == depth ? at.progress() : null;
  }

  /** Whether a call of the function is being unfolded, which the caller takes as an obstacle. */
  boolean isOpen(Fn fn) {
    for (Frame at = frame; at != null; at = at.outer()) {
      if (at.progress().opened().fn() == fn) {
        rewriter.failures.blockedByUnfolding(at.depth());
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
      return within(name, call, forced.normalBody(), forced.bind(call), facts, aim, tail);
    }
    Definition definition = view.definition();
    if (eager && definition != null && EagerCalls.addsSuccessor(call)) {
      for (Laws.Successor successor : Laws.SUCCESSORS) {
        Bindings match = Matcher.match(successor.left(), call, Bindings.NONE);
        if (match != null) {
          rewriter.trail.add(name);
          rewriter.trail.note(successor.law());
          return within(name, call, successor.right(), match, facts, aim, tail);
        }
      }
    }
    Term result =
        definition == null || isOpen(call.fn())
            ? null
            : tentatively(call, name, definition, facts, aim);
    result = result != null ? result : rewriter.lookUp(call, facts, aim);
    if (result instanceof App && !result.equals(call) && hasFreshCall(result, call.fn())) {
      return within(name, call, result, Bindings.NONE, facts, aim, tail);
    }
    return result;
  }

  /**
   * As {@link #apply}, for a rule that is a definition under hypotheses; null if it is not used.
   */
  @Nullable Term byRule(
      RewriteRule rule, App call, Bindings match, Facts facts, Aim aim, boolean tail) {
    Trail trail = rewriter.trail;
    int size = trail.size();
    Support support = trail.support();
    int mark = trail.mark();
    Bindings all =
        isOpen(call.fn())
            ? null
            : rewriter.backchainer.relieve(rule.name(), call, rule.hypotheses(), match, facts);
    if (all == null) {
      return null;
    }
    if (trail.recording) {
      trail.note(
          Conversion.rule(
              Citation.of(rule), match, all, rewriter.backchainer.proofs(rule.hypotheses())));
    }
    boolean asked = situation.mustExpand(call);
    Frame outer = enter(call, rewriter.types.scope().of(call.fn()).info().recursion());
    Term value = rewriter.rewrite(rule.right(), all, facts, aim, !asked);
    boolean keep = value != Rewriter.ABANDONED && (asked || isProgress(value));
    frame = outer;
    if (!keep) {
      trail.restore(size, support);
      trail.drop(mark);
      return null;
    }
    trail.add(rule.name());
    return !asked && hasFreshCall(value, call.fn())
        ? within(rule.name(), call, value, Bindings.NONE, facts, aim, tail)
        : value;
  }

  /** Starts to unfold a recursive call, and gives what {@link #leave} is to be handed. */
  @Nullable Frame enter(App call, @Nullable Recursion recursion) {
    Frame outer = frame;
    Progress progress = new Progress(call, recursion, situation, rewriter.types.scope(), false);
    frame = new Frame(progress, true, outer, depth());
    return outer;
  }

  void leave(@Nullable Frame outer) {
    frame = outer;
  }

  private Term within(
      Name name, App call, Term term, Bindings bindings, Facts facts, Aim aim, boolean tail) {
    rewriter.nesting.enter(name, call);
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
    boolean underRecursion =
        outer != null && (outer.underRecursion() || outer.progress().recursion() != null);
    Recursion recursion = definition.recursion();
    boolean wanted =
        eager && recursion != null && EagerCalls.includes(call, recursion, facts, rewriter.types);
    frame =
        new Frame(
            new Progress(call, recursion, situation, rewriter.types.scope(), wanted),
            underRecursion,
            outer,
            depth());
    Term value = rewriter.rewrite(definition.normalBody(), definition.bind(call), facts, aim, true);
    boolean keep =
        value != Rewriter.ABANDONED
            && (definition.recursion() != null
                ? isProgress(value)
                : isPlain(call, value, underRecursion));
    frame = outer;
    if (!keep) {
      trail.restore(size, support);
      trail.drop(mark);
      return null;
    }
    trail.add(name);
    return value;
  }

  private boolean isPlain(App call, Term value, boolean underRecursion) {
    boolean reluctant =
        rewriter.workspace.hints().has(Hints.Flag.OPEN_WHEN_DECIDED)
            && call.fn().id() >= Core.functions().size();
    return reluctant
        ? value.ifCount() <= call.ifCount()
        : (underRecursion || !multipliesIfs(call, value));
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
    return requireNonNull(frame).progress().isMadeBy(term);
  }

  private boolean hasFreshCall(Term term, Fn fn) {
    return Terms.anyCall(term, fn.mark(), call -> call.fn() == fn && !situation.isKept(call));
  }
}
