package weir.editor;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.logging.Logger;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;
import weir.library.replay.Settings;
import weir.waterfall.proof.Threads;

/** The language server's life: from the first message to the last. */
public final class Server implements LanguageServer {
  /** How often a check that is under way is reported on. */
  private static final long PULSE_MILLISECONDS = 200;

  private final Workspace workspace;
  private final Documents documents;
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private volatile boolean shutDown;

  private Server(Supplier<Settings> settings, ExecutorService threads) {
    this.workspace = new Workspace(settings);
    this.documents = new Documents(workspace, threads);
  }

  /**
   * Serves until the editor says to exit or closes the input; true if it asked for a shutdown
   * first.
   *
   * @param settings makes the settings for each document
   * @param complain hears of messages that are not understood, a line for each
   */
  public static boolean serve(
      InputStream in, OutputStream out, Supplier<Settings> settings, Consumer<String> complain) {
    Logger protocolLog = ProtocolLog.to(complain);
    ExecutorService threads = Executors.newCachedThreadPool(Threads::deep);
    ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor(Threads::deep);
    Server server = new Server(settings, threads);
    Launcher<Client> launcher =
        new Launcher.Builder<Client>()
            .setLocalService(server)
            .setRemoteInterface(Client.class)
            .setInput(in)
            .setOutput(out)
            .setExecutorService(threads)
            .create();
    server.workspace.client = launcher.getRemoteProxy();
    Future<?> pulses =
        clock.scheduleWithFixedDelay(
            () -> server.workspace.documents().forEach(Document::pulse),
            PULSE_MILLISECONDS,
            PULSE_MILLISECONDS,
            TimeUnit.MILLISECONDS);
    Future<Void> listening = launcher.startListening();
    threads.execute(() -> server.exitAfter(listening));
    try {
      return server.ended.join();
    } finally {
      pulses.cancel(false);
      server.workspace.documents().forEach(Document::stop);
      clock.shutdown();
      threads.shutdownNow();
      ProtocolLog.detach(protocolLog);
    }
  }

  private void exitAfter(Future<Void> listening) {
    try {
      listening.get();
    } catch (InterruptedException | ExecutionException broken) {
      shutDown = false;
    }
    exit();
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    ClientCapabilities theirs = params.getCapabilities();
    workspace.showsProgress =
        theirs != null
            && theirs.getWindow() != null
            && Boolean.TRUE.equals(theirs.getWindow().getWorkDoneProgress());
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(true);
    ServerCapabilities ours = new ServerCapabilities();
    ours.setTextDocumentSync(sync);
    ours.setHoverProvider(true);
    ours.setDefinitionProvider(true);
    ours.setReferencesProvider(true);
    ours.setDocumentSymbolProvider(true);
    ours.setCodeActionProvider(true);
    ours.setCompletionProvider(new CompletionOptions());
    return CompletableFuture.completedFuture(new InitializeResult(ours, new ServerInfo("weir")));
  }

  @Override
  public CompletableFuture<@Nullable Object> shutdown() {
    shutDown = true;
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    ended.complete(shutDown);
  }

  /** There is no trace to turn on. */
  @Override
  public void setTrace(SetTraceParams params) {}

  /** Checks are cancelled by edits alone. */
  @Override
  public void cancelProgress(WorkDoneProgressCancelParams params) {}

  @Override
  public TextDocumentService getTextDocumentService() {
    return documents;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return workspace;
  }
}
