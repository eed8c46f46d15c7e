package weir.waterfall.induction;

import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.COUNT;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Shell;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Var;
import weir.logic.theory.Basics;
import weir.logic.theory.Measure;
import weir.logic.theory.Recursion;
import weir.logic.theory.Theory;
import weir.shells.sorts.Sort;
import weir.shells.sorts.Sorts;
import weir.waterfall.proof.Schema;

/**
 * Inductions that are dual to no call: each follows the constructors of one variable's sort
 * (thesis, 6.3.1).
 */
public final class Structural {
  private Structural() {}

  /** A schema for each variable whose sort has some structure. */
  static List<Schema> schemata(List<List<Term>> clauses, Theory theory) {
    Term formula = Terms.nest(AND, Lists.map(clauses, Literals::formula), T);
    Sorts sorts = new Sorts(theory, formula);
    List<Schema> schemata = new ArrayList<>();
    for (Var variable : Terms.variables(formula)) {
      Schema schema = on(variable, sorts, formula, theory);
      if (schema != null) {
        schemata.add(schema);
      }
    }
    return schemata;
  }

  /**
   * The schema for the variable, or null. Each case tests for one more constructor and the last for
   * none, so they cover all values; a hypothesis is about a field of a constructed object, whose
   * COUNT is smaller.
   */
  public static @Nullable Schema on(Var variable, Sorts sorts, Term formula, Theory theory) {
    Sort sort = sorts.of(variable);
    List<Schema.Case> cases = new ArrayList<>();
    List<Term> others = new ArrayList<>();
    boolean recursive = false;
    Basics basics = sorts.basics();
    for (Shell shell : basics.isLisp() ? List.of(basics.pair()) : theory.shells()) {
      TypeSet marked = shell == basics.pair() ? TypeSet.LIST : shell.type();
      if (marked.disjoint(sort.shells()) || shell.type() == TypeSet.LITATOM) {
        continue;
      }
      List<Map<Var, Term>> steps = new ArrayList<>();
      for (Shell.Field field : shell.fields()) {
        if (shell.type() == TypeSet.NUMBER
            || sorts.field(sort, field.accessor()).shells().meets(marked)) {
          steps.add(Map.of(variable, field.accessor().of(variable)));
        }
      }
      Term test = shell.constructed(variable);
      cases.add(new Schema.Case(Lists.concat(others, List.of(test)), steps));
      others.add(NOT.of(test));
      recursive |= !steps.isEmpty();
    }
    if (!recursive && cases.size() < 2) {
      return null;
    }
    cases.add(0, new Schema.Case(List.copyOf(others), List.of()));
    return new Schema(
        cases,
        Measure.of(COUNT.of(variable)),
        Set.of(variable),
        Set.of(),
        Set.of(variable),
        callsOn(variable, formula, theory),
        0);
  }

  /**
   * The schema for a variable that may have any of several types, with a hypothesis for each part
   * that has one of them. It covers all values, and lowers COUNT, as that of {@link #on} does.
   */
  public static Schema across(Var variable, TypeSet types, Term formula, Theory theory) {
    List<Schema.Case> cases = new ArrayList<>();
    List<Term> others = new ArrayList<>();
    for (Shell shell : Lists.filter(theory.shells(), each -> each.type().meets(types))) {
      Term test = shell.constructed(variable);
      cases.add(
          new Schema.Case(
              List.of(test),
              Lists.map(parts(variable, shell, types, theory), part -> Map.of(variable, part))));
      others.add(NOT.of(test));
    }
    cases.add(0, new Schema.Case(others, List.of()));
    return new Schema(
        cases,
        Measure.of(COUNT.of(variable)),
        Set.of(variable),
        Set.of(),
        Set.of(variable),
        callsOn(variable, formula, theory),
        0);
  }

  /** The fields that have one of the types, and those of any record among the others. */
  private static List<Term> parts(Term whole, Shell shell, TypeSet types, Theory theory) {
    List<Term> parts = new ArrayList<>();
    for (Shell.Field field : shell.fields()) {
      Term part = field.accessor().of(whole);
      if (field.allowed().within(types)) {
        parts.add(part);
      } else if (whole instanceof Var) {
        theory.shells().stream()
            .filter(record -> record.type() == field.allowed() && !record.hasBase())
            .forEach(record -> parts.addAll(parts(part, record, types, theory)));
      }
    }
    return parts;
  }

  /** The calls that recur on the variable alone, and so should be opened. */
  private static List<App> callsOn(Var variable, Term formula, Theory theory) {
    Set<App> calls = new LinkedHashSet<>();
    Terms.forEachApp(
        formula,
        app -> {
          Recursion recursion = theory.info(app.fn()).recursion();
          for (long controllers : recursion == null ? new long[0] : recursion.controllers()) {
            if (Long.bitCount(controllers) == 1
                && app.arg(Long.numberOfTrailingZeros(controllers)) == variable) {
              calls.add(app);
            }
          }
        });
    return List.copyOf(calls);
  }
}
