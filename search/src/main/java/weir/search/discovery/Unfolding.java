package weir.search.discovery;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Core;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Matcher;
import weir.logic.term.Op;
import weir.logic.term.Shell;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Var;
import weir.logic.theory.Definition;
import weir.logic.theory.Recursion;
import weir.logic.theory.Theory;
import weir.search.conjecture.Conjecture;
import weir.search.conjecture.Conjectures;
import weir.search.graph.Lemma;
import weir.shells.types.Facts;
import weir.shells.types.Types;
import weir.waterfall.Waterfall;
import weir.waterfall.generalise.Restrictions;
import weir.waterfall.induction.Induction;
import weir.waterfall.limits.Stop;
import weir.waterfall.limits.StopReason;
import weir.waterfall.proof.FreshVariables;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.Proof;
import weir.waterfall.proof.Schema;
import weir.waterfall.proof.Step;
import weir.waterfall.proof.Workspace;
import weir.waterfall.simplify.Focus;

/**
 * Closes a goal by cases, with no induction, opening its helpers one at a time from the outside in.
 * Opened all at once, a helper that only computes a height would split every case of the one that
 * rotates, even where the goal does not look at heights.
 *
 * <p>A call of a function that has a contract gets that as a hypothesis, and then becomes a
 * variable, which a helper can take apart. A goal that holds for any value there holds for the
 * call.
 */
final class Unfolding {
  /** The steps for a law of one helper. One that rebalances has dozens of cases. */
  static final long HELPER_STEPS = 1_200_000;

  private final Lemmas lemmas;
  private final Direct direct;
  private final Level level;

  /** The functions whose calls become variables. */
  private final Set<Fn> summarised = new HashSet<>();

  Unfolding(Lemmas lemmas, Level level) {
    this.lemmas = lemmas;
    this.direct = new Direct(lemmas);
    this.level = level;
  }

  /** From now on, nothing is known of the function but its {@link #contracts}. */
  void summarise(Fn fn) {
    summarised.add(fn);
  }

  /** Summarises the recursive functions with which the formula's helpers build something. */
  Unfolding summarisingWithin(Term formula) {
    Theory theory = lemmas.workspace().theory();
    for (Fn helper : Lists.filter(Terms.functions(formula), this::isHelper)) {
      Term body = Objects.requireNonNull(theory.info(helper).definition()).normalBody();
      Terms.apps(body, call -> theory.info(call.fn()).recursion() != null && builds(call))
          .forEach(call -> summarise(call.fn()));
    }
    return this;
  }

  /** Whether the call is on variables, of a function of the user's that recurs by itself. */
  static boolean canFollow(App call, Theory theory) {
    Recursion recursion = Conjectures.isUsers(call) ? theory.info(call.fn()).recursion() : null;
    return recursion != null
        && recursion.clique().size() == 1
        && !recursion.measures().isEmpty()
        && Terms.distinctVariables(call.args());
  }

  /** How many tests the function's definition makes. */
  static int tests(Fn fn, Theory theory) {
    return Objects.requireNonNull(theory.info(fn).definition()).normalBody().ifCount();
  }

  /** The recursive functions that build a tree or a list which the function takes apart. */
  static List<Fn> inspectedBy(Fn fn, Theory theory) {
    Term body = Objects.requireNonNull(theory.info(fn).definition()).normalBody();
    return Terms.apps(body, app -> app.fn().op() == Op.ACCESSOR && nests(app.fn().shell())).stream()
        .filter(field -> field.arg(0) instanceof App)
        .map(field -> Terms.head(field.arg(0)))
        .filter(builder -> theory.info(builder).recursion() != null)
        .toList();
  }

  private static boolean nests(Shell shell) {
    return Lists.any(shell.fields(), field -> field.allowed().meets(shell.type()));
  }

  private static App general(Fn fn) {
    return (App) fn.of(Conjectures.variables(fn.arity()));
  }

  /** The lemmas about a call of the function on any arguments. */
  List<Lemma> contracts(Fn fn) {
    return Lists.filter(lemmas.all(), lemma -> Terms.contains(lemma.formula(), general(fn)));
  }

  /** The conjecture as a lemma, if it is one already or is proved within the steps. */
  @Nullable Lemma lemma(Conjecture conjecture, long steps) {
    Term formula = conjecture.formula();
    Lemma known = lemmas.find(formula);
    known = known != null ? known : lemmas.fetch(formula);
    Proof proof = known != null ? null : prove(formula, conjecture.induction(), steps);
    return proof == null ? known : lemmas.add(conjecture, proof);
  }

  /** A proof by cases, after the one induction that the call names if there is one; or null. */
  @Nullable Proof prove(Term formula, @Nullable App induction, long steps) {
    Workspace workspace = lemmas.workspace();
    Waterfall.Closer closer =
        goals -> {
          Goal whole = goals.get(0);
          Focus focus = induction == null ? Focus.NONE : induct(whole, induction);
          if (!Lists.all(
              induction == null ? goals : whole.children(), each -> closes(each, focus))) {
            throw new Stop(StopReason.NO_INDUCTION, "a case is left open");
          }
          return lemmas.typeRules();
        };
    Proof proof =
        lemmas.budget().within(steps, () -> Waterfall.proveUnsplit(formula, workspace, closer));
    lemmas.budget().clock().check();
    return proof != null && proof.proved() ? proof : null;
  }

