package weir.library.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lines of text that a front end keeps in the cache, under a digest of all that they rest on. */
public final class Notes {
  private final CacheFolder folder;
  private final String salt;

  /**
   * The notes of this build.
   *
   * @param options those that can change what is noted
   */
  public Notes(CacheFolder folder, String options) {
    this.folder = folder;
    this.salt = new Digest().add(Build.digest()).add(options).hex();
  }

  /** What was stored under the key; null if nothing was, or it is damaged. */
  public @Nullable List<String> read(String key) {
    byte[] bytes = folder.read(name(key));
    byte[] body = Arrays.copyOfRange(bytes, Math.min(Digest.LENGTH, bytes.length), bytes.length);
    return body.length > 0 && new String(bytes, 0, Digest.LENGTH, UTF_8).equals(seal(key, body))
        ? new Packer.Unpacker(body).texts()
        : null;
  }

  public void store(String key, List<String> lines) {
    byte[] body = new Packer().texts(lines).toArray();
    folder.replace(name(key), seal(key, body).getBytes(UTF_8), body);
  }

  private String name(String key) {
    return new Digest().add(salt).add(key).hex() + CacheFolder.RECORD;
  }

  private String seal(String key, byte[] body) {
    return new Digest().add(salt).add(key).add(body).hex();
  }
}
