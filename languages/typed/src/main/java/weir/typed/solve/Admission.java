package weir.typed.solve;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import weir.logic.syntax.Sexp;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Term;
import weir.logic.term.Var;
import weir.search.conjecture.Conjectures;
import weir.search.conjecture.Orientation;
import weir.testing.Counterexample;
import weir.testing.Refuter;
import weir.typed.lang.Statement;
import weir.typed.translate.Fact;
import weir.typed.translate.Forms;
import weir.typed.translate.Item;
import weir.typed.translate.Plan;
import weir.typed.translate.Question;
import weir.typed.translate.Style;
import weir.waterfall.limits.Clock;
import weir.waterfall.quantifiers.Skolemiser;

/** A question's data types, functions and facts, admitted: everything but its goal. */
final class Admission {
  /** How many calls are spent on testing whether a fact contradicts the definitions. */
  private static final long FACT_TESTS = 5_000;

  /** An instance has the proof of its lemma, and the longest in a library takes half of this. */
  private static final long INSTANCE_STEPS = 400_000;

  /** The definitions that were not shown to terminate. */
  final Set<String> partial = new LinkedHashSet<>();

  /** Those of them that may have no solution at all. */
  final Set<String> unsolved = new LinkedHashSet<>();

  Development development;

  private final Style style;
  private final boolean cutsOff;
  private final Clock clock;
  private final Map<String, List<Statement>> restated;
  private Question question;
  private @Nullable Plan plan;

  /** Whether {@link #findsDerivation} has found one. */
  private boolean derived;

  /** Instances of facts that cannot all hold, and so prove anything. */
  private final List<Sexp> absurdities = new ArrayList<>();

  /**
   * Prepares to admit the question.
   *
   * @param cutsOff whether the goal asks that all of its evaluation succeeds, so that a recursion
   *     which may not end can be taken to fail
   * @param restated for some definitions, axioms to fall back on if they do not terminate
   */
  Admission(
      Question question,
      Style style,
      boolean cutsOff,
      Map<String, List<Statement>> restated,
      Development development,
      Clock clock) {
    this.question = question;
    this.style = style;
    this.cutsOff = cutsOff;
    this.restated = new HashMap<>(restated);
    this.development = development;
    this.clock = clock;
  }

  /** The goal's definitions that may not end on every input, cut off or not. */
  Set<String> doubted() {
    Set<String> doubted = new TreeSet<>(style.cutOff);
    doubted.addAll(partial);
    // A lemma may have brought in others, which are no reason for the goal's failure.
    doubted.retainAll(question.graph().reach(question.goal().formula()));
    return doubted;
  }

  Plan plan() {
    return requireNonNull(plan);
  }

  void admitFunctions() {
    do {
      plan = new Plan(question, style);
      development = development.again();
      development.require(plan.preamble());
    } while (!Lists.all(plan.groups(), this::admit));
  }

  /** Admits the group in some form; false if the question must be translated again. */
  private boolean admit(List<Item> group) {
    boolean known =
        Lists.all(group, item -> !item.source().isEmpty() && partial.contains(item.source()));
    if (!known && development.accepts(plan().introduction(group))) {
      return true;
    }
    List<String> sources = Lists.filter(Lists.map(group, Item::source), name -> !name.isEmpty());
    // A helper that is written out has its caller's tests, which its own calls may need.
    boolean unfolds =
        group.size() > 1
            && !sources.isEmpty()
            && style.unfolded.addAll(question.graph().helpers(sources.get(0)));
    if (unfolds && !cutsOff) {
      return false;
    }
    if (cutsOff && (style.confined.addAll(sources) || unfolds || style.cutOff.addAll(sources))) {
      group.forEach(item -> style.allowNegative(item.source()));
      return false;
    }
    boolean again = false;
    for (Item item : group) {
      partial.add(item.source());
      unsolved.addAll(Plan.isSolvable(group) ? List.of() : List.of(item.source()));
      // Where it does not terminate a function may have any value, a negative one too.
      style.allowNegative(item.source());
      List<Statement> axioms = restated.remove(item.source());
      if (axioms != null) {
        question = question.assuming(Lists.concat(question.program().axioms(), axioms));
      }
      again |= axioms != null || item.isNatural();
    }
    if (!again) {
      List<Sexp> guarded = plan().guarded(group);
      if (guarded.isEmpty() || !Lists.all(guarded, development::offer)) {
        development.require(plan().declarations(group));
      }
    }
    return !again;
  }

