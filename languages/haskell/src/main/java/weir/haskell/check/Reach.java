package weir.haskell.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import weir.haskell.syntax.Decl;
import weir.logic.term.Lists;

/** Whether text of a suite leads, through the definitions that it names, to one that is sought. */
final class Reach {
  private final Predicate<SuiteEnv.Definition> sought;
  private final Predicate<SuiteEnv.Definition> crossed;
  private final Predicate<String> soughtIfAbsent;
  private final Map<Binding, Boolean> known = new HashMap<>();

  /**
   * A search with a memory.
   *
   * @param crossed the definitions that are looked into
   * @param soughtIfAbsent the names that count although nothing defines them
   */
  Reach(
      Predicate<SuiteEnv.Definition> sought,
      Predicate<SuiteEnv.Definition> crossed,
      Predicate<String> soughtIfAbsent) {
    this.soughtIfAbsent = soughtIfAbsent;
    this.sought = sought;
    this.crossed = crossed;
  }

  boolean from(Focus focus) {
    return search(seen -> from(focus, seen));
  }

  boolean from(SuiteEnv.Definition definition) {
    return search(seen -> from(definition, seen));
  }

  private boolean search(Predicate<Set<Binding>> work) {
    Set<Binding> seen = new HashSet<>();
    boolean found = work.test(seen);
    if (!found) {
      // Only a search that fails has been through all that these lead to.
      seen.forEach(each -> known.put(each, false));
    }
    return found;
  }

  private boolean from(Focus focus, Set<Binding> seen) {
    return from(focus.env().freeNames(focus.expr()), focus.env(), seen);
  }

  private boolean from(Collection<String> names, SuiteEnv env, Set<Binding> seen) {
    for (String name : names) {
      SuiteEnv.Local local = env.lookUp(name);
      if (local instanceof SuiteEnv.Parameter parameter
          ? parameter.value().get().filter(value -> from(value, seen)).isPresent()
          : local instanceof SuiteEnv.Definition definition
              ? from(definition, seen)
              : soughtIfAbsent.test(name)) {
        return true;
      }
    }
    return false;
  }

  private boolean from(SuiteEnv.Definition definition, Set<Binding> seen) {
    Binding binding = definition.binding();
    Boolean answer = known.get(binding);
    if (answer != null) {
      return answer;
    }
    boolean found =
        sought.test(definition)
            || (crossed.test(definition)
                && seen.add(binding)
                && from(namesIn(definition), definition.env(), seen));
    if (found) {
      known.put(binding, true);
    }
    return found;
  }

  /** With the words of an equation that could not be parsed. */
  private static Collection<String> namesIn(SuiteEnv.Definition definition) {
    Binding binding = definition.binding();
    if (binding.problem == null) {
      return binding.freeNames();
    }
    List<String> names = new ArrayList<>(binding.freeNames());
    for (Decl each : definition.scope().source.declarations()) {
      if (each instanceof Decl.Broken broken
          && Lists.any(broken.names(), name -> name.text().equals(binding.name))) {
        names.addAll(Lists.filter(broken.words(), word -> !word.isEmpty()));
      }
    }
    return names;
  }
}
