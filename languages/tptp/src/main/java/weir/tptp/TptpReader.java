package weir.tptp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import weir.logic.syntax.InputError;
import weir.matrix.formula.Formula;
import weir.matrix.formula.Logic;
import weir.matrix.formula.Meter;
import weir.matrix.formula.Problem;
import weir.matrix.formula.Symbol;

/** Reads a problem in TPTP's syntax or one of its dialects, with the files that it includes. */
public final class TptpReader {
  /**
   * A problem as it was stated.
   *
   * @param conjectured whether it has a conjecture. If not, it asks whether its formulas conflict
   */
  public record Statement(Problem problem, boolean conjectured) {}

  private static final Set<String> LANGUAGES = Set.of("fof", "cnf", "qmf", "tff");
  private static final Set<String> ASSUMED =
      Set.of(
          "axiom",
          "hypothesis",
          "definition",
          "assumption",
          "lemma",
          "theorem",
          "corollary",
          "plain");

  private final Vocabulary vocabulary = new Vocabulary();
  private final List<Formula> axioms = new ArrayList<>();
  private final List<Formula> conjectures = new ArrayList<>();
  private final List<Formula> denials = new ArrayList<>();
  private final Set<Path> open = new HashSet<>();
  private final @Nullable Logic chosen;
  private final List<Path> libraries;
  private final Meter meter;
  private Logic logic;

  /** Whether the file gives its own logic, so that its axioms hold at every world. */
  private boolean specified;

  private TptpReader(@Nullable Logic chosen, List<Path> libraries, Meter meter) {
    this.chosen = chosen;
    this.logic = chosen == null ? Logic.CLASSICAL : chosen;
    this.libraries = libraries;
    this.meter = meter;
  }

  /**
   * Reads the text as a whole problem.
   *
   * @param file where the text is from
   * @param logic overrides the file's own, which is classical unless it says otherwise
   * @param libraries where an included file is looked for, if it is not beside the one that
   *     includes it
   */
  public static Statement read(
      String text, Path file, @Nullable Logic logic, List<Path> libraries, Meter meter) {
    TptpReader reader = new TptpReader(logic, libraries, meter);
    reader.open.add(file.toAbsolutePath().normalize());
    if (reader.readAll(text, file, name -> true).isEmpty()) {
      // No axioms are satisfiable, but such a file is far more likely a failed export.
      throw new InputError(1, 1, "there is no formula here");
    }
    return reader.statement();
  }

  private Statement statement() {
    List<Formula> all = new ArrayList<>(axioms);
    boolean conjectured = !conjectures.isEmpty();
    boolean denied = !conjectured && !denials.isEmpty();
    if (!denied) {
      all.addAll(denials);
    }
    Formula goal =
        conjectured
            ? Formula.and(conjectures)
            : denied ? Formula.and(denials).negated() : Formula.FALSE;
    List<Formula> inequations = vocabulary.inequations();
    if (!inequations.isEmpty()
        && logic.family() != Logic.Family.MODAL
        && Formula.and(all).implies(goal).atoms().stream()
            .anyMatch(a -> a.symbol() == Symbol.EQUALS)) {
      all.addAll(inequations);
    }
    return new Statement(new Problem(all, goal, logic), conjectured);
  }

  private List<String> readAll(String text, Path file, Predicate<String> wanted) {
    Source in = new Source(text, '%', meter);
    List<String> names = new ArrayList<>();
    while (!in.atEnd()) {
      int start = in.here();
      String language = in.word(FormulaReader::isWordPart, "fof, cnf, qmf, tff or include");
      if (!LANGUAGES.contains(language) && !language.equals("include")) {
        throw in.error(
            start, language + " is not supported: only fof, cnf, qmf, tff and include are");
      }
      in.expect("(");
      FormulaReader reader = new FormulaReader(in, vocabulary, logic);
      if (language.equals("include")) {
        names.addAll(include(in, reader, file, wanted));
      } else {
        String name = reader.name("a name");
        names.add(name);
        in.expect(",");
        formula(in, reader, language.equals("cnf"), wanted.test(name));
      }
      in.expect(")");
      in.expect(".");
    }
    return names;
  }

