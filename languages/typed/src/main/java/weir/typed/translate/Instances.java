package weir.typed.translate;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import weir.logic.term.Deadline;
import weir.logic.term.Lists;
import weir.typed.lang.Expr;
import weir.typed.lang.Exprs;
import weir.typed.lang.Function;
import weir.typed.lang.Statement;
import weir.typed.lang.Type;
import weir.typed.lang.Variable;

/**
 * Chooses the types at which to use a polymorphic statement: those at which its functions are ones
 * that the goal reaches. Any choice is sound.
 */
final class Instances {
  /** The most instances of one statement. */
  private static final int MOST = 4;

  /** Where the search for calls ends, as polymorphic recursion has no other end. */
  private static final int MOST_CALLS = 2_000;

  private static final int LARGEST_TYPE = 50;

  private record Use(String function, List<Type> types) {}

  /**
   * A lambda that is passed to a function.
   *
   * @param actuals what the type parameters stand for where it is written
   */
  record Passed(Expr.Lambda lambda, Map<Type, Type> actuals) {}

  /** One of a function's arguments, counted from 0. */
  private record Place(Use use, int argument) {}

  private final Question question;
  private final Map<Place, Set<Passed>> passed = new HashMap<>();
  private final Set<Use> reached = new LinkedHashSet<>();

  Instances(Question question) {
    this.question = question;
    collect(question.goal().formula(), Map.of(), true, reached);
    for (Statement axiom : question.program().axioms()) {
      if (axiom.parameters().isEmpty()) {
        collect(axiom.formula(), Map.of(), true, reached);
      }
    }
  }

  /** Gathers calls, looking into definitions, and into recursive ones too if that is asked. */
  private void collect(Expr expr, Map<Type, Type> actuals, boolean deep, Set<Use> found) {
    for (Expr.Call call : Exprs.calls(expr)) {
      Deadline.poll();
      Use use = new Use(call.function(), Lists.map(call.types(), type -> type.instance(actuals)));
      Function function = question.program().function(call.function());
      for (int i = 0; deep && i < call.args().size(); i++) {
        if (call.args().get(i) instanceof Expr.Lambda lambda) {
          passed
              .computeIfAbsent(new Place(use, i), key -> new LinkedHashSet<>())
              .add(new Passed(lambda, actuals));
        }
      }
      Expr body = function.body();
      if (found.size() < MOST_CALLS
          && Lists.all(use.types(), type -> type.size() <= LARGEST_TYPE)
          && found.add(use)
          && body != null
          && (deep || !question.graph().isRecursive(function.name()))) {
        collect(body, Type.pair(function.parameters(), use.types()), deep, found);
      }
    }
  }

  /** The calls in the statement that no unfolding removes. */
  private List<Use> subjects(Statement statement) {
    Set<Use> found = new LinkedHashSet<>();
    collect(statement.formula(), Map.of(), false, found);
    return Lists.filter(
        found,
        use ->
            question.graph().isRecursive(use.function())
                || question.program().function(use.function()).body() == null);
  }

  /** An axiom is always used, at some types or other. */
  List<Map<Type, Type>> ofAxiom(Statement axiom) {
    if (axiom.parameters().isEmpty()) {
      return List.of(Map.of());
    }
    List<Map<Type, Type>> matches = matches(axiom, subjects(axiom));
    return matches.isEmpty() ? List.of(completed(axiom, Map.of())) : matches;
  }

  /** A lemma is used where it is about what the goal reaches, and at most one function more. */
  List<Map<Type, Type>> ofLemma(Statement lemma) {
    List<Use> subjects = subjects(lemma);
    return Lists.filter(matches(lemma, subjects), actuals -> strangers(subjects, actuals) <= 1);
  }

  /** The lambdas that the goal passes where the lemma passes that variable. */
  List<Passed> passedFor(Variable function, Statement lemma, Map<Type, Type> actuals) {
    Set<Passed> found = new LinkedHashSet<>();
    for (Expr.Call call : Exprs.calls(lemma.formula())) {
      Use use = new Use(call.function(), Lists.map(call.types(), type -> type.instance(actuals)));
      for (int i = 0; i < call.args().size(); i++) {
        if (call.args().get(i) instanceof Expr.Local local && local.variable() == function) {
          found.addAll(passed.getOrDefault(new Place(use, i), Set.of()));
        }
      }
    }
    return found.stream().limit(MOST).toList();
  }

  private int strangers(List<Use> subjects, Map<Type, Type> actuals) {
    return Lists.filter(
            subjects,
            use ->
                !reached.contains(
                    new Use(use.function(), Lists.map(use.types(), t -> t.instance(actuals)))))
        .size();
  }

  private List<Map<Type, Type>> matches(Statement statement, List<Use> subjects) {
    Set<Map<Type, Type>> partial = new LinkedHashSet<>();
    for (Use subject : subjects) {
      for (Map<Type, Type> start :
          Lists.concat(List.of(Map.<Type, Type>of()), List.copyOf(partial))) {
        for (Use use : Lists.filter(reached, each -> each.function().equals(subject.function()))) {
          Map<Type, Type> actuals = new HashMap<>(start);
          if (partial.size() < MOST * MOST
              && IntStream.range(0, use.types().size())
                  .allMatch(i -> subject.types().get(i).match(use.types().get(i), actuals))) {
            partial.add(actuals);
          }
        }
      }
    }
    int most = partial.stream().mapToInt(Map::size).max().orElse(0);
    return partial.stream()
        .filter(actuals -> actuals.size() == most)
        .map(actuals -> completed(statement, actuals))
        .sorted(Comparator.comparingInt(actuals -> strangers(subjects, actuals)))
        .limit(MOST)
        .toList();
  }

  private static Map<Type, Type> completed(Statement statement, Map<Type, Type> actuals) {
    return Type.pair(
        statement.parameters(),
        Lists.map(statement.parameters(), each -> actuals.getOrDefault(each, Type.BOOL)));
  }
}
