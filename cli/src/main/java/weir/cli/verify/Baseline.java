package weir.cli.verify;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import weir.cli.output.JsonLines;
import weir.cli.output.OutputFiles;
import weir.cli.output.PropertyRow.Standing;
import weir.haskell.verify.PropertyResult;
import weir.library.replay.EventFile;
import weir.library.replay.Status;
import weir.logic.term.Lists;

/**
 * The proofs that a team means to keep. The file has a line of JSON for each, in order, so that it
 * merges well and a proof is given up by deleting its line. Weir only ever adds to it.
 */
final class Baseline {
  private static final String HEADER = "{\"weir-baseline\":1}";

  /**
   * A property, wherever it stands in its module.
   *
   * @param file the way to the module from the baseline's folder
   */
  record Key(String file, String name) {}

  private final JsonFactory json = new JsonFactory();
  private final Path path;
  private final Path folder;
  private final boolean existed;

  /** What each proof assumes. */
  private final Map<Key, List<String>> proofs =
      new TreeMap<>(Comparator.comparing(Key::file).thenComparing(Key::name));

  private final Set<Key> met = new HashSet<>();
  private boolean changed;

  /** Reads the file, if there is one; the exception names the line that is at fault. */
  Baseline(Path path) throws IOException {
    this.path = path;
    this.folder = real(path.toAbsolutePath().resolveSibling(""));
    this.existed = Files.exists(path);
    String text = existed ? EventFile.read(path).text().replaceFirst("^\uFEFF", "") : "";
    List<String> lines = text.lines().toList();
    if (!lines.isEmpty() && !lines.get(0).replaceAll("\\s", "").equals(HEADER)) {
      throw new IOException(path + ":1: a baseline starts with " + HEADER);
    }
    for (int i = 1; i < lines.size(); i++) {
      if (!lines.get(i).isBlank() && !read(lines.get(i))) {
        throw new IOException(
            path
                + ":"
                + (i + 1)
                + ": expected a line such as {\"file\":\"A.hs\",\"name\":\"prop_a\"}");
      }
    }
  }

  /** One name for a file, however links lead to it, and even if it is gone. */
  private static Path real(Path path) {
    Path whole = path.toAbsolutePath();
    try {
      return whole.toRealPath();
    } catch (IOException gone) {
      Path parent = whole.getParent();
      return parent == null ? whole : real(parent).resolve(whole.getFileName()).normalize();
    }
  }

  /** Takes in a proof; false if the line is not one. */
  private boolean read(String line) throws IOException {
    Map<String, String> fields = new HashMap<>();
    List<String> assumes = new ArrayList<>();
    try (JsonParser in = json.createParser(line)) {
      boolean sound = in.nextToken() == JsonToken.START_OBJECT;
      while (sound && in.nextToken() == JsonToken.FIELD_NAME) {
        String key = in.currentName();
        JsonToken value = in.nextToken();
        if (key.equals("assumes") && value == JsonToken.START_ARRAY) {
          while (in.nextToken() == JsonToken.VALUE_STRING) {
            assumes.add(in.getText());
          }
          sound = in.currentToken() == JsonToken.END_ARRAY;
        } else {
          sound = value == JsonToken.VALUE_STRING && fields.put(key, in.getText()) == null;
        }
      }
      if (!sound || in.nextToken() != null || !fields.keySet().equals(Set.of("file", "name"))) {
        return false;
      }
      Key key =
          key(folder.resolve(fields.getOrDefault("file", "")), fields.getOrDefault("name", ""));
      // After a merge a proof may have two lines, of which the stronger counts.
      proofs.merge(key, assumes, (one, other) -> Lists.filter(one, other::contains));
      return true;
    } catch (JsonProcessingException | InvalidPathException malformed) {
      return false;
    }
  }

  private Key key(Path module, String name) {
    return new Key(
        folder.relativize(real(module)).toString().replace(File.separatorChar, '/'), name);
  }

  /** Compares the verdict with what is recorded, and records it if it is a better one. */
  Standing judge(Path module, PropertyResult verdict) {
    Key key = key(module, verdict.name());
    met.add(key);
    List<String> assumed = proofs.get(key);
    if (verdict.status() != Status.OK) {
      return assumed == null ? Standing.OPEN : Standing.LOST;
    } else if (assumed != null && !assumed.containsAll(verdict.assumes())) {
      return Standing.WEAKER;
    }
    changed |= assumed == null || !verdict.assumes().containsAll(assumed);
    proofs.put(key, verdict.assumes());
    return assumed == null ? Standing.NEW : Standing.KEPT;
  }

  /** The proofs that had no verdict, though their files are among the paths or under them. */
  List<Key> unmet(List<Path> paths) {
    List<Path> covered = Lists.map(paths, Baseline::real);
    return Lists.filter(
        proofs.keySet(),
        key ->
            !met.contains(key) && Lists.any(covered, real(folder.resolve(key.file))::startsWith));
  }

  /** The key's file, by a path that opens from the working directory. */
  Path module(Key key) {
    return real(Path.of("")).relativize(folder.resolve(key.file).normalize());
  }

  boolean existed() {
    return existed;
  }

  /** Writes the file if it is new, or has gained anything. */
  void save() throws IOException {
    if (existed && !changed) {
      return;
    }
    StringWriter text = new StringWriter().append(HEADER).append('\n');
    for (Map.Entry<Key, List<String>> proof : proofs.entrySet()) {
      try (JsonGenerator out = json.createGenerator(text)) {
        out.writeStartObject();
        out.writeStringField("file", proof.getKey().file);
        out.writeStringField("name", proof.getKey().name);
        JsonLines.unlessEmpty("assumes", proof.getValue(), out);
        out.writeEndObject();
      }
      text.append('\n');
    }
    OutputFiles.write(path, text.toString());
  }

  @Override
  public String toString() {
    return path.toString();
  }
}
