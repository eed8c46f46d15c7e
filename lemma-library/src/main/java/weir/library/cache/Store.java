package weir.library.cache;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one build keeps in the cache under one set of options: lines of text, and images of objects.
 * Each is sealed under a key, which must stand for all else that it rests on.
 */
public final class Store {
  private final CacheFolder folder;
  private final String salt;

  /**
   * The store of this build.
   *
   * @param options those that can change what is kept
   */
  public Store(CacheFolder folder, String options) {
    this.folder = folder;
    this.salt = new Digest().add(Build.digest()).add(options).hex();
  }

  /** The lines under the key; null if there are none, or they are damaged. */
  public @Nullable List<String> read(String key) {
    Packer.Unpacker in = folder.unseal(digest("lines", key));
    return in == null ? null : in.texts();
  }

  public void store(String key, List<String> lines) {
    folder.seal(digest("lines", key), new Packer().texts(lines));
  }

  /** The image that was laid on the base under the key; null if none was, or it is damaged. */
  public @Nullable ImageReader image(String key, @Nullable Layer base) {
    Packer.Unpacker in = folder.unseal(digest(on(base), key));
    return in == null ? null : new ImageReader(in, base);
  }

  /**
   * Stores the objects and all that they refer to, beyond what the base has.
   *
   * @param thm whether any theory among them starts from THM's ground zero
   * @return null if something there cannot be stored
   */
  public @Nullable Layer storeImage(
      String key, @Nullable Layer base, List<?> objects, boolean thm) {
    try {
      ImageWriter image = new ImageWriter(base, thm);
      return image.layer(folder.seal(digest(on(base), key), image.write(objects)));
    } catch (RuntimeException | LinkageError | StackOverflowError | OutOfMemoryError unfit) {
      Image.explain(unfit);
      return null;
    }
  }

  private static String on(@Nullable Layer base) {
    return "image " + (base == null ? "" : base.seal);
  }

  private String digest(String kind, String key) {
    return new Digest().add(salt).add(kind).add(key).hex();
  }
}
