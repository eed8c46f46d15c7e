package weir.cli.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weir.haskell.syntax.Place;
import weir.haskell.verify.PropertyResult;
import weir.library.replay.Status;
import weir.logic.term.Lists;

/** Counts the verdicts on Haskell properties: in all, by module and by obstacle. */
public final class Tally {
  /** How many verdicts there are of each kind. */
  public static final class Counts {
    private final Map<Status, Integer> counts = new EnumMap<>(Status.class);
    private int assuming;

    private void add(PropertyResult verdict) {
      counts.merge(verdict.status(), 1, Integer::sum);
      assuming += verdict.status() == Status.OK && !verdict.assumes().isEmpty() ? 1 : 0;
    }

    public int of(Status status) {
      return counts.getOrDefault(status, 0);
    }

    public int total() {
      return counts.values().stream().mapToInt(Integer::intValue).sum();
    }

    /** Such as "3 properties: 2 proved, 1 disproved." */
    @Override
    public String toString() {
      List<String> parts = new ArrayList<>();
      parts.add(
          of(Status.OK)
              + " proved"
              + (assuming == 0 ? "" : " (" + assuming + " under assumptions)"));
      counts.forEach(
          (kind, count) ->
              parts.addAll(kind == Status.OK ? List.of() : List.of(count + " " + kind.word())));
      return total()
          + (total() == 1 ? " property: " : " properties: ")
          + String.join(", ", parts)
          + ".";
    }
  }

  /**
   * One cause that keeps properties from a verdict.
   *
   * @param first where it was first met
   */
  public record Obstacle(String cause, Place first, int count) {}

  public final Counts all = new Counts();

  /** By file, in the order of the run. */
  public final Map<String, Counts> modules = new LinkedHashMap<>();

  private final Map<String, Obstacle> obstacles = new LinkedHashMap<>();
  private int failures;

  public void add(PropertyRow row) {
    PropertyResult verdict = row.verdict();
    all.add(verdict);
    modules.computeIfAbsent(row.file(), file -> new Counts()).add(verdict);
    failures += row.fails() ? 1 : 0;
    if (!row.isProved() && verdict.status() != Status.DISPROVED) {
      obstacles.merge(
          verdict.obstacle(),
          new Obstacle(verdict.obstacle(), verdict.fault(), 1),
          (known, next) -> new Obstacle(known.cause, known.first, known.count + 1));
    }
  }

  /** How many of the verdicts make the run fail. */
  public int failures() {
    return failures;
  }

  /** The commonest first. */
  public List<Obstacle> obstacles() {
    return obstacles.values().stream()
        .sorted(Comparator.comparingInt(each -> -each.count))
        .toList();
  }

  /** The kinds of verdict that have a column: proved, and any other that occurs. */
  public List<Status> kinds() {
    return Lists.filter(List.of(Status.values()), kind -> kind == Status.OK || all.of(kind) > 0);
  }

  /** The heading of a kind's column. */
  public static String heading(Status kind) {
    return kind == Status.OK ? "proved" : kind.word();
  }
}
