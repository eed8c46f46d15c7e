package weir.events.explain;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import weir.logic.syntax.Printer;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Var;
import weir.logic.theory.Branch;
import weir.logic.theory.Definition;
import weir.logic.theory.Recursion;
import weir.logic.theory.Template;
import weir.logic.theory.Theory;
import weir.waterfall.proof.Analysis;
import weir.waterfall.proof.Flaw;
import weir.waterfall.proof.Schema;

/** Shows templates, schemata and the choice among them. */
public final class AnalysisReport {
  private final Theory theory;
  private final Prose prose;

  public AnalysisReport(Theory theory, int width) {
    this.theory = theory;
    this.prose = new Prose(theory, width);
  }

  public List<String> analysis(Analysis analysis) {
    List<Schema> suggested = analysis.suggested();
    prose.say("The goal suggests " + schemata(suggested.size()) + ".");
    for (int i = 0; i < suggested.size(); i++) {
      prose.say((i + 1) + ". From " + prose.show(suggested.get(i).terms().get(0)) + ":", 2);
      steps(suggested.get(i), 5);
    }
    List<Analysis.Rated> ranking = analysis.ranking();
    if (!ranking.isEmpty()) {
      prose.say(
          (suggested.size() == 1 ? "That leaves " : "These merge into ")
              + schemata(ranking.size())
              + ".");
    }
    for (int i = 0; i < ranking.size(); i++) {
      Analysis.Rated rated = ranking.get(i);
      List<Integer> sources =
          IntStream.range(0, suggested.size())
              .filter(k -> isPartOf(suggested.get(k), rated.schema()))
              .mapToObj(k -> k + 1)
              .toList();
      Flaw flaw = rated.flaw();
      String standing =
          flaw == null
              ? "unflawed"
              : "flawed, as its substitution for "
                  + flaw.variable()
                  + " does not suit "
                  + terms(flaw.rival());
      prose.say(
          letter(i)
              + ". From "
              + Prose.listed(sources)
              + ": "
              + standing
              + "; score "
              + String.format(Locale.ROOT, "%.2f", rated.score()).replace(".00", "")
              + ".",
          2);
      steps(rated.schema(), 5);
    }
    if (!ranking.isEmpty()) {
      Schema chosen = ranking.get(0).schema();
      prose.say(
          "The choice is A: induction on "
              + Prose.listed(chosen.changedVariables())
              + ", with the measure "
              + chosen.measure()
              + ".");
    }
    return prose.lines();
  }

  private static boolean isPartOf(Schema part, Schema merged) {
    return merged.terms().containsAll(part.terms())
        && merged.changeables().containsAll(part.changeables());
  }

  private static String letter(int index) {
    return index < 26 ? String.valueOf((char) ('A' + index)) : "Z" + (index - 25);
  }

  private static String schemata(int count) {
    return count + (count == 1 ? " induction schema" : " induction schemata");
  }

  private String terms(Schema schema) {
    return Prose.listed(Lists.map(schema.terms(), prose::show));
  }

  /** The schema's step cases. */
  public List<String> steps(Schema schema, int margin) {
    for (Schema.Case step : Lists.filter(schema.cases(), c -> !c.substitutions().isEmpty())) {
      step(step.tests(), step.substitutions(), margin);
    }
    return prose.lines();
  }

  private void step(List<Term> tests, List<Map<Var, Term>> substitutions, int margin) {
    prose.say(
        "when " + (tests.isEmpty() ? "t" : Prose.listed(Lists.map(tests, prose::show))), margin);
    for (Map<Var, Term> substitution : substitutions) {
      List<Var> changed = Lists.filter(substitution.keySet(), v -> substitution.get(v) != v);
      prose.say(
          "assume the goal with "
              + String.join(
                  ", ",
                  Lists.map(
                      changed,
                      v ->
                          prose.show(v)
                              + " := "
                              + prose.show(requireNonNull(substitution.get(v))))),
          margin + 2);
    }
  }

  public List<String> templates(Fn fn) {
    Definition definition = theory.info(fn).definition();
    Recursion recursion = definition == null ? null : definition.recursion();
    if (definition == null || recursion == null) {
      return prose.say(fn + " is not recursive, so it has no templates.").lines();
    }
    prose.say(
        prose.show(fn.of(definition.formals()))
            + " has "
            + Printer.count(recursion.templates().size(), "template")
            + ".");
    for (Template template : recursion.templates()) {
      prose.say(
          "Measure "
              + template.measure()
              + (template.joint() ? ", for goals about its partners too:" : ":"),
          2);
      for (Branch branch : template.steps()) {
        step(branch.tests(), Lists.map(branch.calls(), call -> definition.bind(call).toMap()), 4);
      }
    }
    return prose.lines();
  }
}
