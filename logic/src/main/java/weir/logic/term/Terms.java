package weir.logic.term;

import static weir.logic.term.Core.CAR;
import static weir.logic.term.Core.CDR;
import static weir.logic.term.Core.CONS;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Walks over terms: variables, occurrence and replacement. */
public final class Terms {
  private Terms() {}

  /** The variables of the term, in order of first occurrence. */
  public static Set<Var> variables(Term term) {
    return variables(List.of(term));
  }

  /** The variables of the terms, in order of first occurrence. */
  public static Set<Var> variables(Collection<? extends Term> terms) {
    Set<Var> found = new LinkedHashSet<>();
    for (Term term : terms) {
      collectVariables(term, found);
    }
    return found;
  }

  /** Adds each variable occurrence in the term to the collection. */
  public static void collectVariables(Term term, Collection<Var> found) {
    if (term instanceof Var v) {
      found.add(v);
    } else if (term instanceof App app && app.variableCount() > 0) {
      for (Term arg : app.args()) {
        collectVariables(arg, found);
      }
    }
  }

  /** Visits each application in the term, outer before inner and left before right. */
  public static void forEachApp(Term term, Consumer<App> visit) {
    if (term instanceof App app) {
      visit.accept(app);
      for (Term arg : app.args()) {
        forEachApp(arg, visit);
      }
    }
  }

  /**
   * The applications in the term that pass the test, in that order, and each as often as it occurs.
   */
  public static List<App> apps(Term term, Predicate<App> wanted) {
    List<App> found = new ArrayList<>();
    forEachApp(term, found::add);
    found.removeIf(wanted.negate());
    return found;
  }

  /** Whether some application in the term passes the test. */
  public static boolean anyApp(Term term, Predicate<App> test) {
    if (term instanceof App app) {
      if (test.test(app)) {
        return true;
      }
      for (Term arg : app.args()) {
        if (anyApp(arg, test)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The functions applied in the term. Those inside values are left out. */
  public static Set<Fn> functions(Term term) {
    return functions(List.of(term));
  }

  /** The same for several terms, in order of first occurrence. */
  public static Set<Fn> functions(Collection<? extends Term> terms) {
    Set<Fn> found = new LinkedHashSet<>();
    terms.forEach(term -> forEachApp(term, app -> found.add(app.fn())));
    return found;
  }

  /** The function at the top of a term that is no variable. A value's is its constructor. */
  public static Fn head(Term term) {
    return term instanceof Value value ? value.maker() : ((App) term).fn();
  }

  /** The arguments of the term's {@link #head}. */
  public static List<Term> parts(Term term) {
    return term instanceof Value value ? List.copyOf(value.parts()) : List.of(((App) term).args());
  }

  /** What the term can give: the ends of its top-level IFs, from the left. */
  public static List<Term> results(Term term) {
    List<Term> results = new ArrayList<>();
    Term rest = term;
    for (; rest.is(Core.IF); rest = rest.arg(2)) {
      results.addAll(results(rest.arg(1)));
    }
    results.add(rest);
    return results;
  }

  /** Whether the function is applied in the term. */
  public static boolean calls(Term term, Fn fn) {
    return term instanceof App app
        && app.mayCall(fn.mark())
        && anyCall(app, fn.mark(), call -> call.fn() == fn);
  }

  /**
   * Whether some application of a function with one of the {@linkplain Fn#mark marks} passes the
   * test, which must give the same answer for the same term.
   */
  public static boolean anyCall(Term term, int marks, Predicate<App> test) {
    if (!(term instanceof App app) || !app.mayCall(marks)) {
      return false;
    }
    if (app.nodes() > SharedWalk.WORTHWHILE) {
      return new SharedWalk().anyCall(app, marks, test);
    }
    if ((app.fn().mark() & marks) != 0 && test.test(app)) {
      return true;
    }
    for (Term arg : app.args()) {
      if (anyCall(arg, marks, test)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the part is the whole or one of its subterms. Values are not looked into. */
  public static boolean contains(Term whole, Term part) {
    if (whole.equals(part)) {
      return true;
    }
    if (whole instanceof App app && mayHold(app, part)) {
      for (Term arg : app.args()) {
        if (contains(arg, part)) {
          return true;
        }
      }
    }
    return false;
  }

  /** False only if the part is in none of the call's arguments. */
  private static boolean mayHold(App call, Term part) {
    return call.nodes() > part.nodes()
        && (!(part instanceof App inner) || call.mayCall(inner.fn().mark()));
  }

  /** Whether any of the terms {@linkplain #contains contains} the part. */
  public static boolean anyContains(List<? extends Term> terms, Term part) {
    for (Term term : terms) {
      if (contains(term, part)) {
        return true;
      }
    }
    return false;
  }

  /** The number of outermost occurrences of the part. */
  public static int occurrences(Term whole, Term part) {
    if (whole.equals(part)) {
      return 1;
    }
    int count = 0;
    if (whole instanceof App app && mayHold(app, part)) {
      for (Term arg : app.args()) {
        count += occurrences(arg, part);
      }
    }
    return count;
  }

  /** The term with each outermost occurrence of {@code old} replaced. */
  public static Term replace(Term term, Term old, Term replacement) {
    if (term.equals(old)) {
      return replacement;
    }
    return term instanceof App app && mayHold(app, old)
        ? app.map(arg -> replace(arg, old, replacement))
        : term;
  }

  /** The term with each outermost occurrence of a key replaced by its value. */
  public static Term replace(Term term, Map<? extends Term, ? extends Term> replacements) {
    Term replacement = replacements.get(term);
    if (replacement != null) {
      return replacement;
    }
    return term instanceof App app ? app.map(arg -> replace(arg, replacements)) : term;
  }

  /** Whether the terms are distinct variables. */
  public static boolean distinctVariables(Term[] terms) {
    Set<Term> seen = new HashSet<>();
    for (Term term : terms) {
      if (!(term instanceof Var) || !seen.add(term)) {
        return false;
      }
    }
    return true;
  }

  /** A right-hand nest of the binary function over the terms; {@code empty} if there are none. */
  public static Term nest(Fn fn, List<? extends Term> terms, Term empty) {
    if (terms.isEmpty()) {
      return empty;
    }
    Term nest = terms.get(terms.size() - 1);
    for (int i = terms.size() - 2; i >= 0; i--) {
      nest = fn.of(terms.get(i), nest);
    }
    return nest;
  }

  /** The operands of a nest of the binary function, however it is bracketed. */
  public static List<Term> operands(Fn fn, Term term) {
    List<Term> operands = new ArrayList<>();
    Term rest = term;
    for (; rest.is(fn); rest = rest.arg(1)) {
      operands.addAll(operands(fn, rest.arg(0)));
    }
    operands.add(rest);
    return operands;
  }

  /** The term that builds the list of the terms, ending in {@code end}. */
  public static Term list(List<? extends Term> terms, Term end) {
    Term list = end;
    for (int i = terms.size() - 1; i >= 0; i--) {
      list = CONS.of(terms.get(i), list);
    }
    return list;
  }

  /** The term for an element of the list, counting from 0. */
  public static Term element(Term list, int index) {
    Term rest = list;
    for (int i = 0; i < index; i++) {
      rest = CDR.of(rest);
    }
    return CAR.of(rest);
  }
}
