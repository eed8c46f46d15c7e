package weir.haskell.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The strongly connected components of a graph, by Tarjan's method. */
public final class Components<N> {
  private final Function<N, List<N>> successors;
  private final Map<N, Integer> depths = new HashMap<>();
  private final List<N> path = new ArrayList<>();
  private final List<List<N>> found = new ArrayList<>();

  private Components(Function<N, List<N>> successors) {
    this.successors = successors;
  }

  /** The components that the nodes reach, each after those that it reaches itself. */
  public static <N> List<List<N>> of(List<N> nodes, Function<N, List<N>> successors) {
    Components<N> search = new Components<>(successors);
    nodes.forEach(search::visit);
    return search.found;
  }

  /** The least depth on the path that the node leads back to. */
  private int visit(N node) {
    Integer known = depths.get(node);
    if (known != null) {
      return known;
    }
    int depth = path.size();
    depths.put(node, depth);
    path.add(node);
    int least = depth;
    for (N next : successors.apply(node)) {
      least = Math.min(least, visit(next));
    }
    if (least == depth) {
      List<N> members = path.subList(depth, path.size());
      members.forEach(member -> depths.put(member, Integer.MAX_VALUE));
      found.add(List.copyOf(members));
      members.clear();
    }
    return least;
  }
}
