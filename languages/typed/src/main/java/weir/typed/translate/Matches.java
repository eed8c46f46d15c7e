package weir.typed.translate;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import weir.logic.term.Deadline;
import weir.logic.term.Integers;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.typed.lang.Expr;
import weir.typed.lang.Pattern;
import weir.typed.lang.Type;
import weir.typed.lang.Variable;

/** Turns a match with nested patterns and guards into a tree of tests. */
final class Matches {
  /** A case, with the patterns that are still to be matched and the variables bound so far. */
  private record Row(List<Pattern> patterns, List<Binding> bindings, Expr.Case source) {
    /** The row once that column has given way to its fields. */
    Row narrowed(int column, List<Pattern> fields) {
      return new Row(Lists.concat(fields, Lists.without(patterns, column)), bindings, source);
    }
  }

  private record Binding(Variable variable, Typed value) {}

  private final Translation owner;
  private final Type type;

  private Matches(Translation owner, Type type) {
    this.owner = owner;
    this.type = type;
  }

  static Typed translate(Expr.Match match, Context context, Translation owner) {
    List<Typed> subjects =
        Lists.map(match.subjects(), subject -> owner.terms.translate(subject, context));
    Typed result =
        new Matches(owner, context.type(match.type()))
            .tree(
                subjects,
                Lists.map(match.cases(), each -> new Row(each.patterns(), List.of(), each)),
                context);
    // A match evaluates its subjects even where no pattern tests them: that is how seq is written.
    for (Typed subject : subjects) {
      result = owner.failures.after(owner.values.forced(subject), result);
    }
    return result;
  }

  /** The row with no pattern that starts by naming its subject. */
  private static Row named(Row row, List<Typed> subjects) {
    List<Pattern> patterns = new ArrayList<>(row.patterns());
    List<Binding> bindings = new ArrayList<>(row.bindings());
    for (int i = 0; i < patterns.size(); i++) {
      while (patterns.get(i) instanceof Pattern.Bind bind) {
        bindings.add(new Binding(bind.variable(), subjects.get(i)));
        patterns.set(i, bind.inner());
      }
    }
    return new Row(patterns, bindings, row.source());
  }

  /** It tests what the first row needs tested, from the left, as a lazy language would. */
  private Typed tree(List<Typed> subjects, List<Row> given, Context context) {
    Deadline.poll();
    if (given.isEmpty()) {
      return owner.failures.failure(type);
    }
    List<Row> rows = Lists.map(given, row -> named(row, subjects));
    List<Pattern> first = rows.get(0).patterns();
    for (int column = 0; column < first.size(); column++) {
      if (!(first.get(column) instanceof Pattern.Any)) {
        return owner.failures.after(
            subjects.get(column).term(),
            first.get(column) instanceof Pattern.Construct
                ? byConstructor(subjects, column, rows, context)
                : byLiteral(subjects, column, rows, context));
      }
    }
    Context inner = context;
    for (Binding binding : rows.get(0).bindings()) {
      inner = inner.with(binding.variable(), binding.value());
    }
    Expr.Case chosen = rows.get(0).source();
    Expr guard = chosen.guard();
    Term test = guard == null ? T : owner.terms.translate(guard, inner).term();
    Context scope = inner;
    return owner.terms.branch(
        test,
        () -> owner.terms.translate(chosen.body(), scope.assuming(test, true)),
        () -> tree(subjects, rows.subList(1, rows.size()), context.assuming(test, false)));
  }

  /** The rows whose pattern in the column is this one, or is any, without that column. */
  private static List<Row> keeping(Pattern pattern, int column, List<Row> rows) {
    return rows.stream()
        .filter(row -> List.of(Pattern.ANY, pattern).contains(row.patterns().get(column)))
        .map(row -> row.narrowed(column, List.of()))
        .toList();
  }

  private Typed byLiteral(List<Typed> subjects, int column, List<Row> rows, Context context) {
    Pattern literal = rows.get(0).patterns().get(column);
    Term subject = subjects.get(column).term();
    List<Typed> others = Lists.without(subjects, column);
    if (literal instanceof Pattern.Int number) {
      Term test = EQUAL.of(subject, Integers.of(Num.of(number.value())));
      List<Row> rest = Lists.filter(rows, row -> !row.patterns().get(column).equals(literal));
      return owner.values.choose(
          test,
          tree(others, keeping(literal, column, rows), context.assuming(test, true)),
          tree(subjects, rest, context.assuming(test, false)));
    }
    BiFunction<Boolean, Context, Typed> side =
        (truth, inner) -> tree(others, keeping(new Pattern.Bool(truth), column, rows), inner);
    return owner.terms.branch(
        subject,
        () -> side.apply(true, context.assuming(subject, true)),
        () -> side.apply(false, context.assuming(subject, false)));
  }

  private Typed byConstructor(List<Typed> subjects, int column, List<Row> rows, Context context) {
    Term subject = subjects.get(column).term();
    Encoding encoding = owner.encodings.of(subjects.get(column).type());
    List<Typed> others = Lists.without(subjects, column);
    Map<String, Typed> branches = new HashMap<>();
    for (Row row : rows) {
      if (row.patterns().get(column) instanceof Pattern.Construct named
          && !branches.containsKey(named.constructor())) {
        Encoding.Variant variant = encoding.variant(named.constructor());
        List<Typed> fields =
            IntStream.range(0, variant.fields().size())
                .mapToObj(
                    i ->
                        owner.values.of(
                            variant.fields().get(i), owner.encodings.field(variant, i, subject)))
                .toList();
        branches.put(
            variant.symbol(),
            tree(
                Lists.concat(fields, others),
                madeBy(variant, column, rows),
                context.assuming(owner.encodings.test(encoding, variant, subject), true)));
      }
    }
    List<Encoding.Variant> order = owner.encodings.testingOrder(encoding);
    Typed otherwise =
        branches.size() < order.size()
            ? tree(others, keeping(Pattern.ANY, column, rows), context)
            : null;
    // Where several constructors share the default, it comes once and last, and not for each.
    boolean shared = order.size() - branches.size() > 1;
    Typed result = shared ? otherwise : null;
    order = shared ? Lists.filter(order, each -> branches.containsKey(each.symbol())) : order;
    for (Encoding.Variant variant : Lists.reversed(order)) {
      Typed own = branches.get(variant.symbol());
      Typed branch = requireNonNull(own != null ? own : otherwise);
      result =
          result == null || result == branch
              ? branch
              : owner.values.choose(
                  owner.encodings.test(encoding, variant, subject), branch, result);
    }
    return requireNonNull(result);
  }

  private static List<Row> madeBy(Encoding.Variant variant, int column, List<Row> rows) {
    List<Row> kept = new ArrayList<>();
    for (Row row : rows) {
      if (!(row.patterns().get(column) instanceof Pattern.Construct named)) {
        kept.add(row.narrowed(column, Collections.nCopies(variant.fields().size(), Pattern.ANY)));
      } else if (named.constructor().equals(variant.symbol())) {
        kept.add(row.narrowed(column, named.fields()));
      }
    }
    return kept;
  }
}
