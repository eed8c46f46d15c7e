package weir.search.discovery;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Lists;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Step;
import weir.waterfall.proof.Workspace;
import weir.waterfall.simplify.Focus;

/** A look at the calls that a goal will have once it is simplified. It only steers. */
final class Preview {
  /** A case that takes longer than this to simplify has shown its calls by then. */
  private static final long STEPS = 8_000;

  /**
   * A call in some subgoal.
   *
   * @param parts what the variables made by destructor elimination stand for
   */
  record Call(App term, Map<Var, Term> parts) {
    /** The bindings in terms of the goal's own variables; null if they cannot be. */
    @Nullable Map<Var, Term> restore(Bindings bindings, Set<Var> own) {
      Map<Var, Term> restored = new LinkedHashMap<>();
      bindings
          .toMap()
          .forEach((v, value) -> restored.put(v, whole(Bindings.of(parts).apply(value))));
      return own.containsAll(Terms.variables(restored.values())) ? restored : null;
    }

    /** The term with each object that was taken apart and put together again as it first was. */
    private static Term whole(Term term) {
      if (!(term instanceof App app) || !(app.map(Call::whole) instanceof App made)) {
        return term;
      }
      if (made.fn().op() != Op.CONSTRUCTOR
          || !(made.arg(0) instanceof App first)
          || first.fn().op() != Op.ACCESSOR) {
        return made;
      }
      Term object = first.arg(0);
      List<Term> fields = Lists.map(made.fn().shell().fields(), f -> f.accessor().of(object));
      return fields.equals(Arrays.asList(made.args())) ? object : made;
    }
  }

  private Preview() {}

  static List<Call> calls(List<Term> clause, Focus focus, Workspace workspace) {
    Goal root = new Goal(clause);
    workspace.budget().attempt(STEPS, () -> Flow.run(root, focus, true, workspace));
    Set<Call> calls = new LinkedHashSet<>();
    collect(root, Map.of(), calls);
    return List.copyOf(calls);
  }

  private static void collect(Goal goal, Map<Var, Term> parts, Set<Call> calls) {
    Step step = goal.step();
    if (step == null) {
      for (Term literal : Lists.reversed(goal.clause())) {
        Terms.forEachApp(literal, app -> calls.add(new Call(app, parts)));
      }
      return;
    }
    Map<Var, Term> more = new HashMap<>(parts);
    if (step.detail() instanceof Step.Eliminated eliminated) {
      for (int i = 0; i < eliminated.variables().size(); i++) {
        Var variable = eliminated.variables().get(i);
        note(eliminated.constructions().get(i), more.getOrDefault(variable, variable), more);
      }
    }
    for (Goal child : goal.children()) {
      boolean kept = Terms.variables(child.clause()).containsAll(variablesOf(step));
      collect(child, kept ? parts : more, calls);
    }
  }

  /**
   * The variables that the step eliminates, which remain in the case where they are not made so.
   */
  private static List<Var> variablesOf(Step step) {
    return step.detail() instanceof Step.Eliminated eliminated ? eliminated.variables() : List.of();
  }

  private static void note(Term pattern, Term value, Map<Var, Term> parts) {
    if (pattern instanceof Var variable) {
      parts.put(variable, value);
    } else if (pattern instanceof App made && made.fn().op() == Op.CONSTRUCTOR) {
      for (int i = 0; i < made.args().length; i++) {
        note(made.arg(i), made.fn().shell().field(i).accessor().of(value), parts);
      }
    }
  }
}
