package weir.shells.data;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.ADD1;
import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.CONS;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.NIL;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.ZEROP;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.logic.syntax.Sexp;
import weir.logic.syntax.Translator;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Op;
import weir.logic.term.Shell;
import weir.logic.term.Sym;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Theory;

/**
 * Expands MATCH into tests and accessors. An object that no constructor of its type made is taken
 * as the base case.
 */
public final class Patterns {
  private static final String FORM = "(match term (pattern term) ...)";
  private static final int LARGEST_UNARY = 16;
  private static final int MOST_BRANCHES = 20_000;

  /** A clause, with the patterns still to match and the variables bound so far. */
  private record Row(List<Term> patterns, Bindings bindings, Term body) {}

  /** One form that an object can have: made by the constructor, or equal to the constant. */
  private record Shape(@Nullable Fn maker, @Nullable Value constant) {}

  private final Theory theory;
  private final Sexp form;
  private int wildcards;
  private int branches;

  private Patterns(Theory theory, Sexp form) {
    this.theory = theory;
    this.form = form;
  }

  public static Term expand(Sexp form, Translator translator, Theory theory) {
    List<Sexp> items = form.list(3, Integer.MAX_VALUE, FORM);
    Patterns patterns = new Patterns(theory, form);
    List<Row> rows = new ArrayList<>();
    for (Sexp clause : items.subList(2, items.size())) {
      List<Sexp> parts = clause.list(2, 2, "(pattern term)");
      Term pattern = translator.term(patterns.spelledOut(parts.get(0)));
      if (Terms.anyApp(pattern, app -> app.fn().op() != Op.CONSTRUCTOR)
          || pattern.variableCount() > Terms.variables(pattern).size()) {
        throw parts
            .get(0)
            .error(
                "a pattern is made of constructors, constants, _ and variables that appear once");
      }
      rows.add(new Row(List.of(pattern), Bindings.NONE, translator.term(parts.get(1))));
    }
    return patterns.compile(List.of(translator.term(items.get(1))), rows, "");
  }

  /**
   * The pattern with a variable for each _, and parentheses round each constructor that has no
   * fields.
   */
  private Sexp spelledOut(Sexp pattern) {
    if (pattern instanceof Sexp.Group group && !pattern.head().equals("QUOTE")) {
      List<Sexp> items =
          Lists.concat(
              group.items().subList(0, 1),
              Lists.map(Lists.without(group.items(), 0), this::spelledOut));
      return new Sexp.Group(items, group.tail(), group.line(), group.column());
    }
    Fn fn = pattern instanceof Sexp.Word word ? theory.function(word.text()) : null;
    if (fn != null && fn.arity() == 0 && fn.inShell()) {
      return new Sexp.Group(List.of(pattern), null, pattern.line(), pattern.column());
    }
    return pattern.is("_")
        ? new Sexp.Word("ANY{" + wildcards++ + "}", pattern.line(), pattern.column())
        : pattern;
  }

  private Term compile(List<Term> subjects, List<Row> rows, String missing) {
    if (rows.isEmpty() || ++branches > MOST_BRANCHES) {
      throw form.error(
          rows.isEmpty()
              ? "this match has no clause for " + missing
              : "this match has too many cases");
    }
    Row first = rows.get(0);
    int column =
        IntStream.range(0, subjects.size())
            .filter(i -> !(first.patterns.get(i) instanceof Var))
            .findFirst()
            .orElse(-1);
    if (column < 0) {
      Bindings bindings = first.bindings;
      for (int i = 0; i < subjects.size(); i++) {
        bindings = bindings.with((Var) first.patterns.get(i), subjects.get(i));
      }
      return bindings.apply(first.body);
    }
    Term subject = subjects.get(column);
    Shape head = shape(first.patterns.get(column));
    List<Shape> family = family(head);
    if (family.isEmpty()
        || Lists.any(
            rows,
            r ->
                !(r.patterns.get(column) instanceof Var)
                    && !family.contains(shape(r.patterns.get(column))))) {
      List<Row> others =
          Lists.filter(
              rows,
              r ->
                  r.patterns.get(column) instanceof Var
                      || !shape(r.patterns.get(column)).equals(head));
      return IF.of(
          test(head, subject),
          branch(head, column, subjects, rows),
          compile(subjects, others, "other objects; add (_ term)"));
    }
    Shape last = family.get(family.size() - 1);
    Term result =
        isRecursive(last)
            ? IF.of(test(last, subject), branch(last, column, subjects, rows), Num.ZERO)
            : branch(last, column, subjects, rows);
    for (Shape shape : Lists.reversed(family.subList(0, family.size() - 1))) {
      Term branch = branch(shape, column, subjects, rows);
      result = branch.equals(result) ? result : IF.of(test(shape, subject), branch, result);
    }
    return result;
  }

