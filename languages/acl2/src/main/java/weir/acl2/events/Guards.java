package weir.acl2.events;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.List;
import weir.acl2.proof.Draft;
import weir.acl2.proof.HintReader;
import weir.acl2.proof.Pass;
import weir.acl2.syntax.BookError;
import weir.acl2.syntax.Data;
import weir.acl2.translate.Declarations;
import weir.acl2.translate.Translator;
import weir.acl2.world.Meaning;
import weir.acl2.world.Operator;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.logic.theory.Recursion;

/**
 * Guards, which are proved where ACL2 proves them. Nothing rests on them: they are neither
 * hypotheses nor tests, and only the logical form of a function is ever run.
 */
final class Guards {
  private Guards() {}

  /** Gives new functions their guards, and verifies those if the book is eager to. */
  static void declare(Draft draft, List<Definitions.Written> clique) {
    boolean guarded = false;
    Value asked = null;
    for (Definitions.Written each : clique) {
      Declarations declared = each.declared();
      Term guard =
          declared.guards().isEmpty()
              ? T
              : Translator.forLogic(draft.world).closed(declared.guard(), each.formals());
      draft.world = draft.world.revise(each.word(), operator(draft, each).guarded(guard, false));
      guarded |= !declared.guards().isEmpty();
      asked = declared.options().getOrDefault(":VERIFY-GUARDS", asked);
    }
    Value eagerness = draft.world.setting(":VERIFY-GUARDS-EAGERNESS");
    if (asked != null
        ? asked != F
        : eagerness != Num.ZERO && (guarded || eagerness.equals(Num.of(2)))) {
      List<Value> hints =
          Lists.filter(
              Lists.map(clique, each -> each.declared().get(":GUARD-HINTS")), hint -> hint != F);
      verify(draft, clique, hints.isEmpty() ? F : hints.get(0));
    }
  }

  private static Operator operator(Draft draft, Definitions.Written written) {
    return (Operator) requireNonNull(draft.world.find(written.word()));
  }

  static void verifyGuards(Draft draft, Value form) {
    List<Value> args = Data.arguments(form, 1, Integer.MAX_VALUE, "(verify-guards name)");
    Value hints =
        Data.options(
                args.subList(1, args.size()),
                Data.words(":HINTS :OTF-FLG :GUARD-DEBUG :GUARD-SIMPLIFY"),
                form)
            .getOrDefault(":HINTS", F);
    if (draft.world.find(Data.word(args.get(0))) instanceof Meaning.Theorem) {
      draft.warn("the guards of a theorem are not verified");
      return;
    }
    if (!(draft.world.find(draft.world.unaliased(Data.word(args.get(0))))
            instanceof Operator operator)
        || operator.kind() == Operator.Kind.PROGRAM) {
      throw BookError.expected("a function in logic mode", args.get(0));
    }
    if (!operator.verified()) {
      Recursion recursion = draft.world.theory().info(operator.fn()).recursion();
      List<Fn> clique = recursion == null ? List.of(operator.fn()) : recursion.clique();
      verify(
          draft,
          Lists.map(
              clique, fn -> Definitions.Written.read(draft.builtIn(draft.world.word(fn)).form())),
          hints);
    }
  }

  private static void verify(Draft draft, List<Definitions.Written> clique, Value hints) {
    for (Definitions.Written each : clique) {
      Operator operator = operator(draft, each);
      draft.world = draft.world.revise(each.word(), operator.guarded(operator.guard(), true));
    }
    if (draft.pass.trust() != Pass.Trust.NOTHING || draft.pass.earlier() != null) {
      return;
    }
    List<Term> obligations = new ArrayList<>();
    for (Definitions.Written each : clique) {
      Translator translator = Translator.forLogic(draft.world);
      obligations.addAll(translator.obligations(each.declared().guard(), T));
      obligations.addAll(translator.obligations(each.body(), operator(draft, each).guard()));
    }
    if (!obligations.isEmpty()) {
      String word = clique.get(0).word();
      Term conjecture = Terms.nest(AND, obligations, T);
      draft.establish(
          word + "-GUARDS",
          conjecture,
          "its guard conjecture",
          () -> HintReader.read(draft, word, conjecture, hints).keepingSubgoals());
    }
  }
}
