package weir.acl2.found;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.F;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.acl2.syntax.Data;
import weir.acl2.syntax.PackageView;
import weir.acl2.translate.TermForms;
import weir.acl2.world.Meaning;
import weir.acl2.world.Operator;
import weir.acl2.world.World;
import weir.events.Effect;
import weir.events.explain.FoundEvent;
import weir.events.explain.Hint;
import weir.events.explain.Wording;
import weir.events.found.FoundProof;
import weir.events.found.ProofWriter;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Definition;
import weir.logic.theory.FnInfo;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;
import weir.search.Verdict;
import weir.search.graph.Auxiliary;
import weir.search.graph.Lemma;
import weir.waterfall.limits.Budget;
import weir.waterfall.limits.Clock;
import weir.waterfall.proof.Analysis;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.Proof;
import weir.waterfall.proof.Round;
import weir.waterfall.proof.Schema;
import weir.waterfall.proof.Workspace;

/**
 * Writes a proof as the events and hints with which ACL2 is likeliest to repeat it. ACL2 is left to
 * simplify, and is told everything else: each induction, each instance, and the lemmas to rewrite
 * with. The theorem is proved already, so nothing rests on this text.
 */
public final class BookProof {
  /** For finding which calls one proof had to be made to open. */
  private static final long STEPS = 200_000;

  private final Verdict verdict;
  private final Effect.Conjecture goal;
  private final World world;
  private final Wording wording;
  private final EventForms layout;
  private final HintForms given;
  private final PackageView text;
  private final TermForms forms;
  private final List<FoundEvent> events = new ArrayList<>();

  /** The search's lemmas, by the texts of their names in its theories. */
  private final Map<String, Lemma> lemmas = new LinkedHashMap<>();

  /** The name of each formula that has been stated. */
  private final Map<Term, Value> stated = new HashMap<>();

  /** The formulas that some proof rewrites with. */
  private final Set<Term> rules = new HashSet<>();

  /** The names of the functions for inductions, by their bodies, and of the laws of products. */
  private final Map<Value, Value> helpers = new HashMap<>();

  private BookProof(
      Verdict verdict,
      Effect.Conjecture goal,
      World world,
      Wording wording,
      Value hints,
      int width) {
    this.verdict = verdict;
    this.goal = goal;
    this.wording = wording;
    this.layout = new EventForms(world.view(), width);
    this.given = new HintForms(hints);
    this.text = world.view();
    World named = world;
    for (Auxiliary helper : verdict.definitions()) {
      Fn fn = helper.definition().fn();
      named =
          named.naming(fn, Data.word(text.symbol(wording.name(helper.after().lastEvent().name()))));
    }
    this.world = named;
    this.forms = new TermForms(named);
  }

  /** The writer for a theorem that has those hints in that world. */
  public record Writer(World world, Value hints) implements ProofWriter {
    @Override
    public FoundProof write(Verdict verdict, Effect.Conjecture goal, Wording wording, int width) {
      return isPlain(verdict, goal)
          ? FoundProof.NONE
          : new BookProof(verdict, goal, world, wording, hints, width).written();
    }
  }

  /**
   * Whether ACL2's waterfall would go the same way: by at most one induction, with no choice of it.
   */
  private static boolean isPlain(Verdict verdict, Effect.Conjecture goal) {
    Proof proof = verdict.proof();
    return !verdict.searched()
        && proof == verdict.attempts().get(0)
        && proof.schemata().size() < 2
        && (goal.hints().induct() != null || !Lists.any(proof.rounds(), BookProof::hadChoice));
  }

  private static boolean hadChoice(Round round) {
    Analysis analysis = round.analysis();
    return analysis != null
        && Lists.filter(analysis.ranking(), rated -> !rated.schema().terms().isEmpty()).size() > 1;
  }

  private FoundProof written() {

    Outline whole =
        Outline.of(verdict.proof(), goal.theory(), workspace(verdict.extending(goal.theory())));
    IdentityHashMap<Lemma, Outline> outlines = new IdentityHashMap<>();
    for (Lemma lemma : verdict.lemmas()) {
      lemmas.put(lemma.name().text(), lemma);
      outlines.put(lemma, Outline.of(lemma.proof(), goal.theory(), workspace(lemma.before())));
    }
    Set<Term> needed = new HashSet<>();
    need(whole, needed);
    for (Lemma lemma : Lists.reversed(verdict.lemmas())) {
      if (needed.contains(lemma.formula())) {
        need(requireNonNull(outlines.get(lemma)), needed);
      }
    }
    verdict.definitions().forEach(this::define);
    for (Lemma lemma : Lists.filter(verdict.lemmas(), each -> needed.contains(each.formula()))) {
      Outline outline = requireNonNull(outlines.get(lemma));
      if (!stated.containsKey(lemma.formula())) {
        outline.withParts().forEach(part -> state(part, part == outline ? lemma : null));
      }
    }
    Lists.filter(whole.withParts(), part -> part != whole).forEach(part -> state(part, null));
    whole.uses.removeIf(
        use -> Lists.any(goal.hints().uses(), own -> own.formula().equals(use.formula())));
    List<Hint> hints = layout.hints(hints(whole, given, Bindings.NONE));
    boolean writable =
        verdict.borrowing().libraries().isEmpty()
            && !Lists.any(events, each -> each.text().contains("weir::"))
            && !hints.toString().contains("weir::");
    return writable
        ? new FoundProof(events, hints, true)
        : new FoundProof(List.of(), List.of(), false);
  }

