package weir.acl2.events;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.T;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import weir.acl2.proof.Draft;
import weir.acl2.proof.Guidance;
import weir.acl2.proof.TheoryExpressions;
import weir.acl2.rules.RuleClasses;
import weir.acl2.syntax.Data;
import weir.acl2.world.Meaning;
import weir.acl2.world.Operator;
import weir.definitions.Proposal;
import weir.logic.term.App;
import weir.logic.term.Deadline;
import weir.logic.term.Fn;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.logic.theory.FnInfo;
import weir.logic.theory.Name;
import weir.logic.theory.Rule;
import weir.logic.theory.Scope;
import weir.shells.types.Facts;
import weir.shells.types.Split;
import weir.shells.types.Types;

/**
 * Gives a function that plainly returns a proper list, or a positive number, the lemma that says
 * so. ACL2 has those as types, and books rely on them without saying it. In an included book the
 * lemma is not proved again: it holds by induction on the recursion, since each leaf of the body
 * meets the claim if the calls in it do.
 */
final class InferredTypes {
  /** The proof splits on every test of the body, so a larger one would cost more than it gives. */
  private static final int LARGEST = 1500;

  private final Draft draft;
  private final Fn own;
  private final Types types;

  /** What is claimed of a value. */
  private final UnaryOperator<Term> claim;

  /** The rules that the lemma's proof needs. */
  private final Set<Name> needed = new LinkedHashSet<>();

  private InferredTypes(Draft draft, Fn own, UnaryOperator<Term> claim) {
    this.draft = draft;
    this.own = own;
    this.claim = claim;
    this.types = new Types(new Scope(draft.world.theory(new BitSet())));
  }

  /** The names of the lemmas for the function that has just been admitted. */
  static List<Name> lemmas(Draft draft, String word, Proposal proposal) {
    Rule.Type type = draft.world.theory().info(proposal.fn()).type();
    if (type.arguments() == 0 && type.set().within(Lisp.RATIONAL.without(Lisp.NEGATIVE))) {
      return new InferredTypes(draft, proposal.fn(), value -> Lisp.LESS.of(Num.ZERO, value))
          .lemma(word, proposal, List.of());
    }
    return draft.world.find("TRUE-LISTP") instanceof Operator isList
            && type.set().meets(Lisp.PAIR.type())
        ? new InferredTypes(draft, proposal.fn(), isList.fn()::of)
            .lemma(word, proposal, Lists.concat(isList.rules(), isList.standing()))
        : List.of();
  }

  private List<Name> lemma(String word, Proposal proposal, List<Name> basics) {
    FnInfo info = draft.world.theory().info(own);
    Term body = requireNonNull(info.definition()).normalBody();
    if (body.nodes() > LARGEST || !holds(body, Facts.NONE)) {
      return List.of();
    }
    needed.add(info.name());
    needed.addAll(basics);
    Guidance only = Guidance.only(TheoryExpressions.ids(List.copyOf(needed)), draft.world);
    Guidance guidance = info.recursion() == null ? only : only.inducting(proposal.head());
    Name name =
        draft.establish(word + "-TYPE", claim.apply(proposal.head()), "its type", () -> guidance);
    RuleClasses.store(draft, word, name, Data.symbol(":TYPE-PRESCRIPTION"));
    return List.of(name);
  }

  private boolean holds(Term term, @Nullable Facts facts) {
    Deadline.poll();
    if (facts == null) {
      return true;
    }
    if (term.is(IF)) {
      Split ways = types.split(term.arg(0), facts);
      return holds(term.arg(1), ways.ifTrue()) && holds(term.arg(2), ways.ifFalse());
    }
    Term formula = claim.apply(term);
    if (formula.is(Lisp.LESS)) {
      Facts known = facts;
      for (App call : Terms.apps(term, this::hasLemma)) {
        known = requireNonNullElse(types.split(claim.apply(call), known).ifTrue(), known);
      }
      return types.settle(formula, known) == T;
    }
    if (!(term instanceof App call)) {
      return term instanceof Value value && Lisp.list(Lisp.elements(value), F).equals(value);
    }
    if (draft.world.word(call.fn()).equals("BINARY-APPEND")
        && draft.world.find("TRUE-LISTP-APPEND") instanceof Meaning.Theorem rule) {
      needed.addAll(rule.rules());
      return holds(call.arg(1), facts);
    }
    return call.is(Lisp.CONS) ? holds(call.arg(1), facts) : hasLemma(call);
  }

  /** Whether the call is a recursive one, or is of a function with the same lemma. */
  private boolean hasLemma(App call) {
    if (draft.world.find(draft.world.word(call.fn())) instanceof Operator callee
        && call.is(callee.fn())
        && !call.is(own)) {
      Term wanted = claim.apply(callee.fn().of(callee.formals()));
      List<Name> found =
          Lists.filter(
              callee.standing(), name -> wanted.equals(draft.world.theory().formula(name)));
      needed.addAll(found);
      return !found.isEmpty();
    }
    return call.is(own);
  }
}
