package weir.cli.repl;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import weir.logic.syntax.Spelling;

/** The REPL's help: a topic for each command, event and proof step. */
final class Help {
  /** By topic: a line that sums it up, and then details and examples. */
  private final Map<String, List<String>> topics = new LinkedHashMap<>();

  Help() {
    try (InputStream in = requireNonNull(Help.class.getResourceAsStream("help.txt"))) {
      List<String> current = new ArrayList<>();
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList()) {
        if (line.startsWith("= ")) {
          current = new ArrayList<>();
          for (String name : StringUtils.split(line.substring(2))) {
            topics.put(name, current);
          }
        } else {
          current.add(line);
        }
      }
    } catch (IOException damaged) {
      throw new UncheckedIOException(damaged);
    }
  }

  Set<String> topics() {
    return topics.keySet();
  }

  List<String> on(String asked) {
    String topic = asked.isEmpty() ? "overview" : asked.toLowerCase(Locale.ROOT);
    List<String> text = topics.getOrDefault(topic, topics.get(":" + topic));
    return text != null
        ? text
        : List.of("There is no help on " + topic + Spelling.suggestion(topic, topics()));
  }
}
