package weir.library.replay;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Shares events among shards by their recorded times: longest first, each to the shard with least
 * to do. Shards that are given the same times make the same plan.
 */
public final class ShardPlan {
  /** The plan that leaves every event to be taken in turn. */
  public static final ShardPlan NONE = new ShardPlan(List.of(), 1);

  /** What an event took in an earlier run. */
  public record Time(String file, String name, double seconds) {}

  private final Map<String, Integer> shards = new TreeMap<>();

  public ShardPlan(List<Time> times, int count) {
    Map<String, Double> costs = new TreeMap<>();
    times.forEach(time -> costs.merge(key(time.file, time.name), time.seconds, Double::sum));
    // An event too quick to have been timed is left to take its turn.
    costs.values().removeIf(seconds -> !(seconds > 0));
    double[] load = new double[count];
    PriorityQueue<Integer> idlest =
        new PriorityQueue<>(
            Comparator.<Integer>comparingDouble(i -> load[i]).thenComparing(i -> i));
    IntStream.range(0, count).forEach(idlest::add);
    costs.entrySet().stream()
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .forEach(
            cost -> {
              int shard = idlest.remove();
              shards.put(cost.getKey(), shard);
              load[shard] += cost.getValue();
              idlest.add(shard);
            });
  }

  /** The folder is left out, as it differs between machines. */
  static String key(String file, String name) {
    return file.substring(file.lastIndexOf('/') + 1) + "/" + name;
  }

  /** The event's shard, from 0; null if it has no recorded time. */
  public @Nullable Integer shardOf(String file, String name) {
    return shards.isEmpty() ? null : shards.get(key(file, name));
  }

  @Override
  public String toString() {
    return shards.toString();
  }
}
