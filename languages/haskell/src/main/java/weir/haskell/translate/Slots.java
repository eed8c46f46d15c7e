package weir.haskell.translate;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weir.haskell.core.Type;
import weir.haskell.core.TypeCon;
import weir.haskell.syntax.Problem;
import weir.logic.term.Lists;

/**
 * The parameters that a data type has in a proof: those parts of its fields' types that depend on
 * its arguments, and that cannot be taken apart. So {@code f a} and {@code Key m} are parameters,
 * and a phantom is none. Each instance of the Haskell type is an instance of the result.
 */
final class Slots {
  /** Only a type that nests itself under a parameter of higher kind has more slots than this. */
  private static final int MOST_SLOTS = 32;

  private final Map<TypeCon, List<Type>> known = new HashMap<>();

  /** The slots of the types that are being worked out together, so far. */
  private final Map<TypeCon, Set<Type>> growing = new LinkedHashMap<>();

  List<Type> of(TypeCon con) {
    if (!known.containsKey(con)) {
      growing.clear();
      growing.put(con, new LinkedHashSet<>());
      for (int size = -1; size != size(); ) {
        size = size();
        List.copyOf(growing.keySet()).forEach(this::grow);
      }
      growing.forEach((each, slots) -> known.put(each, ordered(each, slots)));
    }
    return requireNonNull(known.get(con));
  }

  /** The types that stand in the slots of this instance of the type. */
  List<Type> at(TypeCon con, Type instance) {
    return con == TypeCon.ARROW ? instance.arguments() : filled(of(con), con, instance);
  }

  private static List<Type> filled(Collection<Type> slots, TypeCon con, Type instance) {
    Map<Type, Type> actuals = new HashMap<>();
    instance.arguments().forEach(each -> actuals.put(con.parameters.get(actuals.size()), each));
    return Lists.map(slots, slot -> slot.with(actuals));
  }

  /** The type's own parameters come first, in their order. */
  private static List<Type> ordered(TypeCon con, Set<Type> slots) {
    return Lists.union(Lists.<Type>filter(con.parameters, slots::contains), List.copyOf(slots));
  }

  private int size() {
    return growing.size() + growing.values().stream().mapToInt(Set::size).sum();
  }

  private void grow(TypeCon con) {
    Set<Type> slots = requireNonNull(growing.get(con));
    con.constructors.forEach(each -> each.fields().forEach(field -> collect(field, con, slots)));
    if (slots.size() > MOST_SLOTS) {
      throw Problem.unsupported(con.place, "the nested type " + con.name + ", in a proof");
    }
  }

  private void collect(Type type, TypeCon owner, Set<Type> slots) {
    if (type.isFunction()) {
      type.arguments().forEach(each -> collect(each, owner, slots));
    } else if (type.head() instanceof TypeCon con) {
      Collection<Type> inner =
          known.containsKey(con)
              ? of(con)
              : growing.computeIfAbsent(con, key -> new LinkedHashSet<>());
      filled(inner, con, type).forEach(each -> collect(each, owner, slots));
    } else if (!type.mentions(leaf -> leaf.varies() && !owner.parameters.contains(leaf))) {
      slots.add(type.with(Map.of()));
    }
  }
}
