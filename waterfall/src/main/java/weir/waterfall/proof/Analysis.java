package weir.waterfall.proof;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of recursion analysis.
 *
 * @param suggested the schemata dual to the goal's recursive calls
 * @param ranking what they merged into, the choice first
 */
public record Analysis(List<Schema> suggested, List<Rated> ranking) {
  /** A merged schema, its flaw if it has one, and its score. */
  public record Rated(Schema schema, @Nullable Flaw flaw, double score) {}
}
