package weir.editor;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Takes LSP4J's complaints, which would otherwise be printed with their stack traces. */
final class ProtocolLog extends Handler {
  private final Consumer<String> complain;

  private ProtocolLog(Consumer<String> complain) {
    this.complain = complain;
  }

  /** The logger, which must be held: one that is not is collected, and its handler with it. */
  static Logger to(Consumer<String> complain) {
    Logger logger = Logger.getLogger("org.eclipse.lsp4j");
    logger.setUseParentHandlers(false);
    logger.addHandler(new ProtocolLog(complain));
    return logger;
  }

  static void detach(Logger logger) {
    Arrays.stream(logger.getHandlers()).forEach(logger::removeHandler);
  }

  @Override
  public void publish(LogRecord entry) {
    complain.accept(String.valueOf(entry.getMessage()).lines().findFirst().orElse(""));
  }

  @Override
  public void flush() {}

  @Override
  public void close() {}
}
