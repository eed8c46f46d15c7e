package weir.cli.resident;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weir.cli.resident.Link.Kind;

/**
 * The folder, closed to other users, in which each idle resident has a socket. A socket's name says
 * when it was opened, and then gives a hash of the resident's origin.
 */
record Sockets(Path folder) {
  private static final Set<PosixFilePermission> PRIVATE =
      PosixFilePermissions.fromString("rwx------");

  /** This user's folder, which is made if need be; an exception if others could reach into it. */
  static Sockets of(Map<String, String> environment) throws IOException {
    String parent = "/tmp";
    for (String variable : List.of("TMPDIR", "XDG_RUNTIME_DIR")) {
      String value = environment.getOrDefault(variable, "");
      parent = value.startsWith("/") ? value : parent;
    }
    String user = System.getProperty("user.name");
    Path folder = Path.of(parent, "weir-" + user);
    if (!Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      Files.createDirectories(folder, PosixFilePermissions.asFileAttribute(PRIVATE));
    }
    PosixFileAttributes found =
        Files.readAttributes(folder, PosixFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    if (!found.isDirectory()
        || !found.owner().getName().equals(user)
        || !found.permissions().equals(PRIVATE)) {
      throw new IOException(folder + " is not private");
    }
    return new Sockets(folder);
  }

  /** A name for a socket on which a resident with that origin starts to listen now. */
  Path fresh(String origin) {
    return folder.resolve(Long.toHexString(System.currentTimeMillis()) + unique() + ending(origin));
  }

  /** A name that only the client who starts a resident knows, so that no other takes it first. */
  Path reserved() {
    return folder.resolve("." + unique());
  }

  private static String unique() {
    return "-" + Long.toHexString(System.nanoTime());
  }

  private static String ending(String origin) {
    return "-" + Integer.toHexString(origin.hashCode());
  }

  /** The sockets of the idle residents, from the one that was used last. */
  List<Path> idle() {
    String[] names = new File(folder.toString()).list();
    List<Path> sockets = new ArrayList<>();
    for (String name : names == null ? List.<String>of() : Arrays.asList(names)) {
      if (!name.startsWith(".")) {
        sockets.add(folder.resolve(name));
      }
    }
    sockets.sort(Collections.reverseOrder());
    return sockets;
  }

  /** Whether the resident at the socket is likely to have that origin. Only it can say for sure. */
  static boolean suits(Path socket, String origin) {
    return socket.toString().endsWith(ending(origin));
  }

  /** Tells the resident to end, and waits up to that long for each of its answers. */
  static void dismiss(Path socket, long millis) {
    try (Link link = Link.to(socket)) {
      link.send(Kind.DISMISS);
      while (millis > 0) {
        link.receiveWithin(millis);
      }
    } catch (IOException gone) {
      // If it was killed, it has left its socket behind.
      socket.toFile().delete();
    }
  }
}
