package weir.acl2.translate;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IFF;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.acl2.syntax.Data;
import weir.acl2.world.Meaning;
import weir.acl2.world.Operator;
import weir.acl2.world.World;
import weir.logic.code.Routine;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Dialect;
import weir.logic.theory.Name;
import weir.logic.theory.RewriteRule;
import weir.logic.theory.Theory;
import weir.waterfall.rules.Implication;

/** A theorem that a function on quoted terms keeps their meaning under some evaluator. */
public final class Metatheorem {
  /** The functions that the evaluator's rules and a metatheorem's hypotheses need to open. */
  private static final List<String> LOOK_UPS =
      List.of("ASSOC-EQUAL", "ALISTP", "CAR-CONS", "CDR-CONS", "NOT", "IMPLIES", "IFF");

  private final World world;
  private final Implication statement;
  private final Routine simplify;
  private final Set<String> known = new HashSet<>();
  private final List<Name> rules = new ArrayList<>();

  /** For a theorem whose conclusion has a {@link #simplifier}. */
  Metatheorem(World world, Name name) {
    Theory theory = world.theory();
    Term formula = requireNonNull(theory.formula(name));
    this.world = world;
    this.statement = Implication.of(formula).get(0);
    this.simplify = Routine.of(statement.conclusion().arg(1).arg(0));
    for (RewriteRule rule :
        theory.info(((App) statement.conclusion().arg(0)).fn()).rewrites().all()) {
      if (isConstraint(rule)) {
        rules.add(rule.name());
        Lists.filter(rule.hypotheses(), test -> test.is(EQUAL) && test.arg(1) instanceof Value)
            .forEach(test -> known.add(Data.word((Value) test.arg(1))));
      }
    }
    Lists.concat(
            Lisp.functions(), Lists.concat(List.of(EQUAL), List.copyOf(Terms.functions(formula))))
        .forEach(fn -> rules.add(theory.info(fn).counterpart()));
    for (String word : LOOK_UPS) {
      Meaning meaning = requireNonNull(world.find(word));
      rules.addAll(meaning.rules());
      if (meaning instanceof Operator operator) {
        rules.add(theory.info(operator.fn()).name());
        rules.add(theory.info(operator.fn()).counterpart());
      }
    }
  }

  /** The function f, if the conclusion is like (equal (ev x a) (ev (f x) a)); otherwise null. */
  public static @Nullable Fn simplifier(Term conclusion) {
    return (conclusion.is(EQUAL) || conclusion.is(IFF))
            && conclusion.arg(0) instanceof App before
            && before.args().length == 2
            && Terms.distinctVariables(before.args())
            && conclusion.arg(1).is(before.fn())
            && conclusion.arg(1).arg(0) instanceof App call
            && call.args().length > 0
            && call.arg(0) == before.arg(0)
        ? call.fn()
        : null;
  }

  /** Whether it gives the value of a variable, a quotation, or any call of one function. */
  private static boolean isConstraint(RewriteRule rule) {
    Term term = rule.left().arg(0);
    List<Term> tests = rule.hypotheses();
    return Terms.distinctVariables(rule.left().args())
        && (tests.equals(List.of(Lisp.SYMBOLP.of(term)))
            || (tests.size() == 2
                && tests.get(0).equals(Lisp.CONSP.of(term))
                && tests.get(1).is(EQUAL)
                && tests.get(1).arg(0).equals(Lisp.CAR.of(term))));
  }

  /** The instance for the call; null if the function leaves that as it is. */
  Dialect.@Nullable Reflection about(App call) {
    Map<Term, Var> hidden = new LinkedHashMap<>();
    Term subject = hide(call, Terms.variables(call), hidden);
    TermForms forms = new TermForms(world);
    Value quoted = forms.quoted(subject);
    App before = (App) statement.conclusion().arg(0);
    if (!(subject instanceof App)
        || !Terms.variables(statement.conclusion().arg(1).arg(0)).equals(Set.of(before.arg(0)))
        || new Evaluation(world)
            .run(simplify, Map.of((Var) before.arg(0), quoted), quoted)
            .equals(quoted)) {
      return null;
    }
    Term alist = F;
    for (Var variable : Terms.variables(subject)) {
      alist = Lisp.CONS.of(Lisp.CONS.of(forms.quoted(variable), variable), alist);
    }
    Bindings instance = Bindings.of((Var) before.arg(0), quoted).with((Var) before.arg(1), alist);
    return new Dialect.Reflection(
        subject,
        Bindings.of(List.copyOf(hidden.values()), List.copyOf(hidden.keySet())),
        instance,
        instance.apply(statement.hypotheses()),
        (App) instance.apply(statement.conclusion()),
        rules);
  }

  private Term hide(Term term, Set<Var> taken, Map<Term, Var> hidden) {
    if (!(term instanceof App call)) {
      return term;
    }
    return known.contains(world.word(call.fn()))
        ? call.map(arg -> hide(arg, taken, hidden))
        : hidden.computeIfAbsent(call, key -> Var.fresh("ZZ", variable -> !taken.add(variable)));
  }
}
