package weir.smtlib.translate;

import static weir.logic.term.Core.FALSEP;
import static weir.logic.term.Core.INTP;
import static weir.logic.term.Core.NUMBERP;
import static weir.logic.term.Core.OR;
import static weir.logic.term.Core.T;
import static weir.logic.term.Core.TRUEP;

import java.util.ArrayList;
import java.util.List;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.smtlib.problem.Type;

/**
 * How one sort's values are objects of the logic. An object passes the {@link #guard} exactly when
 * it stands for a value, except that any object may stand for a value of an uninterpreted sort.
 */
public final class Encoding {
  /** The ways of encoding. */
  enum Kind {
    BOOLEAN,
    INTEGER,
    /** A datatype with a zero and a successor. */
    NATURAL,
    DATA,
    OPAQUE
  }

  /** A constructor of the datatype. */
  record Variant(String symbol, List<Type> fields, Fn maker, Fn recognizer, List<Fn> accessors) {}

  final Type type;
  final Kind kind;

  /** The name of the type in the logic. */
  final String name;

  final List<Variant> variants = new ArrayList<>();

  private final Fn recognizer;

  Encoding(Type type, Kind kind, String name) {
    this.type = type;
    this.kind = kind;
    this.name = name;
    this.recognizer =
        kind == Kind.DATA ? Names.function(name + "P", 1) : kind == Kind.INTEGER ? INTP : NUMBERP;
  }

  Term guard(Term term) {
    return kind == Kind.OPAQUE
        ? T
        : kind == Kind.BOOLEAN ? OR.of(TRUEP.of(term), FALSEP.of(term)) : recognizer.of(term);
  }

  Variant variant(String symbol) {
    return Lists.filter(variants, variant -> variant.symbol.equals(symbol)).get(0);
  }
}
