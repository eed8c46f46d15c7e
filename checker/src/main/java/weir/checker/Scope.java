package weir.checker;

import static java.util.Objects.requireNonNull;
import static weir.checker.Rejection.require;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weir.checker.Theory.Typing;
import weir.logic.syntax.Printer;
import weir.logic.syntax.Translator;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Shell;
import weir.logic.term.Signature;
import weir.logic.term.Term;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;

/**
 * A theory as one line sees it. Every function, fact and type rule comes through here and counts as
 * used, so a line that fails takes with it all that could rest on it. One thread has it at a time.
 */
final class Scope implements Signature {
  final Line line;
  Theory theory;
  private final Map<Fn, List<Typing>> typings = new HashMap<>();
  private final Map<TypeSet, Value> soleObjects = new HashMap<>();

  Scope(Theory theory, Line line) {
    this.theory = theory;
    this.line = line;
  }

  @Nullable Symbol find(String name) {
    Symbol symbol = Table.get(theory.symbols(), name);
    if (symbol != null) {
      line.uses.add(symbol.source);
    }
    return symbol;
  }

  Symbol symbol(Fn fn) {
    return requireNonNull(find(fn.name()));
  }

  @Override
  public @Nullable Fn function(String name) {
    Symbol symbol = find(name);
    return symbol == null ? null : symbol.fn;
  }

  @Override
  public Iterable<String> functionNames() {
    return List.of();
  }

  /**
   * A name that the syntax keeps, such as LIST or CADR, would be printed as if it had that meaning.
   * QUOTE is one of them, so no quotation can be read in two ways.
   */
  Symbol declare(Fn fn) {
    require(line.number == 0 || !Translator.isReserved(fn.name()), fn + " is a reserved name");
    require(fn.arity() < Long.SIZE, fn + " has more arguments than a type rule has bits");
    line.functions.add(fn);
    Symbol symbol = new Symbol(fn, line);
    theory = theory.with(symbol);
    return symbol;
  }

  List<Term> fact(String name) {
    Theory.Fact fact = Table.get(theory.facts(), name);
    if (fact == null) {
      throw new Rejection(Printer.name(name) + " is used before it is established");
    }
    line.uses.add(fact.source());
    return fact.clause();
  }

  void assume(String name, Term formula) {
    theory = theory.with(name, List.of(formula), line);
  }

  List<Typing> typings(Fn fn) {
    List<Typing> known = typings.get(fn);
    if (known == null) {
      known = theory.typings(fn);
      known.forEach(typing -> line.uses.add(typing.source()));
      typings.put(fn, known);
    }
    return known;
  }

  void setTypings(Fn fn, List<Typing> all) {
    theory = theory.with(fn, all);
    typings.remove(fn);
  }

  /** The object of a type that has only one; otherwise null. */
  @Nullable Value soleObject(TypeSet type) {
    if (soleObjects.isEmpty()) {
      Lists.filter(theory.shells(), Shell::isSingleton)
          .forEach(shell -> soleObjects.put(shell.type(), shell.construct()));
    }
    return soleObjects.get(type);
  }
}