  private Workspace workspace(Theory theory) {
    return new Workspace(
        theory,
        goal.hints().expanding(List.of()).with(Hints.Flag.MULTIPLY_OUT),
        new Budget(STEPS, Clock.NONE));
  }

  private void need(Outline outline, Set<Term> needed) {
    for (Outline part : outline.withParts()) {
      for (Name name : part.rules) {
        Lemma lemma = found(name);
        if (lemma != null && lemma.isRule()) {
          rules.add(lemma.formula());
          needed.add(lemma.formula());
        }
      }
      for (Outline.Use use : part.uses) {
        Lemma lemma = use.fact() == null ? null : found(use.fact());
        needed.addAll(lemma == null ? List.of() : List.of(lemma.formula()));
      }
    }
  }

  private @Nullable Lemma found(Name name) {
    return name.event() < goal.theory().history().size() ? null : lemmas.get(name.text());
  }

  private void define(Auxiliary helper) {
    Definition definition = helper.definition();
    Bindings home = forms.atHome(definition.formals());
    events.add(
        layout.defun(
            Data.symbol(world.word(definition.fn())),
            Lists.map(home.apply(definition.formals()), forms::written),
            null,
            forms.written(home.apply(definition.body()))));
  }

  private void state(Outline outline, @Nullable Lemma lemma) {
    Term formula = outline.formula;
    if (!stated.containsKey(formula)) {
      Bindings home = forms.atHome(Terms.variables(formula));
      HintForms hints = hints(outline, given.sameTheory(), home);
      Value name = text.symbol(wording.fresh(formula));
      stated.put(formula, name);
      events.add(
          lemma != null && rules.contains(formula)
              ? layout.defthm(
                  name,
                  forms.tested(Restraints.formula(lemma, home, forms)),
                  Restraints.ruleClass(lemma),
                  hints)
              : layout.defthm(name, forms.tested(home.apply(formula)), "NIL", hints));
    }
  }

  private Value state(Products.Law law) {
    return helpers.computeIfAbsent(
        law.formula(),
        formula -> {
          Value name = text.symbol(wording.fresh(law.stem()));
          events.add(layout.defthm(name, formula, ":REWRITE", new HintForms(law.hints())));
          return name;
        });
  }

  private HintForms hints(Outline outline, HintForms hints, Bindings home) {
    List<Value> uses = new ArrayList<>();
    Set<Value> disabled = new LinkedHashSet<>();
    for (Outline.Use use : outline.uses) {
      Value name = use.fact() == null ? stated.get(use.formula()) : name(use.fact());
      if (name != null) {
        Value instance = instance(name, use, home);
        uses.addAll(uses.contains(instance) ? List.of() : List.of(instance));
        if (use.fact() != null && isEnabledRule(use.fact())) {
          disabled.add(name);
        }
      }
    }
    List<Value> expansions = Lists.map(home.apply(List.copyOf(outline.expansions)), forms::written);
    List<Value> cases = Lists.map(home.apply(List.copyOf(outline.cases)), forms::tested);
    Schema schema = outline.induction;
    if (schema == null) {
      hints.add(":USE", uses);
      hints.add(":CASES", uses.isEmpty() ? cases : List.of());
      hints.add(":EXPAND", expansions);
    } else {
      if (!hints.has(":INDUCT")) {
        induct(new Inductions(schema, outline.formula, world), outline, hints, home);
      }
      List<Value> own = Lists.map(home.apply(schema.terms()), forms::written);
      hints.whenStable(":USE", uses);
      hints.whenStable(":EXPAND", Lists.filter(expansions, each -> !own.contains(each)));
    }
    disabled.addAll(closed(outline));
    List<Value> enabled = new ArrayList<>();
    for (Name rule : outline.rules) {
      Value name = name(rule);
      boolean off = found(rule) != null || (outline.applied.contains(rule) && isSwitchedOff(rule));
      if (name != null && off && !enabled.contains(name) && !disabled.contains(name)) {
        enabled.add(name);
      }
    }
    if (outline.multiplies) {
      Products.wanted(outline.formula, world).forEach(law -> enabled.add(state(law)));
    }
    hints.adjustTheory(enabled, List.copyOf(disabled));
    return hints;
  }

