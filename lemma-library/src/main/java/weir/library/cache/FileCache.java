package weir.library.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.jspecify.annotations.Nullable;

/**
 * The cache of one event file: a record of the whole file under the digest of its text, a note of
 * which record was its last, and a journal of single proofs.
 *
 * <p>A record carries a digest of its content, its text, the options and the build, and counts only
 * if that is right.
 */
public final class FileCache {
  private final CacheFolder folder;

  private final String textDigest;
  private final String fileDigest;
  private final Journal journal;

  /**
   * The cache of the file with that identity and text.
   *
   * @param options those that can change a verdict or its report
   */
  public FileCache(CacheFolder folder, String options, String identity, String text) {
    this.folder = folder;
    String salt = new Digest().add(Build.digest()).add(options).hex();
    textDigest = new Digest().add(salt).add(text).hex();
    fileDigest = new Digest().add(options).add(identity).hex();
    journal = new Journal(folder, fileDigest + CacheFolder.JOURNAL, salt);
  }

  /** Stands for the file's exact text, the options and the build. */
  public String textDigest() {
    return textDigest;
  }

  public Journal journal() {
    return journal;
  }

  /** The record of exactly this text, if there is one. */
  public @Nullable FileRecord record() {
    return record(textDigest);
  }

  /** The record of the text that this file last had when it was proved whole, if there is one. */
  public @Nullable FileRecord lastRecord() {
    String last = new String(folder.read(fileDigest + CacheFolder.LAST), UTF_8);
    return last.matches("[0-9a-f]{" + Digest.LENGTH + "}") ? record(last) : null;
  }

  private @Nullable FileRecord record(String text) {
    Packer.Unpacker in = folder.unseal(text);
    return in == null ? null : FileRecord.unpack(in);
  }

  /** Stores the record of this text, which has been proved whole. */
  public void store(FileRecord whole) {
    folder.seal(textDigest, whole.pack());
    folder.replace(fileDigest + CacheFolder.LAST, textDigest);
  }
}
