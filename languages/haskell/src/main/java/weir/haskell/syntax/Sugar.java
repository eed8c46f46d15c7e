package weir.haskell.syntax;

import static java.util.Objects.requireNonNull;
import static weir.haskell.syntax.Expr.builtIn;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.haskell.syntax.Expr.Clause;
import weir.haskell.syntax.Expr.Statement;

/** Rewrites lists, tuples, comprehensions and {@code do} as calls of the Prelude. */
final class Sugar {
  private Sugar() {}

  /** A variable that no program can write, distinct for each role and place. */
  static Expr.Name hidden(Place place, String role) {
    return new Expr.Name(place, "", role + "'" + place.line() + "." + place.column());
  }

  static Expr list(Place place, List<Expr> items) {
    Expr result = builtIn(place, "[]");
    for (int i = items.size() - 1; i >= 0; i--) {
      result = builtIn(place, ":", items.get(i), result);
    }
    return result;
  }

  /** A tuple, or with gaps in it a function that fills them. */
  static Expr tuple(Place place, List<@Nullable Expr> items) {
    List<Expr> gaps = new ArrayList<>();
    Expr result = builtIn(place, Expr.tuple(items.size()));
    for (Expr item : items) {
      if (item == null) {
        gaps.add(hidden(place, "gap" + gaps.size()));
      }
      result = Expr.apply(result, item == null ? gaps.get(gaps.size() - 1) : item);
    }
    return gaps.isEmpty() ? result : Expr.lambda(place, gaps, result);
  }

  /** A {@code do} block, whose operators have that qualifier. */
  static Expr doBlock(Place place, String module, List<Statement> statements) {
    Statement last = statements.isEmpty() ? null : statements.get(statements.size() - 1);
    if (last == null || last.value() == null || last.pattern() != null) {
      throw Problem.error(place, "a `do` block must end with an expression");
    }
    Expr rest = last.value();
    for (int i = statements.size() - 2; i >= 0; i--) {
      Expr value = statements.get(i).value();
      Expr pattern = statements.get(i).pattern();
      if (value == null) {
        rest = new Expr.Let(place, statements.get(i).declarations(), rest);
      } else if (pattern == null) {
        rest = Expr.apply(new Expr.Name(value.place(), module, ">>"), value, rest);
      } else {
        Place at = pattern.place();
        rest =
            Expr.apply(
                new Expr.Name(at, module, ">>="),
                value,
                new Expr.Continuation(at, pattern, rest, new Expr.Name(at, module, "fail")));
      }
    }
    return rest;
  }

  /** It becomes {@code map}, {@code filter} and {@code concatMap}, about which lemmas are known. */
  static Expr comprehension(Place place, Expr item, List<Statement> qualifiers) {
    Expr none = builtIn(place, "[]");
    if (qualifiers.isEmpty()) {
      return builtIn(item.place(), ":", item, none);
    }
    List<Statement> rest = qualifiers.subList(1, qualifiers.size());
    Expr value = qualifiers.get(0).value();
    Expr pattern = qualifiers.get(0).pattern();
    if (value == null) {
      return new Expr.Let(
          item.place(), qualifiers.get(0).declarations(), comprehension(place, item, rest));
    }
    if (pattern == null) {
      return new Expr.If(value.place(), value, comprehension(place, item, rest), none);
    }
    if (cannotFail(pattern)
        && rest.stream().allMatch(guard -> guard.pattern() == null && guard.value() != null)) {
      return mapped(place, item, pattern, value, rest);
    }
    Place at = pattern.place();
    List<Clause> clauses =
        List.of(
            Clause.of(List.of(pattern), comprehension(place, item, rest)),
            Clause.of(List.of(new Expr.Wildcard(at)), none));
    return builtIn(at, "concatMap'list", new Expr.Function(at, "a generator", clauses), value);
  }

  private static Expr mapped(
      Place place, Expr item, Expr pattern, Expr source, List<Statement> guards) {
    Expr test = null;
    for (Statement guard : guards) {
      Expr next = requireNonNull(guard.value());
      test = test == null ? next : builtIn(place, "&&", test, next);
    }
    Expr list =
        test == null
            ? source
            : builtIn(place, "filter", Expr.lambda(place, List.of(pattern), test), source);
    if (item instanceof Expr.Name same
        && pattern instanceof Expr.Name name
        && same.toString().equals(name.text())) {
      return test != null ? list : builtIn(place, "asIs'list", list);
    }
    // A generator matches each element before it yields anything, which MAP alone would not.
    return test == null && !(pattern instanceof Expr.Name)
        ? builtIn(place, "mapMatched'list", Expr.lambda(place, List.of(pattern), item), list)
        : builtIn(place, "map", Expr.lambda(place, List.of(pattern), item), list);
  }

  /** Whether the pattern is a variable, or a tuple of variables and wildcards. */
  private static boolean cannotFail(Expr pattern) {
    if (pattern instanceof Expr.Name name) {
      return !name.isConstructor();
    }
    Expr head = pattern;
    int fields = 0;
    for (; head instanceof Expr.Apply apply; head = apply.function(), fields++) {
      Expr field = apply.argument().bare();
      if (!(field instanceof Expr.Wildcard
          || (field instanceof Expr.Name name && !name.isConstructor()))) {
        return false;
      }
    }
    return fields > 1 && head instanceof Expr.Name tuple && tuple.text().equals(Expr.tuple(fields));
  }
}
