package weir.haskell.verify;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.haskell.check.NamedProperty;
import weir.haskell.ghc.Comparison;
import weir.haskell.ghc.Opinion;
import weir.library.replay.Status;
import weir.waterfall.limits.Threads;

/** Puts the verdicts on one module to GHC. Nothing runs until it is asked. */
public final class SecondOpinion implements AutoCloseable {
  private final Verification module;
  private final Comparison comparison;

  public SecondOpinion(Verification module, String compiler) {
    this.module = module;
    this.comparison = new Comparison(module.program, compiler, module.stopped);
  }

  /** What GHC makes of the verdict; null if that decides nothing, and so has nothing to check. */
  public @Nullable Opinion of(PropertyResult verdict) {
    if (verdict.status() != Status.OK && verdict.status() != Status.DISPROVED) {
      return null;
    }
    NamedProperty named = module.property(verdict.name());
    return Threads.call(
        () ->
            verdict.status() == Status.OK
                ? comparison.ofProof(named)
                : comparison.ofCounterexample(
                    named, List.copyOf(verdict.counterexample().values())));
  }

  @Override
  public void close() throws IOException {
    comparison.close();
  }
}
