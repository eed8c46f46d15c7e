package weir.library.cache;

import java.util.List;

/**
 * An image that this process has written or read, on which others can be laid. They refer to its
 * objects by number, so each is stored under a key that has its seal.
 */
public final class Layer {
  /** Stands for its key and its exact bytes. */
  final String seal;

  /** Its objects in the order of their numbers, with those of the layers beneath it. */
  final List<Object> objects;

  Layer(String seal, List<Object> objects) {
    this.seal = seal;
    this.objects = objects;
  }
}
