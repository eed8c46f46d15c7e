package weir.acl2.proof;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import weir.acl2.syntax.BookError;
import weir.acl2.syntax.Data;
import weir.acl2.syntax.DataText;
import weir.acl2.syntax.Names;
import weir.acl2.translate.BookDialect;
import weir.acl2.translate.Translator;
import weir.acl2.world.Operator;
import weir.acl2.world.World;
import weir.events.Axioms;
import weir.events.Effect;
import weir.library.replay.Ledger;
import weir.logic.evidence.Citation;
import weir.logic.evidence.Claim;
import weir.logic.evidence.Refutation;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Text;
import weir.logic.term.Value;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;
import weir.logic.theory.Warrant;
import weir.search.Effort;
import weir.waterfall.limits.Budget;
import weir.waterfall.limits.Clock;

/**
 * One event while it is being admitted: the world so far, and what it leaves to prove. Every fact
 * enters the theory here or in a definition, as an entry of a kind that the checker knows.
 */
public final class Draft {
  public final Pass pass;
  public final Clock clock;
  public final Effort effort;
  public final Set<Name> used = new LinkedHashSet<>();
  public final List<Ledger.Task> tasks = new ArrayList<>();
  public final List<String> warnings = new ArrayList<>();

  /** The hypotheses that the event's formulas ask to have assumed if they cannot be relieved. */
  public final Set<Term> forced = new HashSet<>();

  public World world;

  public Draft(World world, Pass pass, Effort effort, Clock clock) {
    this.world = world;
    this.pass = pass;
    this.effort = effort;
    this.clock = clock;
  }

  public Term term(Value form) {
    Translator translator = Translator.forLogic(world);
    Term term = translator.term(form);
    forced.addAll(translator.forced());
    return term;
  }

  /** The function that ground zero gives the word. */
  public Operator builtIn(String word) {
    return (Operator) requireNonNull(world.find(word), word);
  }

  /** The word of a symbol that is to name something new. */
  public String claim(Value symbol) {
    String word = Data.word(symbol, "a name");
    if (world.find(word) != null || Translator.SPECIAL.contains(word)) {
      throw new BookError(
          symbol, "the name " + DataText.name(word) + " is in use, for something else");
    }
    if (Data.isKeyword(symbol) || symbol == T || symbol == F) {
      throw BookError.expected("a name", symbol);
    }
    return word;
  }

  /** Says that a part of the event has no effect, where that can only cost a proof. */
  public void warn(String text) {
    warnings.add(text);
  }

  public Budget budget() {
    return Budget.unlimited(clock);
  }

  public void update(UnaryOperator<Theory> change) {
    world = world.with(change.apply(world.theory()));
  }

  /** A name for the theory that is like the word. */
  public String fresh(String word) {
    return Names.fresh(Text.name(Data.symbol(word)), text -> world.theory().findName(text) != null);
  }

  /** Starts an entry, in the theory with those names enabled. */
  public Name begin(String word, Name.Origin origin, String kind, BitSet enabled) {
    world =
        world.with(
            BookDialect.theory(world, enabled)
                .begin(fresh(word), origin, kind, DataText.name(word)));
    return world.theory().lastEvent().name();
  }

  /** Adds a function of which nothing is known, as an entry of that kind. */
  public Fn declare(String word, int arity, String kind) {
    Name name = begin(word, Name.Origin.OTHER, kind, world.enabled());
    Fn fn = new Fn(name.text(), arity, world.theory().functionCount());
    update(theory -> theory.declare(fn, Name.Origin.OTHER));
    return fn;
  }

  /** Gives the entry in progress its formula. */
  public Name state(Name name, Term formula) {
    update(theory -> theory.withFormula(name, formula));
    Terms.functions(formula).forEach(fn -> used.add(world.theory().info(fn).name()));
    return name;
  }

  /** Adds an axiom, which every result that rests on it will name. */
  public Name axiom(String word, Term formula) {
    Name name = state(begin(word, Name.Origin.ADD_AXIOM, "DEFAXIOM", world.enabled()), formula);
    update(theory -> Axioms.with(theory, name));
    return name;
  }

  /** Adds a theorem that is true in each way that the cited facts can be. */
  public Name derive(String word, Term formula, List<? extends Citation> facts) {
    Name name =
        state(begin(word, Name.Origin.PROVE_LEMMA, "PROVE-LEMMA", world.enabled()), formula);
    warrant(formula, facts);
    return name;
  }

  /** Gives the entry in progress such a proof of its conjecture. */
  public void warrant(Term conjecture, List<? extends Citation> facts) {
    Refutation proof = Refutation.know(Lists.map(facts, Citation.Instance::of), Refutation.EXHAUST);
    update(theory -> theory.with(new Warrant(Claim.of(List.of(conjecture), proof), null)));
  }

  /**
   * Adds a theorem: from the pass's constraint, on trust, or with a task to prove it.
   *
   * @param role what it is to the event; empty if it is the event's statement
   * @param guidance read only if there is to be a proof. It may add lemmas first
   */
  public Name establish(String word, Term formula, String role, Supplier<Guidance> guidance) {
    Name constraint = pass.constraint().facts().get(formula);
    if (constraint != null) {
      used.add(constraint);
      return derive(word, formula, List.of(Citation.of(constraint)));
    }
    if (pass.trust() == Pass.Trust.SKIPPED && role.isEmpty()) {
      return axiom(word, formula);
    }
    Guidance plan = pass.loads() ? Guidance.none(world) : guidance.get();
    Name name = state(begin(word, Name.Origin.PROVE_LEMMA, "PROVE-LEMMA", plan.enabled()), formula);
    if (!pass.loads()) {
      Theory before = world.theory().lastEvent().before();
      prove(new Effect.Conjecture(before, formula, plan.hints(world, before), formula), role);
    }
    return name;
  }

  /** Leaves the conjecture of the entry in progress to be proved. */
  void prove(Effect.Conjecture conjecture, String role) {
    tasks.add(new Ledger.Task(conjecture, world.theory(), role));
  }
}
