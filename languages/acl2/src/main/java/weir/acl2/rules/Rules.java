package weir.acl2.rules;

import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.IFF;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.T;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import weir.acl2.proof.Draft;
import weir.acl2.syntax.BookError;
import weir.acl2.syntax.Data;
import weir.acl2.translate.Metatheorem;
import weir.acl2.world.Operator;
import weir.acl2.world.World;
import weir.logic.syntax.Printer;
import weir.logic.term.App;
import weir.logic.term.Core;
import weir.logic.term.Fn;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.logic.theory.FnInfo;
import weir.logic.theory.Name;
import weir.logic.theory.RewriteRule;
import weir.logic.theory.Rule;
import weir.logic.theory.Scope;
import weir.logic.theory.Theory;
import weir.shells.types.Facts;
import weir.shells.types.Types;
import weir.waterfall.proof.Directives;
import weir.waterfall.rules.Implication;
import weir.waterfall.rules.RuleMaker;
import weir.waterfall.rules.UnsuitableRule;

/**
 * Makes the prover's rules of one theorem, for each of ACL2's classes. A rule always follows from
 * the theorem, so a class can be approximated: that may lose a proof, but proves nothing new.
 */
final class Rules {
  private final Draft draft;
  private final Name name;
  private final Term formula;
  private final Typings typings;

  /** The implications that are rules already, by another class. */
  private final Set<Implication> made = new HashSet<>();

  /** Those of the class in hand. */
  private RuleOptions options;

  Rules(Draft draft, Name name, Term formula) {
    this.options = new RuleOptions(draft, formula, Map.of());
    this.draft = draft;
    this.name = name;
    this.formula = formula;
    this.typings = new Typings(draft, name);
  }

  /** Does the work, and gives the reason if the formula does not suit it. */
  private @Nullable String make(Function<RuleMaker, Theory> work) {
    RuleMaker maker = new RuleMaker(draft.world.theory(), name, draft.budget());
    try {
      Theory extended = work.apply(maker);
      draft.update(old -> extended);
      draft.used.addAll(maker.used());
      return null;
    } catch (UnsuitableRule unsuitable) {
      return unsuitable.reason();
    }
  }

  private void insist(Value ruleClass, Function<RuleMaker, Theory> work) {
    String reason = make(work);
    if (reason != null) {
      throw new BookError(ruleClass, reason);
    }
  }

  void add(String kind, Value ruleClass, Map<String, Value> given) {
    options = new RuleOptions(draft, formula, given);
    List<Implication> parts = Clauses.of(formula);
    switch (kind) {
      case ":REWRITE" -> parts.forEach(this::rewrite);
      case ":LINEAR" -> parts.forEach(part -> linear(part, options.triggers()));
      case ":TYPE-PRESCRIPTION" -> parts.forEach(this::prescribe);
      case ":COMPOUND-RECOGNIZER" -> typings.recognise(formula);
      case ":FORWARD-CHAINING" -> parts.forEach(part -> forward(part, options.triggers()));
      case ":GENERALIZE" -> make(maker -> maker.generalize(formula));
      case ":ELIM" -> make(maker -> maker.elim(flattened(parts)));
      case ":EQUIVALENCE" -> insist(ruleClass, maker -> maker.equivalence(flattened(parts)));
      case ":CONGRUENCE" -> congruence(ruleClass, parts);
      case ":REFINEMENT" -> make(maker -> maker.refinement(formula));
      case ":DEFINITION" -> define(parts);
      case ":WELL-FOUNDED-RELATION" -> wellFounded(ruleClass, parts);
      case ":TAU-SYSTEM", ":BUILT-IN-CLAUSE", ":TYPE-SET-INVERTER" ->
          parts.forEach(typings::prescribe);
      case ":INDUCTION" -> recommend(ruleClass);
      case ":META" -> reflect(ruleClass, parts);
      default ->
          throw new BookError(
              ruleClass, "the rule class " + Printer.name(kind) + " is not supported");
    }
  }

  private static Term flattened(List<Implication> parts) {
    return Terms.nest(
        AND,
        Lists.map(parts, part -> Literals.implication(part.hypotheses(), part.conclusion())),
        T);
  }

