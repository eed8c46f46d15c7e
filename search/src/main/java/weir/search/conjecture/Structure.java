package weir.search.conjecture;

import static weir.logic.term.Core.*;
import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.NIL;
import static weir.logic.term.Core.NOT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Shell;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.theory.Theory;
import weir.shells.sorts.Sort;
import weir.shells.sorts.Sorts;

/**
 * A recursive data type with an invariant, as a goal speaks of it.
 *
 * @param sort that of its objects
 * @param predicates the recursive tests of it that the goal makes
 * @param measures the numbers that those tests compute of it
 * @param builders the user's functions that make one, alone or in a record, callees first
 */
record Structure(
    Sorts sorts, Sort sort, List<Fn> predicates, List<Fn> measures, List<Sorts.Usage> builders) {

  static List<Structure> in(Term goal, Theory theory) {
    Sorts sorts = new Sorts(theory, goal);
    List<Sorts.Usage> users =
        sorts.usages().stream()
            .filter(usage -> theory.info(usage.fn()).name().event() > 0)
            .filter(usage -> theory.info(usage.fn()).definition() != null)
            .sorted(Comparator.comparingInt(usage -> usage.fn().id()))
            .toList();
    Set<Fn> tested = Terms.functions(Conjectures.opened(goal, theory));
    Map<TypeSet, List<Sorts.Usage>> tests = new LinkedHashMap<>();
    for (Sorts.Usage usage : Lists.filter(users, each -> each.args().size() == 1)) {
      TypeSet kind = usage.args().get(0).shells();
      if (usage.result().shells() == TypeSet.BOOLEAN
          && tested.contains(usage.fn())
          && !kind.isEmpty()
          && kind.disjoint(TypeSet.LIST.or(TypeSet.INTEGER))) {
        tests.computeIfAbsent(kind, unused -> new ArrayList<>()).add(usage);
      }
    }
    return Lists.filter(
        Lists.map(tests.values(), some -> of(some, users, sorts)),
        structure -> !structure.recursiveBuilders().isEmpty());
  }

  private static Structure of(List<Sorts.Usage> tests, List<Sorts.Usage> users, Sorts sorts) {
    Sort sort = tests.get(0).args().get(0);
    List<Fn> predicates = Lists.map(tests, Sorts.Usage::fn);
    Set<Fn> read = new HashSet<>();
    predicates.forEach(fn -> read.addAll(Conjectures.reached(fn.of(NIL), sorts.theory())));
    Structure bare = new Structure(sorts, sort, predicates, List.of(), List.of());
    List<Sorts.Usage> measures =
        Lists.filter(
            users,
            usage ->
                read.contains(usage.fn())
                    && usage.args().size() == 1
                    && bare.has(usage.args().get(0))
                    && !usage.result().shells().isEmpty()
                    && usage.result().shells().within(TypeSet.INTEGER));
    List<Sorts.Usage> builders =
        Lists.filter(users, usage -> !bare.within(usage.result(), NIL).isEmpty());
    return new Structure(sorts, sort, predicates, Lists.map(measures, Sorts.Usage::fn), builders);
  }

  Theory theory() {
    return sorts.theory();
  }

  boolean has(Sort other) {
    return other.shells() == sort.shells();
  }

  List<Sorts.Usage> recursiveBuilders() {
    return Lists.filter(builders, usage -> theory().info(usage.fn()).recursion() != null);
  }

  private List<Shell> shellsOf(Sort some) {
    return Lists.filter(theory().shells(), shell -> shell.type().meets(some.shells()));
  }

  List<Shell> shells() {
    return shellsOf(sort);
  }

  /** The object if it is a structure, and otherwise those of its fields that are. */
  List<Term> within(Sort whole, Term object) {
    List<Shell> shells = shellsOf(whole);
    return has(whole)
        ? List.of(object)
        : shells.size() == 1 && whole.shells().disjoint(TypeSet.LIST)
            ? parts(whole, shells.get(0), object)
            : List.of();
  }

  private List<Term> parts(Sort whole, Shell shell, Term object) {
    return shell.fields().stream()
        .filter(field -> has(sorts.field(whole, field.accessor())))
        .map(field -> field.accessor().of(object))
        .toList();
  }

  List<Term> children(Term object) {
    return shells().stream().flatMap(shell -> parts(sort, shell, object).stream()).toList();
  }

  /** That the object meets the invariant. */
  List<Term> valid(Term object) {
    return Lists.map(predicates, predicate -> predicate.of(object));
  }

  /** That the object is a node with a given mark, such as a colour, for each mark. */
  List<Term> roots(Term object) {
    List<Term> roots = new ArrayList<>();
    for (Shell node : Lists.filter(shells(), shell -> !parts(sort, shell, object).isEmpty())) {
      for (Shell.Field field : node.fields()) {
        Sort kind = sorts.field(sort, field.accessor());
        Term mark = field.accessor().of(object);
        List<Shell> options =
            Lists.all(shellsOf(kind), Shell::isSingleton) ? shellsOf(kind) : List.of();
        List<Term> tests =
            kind.shells() == TypeSet.BOOLEAN
                ? List.of(mark, NOT.of(mark))
                : Lists.map(options, option -> option.recognizer().of(mark));
        tests.forEach(test -> roots.add(AND.of(node.recognizer().of(object), test)));
      }
    }
    return roots;
  }
}
