package weir.events;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import weir.definitions.FunctionShell;
import weir.definitions.Gauge;
import weir.definitions.GuardedRecursion;
import weir.definitions.Proposal;
import weir.definitions.Refusal;
import weir.definitions.Weights;
import weir.logic.syntax.InputError;
import weir.logic.syntax.Printer;
import weir.logic.syntax.Reader;
import weir.logic.syntax.Sexp;
import weir.logic.syntax.Translator;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Var;
import weir.logic.theory.Measure;
import weir.logic.theory.Name;
import weir.logic.theory.Notation;
import weir.logic.theory.Theory;
import weir.logic.theory.Warrant;
import weir.search.ObligationProver;
import weir.shells.NewNames;

/** One attempt to admit some definitions, with the events that must come before and after them. */
final class Admitting {
  private final List<List<Sexp>> definitions;
  private final List<Formals> formals;
  private final Formals.Checking checking;
  private final Event event;
  private final Expansion expansion;
  private final ObligationProver prover;

  /** For each definition, the tests of its formals' types that it may make first. */
  private final List<Map<Var, Term>> tests;

  /** The definitions of the latest draft, as they were written. */
  private List<GuardedRecursion.Member> members = List.of();

  Admitting(
      Event event, List<List<Sexp>> definitions, List<Formals> formals, Formals.Checking checking) {
    this.event = event;
    this.definitions = definitions;
    this.formals = formals;
    this.checking = checking;
    this.expansion = new Expansion(event);
    this.prover = new ObligationProver(event.effort(), event.clock());
    this.tests =
        Lists.map(
            formals,
            each ->
                switch (checking) {
                  case NONE -> Map.of();
                  case SHALLOW -> each.shallowTests();
                  case DEEP -> each.deepTests(expansion);
                });
  }

  /** The effect of the definitions; throws {@link Refusal} if they are not shown to end. */
  Effect run() {
    FunctionEvents.Draft draft = draft();
    FunctionShell shell = new FunctionShell(draft.theory(), draft.proposals(), prover);
    FunctionShell.Admission admission = shell.admit();
    if (admission != null) {
      return finish(admission, draft.proposals());
    }
    String stem = draft.proposals().get(0).fn().name();
    Effect effect = afresh(shell.gauge(), (attempt, gauge) -> attempt.gauged(gauge, stem));
    effect =
        effect != null
            ? effect
            : afresh(shell.weights(), (attempt, weights) -> attempt.weighed(weights, stem));
    return effect != null ? effect : finish(shell.persist(), draft.proposals());
  }

  /** Tries a guess at a measure, if there is one, so that its events are dropped if it fails. */
  private <G> @Nullable Effect afresh(
      @Nullable G guess, BiFunction<Admitting, G, @Nullable Effect> use) {
    return guess == null
        ? null
        : use.apply(new Admitting(event, definitions, formals, checking), guess);
  }

  private FunctionEvents.Draft draft() {
    FunctionEvents.Draft draft = FunctionEvents.draft(expansion.event(), definitions, formals);
    List<Fn> clique = Lists.map(draft.proposals(), Proposal::fn);
    members = new ArrayList<>();
    for (Proposal proposal : draft.proposals()) {
      members.add(
          new GuardedRecursion.Member(
              proposal, Formals.needed(tests.get(members.size()), proposal.body())));
    }
    return new FunctionEvents.Draft(
        draft.theory(), Lists.map(members, member -> member.guarded(clique)));
  }

  /**
   * Proves that the guards change nothing for arguments of the declared types, and gives the facts
   * that this took.
   */
  private Set<Name> checkGuards(Theory defined) {
    if (Lists.all(members, member -> member.guards().isEmpty())) {
      return Set.of();
    }
    // The predicates are needed only for this proof, so they are not kept.
    Expansion scratch = new Expansion(event.in(defined.withRecording(false)));
    List<List<Term>> types = new ArrayList<>();
    for (Formals each : formals) {
      Set<Term> all = new LinkedHashSet<>(each.deepTests(scratch).values());
      all.addAll(each.shallowTests().values());
      types.add(List.copyOf(all));
    }
    GuardedRecursion recursion = new GuardedRecursion(members, scratch.event().theory(), prover);
    GuardedRecursion.Escape escape = recursion.escape(types);
    if (escape != null) {
      throw event.form().error(explanation(escape, scratch.event().theory().notation()));
    }
    return new LinkedHashSet<>(
        Lists.filter(recursion.used(), name -> name.id() < defined.names().size()));
  }

