package weir.library.replay;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import weir.events.Effect;
import weir.logic.term.Lists;
import weir.logic.theory.Entry;
import weir.logic.theory.Name;
import weir.logic.theory.Reading;
import weir.logic.theory.Theory;

/** Works out which unproved theorems each result rests on. */
final class Assumptions {
  /** By the name of the event, for those events that are unproved or rest on one that is. */
  private final IdentityHashMap<Name, Set<String>> unproved = new IdentityHashMap<>();

  /** For each file that was asked for, what each of its names that is in doubt rests on. */
  private final Map<String, Map<String, Set<String>>> doubts = new HashMap<>();

  /** What is unproved in the files that the form in hand has included so far. */
  private final Set<String> included = new TreeSet<>();

  Result settle(Slot.Row row) {
    Result result = traced(row);
    if (!row.unit().shown) {
      return result.outcome().isOk() ? result : doubted(row, result);
    }
    Set<String> all = new TreeSet<>(result.assumes());
    all.addAll(included);
    included.clear();
    return doubted(row, result.assuming(List.copyOf(all)));
  }

  private Result doubted(Slot.Row row, Result result) {
    if (row.unit().file.folder() != null
        && !(result.outcome().isOk() && result.assumes().isEmpty())) {
      String own = result.name().isEmpty() ? result.file() + ":" + result.line() : result.name();
      doubts
          .computeIfAbsent(
              Path.of(row.unit().file.label()).toAbsolutePath().normalize().toString(),
              key -> new HashMap<>())
          .computeIfAbsent(own, key -> new TreeSet<>())
          .addAll(result.outcome().isOk() ? result.assumes() : List.of(own));
    }
    return result;
  }

  /**
   * An included file is taken on trust, but not against what this run has found. Its own entries
   * are known by their names. Those of a file that includes it may rest on any of them.
   */
  private void distrust(String path, List<Entry> added) {
    Map<String, Set<String>> known = doubts.get(path);
    if (known != null) {
      known.values().forEach(included::addAll);
    }
    for (Entry entry : added) {
      Set<String> rests = new TreeSet<>(of(entry.name()));
      rests.addAll(known == null ? included : known.getOrDefault(entry.source(), Set.of()));
      if (!rests.isEmpty()) {
        unproved.put(entry.name(), rests);
      }
    }
  }

  private Result traced(Slot.Row row) {
    Result result = row.result().join();
    Effect effect = result.effect();
    Theory before = row.before();
    if (effect == null || before == null) {
      return result;
    }
    List<Entry> history = effect.theory().history();
    List<Entry> added =
        history.subList(Math.min(before.history().size(), history.size()), history.size());
    Result traced = traced(result, effect, before, added);
    if (!row.unit().shown && !doubts.isEmpty()) {
      distrust(result.source(), added);
    }
    return traced;
  }

  private Result traced(Result result, Effect effect, Theory before, List<Entry> added) {
    List<Entry> history = effect.theory().history();
    if (unproved.isEmpty()
        && result.outcome().isOk()
        && !Lists.any(added, Assumptions::isNamedAxiom)) {
      return result;
    }
    Set<String> assumed = new TreeSet<>();
    if (result.event().equals("note-lib")) {
      inherit(result, before, effect.theory());
      history.forEach(entry -> assumed.addAll(of(entry.name())));
      return result.assuming(List.copyOf(assumed));
    }
    assumed.addAll(under(effect.used(), history));
    assumed.addAll(under(result.outcome().basis().used(), history));
    Set<String> inherited = result.outcome().isOk() ? assumed : Set.of(result.name());
    // What a theorem defines for its own statement, such as a type's predicate, needs no proof of
    // it.
    Effect.Conjecture conjecture = effect.conjecture();
    int own =
        conjecture == null || conjecture.statement() == null
            ? 0
            : Math.min(conjecture.theory().history().size(), history.size() - 1);
    Set<String> helpers = new TreeSet<>();
    effect.earlier().forEach(helper -> helpers.addAll(under(helper.used(), history)));
    for (int i = before.history().size(); i < history.size(); i++) {
      if (isNamedAxiom(history.get(i))) {
        inherited = new TreeSet<>(inherited);
        inherited.add(history.get(i).source());
        assumed.add(history.get(i).source());
      }
      Set<String> rests = i < own ? helpers : inherited;
      if (!rests.isEmpty()) {
        unproved.put(history.get(i).name(), rests);
      }
    }
    return result.assuming(List.copyOf(assumed));
  }

  /** An axiom of a book is named, by its entry's source, wherever an unproved theorem would be. */
  private static boolean isNamedAxiom(Entry entry) {
    return entry.kind().equals("DEFAXIOM");
  }

  private Set<String> of(Name event) {
    return unproved.getOrDefault(event, Set.of());
  }

  private Set<String> under(Set<Name> used, List<Entry> history) {
    Set<String> assumed = new TreeSet<>();
    used.forEach(name -> assumed.addAll(of(history.get(name.event()).name())));
    return assumed;
  }

  /** An event that was admitted again rests on what it did at home, and on what it used here. */
  private void inherit(Result noteLib, Theory before, Theory after) {
    Set<String> provedAgain = under(noteLib.outcome().basis().used(), after.history());
    for (Reading reading : Reading.all(after)) {
      if (before.history().size() > 1
          && reading.before.history().size() >= before.history().size()) {
        Set<String> inherited = under(reading.used, after.history());
        inherited.addAll(provedAgain);
        reading.original.entries().forEach(entry -> inherited.addAll(of(entry.name())));
        if (!inherited.isEmpty()) {
          reading.entries().forEach(entry -> unproved.put(entry.name(), inherited));
        }
      }
    }
  }
}
