package weir.typed.translate;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.T;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import weir.logic.term.App;
import weir.logic.term.Core;
import weir.logic.term.Deadline;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Value;

/**
 * Takes out what was kept in view only because it might fail, once the questions about failure have
 * been answered: fields of objects that are written out, and tests that have been made above. On
 * values of the right types, which are all that the program speaks of, nothing changes.
 */
final class Pruning {
  private final Map<Fn, Encoding.Variant> readers = new HashMap<>();
  private final Set<Fn> makers = new HashSet<>();

  Pruning(Encodings encodings) {
    for (Encoding encoding : Lists.filter(encodings.all(), e -> e.kind == Encoding.Kind.DATA)) {
      for (Encoding.Variant variant : encoding.variants()) {
        makers.add(variant.maker());
        readers.put(variant.recognizer(), variant);
        variant.accessors().forEach(accessor -> readers.put(accessor, variant));
      }
    }
  }

  Term of(Term term) {
    return pruned(term, Map.of());
  }

  /** The same for a truth value, less the tests that do not change it. */
  Term ofPredicate(Term term) {
    return decided(of(term), Map.of());
  }

  private static Term decided(Term term, Map<Term, Boolean> known) {
    if (known.containsKey(term) || !term.is(IF)) {
      return known.containsKey(term) ? Core.truth(known.get(term)) : term;
    }
    Term test = decided(term.arg(0), known);
    if (test instanceof Value) {
      return decided(term.arg(test == F ? 2 : 1), known);
    }
    // Each conjunct then governs the later ones, as their termination may need.
    if (test.is(IF) && test.arg(2) == F && term.arg(2) == F) {
      return decided(IF.of(test.arg(0), IF.of(test.arg(1), term.arg(1), F), F), known);
    }
    Term yes = decided(term.arg(1), assuming(test, true, new HashMap<>(known)));
    Term no = decided(term.arg(2), assuming(test, false, new HashMap<>(known)));
    return yes.equals(no) ? yes : IF.of(test, yes, no);
  }

  private Term pruned(Term term, Map<Term, Boolean> known) {
    Deadline.poll();
    if (!(term instanceof App app)) {
      return term;
    }
    if (!app.is(IF)) {
      return read(app.map(arg -> pruned(arg, known)));
    }
    Term test = pruned(app.arg(0), known);
    while (test.is(IF) && test.arg(1) == T && test.arg(2) == F) {
      test = test.arg(0);
    }
    Boolean truth = test instanceof Value ? Boolean.valueOf(test != F) : known.get(test);
    return truth != null
        ? pruned(app.arg(truth ? 1 : 2), known)
        : IF.of(
            test,
            pruned(app.arg(1), assuming(test, true, new HashMap<>(known))),
            pruned(app.arg(2), assuming(test, false, new HashMap<>(known))));
  }

  private static Map<Term, Boolean> assuming(Term test, boolean truth, Map<Term, Boolean> known) {
    known.put(test, truth);
    return truth && test.is(IF) && test.arg(2) == F
        ? assuming(test.arg(1), true, assuming(test.arg(0), true, known))
        : known;
  }

  private Term read(Term term) {
    return term instanceof App app && readers.containsKey(app.fn())
        ? read(app.fn(), app.arg(0))
        : term;
  }

  /** An accessor or a recogniser, moved inwards to the objects that are written out. */
  private Term read(Fn reader, Term object) {
    if (!(object instanceof App app) || !isWrittenOut(app)) {
      return reader.of(object);
    }
    if (app.is(Failures.AFTER)) {
      return app.with(1, read(reader, app.arg(1)));
    }
    if (app.is(IF)) {
      return IF.of(app.arg(0), read(reader, app.arg(1)), read(reader, app.arg(2)));
    }
    Encoding.Variant variant = requireNonNull(readers.get(reader));
    int place = variant.accessors().indexOf(reader);
    return place < 0 ? Core.truth(app.is(variant.maker())) : variant.stored(place, app);
  }

  private boolean isWrittenOut(Term object) {
    return object instanceof App app
        && (makers.contains(app.fn())
            || ((app.is(IF) || app.is(Failures.AFTER)) && isWrittenOut(app.arg(1)))
            || (app.is(IF) && isWrittenOut(app.arg(2))));
  }
}
