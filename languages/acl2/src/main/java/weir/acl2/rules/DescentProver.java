package weir.acl2.rules;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static weir.logic.term.Core.ORD_LESSP;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weir.acl2.proof.Draft;
import weir.acl2.proof.Guidance;
import weir.acl2.proof.TheoryExpressions;
import weir.acl2.syntax.Data;
import weir.acl2.translate.Translator;
import weir.acl2.world.Operator;
import weir.acl2.world.World;
import weir.definitions.Obligations;
import weir.logic.evidence.Citation;
import weir.logic.evidence.Claim;
import weir.logic.evidence.Refutation;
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
import weir.logic.theory.Dialect;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;
import weir.search.Effort;
import weir.search.ObligationProver;
import weir.search.Search;
import weir.search.Verdict;
import weir.search.graph.Attempt;
import weir.waterfall.proof.Hints;

/** Proves that measures fall, with a definition's hints; or else takes that on trust. */
final class DescentProver implements Obligations {
  /** ACL2 would stop at a failed induction, so the search for one obligation must stop too. */
  private static final long SEARCH_STEPS = 4_000_000;

  /** Enough to simplify a goal with one hypothesis. */
  private static final long BRIEF_STEPS = 50_000;

  private final Draft draft;
  private final Guidance guidance;
  private final ObligationProver plain;
  private final boolean trusting;
  private final World world;

  /** The proofs that a measure is of its relation's kind, which every call needs. */
  private final Map<Term, Attempt> kinds = new HashMap<>();

  private final Map<List<Term>, Attempt> proved = new LinkedHashMap<>();
  private @Nullable Supplier<String> lastFailure;

  DescentProver(Draft draft, Guidance guidance, boolean trusting) {
    this.draft = draft;
    this.guidance = guidance.keepingSubgoals();
    this.trusting = trusting;
    this.world = draft.world;
    this.plain = new ObligationProver(Effort.WATERFALL_ALONE, draft.clock);
  }

  String explanation() {
    return lastFailure == null
        ? "no argument is tested and changed for every call"
        : "there is no proof of " + lastFailure.get();
  }

  /** Values at which the measure does not fall, as the end of a sentence; or nothing. */
  private String falsity(Theory theory, List<Term> clause) {
    Map<Var, Value> values = draft.effort.testing() ? counterexample(theory, clause) : null;
    Dialect dialect = theory.notation().dialect();
    return values == null || values.isEmpty() || dialect == null
        ? ""
        : ", which is false at "
            + String.join(
                ", ",
                Lists.map(
                    dialect.writable(values).get(0).entrySet(),
                    each ->
                        theory.notation().line(each.getKey())
                            + " = "
                            + theory.notation().line(each.getValue())));
  }

  private static Attempt failure(List<Term> clause) {
    return new Attempt(List.of(clause), Set.of(), List.of());
  }

  @Override
  public Attempt prove(Theory theory, List<Term> clause, Means means) {
    if (trusting) {
      return new Attempt(List.of(), Set.of(), List.of());
    }
    // A call whose value is named by LET is met again, under more tests, wherever the name is used.
    for (Map.Entry<List<Term>, Attempt> earlier : proved.entrySet()) {
      if (clause.containsAll(earlier.getKey())) {
        return earlier.getValue();
      }
    }
    Attempt attempt = means == Means.SEARCH ? search(theory, clause) : simplify(theory, clause);
    if (attempt.proved()) {
      proved.put(clause, attempt);
    } else {
      lastFailure =
          () ->
              theory.notation().line(Literals.formula(attempt.unproved().get(0)))
                  + falsity(theory, clause);
    }
    return attempt;
  }

  /** Most measures fall by the built-in rules alone, and a book's own rules only slow that down. */
  private Attempt simplify(Theory theory, List<Term> clause) {
    boolean counts = Lists.any(clause, literal -> Terms.calls(literal, Lisp.PLUS));
    BitSet disabled = world.theory(new BitSet()).disabled();
    for (String word : counts ? List.of("ACL2-COUNT", "NFIX") : List.<String>of()) {
      if (world.find(word) instanceof Operator operator) {
        disabled.andNot(TheoryExpressions.ids(operator.rules()));
      }
    }
    return plain.prove(theory.withDisabled(disabled), clause, Means.SIMPLIFICATION);
  }

  private Attempt search(Theory theory, List<Term> clause) {
    Term last = clause.get(clause.size() - 1);
    return last.is(ORD_LESSP) && last.arg(0) instanceof App && last.arg(1) instanceof App
        ? ranked(theory, clause, last.arg(0).arg(0), last.arg(1).arg(0))
        : settle(theory, clause, guidance);
  }

