package weir.acl2.events;

import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;

import java.util.ArrayList;
import java.util.List;
import weir.acl2.proof.Draft;
import weir.acl2.proof.Guidance;
import weir.acl2.proof.TheoryExpressions;
import weir.acl2.rules.RuleClasses;
import weir.acl2.syntax.Data;
import weir.acl2.world.Meaning;
import weir.acl2.world.Operator;
import weir.definitions.Proposal;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Value;
import weir.logic.theory.FnInfo;
import weir.logic.theory.Name;

/**
 * Gives a function that plainly returns a proper list the lemma that says so. ACL2 has that as a
 * type, and books rely on it without saying it.
 */
final class ListTypes {

  private final Draft draft;
  private final Fn own;

  /** The rules that the lemma's proof needs. */
  private final List<Name> needed = new ArrayList<>();

  private ListTypes(Draft draft, Fn own) {
    this.draft = draft;
    this.own = own;
  }

  /** The name of the lemma for the function that has just been admitted; none if it has none. */
  static List<Name> lemma(Draft draft, String word, Proposal proposal) {
    FnInfo info = draft.world.theory().info(proposal.fn());
    ListTypes types = new ListTypes(draft, proposal.fn());
    if (!(draft.world.find("TRUE-LISTP") instanceof Operator isList)
        || info.type().set().disjoint(Lisp.PAIR.type())
        || !types.isList(proposal.body())) {
      return List.of();
    }
    types.needed.addAll(
        Lists.concat(List.of(info.name()), Lists.concat(isList.rules(), isList.standing())));
    Guidance only = Guidance.only(TheoryExpressions.ids(types.needed), draft.world);
    Guidance guidance = info.recursion() == null ? only : only.inducting(proposal.head());
    Name name =
        draft.establish(
            word + "-TYPE", isList.fn().of(proposal.head()), "its type", () -> guidance);
    RuleClasses.store(draft, word, name, Data.symbol(":REWRITE"));
    return List.of(name);
  }

  private boolean isList(Term term) {
    if (!(term instanceof App call)) {
      return term instanceof Value value && Lisp.list(Lisp.elements(value), F).equals(value);
    }
    if (call.is(IF) || call.is(Lisp.CONS)) {
      return isList(call.arg(1)) && (call.is(Lisp.CONS) || isList(call.arg(2)));
    }
    String word = draft.world.word(call.fn());
    if (word.equals("BINARY-APPEND")
        && draft.world.find("TRUE-LISTP-APPEND") instanceof Meaning.Theorem rule) {
      needed.addAll(rule.rules());
      return isList(call.arg(1));
    }
    if (!call.is(own)
        && draft.world.find(word) instanceof Operator callee
        && callee.standing().size() > 1) {
      needed.addAll(callee.standing());
      return true;
    }
    return call.is(own);
  }
}
