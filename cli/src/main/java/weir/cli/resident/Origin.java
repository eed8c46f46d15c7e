package weir.cli.resident;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * What a JVM takes from the way that it was started, and cannot change: its program, its working
 * directory, its options and its limits. A resident serves only clients whose origin is its own, so
 * none of these has to be imitated.
 */
final class Origin {
  /** The variables that the JVM reads for itself. All the others come with each request. */
  private static final List<String> VARIABLES =
      List.of("PATH", "WEIR_JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  private static final List<String> PROPERTIES =
      List.of(
          "java.home",
          "java.vm.version",
          "user.dir",
          "user.home",
          "user.language",
          "user.country",
          "sun.jnu.encoding");

  /** The lines of Linux's account of a process that say what it may do. */
  private static final List<String> POWERS =
      List.of("Umask:", "Uid:", "Gid:", "Groups:", "CapEff:", "Seccomp:", "Cpus_allowed:");

  /** The place of the niceness among the fields that follow a process's name in its stat. */
  private static final int NICENESS = 16;

  private static final int MOST_LINKS = 40;

  private Origin() {}

  /** This process's origin, as text. */
  static String here(Map<String, String> environment) throws IOException {
    List<String> facts = new ArrayList<>(List.of(program()));
    // A folder may have been deleted, and another made under its name.
    facts.add("" + Files.readAttributes(Path.of("."), BasicFileAttributes.class).fileKey());
    facts.add("" + Runtime.getRuntime().availableProcessors());
    for (String name : VARIABLES) {
      facts.add(name + "=" + environment.get(name));
    }
    for (String name : PROPERTIES) {
      facts.add(name + "=" + System.getProperty(name));
    }
    if (Files.isReadable(Path.of("/proc/self/stat"))) {
      addLinuxLimits(facts);
    }
    return String.join("\n", facts);
  }

  /** The jar that is running, as text that changes when the file does. */
  static String program() throws IOException {
    Path jar = Path.of(System.getProperty("java.class.path")).toRealPath();
    BasicFileAttributes file = Files.readAttributes(jar, BasicFileAttributes.class);
    long modified = file.lastModifiedTime().to(TimeUnit.NANOSECONDS);
    return jar + " " + file.fileKey() + " " + file.size() + " " + modified;
  }

  private static void addLinuxLimits(List<String> facts) throws IOException {
    for (String line : own("status").split("\n", -1)) {
      if (POWERS.contains(line.substring(0, line.indexOf(':') + 1))) {
        facts.add(line);
      }
    }
    for (String line : own("limits").split("\n", -1)) {
      if (line.startsWith("Max cpu time")
          && line.indexOf("unlimited") == line.lastIndexOf("unlimited")) {
        throw new IOException("a limit on processor time is for one command alone");
      }
      facts.add(line);
    }
    String stat = own("stat");
    facts.add(stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1)[NICENESS]);
    facts.add(Files.readSymbolicLink(Path.of("/proc/self/ns/mnt")).toString());
    facts.add(own("cgroup"));
  }

  private static String own(String name) throws IOException {
    try (InputStream in = new FileInputStream("/proc/self/" + name)) {
      return new String(in.readAllBytes(), ISO_8859_1);
    }
  }

  /**
   * Whether the argument may name a file that is another in each process, as {@code /dev/stdin} and
   * a shell's {@code <(...)} are, or a link to one.
   */
  static boolean isPersonal(String argument) throws IOException {
    String name =
        argument.startsWith("--") ? argument.substring(argument.indexOf('=') + 1) : argument;
    try {
      Path path = Path.of(name).toAbsolutePath();
      for (int i = 0; i < MOST_LINKS; i++) {
        Path plain = path.normalize();
        if (plain.startsWith("/proc")
            || (plain.startsWith("/dev") && !plain.startsWith("/dev/shm"))) {
          return true;
        }
        if (!Files.isSymbolicLink(path)) {
          return false;
        }
        path = path.resolveSibling(Files.readSymbolicLink(path));
      }
      return true;
    } catch (InvalidPathException noFile) {
      return false;
    }
  }
}
