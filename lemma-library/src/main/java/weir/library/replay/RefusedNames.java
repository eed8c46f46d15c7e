package weir.library.replay;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weir.logic.syntax.InputError;
import weir.logic.syntax.Printer;
import weir.logic.syntax.Sexp;

/** The names that a file's refused definitions would have introduced, so that errors point back. */
final class RefusedNames {
  private final Map<String, Result> owners = new HashMap<>();

  /** Notes an event that added nothing. */
  void add(Sexp form, Result refused) {
    if (Forms.event(form) instanceof Sexp.Group group && group.items().size() > 2) {
      owners.put(refused.name().toUpperCase(Locale.ROOT), refused);
      switch (group.head()) {
        case "DEFDATA", "MUTUAL-DATA", "ADD-SHELL" ->
            Forms.forEachWord(
                group,
                word ->
                    List.of(word.text(), word.text() + "P")
                        .forEach(name -> owners.put(name, refused)));
        case "MUTUAL-RECURSION" -> group.items().forEach(inner -> second(inner, refused));
        case "DEFPRED" -> group.items().forEach(rule -> owners.put(rule.head(), refused));
        default -> {}
      }
    }
  }

  private void second(Sexp form, Result refused) {
    if (form instanceof Sexp.Group group
        && group.items().size() > 1
        && group.items().get(1) instanceof Sexp.Word name) {
      owners.put(name.text(), refused);
    }
  }

  /** The error in other words, if the name that it does not know is one of those; else null. */
  @Nullable InputError explained(InputError error, Sexp form) {
    Sexp place = Forms.at(form, error.line(), error.column());
    String word =
        place instanceof Sexp.Word named ? named.text() : place == null ? "" : place.head();
    Result owner =
        error.kind() == InputError.Kind.UNKNOWN_NAME && !word.isEmpty() ? owners.get(word) : null;
    return owner == null
        ? null
        : new InputError(
            error.line(),
            error.column(),
            error.kind(),
            "%s is unknown, because (%s %s ...) on line %d was not accepted"
                .formatted(Printer.name(word), owner.event(), owner.name(), owner.line()));
  }
}
