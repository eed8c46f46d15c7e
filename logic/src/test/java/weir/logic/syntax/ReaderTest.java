package weir.logic.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReaderTest {
  private static String shown(String text) {
    return Printer.doc(Reader.one(text)).line();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '"',
      value = {
        "(A b C) ~ (a b c)",
        "#b101 ~ 5",
        "#o17 ~ 15",
        "#xFF ~ 255",
        "#3r-12 ~ -5",
        "12. ~ 12",
        "99999999999999999999999 ~ 99999999999999999999999",
        "(a . (b c)) ~ (a b c)",
        "(a . b) ~ (a . b)",
        "() ~ nil",
        "(a #| x #| y |# z |# b) ~ (a b)",
        "`(a ,b ,@c) ~ (cons 'a (cons b (append c 'nil)))"
      })
  void reads(String text, String expected) {
    assertEquals(expected, shown(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '"',
      value = {
        "(a (b)     ~ 1 ~ unbalanced parentheses",
        "(a))       ~ 4 ~ closes nothing",
        "(a . b c)  ~ 4 ~ a dot belongs",
        "(a ,b)     ~ 4 ~ only inside a backquote",
        "(a #q1)    ~ 4 ~ must start a numeral",
        "(a ‘b)     ~ 4 ~ curly quote",
        "(a–b)      ~ 3 ~ typographic dash",
        "a #| b     ~ 3 ~ never closed"
      })
  void refusesWithThePlaceAndTheCause(String text, int column, String cause) {
    InputError error = assertThrows(InputError.class, () -> Reader.all(text));
    assertEquals(column, error.column());
    assertTrue(error.reason().contains(cause), error.reason());
  }

  @Test
  void anErrorSpoilsOneFormOnly() {
    Reader reader = new Reader("(defn a (x\n(defn b () 1)\n", "DEFN"::equals);
    assertTrue(reader.next().error().reason().contains("before the event on line 2"));
    assertEquals("(defn b nil 1)", Printer.doc(reader.next().sexp()).line());
    assertNull(reader.next());
  }

  @Test
  void nestingPastTheLimitIsRefused() {
    String deep = "(".repeat(Limits.NESTING + 1) + "a" + ")".repeat(Limits.NESTING + 1);
    assertTrue(
        assertThrows(InputError.class, () -> Reader.all(deep)).reason().contains("nest at most"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "ISO-8859-1"})
  void filesAsPeopleSaveThemReadAlike(String encoding) {
    String mark = encoding.startsWith("UTF") ? "\uFEFF" : "";
    for (String newline : List.of("\n", "\r\n", "\r")) {
      byte[] bytes =
          (mark + "; Gödel" + newline + "\f(Defn\tf\u00A0(x)" + newline + "X)")
              .getBytes(Charset.forName(encoding));
      Sexp form = Reader.one(SourceText.decode(bytes));
      assertEquals("(defn f (x) x)", Printer.doc(form).line());
      assertEquals(2, form.line());
    }
  }

  @Property(tries = 3000, seed = "1")
  void anyTextIsReadToItsEnd(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> pieces =
        List.of(
            "(", "(", ")", ")", "'", "`", ",", ",@", ".", " ", "\n", "#|", "|#", "#x", ";", "\"",
            "\\", "a", "(defn", "-1", "\0", "\uD800", "’");
    String text =
        random
            .ints(random.nextInt(40), 0, pieces.size())
            .mapToObj(pieces::get)
            .collect(Collectors.joining());
    Reader reader = new Reader(text, "DEFN"::equals);
    int forms = 0;
    for (Form form = reader.next(); form != null; form = reader.next()) {
      assertTrue(++forms <= text.length(), text);
      assertTrue(form.start() <= form.end() && form.end() <= text.length(), text);
    }
  }
}
