package weir.waterfall.proof;

import org.jspecify.annotations.Nullable;

/** A stage of the waterfall. It takes a goal and declines, or returns a step. It prints nothing. */
public interface Stage {
  @Nullable Step apply(Goal goal);
}
