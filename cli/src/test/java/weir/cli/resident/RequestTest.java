package weir.cli.resident;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RequestTest {
  @Test
  void emptyAndOddTextsArriveAsTheyWereSent() {
    for (Request request :
        List.of(
            new Request("", 0, false, List.of(), Map.of()),
            new Request("a\nb", 600, true, List.of("", "caf\u00e9 x\n", ""), Map.of()),
            new Request("a", 1, false, List.of("3"), Map.of("EMPTY", "", "A", "b=c\n")))) {
      assertEquals(request, Request.decoded(new String(request.encoded(), UTF_8)));
    }
  }
}
