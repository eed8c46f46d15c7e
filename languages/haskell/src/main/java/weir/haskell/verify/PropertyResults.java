package weir.haskell.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weir.events.explain.Prose;
import weir.haskell.check.Property;
import weir.haskell.eval.Counterexample;
import weir.haskell.eval.Tester;
import weir.haskell.print.Statements;
import weir.haskell.syntax.Expr;
import weir.haskell.syntax.Problem;
import weir.haskell.verify.PropertyResult.Evidence;
import weir.library.replay.Status;
import weir.logic.syntax.Printer;
import weir.logic.term.Lists;
import weir.typed.solve.Finding;
import weir.typed.solve.Impasse;
import weir.waterfall.limits.Clock;

/** Turns what the tester and the prover found about one property into its verdict. */
final class PropertyResults {
  /** What the library notes on reaching the combinators of these names. */
  private static final String EXPECTS_FAILURE = Tester.EXPECTS_FAILURE;

  private static final String CHECKS_COVERAGE = "checkCoverage";

  /** The notes on which no failing test rests. */
  private static final List<String> IDLE = List.of(EXPECTS_FAILURE, CHECKS_COVERAGE, "no-timeout");

  final Statements statements;
  private final Verification module;
  private final Expr.Name name;
  private final Property property;
  private final Tester tester;

  PropertyResults(Verification module, Expr.Name name, Property property, Tester tester) {
    this.module = module;
    this.name = name;
    this.property = property;
    this.tester = tester;
    this.statements = new Statements(module.program, module.translator, property.function());
  }

  private PropertyResult verdict(
      Status kind,
      String cause,
      List<String> assumes,
      Map<String, String> values,
      List<String> details,
      Evidence evidence) {
    return new PropertyResult(
        name.text(),
        name.place(),
        kind,
        name.place(),
        cause,
        assumes,
        values,
        details,
        evidence,
        0);
  }

  private PropertyResult unsupported(String what) {
    return PropertyResult.of(name.text(), name.place(), Problem.unsupported(name.place(), what));
  }

  private PropertyResult partlyExpected() {
    return unsupported("expectFailure around only some of a property's tests");
  }

  private List<String> forFailure(List<String> assumes) {
    return Lists.concat(Lists.filter(assumes, each -> !IDLE.contains(each)), property.instances());
  }

  private static List<String> assignments(String heading, Counterexample found) {
    List<String> lines =
        Lists.map(
            found.values().entrySet(), pair -> "    " + pair.getKey() + " = " + pair.getValue());
    return lines.isEmpty() ? lines : Lists.concat(List.of(heading), lines);
  }

  /** A test has failed. */
  PropertyResult refuted(Counterexample found) {
    List<String> assumes = forFailure(found.assumes());
    if (found.assumes().contains(EXPECTS_FAILURE)) {
      return tester.expectsSuccess() ? partlyExpected() : failedAsExpected(found, assumes);
    }
    String cause =
        found.exception().isEmpty()
            ? "the property is false"
            : "the property throws: " + found.exception();
    return tester.expectsFailure()
        ? partlyExpected()
        : verdict(
            Status.DISPROVED,
            cause,
            assumes,
            found.values(),
            assignments("It fails at:", found),
            Evidence.NONE);
  }

  /**
   * One failing test does not show that QuickCheck's hundred will have one, so this is no proof.
   */
  private PropertyResult failedAsExpected(Counterexample found, List<String> assumes) {
    return verdict(
        Status.FAILED,
        "it can fail, as it is expected to, but whether QuickCheck sees that is a matter of chance",
        assumes,
        Map.of(),
        assignments("It fails, as expected, at:", found),
        Evidence.NONE);
  }

