package weir.cli.shard;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import weir.events.explain.Prose;

/**
 * The shards of one run, taken together. Each assumed the others' theorems, so the run holds only
 * if all are here, all succeeded, and all shared out the same events in the same way.
 */
public final class Combination {
  /** Why the shards do not make one successful run; empty if they do. */
  public final List<String> faults = new ArrayList<>();

  /** The last object of each shard's file, by its number. */
  public final Map<Integer, ShardFile.Row> shards = new TreeMap<>();

  private final Map<String, ShardFile.Row> events = new LinkedHashMap<>();

  public Combination(List<ShardFile> files) {
    ShardFile first = null;
    for (ShardFile file : files) {
      if (file.rows().isEmpty() || last(file).get("run").isEmpty()) {
        faults.add(file.path() + " is not the result of a shard that finished");
        continue;
      }
      // A shard that stopped early has not read every source, so a success is the one to go by.
      first = first != null && last(first).get("succeeded").equals("true") ? first : file;
      add(file, first);
    }
    int count = first == null ? 0 : (int) last(first).number("shards");
    List<Integer> missing =
        IntStream.rangeClosed(1, count)
            .filter(k -> !shards.containsKey(k))
            .boxed()
            .limit(20)
            .toList();
    if (!missing.isEmpty() || count < 1) {
      faults.add(
          count < 1
              ? "no shard has a result"
              : "of " + count + " shards, there is no result for " + Prose.listed(missing));
    }
  }

  private static ShardFile.Row last(ShardFile file) {
    return file.rows().get(file.rows().size() - 1);
  }

  private void add(ShardFile file, ShardFile first) {
    ShardFile.Row end = last(file);
    shards.put((int) end.number("shard"), end);
    if (!end.get("succeeded").equals("true")) {
      faults.add("shard " + end.get("shard") + " did not succeed");
    } else if (!end.get("run").equals(last(first).get("run"))) {
      faults.add(
          file.path()
              + " and "
              + first.path()
              + " differ in their sources, options, times, number of shards or build of Weir");
    }
    Map<String, Integer> seen = new HashMap<>();
    for (ShardFile.Row row : file.rows()) {
      // Every shard reports a refused event, and two events may share a line and a name.
      String place = row.get("file") + ":" + row.get("line") + " " + row.get("name");
      String key = row.get("status").equals("ok") ? end.get("shard") + " " + place : place;
      if (!row.get("status").isEmpty()) {
        events.putIfAbsent(seen.merge(key, 1, Integer::sum) + " " + key, row);
      }
    }
  }

  /** The events of all the shards, by file and line. */
  public List<ShardFile.Row> events() {
    return events.values().stream()
        .sorted(
            Comparator.<ShardFile.Row, String>comparing(row -> row.get("file"))
                .thenComparingDouble(row -> row.number("line")))
        .toList();
  }
}
