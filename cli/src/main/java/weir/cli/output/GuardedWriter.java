package weir.cli.output;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.HexFormat;
import java.util.List;

/**
 * The writer through which all output goes. It shows control characters as escapes, so that no
 * input can drive the terminal, and it ends the run when its reader has gone.
 *
 * <p>Weir's own colours travel as unpaired surrogates, which no decoded text holds. The escapes are
 * JSON's, so a line of JSON keeps its value.
 */
final class GuardedWriter extends PrintWriter {
  static final char GREEN = '\uDC00';
  static final char RED = '\uDC01';
  static final char PLAIN = '\uDC02';
  static final char WIPE_LINE = '\uDC03';

  private static final List<String> SEQUENCES =
      List.of("\u001b[32m", "\u001b[31m", "\u001b[0m", "\r\u001b[K");

  private GuardedWriter(PrintWriter target, boolean vital) {
    super(new Filter(target, vital));
  }

  /** If the writer is vital, a failure to write throws {@link OutputClosed}. */
  static PrintWriter of(PrintWriter target, boolean vital) {
    return target instanceof GuardedWriter ? target : new GuardedWriter(target, vital);
  }

  private static final class Filter extends Writer {
    private final PrintWriter target;
    private final boolean vital;
    private char previous;

    Filter(PrintWriter target, boolean vital) {
      this.target = target;
      this.vital = vital;
    }

    @Override
    public void write(char[] text, int offset, int length) {
      StringBuilder safe = new StringBuilder(length);
      for (int i = offset; i < offset + length; i++) {
        char c = text[i];
        boolean endsLine = c == '\r' && i + 1 < offset + length && text[i + 1] == '\n';
        if (c >= GREEN && c <= WIPE_LINE && !Character.isHighSurrogate(previous)) {
          safe.append(SEQUENCES.get(c - GREEN));
        } else if (!isControl(c)) {
          safe.append(c);
        } else if (!endsLine) {
          safe.append("\\u").append(HexFormat.of().toHexDigits(c));
        }
        previous = c;
      }
      target.write(safe.toString());
    }

    /** The marks that turn the direction of text round count too: they can reorder a line. */
    private static boolean isControl(char c) {
      return (Character.isISOControl(c) && c != '\n' && c != '\t')
          || (c >= 0x202A && c <= 0x202E)
          || (c >= 0x2066 && c <= 0x2069);
    }

    @Override
    public void flush() {
      if (target.checkError() && vital) {
        throw new OutputClosed();
      }
    }

    @Override
    public void close() {
      target.close();
    }
  }
}
