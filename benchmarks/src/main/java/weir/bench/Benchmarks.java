package weir.bench;

import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The benchmarks that run Weir as a whole process. */
@Command(
    name = "benchmarks/run",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    subcommands = {
      CorpusBenchmark.class,
      EditBenchmark.class,
      LemmaBenchmark.class,
      ReleaseBenchmark.class,
      ScalingBenchmark.class,
      SearchBenchmark.class,
      SmtBenchmark.class,
      WarmthBenchmark.class
    })
public final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Benchmarks())
            .setExecutionExceptionHandler(
                (fault, command, parsed) -> {
                  System.err.println("benchmarks: " + fault);
                  return 1;
                })
            .execute(args));
  }
}
