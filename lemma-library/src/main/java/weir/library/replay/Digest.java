package weir.library.replay;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import weir.logic.syntax.Printer;
import weir.logic.syntax.Sexp;

/** A SHA-256 digest of a sequence of things, no two sequences giving the same bytes. */
final class Digest {
  private static final int BYTES = 16;

  private final MessageDigest sha;

  Digest() {
    try {
      sha = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  Digest add(long number) {
    for (long rest = number; ; rest >>>= 7) {
      sha.update((byte) (rest >>> 7 == 0 ? rest : rest | 0x80));
      if (rest >>> 7 == 0) {
        return this;
      }
    }
  }

  Digest add(byte[] bytes) {
    add(bytes.length).sha.update(bytes);
    return this;
  }

  Digest add(String text) {
    return add(text.getBytes(UTF_8));
  }

  Digest add(List<String> texts) {
    add(texts.size());
    texts.forEach(this::add);
    return this;
  }

  /** Adds the expression, without regard to its layout or comments. */
  Digest add(Sexp sexp) {
    if (sexp instanceof Sexp.Group group) {
      add(group.tail() == null ? 0 : 1).add(group.items().size());
      group.items().forEach(this::add);
      return group.tail() == null ? this : add(group.tail());
    }
    return sexp instanceof Sexp.Word word
        ? add(2).add(word.text())
        : add(3).add(Printer.doc(sexp).line());
  }

  String hex() {
    return HexFormat.of().formatHex(sha.digest(), 0, BYTES);
  }
}
