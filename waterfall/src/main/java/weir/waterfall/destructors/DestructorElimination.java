package weir.waterfall.destructors;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.T;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.logic.evidence.Citation;
import weir.logic.evidence.Claim;
import weir.logic.evidence.Refutation;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Matcher;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.logic.theory.Name;
import weir.logic.theory.Rule;
import weir.logic.theory.Scope;
import weir.shells.types.Facts;
import weir.waterfall.generalise.Restrictions;
import weir.waterfall.proof.ClauseSets;
import weir.waterfall.proof.FreshVariables;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Stage;
import weir.waterfall.proof.Step;
import weir.waterfall.proof.Workspace;

/**
 * The second stage: trades destructors for constructors, as x for (cons a b) with (car x) and (cdr
 * x) becoming a and b.
 *
 * <p>Where the ELIM lemma's hypotheses hold, the old clause is an instance of the new; each way
 * that they can fail becomes a subgoal.
 */
public final class DestructorElimination implements Stage {
  /** A call that can be eliminated, and the nests of destructors at whose heart it lies. */
  private record Candidate(App call, List<App> nests) {}

  /** A clause still to be worked on. */
  private record Task(List<Term> clause, Set<Var> eliminable, List<Candidate> candidates) {}

  private final Workspace workspace;
  private final Scope scope;
  private final FreshVariables names;

  public DestructorElimination(Workspace workspace, FreshVariables names) {
    this.workspace = workspace;
    this.scope = workspace.scope();
    this.names = names;
  }

  @Override
  public @Nullable Step apply(Goal goal) {
    // A variable that an earlier elimination made is left alone, or this would go on for ever.
    Set<Var> eliminable = Terms.variables(goal.clause());
    eliminable.removeIf(names::supplies);
    Run run = new Run();
    run.tasks.push(new Task(goal.clause(), eliminable, byPromise(candidates(goal.clause()))));
    while (!run.tasks.isEmpty()) {
      run.work(run.tasks.pop());
    }
    if (run.variables.isEmpty()) {
      return null;
    }
    return new Step(
        ClauseSets.withoutSupersets(Lists.reversed(run.finished), workspace),
        run.used,
        new Step.Eliminated(run.variables, run.constructions),
        run.reason(goal.clause()));
  }

  private List<Candidate> candidates(List<Term> clause) {
    Set<Candidate> found = new LinkedHashSet<>();
    clause.forEach(literal -> collect(literal, found));
    return combined(Lists.reversed(found));
  }

  private static List<Candidate> combined(List<Candidate> candidates) {
    return Lists.coalesce(
        candidates,
        (a, b) ->
            a.call().equals(b.call())
                ? new Candidate(a.call(), Lists.union(a.nests(), b.nests()))
                : null);
  }

  private void collect(Term term, Set<Candidate> found) {
    if (term instanceof App app) {
      for (Term arg : app.args()) {
        collect(arg, found);
      }
      App heart = heart(app);
      if (heart != null) {
        found.add(new Candidate(heart, List.of(app)));
      }
    }
  }

  /** The innermost destructor of a nest, if it takes apart a variable that it has nowhere else. */
  private @Nullable App heart(App call) {
    Rule.Elim rule = scope.of(call.fn()).elim();
    if (rule == null) {
      return null;
    }
    List<Term> args = Arrays.asList(call.args());
    int position = Arrays.asList(pattern(rule, call.fn()).args()).indexOf(rule.variable());
    Term subject = args.get(position);
    if (subject instanceof App inner) {
      return heart(inner);
    }
    return subject instanceof Var && !Terms.anyContains(Lists.without(args, position), subject)
        ? call
        : null;
  }

  private static App pattern(Rule.Elim rule, Fn destructor) {
    return Lists.filter(rule.destructors(), d -> d.fn() == destructor).get(0);
  }

  /**
   * Destructors of deeper definitions come first. Ties are dealt out alternately, from the back.
   */
  private List<Candidate> byPromise(List<Candidate> candidates) {
    List<Candidate> backward = Lists.reversed(candidates);
    return IntStream.range(0, backward.size())
        .boxed()
        .sorted(
            Comparator.<Integer>comparingInt(i -> -levels(backward.get(i)))
                .thenComparingLong(i -> Integer.toUnsignedLong(Integer.reverse(i))))
        .map(backward::get)
        .toList();
  }

  private int levels(Candidate candidate) {
    return candidate.nests().stream().mapToInt(nest -> scope.of(nest.fn()).info().level()).sum();
  }

  /**
   * One application of the stage, which goes on to the parts of the variable that it began with.
   */
  private final class Run {
    final Deque<Task> tasks = new ArrayDeque<>();
    final List<List<Term>> finished = new ArrayList<>();
    final Set<Name> used = new LinkedHashSet<>();
    final List<Var> variables = new ArrayList<>();
    final List<Term> constructions = new ArrayList<>();

