package weir.logic.syntax;

import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.CONS;
import static weir.logic.term.Core.DIFFERENCE;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.IFF;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.INT_LESS;
import static weir.logic.term.Core.INT_MINUS;
import static weir.logic.term.Core.INT_PLUS;
import static weir.logic.term.Core.INT_TIMES;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.OR;
import static weir.logic.term.Core.PLUS;
import static weir.logic.term.Core.QUOTIENT;
import static weir.logic.term.Core.REMAINDER;
import static weir.logic.term.Core.TIMES;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Term;

/**
 * Shows terms in mathematical notation, with as few parentheses as the precedences allow. It is not
 * read back.
 */
public final class Infix {
  /** Which way a chain of one operator groups. */
  public enum Grouping {
    LEFT,
    RIGHT,
    NONE
  }

  /** An operator; a higher precedence binds more tightly. */
  public record Operator(String symbol, int precedence, Grouping grouping) {}

  private static final int NEGATION = 35;
  private static final Map<Fn, Operator> BUILT_IN =
      Map.ofEntries(
          Map.entry(IFF, new Operator("<->", 5, Grouping.NONE)),
          Map.entry(IMPLIES, new Operator("->", 10, Grouping.RIGHT)),
          Map.entry(OR, new Operator("or", 20, Grouping.RIGHT)),
          Map.entry(AND, new Operator("and", 30, Grouping.RIGHT)),
          Map.entry(EQUAL, new Operator("=", 40, Grouping.NONE)),
          Map.entry(LESSP, new Operator("<", 40, Grouping.NONE)),
          Map.entry(CONS, new Operator("::", 50, Grouping.RIGHT)),
          Map.entry(PLUS, new Operator("+", 60, Grouping.RIGHT)),
          Map.entry(DIFFERENCE, new Operator("-", 60, Grouping.NONE)),
          Map.entry(TIMES, new Operator("*", 70, Grouping.RIGHT)),
          Map.entry(INT_LESS, new Operator("<.", 40, Grouping.NONE)),
          Map.entry(INT_PLUS, new Operator("+.", 60, Grouping.RIGHT)),
          Map.entry(INT_MINUS, new Operator("-.", 60, Grouping.NONE)),
          Map.entry(INT_TIMES, new Operator("*.", 70, Grouping.RIGHT)),
          Map.entry(QUOTIENT, new Operator("div", 70, Grouping.NONE)),
          Map.entry(REMAINDER, new Operator("mod", 70, Grouping.NONE)));

  private final Map<Fn, Operator> operators;
  private final int width;

  /** A printer with the user's operators as well as its own. */
  public Infix(Map<Fn, Operator> users, int width) {
    this.operators = new HashMap<>(BUILT_IN);
    this.operators.putAll(users);
    this.width = width;
  }

  /** The term, starting at the column. */
  public String show(Term term, int column) {
    return show(term, column, 0, null, true);
  }

  /**
   * @param chained the operator that needs no parentheses here, though it binds no more tightly
   *     than its context
   */
  private String show(Term term, int column, int context, @Nullable Fn chained, boolean mayBreak) {
    if (!(term instanceof App app)) {
      return Printer.line(term);
    }
    boolean breaks =
        mayBreak
            && (term.nodes() > width
                || column + show(term, column, context, chained, false).length() > width);
    Operator operator = app.is(NOT) ? denied(app.arg(0)) : operators.get(app.fn());
    int precedence =
        operator != null ? operator.precedence : app.is(NOT) ? NEGATION : app.is(IF) ? 1 : 100;
    boolean wrapped = precedence <= context && app.fn() != chained;
    int start = Math.min(column + (wrapped ? 1 : 0), width * 3 / 4);
    String gap = breaks ? "\n" + " ".repeat(start) : " ";
    String text;
    if (operator != null) {
      App pair = app.is(NOT) ? (App) app.arg(0) : app;
      boolean chain = operator.grouping == Grouping.RIGHT && pair.arg(1).is(pair.fn());
      text =
          show(
                  pair.arg(0),
                  start,
                  precedence,
                  operator.grouping == Grouping.LEFT ? pair.fn() : null,
                  breaks)
              + gap
              + operator.symbol
              + " "
              + show(
                  pair.arg(1),
                  chain ? start : start + operator.symbol.length() + 1,
                  precedence,
                  chain ? pair.fn() : null,
                  breaks);
    } else if (app.is(NOT)) {
      text = "not " + show(app.arg(0), start + 4, NEGATION - 1, null, breaks);
    } else if (app.is(IF)) {
      text =
          "if "
              + show(app.arg(0), start + 3, 1, null, breaks)
              + gap
              + "then "
              + show(app.arg(1), start + 5, 1, null, breaks)
              + gap
              + "else "
              + show(app.arg(2), app.arg(2).is(IF) ? start : start + 5, 0, null, breaks);
    } else {
      int inside = Math.min(start + app.fn().name().length() + 1, width * 3 / 4);
      List<String> args =
          Lists.map(Arrays.asList(app.args()), arg -> show(arg, inside, 0, null, breaks));
      text = app.fn() + "(" + String.join(breaks ? ",\n" + " ".repeat(inside) : ", ", args) + ")";
    }
    return wrapped ? "(" + text + ")" : text;
  }

  private static @Nullable Operator denied(Term atom) {
    return atom.is(EQUAL) || atom.is(LESSP)
        ? new Operator(atom.is(EQUAL) ? "/=" : ">=", 40, Grouping.NONE)
        : null;
  }
}
