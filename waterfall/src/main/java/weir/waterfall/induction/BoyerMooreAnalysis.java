package weir.waterfall.induction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Var;
import weir.logic.theory.Definition;
import weir.logic.theory.Measure;
import weir.logic.theory.Recursion;
import weir.waterfall.proof.Analysis;
import weir.waterfall.proof.Flaw;
import weir.waterfall.proof.Schema;
import weir.waterfall.proof.Workspace;

/** Boyer and Moore's recursion analysis (thesis, chapter 3), on each definition's own cases. */
final class BoyerMooreAnalysis {
  private final List<List<Term>> clauses;
  private final Set<Var> bound;
  private final Workspace workspace;

  BoyerMooreAnalysis(List<List<Term>> clauses, Set<Var> bound, Workspace workspace) {
    this.clauses = clauses;
    this.bound = bound;
    this.workspace = workspace;
  }

  Analysis run() {
    List<Schema> suggested = Suggestions.of(clauses, workspace, this::schemata);
    boolean backward = workspace.scope().conventions().prefersLaterTerms();
    List<Schema> joined =
        Lists.coalesce(
            backward ? Lists.reversed(suggested) : suggested,
            (a, b) -> {
              workspace.budget().step();
              return Merging.combine(a, b);
            });
    List<Schema> merged = backward ? Lists.reversed(joined) : joined;
    List<Analysis.Rated> rated =
        Lists.map(
            merged, schema -> new Analysis.Rated(schema, flaw(schema, merged), schema.votes()));
    boolean allFlawed = Lists.all(rated, r -> r.flaw() != null);
    rated.sort(
        Comparator.comparing(
                (Analysis.Rated r) ->
                    allFlawed ? movesUnchangeable(r.schema(), merged) : r.flaw() != null)
            .thenComparingInt(r -> -Suggestions.awkwardness(r.schema(), workspace.scope()))
            .thenComparingDouble(r -> -r.score()));
    return new Analysis(suggested, rated);
  }

  private List<Schema> schemata(App call, Definition definition, Recursion recursion) {
    List<Schema> schemata = new ArrayList<>();
    for (Measure measure : recursion.measures()) {
      Schema schema = Instantiation.of(call, definition, recursion.dual(), measure, false, bound);
      if (schema != null) {
        schemata.add(schema);
      }
    }
    return schemata;
  }

  private @Nullable Flaw flaw(Schema schema, List<Schema> all) {
    return Flaw.find(
        schema,
        Flaw.inductionVariables(schema, workspace.scope()),
        all,
        (v, rival) -> rival.changeables().contains(v) || rival.unchangeables().contains(v));
  }

  /** The milder test that applies when every schema is flawed. */
  static boolean movesUnchangeable(Schema schema, List<Schema> all) {
    return Flaw.find(
            schema, schema.changeables(), all, (v, rival) -> rival.unchangeables().contains(v))
        != null;
  }
}
