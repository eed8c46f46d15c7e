package weir.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParameterException;
import weir.cli.output.Console;
import weir.cli.output.OutputClosed;
import weir.cli.repl.Repl;
import weir.events.GroundZero;
import weir.library.replay.Outcome;
import weir.logic.term.Lists;
import weir.logic.theory.Theory;
import weir.waterfall.limits.Threads;

/** The {@code weir} command. With no subcommand it is the REPL. */
@Command(
    name = "weir",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    version = "weir " + Main.VERSION,
    description = "A Boyer-Moore inductive theorem prover. With no command, starts the REPL.")
public final class Main implements Callable<Integer> {
  static final String VERSION = "0.1.0";

  /** Every event succeeded. */
  static final int SUCCESS = 0;

  /** Some event did not. */
  static final int FAILURE = 1;

  /** The command line is wrong, or a file cannot be read or written. */
  static final int MISUSE = 2;

  private static final List<Class<?>> COMMANDS =
      List.of(
          ProveCommand.class,
          SolveCommand.class,
          VerifyCommand.class,
          CheckCommand.class,
          CombineCommand.class,
          LspCommand.class);

  final Console console;

  @Mixin private ProofOptions options = new ProofOptions();

  @CommandLine.Option(names = "--acl2", description = "Start the REPL in ACL2's language.")
  private boolean acl2;

  private Main(Console console) {
    this.console = console;
  }

  public static void main(String[] args) {
    if (!LogicProblems.isAskedFor(args)) {
      prepare();
    }
    Sweeper.start();
    System.exit(run(Console.system(), args));
  }

  /** Builds ground zero on another core, while the command line is parsed. */
  static void prepare() {
    Threads.deep(() -> GroundZero.of(Theory.Mode.NQTHM)).start();
  }

  /** Runs the command line, and returns its exit status. */
  public static int run(Console console, String... args) {
    return Threads.call(() -> execute(console, args));
  }

  /** Reading a command's options takes a while, so if one is named the others are left out. */
  static CommandLine parser(Console console, String... args) {
    // No option has one of the types for which picocli would otherwise load these.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    List<Class<?>> named =
        Lists.filter(
            COMMANDS,
            each -> args.length > 0 && each.getAnnotation(Command.class).name().equals(args[0]));
    CommandLine line = new CommandLine(new Main(console));
    (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
    return line;
  }

  private static int execute(Console console, String[] args) {
    CommandLine line =
        parser(console, args)
            .setOut(console.out())
            .setErr(console.err())
            .setExpandAtFiles(false)
            .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
            .setParameterExceptionHandler((fault, given) -> misuse(fault, console))
            .setExecutionExceptionHandler((fault, command, parsed) -> crash(fault, console));
    try {
      int status = line.setExecutionStrategy(Main::dispatch).execute(args);
      console.flush();
      return status;
    } catch (OutputClosed closed) {
      console.complain("weir: " + closed.getMessage());
      return MISUSE;
    } catch (StackOverflowError | OutOfMemoryError fault) {
      return crash(fault, console);
    }
  }

  /** Picocli would print the trace of a failure to write its help. */
  private static int dispatch(CommandLine.ParseResult parsed) {
    try {
      return new CommandLine.RunLast().execute(parsed);
    } catch (OutputClosed closed) {
      return MISUSE;
    }
  }

  private static int misuse(ParameterException fault, Console console) {
    console.complain("weir: " + fault.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(fault, console.err());
    console.complain(
        "Try '" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return MISUSE;
  }

  private static int crash(Throwable fault, Console console) {
    if (fault instanceof OutputClosed) {
      // The last flush fails too, and says so.
      return MISUSE;
    }
    Throwable cause = fault instanceof UncheckedIOException wrapped ? wrapped.getCause() : fault;
    if (cause instanceof IOException || cause instanceof BadOption) {
      console.complain("weir: " + cause.getMessage());
      return MISUSE;
    }
    console.complain("weir: " + Outcome.unexpected(fault));
    return FAILURE;
  }

  @Override
  public Integer call() throws IOException {
    return new Repl(console, options.settings(console), acl2).run() ? SUCCESS : FAILURE;
  }
}