  private void rewrite(Implication part) {
    typings.prescribe(part);
    if (!isNeedless(part)) {
      replace(part);
    }
  }

  /**
   * NATP and its kin are read as their bodies, so a rule that relates them comes to one that types
   * know already, and that would be tried on every comparison.
   */
  private boolean isNeedless(Implication part) {
    return Literals.atom(part.conclusion()) instanceof App test
        && (test.is(Lisp.LESS) || test.is(Core.INTP))
        && Lists.all(Arrays.asList(test.args()), arg -> !(arg instanceof App))
        && new Types(new Scope(draft.world.theory(new BitSet())))
                .deny(
                    Lists.concat(Literals.negate(part.hypotheses()), List.of(part.conclusion())),
                    Facts.NONE)
            == null;
  }

  /** An equation that cannot replace its left side is replaced whole, by T. */
  private void replace(Implication part) {
    Term conclusion = part.conclusion();
    boolean sided = conclusion.is(EQUAL) || conclusion.is(IFF);
    boolean whole =
        sided
            && (!(conclusion.arg(0) instanceof App) || conclusion.arg(0).equals(conclusion.arg(1)));
    if (sided && conclusion.arg(0).is(NOT) && conclusion.arg(1) instanceof Value truth) {
      replace(
          new Implication(
              part.hypotheses(), truth == F ? conclusion.arg(0).arg(0) : conclusion.arg(0)));
    } else if (!(conclusion instanceof Value) && made.add(part)) {
      Implication rule = options.directed(whole ? asserted(part) : part);
      for (Implication each : Lists.concat(ConstantMatches.of(rule), List.of(rule))) {
        make(maker -> maker.ordering(options.order()).replacement(each));
      }
    }
  }

  private static Implication asserted(Implication part) {
    return new Implication(part.hypotheses(), EQUAL.of(part.conclusion(), T));
  }

  private void linear(Implication part, List<Term> triggers) {
    Term conclusion = part.conclusion();
    if (conclusion.is(EQUAL)) {
      for (int i = 0; i < 2; i++) {
        Term atMost = NOT.of(Lisp.LESS.of(conclusion.arg(i), conclusion.arg(1 - i)));
        bound(new Implication(part.hypotheses(), atMost), triggers);
      }
    } else if (Literals.atom(conclusion).is(Lisp.LESS)) {
      typings.prescribe(part);
      bound(part, triggers);
    }
  }

  private boolean bound(Implication part, List<Term> triggers) {
    Implication directed = options.directed(part);
    for (Term term : triggers) {
      if (term instanceof App trigger) {
        Rule.Linear rule = new Rule.Linear(name, directed.hypotheses(), part.conclusion(), trigger);
        draft.update(theory -> theory.withRule(rule).update(trigger.fn(), info -> info.with(rule)));
      }
    }
    return !triggers.isEmpty() || make(maker -> maker.linear(directed)) == null;
  }

  /** What a function's own type cannot hold is concluded wherever the typed term is met. */
  private void prescribe(Implication part) {
    if (typings.prescribe(part)) {
      return;
    }
    Term typed = options.get(":TYPED-TERM") != F ? draft.term(options.get(":TYPED-TERM")) : null;
    for (Implication each : Clauses.byDisjunct(part)) {
      if ((typed != null ? typed : typedTerm(each.conclusion())) instanceof App trigger) {
        chain(each, trigger, true);
      }
      // Only a rule that chains backward can have a hypothesis forced.
      if (options.directed(each).hypotheses().contains(Directives.FORCE)
          && !(Literals.atom(each.conclusion()).is(Lisp.LESS) && bound(each, List.of()))) {
        replace(each.conclusion().is(EQUAL) ? asserted(each) : each);
      }
    }
  }

  /** The term of which a test of types speaks. */
  private Term typedTerm(Term conclusion) {
    if (!(Literals.atom(conclusion) instanceof App test)) {
      return conclusion;
    }
    if (test.is(EQUAL) || test.is(Lisp.LESS)) {
      return test.arg(test.arg(0) instanceof App ? 0 : 1);
    }
    FnInfo info = draft.world.theory().info(test.fn());
    boolean recognises =
        test.fn().op() == Op.RECOGNIZER
            || info.recognizer(true) != null
            || info.recognizer(false) != null;
    return test.is(IF)
        ? typedTerm(test.arg(0))
        : recognises && test.arg(0) instanceof App ? test.arg(0) : test;
  }

