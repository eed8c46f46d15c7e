package weir.search.conjecture;

import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.OR;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;

/** Ways to put a bank's terms together that are read off their values, with no enumeration. */
final class Fits {
  /** A branch of a choice must be taken on this many rows, or it may fit by luck. */
  private static final int ROWS_OF_A_BRANCH = 3;

  /** A conditional rule has only its own branch to support it, and so needs twice as many. */
  private static final int ROWS_OF_A_CONDITION = 2 * ROWS_OF_A_BRANCH;

  /** A condition must explain this much of the agreement between the two sides. */
  private static final double EXPLAINED = 0.75;

  /** One more row is worth this many more symbols in a condition. */
  private static final int SYMBOLS_FOR_A_ROW = 4;

  private static final int MOST_CONDITIONALS = 3;

  /** Enough for a node's key and two subtrees, and one more. */
  private static final int MOST_OPERANDS = 4;

  /** A term that agrees with the pattern wherever a condition holds. */
  record Conditional(Term condition, Term right) {}

  private record Test(Term term, int size, long holds) {}

  private Fits() {}

  /** The bank's tests that are not made by a connective. */
  private static List<Test> tests(TermBank bank) {
    return Lists.map(
        Lists.filter(
            bank.ofKind(TypeSet.BOOLEAN),
            each -> !each.term().is(NOT) && !each.term().is(AND) && !each.term().is(OR)),
        each -> test(each, bank));
  }

  private static Test test(TermBank.Entry entry, TermBank bank) {
    return new Test(
        entry.term(), entry.size(), bank.samples().where(row -> entry.values().get(row) != F));
  }

  private static Test negated(Test test, TermBank bank) {
    return new Test(Literals.negate(test.term), test.size, bank.samples().all() & ~test.holds);
  }

  /** A conjunction and a disjunction of tests with the wanted truth values, if there are any. */
  static List<Term> connectives(TermBank bank) {
    Samples samples = bank.samples();
    if (samples.target() != TypeSet.BOOLEAN) {
      return List.of();
    }
    List<Test> tests = tests(bank);
    List<Test> literals = Lists.concat(tests, Lists.map(tests, test -> negated(test, bank)));
    long holds = samples.where(row -> samples.wanted(row) != F);
    List<Term> disjuncts = cover(holds, literals);
    List<Term> conjuncts = Literals.negate(cover(samples.all() & ~holds, literals));
    return Lists.concat(
        conjuncts.size() > 1 ? List.of(Terms.nest(AND, conjuncts, T)) : List.of(),
        disjuncts.size() > 1 ? List.of(Terms.nest(OR, disjuncts, F)) : List.of());
  }

  /** A few tests of which one holds on exactly the given rows, chosen greedily; or else none. */
  private static List<Term> cover(long rows, List<Test> literals) {
    List<Test> within = Lists.filter(literals, test -> (test.holds & ~rows) == 0);
    List<Term> chosen = new ArrayList<>();
    long left = rows;
    while (left != 0 && chosen.size() < MOST_OPERANDS && !within.isEmpty()) {
      long uncovered = left;
      Test best =
          Collections.max(
              within,
              Comparator.comparingInt(test -> Long.bitCount(test.holds & uncovered) - test.size));
      chosen.add(best.term);
      left &= ~best.holds;
      within = Lists.filter(within, test -> (test.holds & uncovered & ~best.holds) != 0);
    }
    return left == 0 ? chosen : List.of();
  }

  /** The if-expressions that have the wanted values. */
  static List<Term> choices(TermBank bank) {
    Map<Long, Term> branches = new LinkedHashMap<>();
    bank.fitting()
        .forEach(
            each -> branches.putIfAbsent(bank.samples().agreement(each.values()), each.term()));
    List<Term> choices = new ArrayList<>();
    for (Test test : tests(bank)) {
      Term yes = branch(test, branches);
      Term no = yes == null ? null : branch(negated(test, bank), branches);
      if (yes != null && no != null && yes != no) {
        choices.add(IF.of(test.term, yes, no));
      }
    }
    return choices;
  }

  private static @Nullable Term branch(Test test, Map<Long, Term> branches) {
    for (Map.Entry<Long, Term> branch : branches.entrySet()) {
      if ((test.holds & ~branch.getKey()) == 0 && Long.bitCount(test.holds) >= ROWS_OF_A_BRANCH) {
        return branch.getValue();
      }
    }
    return null;
  }

  /** The acceptable terms that agree with the pattern under the weakest conditions. */
  static List<Conditional> conditionals(TermBank bank, App pattern, Predicate<Term> acceptable) {
    List<Test> tests = new ArrayList<>();
    for (TermBank.Entry entry : bank.ofKind(TypeSet.BOOLEAN)) {
      if (isCondition(entry) && !Terms.calls(entry.term(), pattern.fn())) {
        tests.addAll(List.of(test(entry, bank), negated(test(entry, bank), bank)));
      }
    }
    Map<Conditional, Integer> merits = new LinkedHashMap<>();
    for (TermBank.Entry right : bank.ofKind(bank.samples().target())) {
      Term term = right.term();
      if ((term instanceof App && !term.is(pattern.fn())) || !acceptable.test(term)) {
        continue;
      }
      long agrees = bank.samples().agreement(right.values());
      for (Test test : tests) {
        int rows = Long.bitCount(test.holds);
        if ((test.holds & ~agrees) == 0
            && rows >= Math.max(ROWS_OF_A_CONDITION, EXPLAINED * Long.bitCount(agrees))) {
          merits.putIfAbsent(
              new Conditional(test.term, term), SYMBOLS_FOR_A_ROW * rows - test.size);
        }
      }
    }
    return merits.keySet().stream()
        .sorted(Comparator.comparingInt(option -> -merits.getOrDefault(option, 0)))
        .limit(MOST_CONDITIONALS)
        .toList();
  }

  /** A test of one variable against a constant is only a case of the function's definition. */
  private static boolean isCondition(TermBank.Entry test) {
    return Terms.anyApp(
        test.term(),
        app ->
            app.fn().op() == Op.OTHER
                || ((app.is(LESSP) || app.is(Lisp.LESS))
                    && Integer.bitCount(test.variables()) > 1));
  }
}
