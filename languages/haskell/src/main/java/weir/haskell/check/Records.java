package weir.haskell.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import weir.haskell.core.Constructor;
import weir.haskell.core.Core;
import weir.haskell.core.Global;
import weir.haskell.core.Type;
import weir.haskell.core.TypeCon;
import weir.haskell.syntax.Decl;
import weir.haskell.syntax.Expr;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.logic.term.Lists;

/** Rewrites constructions, updates and patterns with named fields as positional ones. */
final class Records {
  private Records() {}

  /**
   * The variables for the fields that a {@code ..} stands for: all the others that are in scope.
   */
  static List<Expr.Name> implied(Expr.Fields written, Scope scope) {
    if (written.rest()
        && written.subject() instanceof Expr.Name name
        && scope.find(name.qualifier(), name.text()) instanceof Entity.Value value
        && value.constructor() != null
        && value.parent() != null) {
      Map<String, Entity> inScope = scope.members(value.parent());
      return value.constructor().labels().stream()
          .filter(label -> !label.isEmpty() && given(written, label).isEmpty())
          .filter(label -> inScope.containsKey(label) || scope.has("DuplicateRecordFields"))
          .map(label -> new Expr.Name(written.place(), "", label))
          .toList();
    }
    return List.of();
  }

  static Expr positional(Expr.Fields pattern, Env env) {
    return fill(
        pattern, implied(pattern, env.scope()), env, field -> new Expr.Wildcard(pattern.place()));
  }

  private static Expr fill(
      Expr.Fields written, List<Expr.Name> implied, Env env, Function<Decl.Field, Expr> absent) {
    Constructor constructor = Patterns.constructor(written.subject(), env);
    for (String label : labels(written)) {
      if (!constructor.labels().contains(label)) {
        throw Problem.error(written.place(), "`" + constructor + "` has no field `" + label + "`");
      }
    }
    return applied(
        written.subject(),
        constructor,
        i -> {
          Decl.Field field = constructor.written.fields().get(i);
          return given(written, field.label())
              .or(
                  () ->
                      implied.stream()
                          .filter(name -> name.text().equals(field.label()))
                          .findFirst())
              .orElseGet(() -> absent.apply(field));
        });
  }

  private static List<String> labels(Expr.Fields written) {
    List<String> labels = Lists.map(written.fields().keySet(), Expr.Name::text);
    if (Set.copyOf(labels).size() < labels.size()) {
      throw Problem.error(written.place(), "a field is given twice");
    }
    return labels;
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
      // In a construction, a wildcard takes only local variables.
      List<Expr.Name> implied =
          Lists.filter(
              implied(written, env.scope()), each -> env.locals().containsKey(each.text()));
      return inference.check(
          fill(written, implied, env, field -> missing(field, place)), type, env);
    }
    List<String> labels = labels(written);
    written.fields().keySet().forEach(env.scope()::value);
    if (labels.isEmpty()
        || written.rest()
        || !(env.scope().value(written.fields().keySet().iterator().next()).parent()
            instanceof Entity.Data data)) {
      throw Problem.illTyped(place, "an update must name a record's fields");
    }
    Env inner = env;
    List<Expr.Clause> clauses = new ArrayList<>();
    for (Constructor constructor : data.type().constructors) {
      if (constructor.labels().containsAll(labels)) {
        Expr.Name head = new Expr.Name(place, "", "Updated " + constructor.index);
        inner = inner.with(head.text(), DataDeclarations.valueOf(constructor, data));
        IntFunction<Expr> old = i -> new Expr.Name(place, "", "old " + i);
        IntFunction<Expr> updated =
            i -> given(written, constructor.labels().get(i)).orElse(old.apply(i));
        clauses.add(
            Expr.Clause.of(
                List.of(applied(head, constructor, old)), applied(head, constructor, updated)));
      }
    }
    if (clauses.isEmpty()) {
      throw Problem.illTyped(place, "no constructor has all these fields");
    }
    return inference.check(
        Expr.apply(new Expr.Function(place, "a record update", clauses), written.subject()),
        type,
        inner);
  }

  private static Expr missing(Decl.Field field, Place place) {
    if (field.strict()) {
      throw Problem.error(place, "a strict field is not given");
    }
    return Expr.builtIn(place, "error", Expr.text(place, "a field is missing"));
  }

  /** The function that takes the field from whichever constructor has it. */
  static Entity.Meaning selector(String label, Entity.Data record) {
    TypeCon type = record.type();
    Core.Var subject = new Core.Var("");
    Core body = new Core.Fail(record.place(), "no pattern matches in " + label);
    Type function = null;
    Constructor first = null;
    for (Constructor each : Lists.reversed(type.constructors)) {
      int index = each.labels().indexOf(label);
      if (index >= 0) {
        if (first != null
            && first.isPlain()
            && each.isPlain()
            && !Unifier.unifies(
                first.fields().get(first.labels().indexOf(label)),
                each.fields().get(index),
                record.place())) {
          throw Problem.illTyped(record.place(), "the field `" + label + "` has two types");
        }
        first = each;
        function = Type.function(each.shape().result(), each.shape().fields().get(index));
        List<Core.Var> fields =
            Stream.generate(() -> new Core.Var("")).limit(each.width()).toList();
        body = new Core.Case(subject, each, fields, fields.get(index), body);
      }
    }
    Constructor.Shape shape = requireNonNull(first).shape();
    List<Type.Variable> variables =
        Lists.filter(shape.variables(), each -> shape.result().mentions(each::equals));
    if (requireNonNull(function).mentions(leaf -> leaf.varies() && !variables.contains(leaf))) {
      throw Problem.unsupported(
          record.place(), "the field `" + label + "` has an existential type, and is no function");
    }
    Core lambda = new Core.Lam(subject, body);
    return new Entity.Meaning(
        new Scheme(variables, List.of(), function),
        new Core.Ref(new Global(label, record.place(), 0, function.domain().size(), () -> lambda)));
  }
}