  private boolean isSwitchedOff(Name rule) {
    Meaning meaning = world.find(world.word(rule));
    return meaning != null && meaning.rules().contains(rule) && !goal.theory().isEnabled(rule);
  }

  private boolean isEnabledRule(Name fact) {
    Meaning meaning = found(fact) != null ? null : world.find(world.word(fact));
    return meaning != null
        && Lists.any(
            meaning.rules(),
            rule ->
                goal.theory().isEnabled(rule)
                    && (meaning instanceof Operator || !goal.theory().rulesOf(rule).isEmpty()));
  }

  /**
   * The book's helpers with no recursion that the proof kept closed, and what its advice disabled.
   */
  private List<Value> closed(Outline outline) {
    Theory theory = goal.theory();
    List<Name> closed = new ArrayList<>(verdict.advice().disable());
    for (Name rule : outline.rules) {
      Lemma lemma = found(rule);
      for (Fn fn : lemma == null ? Set.<Fn>of() : Terms.functions(lemma.formula())) {
        FnInfo info = fn.id() < theory.functionCount() ? theory.info(fn) : null;
        if (info != null
            && info.definition() != null
            && info.recursion() == null
            && info.name().event() > 0) {
          closed.add(info.name());
        }
      }
    }
    return closed.stream()
        .filter(name -> !outline.applied.contains(name) && isEnabledRule(name))
        .flatMap(name -> Stream.ofNullable(name(name)))
        .toList();
  }

  /** ACL2 takes no induction from a disabled function, even by a hint. */
  private boolean isEnabledIn(Outline outline, Fn fn) {
    Name name = goal.theory().info(fn).name();
    return isSwitchedOff(name)
        ? outline.applied.contains(name)
        : world.enabled().get(name.id())
            || (given.has(":IN-THEORY")
                && goal.theory().info(fn).definition()
                    == world.theory(new BitSet()).info(fn).definition());
  }

  private void induct(Inductions induction, Outline outline, HintForms hints, Bindings home) {
    App call = induction.call(fn -> isEnabledIn(outline, fn));
    if (call != null) {
      hints.induct(forms.written(home.apply(call)));
      return;
    }
    List<Value> formals = Lists.map(home.apply(induction.variables()), forms::written);
    Function<Value, Value> body =
        name ->
            induction.body(
                name,
                term -> forms.written(home.apply(term)),
                term -> forms.tested(home.apply(term)));
    Value name =
        helpers.computeIfAbsent(
            body.apply(F),
            shape -> {
              Value fresh = text.symbol(wording.fresh("INDUCTION"));
              Term measure = induction.measure();
              events.add(
                  layout.defun(
                      fresh,
                      formals,
                      measure == null ? null : forms.written(home.apply(measure)),
                      body.apply(fresh)));
              return fresh;
            });
    hints.induct(Lisp.cons(name, Data.list(formals)));
    // ACL2 is sure to open only the calls that suggested its induction.
    hints.add(":EXPAND", Lists.map(home.apply(induction.schema().terms()), forms::written));
  }

  /** The symbol by which the book knows the name; null if ACL2 has none for it. */
  private @Nullable Value name(Name name) {
    Lemma lemma = found(name);
    if (lemma != null) {
      return stated.get(lemma.formula());
    }
    String word = world.word(name);
    return world.find(word) == null || word.startsWith("WEIR::") ? null : Data.symbol(word);
  }

  private Value instance(Value name, Outline.Use use, Bindings home) {
    Lemma lemma = use.fact() == null ? null : found(use.fact());
    boolean own = use.fact() == null || lemma != null;
    Term general =
        use.fact() == null
            ? use.formula()
            : lemma != null ? lemma.formula() : requireNonNull(goal.theory().formula(use.fact()));
    Bindings there = own ? forms.atHome(Terms.variables(general)) : Bindings.NONE;
    List<Value> pairs = new ArrayList<>();
    for (Var variable : Terms.variables(general)) {
      Term value = home.apply(use.values().apply(variable));
      if (value != there.apply(variable)) {
        pairs.add(Data.list(List.of(forms.written(there.apply(variable)), forms.written(value))));
      }
    }
    return pairs.isEmpty()
        ? name
        : Lisp.cons(Data.symbol(":INSTANCE"), Lisp.cons(name, Data.list(pairs)));
  }
}
