package weir.cli.output;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.events.explain.Prose;
import weir.haskell.ghc.Opinion;
import weir.haskell.verify.PropertyResult;
import weir.library.replay.Status;

/**
 * A verdict on a Haskell property, with what the run makes of it.
 *
 * @param file the file of the module that was verified
 * @param opinion GHC's, if it was asked
 */
public record PropertyRow(
    String file, PropertyResult verdict, Standing standing, @Nullable Opinion opinion) {
  /** How a verdict compares with the baseline. */
  public enum Standing {
    /** The run has no baseline. */
    NONE,
    KEPT,
    NEW,
    LOST,
    /** The baseline has its proof, under fewer assumptions. */
    WEAKER,
    /** It is not proved, and nor is it in the baseline. */
    OPEN
  }

  public boolean isProved() {
    return verdict.status() == Status.OK;
  }

  public boolean isLost() {
    return standing == Standing.LOST || standing == Standing.WEAKER;
  }

  /** Whether it makes the run fail. */
  public boolean fails() {
    return isLost()
        || verdict.status() == Status.DISPROVED
        || (opinion != null && opinion.objects())
        || (standing == Standing.NONE && !isProved());
  }

  /** What follows its name: empty, or such as ", assuming no-overflow". */
  public String proviso() {
    return verdict.assumes().isEmpty() ? "" : ", assuming " + Prose.listed(verdict.assumes());
  }

  /** The lines that explain it. */
  public List<String> details() {
    List<String> lines = new ArrayList<>(verdict.details());
    lines.addAll(opinion == null ? List.of() : opinion.lines());
    if (isLost()) {
      lines.add(
          standing == Standing.LOST
              ? "Its proof is lost: the baseline has it as proved."
              : "Its proof is lost: the baseline has one that assumes less.");
    }
    return lines;
  }
}
