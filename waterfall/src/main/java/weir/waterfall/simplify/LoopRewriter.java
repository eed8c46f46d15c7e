package weir.waterfall.simplify;

import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.FOR;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.INITIAL_VALUE;
import static weir.logic.term.Core.MEMBER;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.evidence.Conversion;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Lists;
import weir.logic.term.Quotation;
import weir.logic.term.Sym;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.logic.theory.Tameness;
import weir.logic.theory.Theory;
import weir.shells.types.Facts;
import weir.shells.types.IfNormaliser;
import weir.shells.types.Split;
import weir.waterfall.linear.Support;
import weir.waterfall.proof.FreshVariables;

/**
 * Rewrites the quoted test and body of a FOR, assuming that its variable is in its range and, in
 * the body, that the test holds.
 *
 * <p>The variable stands for every element, so it must be one of which nothing else is assumed, and
 * a side condition that mentions it cannot be split on outside the loop.
 */
final class LoopRewriter {
  private static final Set<Term> TRUTH_OPERATIONS =
      Set.of(Sym.of("ALWAYS"), Sym.of("EXISTS"), Sym.of("COUNT"));

  private final Rewriter rewriter;
  private final Theory theory;
  private final Trail trail;

  LoopRewriter(Rewriter rewriter) {
    this.rewriter = rewriter;
    this.theory = rewriter.workspace.theory();
    this.trail = rewriter.trail;
  }

  Term apply(App call, Facts facts) {
    Term test = Tameness.tameQuotation(call.arg(2), theory);
    Term body = Tameness.tameQuotation(call.arg(4), theory);
    if (test == null
        || body == null
        || !(Tameness.tameQuotation(call.arg(0), theory) instanceof Var written)) {
      return call;
    }
    Set<Var> free = Terms.variables(List.of(test, body));
    Bindings values = InterpreterRules.assignment(call.arg(5), free, theory);
    if (values == null) {
      return call;
    }
    Var variable = written;
    for (int i = 0;
        isTaken(variable, call, facts) || (variable != written && free.contains(variable));
        i++) {
      variable = FreshVariables.standard(i);
    }
    int size = trail.size();
    Support support = trail.support();
    int mark = trail.mark();
    rewriter.situation.bound.add(variable);
    Term result = rewriteParts(call, variable, test, body, values.with(written, variable), facts);
    rewriter.situation.bound.remove(variable);
    if (result == null) {
      trail.restore(size, support);
      trail.drop(mark);
      return call;
    }
    trail.add(theory.info(FOR).name());
    return result;
  }

  private boolean isTaken(Var variable, App call, Facts facts) {
    return theory.isLoose(variable)
        || Terms.contains(call, variable)
        || rewriter.situation.constrains(variable, facts);
  }

  private @Nullable Term rewriteParts(
      App call, Var variable, Term test, Term body, Bindings values, Facts facts) {
    int mark = trail.mark();
    Term membership =
        part(MEMBER.of(variable, call.arg(1)), Bindings.NONE, variable, facts, Aim.TRUTH);
    List<Conversion> parts = new ArrayList<>(List.of(trail.take(mark)));
    Facts inRange = assume(membership, facts);
    Term newTest = inRange == null ? F : part(test, values, variable, inRange, Aim.TRUTH);
    if (!Tameness.isTame(newTest, theory)) {
      return null;
    }
    Facts selected = inRange == null ? null : assume(newTest, inRange);
    Term keptTest = selected == null ? F : selected == inRange ? T : newTest;
    trail.note(Conversion.to(keptTest));
    parts.add(trail.take(mark));
    Term result = INITIAL_VALUE.of(call.arg(3));
    if (selected != null) {
      Term newBody =
          part(
              body,
              values,
              variable,
              selected,
              TRUTH_OPERATIONS.contains(call.arg(3)) ? Aim.TRUTH : Aim.VALUE);
      if (!Tameness.isTame(newBody, theory)) {
        return null;
      }
      parts.add(trail.take(mark));
      result = Quotation.loop(variable, call.arg(1), keptTest, call.arg(3), newBody);
    }
    trail.note(new Conversion.Loop(variable, parts));
    return result;
  }

  private Term part(Term term, Bindings values, Var variable, Facts facts, Aim aim) {
    int size = trail.size();
    Support outer = trail.setAside();
    int mark = trail.mark();
    Term rewritten = rewriter.rewrite(term, values, facts, aim);
    Support used = trail.detach(size, outer);
    List<Term> local =
        Lists.filter(used.assumptions(), condition -> Terms.contains(condition, variable));
    trail.add(
        used.assuming(Lists.filter(used.assumptions(), condition -> !local.contains(condition))));
    if (!local.isEmpty()) {
      Term all =
          IfNormaliser.expandPrimitives(
              Terms.nest(AND, local, T), theory, rewriter.workspace.budget()::step);
      rewritten = IF.of(all, rewritten, values.apply(term));
      Conversion guarded = Conversion.at(1, trail.take(mark));
      trail.note(
          Conversion.sequence(Conversion.to(((App) rewritten).with(1, rewritten.arg(2))), guarded));
    }
    return trail.become(
        rewritten, rewriter.workspace.normaliser(facts).normalise(rewritten, aim != Aim.VALUE));
  }

  /** The facts with the test's conjuncts: the same object if they add nothing, null if it fails. */
  private @Nullable Facts assume(Term test, Facts facts) {
    if (test.is(IF) && (test.arg(1) == F || test.arg(2) == F)) {
      boolean positive = test.arg(2) == F;
      Split split = rewriter.types.split(test.arg(0), facts);
      Facts first = positive ? split.ifTrue() : split.ifFalse();
      return first == null ? null : assume(test.arg(positive ? 1 : 2), first);
    }
    return rewriter.types.split(test, facts).ifTrue();
  }
}
