package weir.acl2.proof;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.BitSet;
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
import weir.acl2.world.Operator;
import weir.acl2.world.World;
import weir.logic.evidence.Citation;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Matcher;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Text;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Name;
import weir.logic.theory.RewriteRule;
import weir.logic.theory.Rule;
import weir.waterfall.limits.Clock;
import weir.waterfall.proof.Hints;
import weir.waterfall.proof.Step;

/**
 * Reads a list of hints. A hint for "Goal" holds as written. One for a subgoal is advice that the
 * waterfall places, since the numbers are ACL2's. No hint can add an assumption: it names theorems,
 * or makes lemmas that must be proved.
 */
public final class HintReader {
  /** These tune parts of ACL2's prover that this one does not have. */
  private static final String TUNING =
      """
      :NONLINEARP :CASE-SPLIT-LIMITATIONS :NO-OP :NO-THANKS :BACKCHAIN-LIMIT-RW
      :RW-CACHE-STATE :REORDER :INSTRUCTIONS :COMPUTED-HINT-REPLACEMENT
      """;

  private static final Set<String> KEYWORDS =
      Data.words(
          ":USE :BY :CASES :IN-THEORY :INDUCT :EXPAND :HANDS-OFF :OR :RESTRICT :DO-NOT :DO-NOT-INDUCT "
              + TUNING);

  /** The stages that :do-not can switch off, by ACL2's names. */
  private static final Map<String, Class<? extends Step.Detail>> STAGES =
      Map.of(
          "ELIMINATE-DESTRUCTORS", Step.Eliminated.class,
          "FERTILIZE", Step.Substituted.class,
          "GENERALIZE", Step.Generalised.class,
          "ELIMINATE-IRRELEVANCE", Step.Dropped.class);

  /** The place of a second hint for the first goal. */
  private static final GoalName UNNAMED = new GoalName("?", 0);

