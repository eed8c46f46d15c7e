package weir.haskell.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import weir.haskell.core.Constructor;
import weir.haskell.core.Core;
import weir.haskell.core.Type;
import weir.haskell.syntax.Expr;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;

/** Rewrites constructions, updates and patterns with named fields as positional ones. */
final class Records {
  private Records() {}

  static Expr positional(Expr.Fields pattern, Env env) {
    return fill(pattern, env, new Expr.Wildcard(pattern.place()));
  }

  private static Expr fill(Expr.Fields written, Env env, Expr absent) {
    Constructor constructor = Patterns.constructor(written.subject(), env);
    List<String> labels = constructor.labels();
    for (Expr.Name label : written.fields().keySet()) {
      if (!labels.contains(label.text())) {
        throw Problem.error(label.place(), "`" + constructor + "` has no field `" + label + "`");
      }
    }
    return applied(
        written.subject(),
        constructor,
        i ->
            given(written, labels.get(i))
                .orElse(
                    written.rest() && !labels.get(i).isEmpty()
                        ? new Expr.Name(written.place(), "", labels.get(i))
                        : absent));
  }

  private static Optional<Expr> given(Expr.Fields written, String label) {
    return written.fields().entrySet().stream()
        .filter(field -> field.getKey().text().equals(label))
        .map(java.util.Map.Entry::getValue)
        .findFirst();
  }

  static Expr applied(Expr head, Constructor constructor, IntFunction<Expr> field) {
    Expr result = head;
    for (int i = 0; i < constructor.arity; i++) {
      result = Expr.apply(result, field.apply(i));
    }
    return result;
  }

  static Core check(Expr.Fields written, Type type, Env env, Inference inference) {
    Place place = written.place();
    if (written.subject() instanceof Expr.Name name && name.isConstructor()) {
      Expr absent = Expr.builtIn(place, "error", new Expr.Literal(place, "a field is missing"));
      return inference.check(fill(written, env, absent), type, env);
    }
    List<String> labels = written.fields().keySet().stream().map(Expr.Name::text).toList();
    if (labels.isEmpty()
        || !(env.scope().value(written.fields().keySet().iterator().next()).parent()
            instanceof Entity.Data data)) {
      throw Problem.error(place, "an update must name a record's fields");
    }
    Env inner = env;
    List<Expr.Clause> clauses = new ArrayList<>();
    for (Constructor constructor : data.type().constructors) {
      if (constructor.labels().containsAll(labels)) {
        Expr.Name head = new Expr.Name(place, "", "Updated " + constructor.index);
        inner = inner.with(head.text(), Declarations.valueOf(constructor, data));
        IntFunction<Expr> old = i -> new Expr.Name(place, "", "old " + i);
        IntFunction<Expr> updated =
            i -> given(written, constructor.labels().get(i)).orElse(old.apply(i));
        clauses.add(
            Expr.Clause.of(
                List.of(applied(head, constructor, old)), applied(head, constructor, updated)));
      }
    }
    if (clauses.isEmpty()) {
      throw Problem.error(place, "no constructor has all these fields");
    }
    return inference.check(
        Expr.apply(new Expr.Function(place, "a record update", clauses), written.subject()),
        type,
        inner);
  }
}
