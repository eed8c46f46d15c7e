package weir.events;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import weir.logic.syntax.InputError;
import weir.logic.syntax.Reader;
import weir.logic.syntax.Sexp;
import weir.logic.syntax.SourceText;
import weir.logic.syntax.Translator;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Var;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;
import weir.logic.theory.TypeName;
import weir.logic.theory.Warrant;
import weir.search.Effort;
import weir.search.Search;
import weir.search.Verdict;
import weir.shells.data.TypePredicate;
import weir.waterfall.limits.Stop;

/**
 * An event that makes other events for its own use. They go through the same checks as a user's.
 */
final class Expansion {
  /** Enough for an induction with a lemma or two. */
  private static final long GUESS_STEPS = 400_000;

  private static final Pattern BLANK = Pattern.compile("<([A-Za-z-]+)>");

  private final Event original;
  private final List<Effect> made = new ArrayList<>();

  Expansion(Event original) {
    this.original = original;
  }

  /** The original event, in the theory so far. */
  Event event() {
    return made.isEmpty() ? original : original.in(made.get(made.size() - 1).theory());
  }

  void add(Effect effect) {
    made.add(effect);
  }

  /** The effect of the event with that text, in the theory so far. It is not added. */
  Effect admit(String text) {
    try {
      return Events.firstOrder(
          new Event(Reader.one(text), text, event().theory(), original.clock()));
    } catch (InputError clash) {
      throw original.form().error(clash.reason());
    }
  }

  /** Admits the event with that text, and proves its conjecture. */
  void add(String text) {
    Effect effect = admit(text);
    Stop stop = prove(effect, Effort.WATERFALL_ALONE);
    if (stop != null) {
      throw new Stop(
          stop.reason(),
          "its lemma "
              + effect.theory().lastEvent().name()
              + " is not proved: "
              + stop.explanation());
    }
  }

  /** The same for an event that is only a guess; false if a short search does not prove it. */
  boolean offer(String text) {
    Effort given = original.effort();
    Effort brief = new Effort(given.search(), false, given.method(), null);
    return prove(admit(text), brief.within(Math.min(given.steps(), GUESS_STEPS))) == null;
  }

  /** Adds the effect if its conjecture is proved, and otherwise says why it is not. */
  private @Nullable Stop prove(Effect effect, Effort effort) {
    Effect.Conjecture conjecture = effect.conjecture();
    Theory after = effect.theory();
    Set<Name> used = new LinkedHashSet<>(effect.used());
    if (conjecture != null) {
      Verdict verdict =
          Search.settle(
              conjecture.theory(), conjecture.goal(), conjecture.hints(), effort, original.clock());
      if (verdict.stop() != null) {
        return verdict.stop();
      }
      used.addAll(verdict.used(conjecture.theory()));
      after =
          after.recording()
              ? after.with(new Warrant(verdict.claim(after), after.warrant().instance()))
              : after;
    }
    made.add(new Effect(after, used, conjecture, List.of()));
    return null;
  }

  /** Adds the events of a resource, with a text for each word in angle brackets. */
  void addAll(String resource, UnaryOperator<String> blanks) {
    String template = SourceText.resource(Expansion.class, resource);
    for (String form : template.replaceAll(";.*", "").strip().split("\\n\\s*\\n", -1)) {
      add(
          BLANK
              .matcher(form)
              .replaceAll(blank -> Matcher.quoteReplacement(blanks.apply(blank.group(1)))));
    }
  }

  /**
   * The formula that says that the variable has the type. The predicates that it needs are added.
   *
   * @param place where the type is written
   */
  Term test(TypeName type, Var variable, Sexp place) {
    TypePredicate predicate = new TypePredicate(event().theory(), place);
    List<String> definitions = predicate.definitions(type);
    definitions.forEach(this::add);
    if (!definitions.isEmpty()) {
      Effect last = made.remove(made.size() - 1);
      made.add(last.in(predicate.recorded(last.theory())));
    }
    return Translator.parse(predicate.test(type, variable.name()), event().theory());
  }

  /** The effect of all the events made. */
  Effect finish() {
    return finish(Effect.of(event().theory()));
  }

  /** The effect of all the events made, and then of the last. */
  Effect finish(Effect last) {
    Set<Name> used = new LinkedHashSet<>(last.used());
    made.forEach(effect -> used.addAll(effect.used()));
    return made.isEmpty()
        ? last
        : new Effect(
            last.theory(),
            used,
            last.conjecture(),
            last.output(),
            Lists.concat(made, last.earlier()));
  }
}
