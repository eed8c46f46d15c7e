package weir.search.discovery;

import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.IF;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.definitions.Obligations;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Definition;
import weir.logic.theory.Theory;
import weir.search.conjecture.Conjectures;
import weir.search.conjecture.Laboratory;
import weir.search.graph.Attempt;
import weir.search.graph.Auxiliary;
import weir.search.graph.Context;
import weir.search.graph.Problem;
import weir.search.graph.Settlement;
import weir.search.graph.Tactic;
import weir.waterfall.limits.Clock;

/**
 * Induction on the last element of a list, for a goal about a fold from the left. The fold's state
 * can then stay as the goal starts it, since the last turn acts on what the others have made.
 *
 * <p>No principle is added. The goal is proved of the reverse of any list by the usual induction,
 * and every list is the reverse of its reverse.
 *
 * @param admitting makes the prover that admits the two functions that say so
 */
public record FromTheRight(Function<Clock, Obligations> admitting) implements Tactic {
  /** Each function of the list needs a lemma for what a last element does to it. */
  private static final long STEPS = 1_200_000;

  private static final Var LIST = Var.of("LIST");
  private static final Var ITEM = Var.of("ITEM");

  /**
   * A call that folds a variable's elements into a state that is no variable.
   *
   * @param rest the accessor by which it goes on
   */
  private record Fold(App call, int input, int state, Fn rest) {
    Term cell(Term item, Term others) {
      return rest.shell()
          .constructor()
          .of(rest.field() == 0 ? List.of(others, item) : List.of(item, others));
    }

    Term first(Term list) {
      return rest.shell().field(1 - rest.field()).accessor().of(list);
    }

    Term byCases(Term filled, Term empty) {
      return IF.of(rest.shell().constructed(LIST), filled, empty);
    }
  }

  @Override
  public String name() {
    return "induction from the right";
  }

  @Override
  public List<Attempt> attempts(Problem problem) {
    return Terms.apps(Conjectures.opened(problem.goal(), problem.theory()), Conjectures::isUsers)
        .stream()
        .flatMap(call -> Stream.ofNullable(fold(call, problem.theory())))
        .limit(1)
        .map(fold -> Attempt.of(STEPS, context -> run(fold, context)))
        .toList();
  }

  private static @Nullable Fold fold(App call, Theory theory) {
    Definition definition = theory.info(call.fn()).definition();
    if (definition == null || definition.recursion() == null) {
      return null;
    }
    List<Term> turns =
        Lists.filter(Terms.results(definition.normalBody()), leaf -> Terms.calls(leaf, call.fn()));
    if (turns.isEmpty() || !Lists.all(turns, turn -> turn.is(call.fn()))) {
      return null;
    }
    int[] changing =
        IntStream.range(0, call.args().length)
            .filter(i -> Lists.any(turns, turn -> turn.arg(i) != definition.formals().get(i)))
            .toArray();
    for (int side = 0; side < 2 && changing.length == 2; side++) {
      int input = changing[side];
      int state = changing[1 - side];
      if (call.arg(input) instanceof Var
          && !(call.arg(state) instanceof Var)
          && turns.get(0).arg(input) instanceof App rest
          && rest.fn().op() == Op.ACCESSOR
          && rest.fn().shell().fields().size() == 2
          && rest.arg(0) == definition.formals().get(input)
          && Lists.all(turns, turn -> turn.arg(input).equals(rest))) {
        return new Fold(call, input, state, rest.fn());
      }
    }
    return null;
  }

  private @Nullable Settlement run(Fold fold, Context context) {
    Obligations prover = admitting.apply(context.clock());
    Term others = fold.rest.of(LIST);
    Auxiliary adding =
        Auxiliary.of(
            "SNOC",
            List.of(ITEM, LIST),
            fn ->
                fold.byCases(
                    fold.cell(fold.first(LIST), fn.of(ITEM, others)), fold.cell(ITEM, LIST)),
            context.problem().theory(),
            prover);
    if (adding == null) {
      return null;
    }
    Fn snoc = adding.definition().fn();
    Auxiliary turning =
        Auxiliary.of(
            "REVERSE",
            List.of(LIST),
            fn -> fold.byCases(snoc.of(fold.first(LIST), fn.of(others)), LIST),
            adding.after(),
            prover);
    if (turning == null) {
      return null;
    }
    Fn reverse = turning.definition().fn();
    Var list = (Var) fold.call.arg(fold.input);
    Bindings reversed = Bindings.of(list, reverse.of(list));
    Term goal = context.problem().goal();
    List<Term> guards =
        Lists.filter(
            Literals.negate(Conjectures.clause(goal)),
            each ->
                each instanceof App test && test.fn().op() == Op.RECOGNIZER && test.arg(0) == list);
    Term general =
        Literals.formula(
            Lists.union(Literals.negate(guards), reversed.apply(Conjectures.clause(goal))));
    Laboratory laboratory = context.laboratory().in(turning.after());
    return LemmaPlan.prove(
        context,
        laboratory,
        List.of(adding, turning),
        plan -> {
          plan.rule(
              Literals.implication(
                  guards,
                  EQUAL.of(reverse.of(snoc.of(ITEM, list)), fold.cell(ITEM, reverse.of(list)))));
          plan.rule(Literals.implication(guards, EQUAL.of(reverse.of(reverse.of(list)), list)));
          lastTurn(fold, snoc, laboratory).ifPresent(plan::rule);
          return plan.instance(general, reversed, Discovery.GOAL_DEPTH);
        });
  }

  /** That the fold takes a last element in after all the others, unless it may stop early. */
  private static Optional<Term> lastTurn(Fold fold, Fn snoc, Laboratory laboratory) {
    App any = (App) fold.call.fn().of(Conjectures.variables(fold.call.args().length));
    Term list = any.arg(fold.input);
    Value empty = fold.rest.shell().field(fold.rest.field()).fallback();
    App last = (App) ((App) any.with(fold.input, fold.cell(ITEM, empty))).with(fold.state, any);
    Fn type =
        laboratory.theory().recognizerOf(fold.rest.shell().field(fold.rest.field()).allowed());
    Term law =
        Literals.implication(
            type == null ? List.of() : List.of(type.of(list)),
            EQUAL.of(any.with(fold.input, snoc.of(ITEM, list)), last));
    return Optional.of(law).filter(laboratory.tests()::supports);
  }
}
