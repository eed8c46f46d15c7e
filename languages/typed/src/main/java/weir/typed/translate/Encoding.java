package weir.typed.translate;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.FALSEP;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.INTP;
import static weir.logic.term.Core.NUMBERP;
import static weir.logic.term.Core.OR;
import static weir.logic.term.Core.T;
import static weir.logic.term.Core.TRUEP;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.typed.lang.Type;

/**
 * How one type's values are objects of the logic. An object passes the {@link #guard} exactly when
 * it stands for a value, except that any object may stand for a value of an opaque type.
 */
final class Encoding {
  /** The ways of encoding. */
  enum Kind {
    /** The truth values, or a data type with just two constants, of which the first is T. */
    BOOLEAN,
    INTEGER,
    /** A data type with just a zero and a successor. */
    NATURAL,
    DATA,
    OPAQUE
  }

  /**
   * A constructor.
   *
   * @param stored the positions of the fields that have accessors. The others have only one value
   */
  record Variant(
      String symbol,
      List<Type> fields,
      List<Integer> stored,
      Fn maker,
      Fn recognizer,
      List<Fn> accessors) {
    /** The stored field in that place. A choice between records gives a choice of their fields. */
    Term stored(int place, Term object) {
      if (object.is(IF) && (object.arg(1).is(maker) || object.arg(2).is(maker))) {
        return IF.of(object.arg(0), stored(place, object.arg(1)), stored(place, object.arg(2)));
      }
      return object.is(maker) ? object.arg(place) : accessors.get(place).of(object);
    }

    /** The object with those fields. */
    Term make(List<Term> values) {
      return maker.of(Lists.map(stored, values::get));
    }

    List<Type> storedFields() {
      return Lists.map(stored, fields::get);
    }
  }

  final Type type;
  final Kind kind;

  /** The name of the type in the logic. */
  final String name;

  final Fn recognizer;
  private final Map<String, Variant> variants = new LinkedHashMap<>();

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

  void add(Variant variant) {
    variants.put(variant.symbol(), variant);
  }

  List<Variant> variants() {
    return List.copyOf(variants.values());
  }

  Variant variant(String symbol) {
    return requireNonNull(variants.get(symbol), symbol);
  }
}
