package weir.events.found;

import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.NOT;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.events.Effect;
import weir.events.Event;
import weir.events.TacticReader;
import weir.events.explain.Hint;
import weir.events.explain.Wording;
import weir.logic.syntax.InputError;
import weir.logic.syntax.Reader;
import weir.logic.syntax.Sexp;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Matcher;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.logic.theory.AnalysisMethod;
import weir.logic.theory.Theory;
import weir.search.conjecture.Conjectures;
import weir.search.tactics.ClassicWaterfall;
import weir.waterfall.Waterfall;
import weir.waterfall.limits.Budget;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.Proof;
import weir.waterfall.proof.Schema;
import weir.waterfall.proof.ScriptStep;
import weir.waterfall.proof.Step;
import weir.waterfall.proof.Strategy;
import weir.waterfall.proof.Workspace;
import weir.waterfall.tactics.Editor;

/**
 * Writes a PROOF hint for a goal that the search proved, by taking the goal editor through it. At
 * each goal that the waterfall does not prove, it tries the moves that the search made at goals
 * like it: its inductions, instances, substitutions and expansions.
 */
final class Retracing {
  /** The steps within which the waterfall is to close a goal that needs no move. */
  private static final long PROVE_STEPS = 40_000;

  /** No goal of the search's is more moves than this from the last that the waterfall proves. */
  private static final int DEEPEST = 5;

  private final Effect.Conjecture goal;
  private final Proof proof;
  private final Wording wording;
  private final Budget budget;
  private final Editor editor;
  private final TacticReader reader;

  private final List<String> taken = new ArrayList<>();

  Retracing(
      Proof proof, Effect.Conjecture goal, Wording wording, AnalysisMethod method, Budget budget) {
    this.goal = goal;
    this.proof = proof;
    this.wording = wording;
    this.budget = budget;
    Strategy strategy = ClassicWaterfall.forEditor(method);
    this.editor =
        new Editor(
            goal.goal(),
            new Workspace(goal.theory(), goal.hints(), budget),
            strategy,
            Waterfall::prove,
            Editor.Style.BY_CASES);
    this.reader =
        new TacticReader(new Event(new Sexp.Word("", 1, 1), "", goal.theory(), budget.clock()));
  }

  /** The ways to write the induction, each as the items of a hint or a step. */
  static List<List<String>> inductions(
      Schema schema, Term formula, Theory theory, Wording wording) {
    Set<Var> measured = schema.measure().variables();
    List<Term> subjects = new ArrayList<>();
    for (App call : schema.terms()) {
      if (Terms.distinctVariables(call.args()) && Terms.calls(formula, call.fn())) {
        subjects.add(call);
      }
    }
    subjects.addAll(measured.size() == 1 ? measured : Set.of());
    List<Var> varying = Lists.filter(schema.changedVariables(), v -> !measured.contains(v));
    String arbitrary = "(arbitrary " + String.join(" ", Lists.map(varying, Var::toString)) + ")";
    return Lists.map(
        subjects,
        subject ->
            varying.isEmpty() || Terms.variables(subject).containsAll(varying)
                ? List.of(wording.term(subject))
                : List.of(wording.term(subject), arbitrary));
  }

  /** The instances that the proof uses. */
  static List<Hints.Instance> instances(Proof proof) {
    List<Hints.Instance> all = new ArrayList<>(proof.rounds().get(0).opening().uses());
    for (Goal each : goals(proof)) {
      Step step = each.step();
      if (step != null && step.detail() instanceof Step.Instantiated added) {
        all.addAll(added.instances());
      }
    }
    return all;
  }

  private static List<Goal> goals(Proof proof) {
    List<Goal> all = new ArrayList<>();
    proof.rounds().forEach(round -> round.goals().forEach(root -> root.forEach(all::add)));
    return all;
  }

