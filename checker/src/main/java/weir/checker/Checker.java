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
 */
public final class Checker {
  private static final long STACK_BYTES = 1L << 30;

  /** Every line read, each after all that it can use. */
  final List<Line> all = new ArrayList<>();

  final ThreadPoolExecutor pool;
  private final Map<Path, Certificate> finished = new LinkedHashMap<>();
  private final Set<Path> open = new HashSet<>();
  private final Map<String, Theory> groundZeros;

  private Checker(int jobs) throws IOException {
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

  /**
   * The outcome for each file, and for each library that one names. The caller's thread needs a
   * deep stack.
   */
  public static List<Certificate> check(List<Path> paths, int jobs)
      throws IOException, InterruptedException {
    Checker checker = new Checker(jobs);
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

  private Certificate certificate(Path path) throws IOException {
    Path real = path.toRealPath();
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
  Theory library(Path path) throws IOException {
    require(Files.isRegularFile(path), "the library " + path + " is missing");
    Certificate library = certificate(path);
    require(library.fault.isEmpty(), "the library " + path + " cannot be read: " + library.fault);
    return library.theory;
  }
}