  private static String explanation(GuardedRecursion.Escape escape, Notation notation) {
    Term example = escape.example();
    return "the call "
        + notation.line(escape.call())
        + (example == null ? " is not shown to keep" : " does not keep")
        + " to the type of "
        + escape.formal()
        + (example == null ? "" : " in " + notation.line(example))
        + ". The recursion is shown to end only by testing the types, and outside them the function would give its base case. Widen the type, or "
        + (example == null
            ? "first prove " + notation.line(escape.missing())
            : "test before the call");
  }

  /**
   * Defines the weighted size, and then the functions with that as their measure; null if it is
   * none.
   */
  private @Nullable Effect weighed(Weights weights, String stem) {
    NewNames names = new NewNames(expansion.event().theory());
    String size = names.fresh(stem + "{SIZE}", "-");
    weights.events(size, names.fresh(size + "-OPENS", "-")).forEach(expansion::add);
    FunctionEvents.Draft draft = draft();
    List<Proposal> measured = new ArrayList<>();
    for (Proposal proposal : draft.proposals()) {
      String sum = weights.members().get(measured.size()).text(proposal.formals(), size);
      Measure measure = Measure.of(Translator.parse(sum, draft.theory()));
      measured.add(
          new Proposal(proposal.fn(), proposal.formals(), proposal.body(), List.of(measure)));
    }
    FunctionShell.Admission admission = new FunctionShell(draft.theory(), measured, prover).admit();
    return admission == null ? null : finish(admission, measured);
  }

  /** Defines the count, and then the functions; null if it is no help. */
  private @Nullable Effect gauged(Gauge gauge, String stem) {
    NewNames names = new NewNames(expansion.event().theory());
    String count = names.fresh(stem + "{" + gauge.stem() + "}", "-");
    for (Term formula : gauge.helpful()) {
      expansion.offer(
          "(prove-lemma " + names.fresh(count + "-ADDS", "-") + " (rewrite) " + formula + ")");
    }
    if (!Lists.all(gauge.events(count, likely -> names.fresh(likely, "-")), expansion::offer)) {
      return null;
    }
    FunctionEvents.Draft draft = draft();
    FunctionShell.Admission admission =
        new FunctionShell(draft.theory(), draft.proposals(), prover)
            .admitBy(gauge, requireNonNull(draft.theory().function(count)));
    return admission == null ? null : finish(admission, draft.proposals());
  }

  private Effect finish(FunctionShell.Admission admission, List<Proposal> proposals) {
    Set<Name> used = Effect.namesIn(Lists.map(proposals, Proposal::body), admission.theory());
    used.addAll(admission.used());
    used.addAll(checkGuards(admission.theory()));
    Effect defined = Effect.of(admission.theory(), used);
    if (admission.lemmas().isEmpty()) {
      return expansion.finish(defined);
    }
    expansion.add(defined);
    admission.lemmas().forEach(this::add);
    return expansion.finish();
  }

  /** Stores a theorem that was proved with the definition. */
  private void add(FunctionShell.Lemma lemma) {
    String classes = lemma.rule() ? " (rewrite) " : " () ";
    String source = "(prove-lemma " + Printer.name(lemma.name()) + classes + lemma.formula() + ")";
    Theory begun =
        expansion
            .event()
            .theory()
            .begin(lemma.name(), Name.Origin.PROVE_LEMMA, "PROVE-LEMMA", source);
    Set<Name> used = new LinkedHashSet<>();
    Theory stored;
    try {
      stored = RuleClasses.store(begun, lemma.formula(), Reader.one(classes), event, used);
    } catch (InputError makesNoRule) {
      stored = RuleClasses.store(begun, lemma.formula(), Reader.one("()"), event, used);
    }
    Warrant warrant = new Warrant(lemma.claim(), stored.warrant().instance());
    expansion.add(Effect.of(stored.recording() ? stored.with(warrant) : stored, used));
  }
}
