package weir.haskell.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** What the modules of one run pass on to those after them. */
public final class SharedLemmas {
  /** For each proof so far, in order, the {@link FoundLemma}s that it found. */
  final List<List<String>> found = new ArrayList<>();

  /** What is known of attempts, under the meanings of their statements. */
  final Set<String> facts = ConcurrentHashMap.newKeySet();
}