  /**
   * Proves what ACL2 does, which is that the measure is of the relation's kind and that it falls.
   * The relation's theorem then gives the order of the ranks.
   */
  private Attempt ranked(Theory theory, List<Term> clause, Term smaller, Term larger) {
    Fn ordinal = draft.builtIn("O-P").fn();
    List<Term> needs =
        List.of(
            ordinal.of(smaller), ordinal.of(larger), draft.builtIn("O<").fn().of(smaller, larger));
    Guidance lifting = Guidance.only(new BitSet(), world);
    List<Value> note =
        larger instanceof App map && smaller.is(map.fn()) && map.args().length == 1
            ? Lisp.elements(world.get(Termination.MAPS, Data.symbol(world.word(map.fn()))))
            : List.of();
    if (!note.isEmpty()) {
      Name theorem = world.theory().name(Text.of(note.get(0)));
      Var x = Translator.variable(note.get(1));
      Bindings sides =
          Bindings.of(x, smaller.arg(0)).with(Translator.variable(note.get(2)), larger.arg(0));
      needs = sides.apply(Clauses.of(requireNonNull(theory.formula(theorem))).get(1).hypotheses());
      lifting =
          lifting.using(theorem, sides, world).using(theorem, sides.with(x, larger.arg(0)), world);
    }
    List<Term> tests = clause.subList(0, clause.size() - 1);
    Set<Name> used = new LinkedHashSet<>();
    List<Citation.Instance> evidence = new ArrayList<>();
    Term general = needs.size() > 2 ? needs.get(needs.size() - 2) : T;
    for (int i = 0; i <= needs.size(); i++) {
      Bindings instance =
          i < needs.size() - 1 ? Matcher.match(general, needs.get(i), Bindings.NONE) : null;
      Attempt part =
          instance != null
              ? kinds.computeIfAbsent(general, kind -> settle(theory, List.of(kind), guidance))
              : i < needs.size()
                  ? settle(theory, Lists.concat(tests, List.of(needs.get(i))), guidance)
                  : settle(
                      theory,
                      Lists.concat(Literals.negate(needs), List.of(clause.get(tests.size()))),
                      lifting);
      if (!part.proved()) {
        return part;
      }
      used.addAll(part.used());
      for (Claim claim : part.evidence()) {
        evidence.add(new Citation.Instance(claim, requireNonNullElse(instance, Bindings.NONE)));
      }
    }
    return new Attempt(
        List.of(),
        used,
        theory.recording()
            ? List.of(Claim.of(clause, Refutation.know(evidence, Refutation.EXHAUST)))
            : List.of());
  }

  private Attempt settle(Theory theory, List<Term> clause, Guidance given) {
    Hints hints = given.hints(world, world.theory(given.enabled()));
    Verdict verdict = null;
    // The outermost test usually decides it, and the others can split the proof without end.
    if (clause.size() > 2 && given == guidance) {
      Term brief = Literals.formula(List.of(clause.get(0), clause.get(clause.size() - 1)));
      verdict =
          Search.settle(
              theory,
              brief,
              hints.with(Hints.Flag.DO_NOT_INDUCT),
              Effort.WATERFALL_ALONE.within(BRIEF_STEPS),
              draft.clock);
    }
    if (verdict == null || !verdict.proved()) {
      Effort effort = draft.effort.within(Math.min(draft.effort.steps(), SEARCH_STEPS));
      verdict = Search.settle(theory, Literals.formula(clause), hints, effort, draft.clock);
    }
    draft.clock.check();
    if (!verdict.proved()) {
      return failure(clause);
    }
    List<Claim> evidence =
        theory.recording()
            ? List.of(
                Claim.of(clause, Refutation.contradicts(verdict.claim(theory), Bindings.NONE)))
            : List.of();
    return new Attempt(List.of(), verdict.used(theory), evidence);
  }

  /** A measure that is taken on trust may not be the true one, so it justifies dropping no test. */
  @Override
  public Attempt again(Theory theory, List<Term> clause, Means means, Attempt earlier) {
    return trusting ? failure(clause) : plain.again(theory, clause, means, earlier);
  }

  /** ACL2 has none, so no book's proof expects one. */
  @Override
  public boolean wantsMutualInductions() {
    return false;
  }

  @Override
  public Theory withBound(Theory theory, Name name, Term inequality, Attempt proof) {
    return theory;
  }

  @Override
  public List<List<Value>> samples(Theory theory, App call) {
    return plain.samples(theory, call);
  }

  /** A declared measure is the only one, so to test it first would save nothing. */
  @Override
  public @Nullable Map<Var, Value> counterexample(Theory theory, List<Term> clause) {
    Term last = clause.get(clause.size() - 1);
    return last.is(ORD_LESSP) ? null : plain.counterexample(theory, clause);
  }

  @Override
  public void step() {
    plain.step();
  }
}
