package weir.typed.lang;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Finds the strongly connected components of a graph. */
public final class Components<N> {
  private final Function<N, Collection<N>> edges;
  private final Map<N, Integer> low = new HashMap<>();
  private final List<N> stack = new ArrayList<>();
  private final List<List<N>> found = new ArrayList<>();

  private Components(Function<N, Collection<N>> edges) {
    this.edges = edges;
  }

  /** The components that the roots reach, each after all that it reaches. */
  public static <N> List<List<N>> of(Collection<N> roots, Function<N, Collection<N>> edges) {
    Components<N> search = new Components<>(edges);
    roots.forEach(search::visit);
    return search.found;
  }

  /** Returns the lowest place on the stack that the node reaches. */
  private int visit(N node) {
    Integer known = low.get(node);
    if (known != null) {
      return known;
    }
    int place = stack.size();
    stack.add(node);
    low.put(node, place);
    int lowest = place;
    for (N next : edges.apply(node)) {
      lowest = Math.min(lowest, visit(next));
    }
    if (lowest == place) {
      List<N> members = stack.subList(place, stack.size());
      found.add(List.copyOf(members));
      members.forEach(member -> low.put(member, Integer.MAX_VALUE));
      members.clear();
      return Integer.MAX_VALUE;
    }
    return lowest;
  }
}
