package weir.tptp;

import java.nio.file.Path;
import weir.logic.syntax.InputError;

/** A fault in a problem or a file that it includes. The message has the file, line and column. */
public final class BadFile extends RuntimeException {
  BadFile(Path file, InputError fault) {
    super(
        file + ":" + fault.line() + ":" + fault.column() + ": " + fault.reason(),
        null,
        false,
        false);
  }
}
