package weir.checker;

import static java.util.Objects.requireNonNull;
import static weir.checker.Rejection.require;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * Checks certificates and their libraries. It is the whole interface of the trusted code: no other
 * module's reasoning is used.
 *
 * <p>The invariant: if a line's axioms can all be true, then in some model of them, whose objects
 * are those of the shells, every fact that is established at that line is true for all values of
 * its variables. A line that introduces functions extends any such model, and one that proves
 * something holds in every such model. A line is established only if its own check runs to its end,
 * and so do those of the lines that it uses: no exception or limit can make one hold.
 */
public final class Checker {
  private static final long STACK_BYTES = 1L << 30;

  /** Every line read, each after all that it can use. */
  final List<Line> all = new ArrayList<>();

  final ThreadPoolExecutor pool;

  /** For each line. */
  final double seconds;

  private final Map<Path, Certificate> finished = new LinkedHashMap<>();
  private final Set<Path> open = new HashSet<>();
  private final Map<String, Theory> groundZeros;

  private Checker(int jobs, double seconds) throws IOException {
    this.seconds = seconds;
    groundZeros = Map.of("NQTHM", Primitives.groundZero(true), "THM", Primitives.groundZero(false));
    pool =
        new ThreadPoolExecutor(
            jobs,
            jobs,
            1,
            TimeUnit.MINUTES,
            new ArrayBlockingQueue<>(256),
            work -> new Thread(null, work, "check", STACK_BYTES),
            new ThreadPoolExecutor.CallerRunsPolicy());
  }

  /** With no limit of time. */
  public static List<Certificate> check(List<Path> paths, int jobs)
      throws IOException, InterruptedException {
    return check(paths, jobs, Double.POSITIVE_INFINITY);
  }

  /**
   * The outcome for each file, and for each library that one names. The caller's thread needs a
   * deep stack.
   *
   * @param seconds the limit for each line, which may be infinite
   */
  public static List<Certificate> check(List<Path> paths, int jobs, double seconds)
      throws IOException, InterruptedException {
    Checker checker = new Checker(jobs, seconds);
    try {
      for (Path path : paths) {
        checker.certificate(path);
      }
    } finally {
      checker.pool.shutdown();
    }
    checker.pool.awaitTermination(Long.MAX_VALUE, TimeUnit.DAYS);
    checker.all.forEach(Line::settle);
    return List.copyOf(checker.finished.values());
  }

  /**
   * A file is known by its folder and its name, and not by what it may link to: its libraries are
   * those beside it, so the same text in two folders can mean two things.
   */
  private Certificate certificate(Path path) throws IOException {
    Path real = path.toAbsolutePath().resolveSibling(".").toRealPath().resolve(path.getFileName());
    Certificate certificate = finished.get(real);
    if (certificate == null) {
      require(open.add(real), "the libraries are circular");
      certificate = new Certificate(path, this);
      certificate.read();
      finished.put(real, certificate);
    }
    return certificate;
  }

  Theory groundZero(String mode) {
    require(groundZeros.containsKey(mode), "there is no ground zero named " + mode);
    return requireNonNull(groundZeros.get(mode));
  }

  /** A library's facts keep their own lines, so whatever uses one that fails is not established. */
  Certificate library(Path path) throws IOException {
    require(Files.isRegularFile(path), "the library " + path + " is missing");
    Certificate library = certificate(path);
    require(library.fault.isEmpty(), "the library " + path + " cannot be read: " + library.fault);
    return library;
  }
}
