package weir.haskell.print;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import weir.events.explain.Prose;
import weir.haskell.check.Property;
import weir.haskell.check.Vocabulary;
import weir.haskell.core.Global;
import weir.haskell.syntax.Place;

/**
 * The names of the functions in one goal. Each is what the module would write. One that it cannot
 * write gets a name that nothing else has, and a note.
 */
public final class FunctionNames {
  private final Vocabulary vocabulary;
  private final Map<Global, String> names = new LinkedHashMap<>();
  private final Map<String, String> notes = new LinkedHashMap<>();

  /** The full names of those that are written short, though the module does not import them. */
  private final Map<String, String> unseen = new LinkedHashMap<>();

  FunctionNames(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  /**
   * Its name in Haskell. The library's {@code foldr'list} is what {@code foldr} does on a list, and
   * its {@code foldl'strict} is {@code foldl'}.
   */
  static String plain(Global function) {
    return function.place.inLibrary() && function.parent == null
        ? function.name.replace("'strict", "'").replaceFirst("'[a-z]+$", "")
        : function.name;
  }

  String of(Global function) {
    String name = names.get(function);
    if (name == null) {
      Optional<String> spelt =
          function.parent == null ? spelling(plain(function), function.place) : Optional.empty();
      name = spelt.orElseGet(() -> invented(function));
      names.put(function, name);
    }
    return name;
  }

  /**
   * A name of the user's that is out of scope stays short, unless it could be taken for another.
   */
  Optional<String> spelling(String name, Place definition) {
    Optional<String> full = vocabulary.spelling(name, definition);
    if (definition.inLibrary()
        || vocabulary.has(name)
        || vocabulary.sees(name, definition)
        || notes.containsKey(name)) {
      return full;
    }
    String own = unseen.computeIfAbsent(name, key -> full.orElse(name));
    return own.equals(full.orElse(name)) ? Optional.of(name) : full;
  }

  private String invented(Global function) {
    Global parent = function.parent;
    String stem =
        (parent == null || Property.isName(parent.name) ? "" : LemmaNames.word(plain(parent)) + "_")
            + LemmaNames.word(plain(function));
    String name = stem;
    for (int i = 2;
        notes.containsKey(name) || unseen.containsKey(name) || vocabulary.has(name);
        i++) {
      name = stem + i;
    }
    notes.put(
        name,
        parent == null
            ? name + " is a part of Weir's definition of the library."
            : "%s is the local function %s of %s.".formatted(name, function.name, where(parent)));
    return name;
  }

  /** A function in words, with its line or its owner. */
  public static String where(Global function) {
    if (function.parent != null && function.name.equals(Global.ON_STREAM)) {
      return where(function.parent);
    } else if (function.parent == null && function.name.equals(Global.PART)) {
      return "the function on line " + function.place.line();
    }
    return function.parent != null
        ? function.name + " in " + where(function.parent)
        : function.place.inLibrary()
            ? "the library's " + plain(function)
            : function.name + " (line " + function.place.line() + ")";
  }

  /** A sentence for each name that the module cannot write. */
  List<String> notes() {
    List<String> lines = new ArrayList<>(notes.values());
    if (!unseen.isEmpty()) {
      lines.add("This module does not import " + Prose.listed(List.copyOf(unseen.values())) + ".");
    }
    return lines;
  }
}
