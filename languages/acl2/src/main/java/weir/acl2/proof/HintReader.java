package weir.acl2.proof;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.acl2.syntax.BookError;
import weir.acl2.syntax.Data;
import weir.acl2.syntax.DataText;
import weir.acl2.translate.Evaluation;
import weir.acl2.translate.Translator;
import weir.acl2.world.Meaning;
import weir.acl2.world.Operator;
import weir.logic.code.Routine;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Matcher;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Text;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Definition;
import weir.logic.theory.Recursion;
import weir.logic.theory.Theory;
import weir.waterfall.proof.Hints;

/**
 * Reads a list of hints. A hint for "Goal" holds as written. One for a subgoal is advice that the
 * waterfall places, since the numbers are ACL2's. No hint can add an assumption: it names theorems,
 * or makes lemmas that must be proved.
 */
public final class HintReader {
  /** These tune parts of ACL2's prover that this one does not have. */
  private static final String TUNING =
      """
      :RESTRICT :NONLINEARP :CASE-SPLIT-LIMITATIONS :NO-OP :NO-THANKS :BACKCHAIN-LIMIT-RW
      :RW-CACHE-STATE :REORDER :INSTRUCTIONS :COMPUTED-HINT-REPLACEMENT
      """;

  private static final Set<String> KEYWORDS =
      Data.words(
          ":USE :BY :CASES :IN-THEORY :INDUCT :EXPAND :HANDS-OFF :DO-NOT :DO-NOT-INDUCT " + TUNING);

  private final Draft draft;
  private final String stem;
  private final Term goal;

  private HintReader(Draft draft, String stem, Term goal) {
    this.draft = draft;
    this.stem = stem + "-HINT";
    this.goal = goal;
  }

  /** The hints for a proof of the goal, which belongs to the event with that word. */
  public static Guidance read(Draft draft, String word, Term goal, Value hints) {
    // They may name local events, and were for a proof that an earlier pass has made.
    return draft.pass.earlier() != null
        ? Guidance.none(draft.world)
        : new HintReader(draft, word, goal).all(hints);
  }

  private Guidance all(Value hints) {
    Map<String, Value> first = null;
    List<Map<String, Value>> others = new ArrayList<>();
    for (Value hint : Data.items(hints, "a list of hints")) {
      boolean named = Data.isString(Data.car(hint));
      Map<String, Value> options =
          Data.options(Data.items(named ? hint.part(1) : computed(hint), "a hint"), KEYWORDS, hint);
      if (named && first == null && Text.of(hint.part(0)).equalsIgnoreCase("Goal")) {
        first = options;
      } else if (!options.isEmpty()) {
        others.add(options);
      }
    }
    Map<String, Value> main = requireNonNullElse(first, Map.of());
    BitSet enabled = theory(main, draft.world.enabled());
    List<Guidance> subgoals = new ArrayList<>();
    for (Map<String, Value> options : others) {
      subgoals.add(using(options, steering(options, enabled, List.of()), null));
    }
    return using(main, steering(main, enabled, subgoals), goal);
  }

  /** What a computed hint gives for a goal that simplification leaves. */
  private Value computed(Value hint) {
    Var stable = Var.of("STABLE-UNDER-SIMPLIFICATIONP");
    try {
      Term term = Translator.forRunning(draft.world).closed(hint, List.of(stable));
      return new Evaluation(draft.world).run(Routine.of(term), Map.of(stable, T), hint);
    } catch (BookError needsTheGoal) {
      draft.warn(
          "the computed hint " + DataText.excerpt(hint) + " is not run: " + needsTheGoal.reason());
      return F;
    }
  }

  private BitSet theory(Map<String, Value> options, BitSet otherwise) {
    Value expression = options.get(":IN-THEORY");
    return expression == null
        ? (BitSet) otherwise.clone()
        : new TheoryExpressions(draft.world).evaluate(expression);
  }

  /** The hints that add no hypothesis. */
  private Guidance steering(Map<String, Value> options, BitSet inherited, List<Guidance> subgoals) {
    BitSet enabled = theory(options, inherited);
    Set<Hints.Flag> flags = EnumSet.noneOf(Hints.Flag.class);
    Value avoided = Evaluation.of(options.getOrDefault(":DO-NOT", F), draft.world);
    if (Lists.any(Lisp.elements(avoided), stage -> Text.name(stage).equals("GENERALIZE"))) {
      flags.add(Hints.Flag.DO_NOT_GENERALIZE);
    }
    Set<Fn> handsOff = new HashSet<>();
    Value spared = options.getOrDefault(":HANDS-OFF", F);
    for (Value name :
        Lisp.isPair(spared) || spared == F ? Lisp.elements(spared) : List.of(spared)) {
      if (draft.world.find(draft.world.unaliased(Data.word(name))) instanceof Operator operator) {
        handsOff.add(operator.fn());
      }
    }
    List<Term> expand = expansions(options.getOrDefault(":EXPAND", F), enabled);
    App induct = induction(draft.term(options.getOrDefault(":INDUCT", F)));
    return new Guidance(
        enabled,
        new Hints(
            new BitSet(),
            List.of(),
            expand,
            handsOff,
            induct == null ? null : Hints.Induct.dual(induct),
            flags,
            List.of()),
        subgoals);
  }

