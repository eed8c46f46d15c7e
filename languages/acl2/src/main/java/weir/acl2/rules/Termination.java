package weir.acl2.rules;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.ORD_LESSP;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import weir.acl2.proof.Draft;
import weir.acl2.proof.Guidance;
import weir.acl2.proof.Pass;
import weir.acl2.syntax.BookError;
import weir.acl2.syntax.Data;
import weir.acl2.syntax.DataText;
import weir.acl2.translate.TermForms;
import weir.acl2.translate.Translator;
import weir.definitions.FunctionShell;
import weir.definitions.Obligations;
import weir.definitions.Proposal;
import weir.logic.term.App;
import weir.logic.term.Core;
import weir.logic.term.Fn;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Text;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Measure;
import weir.logic.theory.Name;
import weir.logic.theory.Recursion;
import weir.logic.theory.Scope;
import weir.logic.theory.Theory;
import weir.shells.types.Facts;
import weir.shells.types.Types;
import weir.waterfall.limits.Stop;
import weir.waterfall.limits.StopReason;
import weir.waterfall.rules.Implication;

/** Chooses measures as ACL2 does, and has the function shell admit definitions by them. */
public final class Termination {
  /** The table from each well-founded relation to its map into the ordinals. */
  private static final String RELATIONS = "WEIR::RELATIONS";

  /** The table from the function of such a map to its theorem's name, and the two variables. */
  static final String MAPS = "WEIR::MAPS";

  private static final List<Obligations.Means> QUICK = List.of(Obligations.Means.SIMPLIFICATION);

  private Termination() {}

  /**
   * Notes the map into the ordinals that the theorem gives, if it gives one. A measure under the
   * relation is then that map of it under O<, whose obligations the theorem's rules reduce to the
   * relation's, so nothing rests on this note.
   */
  static boolean noteRelation(Draft draft, Name theorem) {
    List<Implication> parts = Clauses.of(requireNonNull(draft.world.theory().formula(theorem)));
    Implication last = parts.size() == 2 ? parts.get(1) : null;
    if (last == null
        || !last.conclusion().is(draft.builtIn("O<").fn())
        || last.hypotheses().isEmpty()
        || !(last.hypotheses().get(last.hypotheses().size() - 1) instanceof App relation)
        || relation.args().length != 2
        || !Terms.distinctVariables(relation.args())) {
      return false;
    }
    TermForms forms = new TermForms(draft.world);
    Value less = forms.quoted(relation.arg(0));
    Value image = forms.quoted(last.conclusion().arg(0));
    Value map = Data.call("LAMBDA", Data.list(List.of(less)), image);
    Value note =
        Data.list(List.of(Text.string(theorem.text()), less, forms.quoted(relation.arg(1))));
    draft.world =
        draft
            .world
            .put(RELATIONS, Data.symbol(draft.world.word(relation.fn())), map)
            .put(MAPS, Data.car(image), note);
    return true;
  }

  /**
   * The measure that was declared, under the relation with that name.
   *
   * @param ranked whether it is to be compared as an ordinal even if it is a number
   */
  public static Measure declared(
      Draft draft, Value form, Value relation, List<Var> formals, boolean ranked) {
    Value map = draft.world.get(RELATIONS, relation);
    if (map == F && relation != F && !Data.word(relation).equals("O<")) {
      throw new BookError(
          relation, DataText.excerpt(relation) + " is not known to be well-founded");
    }
    Translator translator = Translator.forLogic(draft.world);
    Term term = translator.closed(form, formals);
    // Every such relation orders the naturals as usual, or else the proof fails.
    if (!ranked
        && new Types(new Scope(draft.world.theory(draft.world.enabled())))
            .of(term, Facts.NONE)
            .within(Lisp.NUMBERS)) {
      return Measure.of(term);
    }
    Term ordinal = map == F ? term : translator.closed(Data.list(List.of(map, form)), formals);
    return new Measure(ORD_LESSP, List.of(draft.builtIn("WEIR::RANK").fn().of(ordinal)));
  }

  /**
   * The formals that each recursive call changes and has tests of. No other can be all that falls.
   */
  private static List<Var> candidates(Proposal proposal, List<Fn> clique) {
    Set<Var> changed = new LinkedHashSet<>(proposal.formals());
    Set<Var> tested = new HashSet<>(changed);
    visit(
        proposal.body(),
        List.of(),
        (call, tests) -> {
          if (clique.contains(call.fn())) {
            tested.retainAll(Terms.variables(tests));
            changed.removeIf(
                formal ->
                    call.is(proposal.fn())
                        && call.arg(proposal.formals().indexOf(formal)) == formal);
          }
        });
    return Lists.filter(changed, tested::contains);
  }

  private static void visit(Term term, List<Term> tests, BiConsumer<App, List<Term>> visitor) {
    Terms.forEachApp(term.is(IF) ? term.arg(0) : term, call -> visitor.accept(call, tests));
    for (int i = 1; i <= 2 && term.is(IF); i++) {
      visit(term.arg(i), Lists.concat(tests, List.of(term.arg(0))), visitor);
    }
  }

