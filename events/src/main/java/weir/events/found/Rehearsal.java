package weir.events.found;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.definitions.Refusal;
import weir.events.Effect;
import weir.events.Event;
import weir.events.Events;
import weir.events.explain.FoundEvent;
import weir.events.explain.Hint;
import weir.events.explain.Wording;
import weir.logic.syntax.InputError;
import weir.logic.syntax.Reader;
import weir.logic.syntax.Sexp;
import weir.logic.term.Lists;
import weir.logic.theory.AnalysisMethod;
import weir.logic.theory.Functionals;
import weir.logic.theory.Name;
import weir.logic.theory.Reading;
import weir.logic.theory.Theory;
import weir.search.Effort;
import weir.search.Search;
import weir.search.Verdict;
import weir.search.conjecture.Conjectures;
import weir.search.graph.Advice;
import weir.search.graph.Lemma;
import weir.waterfall.limits.Budget;
import weir.waterfall.limits.Clock;
import weir.waterfall.limits.Stop;
import weir.waterfall.proof.ClauseSets;
import weir.waterfall.proof.Proof;

/**
 * Turns a proof that the search found into text, by doing what the user will: it reads each event
 * back, and proves it with the waterfall alone. Each gets the first of its {@link HintChoices} that
 * works, and a lemma that proves needless is left out. The theorem is proved already, so nothing
 * rests on this.
 */
public final class Rehearsal {
  /** The steps for each try, besides a multiple of those that the search's own proof took. */
  private static final long STEPS = 150_000;

  private static final int TIMES_OWN = 3;

  private final Verdict verdict;
  private final Wording wording;
  private final AnalysisMethod method;
  private final Clock clock;
  private final Set<String> used = new HashSet<>();

  /** The theory in which the search began, but for what it added. */
  private final Theory searched;

  private Theory theory;
  private boolean replays = true;

  private Rehearsal(
      Verdict verdict, Reading reading, Wording wording, AnalysisMethod method, Clock clock) {
    this.verdict = verdict;
    this.searched = reading.after;
    this.theory =
        Objects.requireNonNullElse(verdict.borrowing().loaded(), reading.before)
            .withRecording(false);
    this.wording = wording;
    this.method = method;
    this.clock = clock;
  }

  /**
   * The text for the verdict on an event.
   *
   * @param reading how the event went into its file's theory
   */
  public static FoundProof of(
      Verdict verdict, Reading reading, Wording wording, AnalysisMethod method, Clock clock) {
    if (!verdict.searched()) {
      return FoundProof.NONE;
    }
    EventText theorem = new EventText(reading.source.text());
    List<Lemma> all = verdict.lemmas();
    List<Lemma> distinct =
        Lists.filter(all, lemma -> !Lists.any(all, other -> repeats(lemma, other, all)));
    FoundProof found =
        new Rehearsal(verdict, reading, wording, method, clock).run(distinct, theorem);
    if (!found.replays() && distinct.size() < all.size()) {
      found = new Rehearsal(verdict, reading, wording, method, clock).run(all, theorem);
    }
    return found.isEmpty() ? FoundProof.NONE : found;
  }

  /** Whether the lemma is a case of the other. Of two that are the same, the first stays. */
  private static boolean repeats(Lemma lemma, Lemma other, List<Lemma> all) {
    return lemma != other
        && covers(other, lemma)
        && (all.indexOf(other) < all.indexOf(lemma) || !covers(lemma, other));
  }

  private static boolean covers(Lemma general, Lemma special) {
    return ClauseSets.subsumes(
        Conjectures.clause(general.formula()),
        Conjectures.clause(special.formula()),
        Budget.unlimited(Clock.NONE));
  }

  private FoundProof run(List<Lemma> lemmas, EventText theorem) {
    List<FoundEvent> events = Lists.map(verdict.definitions(), wording::definition);
    events.forEach(definition -> admit(Reader.one(definition.text())));
    Map<String, Set<String>> needs = new HashMap<>();
    for (Lemma lemma : lemmas) {
      String name = wording.name(lemma.name());
      Function<List<Hint>, FoundEvent> event =
          hints -> wording.lemma(name, lemma.formula(), lemma.isRule(), hints);
      Advice advice =
          Advice.replaying(lemma.proof(), lemma.formula(), lemma.conjecture().induction());
      events.add(
          event.apply(
              choose(
                  lemma.proof(),
                  advice,
                  lemma.before(),
                  hints -> Reader.one(event.apply(hints).text()))));
      needs.put(name, Set.copyOf(used));
    }
    List<Hint> hints =
        choose(
            verdict.proof(),
            verdict.advice(),
            verdict.extending(searched),
            more -> theorem.withHints(more).event());
    if (replays) {
      Lists.reversed(events).stream()
          .filter(event -> used.contains(event.name()))
          .forEachOrdered(event -> used.addAll(needs.getOrDefault(event.name(), Set.of())));
      events.removeIf(event -> !event.definition() && !used.contains(event.name()));
    }
    return new FoundProof(
        Lists.concat(Lists.map(verdict.borrowing().libraries(), FoundEvent::library), events),
        hints,
        replays);
  }

  /** The first hints with which the event is proved, or else the search's own. It is then added. */
  private List<Hint> choose(
      Proof proof, Advice advice, Theory own, Function<List<Hint>, Sexp> event) {
    long steps = STEPS + TIMES_OWN * Math.min(proof.steps(), verdict.steps());
    HintChoices choices = new HintChoices(proof, advice, own, wording);
    Effect plain = read(event.apply(List.of()));
    Effect.Conjecture conjecture = plain == null ? null : plain.conjecture();
    List<Hint> chosen = null;
    try {
      if (conjecture != null && replays) {
        chosen =
            choices
                .all(
                    conjecture,
                    hints -> read(event.apply(hints)),
                    method,
                    new Budget(4 * steps, clock))
                .filter(hints -> proves(event.apply(hints), hints, steps))
                .findFirst()
                .orElse(null);
      }
    } catch (Stop outOfTime) {
      // The theorem is proved, whatever becomes of its text.
    }
    replays &= chosen != null;
    theory = plain == null ? theory : plain.theory();
    return chosen != null ? chosen : choices.own();
  }

  private boolean proves(Sexp form, List<Hint> hints, long steps) {
    Effect effect = read(form);
    Effect.Conjecture goal = effect == null ? null : effect.conjecture();
    if (goal == null) {
      return false;
    }
    Effort effort = new Effort(false, false, method, null).within(steps);
    Verdict replay = Search.settle(goal.theory(), goal.goal(), goal.hints(), effort, clock);
    used.clear();
    Stream.concat(replay.proof().used().stream(), requireNonNull(effect).used().stream())
        .forEach(name -> used.add(original(name, goal.theory()).toString()));
    // A lemma that a hint disables has to be there too.
    hints.forEach(hint -> used.addAll(hint.cited()));
    return replay.proved();
  }

  /** A lemma about any function is used through its copies. */
  private static Name original(Name name, Theory theory) {
    return Functionals.of(theory)
        .copies()
        .find(copy -> copy._2.equals(name))
        .map(copy -> copy._1.original())
        .getOrElse(name);
  }

  private void admit(Sexp form) {
    Effect effect = read(form);
    replays &= effect != null;
    theory = effect == null ? theory : effect.theory();
  }

  private @Nullable Effect read(Sexp form) {
    try {
      return Events.apply(new Event(form, "", theory, clock));
    } catch (InputError | Refusal | Stop refused) {
      return null;
    }
  }
}
