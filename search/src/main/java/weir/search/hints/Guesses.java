package weir.search.hints;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.INT_LESS;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.NIL;
import static weir.logic.term.Core.PLUS;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Integers;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.theory.Definition;
import weir.logic.theory.Entry;
import weir.logic.theory.FnInfo;
import weir.logic.theory.Name;
import weir.logic.theory.Recursion;
import weir.logic.theory.Theory;
import weir.search.conjecture.Conjectures;
import weir.search.conjecture.Laboratory;
import weir.search.graph.Advice;
import weir.waterfall.proof.Hints;

/** The hints that are worth trying on a conjecture, the cheapest and likeliest first. */
final class Guesses {
  /** Instances that are tried one by one. */
  private static final int MOST_ALONE = 8;

  /** The best instances are also tried together, in groups of these sizes. */
  private static final List<Integer> GROUPS = List.of(2, 3, 5);

  /** A function that only serves to name an induction is defined just before its theorem. */
  private static final int RECENT_EVENTS = 8;

  private static final int MOST_INDUCTIONS = 4;
  private static final int MOST_EXPANDED = 3;

  /** Some hints, and whether the attempt with them may choose inductions of its own. */
  record Guess(Advice advice, boolean inducts) {}

  private final Term goal;
  private final Theory theory;
  private final Hints hints;
  private final Set<Guess> guesses = new LinkedHashSet<>();

  private Guesses(Term goal, Theory theory, Hints hints) {
    this.goal = goal;
    this.theory = theory;
    this.hints = hints;
  }

  /**
   * The guesses for the conjecture.
   *
   * @param stuck the literals of the goals at which its simplification got stuck
   */
  static List<Guess> of(Laboratory laboratory, List<Term> stuck, Hints hints) {
    Term goal = laboratory.goal();
    Guesses made = new Guesses(goal, laboratory.theory(), hints);
    List<Term> bodies = Lists.map(made.calls(goal, made::isClosed), made::unfolded);
    made.gather(new Instances(laboratory, Lists.concat(bodies, stuck), hints).best(MOST_ALONE));
    return Lists.filter(made.guesses, guess -> !guess.advice.equals(Advice.NONE));
  }

  private void gather(List<Hints.Instance> best) {
    Advice plain = Advice.NONE;
    Advice open = plain.enabling(names(goal, this::isClosed));
    Advice shut = plain.disabling(names(goal, this::isOpenWrapper));
    // A fact's own rule may have rewritten away the instance that the user gave.
    add(
        plain.disabling(
            hints.uses().stream()
                .map(Hints.Instance::name)
                .filter(name -> !hints.disabled().get(name.id()) && !theory.rulesOf(name).isEmpty())
                .distinct()
                .toList()),
        false);
    if (!best.isEmpty()) {
      add(plain.using(best).bared(), false);
      add(open.using(best).bared(), false);
    }
    add(open, false);
    for (int count = 1; count <= best.size(); count++) {
      for (Advice base : List.of(plain, open)) {
        add(base.using(List.of(best.get(count - 1))), false);
        add(GROUPS.contains(count) ? base.using(best.subList(0, count)) : plain, false);
      }
      add(count <= GROUPS.get(1) ? shut.using(best.subList(0, count)) : plain, false);
      if (count == 1) {
        inductions(open, shut);
      }
    }
    inductions(open, shut);
    if (!best.isEmpty()) {
      Term all =
          Terms.list(Lists.concat(List.of(goal), Lists.map(best, Hints.Instance::formula)), NIL);
      add(plain.enabling(names(all, this::isClosed)).using(best.subList(0, 1)), false);
    }
    // Opening a definition may bring up others that are disabled.
    Term opened = Terms.list(Lists.map(calls(goal, this::isClosed), this::unfolded), goal);
    add(plain.enabling(names(opened, this::isClosed)), true);
  }

  private void inductions(Advice open, Advice shut) {
    add(open, true);
    if (hints.induct() != null || hints.has(Hints.Flag.DO_NOT_INDUCT)) {
      return;
    }
    List<Term> outermost = new ArrayList<>(calls(goal, this::isRecursive));
    outermost.removeIf(
        call ->
            Lists.any(
                List.of(((App) call).args()), arg -> !calls(arg, this::isRecursive).isEmpty()));
    for (App call : namedInductions()) {
      add(open.inducting(call), true);
      add(open.inducting(call).expanding(outermost.stream().limit(MOST_EXPANDED).toList()), true);
    }
    // With nothing to enable or disable, the other inductions have been these.
    for (App call :
        Lists.filter(calls(goal, this::isRecursive), this::namesInduction).stream()
            .limit(MOST_INDUCTIONS)
            .toList()) {
      for (Advice base : Lists.filter(List.of(open, shut), each -> !each.equals(Advice.NONE))) {
        add(base.inducting(call), true);
      }
    }
  }

  /** Recent functions that the goal does not call, whose formals are all variables of it. */
  private List<App> namedInductions() {
    List<App> found = new ArrayList<>();
    Set<Fn> reached = Conjectures.reached(goal, theory);
    for (Entry entry : Lists.reversed(theory.history()).stream().limit(RECENT_EVENTS).toList()) {
      Fn fn = theory.function(entry.name().text());
      Definition definition = fn == null ? null : theory.info(fn).definition();
      if (definition != null
          && !reached.contains(definition.fn())
          && Terms.variables(goal).containsAll(definition.formals())
          && definition.fn().of(definition.formals()) instanceof App call
          && namesInduction(call)) {
        found.add(call);
      }
    }
    return found;
  }

  /** The function's measure speaks of its formals, so the arguments must be distinct variables. */
  private boolean namesInduction(App call) {
    Definition definition = theory.info(call.fn()).definition();
    Recursion recursion = definition == null ? null : definition.recursion();
    return recursion != null
        && !recursion.dual().isEmpty()
        && !recursion.measures().isEmpty()
        && Terms.distinctVariables(call.args());
  }

  private void add(Advice advice, boolean inducts) {
    guesses.add(new Guess(advice, inducts));
  }

  private List<App> calls(Term term, Predicate<FnInfo> test) {
    Set<App> calls = new LinkedHashSet<>();
    Terms.forEachApp(
        term, app -> calls.addAll(test.test(theory.info(app.fn())) ? List.of(app) : List.of()));
    return List.copyOf(calls);
  }

  private List<Name> names(Term term, Predicate<FnInfo> test) {
    return calls(term, test).stream()
        .map(call -> theory.info(call.fn()).name())
        .distinct()
        .toList();
  }

  private Term unfolded(App call) {
    Definition definition = requireNonNull(theory.info(call.fn()).definition());
    return definition.bind(call).apply(definition.normalBody());
  }

  /** Whether the file has disabled the definition. What the user's hints disable stays so. */
  private boolean isClosed(FnInfo info) {
    return info.definition() != null
        && !Integers.isOperation(info.fn())
        && info.fn() != INT_LESS
        && !theory.isEnabled(info.name())
        && hints.disabled().get(info.name().id());
  }

  private boolean isRecursive(FnInfo info) {
    Definition definition = info.definition();
    return definition != null
        && definition.recursion() != null
        && info.fn() != LESSP
        && info.fn() != PLUS;
  }

  /** Whether it always unfolds, and so hides from the rules and facts that speak of it. */
  private boolean isOpenWrapper(FnInfo info) {
    Definition definition = info.definition();
    return definition != null
        && definition.recursion() == null
        && info.name().event() > 0
        && !hints.disabled().get(info.name().id());
  }
}
