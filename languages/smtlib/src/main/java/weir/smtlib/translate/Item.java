package weir.smtlib.translate;

import static weir.logic.term.Core.F;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weir.logic.term.Fn;
import weir.logic.term.Term;
import weir.logic.term.Var;
import weir.smtlib.problem.Type;

/** A function that the translation introduces. */
public final class Item {
  /** What the problem says of the function. */
  enum Kind {
    DEFINED,
    /** Only its sort. */
    DECLARED,
    /** It stands for the values that SMT-LIB leaves open, or for applying an unknown function. */
    UNSPECIFIED
  }

  public final Fn fn;
  final Kind kind;
  final List<Var> formals;
  final Type result;

  /** The problem's symbol, for messages. */
  public final String symbol;

  /** The sorts of those formals that are not captured by a lambda. */
  final Map<Var, Type> sorts = new LinkedHashMap<>();

  /** The definition; otherwise one function that it could be. */
  Term body = F;

  /** Whether it is taken to return natural numbers alone. */
  boolean natural;

  Item(Fn fn, Kind kind, List<Var> formals, Type result, String symbol) {
    this.fn = fn;
    this.kind = kind;
    this.formals = formals;
    this.result = result;
    this.symbol = symbol;
  }

  public boolean isDefined() {
    return kind == Kind.DEFINED;
  }

  public boolean isNatural() {
    return natural;
  }
}