  /** The steps; none if the goal is not closed within the budget. */
  List<String> steps() {
    boolean[] closed = {false};
    boolean plain = goal.hints().uses().isEmpty() && goal.hints().induct() == null;
    Waterfall.guarded(() -> closed[0] = plain && closeUntil(0, DEEPEST, true));
    return closed[0] ? taken : List.of();
  }

  /** Closes the first goals, until that many are left. */
  private boolean closeUntil(int left, int depth, boolean inducts) {
    while (editor.open().size() > left) {
      if (!close(depth, inducts)) {
        return false;
      }
    }
    return true;
  }

  private boolean close(int depth, boolean inducts) {
    int left = editor.open().size() - 1;
    int mark = taken.size();
    if (take("prove", PROVE_STEPS)) {
      return true;
    }
    for (String move :
        depth == 0 ? List.<String>of() : moves(editor.open().get(0).clause(), inducts)) {
      boolean induction = move.startsWith("(induct");
      if (take("(then " + move + " (repeat (orelse simplify eliminate)))", budget.remaining())
          && closeUntil(left, depth - 1, inducts && !induction)) {
        return true;
      }
      while (taken.size() > mark) {
        editor.undo();
        taken.remove(taken.size() - 1);
      }
    }
    return false;
  }

  private boolean take(String step, long steps) {
    budget.step();
    try {
      ScriptStep read = reader.read(Reader.one(step));
      return budget.attempt(steps, () -> editor.apply(read)) && taken.add(step);
    } catch (InputError foreign) {
      return false;
    }
  }

  private List<String> moves(List<Term> clause, boolean inducts) {
    Set<String> moves = new LinkedHashSet<>();
    for (Schema schema : inducts ? proof.schemata() : List.<Schema>of()) {
      inductions(schema, proof.conjecture(), goal.theory(), wording)
          .forEach(items -> moves.add(new Hint("induct", items).toString()));
    }
    List<Hints.Instance> hinted = proof.rounds().get(0).opening().uses();
    if (!hinted.isEmpty() && taken.size() < 2) {
      moves.add(new Hint("use", Lists.map(hinted, wording::instance)).toString());
    }
    for (Goal old : goals(proof)) {
      Step step = old.step();
      if (step != null && step.detail() instanceof Step.Instantiated added) {
        Bindings like = likeness(old.clause(), clause);
        if (like != null) {
          List<String> items =
              Lists.map(added.instances(), each -> wording.instance(moved(each, like)));
          moves.add(new Hint("use", items).toString());
        }
      }
    }
    moves.add("fertilise");
    for (Term literal : Lists.filter(clause, each -> each.is(NOT) && each.arg(0).is(EQUAL))) {
      Lists.filter(Terms.parts(literal.arg(0)), App.class::isInstance)
          .forEach(side -> moves.add("(substitute " + wording.term(side) + ")"));
    }
    for (App call : Terms.apps(Literals.formula(clause), Conjectures::isUsers)) {
      if (goal.theory().info(call.fn()).recursion() != null) {
        moves.add("(expand " + wording.term(call) + ")");
      }
    }
    return List.copyOf(moves);
  }

  /**
   * The values at which the search's goal concludes as the editor's does; null if there are none.
   */
  private static @Nullable Bindings likeness(List<Term> old, List<Term> clause) {
    if (old.isEmpty()) {
      return null;
    }
    Bindings like = null;
    for (Term literal : Lists.reversed(old)) {
      for (Term other : Lists.reversed(clause)) {
        Bindings more = Matcher.match(literal, other, like == null ? Bindings.NONE : like);
        if (more != null) {
          like = more;
          break;
        }
      }
      if (like == null) {
        return null;
      }
    }
    return like;
  }

  private static Hints.Instance moved(Hints.Instance use, Bindings like) {
    Map<Var, Term> values = new LinkedHashMap<>();
    Terms.variables(use.formula()).forEach(v -> values.put(v, like.apply(v)));
    use.bindings().toMap().forEach((v, value) -> values.put(v, like.apply(value)));
    return new Hints.Instance(use.name(), Bindings.of(values), use.formula());
  }
}
