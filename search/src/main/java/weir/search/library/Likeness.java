package weir.search.library;

import static weir.logic.term.Core.*;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.NUMBERP;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import weir.logic.eval.Evaluator;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Matcher;
import weir.logic.term.Term;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.FnInfo;
import weir.logic.theory.Theory;
import weir.search.conjecture.Conjectures;
import weir.shells.sorts.Sorts;
import weir.testing.Generator;
import weir.testing.Plausibility;
import weir.waterfall.limits.Budget;

/**
 * A function of the user's that has had the values of a known one on every test.
 *
 * @param own a call of it on distinct variables
 * @param known the known function, on those variables in its own order
 * @param numbers the variables that must be numbers for the two to agree
 */
record Likeness(App own, App known, List<Var> numbers) {
  /** No library function has more, and each order of the arguments is tried. */
  private static final int MOST_ARGUMENTS = 3;

  /** The rows of each kind: plain, crowded and ill-typed. A wrong match only wastes an attempt. */
  private static final int ROWS = 40;

  private static final int LARGEST = 9;
  private static final int JUNK_ODDS = 4;
  private static final long CALLS = 2_000;

  /** What users define again, though ground zero has it. */
  private static final List<String> BUILT_IN =
      List.of("PLUS", "TIMES", "DIFFERENCE", "QUOTIENT", "REMAINDER", "APPEND", "MEMBER", "UNION");

  private record Row(List<Value> args, Value value) {}

  /** The goal's recursive functions that the library theory has too, callees first. */
  static List<Likeness> find(Term goal, Theory theory, Theory library, Budget budget) {
    List<Fn> known =
        library.names().stream()
            .filter(name -> name.event() > 0 || BUILT_IN.contains(name.text()))
            .flatMap(name -> Stream.ofNullable(library.function(name.text())))
            .filter(fn -> library.info(fn).recursion() != null)
            .toList();
    Sorts sorts = new Sorts(theory, goal);
    Evaluator users = new Evaluator(theory, budget.clock()::check);
    Evaluator libraries = new Evaluator(library, budget.clock()::check);
    List<Likeness> found = new ArrayList<>();
    for (Sorts.Usage usage : Lists.filter(sorts.usages(), each -> isCandidate(each, theory))) {
      List<Var> variables = Conjectures.variables(usage.args().size());
      App own = (App) usage.fn().of(variables);
      List<Var> numeric =
          Lists.filter(
              variables, v -> usage.args().get(variables.indexOf(v)).shells() == TypeSet.NUMBER);
      List<Row> rows = rows(usage, sorts, users);
      known.stream()
          .filter(fn -> fn.arity() == variables.size() && rows.size() >= ROWS)
          .flatMap(fn -> orders(variables).stream().map(order -> (App) fn.of(order)))
          .flatMap(call -> Stream.of(List.<Var>of(), numeric).map(v -> new Likeness(own, call, v)))
          .filter(guess -> Lists.all(rows, row -> guess.fits(row, libraries)))
          .findFirst()
          .ifPresent(found::add);
    }
    budget.spend((sorts.work() + users.spent() + libraries.spent()) / Plausibility.CALLS_PER_STEP);
    found.sort(Comparator.comparingInt(each -> each.own.fn().id()));
    return found;
  }

  /** Whether it is a recursive function of the user's, on ground zero's lists and numbers. */
  static boolean isCandidate(Sorts.Usage usage, Theory theory) {
    FnInfo info = theory.info(usage.fn());
    TypeSet plain = TypeSet.NUMBER.or(TypeSet.LIST).or(TypeSet.LITATOM);
    return info.name().event() > 0
        && info.recursion() != null
        && usage.args().size() <= MOST_ARGUMENTS
        && Lists.all(usage.args(), sort -> sort.shells().within(plain));
  }

  private static List<Row> rows(Sorts.Usage usage, Sorts sorts, Evaluator evaluator) {
    Generator generator = new Generator(sorts, ROWS);
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < 3 * ROWS; i++) {
      int size = 1 + i % LARGEST;
      generator.crowd(i / ROWS == 1);
      generator.junk(i / ROWS == 2 ? JUNK_ODDS : 0);
      List<Value> args = Lists.map(usage.args(), sort -> generator.value(sort, size));
      Value value = evaluator.tryApply(usage.fn(), args.toArray(new Value[0]), CALLS);
      rows.addAll(value == null ? List.of() : List.of(new Row(args, value)));
    }
    return rows;
  }

  private static List<List<Var>> orders(List<Var> variables) {
    return variables.isEmpty()
        ? List.of(List.of())
        : variables.stream()
            .flatMap(
                first ->
                    orders(Lists.filter(variables, other -> other != first)).stream()
                        .map(rest -> Lists.concat(List.of(first), rest)))
            .toList();
  }

  private boolean fits(Row row, Evaluator library) {
    List<Term> variables = List.of(own.args());
    Function<Term, Value> valueOf = variable -> row.args.get(variables.indexOf(variable));
    if (!Lists.all(numbers, variable -> valueOf.apply(variable).type() == TypeSet.NUMBER)) {
      return true;
    }
    Value[] args = Lists.map(List.of(known.args()), valueOf).toArray(new Value[0]);
    Value value = library.tryApply(known.fn(), args, CALLS);
    return value == null || value.equals(row.value);
  }

  /** That the two agree, in a theory that has the known function. */
  Term bridge(Theory theory) {
    Fn same = Objects.requireNonNull(theory.function(known.fn().name()));
    return Literals.implication(guards(Bindings.NONE), EQUAL.of(own, same.of(known.args())));
  }

  /** The user's way to write a call of the known function. What that needs is added to the set. */
  Term restated(App call, Set<Term> hypotheses) {
    Bindings arguments = Objects.requireNonNull(Matcher.match(known, call, Bindings.NONE));
    hypotheses.addAll(guards(arguments));
    return arguments.apply(own);
  }

  private List<Term> guards(Bindings arguments) {
    return Lists.map(numbers, variable -> NUMBERP.of(arguments.apply(variable)));
  }
}
