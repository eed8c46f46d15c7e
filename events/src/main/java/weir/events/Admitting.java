package weir.events;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.definitions.FunctionShell;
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
import weir.logic.theory.Measure;
import weir.logic.theory.Name;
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

  Admitting(
      Event event, List<List<Sexp>> definitions, List<Formals> formals, Formals.Checking checking) {
    this.event = event;
    this.definitions = definitions;
    this.formals = formals;
    this.checking = checking;
    this.expansion = new Expansion(event);
    this.prover = new ObligationProver(event.effort(), event.clock());
    if (checking == Formals.Checking.DEEP) {
      formals.forEach(each -> each.definePredicates(expansion));
    }
  }

  /** The effect of the definitions; throws {@link Refusal} if they are not shown to end. */
  Effect run() {
    FunctionEvents.Draft draft = draft();
    FunctionShell shell = new FunctionShell(draft.theory(), draft.proposals(), prover);
    FunctionShell.Admission admission = shell.admit();
    Weights weights = admission == null ? shell.weights() : null;
    Effect weighed =
        weights == null
            ? null
            : new Admitting(event, definitions, formals, checking)
                .weighed(weights, draft.proposals().get(0).fn().name());
    return weighed != null
        ? weighed
        : finish(admission != null ? admission : shell.persist(), draft.proposals());
  }

  private FunctionEvents.Draft draft() {
    FunctionEvents.Draft draft = FunctionEvents.draft(expansion.event(), definitions, formals);
    List<Fn> clique = Lists.map(draft.proposals(), Proposal::fn);
    List<Proposal> guarded = new ArrayList<>();
    for (Proposal proposal : draft.proposals()) {
      guarded.add(formals.get(guarded.size()).guard(proposal, clique, checking, draft.theory()));
    }
    return new FunctionEvents.Draft(draft.theory(), guarded);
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

  private Effect finish(FunctionShell.Admission admission, List<Proposal> proposals) {
    Set<Name> used = Effect.namesIn(Lists.map(proposals, Proposal::body), admission.theory());
    used.addAll(admission.used());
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
