package weir.haskell.packages;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vavr.Lazy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import weir.haskell.syntax.Extensions;

/**
 * The compiler for which modules are read.
 *
 * @param packages the versions of those that it has
 * @param headers the folders of its own include files
 * @param isKnown false if these are only assumed, so that a verdict which rests on one must say so
 */
public record Toolchain(
    Version ghc, Map<String, Version> packages, List<Path> headers, boolean isKnown) {
  /** What is assumed where there is no GHC: 9.6, with the packages that come with it. */
  public static final Toolchain ASSUMED =
      new Toolchain(
          Version.parse("9.6.7"),
          Map.of(
              "base", Version.parse("4.18.3.0"),
              "containers", Version.parse("0.6.7"),
              "deepseq", Version.parse("1.4.8.1"),
              "ghc-prim", Version.parse("0.10.0"),
              "mtl", Version.parse("2.3.1"),
              "template-haskell", Version.parse("2.20.0.0"),
              "transformers", Version.parse("0.6.1.0")),
          List.of(),
          false);

  /** A compiler that takes longer than this to describe itself is taken to be absent. */
  private static final int SECONDS_TO_ANSWER = 20;

  private static final Pattern ENTRY = Pattern.compile("\\(\"([^\"]*)\",\"([^\"]*)\"\\)");
  private static final Pattern PACKAGE =
      Pattern.compile("(.+?)-(\\d{1,9}(?:\\.\\d{1,9})*)(?:-\\w+)?\\.conf");

  /** The environment of the running command, and what GHC says in it, which is asked only once. */
  private record Installed(Map<String, String> environment, Lazy<Toolchain> ghc) {
    Installed(Map<String, String> environment) {
      this(environment, Lazy.of(() -> ask(command())));
    }
  }

  private static volatile Installed current = new Installed(System.getenv());

  /** Starts afresh for another command, whose compiler may be another or have changed. */
  public static void lookIn(Map<String, String> environment) {
    current = new Installed(environment);
  }

  /** A process that is to run in the command's environment. */
  public static ProcessBuilder process(String... command) {
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().clear();
    builder.environment().putAll(current.environment);
    return builder;
  }

  /** The compiler that WEIR_GHC names, or else the one on the path, or else the assumed one. */
  public static Toolchain installed() {
    return current.ghc.get();
  }

  /** The program that runs the compiler. */
  public static String command() {
    return current.environment.getOrDefault("WEIR_GHC", "ghc");
  }

  static Toolchain ask(String command) {
    try {
      Map<String, String> info = info(command);
      Version ghc = Version.parse(info.getOrDefault("Project version", ""));
      Map<String, Version> packages = new HashMap<>();
      try (Stream<Path> all = Files.list(Path.of(info.getOrDefault("Global Package DB", "?")))) {
        all.map(file -> PACKAGE.matcher(file.getFileName().toString()))
            .filter(Matcher::matches)
            .forEach(
                file ->
                    packages.merge(
                        file.group(1),
                        Version.parse(file.group(2)),
                        (one, other) -> one.compareTo(other) > 0 ? one : other));
      }
      // The compiler's own library is hidden from the modules that it compiles.
      packages.remove("ghc");
      Path headers = Path.of(info.getOrDefault("LibDir", "?"), "include").toAbsolutePath();
      return new Toolchain(ghc, Map.copyOf(packages), List.of(headers), true);
    } catch (IOException | UncheckedIOException | NumberFormatException | InvalidPathException no) {
      return ASSUMED;
    }
  }

  private static Map<String, String> info(String command) throws IOException {
    Process ghc = process(command, "--info").redirectError(ProcessBuilder.Redirect.DISCARD).start();
    ghc.getOutputStream().close();
    CompletableFuture.delayedExecutor(SECONDS_TO_ANSWER, TimeUnit.SECONDS)
        .execute(ghc::destroyForcibly);
    Map<String, String> info = new HashMap<>();
    ENTRY
        .matcher(new String(ghc.getInputStream().readAllBytes(), UTF_8))
        .results()
        .forEach(entry -> info.put(entry.group(1), entry.group(2).replace("\\\\", "\\")));
    return info;
  }

  /** The same, for a project that chooses a compiler of its own, which may be another. */
  Toolchain doubted() {
    return new Toolchain(ghc, packages, headers, false);
  }

  /** The language of a module for which no one names one. */
  public Extensions language() {
    return ghc.compareTo(Version.parse("9.2")) >= 0
        ? Extensions.of("GHC2021")
        : Extensions.of("NondecreasingIndentation", "NoDatatypeContexts");
  }

  /** This machine's operating system, as GHC names it. */
  public static String system() {
    String name = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    return name.startsWith("windows") ? "mingw32" : name.startsWith("mac") ? "darwin" : name;
  }

  /** This machine's architecture, as GHC names it. */
  public static String architecture() {
    String name = System.getProperty("os.arch");
    return Map.of("amd64", "x86_64", "x86", "i386", "ppc64le", "powerpc64le")
        .getOrDefault(name, name);
  }
}