    /** For a certificate: by each clause that was worked on, how it follows from the later ones. */
    final IdentityHashMap<List<Term>, Supplier<Refutation>> reasons = new IdentityHashMap<>();

    /** To be asked once the work is done. */
    Refutation reason(List<Term> clause) {
      return reasons.getOrDefault(clause, () -> Refutation.subgoal(clause)).get();
    }

    void work(Task task) {
      workspace.budget().spend(task.clause().size());
      for (int i = 0; i < task.candidates().size(); i++) {
        App call = task.candidates().get(i).call();
        Rule.Elim rule = requireNonNull(scope.of(call.fn()).elim());
        Bindings instance =
            requireNonNull(Matcher.match(pattern(rule, call.fn()), call, Bindings.NONE));
        if (instance.apply(rule.variable()) instanceof Var variable
            && task.eliminable().contains(variable)
            && Collections.disjoint(instance.apply(rule.hypotheses()), task.clause())) {
          List<Candidate> later =
              variables.isEmpty()
                  ? List.of()
                  : task.candidates().subList(i + 1, task.candidates().size());
          eliminate(task, call, rule, instance, later);
          return;
        }
      }
      finished.add(task.clause());
    }

    private void eliminate(
        Task task, App call, Rule.Elim rule, Bindings instance, List<Candidate> later) {
      Var variable = (Var) instance.apply(rule.variable());
      Set<Term> destructors = new LinkedHashSet<>(List.of(call));
      destructors.addAll(instance.apply(rule.destructors()));
      List<Term> assumed = task.clause();
      Map<Term, List<Term>> failures = new HashMap<>();
      for (Term hypothesis : Lists.reversed(instance.apply(rule.hypotheses()))) {
        List<Term> failing = prepend(hypothesis, task.clause());
        if (failing != null) {
          failing = new ArrayList<>(failing);
          failures.put(hypothesis, failing);
          tasks.push(
              new Task(
                  failing,
                  task.eliminable(),
                  Lists.filter(later, c -> !destructors.contains(c.call()))));
        }
        assumed =
            assumed == null
                ? null
                : prepend(workspace.types().negate(hypothesis, Facts.NONE), assumed);
      }
      used.add(rule.name());
      List<Term> hypotheses = instance.apply(rule.hypotheses());
      Consumer<Supplier<Refutation>> justify =
          main ->
              reasons.put(
                  task.clause(),
                  () ->
                      Refutation.provided(
                          hypotheses,
                          main.get(),
                          failed ->
                              failures.containsKey(failed)
                                  ? reason(failures.get(failed))
                                  : Refutation.CLOSE));
      if (assumed == null) {
        justify.accept(() -> Refutation.CLOSE);
        return;
      }
      List<Var> parts =
          names.take(destructors.size(), Lists.concat(assumed, List.copyOf(destructors)));
      Map<Term, Var> replaced = new LinkedHashMap<>();
      destructors.forEach(destructor -> replaced.put(destructor, parts.get(replaced.size())));
      Term built = Terms.replace(instance.apply(rule.built()), replaced);
      Restrictions general = Restrictions.of(assumed, replaced, workspace);
      // An equivalent can take the variable's place only where congruences allow, so that is left.
      List<Term> clause =
          rule.relation() == EQUAL
              ? Bindings.of(variable, built).apply(general.clause())
              : Lists.concat(
                  List.of(NOT.of(rule.relation().of(built, variable))), general.clause());
      used.addAll(general.used());
      justify.accept(
          () ->
              Refutation.use(
                  Citation.of(rule),
                  instance,
                  Lists.map(hypotheses, hypothesis -> Refutation.CLOSE),
                  Step.citing(
                      general.lemmas(),
                      Refutation.contradicts(
                          Claim.of(clause, reason(clause)), general.meanings()))));
      Set<Var> eliminable = new HashSet<>(task.eliminable());
      eliminable.remove(variable);
      eliminable.addAll(parts);
      List<Candidate> next =
          Lists.union(
              Lists.filter(later, c -> Terms.anyContains(clause, c.call())),
              Lists.filter(
                  candidates(clause),
                  c -> !Collections.disjoint(Arrays.asList(c.call().args()), parts)));
      tasks.push(new Task(clause, eliminable, byPromise(combined(next))));
      variables.add(variable);
      constructions.add(built);
    }
  }

  /** The clause with a literal in front; null if that makes it plainly true. */
  private static @Nullable List<Term> prepend(Term literal, List<Term> clause) {
    if (literal == T || Literals.indexOfComplement(clause, literal) >= 0) {
      return null;
    }
    return literal == F || clause.contains(literal)
        ? clause
        : Lists.concat(List.of(literal), clause);
  }
}