  /**
   * Whether some instances of the facts, read as Horn clauses, contradict each other or the denial
   * of the goal. If so, they are the goal's hint.
   */
  boolean findsDerivation(long steps) {
    admitFunctions();
    List<Fact> facts =
        Lists.filter(plan().facts(), fact -> !Skolemiser.isQuantified(fact.formula()));
    List<Term> formulas = Lists.map(facts, fact -> Plan.in(development.theory, fact.formula()));
    // The goal's own variables stand for particular values, so no instance may choose them.
    for (Term literal : Conjectures.clause(plan().goal())) {
      if (literal.variableCount() == 0) {
        formulas.add(Literals.negate(Plan.in(development.theory, literal)));
      }
    }
    for (Derivations.Instance instance :
        new Derivations(formulas, development.theory, clock).refutation(steps)) {
      derived = true;
      if (instance.source() < facts.size()) {
        absurdities.add(use(name(facts.get(instance.source())), instance.values()));
      }
    }
    return derived;
  }

  private String name(Fact fact) {
    return "clause-" + (1 + plan().facts().indexOf(fact));
  }

  private static Sexp use(String fact, Map<Var, ? extends Term> values) {
    return Forms.call(
        fact,
        Lists.map(
            values.entrySet(),
            pair -> Forms.list(Forms.of(pair.getKey()), Forms.of(pair.getValue()))));
  }

  void admitFacts() {
    if (derived) {
      // As a rule, a fact would rewrite its own instances away.
      development.require(
          plan().facts().stream()
              .distinct()
              .map(fact -> Forms.statement("add-axiom", name(fact), false, fact.formula()))
              .toList());
      return;
    }
    int count = 0;
    for (Fact fact : plan().facts()) {
      if (fact.role() == Fact.Role.INSTANCE) {
        offer("instance-" + ++count, fact);
      } else if (fact.formula() != T
          && (fact.role() != Fact.Role.DOUBTFUL || !follows(fact.formula()))) {
        assume((fact.role() == Fact.Role.LEMMA ? "lemma-" : "assertion-") + ++count, fact);
      }
    }
    for (Term typing : plan().typings()) {
      development.offer(
          Forms.statement("prove-lemma", "typing-" + development.accepted.size(), true, typing));
    }
  }

  /** Keeps the fact as a rule, if it makes one and is soon proved. */
  private void offer(String name, Fact fact) {
    Term rule = Skolemiser.isQuantified(fact.formula()) ? null : asRule(fact);
    if (rule != null) {
      development.offer(Forms.statement("prove-lemma", name, true, rule), INSTANCE_STEPS);
    }
  }

  private @Nullable Term asRule(Fact fact) {
    Term formula = Plan.in(development.theory, fact.formula());
    return fact.directed() ? formula : new Orientation(development.theory).asRule(formula);
  }

  private boolean follows(Term formula) {
    return development.wouldAccept(
        Forms.statement(
            "prove-lemma",
            "redundant-fact",
            false,
            formula,
            Forms.call("do-not-induct", Forms.of(T))));
  }

  private void assume(String name, Fact fact) {
    Term rule = null;
    if (!Skolemiser.isQuantified(fact.formula())) {
      Term formula = Plan.in(development.theory, fact.formula());
      Counterexample absurd =
          fact.role() == Fact.Role.LEMMA
              ? null
              : new Refuter(development.theory, formula, false, clock)
                  .search(FACT_TESTS, List.of());
      if (absurd != null) {
        absurdities.add(use(name, absurd.values()));
      } else {
        rule = asRule(fact);
      }
    }
    if (rule == null || !development.offer(Forms.statement("add-axiom", name, true, rule))) {
      development.require(List.of(Forms.statement("add-axiom", name, false, fact.formula())));
    }
  }

  Sexp goal() {
    Sexp[] hints =
        absurdities.isEmpty()
            ? new Sexp[0]
            : new Sexp[] {Forms.call("use", derived ? absurdities : absurdities.subList(0, 1))};
    return Forms.statement("prove-lemma", "the-goal", false, plan().goal(), hints);
  }
}