  private static Proposal measured(Proposal proposal, List<Measure> measures) {
    return new Proposal(proposal.fn(), proposal.formals(), proposal.body(), measures);
  }

  private static List<Measure> guesses(Draft draft, Proposal proposal, List<Fn> clique) {
    return proposal.hinted().isEmpty()
        ? Lists.map(
            candidates(proposal, clique),
            formal -> Measure.of(draft.builtIn("ACL2-COUNT").fn().of(formal)))
        : proposal.hinted();
  }

  /** The guesses for a member of a clique, which are ordinals if any member's measure is. */
  private static List<Measure> jointGuesses(Draft draft, Proposal member, List<Proposal> all) {
    List<Measure> guesses =
        Lists.concat(
            guesses(draft, member, Lists.map(all, Proposal::fn)), List.of(Measure.of(Num.ZERO)));
    Measure first = guesses.get(0);
    if (!Lists.any(all, each -> Lists.any(each.hinted(), m -> m.relation() == ORD_LESSP))) {
      return guesses;
    }
    return List.of(
        first.relation() == ORD_LESSP
            ? first
            : new Measure(ORD_LESSP, List.of(draft.builtIn("WEIR::RANK").fn().of(first.tuple()))));
  }

  /** The first of the guesses that is proved, or for mutual recursion the first combination. */
  private static FunctionShell.@Nullable Admission attempt(
      Draft draft, List<Proposal> proposals, Obligations prover, List<Obligations.Means> means) {
    List<Fn> clique = Lists.map(proposals, Proposal::fn);
    Theory theory = draft.world.theory();
    if (proposals.size() > 1) {
      List<Proposal> all =
          Lists.map(proposals, each -> measured(each, jointGuesses(draft, each, proposals)));
      return new FunctionShell(theory, all, prover).admitAsHinted(means);
    }
    for (Measure measure : guesses(draft, proposals.get(0), clique)) {
      FunctionShell.Admission admission =
          new FunctionShell(theory, List.of(measured(proposals.get(0), List.of(measure))), prover)
              .admitAsHinted(means);
      if (admission != null) {
        return admission;
      }
    }
    return null;
  }

  /**
   * Admits definitions whose functions the entry in progress has declared. Throws {@link Stop} if
   * their recursion is not shown to end, and the pass does not take that on trust.
   */
  public static FunctionShell.Admission admit(
      Draft draft, List<Proposal> proposals, Guidance guidance) {
    List<Fn> clique = Lists.map(proposals, Proposal::fn);
    Pass.Trust trust = draft.pass.trust();
    DescentProver prover = new DescentProver(draft, guidance, false);
    if (!Lists.any(
        proposals, each -> Terms.anyApp(each.body(), call -> clique.contains(call.fn())))) {
      return requireNonNull(
          new FunctionShell(draft.world.theory(), proposals, prover).admitAsHinted(QUICK));
    }
    boolean proving = trust == Pass.Trust.NOTHING;
    boolean doubtful = proposals.size() == 1 && guesses(draft, proposals.get(0), clique).size() > 1;
    FunctionShell.Admission admission =
        proving || doubtful ? attempt(draft, proposals, prover, QUICK) : null;
    if (admission == null && proving) {
      admission = attempt(draft, proposals, prover, List.of(Obligations.Means.SEARCH));
    } else if (admission == null) {
      List<Proposal> vague =
          Lists.map(proposals, each -> measured(each, List.of(vaguely(each, clique))));
      admission = attempt(draft, vague, new DescentProver(draft, guidance, true), QUICK);
    }
    if (admission == null) {
      throw new Stop(
          StopReason.FALSE_GOAL, "the recursion is not shown to end: " + prover.explanation());
    }
    return admission;
  }

  /**
   * A measure to take on trust. Only its variables then matter, since they say which arguments an
   * induction may ignore. It has all that ACL2 can have measured, and to have more is safe.
   */
  private static Measure vaguely(Proposal proposal, List<Fn> clique) {
    Collection<Var> measured =
        proposal.hinted().isEmpty()
            ? candidates(proposal, clique)
            : proposal.hinted().get(0).variables();

    return Measure.of(
        Terms.nest(
            Lisp.PLUS,
            Lists.map(measured.isEmpty() ? proposal.formals() : measured, Core.COUNT::of),
            Num.ZERO));
  }

  /**
   * How a proved equation recurs. It has no induction unless a guessed measure is proved to fall.
   */
  static Recursion ofEquation(Draft draft, Proposal equation) {
    List<Fn> clique = List.of(equation.fn());
    FunctionShell.Admission admission =
        attempt(
            draft,
            List.of(equation),
            new DescentProver(draft, Guidance.none(draft.world), false),
            QUICK);
    if (admission == null) {
      return new Recursion(
          clique,
          equation.formals(),
          List.of(),
          List.of(vaguely(equation, clique)),
          List::of,
          null);
    }
    draft.used.addAll(admission.used());
    return requireNonNull(admission.theory().info(equation.fn()).recursion());
  }
}
