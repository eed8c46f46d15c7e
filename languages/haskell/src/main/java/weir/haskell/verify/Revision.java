package weir.haskell.verify;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import weir.haskell.print.Insertion;
import weir.haskell.print.Lemma;
import weir.haskell.syntax.Problem;
import weir.library.replay.Settings;
import weir.library.replay.Status;
import weir.logic.term.Lists;

/**
 * Found lemmas that can go into a module. The text that has them has been verified afresh: each is
 * proved there, and so is every property that was proved without them.
 *
 * @param added the names of the lemmas in the insertions
 * @param omitted the names of those that could not be added
 */
public record Revision(List<Insertion> insertions, List<String> added, List<String> omitted) {
  /** The revision for the verdicts, whose lemmas have their {@link Suggestions} names. */
  public static Revision of(
      Verification module, Path file, String text, List<PropertyResult> verdicts) {
    Suggestions suggestions = new Suggestions(module, text);
    List<PropertyResult> proved = Lists.filter(verdicts, each -> each.status() == Status.OK);
    List<String> all =
        proved.stream()
            .flatMap(each -> each.lemmas().stream())
            .map(Lemma::name)
            .distinct()
            .toList();
    Set<String> left = new LinkedHashSet<>(all);
    while (true) {
      List<Insertion> insertions = new ArrayList<>();
      List<String> added = new ArrayList<>();
      for (PropertyResult verdict : proved) {
        List<Lemma> lemmas =
            Lists.filter(
                verdict.lemmas(),
                each -> left.contains(each.name()) && !added.contains(each.name()));
        suggestions
            .above(verdict.place(), lemmas)
            .ifPresent(
                insertion -> {
                  insertions.add(insertion);
                  added.addAll(Lists.map(lemmas, Lemma::name));
                });
      }
      List<String> wanted = Lists.concat(added, Lists.map(proved, PropertyResult::name));
      Set<String> holding =
          added.isEmpty()
              ? Set.copyOf(wanted)
              : provedIn(module, file, Insertion.apply(insertions, text), wanted);
      if (holding.containsAll(wanted)) {
        return new Revision(insertions, added, Lists.filter(all, name -> !added.contains(name)));
      }
      // If the lemmas hold and a property no longer does, no one lemma can be blamed.
      left.retainAll(holding.containsAll(added) ? Set.of() : holding);
    }
  }

  /** No cache has a say, since a lemma may send the proof of a later property another way. */
  private static Set<String> provedIn(
      Verification module, Path file, String text, List<String> names) {
    Settings afresh = new Settings();
    afresh.effort = module.settings.effort;
    afresh.timeLimit = module.settings.timeLimit;
    afresh.jobs = module.settings.jobs;
    afresh.strict = module.settings.strict;
    afresh.libraryPath = module.settings.libraryPath;
    afresh.cache = null;
    Set<String> proved = new HashSet<>();
    try {
      new Verification(file, text, afresh, module.stopped)
          .run(
              names::contains,
              name -> {},
              verdict ->
                  proved.addAll(
                      verdict.status() == Status.OK ? List.of(verdict.name()) : List.of()));
    } catch (Problem unreadable) {
      return Set.of();
    }
    return proved;
  }
}
