package weir.waterfall.induction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Var;
import weir.logic.theory.AnalysisMethod;
import weir.waterfall.Workbench;
import weir.waterfall.proof.Analysis;
import weir.waterfall.proof.Schema;

class AnalyserTest {
  private final Workbench bench =
      Workbench.with(
          """
    (defn rev-onto (l a) (if (listp l) (rev-onto (cdr l) (cons (car l) a)) a) l)
    (defn evens (l) (if (listp l) (if (listp (cdr l)) (evens (cddr l)) f) t) l)
    """);

  private Analysis analyse(AnalysisMethod method, String clause) {
    return Analyser.toShow(List.of(bench.clause(clause)), method, bench.workspace());
  }

  private Schema choice(AnalysisMethod method, String clause) {
    return analyse(method, clause).ranking().get(0).schema();
  }

  private Map<Var, Term> step(String... pairs) {
    Map<Var, Term> step = new HashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      step.put((Var) bench.term(pairs[i]), bench.term(pairs[i + 1]));
    }
    return step;
  }

  @Test
  void theUnflawedSchemaIsChosen() {
    for (AnalysisMethod method : AnalysisMethod.values()) {
      List<Analysis.Rated> ranking =
          analyse(method, "(equal (app (app a b) c) (app a (app b c)))").ranking();
      assertEquals(
          List.of("[a]", "[b]"),
          Lists.map(ranking, each -> each.schema().changedVariables().toString()));
      assertNull(ranking.get(0).flaw());
      assertEquals(Var.of("B"), ranking.get(1).flaw().variable());
    }
  }

  @Test
  void aFlawOutweighsTheVotes() {
    for (AnalysisMethod method : AnalysisMethod.values()) {
      assertEquals(
          "[a]",
          choice(method, "(r (app a b) (plus (len b) (len (rev b)))) (mem c b)")
              .changedVariables()
              .toString());
    }
  }

  @Test
  void schemataThatAgreeAreMerged() {
    for (AnalysisMethod method : AnalysisMethod.values()) {
      assertEquals(
          List.of(step("x", "(sub1 x)", "y", "(sub1 y)", "z", "(sub1 z)")),
          choice(method, "(not (lessp x y)) (not (lessp y z)) (lessp x z)").substitutions());
    }
  }

  @Test
  void anAccumulatorFollowsItsRecursion() {
    assertEquals(
        List.of(step("l", "(cdr l)", "a", "(cons (car l) a)")),
        choice(AnalysisMethod.STEVENS, "(p (rev-onto l a))").substitutions());
  }

  @Test
  void aSchemaIsRepeatedToKeepPaceWithAnother() {
    assertEquals(
        List.of(step("l", "(cddr l)", "a", "(cons (cadr l) (cons (car l) a))")),
        choice(AnalysisMethod.STEVENS, "(r (evens l) (rev-onto l a))").substitutions());
  }

  @Test
  void aTemplateDropsTheTestsThatTerminationDoesNotNeed() {
    assertEquals(2, choice(AnalysisMethod.STEVENS, "(mem x l)").cases().size());
    assertEquals(3, choice(AnalysisMethod.BOYER_MOORE, "(mem x l)").cases().size());
  }

  @Test
  void theScoreCountsTheCallsThatTheMismatchRipplesThrough() {
    List<Analysis.Rated> ranking =
        analyse(AnalysisMethod.STEVENS, "(r (len (rev b)) (len (app a c)))").ranking();
    assertEquals(
        List.of("[a] 4.0", "[b] 3.0"),
        Lists.map(ranking, each -> each.schema().changedVariables() + " " + each.score()));
  }

  @Test
  void aCallWhoseMeasuredArgumentIsNoVariableSuggestsNothing() {
    assertEquals(List.of(), analyse(AnalysisMethod.STEVENS, "(p (len (g x)))").ranking());
  }

  @Test
  void aVariableWithNoCallStillHasItsStructure() {
    List<List<Term>> goal = List.of(bench.clause("(not (listp x)) (p (if (p x) x (cdr x)))"));
    Analysis dual = Analyser.of(goal, AnalysisMethod.STEVENS, bench.workspace());
    assertEquals(List.of(), dual.ranking());
    assertEquals(
        List.of(step("x", "(cdr x)")),
        Analyser.withNonDual(dual, goal, bench.workspace())
            .ranking()
            .get(0)
            .schema()
            .substitutions());
  }
}
