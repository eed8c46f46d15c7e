package weir.search.conjecture;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.ADD1;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.INT_LESS;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.NOT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Num;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Recursion;
import weir.shells.types.Facts;
import weir.testing.Plausibility;
import weir.waterfall.proof.Oracle;
import weir.waterfall.proof.Workspace;

/**
 * Reads lemmas off a stuck goal. Each change makes the goal stronger, and is kept only if the tests
 * still pass.
 */
final class Generaliser {
  /** Every subset of a term's occurrences is tested, so there must be few. */
  private static final int MOST_OCCURRENCES = 6;

  /** Each subterm costs a round of tests. */
  private static final int MOST_SUBTERMS = 14;

  /** A conclusion, its induction hypothesis and one test. */
  private static final int FEW_LITERALS = 3;

  /** A conjecture, and the values of its variables for which it gives the goal. */
  record Candidate(Term formula, Bindings instance) {}

  private final Workspace workspace;
  private final Plausibility tests;
  private final Facts facts;
  private final Map<Var, Fn> types = new HashMap<>();

  /** What each variable stands for in the goal. */
  private final Map<Var, Term> meanings = new HashMap<>();

  private final List<Term> start;
  private final Oracle.Finding baseline;

  Generaliser(List<Term> clause, Workspace workspace, Plausibility tests) {
    this.workspace = workspace;
    this.tests = tests;
    this.facts = Conjectures.denying(clause, workspace);
    Terms.variables(clause).forEach(variable -> introduce(variable, variable));
    this.start =
        Lists.filter(
            clause,
            literal ->
                !(literal.is(NOT)
                    && literal.arg(0) instanceof App test
                    && test.fn().op() == Op.RECOGNIZER
                    && types.get(test.arg(0)) == test.fn()));
    this.baseline = start.isEmpty() ? Oracle.Finding.REFUTED : tests.test(candidate(start).formula);
  }

  private Var introduce(Var variable, Term meaning) {
    meanings.put(variable, meaning);
    Fn type = Conjectures.typeOf(meaning, facts, workspace.types());
    if (type != null) {
      types.put(variable, type);
    }
    return variable;
  }

  /** The goal, less the hypotheses that only give a variable's type. */
  List<Term> start() {
    return start;
  }

  Var standIn(Term term) {
    return introduce(Var.of("G%" + meanings.size()), Bindings.of(meanings).apply(term));
  }

  /** The most general first. The last is the goal itself. */
  List<Candidate> candidates() {
    if (start.isEmpty()) {
      return List.of(new Candidate(F, Bindings.NONE));
    }
    List<List<Term>> stages = new ArrayList<>();
    if (baseline == Oracle.Finding.UNTESTED) {
      List<Term> bare =
          Lists.filter(start, literal -> !(literal.is(NOT) && literal.arg(0).is(EQUAL)));
      stages.addAll(
          bare.isEmpty() ? List.of() : List.of(subterms(bare, true), subterms(start, true), bare));
    } else {
      List<Term> lean = lean(start);
      List<Term> general = general(lean);
      // A hypothesis that the goal can do without may be what a generalisation of it needs.
      List<Term> supported = lean.size() < start.size() ? lean(subterms(start, true)) : general;
      boolean better = size(supported) < size(general);
      stages.addAll(better ? List.of(supported) : List.of());
      stages.add(loosened(apart(general, this::passes)));
      // Two uses of a variable may come apart only under the hypotheses that the goal can do
      // without.
      List<Term> separate =
          lean.size() < start.size() && start.size() <= FEW_LITERALS
              ? apart(start, this::needsHypothesis)
              : start;
      stages.addAll(separate == start ? List.of() : List.of(lean(separate)));
      stages.addAll(List.of(general, supported, subterms(lean, true), lean));
    }
    Map<Term, Candidate> distinct = new LinkedHashMap<>();
    stages.forEach(stage -> distinct.putIfAbsent(candidate(stage).formula, candidate(stage)));
    distinct.remove(candidate(start).formula);
    return Lists.concat(List.copyOf(distinct.values()), List.of(candidate(start)));
  }

  /** The literals without their shared context, and with variables wherever those will do. */
  List<Term> general(List<Term> lean) {
    return lean(subterms(stripped(lean), false));
  }

