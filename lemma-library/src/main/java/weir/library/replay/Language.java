package weir.library.replay;

import weir.events.found.FoundProof;

/**
 * A front end whose files are replayed as event files are, but which reads and admits them itself.
 */
public interface Language {
  /** Whether a file with that name is its to read. */
  boolean reads(String label);

  /** The file's text, with what was found for the result's theorem put in if there is a place. */
  String amended(String text, Result result, FoundProof proof);

  /** Goes through the file, and tells the ledger of each event. */
  void read(EventFile file, Ledger ledger);
}
