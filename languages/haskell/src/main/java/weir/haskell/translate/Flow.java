package weir.haskell.translate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.haskell.core.Constructor;
import weir.haskell.core.TypeCon;

/**
 * A set of places in a program between which values may flow, with the kinds of value that are made
 * or looked at there. Unlike a type, it may have several kinds, and may contain itself.
 */
final class Flow {
  /** The kinds of value that are not data types. */
  enum Plain {
    INTEGER,
    TRUTH,
    FUNCTION
  }

  /**
   * For each {@link Plain} or {@link TypeCon}, the flows of its parts, constructor by constructor.
   */
  private final Map<Object, List<Flow>> kinds = new LinkedHashMap<>();

  private @Nullable Flow merged;

  /** The flow that stands for all that this one has been merged with. */
  Flow root() {
    Flow root = this;
    while (root.merged != null) {
      root = root.merged;
    }
    merged = root == this ? null : root;
    return root;
  }

  List<Object> kinds() {
    return List.copyOf(root().kinds.keySet());
  }

  /** The flows of the parts of that kind, which it has from now on. */
  List<Flow> parts(Object kind) {
    int count =
        kind instanceof TypeCon type
            ? start(type, type.constructors.size())
            : kind == Plain.FUNCTION ? 2 : 0;
    return root()
        .kinds
        .computeIfAbsent(kind, key -> Stream.generate(Flow::new).limit(count).toList());
  }

  List<Flow> fields(Constructor constructor) {
    int start = start(constructor.type, constructor.index);
    return parts(constructor.type).subList(start, start + constructor.arity);
  }

  private static int start(TypeCon type, int index) {
    return type.constructors.stream().limit(index).mapToInt(each -> each.arity).sum();
  }

  /** The roots of the flows of all its parts. */
  List<Flow> parts() {
    return root().kinds.values().stream().flatMap(List::stream).map(Flow::root).toList();
  }

  void merge(Flow other) {
    Flow from = other.root();
    if (from == root()) {
      return;
    }
    from.merged = root();
    Map<Object, List<Flow>> moved = new LinkedHashMap<>(from.kinds);
    moved.forEach(
        (kind, parts) -> {
          List<Flow> own = root().kinds.putIfAbsent(kind, parts);
          for (int i = 0; own != null && i < own.size(); i++) {
            own.get(i).merge(parts.get(i));
          }
        });
  }
}
