package weir.library.replay;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.Supplier;
import weir.logic.theory.Theory;

/**
 * Spares a {@link Language} the work that has been done before, in this run or an earlier one.
 *
 * <p>A step leads from one immutable state to another, and makes reports to the ledger. What it
 * does must depend on nothing but that state, its subject, the run's options and the files that it
 * reads through this. It is then done once, and its reports are made again each time that it is
 * recalled. A step in which an attempt fails is never recalled.
 */
public interface Steps {
  /** What a language's events have made. It must be plain data, to be stored. */
  interface State {
    Theory theory();

    /**
     * This state without the settings that end with a file. All the states that differ only in
     * those give one and the same object.
     */
    State bare();
  }

  /** The state from which the file starts: the language's ground zero, made with its own ledger. */
  <S extends State> S origin(String name, Class<S> kind, Function<Ledger, S> make);

  /**
   * Takes a top-level form of the file.
   *
   * @param line that from which the lines of its reports count
   * @param subject stands for the form, and for the settings that {@link State#bare} leaves out. It
   *     is compared by {@code equals}
   */
  <S extends State> S own(S before, int line, Object subject, Supplier<S> work);

  /**
   * Takes a step that other files may take too, such as reading a library. It is shared between the
   * files that have taken no other kind before it. Its reports must be hidden ones.
   *
   * @param name what a certificate of it is called after
   */
  <S extends State> S shared(S before, String name, String subject, Supplier<S> work);

  /** Whether there is a file at the path. */
  boolean exists(Path path);

  /** The file's text, with a character for each byte. It is read once in a run. */
  String text(Path path) throws IOException;

  /** Says that the steps under way have depended on something else, and must not be recalled. */
  void spoil();
}
