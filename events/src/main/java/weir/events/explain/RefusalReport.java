package weir.events.explain;

import static weir.logic.term.Core.NIL;

import java.util.List;
import weir.definitions.Refusal;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.logic.theory.Measure;

/** Says why a definition was refused, and what would get it admitted. */
final class RefusalReport {
  /** The calls of a long run that are shown. */
  private static final int CALLS_SHOWN = 4;

  private static final int LEMMAS_SHOWN = 6;

  /** A call on larger values than this says nothing to a reader. */
  private static final int LARGEST_SHOWN = 200;

  private static final String PARTIAL =
      "If it ends only on some inputs, define it with defn-partial.";

  private final Prose prose;

  RefusalReport(Prose prose) {
    this.prose = prose;
  }

  List<String> lines(Refusal.Findings findings) {
    Refusal.Run run = findings.run();
    Measure plausible = findings.plausible();
    if (run != null && run.loops()) {
      loop(run.calls());
    } else if (plausible != null) {
      unproved(plausible, findings);
    } else {
      if (run != null) {
        runaway(run.calls());
      }
      trials(findings.trials());
      prose.say("If it always ends, give a measure after the body: ((lessp term)). " + PARTIAL);
    }
    return prose.lines();
  }

  private void loop(List<Term> calls) {
    Term again = calls.get(calls.size() - 1);
    int first = calls.indexOf(again);
    int length = calls.size() - 1 - first;
    prose.say(
        (first == 0 ? "" : prose.show(calls.get(0)) + " leads to " + prose.show(again) + ", and ")
            + prose.show(again)
            + " calls "
            + (length == 1
                ? "itself"
                : prose.show(calls.get(first + 1)) + ", which leads back to it")
            + ".");
    prose.say(
        "Add a base case for that input. If it is not meant as one, give the formals types, as in"
            + " ((n nat) (l (list any))). "
            + PARTIAL);
  }

  private void runaway(List<Term> calls) {
    List<String> shown =
        calls.stream()
            .limit(CALLS_SHOWN)
            .takeWhile(call -> call.toString().length() <= LARGEST_SHOWN)
            .map(prose::show)
            .toList();
    if (!shown.isEmpty()) {
      prose.say(
          "This run was cut off "
              + calls.size()
              + " calls deep: "
              + String.join(", ", shown)
              + " ...");
    }
  }

  private void unproved(Measure measure, Refusal.Findings findings) {
    List<Term> missing = findings.missing();
    prose.say("The measure " + measure + " falls in every test, but is not proved to.");
    if (missing.isEmpty()) {
      prose.say(
          "Its proof needs a fact about the function's own results, and none was found. Define the"
              + " function with defn-partial, and then prove that it always ends.");
      return;
    }
    prose.say(
        "Prove "
            + (missing.size() == 1 ? "this" : "these")
            + " first, exactly as written, under any name:");
    Remedy.falls(findings).stream()
        .limit(LEMMAS_SHOWN)
        .forEach(event -> prose.verbatim("    " + event));
  }

  private void trials(List<Refusal.Trial> trials) {
    prose.say(
        trials.isEmpty()
            ? "No measure was worth trying: no argument both changes and is tested."
            : "The measures tried:");
    for (Refusal.Trial trial : trials) {
      Refusal.Rise rise = trial.rise();
      prose.say(
          trial.measure()
              + (rise == null
                  ? ", which fails at " + prose.show(trial.call().term())
                  : ", which goes from "
                      + values(rise.before())
                      + " to "
                      + values(rise.after())
                      + " when "
                      + prose.show(rise.from())
                      + " calls "
                      + prose.show(rise.to())),
          2);
    }
  }

  private String values(List<Value> tuple) {
    return prose.show(tuple.size() == 1 ? tuple.get(0) : Terms.list(tuple, NIL));
  }
}
