package weir.search;

import static weir.search.graph.Slot.after;

import java.util.List;
import java.util.function.Function;
import weir.definitions.Obligations;
import weir.logic.term.Lists;
import weir.search.conjecture.Components;
import weir.search.contents.Contents;
import weir.search.discovery.ByContracts;
import weir.search.discovery.ClosedForms;
import weir.search.discovery.FiniteCases;
import weir.search.discovery.FromTheRight;
import weir.search.discovery.GeneralStarts;
import weir.search.discovery.LemmasFirst;
import weir.search.discovery.LoopInvariants;
import weir.search.discovery.NestedLemmas;
import weir.search.discovery.NestedLemmas.Pass;
import weir.search.discovery.OwnRecursion;
import weir.search.discovery.SmallestLemmas;
import weir.search.discovery.Style;
import weir.search.graph.Slot;
import weir.search.hints.Connections;
import weir.search.hints.GuessedHints;
import weir.search.library.BundledLibraries;
import weir.search.library.Catalogue;
import weir.search.library.Prover;
import weir.search.tactics.NonlinearArithmetic;
import weir.search.tactics.OtherInductions;
import weir.waterfall.limits.Clock;
import weir.waterfall.proof.Proof;

/**
 * The tactics that guess, and when each begins. The delays follow from what each proves for its
 * steps, which {@code benchmarks/run search} measures.
 */
final class Tactics {
  private Tactics() {}

  /** For a conjecture at which the classic waterfall has made that attempt. */
  static List<Slot> guessing(Proof failed) {
    return List.of(
        after(40_000, new GuessedHints(failed)),
        after(50_000, new NonlinearArithmetic(300_000, 400_000)),
        after(140_000, new FiniteCases(400_000)),
        after(1_500_000, new FiniteCases(4_000_000)),
        after(150_000, new Connections()),
        after(160_000, new OtherInductions()));
  }

  /** Those that prove something more general than the conjecture, which a hint may forbid. */
  static List<Slot> conjecturing(Effort effort) {
    Effort.Setting setting = effort.setting();
    List<Slot> slots =
        List.of(
            after(110_000, new ClosedForms()),
            after(260_000, new OwnRecursion()),
            after(120_000, new LoopInvariants()),
            after(
                100_000,
                new NestedLemmas(
                    Style.THEORY_FIRST,
                    new Pass(0, 300_000),
                    new Pass(2, 3_000_000),
                    new Pass(4, 8_000_000))),
            after(
                250_000,
                new NestedLemmas(
                    Style.GOAL_FIRST,
                    new Pass(0, 100_000),
                    new Pass(1, 600_000),
                    new Pass(2, 1_500_000))),
            after(200_000, new ByContracts()),
            after(400_000, new GeneralStarts()),
            after(450_000, new LemmasFirst(setting.earlier(), 1_500_000)),
            after(250_000, new LemmasFirst(new Components(), 2_500_000)),
            after(800_000, new SmallestLemmas(Style.HELPERS_CLOSED)).atMost(6_000_000),
            after(800_000, new SmallestLemmas(Style.THEORY_FIRST)).atMost(13_000_000));
    Function<Clock, Obligations> admitting =
        clock -> new ObligationProver(Effort.WATERFALL_ALONE, clock);
    return setting.defining()
        ? Lists.concat(
            slots,
            List.of(
                after(150_000, new Contents(admitting)),
                after(500_000, new FromTheRight(admitting))))
        : slots;
  }

  /** The one that brings in a library's theorems, which no hint forbids. */
  static List<Slot> borrowing(Effort effort, Prover nested) {
    Catalogue catalogue = effort.setting().catalogue();
    return catalogue == null
        ? List.of()
        : List.of(after(100_000, new BundledLibraries(catalogue, nested)));
  }

  /** What a definition's obligation gets, once simplification and one induction have failed. */
  static List<Slot> forObligation() {
    return List.of(
        after(0, new NonlinearArithmetic(30_000, 100_000)),
        after(0, new NestedLemmas(Style.THEORY_FIRST, new Pass(1, 450_000))),
        after(300_000, new NestedLemmas(Style.GOAL_FIRST, new Pass(0, 100_000))));
  }
}
