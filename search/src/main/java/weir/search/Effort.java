package weir.search;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import weir.logic.theory.AnalysisMethod;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;
import weir.search.conjecture.EarlierLemmas;
import weir.search.graph.Profile;
import weir.search.library.Catalogue;
import weir.waterfall.proof.RuleWatcher;

/**
 * How hard to try. Every front end has the same search; this only leaves parts out, and limits it.
 *
 * @param search whether to go on past the classic waterfall
 * @param testing whether to look for counterexamples
 * @param method the recursion analysis, unless the theory sets its own
 * @param steps the most that one event may spend; {@link #NO_LIMIT} if the user set none
 * @param off the tactics and templates that are left out, by name, to see what each is worth
 * @param setting what the proof has around it
 */
public record Effort(
    boolean search,
    boolean testing,
    AnalysisMethod method,
    long steps,
    Set<String> off,
    Setting setting) {
  public static final long NO_LIMIT = Long.MAX_VALUE / 1024;
  public static final Effort FULL = new Effort(true, true, AnalysisMethod.STEVENS, null);
  public static final Effort WATERFALL_ALONE =
      new Effort(false, false, AnalysisMethod.STEVENS, null);

  /**
   * The surroundings of a proof.
   *
   * @param watcher hears where the steps went
   * @param helpers may run a task on a core that is free
   * @param avoided the theorems that the search is not to pick up of its own accord
   * @param earlier what the search found for earlier theorems
   * @param defining whether the search may define functions, for which only a theorem's certificate
   *     has room
   * @param catalogue the libraries on which it may draw, if it may define functions
   * @param interlude runs once, on the thread of a search that has not ended quickly
   */
  public record Setting(
      @Nullable Watcher watcher,
      Executor helpers,
      Predicate<Name> avoided,
      EarlierLemmas earlier,
      boolean defining,
      @Nullable Catalogue catalogue,
      Runnable interlude) {}

  /** Hears of the rules that the classic waterfall tries in vain, and of each search's profile. */
  public interface Watcher extends RuleWatcher {
    void searched(Profile profile);
  }

  public Effort(boolean search, boolean testing, AnalysisMethod method, @Nullable Watcher watcher) {
    this(
        search,
        testing,
        method,
        NO_LIMIT,
        Set.of(),
        new Setting(watcher, task -> {}, name -> false, EarlierLemmas.NONE, false, null, () -> {}));
  }

  /** The analysis to use in the theory. */
  public AnalysisMethod methodIn(Theory theory) {
    return Objects.requireNonNullElse(theory.analysis(), method);
  }

  public Effort within(long limit) {
    return new Effort(search, testing, method, limit, off, setting);
  }

  public Effort without(String tacticOrTemplate) {
    Set<String> more = new HashSet<>(off);
    more.add(tacticOrTemplate);
    return new Effort(search, testing, method, steps, Set.copyOf(more), setting);
  }

  /** For a front end that looks for counterexamples in its own way. */
  public Effort withoutTesting() {
    return new Effort(search, false, method, steps, off, setting);
  }

  public Effort watchedBy(Watcher watcher) {
    Setting s = setting;
    return in(
        new Setting(
            watcher, s.helpers, s.avoided, s.earlier, s.defining, s.catalogue, s.interlude));
  }

  public Effort helpedBy(Executor helpers) {
    Setting s = setting;
    return in(
        new Setting(
            s.watcher, helpers, s.avoided, s.earlier, s.defining, s.catalogue, s.interlude));
  }

  public Effort avoiding(Predicate<Name> theorems) {
    Setting s = setting;
    return in(
        new Setting(
            s.watcher, s.helpers, theorems, s.earlier, s.defining, s.catalogue, s.interlude));
  }

  public Effort recalling(EarlierLemmas.Source lemmas) {
    Setting s = setting;
    return in(
        new Setting(
            s.watcher,
            s.helpers,
            s.avoided,
            new EarlierLemmas(lemmas),
            s.defining,
            s.catalogue,
            s.interlude));
  }

  /** For a theorem. The search may draw on the catalogue, if there is one. */
  public Effort withDefinitions(@Nullable Catalogue catalogue) {
    Setting s = setting;
    return in(
        new Setting(s.watcher, s.helpers, s.avoided, s.earlier, true, catalogue, s.interlude));
  }

  /** For a search that another one makes, on its own thread, of a goal that it has tested. */
  Effort nested(boolean searching, long limit) {
    Setting s = setting;
    return new Effort(
        searching && search,
        false,
        method,
        limit,
        off,
        new Setting(null, task -> {}, s.avoided, s.earlier, s.defining, null, () -> {}));
  }

  /** For a front end that has one thread, and work of its own that may make the proof needless. */
  public Effort pausingFor(Runnable interlude) {
    Setting s = setting;
    return in(
        new Setting(
            s.watcher, s.helpers, s.avoided, s.earlier, s.defining, s.catalogue, interlude));
  }

  private Effort in(Setting other) {
    return new Effort(search, testing, method, steps, off, other);
  }
}