  /** One hint, and the goal that it is for. */
  private record Placed(GoalName goal, Map<String, Value> options) {
    boolean leadsTo(Placed other) {
      return goal.leadsTo(other.goal, options.containsKey(":INDUCT"));
    }
  }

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
    Map<String, Value> main = null;
    List<Placed> others = new ArrayList<>();
    List<ComputedHint> computed = new ArrayList<>();
    Value defaults = draft.world.get("DEFAULT-HINTS-TABLE", T);
    for (Value hint : Lists.concat(Data.items(hints, "a list of hints"), Lisp.elements(defaults))) {
      if (Data.isString(Data.car(hint))) {
        GoalName name = GoalName.of(Text.of(hint.part(0)));
        if (main == null && name.equals(GoalName.FIRST)) {
          main = options(hint.part(1));
        } else {
          others.add(
              new Placed(name.equals(GoalName.FIRST) ? UNNAMED : name, options(hint.part(1))));
        }
        continue;
      }
      try {
        ComputedHint rule = new ComputedHint(hint, draft.world);
        Value atOnce = main == null ? rule.keywords(List.of(goal), true, false) : F;
        if (atOnce != F) {
          main = options(atOnce);
          computed.addAll(successors(main));
        } else {
          computed.add(rule);
        }
      } catch (BookError unusable) {
        draft.warn(
            "the computed hint " + DataText.excerpt(hint) + " is not run: " + unusable.reason());
      }
    }
    Map<String, Value> first = requireNonNullElse(main, Map.of());
    return read(first, draft.world.enabled(), others, computed, goal);
  }

  private static Map<String, Value> options(Value keywords) {
    return Data.options(Data.items(keywords, "a hint"), KEYWORDS, keywords);
  }

  /** The computed hints that are to take the place of the one that gave these keywords. */
  private List<ComputedHint> successors(Map<String, Value> options) {
    return Lists.map(
        Lisp.elements(options.getOrDefault(":COMPUTED-HINT-REPLACEMENT", F)),
        hint -> new ComputedHint(hint, draft.world));
  }

  /**
   * One hint, with those for the goals below it.
   *
   * @param whole the goal that it is for, if that is known
   */
  private Guidance read(
      Map<String, Value> options,
      BitSet inherited,
      List<Placed> below,
      List<ComputedHint> computed,
      @Nullable Term whole) {
    BitSet enabled = theory(options, inherited);
    restrict(options.getOrDefault(":RESTRICT", F), enabled);
    List<Guidance> subgoals = new ArrayList<>();
    for (Placed each : below) {
      if (!Lists.any(below, other -> other.leadsTo(each))) {
        subgoals.add(
            read(each.options, enabled, Lists.filter(below, each::leadsTo), computed, null));
      }
    }
    for (Value choice : Data.items(options.getOrDefault(":OR", F), "a list of hints")) {
      subgoals.add(read(options(choice), enabled, below, computed, null));
    }
    List<Hints.Adviser> advisers = new ArrayList<>();
    for (int i = 0; i < computed.size(); i++) {
      ComputedHint hint = computed.get(i);
      List<ComputedHint> rest = computed.subList(i + 1, computed.size());
      Value fixed = hint.isFixed() ? hint.keywords(List.of(), false, true) : F;
      if (fixed != F) {
        Map<String, Value> given = options(fixed);
        subgoals.add(read(given, enabled, List.of(), Lists.concat(successors(given), rest), null));
      } else if (!hint.isFixed()) {
        advisers.add(adviser(hint, rest, enabled));
      }
    }
    return using(options, steering(options, enabled, subgoals, advisers), whole);
  }

  /** A proof cannot add lemmas to its theory, so hints that would need one are passed over. */
  private Hints.Adviser adviser(ComputedHint hint, List<ComputedHint> rest, BitSet enabled) {
    World world = draft.world;
    return (clause, stable) -> {
      Draft scratch = new Draft(world, draft.pass, draft.effort, Clock.NONE);
      try {
        HintReader reader = new HintReader(scratch, stem, Literals.formula(clause));
        Map<String, Value> given = options(hint.keywords(clause, false, stable));
        Guidance guidance =
            given.isEmpty()
                ? null
                : reader.read(
                    given, enabled, List.of(), Lists.concat(reader.successors(given), rest), null);
        return guidance == null || scratch.world != world
            ? null
            : guidance.hints(world, world.theory(guidance.enabled()));
      } catch (BookError unusable) {
        return null;
      }
    };
  }

  /** Puts in each rule's place a copy for each substitution, which applies under that alone. */
  private void restrict(Value hint, BitSet enabled) {
    for (Value entry : Data.items(hint, "a list of rules, each with substitutions")) {
      BitSet ids = new TheoryExpressions(draft.world).designated(Data.car(entry));
      for (Name old : ids.stream().mapToObj(draft.world.theory().names()::get).toList()) {
        List<Rule> rules = draft.world.theory().rulesOf(old);
        if (enabled.get(old.id()) && Lists.any(rules, RewriteRule.class::isInstance)) {
          Name copy =
              draft.derive(
                  stem,
                  requireNonNull(draft.world.theory().formula(old)),
                  List.of(Citation.of(old)));
          draft.used.add(old);
          enabled.clear(old.id());
          enabled.set(copy.id());
          Lisp.elements(Data.cdr(entry)).forEach(pairs -> copy(rules, copy, pairs));
        }
      }
    }
  }

  private void copy(List<Rule> rules, Name name, Value pairs) {
    Term test = Lisp.ADVICE.of(Lisp.cons(Data.symbol(":RESTRICT"), pairs));
    for (Rule each : rules) {
      if (each instanceof RewriteRule old && old.metafunction() == null) {
        RewriteRule rule =
            new RewriteRule(
                name,
                old.kind(),
                Lists.concat(List.of(test), old.hypotheses()),
                old.left(),
                old.right(),
                old.written(),
                List.of(),
                false,
                null);
        draft.update(
            theory -> theory.withRule(rule).update(rule.left().fn(), info -> info.with(rule)));
      }
    }
  }

  private BitSet theory(Map<String, Value> options, BitSet otherwise) {
    Value expression = options.get(":IN-THEORY");
    return expression == null
        ? (BitSet) otherwise.clone()
        : new TheoryExpressions(draft.world).evaluate(expression);
  }

  /** The hints that add no hypothesis. */
  private Guidance steering(
      Map<String, Value> options,
      BitSet enabled,
      List<Guidance> subgoals,
      List<Hints.Adviser> advisers) {
    Set<Class<? extends Step.Detail>> avoided = new HashSet<>();
    Value stages = options.getOrDefault(":DO-NOT", F);
    for (Value stage :
        Lisp.isPair(stages) ? Lisp.elements(Evaluation.of(stages, draft.world)) : List.of(stages)) {
      Class<? extends Step.Detail> kind = STAGES.get(Text.name(stage));
      avoided.addAll(kind == null ? Set.of() : Set.of(kind));
    }
    Set<Fn> handsOff = new HashSet<>();
    Value spared = options.getOrDefault(":HANDS-OFF", F);
    for (Value name :
        Lisp.isPair(spared) || spared == F ? Lisp.elements(spared) : List.of(spared)) {
      if (draft.world.find(draft.world.unaliased(Data.word(name))) instanceof Operator operator) {
        handsOff.add(operator.fn());
      }
    }
    Term induct = draft.term(options.getOrDefault(":INDUCT", F));
    return new Guidance(
        enabled,
        new Hints(
            new BitSet(),
            List.of(),
            expansions(options.getOrDefault(":EXPAND", F)),
            handsOff,
            induct == F ? null : Hints.Induct.suggestedBy(induct),
            avoided.contains(Step.Generalised.class)
                ? Set.of(Hints.Flag.DO_NOT_GENERALIZE)
                : Set.of(),
            List.of(),
            new Hints.Steering(
                Lists.map(Lisp.elements(options.getOrDefault(":CASES", F)), draft::term),
                avoided,
                List.of(),
                advisers)),
        subgoals);
  }

  private List<Term> expansions(Value hint) {
    boolean single =
        Lisp.isPair(hint)
            && (!Lisp.isPair(hint.part(0)) || Data.head(hint.part(0)).equals("LAMBDA"));
    List<Term> calls = new ArrayList<>();
    for (Value item :
        single && !Data.word(hint.part(0)).equals(":LAMBDAS")
            ? List.of(hint)
            : Lisp.elements(hint)) {
      Value form = item;
      List<Var> free = new ArrayList<>();
      while (Data.isKeyword(Data.car(form))) {
        List<Value> parts =
            Data.arguments(form, 2, 2, "(:free variables term) or (:with rule term)");
        free.addAll(Data.head(form).equals(":FREE") ? Translator.formals(parts.get(0)) : List.of());
        form = parts.get(1);
      }
      if (draft.term(form) instanceof App call) {
        calls.add(Bindings.of(free, Lists.map(free, Hints::wildcard)).apply(call));
      }
    }
    return calls;
  }

  /**
   * The hints with their instances.
   *
   * @param whole the goal that they are for, if that is known
   */
  private Guidance using(Map<String, Value> options, Guidance steering, @Nullable Term whole) {
    Hints.Steering later = steering.rest().steering();
    Guidance plain =
        new Guidance(
            steering.enabled(),
            steering
                .rest()
                .expanding(steering.rest().expand())
                .steered(
                    new Hints.Steering(List.of(), later.avoided(), List.of(), later.advisers())),
            steering.subgoals());
    LemmaInstances instances = new LemmaInstances(draft, stem, plain);
    Guidance guidance = steering;
    for (Hints.Instance use : instances.all(options.getOrDefault(":USE", F))) {
      guidance = guidance.using(use.name(), use.bindings(), draft.world);
    }
    Value by = options.getOrDefault(":BY", F);
    return by == F ? guidance : by(instances.read(by), guidance, whole);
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
}
