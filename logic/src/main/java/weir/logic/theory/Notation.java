package weir.logic.theory;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.logic.syntax.Infix;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Doc;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Matcher;
import weir.logic.term.Term;
import weir.logic.term.TermText;
import weir.logic.term.TypeSet;
import weir.logic.term.Var;

/**
 * How a theory's terms are shown: the user's abbreviations, infix operators if they are on,
 * strings, and functions as arguments.
 *
 * @param negatives the shell for which the events so far have written -1 and the like; empty if
 *     they have not
 * @param dialect the front end whose syntax takes the place of all this, if there is one
 */
public record Notation(
    io.vavr.collection.List<Abbreviation> abbreviations,
    io.vavr.collection.HashMap<Fn, Infix.Operator> operators,
    boolean infix,
    boolean strings,
    Functionals functionals,
    TypeSet negatives,
    @Nullable Dialect dialect) {
  static final Notation PLAIN =
      new Notation(
          io.vavr.collection.List.empty(),
          io.vavr.collection.HashMap.empty(),
          false,
          false,
          Functionals.NONE,
          TypeSet.EMPTY,
          null);

  /** A name for a form of term, which reads as the term and is shown in its place. */
  public record Abbreviation(Fn symbol, List<Var> formals, Term body) {}

  public static Notation of(Theory theory) {
    return theory.notation();
  }

  public Notation with(Abbreviation added) {
    return new Notation(
        abbreviations.prepend(added), operators, infix, strings, functionals, negatives, dialect);
  }

  public Notation with(Fn fn, Infix.Operator operator) {
    return new Notation(
        abbreviations,
        operators.put(fn, operator),
        infix,
        strings,
        functionals,
        negatives,
        dialect);
  }

  public Notation withInfix(boolean on) {
    return new Notation(abbreviations, operators, on, strings, functionals, negatives, dialect);
  }

  /** The notation of someone who writes strings, and so wants to see them. */
  public Notation withStrings() {
    return new Notation(abbreviations, operators, infix, true, functionals, negatives, dialect);
  }

  Notation with(Functionals changed) {
    return new Notation(abbreviations, operators, infix, strings, changed, negatives, dialect);
  }

  public Notation withNegatives(TypeSet shell) {
    return new Notation(abbreviations, operators, infix, strings, functionals, shell, dialect);
  }

  public Notation with(Dialect foreign) {
    return new Notation(abbreviations, operators, infix, strings, functionals, negatives, foreign);
  }

  public @Nullable Abbreviation abbreviation(String name) {
    return abbreviations.find(each -> each.symbol().name().equals(name)).getOrNull();
  }

  /** The term on one line. */
  public String line(Term term) {
    return infix && TermText.isModest(term)
        ? new Infix(operators.toJavaMap(), Integer.MAX_VALUE / 2).show(fold(term), 0)
        : doc(term).line();
  }

  /** The term on as many lines as the width needs, each indented by the margin. */
  public String block(Term term, int margin, int width) {
    return infix && TermText.isModest(term)
        ? " ".repeat(margin) + new Infix(operators.toJavaMap(), width).show(fold(term), margin)
        : doc(term).fit(margin, width);
  }

  /** The term in prefix notation, which reads back. */
  public Doc doc(Term term) {
    if (dialect != null) {
      return dialect.doc(term);
    }
    return TermText.of(TermText.isModest(term) ? fold(term) : term, strings);
  }

  private Term fold(Term term) {
    for (Abbreviation abbreviation : abbreviations) {
      Bindings match = Matcher.match(abbreviation.body(), term, Bindings.NONE);
      if (match != null && match.apply(abbreviation.body()).equals(term)) {
        return abbreviation.symbol().of(Lists.map(match.apply(abbreviation.formals()), this::fold));
      }
    }
    if (!(term instanceof App app)
        || (abbreviations.isEmpty() && functionals.variables().isEmpty())) {
      return term;
    }
    return ((App) functionals.written(app)).map(this::fold);
  }
}
