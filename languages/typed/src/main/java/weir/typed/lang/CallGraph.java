package weir.typed.lang;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import weir.logic.term.Graphs;
import weir.logic.term.Lists;

/** Which of a program's functions call which. */
public final class CallGraph {
  /** The most nodes in a body that counts as a mere abbreviation, as {@code max} does. */
  private static final int SMALL = 30;

  /** The most nodes in a helper with its own helpers written out. A proof cannot use more. */
  private static final int LARGEST_HELPER = 600;

  private final Program program;
  private final Map<String, Set<String>> callees = new HashMap<>();
  private final Map<String, Integer> callSites = new HashMap<>();
  private final Set<String> recursive = new HashSet<>();
  private final Set<String> wrappers = new HashSet<>();
  private final Set<String> quantified = new HashSet<>();

  public CallGraph(Program program) {
    this.program = program;
    for (Function function : program.functions().values()) {
      Expr body = function.body();
      callees.put(function.name(), body == null ? Set.of() : called(body));
      if (body != null) {
        Exprs.calls(body).forEach(call -> callSites.merge(call.function(), 1, Integer::sum));
      }
    }
    for (List<String> group : Graphs.components(program.functions().keySet(), this::callees)) {
      if (isCycle(group)) {
        recursive.addAll(group);
        findWrappers(group);
      } else {
        classify(program.function(group.get(0)));
      }
    }
  }

  private static Set<String> called(Expr expr) {
    return new LinkedHashSet<>(Lists.map(Exprs.calls(expr), Expr.Call::function));
  }

  private Set<String> callees(String function) {
    return requireNonNull(callees.get(function), function);
  }

  private boolean isCycle(List<String> group) {
    return group.size() > 1 || callees(group.get(0)).contains(group.get(0));
  }

  /**
   * In a cycle, a member that makes no test only passes the work on. If nothing else calls the
   * member that gets it, that one moves into it; otherwise it moves into its own callers.
   */
  private void findWrappers(List<String> group) {
    Set<String> members = new HashSet<>(group);
    Set<String> moved = new LinkedHashSet<>();
    for (String name : group) {
      Expr body = requireNonNull(program.function(name).body());
      if (Exprs.size(body) <= SMALL && !Exprs.any(body, CallGraph::branches)) {
        boolean hosts =
            body instanceof Expr.Call call
                && members.contains(call.function())
                && callSites.getOrDefault(call.function(), 0) == 1;
        moved.add(hosts ? ((Expr.Call) body).function() : name);
      }
    }
    for (List<String> inner :
        Graphs.components(moved, name -> Lists.filter(callees(name), moved::contains))) {
      wrappers.addAll(isCycle(inner) ? List.of() : inner);
    }
  }

  private static boolean branches(Expr expr) {
    return expr instanceof Expr.If
        || expr instanceof Expr.Match
        || expr instanceof Expr.Lambda
        || Exprs.is(expr, Operator.AND)
        || Exprs.is(expr, Operator.OR)
        || Exprs.is(expr, Operator.IMPLIES);
  }

  private void classify(Function function) {
    Expr body = function.body();
    if (body == null) {
      return;
    }
    Set<String> called = callees(function.name());
    if (Exprs.any(body, Expr.Quantified.class::isInstance)
        || Lists.any(called, quantified::contains)) {
      quantified.add(function.name());
    }
    boolean forwards =
        body instanceof Expr.Call call && Lists.all(call.args(), Expr.Local.class::isInstance);
    boolean leaf = Lists.all(called, name -> program.function(name).body() == null);
    if (quantified.contains(function.name()) || forwards || (leaf && Exprs.size(body) <= SMALL)) {
      wrappers.add(function.name());
    }
  }

  public boolean isRecursive(String function) {
    return recursive.contains(function);
  }

  /**
   * Whether its calls are best replaced by its body: it is a small function that calls no defined
   * one, or it passes its arguments on, or it holds a quantifier. No cycle is all wrappers.
   */
  public boolean isWrapper(String function) {
    return wrappers.contains(function);
  }

  /**
   * Of the functions that lie on cycles with this one, those that can be written out in the rest,
   * the smallest first. No cycle is all helpers and wrappers.
   */
  public Set<String> helpers(String function) {
    List<List<String>> groups = Graphs.components(List.of(function), this::callees);
    List<String> members = Lists.filter(groups.get(groups.size() - 1), this::isRecursive);
    members.sort(
        Comparator.comparingInt((String name) -> writtenOut(name, Set.of()))
            .thenComparing(Comparator.naturalOrder()));
    Set<String> helpers = new LinkedHashSet<>();
    for (String name : members) {
      helpers.add(name);
      Predicate<String> moves = each -> helpers.contains(each) || isWrapper(each);
      if (Lists.any(
              Graphs.components(helpers, each -> Lists.filter(callees(each), moves)), this::isCycle)
          || Lists.any(helpers, each -> writtenOut(each, helpers) > LARGEST_HELPER)) {
        helpers.remove(name);
      }
    }
    return helpers;
  }

  private int writtenOut(String function, Set<String> helpers) {
    Expr body = requireNonNull(program.function(function).body());
    return Exprs.size(body)
        + Exprs.calls(body).stream()
            .filter(call -> helpers.contains(call.function()))
            .mapToInt(call -> writtenOut(call.function(), helpers))
            .sum();
  }

  /** The functions that the expression calls, directly or not. */
  public Set<String> reach(Expr expr) {
    return Graphs.reached(called(expr), this::callees);
  }
}
