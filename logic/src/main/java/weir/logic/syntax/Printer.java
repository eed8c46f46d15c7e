package weir.logic.syntax;

import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.CAR;
import static weir.logic.term.Core.CDR;
import static weir.logic.term.Core.CONS;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.NIL;
import static weir.logic.term.Core.OR;
import static weir.logic.term.Core.PLUS;
import static weir.logic.term.Core.T;
import static weir.logic.term.Core.TIMES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import weir.logic.term.App;
import weir.logic.term.Cons;
import weir.logic.term.Fn;
import weir.logic.term.Num;
import weir.logic.term.Obj;
import weir.logic.term.Sym;
import weir.logic.term.Term;
import weir.logic.term.Value;
import weir.logic.term.Var;

/** Prints terms so that they read back, folding numerals, lists, COND and n-ary forms. */
public final class Printer {
  private static final int EXCERPT = 60;

  private Printer() {}

  /** A name as it is shown to users. */
  public static String name(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  /** A number with its noun, in the plural where that is needed. */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  public static String line(Term term) {
    return doc(term).line();
  }

  /** The start of the s-expression, for an error message. */
  public static String excerpt(Sexp sexp) {
    String line = doc(sexp).line();
    return line.length() <= EXCERPT ? line : line.substring(0, EXCERPT) + "...";
  }

  public static Doc doc(Sexp sexp) {
    if (sexp instanceof Sexp.Word word) {
      return Doc.atom(name(word.text()));
    }
    if (sexp instanceof Sexp.Numeral numeral) {
      return doc(numeral.value());
    }
    if (sexp instanceof Sexp.Text text) {
      return Doc.atom('"' + text.text().replace("\\", "\\\\").replace("\"", "\\\"") + '"');
    }
    Sexp.Group group = (Sexp.Group) sexp;
    Sexp tail = group.tail();
    if (tail == null && group.items().size() == 2 && group.head().equals("QUOTE")) {
      return doc(group.items().get(1)).prefixed("'");
    }
    List<Doc> items = new ArrayList<>();
    group.items().forEach(item -> items.add(doc(item)));
    if (tail != null) {
      items.addAll(List.of(Doc.atom("."), doc(tail)));
    }
    return Doc.list(items);
  }

  public static Doc doc(Term term) {
    if (term instanceof Var v) {
      return Doc.atom(name(v.name()));
    }
    if (term instanceof Value value) {
      return constant(value);
    }
    App app = (App) term;
    Fn fn = app.fn();
    if (fn == CONS) {
      return pairs(app);
    }
    if (fn == CAR || fn == CDR) {
      return carCdrNest(app);
    }
    if (fn == IF && app.arg(2).is(IF) && app.arg(0) != T && app.arg(2).arg(0) != T) {
      return cond(app);
    }
    if (fn == AND || fn == OR || fn == PLUS || fn == TIMES) {
      List<Term> operands = new ArrayList<>();
      Term rest = app;
      for (; rest.is(fn); rest = rest.arg(1)) {
        operands.add(rest.arg(0));
      }
      operands.add(rest);
      return call(fn.toString(), operands);
    }
    return call(fn.toString(), Arrays.asList(app.args()));
  }

  private static Doc call(String head, List<? extends Term> args) {
    List<Doc> docs = new ArrayList<>(args.size());
    for (Term arg : args) {
      docs.add(doc(arg));
    }
    return Doc.call(head, docs);
  }

  private static Doc constant(Value value) {
    if (value instanceof Num number) {
      return Doc.atom(number.toBigInteger().toString());
    }
    if (value == T || value == F || value == NIL) {
      return Doc.atom(value == T ? "t" : value == F ? "f" : "nil");
    }
    if (quotesPlainly(value)) {
      return quoted(value).prefixed("'");
    }
    if (value instanceof Cons) {
      return pairs(value);
    }
    List<Value> parts = new ArrayList<>();
    for (int i = 0; i < value.maker().arity(); i++) {
      parts.add(value.part(i));
    }
    return call(value.maker().toString(), parts);
  }

  /** Whether the value is made of numbers, symbols and proper lists alone. */
  private static boolean quotesPlainly(Value value) {
    Value rest = value;
    for (; rest instanceof Cons; rest = rest.cdr()) {
      if (!quotesPlainly(rest.car())) {
        return false;
      }
    }
    return rest == value ? !(value instanceof Obj) : rest == NIL;
  }

  private static Doc quoted(Value value) {
    if (value instanceof Cons) {
      List<Doc> items = new ArrayList<>();
      value.elements().forEach(element -> items.add(quoted(element)));
      return Doc.list(items);
    }
    return value instanceof Sym symbol ? Doc.atom(name(symbol.name())) : constant(value);
  }

  private static Doc pairs(Term list) {
    List<Term> elements = new ArrayList<>();
    Term rest = list;
    for (; rest.is(CONS); rest = rest.arg(1)) {
      elements.add(rest.arg(0));
    }
    if (rest instanceof Cons pair && (elements.isEmpty() || pair.cells() < 4)) {
      elements.addAll(pair.elements());
      rest = pair.end();
    }
    if (rest == NIL) {
      return call("list", elements);
    }
    elements.add(rest);
    return call(elements.size() == 2 ? "cons" : "list*", elements);
  }

  private static Doc carCdrNest(Term nest) {
    StringBuilder letters = new StringBuilder();
    Term rest = nest;
    for (; letters.length() < 4 && (rest.is(CAR) || rest.is(CDR)); rest = rest.arg(0)) {
      letters.append(rest.is(CAR) ? 'a' : 'd');
    }
    return call("c" + letters + "r", List.of(rest));
  }

  private static Doc cond(Term nest) {
    List<Doc> clauses = new ArrayList<>();
    Term rest = nest;
    for (; rest.is(IF) && rest.arg(0) != T; rest = rest.arg(2)) {
      clauses.add(Doc.list(List.of(doc(rest.arg(0)), doc(rest.arg(1)))));
    }
    clauses.add(call("t", List.of(rest)));
    return Doc.call("cond", clauses);
  }
}