  private void formula(Source in, FormulaReader reader, boolean clause, boolean wanted) {
    int start = in.here();
    String role = in.word(c -> c == '-' || FormulaReader.isWordPart(c), "a role");
    in.expect(",");
    if (role.equals("logic")) {
      specification(in, start);
      return;
    }
    boolean local = role.equals("hypothesis") || role.endsWith("-local");
    String plain = role.equals("axiom-local") ? "axiom" : role;
    List<Formula> list =
        ASSUMED.contains(plain)
            ? axioms
            : role.equals("conjecture")
                ? conjectures
                : role.equals("negated_conjecture") ? denials : null;
    if (list == null) {
      throw in.error(start, "the role " + role + " is not supported");
    }
    if (specified && list == axioms && !local) {
      throw in.error(
          start,
          "in modal TFF an axiom holds at all worlds, which is not supported; a hypothesis holds at one");
    }
    if (list == conjectures && !list.isEmpty() && logic.family() == Logic.Family.LINEAR) {
      throw in.error(start, "a linear problem has only one conjecture");
    }
    Formula formula = reader.read(clause);
    if (wanted) {
      list.add(formula);
    }
    if (in.takes(",")) {
      in.skipArguments("'\"");
    }
  }

  /** Reads {@code $modal == [key == value, ...]}. */
  private void specification(Source in, int start) {
    if (specified || !axioms.isEmpty() || !conjectures.isEmpty() || !denials.isEmpty()) {
      throw in.error(start, "the logic must be given once, before the formulas");
    }
    for (String token : List.of("$modal", "==", "[")) {
      in.expect(token);
    }
    String frame = "";
    String domain = "constant";
    do {
      int place = in.here();
      String key = in.word(FormulaReader::isWordPart, "a property of the logic");
      in.expect("==");
      String value = in.word(FormulaReader::isWordPart, "one value");
      if (key.equals("$modalities") && value.startsWith("$modal_system_")) {
        frame = value.substring("$modal_system_".length()).replace('M', 'T');
      } else if (key.equals("$quantification") || key.equals("$domains")) {
        domain = value.substring(1);
      } else if (!Set.of("$constants$rigid", "$designation$rigid", "$terms$local")
          .contains(key + value)) {
        throw in.error(place, key + " == " + value + " is not supported");
      }
    } while (in.takes(","));
    in.expect("]");
    Logic own = chosen != null ? chosen : Logic.named(frame + "-" + domain);
    if (own == null) {
      throw in.error(start, "this logic is not supported; choose one with --logic");
    }
    logic = own;
    specified = true;
  }

  private List<String> include(
      Source in, FormulaReader reader, Path from, Predicate<String> wanted) {
    int start = in.here();
    if (in.peek() != '\'') {
      throw in.expected("a file's name in single quotes");
    }
    String quoted = in.quoted('\'');
    String name = quoted.substring(1, quoted.length() - 1);
    Set<String> selection = new LinkedHashSet<>();
    boolean selects = in.takes(",");
    if (selects) {
      in.expect("[");
      while (!in.takes("]")) {
        if (!selection.isEmpty()) {
          in.expect(",");
        }
        selection.add(reader.name("a formula's name"));
      }
    }
    try {
      Path file = locate(name, from);
      Path real = file.toAbsolutePath().normalize();
      if (!open.add(real) || open.size() > Source.DEEPEST) {
        throw in.error(start, name + " includes itself");
      }
      Predicate<String> narrower = selects ? wanted.and(selection::contains) : wanted;
      List<String> names = ProblemFiles.read(file, text -> readAll(text, file, narrower));
      open.remove(real);
      names.forEach(selection::remove);
      if (!selection.isEmpty()) {
        throw in.error(start, name + " has no formula named " + selection.iterator().next());
      }
      return names;
    } catch (IOException | java.nio.file.InvalidPathException fault) {
      throw in.error(start, String.valueOf(fault.getMessage()));
    }
  }

  /** Beside the including file, or under a library, or two folders up, where TPTP keeps Axioms. */
  private Path locate(String name, Path from) {
    List<Path> places = new ArrayList<>(List.of(from.resolveSibling(name)));
    libraries.forEach(library -> places.add(library.resolve(name)));
    places.add(from.resolveSibling("../..").resolve(name));
    return places.stream().filter(Files::exists).findFirst().orElse(places.get(0));
  }
}