  /** The literals, with a bound in place of each equation of numbers where a bound will do. */
  private List<Term> loosened(List<Term> literals) {
    List<Term> current = literals;
    for (Term literal : Lists.without(literals, literals.size() - 1)) {
      Term equation = Literals.atom(literal);
      for (int side = 0;
          side < 2 && literal.is(NOT) && equation.is(EQUAL) && current.contains(literal);
          side++) {
        Term bound = LESSP.of(equation.arg(side), equation.arg(1 - side));
        List<Term> looser = Lists.map(current, each -> each == literal ? bound : each);
        current = equation.arg(1).is(ADD1) && passes(looser) ? looser : current;
      }
    }
    return current;
  }

  /** A hypothesis gives an induction more to work with, so only the conclusion is measured. */
  private static int size(List<Term> literals) {
    return literals.get(literals.size() - 1).nodes();
  }

  Candidate candidate(List<Term> literals) {
    Term conclusion =
        Collections.max(
            Lists.reversed(literals), Comparator.comparingInt(Generaliser::fitnessToConclude));
    List<Term> hypotheses =
        Literals.negate(Lists.filter(literals, literal -> literal != conclusion));
    Map<Var, Var> names = Conjectures.naming(Lists.concat(List.of(conclusion), hypotheses));
    Map<Var, Term> instance = new LinkedHashMap<>();
    names.forEach((old, name) -> instance.put(name, requireNonNull(meanings.get(old))));
    return new Candidate(
        Bindings.of(names).apply(Conjectures.guarded(hypotheses, conclusion, types)),
        Bindings.of(instance));
  }

  private static int fitnessToConclude(Term literal) {
    boolean substantial =
        Terms.anyApp(literal, app -> app.fn().op() == Op.OTHER && app.fn() != INT_LESS);
    return !substantial ? 0 : literal.is(NOT) && literal.arg(0).is(EQUAL) ? 1 : 2;
  }

  /**
   * Whether some group of literals that shares no variable with the rest passes its tests. Tested
   * together, one group would excuse most trials of another.
   */
  boolean passes(List<Term> literals) {
    List<List<Term>> groups =
        Lists.coalesce(
            Lists.map(literals, List::of),
            (a, b) ->
                Collections.disjoint(Terms.variables(a), Terms.variables(b))
                    ? null
                    : Lists.filter(literals, each -> a.contains(each) || b.contains(each)));
    return baseline == Oracle.Finding.SUPPORTED
        ? Lists.any(groups, this::passesWhole)
        : passesWhole(literals);
  }

  private boolean passesWhole(List<Term> literals) {
    Oracle.Finding finding =
        literals.isEmpty() ? Oracle.Finding.REFUTED : tests.test(candidate(literals).formula);
    return finding == Oracle.Finding.SUPPORTED
        || (finding != Oracle.Finding.REFUTED && finding == baseline);
  }

  private boolean needsHypothesis(List<Term> literals) {
    return !passes(literals.subList(literals.size() - 1, literals.size())) && passes(literals);
  }

  /** Drops the literals that are not needed, the largest hypotheses first. */
  List<Term> lean(List<Term> literals) {
    List<Term> last = literals.subList(literals.size() - 1, literals.size());
    if (literals.size() == 1 || passes(last)) {
      return last;
    }
    List<Term> kept = literals;
    for (Term literal :
        Lists.concat(
            literals.subList(0, literals.size() - 1).stream()
                .sorted(Comparator.comparingInt(l -> -l.nodes()))
                .toList(),
            last)) {
      List<Term> fewer = Lists.filter(kept, other -> other != literal);
      kept = passes(fewer) ? fewer : kept;
    }
    return kept;
  }

  /**
   * Takes off the context that the two sides of the conclusion share, or that it shares with a
   * hypothesis.
   */
  private List<Term> stripped(List<Term> literals) {
    Term conclusion = literals.get(literals.size() - 1);
    List<Term> hypotheses = literals.subList(0, literals.size() - 1);
    List<List<Term>> options = new ArrayList<>();
    if (conclusion.is(EQUAL)) {
      differences(conclusion.arg(0), conclusion.arg(1), hypotheses, options);
    }
    for (Term hypothesis : hypotheses) {
      differences(
          Literals.negate(hypothesis),
          conclusion,
          Lists.filter(hypotheses, other -> other != hypothesis),
          options);
    }
    return Lists.reversed(options).stream()
        .filter(this::passes)
        .findFirst()
        .map(this::lean)
        .orElse(literals);
  }

