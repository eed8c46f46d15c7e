package weir.library.replay;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import weir.events.Effect;
import weir.logic.syntax.Warning;

/** What a language told its ledger of one event, and what came of that event's proofs. */
final class Report {
  final Ledger.Heading heading;
  final Effect effect;
  final List<Ledger.Task> tasks;
  final List<Warning> warnings;

  /** Its outcome, once it is known to be a success. */
  volatile @Nullable Outcome proved;

  /** Its outcome if it failed, which only an editor is given again. */
  transient volatile @Nullable Outcome failed;

  /** Its outcome in the run that first proved it, without the proof. */
  transient @Nullable CompletableFuture<Outcome> first;

  Report(Ledger.Heading heading, Effect effect, List<Ledger.Task> tasks, List<Warning> warnings) {
    this.heading = heading;
    this.effect = effect;
    this.tasks = tasks;
    this.warnings = warnings;
  }
}
