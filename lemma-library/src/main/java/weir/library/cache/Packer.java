package weir.library.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Writes numbers and texts as bytes, each preceded by what is needed to find its end. */
final class Packer {
  private byte[] bytes = new byte[256];
  private int size;

  /** Seven bits to a byte, the eighth saying that more follow. */
  Packer number(long number) {
    reserve(10);
    long rest = number;
    for (; rest >>> 7 != 0; rest >>>= 7) {
      bytes[size++] = (byte) (rest | 0x80);
    }
    bytes[size++] = (byte) rest;
    return this;
  }

  Packer bytes(byte[] more) {
    number(more.length).reserve(more.length);
    System.arraycopy(more, 0, bytes, size, more.length);
    size += more.length;
    return this;
  }

  Packer text(String text) {
    return bytes(text.getBytes(UTF_8));
  }

  Packer texts(List<String> texts) {
    return list(texts, this::text);
  }

  <E> Packer list(List<E> elements, Consumer<E> write) {
    number(elements.size());
    elements.forEach(write);
    return this;
  }

  ByteBuffer buffer() {
    return ByteBuffer.wrap(bytes, 0, size);
  }

  byte[] toArray() {
    return Arrays.copyOf(bytes, size);
  }

  private void reserve(int more) {
    if (size + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, size + more));
    }
  }

  /** Reads back what this build packed. A seal has vouched for the bytes, so it checks nothing. */
  static final class Unpacker {
    private final byte[] bytes;
    private int at;

    Unpacker(byte[] bytes, int start) {
      this.bytes = bytes;
      this.at = start;
    }

    int number() {
      return bytes[at] >= 0 ? bytes[at++] : (int) wide();
    }

    long wide() {
      long number = 0;
      for (int shift = 0; ; shift += 7) {
        byte next = bytes[at++];
        number |= (next & 0x7fL) << shift;
        if (next >= 0) {
          return number;
        }
      }
    }

    /** What stands before the packed bytes of a sealed file. */
    String seal() {
      return new String(bytes, 0, Digest.LENGTH, UTF_8);
    }

    byte[] bytes() {
      int length = number();
      at += length;
      return Arrays.copyOfRange(bytes, at - length, at);
    }

    String text() {
      int length = number();
      at += length;
      return new String(bytes, at - length, length, UTF_8);
    }

    List<String> texts() {
      return list(this::text);
    }

    <E> List<E> list(Supplier<E> read) {
      List<E> elements = new ArrayList<>();
      for (int left = number(); left > 0; left--) {
        elements.add(read.get());
      }
      return elements;
    }
  }
}
