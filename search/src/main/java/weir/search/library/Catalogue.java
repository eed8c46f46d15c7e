package weir.search.library;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Term;
import weir.logic.theory.Theory;
import weir.search.graph.Auxiliary;
import weir.search.graph.Statement;
import weir.waterfall.limits.Clock;
import weir.waterfall.proof.Hints;

/** The libraries on which a search may draw. Nothing in them is believed: see {@link Loan}. */
public interface Catalogue {
  /**
   * What a library offers its users.
   *
   * @param formula about the functions of {@link #definitions}
   * @param rule whether it is a rewrite rule
   * @param stem the name to give it when it is restated of the user's functions
   */
  record Theorem(String library, String name, String stem, Term formula, boolean rule) {}

  /**
   * A theorem that a theory has taken in, and that is still to be proved.
   *
   * @param hints with which the classic waterfall proves it in the theory before it
   */
  record Owed(Statement statement, Hints hints) {}

  /**
   * Some libraries, read into a theory.
   *
   * @param libraries the fewest that bring in all the others
   */
  record Reading(
      List<String> libraries, Theory theory, List<Auxiliary> definitions, List<Owed> theorems) {}

  /** Ground zero, with the functions of every library. */
  Theory definitions();

  /** Each comes after those from which it is proved. */
  List<Theorem> theorems();

  /**
   * Reads the libraries into the theory, with nothing proved but that their functions end. Null if
   * they do not fit there.
   */
  @Nullable Reading read(Set<String> libraries, Theory theory, Clock clock);
}
