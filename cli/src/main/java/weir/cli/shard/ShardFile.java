package weir.cli.shard;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.math.NumberUtils;
import weir.library.replay.EventFile;
import weir.library.replay.ShardPlan;
import weir.logic.term.Lists;

/**
 * A file of JSON Lines that a run left: a shard's results, or the output of {@code --json}.
 *
 * @param rows its objects, in order
 */
public record ShardFile(Path path, List<Row> rows) {
  /** The ending of a shard's file of results. */
  public static final String SUFFIX = ".jsonl";

  /** One object, with the fields that hold a single value. */
  public record Row(String text, Map<String, String> fields) {
    /** The field; empty if there is none. */
    public String get(String key) {
      return fields.getOrDefault(key, "");
    }

    /** The field as a number; 0 if it is not one. */
    public double number(String key) {
      return NumberUtils.toDouble(get(key));
    }
  }

  /** What a shard's file and its folder of certificates are called. */
  public static String name(int shard, int shards) {
    return "shard-" + shard + "-of-" + shards;
  }

  /** Reads the file; the exception's message names it and says what is wrong. */
  public static ShardFile read(Path path) throws IOException {
    List<Row> rows = new ArrayList<>();
    JsonFactory factory = new JsonFactory();
    List<String> lines = EventFile.read(path).text().lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      try (JsonParser json = factory.createParser(lines.get(i))) {
        if (json.nextToken() != null) {
          rows.add(new Row(lines.get(i), fields(json)));
        }
      } catch (IOException malformed) {
        throw new IOException(path + ":" + (i + 1) + ": expected a JSON object", malformed);
      }
    }
    return new ShardFile(path, rows);
  }

  private static Map<String, String> fields(JsonParser json) throws IOException {
    if (json.currentToken() != JsonToken.START_OBJECT) {
      throw new IOException("not an object");
    }
    Map<String, String> fields = new HashMap<>();
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      if (json.nextToken().isScalarValue()) {
        fields.put(key, json.getText());
      }
      json.skipChildren();
    }
    return fields;
  }

  /** The time that each event took. */
  public List<ShardPlan.Time> times() {
    return Lists.map(
        Lists.filter(rows, row -> !row.get("file").isEmpty()),
        row -> new ShardPlan.Time(row.get("file"), row.get("name"), row.number("seconds")));
  }
}
