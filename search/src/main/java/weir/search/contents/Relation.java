package weir.search.contents;

import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.NOT;

import java.util.List;
import weir.logic.term.Fn;
import weir.logic.term.Term;
import weir.logic.theory.Basics;

/** How an element may stand to a pivot. The logic names each by a symbol. */
enum Relation {
  SAME,
  BELOW,
  ABOVE,
  AT_MOST,
  AT_LEAST;

  /** Those that need an order, the loose bounds first. */
  static final List<Relation> BOUNDS = List.of(BELOW, ABOVE, AT_MOST, AT_LEAST);

  Term symbol(Basics basics) {
    return basics.word(name().replace('_', '-'));
  }

  Term between(Term element, Term pivot, Fn less) {
    return switch (this) {
      case SAME -> EQUAL.of(element, pivot);
      case BELOW -> less.of(element, pivot);
      case ABOVE -> less.of(pivot, element);
      case AT_MOST -> NOT.of(less.of(pivot, element));
      case AT_LEAST -> NOT.of(less.of(element, pivot));
    };
  }
}
