package weir.cli.repl;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.lang3.StringUtils;
import weir.events.Syntax;
import weir.library.describe.Description;
import weir.library.replay.Libraries;
import weir.logic.syntax.InputError;
import weir.logic.syntax.Printer;
import weir.logic.syntax.Reader;
import weir.logic.syntax.Spelling;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;

/** The REPL's help: a topic for each command, event and proof step. */
final class Help {
  /** By topic: a line that sums it up, and then details and examples. */
  private final Map<String, List<String>> topics = new LinkedHashMap<>();

  Help() {
    try (InputStream in = requireNonNull(Help.class.getResourceAsStream("help.txt"))) {
      List<String> current = new ArrayList<>();
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList()) {
        if (line.startsWith("= ")) {
          current = new ArrayList<>();
          for (String name : StringUtils.split(line.substring(2))) {
            topics.put(name, current);
          }
        } else {
          current.add(line);
        }
      }
    } catch (IOException damaged) {
      throw new UncheckedIOException(damaged);
    }
  }

  Set<String> topics() {
    return topics.keySet();
  }

  /** Help on a topic, or on any function or other name of the theory. */
  List<String> on(String asked, Theory theory, int width) {
    String topic = asked.isEmpty() ? "overview" : asked.toLowerCase(Locale.ROOT);
    String word = asked.toUpperCase(Locale.ROOT);
    Fn fn = theory.function(word);
    Name name = theory.findName(word);
    List<String> text = topics.get(topic);
    if (fn != null) {
      List<String> own = new Description(theory, width).function(fn);
      return text == null ? own : Lists.concat(own, text);
    }
    text = text != null ? text : topics.get(word.matches("C[AD]+R") ? "cadr" : ":" + topic);
    if (text != null) {
      return text;
    }
    return name != null
        ? new Description(theory, width).name(name)
        : shorthand(topic, theory, width).orElseGet(() -> List.of(unknown(topic, word, theory)));
  }

  /** What a call stands for, if the word is an abbreviation or part of the syntax. */
  private static Optional<List<String>> shorthand(String word, Theory theory, int width) {
    for (String arguments : List.of(" x y)", " x)", " x y z)", ")")) {
      String call = "(" + word + arguments;
      try {
        Term term = Syntax.translator(theory).term(Reader.one(call));
        return Optional.of(
            term instanceof App app && Printer.line(term).equals(call)
                ? new Description(theory, width).function(app.fn())
                : List.of(call + " stands for " + Printer.line(term) + "."));
      } catch (InputError otherArity) {
        // The next number of arguments may fit.
      }
    }
    return Optional.empty();
  }

  private String unknown(String topic, String word, Theory theory) {
    String library = Libraries.homeOf(word);
    Set<String> known = new TreeSet<>(topics());
    theory.functionNames().forEach(function -> known.add(Printer.name(function)));
    return library != null
        ? topic + " is in a bundled library: (note-lib \"" + library + "\")"
        : "There is no help on " + topic + Spelling.suggestion(topic, known);
  }
}