  /** No test can fail. */
  PropertyResult proved(Prover.Result proof, Provisos.Discharged rest) {
    Finding finding = proof.finding();
    Evidence evidence =
        new Evidence(
            proof.lemmas(),
            finding == null ? List.of() : finding.events(),
            rest.events(),
            finding == null,
            0,
            "");
    if (rest.assumes().contains(EXPECTS_FAILURE)) {
      String cause = "it is expected to fail, but it holds of all values";
      return tester.expectsSuccess()
          ? partlyExpected()
          : verdict(
              tester.expectsFailure() ? Status.DISPROVED : Status.FAILED,
              cause,
              forFailure(rest.assumes()),
              Map.of(),
              List.of(),
              evidence);
    } else if (rest.assumes().contains(CHECKS_COVERAGE)) {
      return unsupported("checkCoverage, which asks how often a generator makes what")
          .with(List.of("No single test can fail."), 0);
    } else if (!property.lawless().isEmpty()) {
      String cause =
          "it is proved where %s, but %s promises no laws for other types"
              .formatted(
                  String.join(", ", property.instances()), String.join(", ", property.lawless()));
      return verdict(
          Status.FAILED,
          cause,
          List.of(),
          Map.of(),
          List.of("Give it a signature with that type, or use it at that type in a suite."),
          evidence);
    }
    return verdict(
        Status.OK,
        "",
        Lists.concat(rest.assumes(), property.instances()),
        Map.of(),
        List.of(),
        evidence);
  }

  /** What the tests showed, when nothing was decided. */
  private List<String> tested() {
    List<String> details = new ArrayList<>();
    tester
        .endless()
        .ifPresent(
            values ->
                details.addAll(
                    assignments("A test ran out of steps, and so showed nothing, at:", values)));
    if (module.settings.effort.testing()) {
      details.add(
          (tester.expectsFailure() ? "It is expected to fail, but passed " : "It passed ")
              + Printer.count(tester.passed(), "test")
              + ".");
    }
    return details;
  }

  PropertyResult untranslated(Problem problem) {
    return PropertyResult.of(name.text(), name.place(), problem)
        .with(tested(), 0)
        .with(Evidence.undecided(tester.passed(), problem.obstacle()));
  }

  /**
   * Nothing was decided.
   *
   * @param failures the attempts that were made in full. The first whose reading may be true is
   *     shown
   * @param tooGeneral whether the property is false of some value that no generator was seen to
   *     make
   */
  PropertyResult open(List<Finding> failures, boolean tooGeneral, boolean outOfTime) {
    Finding finding = failures.isEmpty() ? null : failures.get(0);
    Impasse.Account stuck = account(finding);
    boolean isFalse = Lists.any(stuck.goals(), weir.typed.lang.Expr.Bool.class::isInstance);
    if (isFalse && failures.size() > 1) {
      return open(Lists.without(failures, 0), tooGeneral, outOfTime);
    }
    List<String> details = tested();
    String obstacle = "";
    boolean outOfSteps = finding != null && finding.limit() == Finding.Limit.STEPS;
    Status kind = outOfTime || outOfSteps ? Status.TIMEOUT : Status.FAILED;
    String cause =
        outOfTime
            ? Finding.Limit.TIME.reason()
            : outOfSteps ? Finding.Limit.STEPS.reason() : "no proof was found";
    if (finding != null && !finding.nonterminating().isEmpty()) {
      kind = Status.FAILED;
      cause =
          Prose.listed(finding.nonterminating().stream().map(module::describe).distinct().toList())
              + " could not be shown to end on every input";
      obstacle = "a function could not be shown to end on every input";
    } else if (tooGeneral || isFalse) {
      kind = Status.FAILED;
      cause = "it does not hold of all values, or holds only by laziness";
      details.add(
          "If its generators keep an invariant, name that in a comment: -- WEIR invariant name");
    } else {
      details.addAll(statements.advice(stuck.goals(), stuck.leads()));
    }
    return verdict(
        kind, cause, List.of(), Map.of(), details, Evidence.undecided(tester.passed(), obstacle));
  }

  private Impasse.Account account(@Nullable Finding finding) {
    Impasse stuck = finding == null || !finding.nonterminating().isEmpty() ? null : finding.stuck();
    return stuck == null
        ? new Impasse.Account(List.of(), List.of())
        : stuck.account(
            module.settings.effort.search() && module.limits.affordsLeads(),
            new Clock(module.limits.forAdvice(), module.stopped));
  }
}