  private static void differences(
      Term left, Term right, List<Term> hypotheses, List<List<Term>> options) {
    if (left instanceof App one && right instanceof App other && one.fn() == other.fn()) {
      int[] places =
          IntStream.range(0, one.args().length)
              .filter(i -> !one.arg(i).equals(other.arg(i)))
              .toArray();
      if (places.length == 1) {
        options.add(
            Lists.concat(hypotheses, List.of(EQUAL.of(one.arg(places[0]), other.arg(places[0])))));
        differences(one.arg(places[0]), other.arg(places[0]), hypotheses, options);
      }
    }
  }

  /**
   * Replaces subterms by variables: the largest first, or else only the least of the calls that are
   * repeated.
   */
  private List<Term> subterms(List<Term> literals, boolean cautiously) {
    Set<Term> parts = new LinkedHashSet<>();
    literals.forEach(
        literal ->
            Terms.forEachApp(
                Literals.atom(literal),
                app ->
                    parts.addAll(Lists.filter(Arrays.asList(app.args()), App.class::isInstance))));
    List<Term> options =
        Lists.filter(
            parts,
            part ->
                !cautiously
                    || (((App) part).fn().op() != Op.CONSTRUCTOR
                        && occurrences(literals, part) > 1));
    options.sort(
        Comparator.comparing((Term part) -> occurrences(literals, part) < 2)
            .thenComparingInt(part -> cautiously ? part.nodes() : -part.nodes()));
    List<Term> current = literals;
    for (Term part : options.subList(0, Math.min(options.size(), MOST_SUBTERMS))) {
      if (Terms.anyContains(current, part) && !workspace.types().isBoolean(part, Facts.NONE)) {
        Var variable = standIn(part);
        List<Term> general = Lists.map(current, literal -> Terms.replace(literal, part, variable));
        current = passes(general) ? general : current;
      }
    }
    return current;
  }

  private static int occurrences(List<Term> literals, Term part) {
    return literals.stream().mapToInt(literal -> Terms.occurrences(literal, part)).sum();
  }

  /**
   * Gives some occurrences of a variable, a repeated call, or a constant such as an accumulator's
   * first value, a variable of their own.
   */
  private List<Term> apart(List<Term> literals, Predicate<List<Term>> wanted) {
    Set<Term> leaves = new LinkedHashSet<>();
    literals.forEach(
        literal ->
            Terms.forEachApp(
                literal,
                app -> {
                  for (int i = 0; i < app.args().length; i++) {
                    Term arg = app.arg(i);
                    if (arg instanceof App call
                        ? Conjectures.isUsers(call) && occurrences(literals, call) > 1
                        : !isHarmless(app, i)) {
                      leaves.add(arg);
                    }
                  }
                }));
    for (Term leaf : leaves) {
      int count = occurrences(literals, leaf);
      if (count < (leaf instanceof Var ? 3 : 1) || count > MOST_OCCURRENCES) {
        continue;
      }
      Var variable = standIn(leaf);
      for (int chosen = 1; chosen < 1 << (leaf instanceof Var ? count - 1 : count); chosen++) {
        int[] rest = {chosen};
        List<Term> general =
            Lists.map(literals, literal -> replaceSome(literal, leaf, variable, rest));
        if ((Integer.bitCount(chosen) > 1 || count < 4) && wanted.test(general)) {
          return apart(general, wanted);
        }
      }
    }
    return literals;
  }

  /** Whether the argument is a constant that the recursion never changes, or uses up at once. */
  private boolean isHarmless(App call, int place) {
    Recursion recursion =
        Conjectures.isUsers(call) ? workspace.theory().info(call.fn()).recursion() : null;
    if (recursion == null || !(call.arg(place) instanceof Value constant)) {
      return false;
    }
    boolean measured =
        Arrays.stream(recursion.controllers()).anyMatch(places -> places == 1L << place);
    Var formal =
        requireNonNull(workspace.theory().info(call.fn()).definition()).formals().get(place);
    return (measured && constant.equals(Num.ONE))
        || Lists.all(
            recursion.dual(),
            branch ->
                Lists.all(branch.calls(), turn -> turn.is(call.fn()) && turn.arg(place) == formal));
  }

  /** * @param chosen holds a bit for each occurrence still to come */
  private static Term replaceSome(Term term, Term leaf, Var variable, int[] chosen) {
    if (!term.equals(leaf)) {
      return term instanceof App app
          ? app.map(arg -> replaceSome(arg, leaf, variable, chosen))
          : term;
    }
    boolean replaced = (chosen[0] & 1) != 0;
    chosen[0] >>= 1;
    return replaced ? variable : term;
  }
}
