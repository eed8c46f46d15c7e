package weir.matrix.connection;

import org.jspecify.annotations.Nullable;
import weir.matrix.formula.Symbol;
import weir.matrix.formula.Term;

/** What is left of a prefix, as a list that is opened under a substitution only as it is read. */
final class Steps {
  /** The first step, or a prefix whose steps from {@code from} come first. */
  final Term term;

  final int at;
  private final int from;
  private final @Nullable Steps rest;

  private Steps(Term term, int at, int from, @Nullable Steps rest) {
    this.term = term;
    this.at = at;
    this.from = from;
    this.rest = rest;
  }

  static Steps of(Term prefix, int at) {
    return new Steps(prefix, at, 0, null);
  }

  /** The same string, beginning with a constant or a free variable; null if it is empty. */
  static @Nullable Steps open(@Nullable Steps steps, Substitution bindings) {
    Steps now = steps;
    while (now != null) {
      Term term = now.term;
      Term value = term.isVariable() ? bindings.values[now.slot()] : null;
      if (value != null) {
        now = new Steps(value, bindings.offsets[now.slot()], 0, now.rest);
      } else if (term.symbol() != Symbol.PATH) {
        break;
      } else if (now.from == term.arity()) {
        now = now.rest;
      } else {
        boolean last = now.from + 1 == term.arity();
        Steps later = last ? now.rest : new Steps(term, now.at, now.from + 1, now.rest);
        now = new Steps(term.arg(now.from), now.at, 0, later);
      }
    }
    return now;
  }

  /** The steps after the first, opened. */
  @Nullable Steps tail(Substitution bindings) {
    return open(rest, bindings);
  }

  /** The first step's variable. */
  int slot() {
    return term.index() + at;
  }

  /** Whether the first step is a variable that may stand for no step. */
  boolean mayVanish() {
    return term.is(Symbol.Kind.MANY) || term.is(Symbol.Kind.OPTIONAL);
  }

  static boolean same(Steps left, Steps right, Substitution bindings) {
    Steps a = open(left, bindings);
    Steps b = open(right, bindings);
    while (a != null && b != null && bindings.same(a.term, a.at, b.term, b.at)) {
      a = a.tail(bindings);
      b = b.tail(bindings);
    }
    return a == null && b == null;
  }
}
