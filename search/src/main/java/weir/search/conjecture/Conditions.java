package weir.search.conjecture;

import static weir.logic.term.Core.NOT;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Var;
import weir.shells.sorts.Sorts;

/**
 * Generalisations that fail their tests, with a hypothesis under which they pass. The hypothesis is
 * a predicate of the theory that is true of what was generalised away.
 */
public final class Conditions implements Template {
  /** Each costs a round of tests for each candidate condition. */
  private static final int MOST_PARTS = 3;

  private static final int MOST_CANDIDATES = 24;

  /** A term of the conclusion, and its kind. */
  private record Part(Term term, TypeSet kind) {}

  @Override
  public Stream<Conjecture> guess(StuckGoal stuck) {
    return parts(stuck.clause()).stream()
        .limit(MOST_PARTS)
        .flatMap(part -> without((App) part, stuck));
  }

  /** The user's calls that the conclusion passes to other functions, the smallest first. */
  static List<Term> parts(List<Term> clause) {
    Set<Term> inner = new LinkedHashSet<>();
    Terms.forEachApp(
        clause.get(clause.size() - 1),
        outer -> {
          for (Term arg :
              Conjectures.isUsers(outer) || outer.fn().inShell() || outer.fn().op() == Op.OTHER
                  ? outer.args()
                  : new Term[0]) {
            inner.addAll(
                arg instanceof App call && Conjectures.isUsers(call) ? List.of(arg) : List.of());
          }
        });
    return inner.stream().sorted(Comparator.comparingInt(Term::nodes)).toList();
  }

  /** The goal with a variable for the part, if some conditions on that variable rescue it. */
  private static Stream<Conjecture> without(App part, StuckGoal stuck) {
    Generaliser generaliser = new Generaliser(stuck.clause(), stuck.workspace(), stuck.tests());
    List<Term> start = generaliser.start();
    if (start.isEmpty()) {
      return Stream.empty();
    }
    Var variable = generaliser.standIn(part);
    Term conclusion = Terms.replace(start.get(start.size() - 1), part, variable);
    List<Term> context = Lists.without(start, start.size() - 1);
    List<Term> kept =
        Lists.filter(
            Lists.map(context, literal -> Terms.replace(literal, part, variable)),
            literal -> Terms.variables(conclusion).containsAll(Terms.variables(literal)));
    if (generaliser.passes(Lists.concat(kept, List.of(conclusion)))) {
      return Stream.empty();
    }
    List<Term> rest = Lists.without(stuck.clause(), stuck.clause().size() - 1);
    List<Term> conditions =
        Lists.filter(
            candidates(conclusion, variable, stuck),
            each ->
                !kept.contains(NOT.of(each))
                    && stuck
                        .tests()
                        .holds(Lists.concat(rest, List.of(Terms.replace(each, variable, part)))));
    List<Term> rescued =
        Lists.concat(Lists.concat(kept, Literals.negate(conditions)), List.of(conclusion));
    if (conditions.isEmpty() || !generaliser.passes(rescued)) {
      return Stream.empty();
    }
    List<Term> lean = generaliser.lean(rescued);
    Generaliser.Candidate found = generaliser.candidate(lean);
    return lean.contains(conclusion)
        ? Stream.of(new Conjecture(found.formula(), false, found.instance(), true))
        : Stream.empty();
  }

  /** The theory's predicates, of the conclusion's terms, that say something of the variable. */
  private static List<Term> candidates(Term conclusion, Var variable, StuckGoal stuck) {
    Vocabulary vocabulary = stuck.laboratory().exploration().vocabulary();
    Sorts sorts = new Sorts(vocabulary.theory, conclusion);
    Set<Part> parts = new LinkedHashSet<>();
    for (Var each : Terms.variables(conclusion)) {
      parts.add(new Part(each, Vocabulary.kind(sorts.of(each))));
    }
    Terms.forEachApp(
        conclusion, app -> parts.add(new Part(app, vocabulary.result(app, Vocabulary.OPAQUE))));
    // With a bound put before it, a list that is in order is also beyond the bound.
    TypeSet own = Vocabulary.kind(sorts.of(variable));
    for (Fn cell : Lists.filter(vocabulary.constructors(own), each -> each.arity() == 2)) {
      for (Var bound :
          Lists.filter(
              Terms.variables(conclusion),
              each -> Vocabulary.kind(sorts.of(each)).meets(TypeSet.NUMBER))) {
        parts.add(new Part(cell.of(bound, variable), own));
      }
    }
    Set<Term> found = new LinkedHashSet<>();
    for (Vocabulary.Word word : vocabulary.predicates()) {
      List<List<Term>> tuples = List.of(List.of());
      for (TypeSet kind : word.args()) {
        List<Part> options = Lists.filter(parts, part -> part.kind == kind);
        tuples =
            tuples.stream()
                .flatMap(
                    tuple -> options.stream().map(part -> Lists.concat(tuple, List.of(part.term))))
                .limit((long) MOST_CANDIDATES * MOST_CANDIDATES)
                .toList();
      }
      tuples.forEach(args -> found.add(word.fn().of(args)));
    }
    return found.stream()
        .filter(each -> Terms.contains(each, variable) && !Terms.contains(conclusion, each))
        .sorted(Comparator.comparingInt(Term::nodes))
        .limit(MOST_CANDIDATES)
        .toList();
  }
}
