package weir.events;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import weir.events.explain.Prose;
import weir.logic.syntax.Warning;

/** Whoever reads what one event has to say: how wide their page is, and what they are warned of. */
public final class Audience {
  /** More warnings than this about one event would bury the first. */
  private static final int MOST_WARNINGS = 10;

  private final int width;

  /** A form may be read more than once, so equal warnings count as one. */
  private final Set<Warning> warnings = new LinkedHashSet<>();

  private final boolean listens;

  public Audience(int width) {
    this(width, true);
  }

  private Audience(int width, boolean listens) {
    this.width = width;
    this.listens = listens;
  }

  boolean listens() {
    return listens;
  }

  /** An audience whose warnings nobody asks for. */
  public static Audience nobody() {
    return new Audience(Prose.USUAL_WIDTH, false);
  }

  /** The columns to which text is fitted. */
  public int width() {
    return width;
  }

  void warn(Warning warning) {
    warnings.add(warning);
  }

  /** The warnings so far, in the order of their places. */
  public List<Warning> warnings() {
    return warnings.stream()
        .sorted(Comparator.comparingInt(Warning::line).thenComparingInt(Warning::column))
        .limit(MOST_WARNINGS)
        .toList();
  }
}
