package weir.cli.repl;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import weir.events.Effect;
import weir.events.Event;
import weir.events.explain.FoundEvent;
import weir.events.explain.Prose;
import weir.library.describe.Description;
import weir.library.replay.Result;
import weir.logic.syntax.Sexp;
import weir.logic.syntax.Translator;
import weir.logic.term.Lists;
import weir.logic.theory.Entry;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;
import weir.waterfall.limits.Clock;

/** Answers questions about a session's theory. */
final class Inspector {
  private final Session session;
  private final Theory theory;

  /** Those of the goal in hand and of the last attempt, whose names have been printed too. */
  private final List<Theory> others;

  private final List<FoundEvent> found;
  private final int width;
  private final Prose prose;

  Inspector(Session session, @Nullable Theory editing, @Nullable Result attempt, int width) {
    Effect effect = attempt == null ? null : attempt.effect();
    Effect.Conjecture goal = effect == null ? null : effect.conjecture();
    this.others =
        Stream.of(editing, goal == null ? null : goal.theory()).filter(Objects::nonNull).toList();
    this.found = attempt == null ? List.of() : attempt.outcome().findings().found().events();
    this.session = session;
    this.theory = session.theory();
    this.width = width;
    this.prose = new Prose(theory, width);
  }

  private Name name(Sexp written) {
    return new Event(written, "", theory, Clock.NONE).name(written);
  }

  List<String> show(Sexp written) {
    Theory home = home(written);
    String word = written.word("a name");
    for (FoundEvent event : Lists.filter(found, each -> each.name().equalsIgnoreCase(word))) {
      if (home.findName(word) == null) {
        return prose
            .verbatim(event.text())
            .say("Weir found it for the last proof; it is not in the theory.")
            .lines();
      }
    }
    return new Description(home, width)
        .name(new Event(written, "", home, Clock.NONE).name(written));
  }

  List<String> rules(Sexp written) {
    Theory home = home(written);
    return new Description(home, width).rules(new Translator(home).function(written));
  }

  private Theory home(Sexp written) {
    return Stream.concat(Stream.of(theory), others.stream())
        .filter(each -> each.findName(written.word("a name")) != null)
        .findFirst()
        .orElse(theory);
  }

  List<String> history(int most) {
    List<Entry> history = theory.history();
    return IntStream.range(Math.max(0, history.size() - most), history.size())
        .mapToObj(
            i ->
                StringUtils.leftPad(Integer.toString(i), 5)
                    + "  "
                    + Description.title(history.get(i))
                    + (theory.isEnabled(history.get(i).name()) ? "" : " (disabled)"))
        .toList();
  }

  /** What the event rests on, and what rests on it. */
  List<String> dependencies(Sexp written) {
    List<Entry> history = theory.history();
    Name event = history.get(name(written).event()).name();
    List<Name> direct = new ArrayList<>();
    Set<Name> all = new LinkedHashSet<>(List.of(event));
    for (Entry later : history.subList(event.event() + 1, history.size())) {
      List<Name> used = session.uses(later.name());
      if (used.contains(event)) {
        direct.add(later.name());
      }
      if (Lists.any(used, all::contains)) {
        all.add(later.name());
      }
    }
    List<Name> indirect = Lists.filter(all, name -> name != event && !direct.contains(name));
    List<Name> used = session.uses(event);
    prose.say(event + " uses " + (used.isEmpty() ? "only ground zero" : Prose.listed(used)) + ".");
    return prose
        .say(
            direct.isEmpty()
                ? "Nothing uses it."
                : "It is used by "
                    + Prose.listed(direct)
                    + (indirect.isEmpty()
                        ? "."
                        : "; and through those by " + Prose.listed(indirect) + "."))
        .lines();
  }
}
