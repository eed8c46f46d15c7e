package weir.events.explain;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.NOT;

import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.theory.Theory;
import weir.search.Leads;
import weir.search.Verdict;
import weir.search.conjecture.Conjectures;
import weir.testing.Refuter;
import weir.waterfall.limits.Clock;
import weir.waterfall.limits.StopReason;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.Proof;
import weir.waterfall.proof.Schema;

/**
 * What there is to say of an unproved conjecture: where it is stuck, and what to try next.
 *
 * @param remedy the first thing to try, for an editor to do
 */
public record FailureReport(List<String> lines, Remedy remedy) {
  private static final int LARGEST_SHOWN = 400;
  private static final long LEAP_TESTS = 20_000;

  /**
   * The report on a search for a theorem.
   *
   * @param wording that of the theorem
   * @param guessing the clock within which to look for lemmas; null not to look
   */
  public static FailureReport of(
      Verdict verdict,
      Theory theory,
      Hints hints,
      Wording wording,
      int width,
      @Nullable Clock guessing) {
    Proof proof = Failure.shown(verdict);
    Prose prose = new Prose(theory, width);
    StuckGoals stuck = StuckGoals.of(verdict, theory, hints, Clock.NONE);
    List<List<Term>> clauses = Lists.map(stuck.shown(), StuckGoals.Checkpoint::clause);
    for (int i = 0; i < clauses.size(); i++) {
      prose.say(heading(stuck.shown().get(i).induction(), i, clauses.size(), prose));
      goal(clauses.get(i), prose);
    }
    if (clauses.isEmpty()) {
      prose.say("Checkpoint before any simplification:");
      goal(List.of(proof.conjecture()), prose);
    }

    if (stuck.exploded() || proof.stoppedBy(StopReason.CASE_EXPLOSION)) {
      explosion(stuck, Splitters.worst(proof, theory), prose);
    }
    List<NearMisses.Miss> near = NearMisses.of(clauses, theory, hints);
    List<Leads.Lead> leads =
        guessing == null
            ? List.of()
            : Leads.of(
                theory,
                proof.conjecture(),
                hints,
                Lists.concat(clauses, NearMisses.needs(near)),
                guessing);
    List<FoundEvent> offered =
        Lists.map(
            leads,
            lead -> wording.lemma(wording.fresh(lead.formula()), lead.formula(), true, List.of()));
    for (int i = 0; i < leads.size(); i++) {
      prose.say(
          (i == 0 ? "This passed its tests, and " : "So did this, which ")
              + worth(leads.get(i), clauses.size()));
      prose.verbatim(offered.get(i).text().indent(4));
    }
    if (leads.isEmpty()) {
      leap(Failure.leaps(proof), clauses.isEmpty(), theory, prose);
    }
    ruleInduction(proof.conjecture(), hints, theory, prose);

    if (!near.isEmpty()) {
      prose.say("Rules that nearly applied:");
      near.forEach(miss -> prose.say(miss.told(prose), 4));
    }
    return new FailureReport(
        prose.lines(),
        offered.isEmpty()
            ? Remedy.NONE
            : new Remedy(
                "Insert the conjecture " + offered.get(0).name(),
                List.of(offered.get(0).text()),
                ""));
  }

  private static String heading(@Nullable Schema induction, int index, int count, Prose prose) {
    Fn ruled = induction == null ? null : prose.ruled(induction);
    return "Checkpoint "
        + (induction == null
            ? "before any induction"
            : ruled != null
                ? "under the induction on the rules of " + ruled
                : "under the induction on "
                    + Prose.listed(new TreeSet<>(Lists.map(induction.changeables(), prose::show))))
        + (count > 1 ? " (" + (index + 1) + " of " + count + "):" : ":");
  }

  private static void goal(List<Term> clause, Prose prose) {
    Term formula = Literals.formula(clause);
    if (formula.nodes() <= LARGEST_SHOWN) {
      prose.term(formula, 4).legend(clause, 4);
      return;
    }
    Term conclusion = clause.get(clause.size() - 1);
    boolean small = conclusion.nodes() <= LARGEST_SHOWN;
    prose.say("a goal of " + formula.nodes() + " nodes" + (small ? ", which concludes" : ""), 4);
    if (small) {
      prose.term(conclusion, 4);
    }
  }

  private static void explosion(StuckGoals stuck, @Nullable Fn splitter, Prose prose) {
    prose.say(
        "The cases exploded"
            + (stuck.exploded() ? ": " + stuck.left() + " goals were left." : ".")
            + (splitter == null
                ? ""
                : " Most come from opening %s. Prove what is needed of it as rules, and then keep it closed with %s."
                    .formatted(prose.show(splitter), prose.disabling(splitter))));
  }

  private static String worth(Leads.Lead lead, int checkpoints) {
    List<Integer> closes = Lists.filter(lead.closes(), index -> index < checkpoints);
    return lead.finishes()
        ? "would finish the proof:"
        : closes.isEmpty()
            ? "would let a rule apply:"
            : checkpoints == 1
                ? "would close that checkpoint:"
                : "would close checkpoint"
                    + (closes.size() > 1 ? "s " : " ")
                    + Prose.listed(Lists.map(closes, index -> index + 1))
                    + ":";
  }

  /**
   * Tells of the first step that tests show to have made a false goal; or else the first of all.
   */
  private static void leap(List<Goal> leaps, boolean showing, Theory theory, Prose prose) {
    if (leaps.isEmpty()) {
      return;
    }
    Goal leap =
        leaps.stream().filter(each -> isRefuted(each, theory)).findFirst().orElse(leaps.get(0));
    if (showing) {
      prose.say("Checkpoint before it generalised:");
      goal(leap.clause(), prose);
    }
    prose.say(
        "It went on to a stronger claim, which is false; the conjecture may still be true. "
            + Narration.describe(requireNonNull(leap.step()), prose));
  }

  private static boolean isRefuted(Goal leap, Theory theory) {
    return Lists.any(
        leap.children(),
        child ->
            new Refuter(theory, Literals.formula(child.clause()), true, Clock.NONE)
                    .search(LEAP_TESTS, List.of())
                != null);
  }

  /** No analysis suggests induction on a predicate's rules, so the user is told of it. */
  private static void ruleInduction(Term conjecture, Hints hints, Theory theory, Prose prose) {
    for (Term literal : hints.induct() == null ? Conjectures.clause(conjecture) : List.<Term>of()) {
      if (literal.is(NOT)
          && literal.arg(0) instanceof App call
          && theory.declarations().inductives().containsKey(call.fn())
          && Terms.distinctVariables(call.args())) {
        prose.say(
            "For induction on the rules of %s, give the hint (induct %s)."
                .formatted(call.fn(), prose.show(call)));
      }
    }
  }
}
