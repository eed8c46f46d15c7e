package weir.library.replay;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import weir.events.Effect;
import weir.logic.theory.Entry;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;

/** Works out which unproved theorems each result rests on. */
final class Assumptions {
  /** By the name of the event, for those events that are unproved or rest on one that is. */
  private final IdentityHashMap<Name, Set<String>> unproved = new IdentityHashMap<>();

  Result settle(Slot.Row row) {
    Result result = row.result();
    Effect effect = result.effect();
    Theory before = row.before();
    if (effect == null || before == null || (unproved.isEmpty() && result.outcome().isOk())) {
      return result;
    }
    List<Entry> history = effect.theory().history();
    Set<String> assumed = new TreeSet<>();
    if (result.event().equals("note-lib")) {
      history.forEach(entry -> assumed.addAll(unproved.getOrDefault(entry.name(), Set.of())));
      return result.assuming(List.copyOf(assumed));
    }
    for (Set<Name> used : List.of(effect.used(), result.outcome().used)) {
      used.forEach(
          name ->
              assumed.addAll(unproved.getOrDefault(history.get(name.event()).name(), Set.of())));
    }
    Set<String> inherited = result.outcome().isOk() ? assumed : Set.of(result.name());
    for (int i = before.history().size(); i < history.size() && !inherited.isEmpty(); i++) {
      unproved.put(history.get(i).name(), inherited);
    }
    return result.assuming(List.copyOf(assumed));
  }
}
