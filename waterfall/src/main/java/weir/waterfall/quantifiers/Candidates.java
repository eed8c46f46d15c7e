package weir.waterfall.quantifiers;

import static weir.logic.term.Core.ADD1;
import static weir.logic.term.Core.CONS;
import static weir.logic.term.Core.DIFFERENCE;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.NIL;
import static weir.logic.term.Core.PLUS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Var;
import weir.logic.theory.Entry;
import weir.logic.theory.Theory;

/** Terms that might serve as witnesses in a clause, the simplest first. */
final class Candidates {
  private static final int MOST_LEAVES = 8;
  private static final int RECENT_FUNCTIONS = 8;

  private final List<Term> terms;

  Candidates(List<Term> clause, Theory theory) {
    Set<Term> parts = new LinkedHashSet<>(Terms.variables(clause));
    Set<Fn> functions = new LinkedHashSet<>(List.of(CONS, ADD1, DIFFERENCE, PLUS));
    Quantifiers quantifiers = Quantifiers.of(theory);
    Set<Term> all = new LinkedHashSet<>();
    for (Term literal : clause) {
      Set<Var> bound = new HashSet<>();
      Terms.forEachApp(
          quantifiers.expose(literal, bound),
          app -> {
            all.addAll(RuleWitnesses.of(app, bound, clause, theory));
            if (isData(app.fn(), theory)) {
              if (Collections.disjoint(Terms.variables(app), bound)) {
                parts.add(app);
              }
              if (app.fn().inShell() || theory.info(app.fn()).definition() != null) {
                functions.add(app.fn());
              }
            }
          });
    }
    List<Entry> history = theory.history();
    for (int i = history.size() - 1, seen = 0; i > 0 && seen < RECENT_FUNCTIONS; i--) {
      Fn fn = theory.function(history.get(i).name().text());
      if (fn != null && isData(fn, theory) && functions.add(fn)) {
        seen++;
      }
    }
    List<Term> leaves = new ArrayList<>(parts);
    leaves.sort(Comparator.comparingInt(Term::nodes));
    all.addAll(leaves);
    all.addAll(List.of(Num.ZERO, NIL));
    leaves = Lists.concat(leaves.subList(0, Math.min(leaves.size(), MOST_LEAVES)), List.of(NIL));
    for (int arity = 1; arity <= 2; arity++) {
      for (Fn fn : functions) {
        if (fn.arity() == arity) {
          tuples(leaves, arity, Integer.MAX_VALUE).forEach(args -> all.add(fn.of(args)));
        }
      }
    }
    leaves.forEach(leaf -> all.add(ADD1.of(ADD1.of(leaf))));
    terms = List.copyOf(all);
  }

  private static boolean isData(Fn fn, Theory theory) {
    return fn != IF && theory.info(fn).type().set() != TypeSet.BOOLEAN;
  }

  /** At most that many ways of choosing terms for some variables. */
  List<List<Term>> tuples(int length, int most) {
    int breadth = Math.min(terms.size(), Math.max(2, (int) Math.pow(most, 1.0 / length)));
    return tuples(terms.subList(0, breadth), length, most);
  }

  private static List<List<Term>> tuples(List<Term> from, int length, int most) {
    if (length == 0) {
      return List.of(List.of());
    }
    return tuples(from, length - 1, most).stream()
        .flatMap(rest -> from.stream().map(term -> Lists.<Term>concat(rest, List.of(term))))
        .limit(most)
        .toList();
  }
}
