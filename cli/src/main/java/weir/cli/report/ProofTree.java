package weir.cli.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.events.explain.AnalysisReport;
import weir.events.explain.Narration;
import weir.events.explain.Prose;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.theory.Notation;
import weir.logic.theory.Theory;
import weir.search.Verdict;
import weir.search.graph.Lemma;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Round;
import weir.waterfall.proof.Schema;
import weir.waterfall.proof.Step;

/** Writes a proof as nested, collapsible sections. */
final class ProofTree {
  private static final int MOST_CHARACTERS = 400_000;
  private static final int LARGEST_GOAL = 3_000;

  /** The columns that fit the page. */
  private static final int WIDTH = 100;

  /** A longer literal is the claim or an induction hypothesis, and names no case. */
  private static final int LARGEST_CONDITION = 12;

  private static final int MOST_CONDITIONS = 4;

  private final Page page;
  private final Theory theory;
  private final Prose prose;

  /** The formula that stands just above, and so is not shown again. */
  private @Nullable Term above;

  ProofTree(Page page, Theory theory) {
    this.page = page;
    this.theory = theory;
    this.prose = new Prose(theory, WIDTH);
  }

  void write(Verdict verdict) {
    page.markup(
        "<p><button id=\"open-all\">Open all</button> <button id=\"close-all\">Close all</button></p>");
    // The page has already stated each lemma, and the conjecture.
    for (Lemma lemma : verdict.lemmas()) {
      page.element("h2", "Discovered lemma " + lemma.name());
      lemma.proof().rounds().forEach(this::round);
    }
    page.element("h2", verdict.proved() ? "Proof" : "Failed attempt");
    verdict.proof().rounds().forEach(this::round);
    if (page.length() > MOST_CHARACTERS) {
      page.element(
          "p", "The rest of this proof is left out for its size; weir prove --narrate tells it.");
    }
  }

  private void round(Round round) {
    if (page.length() > MOST_CHARACTERS) {
      return;
    }
    Schema schema = round.schema();
    Round subsumer = round.subsumer();
    String title =
        (round.parent() == null ? "The conjecture" : round.label())
            + (subsumer != null
                ? ", an instance of " + subsumer.label()
                : schema == null ? "" : ", by induction on " + prose.terms(schema.changeables()));
    page.markup(round.depth() <= 1 ? "<details open class=\"round\">" : "<details class=\"round\">")
        .element("summary", title);
    above = null;
    if (round.parent() != null) {
      round.clauses().forEach(this::clause);
    } else if (round.goals().size() == 1) {
      above = Literals.formula(round.goals().get(0).clause());
    }
    if (schema != null) {
      page.element("p", "The measure " + prose.show(schema.measure()) + " decreases in each step:");
      steps(schema);
    }
    goals(round.goals(), schema);
    page.markup("</details>\n");
  }

  private void steps(Schema schema) {
    page.lines(new AnalysisReport(theory, WIDTH).steps(schema, 0));
  }

  private void clause(List<Term> clause) {
    Term formula = Literals.formula(clause);
    if (formula.equals(above)) {
      return;
    }
    above = formula;
    page.element(
        "pre",
        formula.nodes() > LARGEST_GOAL
            ? "a goal of " + formula.nodes() + " nodes"
            : Notation.of(theory).block(formula, 0, WIDTH));
  }

  /** A goal with one subgoal is followed by it, so that only case splits nest. */
  private void goals(List<Goal> goals, @Nullable Schema induction) {
    for (int i = 0; i < goals.size() && page.length() <= MOST_CHARACTERS; i++) {
      if (goals.size() > 1) {
        page.markup("<details>").element("summary", label(i, goals, induction));
        above = null;
      }
      goal(goals.get(i));
      page.markup(goals.size() > 1 ? "</details>\n" : "");
    }
  }

  /** Whether the literal denies one of the tests by which the induction has its cases. */
  private static boolean isTest(Term literal, Schema induction) {
    Term atom = Literals.atom(literal);
    return Lists.any(induction.cases(), each -> Terms.anyContains(each.tests(), atom));
  }

  /** A case is named by the short assumptions that set it apart, induction hypotheses aside. */
  private String label(int index, List<Goal> cases, @Nullable Schema induction) {
    List<Term> clause = cases.get(index).clause();
    List<String> conditions =
        clause.stream()
            .limit(Math.max(0, clause.size() - 1))
            .filter(literal -> literal.nodes() <= LARGEST_CONDITION)
            .filter(literal -> induction == null || isTest(literal, induction))
            .filter(literal -> !Lists.all(cases, other -> other.clause().contains(literal)))
            .limit(MOST_CONDITIONS)
            .map(literal -> prose.show(Literals.negate(literal)))
            .toList();
    return "Case "
        + (index + 1)
        + " of "
        + cases.size()
        + (conditions.isEmpty() ? "" : ", where " + Prose.listed(conditions));
  }

  private void goal(Goal goal) {
    Step step = goal.step();
    if (step == null || !(step.detail() instanceof Step.Settled)) {
      clause(goal.clause());
      page.element(
          step == null ? "p class=\"failed\"" : "p",
          step == null ? "This is left open." : Narration.describe(step, prose));
    }
    Schema induction =
        step != null && step.detail() instanceof Step.Inducted inducted ? inducted.schema() : null;
    if (induction != null) {
      steps(induction);
    }
    goals(goal.children(), induction);
  }
}
