package weir.checker;

import static java.util.Objects.requireNonNullElse;
import static weir.checker.Rejection.require;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Op;
import weir.logic.term.Shell;
import weir.logic.term.Sym;
import weir.logic.term.Term;
import weir.logic.term.TypeSet;

/**
 * What the lines so far have introduced. It is immutable, so a proof cannot see a later line. No
 * name is taken twice, so each stands for one function, in terms and in quotations alike.
 *
 * @param recognisers of the shells in order, and of unions of them
 * @param axioms the lines that assume an axiom
 */
record Theory(
    boolean nqthm,
    @Nullable Table<Symbol> symbols,
    @Nullable Table<Fact> facts,
    @Nullable Table<List<Typing>> typings,
    List<Fn> recognisers,
    List<Line> axioms,
    @Nullable Theory beforeEvent) {
  static final Theory EMPTY = new Theory(true, null, null, null, List.of(), List.of(), null);

  /** The same theory, to which undoing the next event returns. */
  Theory marked() {
    return new Theory(nqthm, symbols, facts, typings, recognisers, axioms, this);
  }

  /** A clause that holds for all values of its variables. */
  record Fact(List<Term> clause, Line source) {}

  /**
   * A fact about a function's types.
   *
   * @param when null if the function's value is in the set or is one of the arguments whose bits
   *     are given. Otherwise, its one argument is in the set when it has that truth value
   * @param domain the sets in which the arguments must lie for that; empty if any will do
   */
  record Typing(
      @Nullable Boolean when, List<TypeSet> domain, TypeSet set, long arguments, Line source) {}

  Theory with(Symbol symbol) {
    String name = symbol.fn.name();
    require(Sym.isLegal(name) && Table.get(symbols, name) == null, name + " is not a new name");
    List<Fn> more =
        symbol.fn.op() == Op.RECOGNIZER
            ? Lists.concat(recognisers, List.of(symbol.fn))
            : recognisers;
    return new Theory(
        nqthm, Table.put(symbols, name, symbol), facts, typings, more, axioms, beforeEvent);
  }

  Theory with(String name, List<Term> clause, Line source) {
    require(Table.get(facts, name) == null, "there is already a fact named " + name);
    List<Line> more = source.kind.equals("axiom") ? Lists.concat(axioms, List.of(source)) : axioms;
    return new Theory(
        nqthm,
        symbols,
        Table.put(facts, name, new Fact(clause, source)),
        typings,
        recognisers,
        more,
        beforeEvent);
  }

  Theory with(Fn fn, List<Typing> all) {
    return new Theory(
        nqthm,
        symbols,
        facts,
        Table.put(typings, fn.name(), all),
        recognisers,
        axioms,
        beforeEvent);
  }

  List<Typing> typings(Fn fn) {
    return requireNonNullElse(Table.get(typings, fn.name()), List.of());
  }

  List<Shell> shells() {
    return Lists.map(Lists.filter(recognisers, Fn::inShell), Fn::shell);
  }
}