  private void chain(Implication part, App trigger, boolean typing) {
    List<Term> tests = Lists.filter(part.hypotheses(), test -> !test.is(Lisp.ADVICE));
    Rule.Forward rule = new Rule.Forward(name, tests, part.conclusion(), trigger, typing);
    draft.update(theory -> theory.withUnfiled(rule));
  }

  private void forward(Implication part, List<Term> triggers) {
    if (part.hypotheses().size() == 1 && Terms.variables(formula).size() == 1) {
      typings.recognise(Literals.implication(part.hypotheses(), part.conclusion()));
    }
    typings.prescribe(part);
    for (Implication each : Clauses.byDisjunct(part)) {
      List<Term> tests = Lists.filter(each.hypotheses(), test -> !test.is(Lisp.ADVICE));
      Term first = tests.isEmpty() ? each.conclusion() : tests.get(0);
      for (Term term : triggers.isEmpty() ? List.of(first) : triggers) {
        if (Literals.atom(term) instanceof App trigger) {
          chain(each, trigger, false);
        }
      }
    }
  }

  private void recommend(Value ruleClass) {
    if (!(draft.term(options.get(":PATTERN")) instanceof App pattern)
        || !(draft.term(options.get(":SCHEME")) instanceof App scheme)) {
      throw new BookError(ruleClass, "an induction rule has calls as its :pattern and :scheme");
    }
    draft.world = draft.world.with(new World.Recommendation(name, pattern, scheme));
  }

  private void reflect(Value ruleClass, List<Implication> parts) {
    Fn simplifier = Metatheorem.simplifier(parts.get(0).conclusion());
    if (parts.size() != 1 || simplifier == null) {
      throw new BookError(
          ruleClass, "a meta rule concludes (equal (ev x a) (ev (f x) a)), for an evaluator ev");
    }
    for (Value word : Data.items(options.get(":TRIGGER-FNS"), "a list of functions")) {
      if (!(draft.world.find(draft.world.unaliased(Data.word(word))) instanceof Operator trigger)) {
        throw BookError.expected("a function", word);
      }
      if (trigger.fn().of(trigger.formals()) instanceof App call) {
        RewriteRule rule = RewriteRule.meta(name, call, simplifier);
        draft.update(theory -> theory.withRule(rule).update(call.fn(), info -> info.with(rule)));
      }
    }
  }

  /** The prover knows where only truth matters, so a congruence for IFF needs no rule. */
  private void congruence(Value ruleClass, List<Implication> parts) {
    if (!Lists.all(
        parts, part -> part.hypotheses().size() == 1 && part.hypotheses().get(0).is(IFF))) {
      insist(ruleClass, maker -> maker.congruence(formula));
    }
  }

  private void define(List<Implication> parts) {
    if (formula.is(EQUAL)
        && formula.arg(0) instanceof App head
        && Terms.distinctVariables(head.args())
        && Terms.calls(formula.arg(1), head.fn())
        && Terms.variables(head).containsAll(Terms.variables(formula))) {
      Restatements.add(draft, name, head, formula.arg(1));
      return;
    }
    for (Implication part : parts) {
      List<Term> first = recurs(part) ? List.of(Directives.DEFINES) : List.of();
      replace(new Implication(Lists.concat(first, part.hypotheses()), part.conclusion()));
    }
  }

  private static boolean recurs(Implication part) {
    Term conclusion = part.conclusion();
    return conclusion instanceof App both
        && both.args().length == 2
        && both.arg(0) instanceof App head
        && Terms.calls(both.arg(1), head.fn());
  }

  private void wellFounded(Value ruleClass, List<Implication> parts) {
    if (!Termination.noteRelation(draft, name)) {
      throw new BookError(
          ruleClass,
          "a well-founded relation is stated by a map into the ordinals that keeps its order");
    }
    parts.forEach(this::replace);
  }
}
