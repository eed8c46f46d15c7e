package weir.events.found;

import static weir.logic.term.Core.DIFFERENCE;
import static weir.logic.term.Core.PLUS;
import static weir.logic.term.Core.QUOTIENT;
import static weir.logic.term.Core.REMAINDER;
import static weir.logic.term.Core.TIMES;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.events.Effect;
import weir.events.explain.Hint;
import weir.events.explain.Wording;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Integers;
import weir.logic.term.Lists;
import weir.logic.theory.AnalysisMethod;
import weir.logic.theory.Definition;
import weir.logic.theory.FnInfo;
import weir.logic.theory.Name;
import weir.logic.theory.RewriteRule;
import weir.logic.theory.Theory;
import weir.search.conjecture.Conjectures;
import weir.search.graph.Advice;
import weir.waterfall.limits.Budget;
import weir.waterfall.proof.Proof;

/** The hints that might have the waterfall repeat one proof of the search's, the plainest first. */
final class HintChoices {
  private final Proof proof;
  private final Advice advice;
  private final Theory searched;
  private final Wording wording;

  /**
   * The choices for a proof.
   *
   * @param advice what the search did by hand in it
   * @param searched a theory that has the lemmas of the advice
   */
  HintChoices(Proof proof, Advice advice, Theory searched, Wording wording) {
    this.proof = proof;
    this.advice = advice;
    this.searched = searched;
    this.wording = wording;
  }

  /** The search's own. */
  List<Hint> own() {
    return wording.hints(advice, searched);
  }

  /**
   * They are worked out as they are asked for.
   *
   * @param goal the conjecture as it reads back
   * @param reader reads its event with more hints; null if that is refused
   */
  Stream<List<Hint>> all(
      Effect.Conjecture goal,
      Function<List<Hint>, @Nullable Effect> reader,
      AnalysisMethod method,
      Budget budget) {
    List<Hint> own = own();
    List<Hint> uninducted = Lists.filter(own, hint -> !hint.kind().equals("induct"));
    List<List<Hint>> inductions = goal.hints().induct() == null ? inductions() : List.of();
    App hinted = advice.induct();
    boolean unrelated =
        hinted != null && !Conjectures.reached(proof.conjecture(), searched).contains(hinted.fn());
    Set<List<Hint>> choices = new LinkedHashSet<>();
    if (unrelated) {
      inductions.forEach(induction -> choices.add(Lists.concat(uninducted, induction)));
    }
    choices.add(own);
    List<Hint> closed = Hint.of("disable", closed(goal));
    List<Hint> narrow =
        Lists.concat(
            Lists.filter(uninducted, hint -> closed.isEmpty() || !hint.kind().equals("disable")),
            closed);
    List<Hint> arithmetic = usesArithmetic() ? Hint.of("multiply-out", List.of("t")) : List.of();
    for (List<Hint> base : List.of(uninducted, narrow, Lists.concat(narrow, arithmetic))) {
      choices.add(base);
      inductions.forEach(induction -> choices.add(Lists.concat(base, induction)));
    }
    // A rule would rewrite its own instance away, so a script may need it disabled.
    List<String> cited =
        Lists.map(
            Lists.filter(Retracing.instances(proof), use -> isRule(use.name(), goal.theory())),
            use -> wording.name(use.name()));
    Stream<List<Hint>> scripts =
        Stream.of(Lists.union(cited, closed(goal)), closed(goal))
            .distinct()
            .map(names -> Lists.concat(Hint.of("disable", new LinkedHashSet<>(names)), arithmetic))
            .flatMap(given -> scripted(given, reader.apply(given), method, budget).stream());
    return Stream.concat(choices.stream(), scripts);
  }

  private boolean isRule(Name fact, Theory theory) {
    Name own = theory.findName(wording.name(fact).toUpperCase(Locale.ROOT));
    return own != null && !theory.rulesOf(own).isEmpty();
  }

  private Optional<List<Hint>> scripted(
      List<Hint> given, @Nullable Effect effect, AnalysisMethod method, Budget budget) {
    Effect.Conjecture goal = effect == null ? null : effect.conjecture();
    List<String> steps =
        goal == null
            ? List.of()
            : new Retracing(
                    proof, goal, wording, method, new Budget(budget.remaining(), budget.clock()))
                .steps();
    return steps.isEmpty()
        ? Optional.empty()
        : Optional.of(Lists.concat(given, Hint.of("proof", steps)));
  }

  private boolean usesArithmetic() {
    List<Fn> reached = proof.consulted();
    return !Collections.disjoint(reached, List.of(PLUS, TIMES, DIFFERENCE, QUOTIENT, REMAINDER))
        || Lists.any(reached, Integers::isOperation);
  }

  /** Ways to ask for the proof's first induction. */
  private List<List<Hint>> inductions() {
    return proof.schemata().isEmpty()
        ? List.of()
        : Lists.map(
            Retracing.inductions(proof.schemata().get(0), proof.conjecture(), searched, wording),
            items -> Hint.of("induct", items));
  }

  /** The user's helpers and the rules that could apply, and that the proof did without. */
  private List<String> closed(Effect.Conjecture goal) {
    Theory theory = goal.theory();
    Set<String> used = new HashSet<>(Lists.map(proof.used(), wording::name));
    Set<String> closed =
        new LinkedHashSet<>(Lists.map(advice.allDisabled(searched), wording::name));
    for (Fn fn : Conjectures.reached(goal.goal(), theory)) {
      FnInfo info = theory.info(fn);
      Definition definition = info.definition();
      List<Name> candidates = new ArrayList<>();
      if (definition != null && definition.recursion() == null && info.name().event() > 0) {
        candidates.add(info.name());
      }
      info.rewrites().all().stream()
          .map(RewriteRule::name)
          .filter(wording::isFound)
          .forEach(candidates::add);
      candidates.stream()
          .filter(name -> !goal.hints().disabled().get(name.id()))
          .map(Name::toString)
          .filter(name -> !used.contains(name))
          .forEach(closed::add);
    }
    return List.copyOf(closed);
  }
}
