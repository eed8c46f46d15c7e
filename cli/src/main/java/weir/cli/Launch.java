package weir.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import weir.cli.output.Console;
import weir.cli.resident.Client;
import weir.cli.resident.Resident;
import weir.haskell.packages.Toolchain;
import weir.logic.term.Lists;

/** The ways into Weir that only its launcher takes. The first argument says which. */
public final class Launch {
  /** Long enough to read a failure and edit the file. */
  private static final int IDLE_SECONDS = 600;

  private Launch() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    switch (args[0]) {
      case "--reside" -> reside(Path.of(args[1]));
      case "--rehearse" -> rehearse(args[1]);
      case "--stop" -> System.exit(stop());
      default -> ask(args[1], List.of(args).subList(2, args.length));
    }
  }

  private static void ask(String launcher, List<String> arguments) {
    int seconds = idleSeconds(System.getenv().getOrDefault("WEIR_RESIDENT", ""));
    if (seconds < 0) {
      System.err.println("weir: WEIR_RESIDENT must be off, or a whole number of seconds");
      System.exit(Main.MISUSE);
    }
    OptionalInt status = Client.run(arguments, List.of("/bin/sh", launcher, "--reside"), seconds);
    if (status.isPresent()) {
      // An orderly exit would wait for threads that have nothing to save.
      Runtime.getRuntime().halt(status.getAsInt());
    }
    Main.main(arguments.toArray(new String[0]));
  }

  private static int idleSeconds(String setting) {
    try {
      return setting.isEmpty() ? IDLE_SECONDS : Integer.parseInt(setting);
    } catch (NumberFormatException malformed) {
      return -1;
    }
  }

  private static int stop() {
    try {
      Client.dismissAll();
      return Main.SUCCESS;
    } catch (IOException fault) {
      System.err.println("weir: " + fault.getMessage());
      return Main.MISUSE;
    }
  }

  private static void reside(Path socket) throws IOException, InterruptedException {
    System.setProperty("weir.resident", "true");
    Sweeper.start();
    // In another group of threads, it is not taken for work that the first command left running.
    new Thread(Thread.currentThread().getThreadGroup().getParent(), Main::prepare).start();
    try {
      new Resident(socket, Launch::run, Interrupt::press).serve();
    } finally {
      System.exit(Main.SUCCESS);
    }
  }

  private static int run(Console console, List<String> arguments) {
    Toolchain.lookIn(console.environment());
    return Main.run(console, arguments.toArray(new String[0]));
  }

  /** Runs the command on each line of the input, for the build to record. See dist/rehearsal. */
  private static void rehearse(String scratch) throws IOException {
    Console console = Console.system();
    for (String line : new String(console.in().readAllBytes(), UTF_8).lines().toList()) {
      List<String> words =
          Lists.map(List.of(line.split(" ", -1)), word -> word.replace("HERE", scratch));
      if (!line.startsWith("#") && run(console, words) == Main.MISUSE) {
        System.exit(Main.MISUSE);
      }
    }
    System.exit(Main.SUCCESS);
  }
}