  private Term branch(Shape shape, int column, List<Term> subjects, List<Row> rows) {
    Term subject = subjects.get(column);
    List<Term> parts =
        shape.maker == null
            ? List.of()
            : Lists.map(shape.maker.shell().fields(), field -> part(subject, field.accessor()));
    List<Row> kept = new ArrayList<>();
    for (Row row : rows) {
      Term pattern = row.patterns.get(column);
      List<Term> rest = Lists.without(row.patterns, column);
      if (pattern instanceof Var variable) {
        kept.add(
            new Row(
                Lists.concat(Collections.nCopies(parts.size(), Var.of("_")), rest),
                row.bindings.with(variable, subject),
                row.body));
      } else if (shape(pattern).equals(shape)) {
        List<Term> inner =
            IntStream.range(0, parts.size())
                .mapToObj(i -> pattern instanceof Value v ? v.part(i) : pattern.arg(i))
                .toList();
        kept.add(new Row(Lists.concat(inner, rest), row.bindings, row.body));
      }
    }
    return compile(
        Lists.concat(parts, Lists.without(subjects, column)),
        kept,
        String.valueOf(shape.maker != null ? shape.maker : shape.constant));
  }

  /** A list written out as the subject lets one MATCH take apart several terms. */
  private static Term part(Term subject, Fn accessor) {
    return subject.is(CONS) && accessor.shell() == CONS.shell()
        ? subject.arg(accessor.field())
        : accessor.of(subject);
  }

  private static Shape shape(Term pattern) {
    if (!(pattern instanceof Value value)) {
      return new Shape(((App) pattern).fn(), null);
    }
    boolean atom =
        value instanceof Sym
            || value.maker().op() == Op.BASE
            || (value instanceof Num n && (n.signum() < 0 || n.saturated() > LARGEST_UNARY));
    return atom ? new Shape(null, value) : new Shape(value.maker(), null);
  }

  /** All the shapes of the type, a base case last; none if the shape belongs to no closed type. */
  private List<Shape> family(Shape shape) {
    Shell shell =
        shape.maker != null ? shape.maker.shell() : requireNonNull(shape.constant).maker().shell();
    if (shape.maker == CONS || shape.constant == NIL) {
      return List.of(new Shape(CONS, null), new Shape(null, NIL));
    }
    if (shell.hasBase() && (shape.maker != null || shape.constant == shell.baseObject())) {
      return List.of(new Shape(shell.constructor(), null), new Shape(null, shell.baseObject()));
    }
    TypeSet type =
        theory.family(
            shell.type(), shell.type().within(TypeSet.BOOLEAN) ? TypeSet.BOOLEAN : TypeSet.EMPTY);
    List<Shape> family =
        Lists.map(
            Lists.reversed(Lists.filter(theory.shells(), s -> s.type().meets(type))),
            s -> new Shape(s.constructor(), null));
    family.sort(Comparator.comparing(each -> !isRecursive(each)));
    return family;
  }

  private boolean isRecursive(Shape shape) {
    return shape.maker != null
        && DataTypes.reaches(shape.maker.shell(), shape.maker.shell().type(), theory);
  }

  private static Term test(Shape shape, Term subject) {
    if (shape.maker == null) {
      return EQUAL.of(subject, requireNonNull(shape.constant));
    }
    Shell shell = shape.maker.shell();
    if (shape.maker == ADD1) {
      return NOT.of(ZEROP.of(subject));
    }
    Term recognised = shell.recognizer().of(subject);
    return shell.hasBase()
        ? AND.of(recognised, NOT.of(EQUAL.of(subject, shell.baseObject())))
        : recognised;
  }
}
