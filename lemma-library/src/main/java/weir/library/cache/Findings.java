package weir.library.cache;

import java.util.List;

/**
 * What is reported of an event that succeeded, and so has to be kept with it.
 *
 * @param inductions for each induction, the variables that it changed
 * @param lemmas the discovered lemmas, as events
 * @param hints the guessed hints
 */
public record Findings(
    List<List<String>> inductions, List<String> details, List<String> lemmas, List<String> hints) {
  void pack(Packer out) {
    out.list(inductions, out::texts).texts(details).texts(lemmas).texts(hints);
  }

  static Findings unpack(Packer.Unpacker in) {
    return new Findings(in.list(in::texts), in.texts(), in.texts(), in.texts());
  }
}