  /**
   * Takes the step, and says what to open in its cases: the call, and the tests of its arguments.
   */
  private Focus induct(Goal goal, App call) {
    Workspace workspace = lemmas.workspace();
    Schema schema = Induction.hinted(call, workspace.theory());
    goal.take(Induction.step(schema, goal.clause(), workspace));
    List<Term> opened = new ArrayList<>(List.of(call));
    Terms.forEachApp(
        Literals.formula(goal.clause()),
        test -> {
          if (test.nodes() == 2
              && workspace.theory().info(test.fn()).recursion() != null
              && schema.changedVariables().contains(test.arg(0))) {
            opened.add(test);
          }
        });
    return new Focus(opened, Induction.focus(schema).hypotheses());
  }

  private boolean closes(Goal goal, Focus focus) {
    // Taking its argument apart would open a call that is about to become a variable.
    boolean eliminate = Collections.disjoint(Terms.functions(goal.clause()), summarised);
    List<Goal> left = lemmas.flowReluctantly(goal, focus, eliminate);
    return left != null && Lists.all(left, each -> relieves(each, eliminate));
  }

  private boolean relieves(Goal goal, boolean eliminated) {
    Set<Term> calls = new LinkedHashSet<>();
    Lists.reversed(goal.clause()).forEach(literal -> Terms.forEachApp(literal, calls::add));
    List<Term> known = Lists.filter(calls, call -> summarised.contains(Terms.head(call)));
    if (!known.isEmpty() || !eliminated) {
      return closes(known.isEmpty() ? goal : abstracted(goal, known), Focus.NONE);
    }
    Term outermost =
        calls.stream()
            .filter(call -> isHelper(Terms.head(call)))
            .max(Comparator.comparing(this::builds).thenComparingInt(Term::nodes))
            .orElse(null);
    return outermost != null
        ? closes(goal, new Focus(List.of(outermost), List.of()))
        : lemmas.opening(() -> direct.closes(goal, level.moves(), level));
  }

  private boolean isHelper(Fn fn) {
    Definition definition = lemmas.workspace().scope().of(fn).definition();
    return fn.id() >= Core.functions().size()
        && definition != null
        && definition.recursion() == null;
  }

  /** What looks at a structure opens of itself once that is built, so builders come first. */
  private boolean builds(Term call) {
    return !lemmas
        .workspace()
        .types()
        .of(call, Facts.NONE)
        .within(TypeSet.INTEGER.or(TypeSet.BOOLEAN));
  }

  /** The subgoal that has the calls' contracts, and variables in their place. */
  private Goal abstracted(Goal goal, List<Term> calls) {
    List<Hints.Instance> contracts = new ArrayList<>();
    for (Term call : calls) {
      Fn fn = Terms.head(call);
      Bindings values = Objects.requireNonNull(Matcher.match(general(fn), call, Bindings.NONE));
      for (Lemma each : contracts(fn)) {
        for (Bindings whole : completed(values, each.formula(), fn, goal)) {
          contracts.add(new Hints.Instance(each.name(), whole, whole.apply(each.formula())));
        }
      }
    }
    Goal informed = goal;
    if (!contracts.isEmpty()) {
      goal.take(Step.using(contracts, goal.clause()));
      informed = goal.children().get(0);
    }
    for (Term call : calls) {
      informed = typed(informed, call);
    }
    List<Term> clause = informed.clause();
    List<Var> variables =
        FreshVariables.forParts(Terms.variables(clause)).take(calls.size(), clause);
    Map<Term, Var> replaced = new LinkedHashMap<>();
    calls.forEach(call -> replaced.put(call, variables.get(replaced.size())));
    informed.take(Restrictions.of(clause, replaced, lemmas.workspace()).step());
    return informed.children().get(0);
  }

  /**
   * The bindings, with values for a contract's other variables. Where it looks at the call's value
   * by a function with more arguments, those are what the goal gives that function.
   */
  private static Set<Bindings> completed(Bindings values, Term contract, Fn fn, Goal goal) {
    Set<Map<Var, Term>> found = new LinkedHashSet<>();
    for (App look :
        Terms.apps(
            contract, app -> List.of(app.args()).contains(general(fn)) && !values.covers(app))) {
      Term pattern = Terms.replace(look, general(fn), Var.of("VALUE%"));
      for (App call : Terms.apps(Literals.formula(goal.clause()), app -> app.is(look.fn()))) {
        Bindings match = Matcher.match(pattern, call, values);
        if (match != null) {
          Map<Var, Term> whole = new LinkedHashMap<>(match.toMap());
          whole.remove(Var.of("VALUE%"));
          found.add(whole);
        }
      }
    }
    return values.covers(contract)
        ? Set.of(values)
        : new LinkedHashSet<>(Lists.map(found, Bindings::of));
  }

  /** The goal with the call's type as a hypothesis, which its variable would otherwise lose. */
  private Goal typed(Goal goal, Term call) {
    Types types = lemmas.workspace().types();
    Facts facts = types.deny(goal.clause(), Facts.NONE);
    Fn type = facts == null ? null : Conjectures.typeOf(call, facts, types);
    if (type == null) {
      return goal;
    }
    goal.take(Step.splitting(type.of(call), goal.clause()));
    lemmas.flow(goal.children().get(1), Focus.NONE, false);
    return goal.children().get(0);
  }
}
