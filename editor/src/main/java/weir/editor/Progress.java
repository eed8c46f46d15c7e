package weir.editor;

import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** The editor's progress bar for one check. A check that reports nothing never shows one. */
final class Progress {
  private final Client client;
  private final String title;
  private final Either<String, Integer> token = Either.forLeft(UUID.randomUUID().toString());

  /** Completes when the editor has made the bar, and has been sent all that is queued for it. */
  private @Nullable CompletableFuture<Void> sent;

  private boolean ended;

  Progress(Client client, String title) {
    this.client = client;
    this.title = title;
  }

  synchronized void report(String message, int percent) {
    if (sent == null && !ended) {
      sent = client.createProgress(new WorkDoneProgressCreateParams(token));
      WorkDoneProgressBegin begin = new WorkDoneProgressBegin();
      begin.setTitle(title);
      begin.setPercentage(0);
      send(begin);
    }
    WorkDoneProgressReport report = new WorkDoneProgressReport();
    report.setMessage(message);
    report.setPercentage(percent);
    send(report);
  }

  synchronized void end() {
    send(new WorkDoneProgressEnd());
    ended = true;
  }

  private void send(WorkDoneProgressNotification news) {
    if (sent != null && !ended) {
      sent =
          sent.thenRun(
              () -> client.notifyProgress(new ProgressParams(token, Either.forLeft(news))));
    }
  }
}
