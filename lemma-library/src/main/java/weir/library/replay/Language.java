package weir.library.replay;

/**
 * A front end whose files are replayed as event files are, but which reads and admits them itself.
 */
public interface Language {
  /** The ending of its files' names. */
  String suffix();

  /** Goes through the file, and tells the ledger of each event. */
  void read(EventFile file, Ledger ledger);
}
