package weir.haskell.verify;

import java.util.List;
import java.util.Map;
import weir.haskell.ghc.Opinion;
import weir.haskell.print.Lemma;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.library.replay.Result;
import weir.library.replay.Status;
import weir.logic.term.Lists;

/**
 * What became of one property.
 *
 * @param place where it is defined
 * @param fault where the cause lies, which may be in another file
 * @param cause why it is not proved; empty if it is
 * @param assumes what its proof or its counterexample takes for granted
 * @param details lines of explanation, in Haskell
 */
public record PropertyResult(
    String name,
    Place place,
    Status status,
    Place fault,
    String cause,
    List<String> assumes,
    Map<String, String> counterexample,
    List<String> details,
    Evidence evidence,
    double seconds) {

  /**
   * What the prover did.
   *
   * @param lemmas the lemmas that were found for the proof, in Haskell
   * @param events the events of the translation, for certificates and reports
   * @param provisos the events in which its labels, generators and invariants were checked, by name
   * @param tests if nothing was decided, how many tests met their preconditions and passed
   * @param obstacle the cause without its particulars; empty if it has none
   */
  public record Evidence(
      List<Lemma> lemmas,
      List<Result> events,
      Map<String, List<Result>> provisos,
      boolean cached,
      int tests,
      String obstacle) {
    static final Evidence NONE = new Evidence(List.of(), List.of(), Map.of(), false, 0, "");

    static Evidence undecided(int tests, String obstacle) {
      return new Evidence(List.of(), List.of(), Map.of(), false, tests, obstacle);
    }
  }

  /** The verdict on something that could not be understood. */
  public static PropertyResult of(String name, Place place, Problem problem) {
    return new PropertyResult(
        name,
        place,
        problem.isUnsupported() ? Status.UNSUPPORTED : Status.ERROR,
        problem.place().inLibrary() ? place : problem.place(),
        problem.reason(),
        List.of(),
        Map.of(),
        List.of(),
        Evidence.undecided(0, problem.obstacle()),
        0);
  }

  /** The verdict on a property that was expected, and is not there. */
  public static PropertyResult missing(String name, Place place) {
    return new PropertyResult(
        name,
        place,
        Status.FAILED,
        place,
        "the property was not found",
        List.of(),
        Map.of(),
        List.of(),
        Evidence.NONE,
        0);
  }

  /** What keeps it undecided, in words that other properties may share. */
  public String obstacle() {
    return evidence.obstacle.isEmpty() ? cause : evidence.obstacle;
  }

  /** Unless it is proved, the place and the cause. */
  public String message() {
    return cause.isEmpty() ? "" : fault + ": " + cause;
  }

  public List<Lemma> lemmas() {
    return evidence.lemmas;
  }

  public List<Result> events() {
    return evidence.events;
  }

  public boolean cached() {
    return evidence.cached;
  }

  /** The same, resting also on what was assumed in reading the files. */
  PropertyResult assuming(List<String> more) {
    return new PropertyResult(
        name,
        place,
        status,
        fault,
        cause,
        Lists.concat(assumes, more),
        counterexample,
        details,
        evidence,
        seconds);
  }

  PropertyResult with(Evidence other) {
    return new PropertyResult(
        name, place, status, fault, cause, assumes, counterexample, details, other, seconds);
  }

  PropertyResult withLemmas(List<Lemma> others) {
    return with(
        new Evidence(
            others,
            evidence.events,
            evidence.provisos,
            evidence.cached,
            evidence.tests,
            evidence.obstacle));
  }

  /** The verdict once GHC has had its say. If GHC objects, nothing is left of it. */
  public PropertyResult given(Opinion ghc) {
    Status kind = ghc.kind() == Opinion.Kind.REJECTS ? Status.ERROR : Status.FAILED;
    String why = "GHC disagrees, so the verdict is withdrawn";
    return !ghc.objects()
        ? this
        : new PropertyResult(
            name, place, kind, place, why, List.of(), Map.of(), List.of(), Evidence.NONE, seconds);
  }

  PropertyResult with(List<String> more, double time) {
    return new PropertyResult(
        name,
        place,
        status,
        fault,
        cause,
        assumes,
        counterexample,
        Lists.concat(details, more),
        evidence,
        time);
  }
}
