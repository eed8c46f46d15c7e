package weir.haskell.verify;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import weir.typed.lang.Statement;

/**
 * What the properties after one may learn from it. They wait for what they ask, and so learn the
 * same whichever thread gets there first.
 */
final class Progress {
  /** The functions of which it speaks. */
  final Set<String> functions;

  /** Whether its first tests refuted it. This is known once all its readings are translated. */
  final CompletableFuture<Boolean> plainlyFalse = new CompletableFuture<>();

  /** Its statement, if the brief attempt proved that. */
  final CompletableFuture<Optional<Statement>> early = new CompletableFuture<>();

  /** Its statement, if any attempt did. */
  final CompletableFuture<Optional<Statement>> eventual = new CompletableFuture<>();

  /** The {@link FoundLemma}s of its proof, if it has one. */
  final CompletableFuture<List<String>> found = new CompletableFuture<>();

  Progress(Set<String> functions) {
    this.functions = functions;
  }

  /** Settles whatever is still open. */
  void finish(Optional<Statement> lemma) {
    plainlyFalse.complete(false);
    found.complete(List.of());
    early.complete(lemma);
    eventual.complete(lemma);
  }
}