  /** A pattern with :free is taken as it stands, and enables its function. */
  private List<Term> expansions(Value hint, BitSet enabled) {
    boolean single =
        Lisp.isPair(hint)
            && (!Lisp.isPair(hint.part(0)) || Data.head(hint.part(0)).equals("LAMBDA"));
    List<Term> calls = new ArrayList<>();
    for (Value item : single ? List.of(hint) : Lisp.elements(hint)) {
      Value form = item;
      while (Data.isKeyword(Data.car(form))) {
        form = Data.arguments(form, 2, 2, "(:free variables term) or (:with rule term)").get(1);
      }
      if (draft.term(form) instanceof App call) {
        calls.add(call);
        if (form != item) {
          enabled.set(draft.world.theory().info(call.fn()).name().id());
        }
      }
    }
    return calls;
  }

  /**
   * The first call in the term that has an induction, seen through definitions that do not recur.
   * New variables stand for its other arguments, so that the function's measure applies.
   */
  private @Nullable App induction(Term hint) {
    Theory theory = draft.world.theory(draft.world.enabled());
    for (App call : Terms.apps(hint, app -> app.fn().op() == Op.OTHER || app.is(Lisp.QUOTIENT))) {
      Definition definition = theory.info(call.fn()).definition();
      Recursion recursion = definition == null ? null : definition.recursion();
      if (recursion != null && !recursion.dual().isEmpty()) {
        Set<Var> taken = Terms.variables(List.of(goal, hint));
        Set<Term> seen = new HashSet<>();
        return (App)
            call.map(
                arg ->
                    arg instanceof Var && seen.add(arg) ? arg : Var.fresh("I", v -> !taken.add(v)));
      }
      App inner =
          definition == null || recursion != null ? null : induction(definition.unfold(call));
      if (inner != null) {
        return inner;
      }
    }
    return null;
  }

  /**
   * The hints with their instances.
   *
   * @param whole the goal that they are for, if that is known
   */
  private Guidance using(Map<String, Value> options, Guidance steering, @Nullable Term whole) {
    Guidance plain =
        new Guidance(
            steering.enabled(),
            steering.rest().expanding(steering.rest().expand()),
            steering.subgoals());
    LemmaInstances instances = new LemmaInstances(draft, stem, plain);
    Guidance guidance = steering;
    for (Hints.Instance use : instances.all(options.getOrDefault(":USE", F))) {
      guidance = guidance.using(use.name(), use.bindings(), draft.world);
    }
    Value by = options.getOrDefault(":BY", F);
    if (by != F) {
      Hints.Instance lemma = instances.read(by);
      guidance = by(lemma, guidance, whole);
    }
    List<Term> cases = Lists.map(Lisp.elements(options.getOrDefault(":CASES", F)), draft::term);
    return cases.isEmpty() ? guidance : byCases(cases, guidance);
  }

  /** ACL2 finds the instance that is the goal. Where it is just that, no rule may come between. */
  private Guidance by(Hints.Instance lemma, Guidance guidance, @Nullable Term whole) {
    Bindings match = whole == null ? null : Matcher.match(lemma.formula(), whole, Bindings.NONE);
    boolean exact = match != null;
    if (match == null && whole != null) {
      Term from = conclusion(lemma.formula());
      match = Matcher.match(from, conclusion(whole), Bindings.NONE);
      if (match == null && from.is(EQUAL) && conclusion(whole).is(EQUAL)) {
        match = Matcher.match(from.arg(0), conclusion(whole).arg(0), Bindings.NONE);
      }
    }
    Bindings composed = Bindings.NONE;
    for (Var variable :
        Terms.variables(requireNonNull(draft.world.theory().formula(lemma.name())))) {
      composed =
          composed.with(
              variable,
              requireNonNullElse(match, Bindings.NONE).apply(lemma.bindings().apply(variable)));
    }
    Guidance bare =
        Guidance.only(new BitSet(), draft.world).using(lemma.name(), composed, draft.world);
    Guidance full = guidance.using(lemma.name(), composed, draft.world);
    return exact || whole == null
        ? bare
        : new Guidance(
            bare.enabled(), bare.rest(), Lists.concat(List.of(full), guidance.subgoals()));
  }

  private static Term conclusion(Term formula) {
    return formula.is(IMPLIES) ? conclusion(formula.arg(1)) : formula;
  }

  /** A hypothesis that is true either way, but that the prover must split on to see so. */
  private Guidance byCases(List<Term> cases, Guidance guidance) {
    Meaning.Theorem split = (Meaning.Theorem) requireNonNull(draft.world.find("WEIR::EITHER-WAY"));
    Guidance all = guidance;
    for (Term test : cases) {
      all = all.using(split.fact(), Bindings.of(Var.of("X"), test), draft.world);
    }
    return all;
  }
}
