package weir.shells.data;

import static weir.logic.term.Core.CONS;
import static weir.logic.term.Core.NIL;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.syntax.Printer;
import weir.logic.syntax.Sexp;
import weir.logic.syntax.Spelling;
import weir.logic.syntax.Translator;
import weir.logic.term.Bindings;
import weir.logic.term.Lists;
import weir.logic.term.Op;
import weir.logic.term.Shell;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Var;
import weir.logic.theory.Theory;
import weir.shells.data.DecisionTree.Gap;
import weir.shells.data.DecisionTree.Option;
import weir.shells.data.DecisionTree.Path;
import weir.shells.data.DecisionTree.Row;
import weir.shells.data.DecisionTree.Tree;

/** Reads a MATCH, and says what is missing from it or idle in it. */
public final class Patterns {
  private static final String FORM = "(match term (pattern term) ...)";

  private final Theory theory;
  private final Translator translator;
  private final Sexp form;
  private final List<Sexp> written = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private final Term subject;
  private final Subjects typing;
  private int wildcards;

  private Patterns(Sexp form, Translator translator, Theory theory) {
    this.theory = theory;
    this.translator = translator;
    this.form = form;
    List<Sexp> items = form.list(3, Integer.MAX_VALUE, FORM);
    for (Sexp clause : items.subList(2, items.size())) {
      List<Sexp> parts = clause.list(2, 2, "(pattern term)");
      written.add(parts.get(0));
      Term pattern = pattern(parts.get(0));
      rows.add(
          new Row(rows.size(), List.of(pattern), Bindings.NONE, translator.term(parts.get(1))));
    }
    this.subject = translator.term(items.get(1));
    this.typing = new Subjects(subject, Lists.map(rows, row -> row.patterns().get(0)), theory);
  }

  /** The term of tests and accessors that the form stands for. */
  public static Term expand(Sexp form, Translator translator, Theory theory) {
    return new Patterns(form, translator, theory).expand();
  }

  private Term pattern(Sexp sexp) {
    Term pattern = translator.term(spelledOut(sexp));
    if (Terms.anyApp(pattern, app -> app.fn().op() != Op.CONSTRUCTOR)
        || pattern.variableCount() > Terms.variables(pattern).size()) {
      throw sexp.error(
          "a pattern is made of constructors, constants, _ and variables that appear once");
    }
    return pattern;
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
    if (pattern instanceof Sexp.Word word && DataTypes.constant(word.text(), theory) != null) {
      return new Sexp.Group(List.of(pattern), null, pattern.line(), pattern.column());
    }
    return pattern.is("_")
        ? new Sexp.Word("ANY{" + wildcards++ + "}", pattern.line(), pattern.column())
        : pattern;
  }

  private Term expand() {
    Set<Option> options = EnumSet.of(Option.PRUNE);
    DecisionTree compiler = new DecisionTree(theory, typing, form, options);
    Tree tree;
    try {
      tree = compiler.compile(List.of(subject), rows, null);
    } catch (Gap gap) {
      throw form.error("this match has no clause for " + missing(gap.path));
    }
    if (tree.reached().cardinality() < rows.size()) {
      // A clause that no list, number or Boolean reaches is meant for the other objects.
      Tree exact = compile(EnumSet.of(Option.PRUNE, Option.EXACT));
      if (exact != null && exact.reached().cardinality() > tree.reached().cardinality()) {
        options.add(Option.EXACT);
        tree = exact;
      }
    }
    if (compiler.negativesAreZero()) {
      translator.warn(
          form, "this match has no clause for a negative integer, and takes it as 0; add (_ term)");
    }
    warnOfUnreachable(tree.reached());
    // A certificate states a body test for test, so idle tests stay wherever they can.
    options.remove(Option.PRUNE);
    Tree whole = subject.is(CONS) ? compile(options) : null;
    return (whole != null ? whole : tree).term();
  }

  private @Nullable Tree compile(Set<Option> options) {
    try {
      return new DecisionTree(theory, typing, form, options).compile(List.of(subject), rows, null);
    } catch (Gap gap) {
      return null;
    }
  }

  private String missing(@Nullable Path path) {
    if (path != null && !path.holds()) {
      return "other objects; add (_ term)";
    }
    return unmatched(subject, path);
  }

  /** The pattern that the tests on the path have found the term to fit. */
  private static String unmatched(Term term, @Nullable Path path) {
    Path at = path;
    while (at != null && !(at.holds() && at.subject().equals(term))) {
      at = at.earlier();
    }
    List<String> items = new ArrayList<>();
    Term rest = term;
    for (; rest.is(CONS); rest = rest.arg(1)) {
      items.add(unmatched(rest.arg(0), path));
    }
    if (rest == NIL && !items.isEmpty()) {
      return "(list " + String.join(" ", items) + ")";
    }
    if (at == null) {
      return "_";
    }
    Shape shape = at.shape();
    List<String> parts = Lists.map(shape.parts(term), part -> unmatched(part, path));
    String name = String.valueOf(shape.maker() != null ? shape.maker() : shape.constant());
    return parts.isEmpty() ? name : "(" + name + " " + String.join(" ", parts) + ")";
  }

  private void warnOfUnreachable(BitSet reached) {
    int first = reached.nextClearBit(0);
    if (first < rows.size() && !warnOfMisspelling(first)) {
      for (int i = first; i < rows.size(); i = reached.nextClearBit(i + 1)) {
        translator.warn(
            written.get(i),
            "this clause is unreachable: those before it match every object of its type that it"
                + " would; remove it, or move it up");
      }
    }
  }

  /** Looks for a variable, in an earlier clause, that was meant to be a constructor. */
  private boolean warnOfMisspelling(int hidden) {
    TypeSet types = TypeSet.EMPTY;
    for (Row row : rows) {
      types = types.or(typesIn(row.patterns().get(0)));
    }
    List<String> constructors = new ArrayList<>();
    for (Shell shell : theory.shells()) {
      if (shell.type().meets(types) && (shell.hasBase() || shell.fields().isEmpty())) {
        constructors.add(
            (shell.hasBase() ? shell.baseObject().maker() : shell.constructor()).name());
      }
    }
    for (Row row : rows.subList(0, hidden)) {
      for (Var variable : Terms.variables(row.patterns())) {
        String meant =
            Terms.contains(row.body(), variable) || variable.name().length() < 2
                ? null
                : Spelling.nearest(variable.name(), constructors);
        if (meant != null) {
          translator.warn(
              written.get(row.clause()),
              variable
                  + " is a variable, which matches anything, so the clause for "
                  + Printer.excerpt(written.get(hidden))
                  + " is unreachable; did you mean "
                  + Printer.name(meant)
                  + "?");
          return true;
        }
      }
    }
    return false;
  }

  /** The shells of each type that the pattern names a constructor of. */
  private TypeSet typesIn(Term pattern) {
    if (pattern instanceof Var) {
      return TypeSet.EMPTY;
    }
    Shape shape = Shape.of(pattern);
    TypeSet own = theory.family(shape.shell().type(), shape.shell().type());
    return own.or(TypeSet.union(Lists.map(shape.inner(pattern), this::typesIn)));
  }
}
