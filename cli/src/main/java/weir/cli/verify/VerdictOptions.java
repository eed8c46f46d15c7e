package weir.cli.verify;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what becomes of the verdicts. */
public final class VerdictOptions {
  @Option(names = "--json", description = "Write one JSON object for each property.")
  public boolean json;

  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      description = "Record what is proved, and fail only on a counterexample or a lost proof.")
  @Nullable Path baseline;

  @Option(names = "--with-ghc", description = "Check each verdict with GHC. This runs your code.")
  boolean withGhc;

  @Option(names = "--write", description = "Put the lemmas that Weir finds in the modules.")
  boolean write;

  @Option(names = "--junit", paramLabel = "FILE", description = "Write the results as JUnit XML.")
  @Nullable Path junit;

  @Option(
      names = "--report",
      paramLabel = "DIR",
      description = "Write an HTML report, with each verdict beside its source.")
  @Nullable Path report;

  @Option(
      names = "--certificates",
      paramLabel = "DIR",
      description = "Write a certificate for each proved property's translation.")
  public @Nullable Path certificates;
}
