package weir.haskell.verify;

import java.util.List;
import java.util.Map;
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
   */
  public record Evidence(
      List<Lemma> lemmas,
      List<Result> events,
      Map<String, List<Result>> provisos,
      boolean cached,
      int tests) {
    static final Evidence NONE = new Evidence(List.of(), List.of(), Map.of(), false, 0);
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
        Evidence.NONE,
        0);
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
        new Evidence(others, evidence.events, evidence.provisos, evidence.cached, evidence.tests));
  }

  /** What is left when the verdict is taken back. */
  public PropertyResult withdrawn(Status kind, String why, List<String> lines) {
    return new PropertyResult(
        name, place, kind, place, why, List.of(), Map.of(), lines, Evidence.NONE, seconds);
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
