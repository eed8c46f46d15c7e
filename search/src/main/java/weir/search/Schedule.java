package weir.search;

import java.util.List;
import weir.search.discovery.Level;
import weir.search.discovery.Style;

/**
 * What the ladder tries, in order, and the steps that each strategy may spend. The measurements
 * behind the shares are in docs/search.md.
 */
final class Schedule {
  /** One way to settle a conjecture. */
  sealed interface Method {}

  /**
   * The classic waterfall. Its share counts from the first induction: simplification before that is
   * work that any proof must do.
   *
   * @param tuned whether to choose inductions as Boyer and Moore do, and not by the user's analysis
   * @param deepest the most inductions to nest
   */
  record Classic(boolean tuned, int deepest) implements Method {}

  /**
   * One induction as Boyer and Moore choose it, if the attempts so far have used several of the
   * user's lemmas. Its author has then done the search, and the proof is only long.
   */
  record Prepared() implements Method {}

  /** The ways to look for a counterexample. Their shares are calls of the evaluator. */
  enum Tests implements Method {
    OF_CONJECTURE,
    OF_FAILED_GOALS
  }

  /** Nonlinear arithmetic on the conjecture itself, or on the cases of one induction. */
  record Algebraic(boolean inducts) implements Method {}

  /** The waterfall with guessed hints, each guess getting that many steps. */
  record Hinted(long each) implements Method {}

  /** The waterfall with the instances of known facts that the connection prover finds. */
  record Connected() implements Method {}

  /** Stålmarck's method and clause learning on the conjecture's propositional structure. */
  record Propositional() implements Method {}

  /** The waterfall from the schema at that place in the ranking, testing each generalisation. */
  record OtherInduction(int choice) implements Method {}

  /** Lemma discovery at one {@link Level}, with each lemma proved as soon as it is guessed. */
  record Nested(Style style, int level) implements Method {}

  /** Lemma discovery that starts from the lemmas found for earlier theorems, if any bear on it. */
  record Recalled() implements Method {}

  /** Lemma discovery that starts from what the goal's two sides agree in besides their answers. */
  record Agreements() implements Method {}

  /** The goal as an instance of what its loop does from any state that meets an invariant. */
  record Invariant(int depth) implements Method {}

  /** Lemma discovery that takes the smallest of all the lemmas guessed so far. */
  record CheapestFirst(Style style) implements Method {}

  /**
   * The plan for containers, which defines what they hold and proves how each function changes
   * that.
   */
  record Contents() implements Method {}

  record Row(String name, Method method, long share) {}

  /** The most inductions that the first rung ever nests. */
  static final int DEEPEST = 14;

  /** Few proofs nest more inductions than this, so the search gets a turn before they do. */
  private static final int SHALLOW = 3;

  /** The limit on any one attempt of the waterfall: a few minutes' work. */
  static final long ALL_STEPS = 400_000_000;

  static final long QUICK_TESTS = 100_000;

  /** This row is taken out of turn if the first attempt is slow, as it is on a wide circuit. */
  static final Row CIRCUIT = new Row("Stålmarck's method", new Propositional(), 8_000_000);

  static final List<Row> ROWS =
      List.of(
          new Row("the waterfall", new Classic(false, SHALLOW), 100_000),
          new Row("Boyer and Moore's inductions", new Classic(true, SHALLOW), 500_000),
          new Row("quick tests", Tests.OF_CONJECTURE, QUICK_TESTS),
          CIRCUIT,
          new Row("tests of the failed goals", Tests.OF_FAILED_GOALS, 30_000),
          new Row("nested inductions", new Classic(true, DEEPEST), 60_000),
          new Row("guessed hints", new Hinted(12_000), 350_000),
          new Row("a long induction with the user's lemmas", new Prepared(), 6_000_000),
          new Row("algebra", new Algebraic(false), 300_000),
          new Row("induction and algebra", new Algebraic(true), 400_000),
          new Row("loop invariants", new Invariant(1), 600_000),
          new Row("connections", new Connected(), 200_000),
          new Row("tested generalisations", new OtherInduction(0), 40_000),
          new Row("the second induction", new OtherInduction(1), 40_000),
          new Row("the third induction", new OtherInduction(2), 40_000),
          new Row("lemmas about the theory", new Nested(Style.THEORY_FIRST, 0), 300_000),
          new Row("lemmas from the goal", new Nested(Style.GOAL_FIRST, 0), 100_000),
          new Row("lemmas found earlier", new Recalled(), 1_500_000),
          new Row("the contents of containers", new Contents(), 4_000_000),
          new Row("components", new Agreements(), 2_500_000),
          new Row("guessed hints", new Hinted(120_000), 1_200_000),
          new Row("lemmas about helpers", new CheapestFirst(Style.HELPERS_CLOSED), 2_000_000),
          new Row("the smallest lemmas", new CheapestFirst(Style.THEORY_FIRST), 3_000_000),
          new Row("loop invariants", new Invariant(2), 3_000_000),
          new Row("one long induction", new Classic(true, 1), 6_000_000),
          new Row("thorough tests", Tests.OF_CONJECTURE, 3_000_000),
          new Row("lemmas from the goal", new Nested(Style.GOAL_FIRST, 1), 600_000),
          new Row("lemmas about the theory", new Nested(Style.THEORY_FIRST, 2), 3_000_000),
          new Row("lemmas about helpers", new CheapestFirst(Style.HELPERS_CLOSED), 4_000_000),
          new Row("nested inductions", new Classic(true, DEEPEST), 1_000_000),
          new Row("nested inductions", new Classic(false, DEEPEST), 1_000_000),
          new Row("the smallest lemmas", new CheapestFirst(Style.THEORY_FIRST), 10_000_000),
          new Row("guessed hints", new Hinted(1_000_000), 6_000_000),
          new Row("lemmas from the goal", new Nested(Style.GOAL_FIRST, 3), 3_000_000),
          new Row("lemmas about the theory", new Nested(Style.THEORY_FIRST, 4), 8_000_000),
          new Row("long nested inductions", new Classic(true, DEEPEST), ALL_STEPS));

  /** What a definition's obligation gets, once simplification and one induction have failed. */
  static final List<Row> OBLIGATIONS =
      List.of(
          new Row("algebra", new Algebraic(false), 30_000),
          new Row("lemmas about the theory", new Nested(Style.THEORY_FIRST, 1), 300_000),
          new Row("lemmas from the goal", new Nested(Style.GOAL_FIRST, 0), 100_000),
          new Row("induction and algebra", new Algebraic(true), 100_000));

  /**
   * What shows whether some more facts would settle a conjecture: rules, instances, small lemmas.
   */
  static final List<Row> BRIEF =
      List.of(
          new Row("the waterfall", new Classic(false, SHALLOW), 100_000),
          new Row("guessed hints", new Hinted(12_000), 350_000),
          new Row("lemmas about the theory", new Nested(Style.THEORY_FIRST, 0), 300_000));

  private Schedule() {}
}
