package weir.cli.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ConsoleTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private Console console(Writer target, boolean terminal) {
    return new Console(
        InputStream.nullInputStream(),
        new PrintWriter(target),
        new PrintWriter(err),
        terminal,
        Map.of("COLUMNS", "40"));
  }

  @Test
  void controlCharactersAreShownAndNotObeyed() {
    Console console = console(out, false);
    console.say("a\u001b[2J\u0007\rb\u009b\u202e\tc\r");
    console.complain("\u001b]0;title");
    assertEquals("a\\u001b[2J\\u0007\\u000db\\u009b\\u202e\tc\n", out.toString());
    assertEquals("\\u001b]0;title\n", err.toString());
  }

  @Test
  void ourOwnColoursPassButTheSameTextFromAUserDoesNot() {
    Console console = console(out, true);
    String paired = new String(Character.toChars(0x10000));
    console.say(console.verdict("ok", true) + " \u001b[32m" + paired);
    assertEquals("\r\u001b[K\u001b[32mok\u001b[0m \\u001b[32m" + paired + "\n", out.toString());
  }

  @Test
  void aStatusFitsOnOneLine() {
    console(out, true).status("x".repeat(100));
    assertEquals("\r\u001b[K" + "x".repeat(36) + "...", err.toString());
  }

  @Test
  void aClosedOutputEndsTheWork() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    assertThrows(OutputClosed.class, () -> console(closed, false).say("lost"));
  }
}
