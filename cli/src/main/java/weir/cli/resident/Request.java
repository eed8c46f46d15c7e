package weir.cli.resident;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A command, with those of its surroundings that may differ from the last one's.
 *
 * @param origin the text of the client's {@link Origin}
 * @param idleSeconds how long the resident is to wait for another
 */
record Request(
    String origin,
    int idleSeconds,
    boolean isTerminal,
    List<String> arguments,
    Map<String, String> environment) {
  /** No argument, variable or path can hold this. */
  private static final String SEPARATOR = "\0";

  private static final int FIXED_FIELDS = 4;

  byte[] encoded() {
    List<String> fields =
        new ArrayList<>(List.of(origin, "" + idleSeconds, "" + isTerminal, "" + arguments.size()));
    fields.addAll(arguments);
    for (Map.Entry<String, String> variable : environment.entrySet()) {
      fields.add(variable.getKey());
      fields.add(variable.getValue());
    }
    return String.join(SEPARATOR, fields).getBytes(UTF_8);
  }

  static Request decoded(String text) {
    List<String> fields = Arrays.asList(text.split(SEPARATOR, -1));
    int variables = FIXED_FIELDS + Integer.parseInt(fields.get(3));
    Map<String, String> environment = new HashMap<>();
    for (int i = variables; i < fields.size(); i += 2) {
      environment.put(fields.get(i), fields.get(i + 1));
    }
    return new Request(
        fields.get(0),
        Integer.parseInt(fields.get(1)),
        Boolean.parseBoolean(fields.get(2)),
        fields.subList(FIXED_FIELDS, variables),
        environment);
  }
}
