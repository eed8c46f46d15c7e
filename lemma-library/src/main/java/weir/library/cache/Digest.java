package weir.library.cache;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import weir.logic.syntax.Printer;
import weir.logic.syntax.Sexp;

/**
 * A SHA-256 digest of a sequence of things, no two sequences of one shape giving the same bytes.
 */
public final class Digest {
  /** The characters of {@link #hex}. */
  static final int LENGTH = 32;

  private static final ThreadLocal<MessageDigest> SHA = ThreadLocal.withInitial(Digest::sha);

  private final Packer bytes = new Packer();

  public Digest add(long number) {
    bytes.number(number);
    return this;
  }

  public Digest add(boolean truth) {
    return add(truth ? 1 : 0);
  }

  Digest add(byte[] more) {
    bytes.bytes(more);
    return this;
  }

  public Digest add(String text) {
    bytes.text(text);
    return this;
  }

  public Digest add(List<String> texts) {
    bytes.texts(texts);
    return this;
  }

  /** Adds the expression, without regard to its layout or comments. */
  public Digest add(Sexp sexp) {
    if (sexp instanceof Sexp.Group group) {
      add(group.tail() == null ? 0 : 1).add(group.items().size());
      group.items().forEach(this::add);
      return group.tail() == null ? this : add(group.tail());
    }
    return sexp instanceof Sexp.Word word
        ? add(2).add(word.text())
        : add(3).add(Printer.doc(sexp).line());
  }

  public String hex() {
    return HexFormat.of().formatHex(SHA.get().digest(bytes.toArray()), 0, LENGTH / 2);
  }

  private static MessageDigest sha() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
