package weir.waterfall.induction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.definitions.CaseTree;
import weir.logic.term.App;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.logic.theory.Definition;
import weir.logic.theory.Recursion;
import weir.logic.theory.Template;
import weir.waterfall.proof.Analysis;
import weir.waterfall.proof.Flaw;
import weir.waterfall.proof.Schema;
import weir.waterfall.proof.Workspace;

/** Stevens' recursion analysis (thesis, 4.4 to 4.6), on the templates of the goal's functions. */
final class StevensAnalysis {
  /** A step case is proved once for each way of picking a literal from each of its hypotheses. */
  private static final int MOST_PICKS = 32;

  private final List<List<Term>> clauses;
  private final Set<Var> bound;
  private final Workspace workspace;

  StevensAnalysis(List<List<Term>> clauses, Set<Var> bound, Workspace workspace) {
    this.clauses = clauses;
    this.bound = bound;
    this.workspace = workspace;
  }

  /**
   * The analysis. A schema with no rival is scored only if {@code scoreAll}, as scoring takes
   * rewriting.
   */
  Analysis run(boolean scoreAll) {
    List<Schema> suggested = Suggestions.of(clauses, workspace, this::schemata);
    List<Schema> merged =
        Lists.coalesce(suggested, (a, b) -> RepeatedForms.merge(a, b, workspace.budget()));
    List<Analysis.Rated> rated = new ArrayList<>();
    for (Schema schema : merged) {
      Schema whole = completed(schema);
      if (whole != null) {
        double score =
            merged.size() == 1 && !scoreAll ? 0 : RippleScore.of(schema, clauses, workspace);
        rated.add(new Analysis.Rated(whole, flaw(schema, merged), score));
      }
    }
    rated.sort(
        Comparator.comparing((Analysis.Rated r) -> r.flaw() != null)
            .thenComparingDouble(r -> -r.score())
            .thenComparingInt(r -> -Suggestions.awkwardness(r.schema(), workspace.scope()))
            .thenComparingDouble(r -> -r.schema().votes()));
    return new Analysis(suggested, rated);
  }

  private List<Schema> schemata(App call, Definition definition, Recursion recursion) {
    boolean joint =
        Lists.any(
            recursion.clique(),
            fn ->
                fn != call.fn() && Lists.any(clauses, c -> Lists.any(c, l -> Terms.calls(l, fn))));
    List<Schema> schemata = new ArrayList<>();
    for (Template template : recursion.templates()) {
      Schema schema =
          template.joint() != joint
              ? null
              : Instantiation.of(
                  call, definition, template.steps(), template.measure(), true, bound);
      if (schema != null && !joint && isCrowded(schema)) {
        // The tests that the template dropped are what kept these hypotheses in separate cases.
        Schema dual =
            Instantiation.of(call, definition, recursion.dual(), template.measure(), true, bound);
        schema = dual != null ? dual : schema;
      }
      if (schema != null) {
        schemata.add(
            schema.withCases(Lists.filter(schema.cases(), c -> !c.substitutions().isEmpty())));
      }
    }
    return schemata;
  }

  private boolean isCrowded(Schema schema) {
    double picks = 1;
    for (List<Term> clause : clauses) {
      picks *= Math.max(2, clause.size());
    }
    int hypotheses = schema.substitutions().size();
    return hypotheses > 1 && Math.pow(picks, hypotheses) > MOST_PICKS;
  }

  /**
   * The schema with its step cases made disjoint and base cases added; null if there are too many.
   */
  static @Nullable Schema completed(Schema schema) {
    List<CaseTree.Case<Map<Var, Term>>> leaves =
        CaseTree.complete(
            Lists.map(
                schema.cases(),
                c -> new CaseTree.Case<>(CaseTree.conjuncts(c.tests()), c.substitutions())));
    return leaves == null
        ? null
        : schema.withCases(
            Lists.map(leaves, leaf -> new Schema.Case(leaf.tests(), leaf.hypotheses())));
  }

  /**
   * The corrected test (4.6.1): sharing a variable is a flaw only if the two substitute it
   * differently.
   */
  private @Nullable Flaw flaw(Schema schema, List<Schema> all) {
    return Flaw.find(
        schema,
        Flaw.inductionVariables(schema, workspace.scope()),
        all,
        (v, rival) ->
            (rival.changeables().contains(v) || rival.unchangeables().contains(v))
                && !images(v, schema).equals(images(v, rival)));
  }

  private static Set<Term> images(Var variable, Schema schema) {
    return Set.copyOf(
        Lists.map(schema.substitutions(), step -> step.getOrDefault(variable, variable)));
  }
}
