package weir.search.graph;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.waterfall.limits.Budget;

/**
 * Where a search spent its steps. A tactic's steps include those of the templates that it called
 * on. A template's are those of guessing and proving its lemmas, less what other templates took.
 */
public final class Profile {
  /** In place of a template, for the lemmas that a tactic thought of itself. */
  static final String NO_TEMPLATE = "";

  /**
   * The work of one tactic or template.
   *
   * @param proofs the searches that it settled, or to whose proof it gave a lemma
   */
  public record Tally(long tries, long steps, long proofs) {
    Tally plus(Tally other) {
      return new Tally(tries + other.tries, steps + other.steps, proofs + other.proofs);
    }
  }

  private final Map<String, Tally> tactics = new LinkedHashMap<>();
  private final Map<String, Tally> templates = new LinkedHashMap<>();

  /** The template at work, and the steps that have been charged so far. */
  private String template;

  private long charged;

  public Profile() {
    this(NO_TEMPLATE);
  }

  Profile(String template) {
    this.template = template;
  }

  public Map<String, Tally> tactics() {
    return Collections.unmodifiableMap(tactics);
  }

  public Map<String, Tally> templates() {
    return Collections.unmodifiableMap(templates);
  }

  /** The names of the tactic that settled the search, and of the templates behind its lemmas. */
  public List<String> credited() {
    return Stream.of(tactics, templates)
        .flatMap(tallies -> tallies.entrySet().stream())
        .filter(row -> row.getValue().proofs > 0)
        .map(Map.Entry::getKey)
        .toList();
  }

  public void add(Profile other) {
    other.tactics.forEach((name, tally) -> tactics.merge(name, tally, Tally::plus));
    other.templates.forEach((name, tally) -> templates.merge(name, tally, Tally::plus));
  }

  String template() {
    return template;
  }

  <R> R charging(String name, Budget budget, Supplier<R> work) {
    String outer = template;
    charge(budget, 0);
    template = name;
    try {
      return work.get();
    } finally {
      charge(budget, 1);
      template = outer;
    }
  }

  private void charge(Budget budget, int tries) {
    note(template, new Tally(tries, budget.spent() - charged, 0));
    charged = budget.spent();
  }

  private void note(String name, Tally tally) {
    if (!name.equals(NO_TEMPLATE)) {
      templates.merge(name, tally, Tally::plus);
    }
  }

  /** Closes the profile of one attempt. */
  void finish(Tactic tactic, Budget budget, @Nullable Settlement settlement) {
    charge(budget, 0);
    tactics.put(tactic.name(), new Tally(1, budget.spent(), settlement == null ? 0 : 1));
    if (settlement instanceof Settlement.Proved proved) {
      proved.allLemmas().stream()
          .map(Lemma::template)
          .distinct()
          .forEach(name -> note(name, new Tally(0, 0, 1)));
    }
  }
}
