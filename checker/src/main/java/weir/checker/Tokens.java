package weir.checker;

import static weir.checker.Rejection.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import weir.logic.syntax.Printer;
import weir.logic.syntax.Translator;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Num;
import weir.logic.term.Signature;
import weir.logic.term.Sym;
import weir.logic.term.Term;
import weir.logic.term.TypeSet;
import weir.logic.term.Var;

/**
 * Reads the words and terms of one line. A number stands only for a term that is complete, so no
 * term holds itself. It stands for the same term everywhere in the line, and a term carries no
 * assumption with it, so sharing can do nothing that writing the term again could not.
 */
final class Tokens {
  /** Twice the prover's largest term. Sharing could otherwise spell one that no walk would end. */
  private static final int MOST_NODES = 100_000_000;

  /** Where function names are looked up. */
  Signature signature;

  private final String text;
  private final List<Term> terms = new ArrayList<>();
  private final List<Fn> functions = new ArrayList<>();
  private int at;

  /** Where the statement ends, if a proof follows it. */
  private int colon;

  Tokens(String text, Signature signature) {
    this.text = text;
    this.signature = signature;
  }

  String word() {
    int space = text.indexOf(' ', Math.min(at, text.length()));
    int end = space < 0 ? text.length() : space;
    require(end > at, "the line is cut off");
    String word = text.substring(at, end);
    at = end + 1;
    return word;
  }

  /** The rest of the line. */
  String rest() {
    String rest = text.substring(Math.min(at, text.length()));
    at = text.length();
    return rest;
  }

  /** A name that is shown to people, and so must not pass for another, or for more than a name. */
  String name() {
    String name = word();
    require(Sym.isLegal(name), name + " is not a name");
    return name;
  }

  void startProof() {
    colon = at - 1;
    require(word().equals(":"), "the line is malformed: a : is missing");
  }

  /** The line without its proof. */
  String statement() {
    require(colon > 0 || at >= text.length(), "the line is malformed: it goes on too long");
    return colon > 0 ? text.substring(0, colon) : text;
  }

  int count() {
    int count = Integer.parseInt(word());
    require(count >= 0, "the line is malformed: a count is negative");
    return count;
  }

  TypeSet set() {
    return TypeSet.of(new BigInteger(word()));
  }

  <E> List<E> list(Supplier<E> element) {
    List<E> elements = new ArrayList<>();
    for (int left = count(); left > 0; left--) {
      elements.add(element.get());
    }
    return elements;
  }

  List<Term> terms() {
    return list(this::term);
  }

  Var variable() {
    return (Var) term();
  }

  /** Distinct variables. */
  List<Var> formals() {
    List<Var> formals = list(this::variable);
    require(Set.copyOf(formals).size() == formals.size(), "a variable is listed twice");
    return formals;
  }

  Bindings bindings() {
    Bindings bindings = Bindings.NONE;
    for (int left = count(); left > 0; left--) {
      bindings = bindings.with(variable(), term());
    }
    return bindings;
  }

  Fn function() {
    return function(word());
  }

  private Fn function(String word) {
    if (word.charAt(0) == '@') {
      return functions.get(Integer.parseInt(word, 1, word.length(), 10));
    }
    Fn fn = signature.function(word);
    if (fn == null) {
      throw new Rejection(
          "the function " + Printer.name(word) + " is used before it is introduced");
    }
    functions.add(fn);
    return fn;
  }

  Term term() {
    String word = word();
    char first = word.charAt(0);
    if (Character.isDigit(first)) {
      return terms.get(Integer.parseInt(word));
    }
    Term term;
    if (first == '?' || first == '\'') {
      String name = word.substring(1);
      // A statement is printed, where ?T would pass for a constant. A # marks a bound variable.
      boolean plain =
          first != '?' || colon > 0 || Translator.isVariableName(name.replace('#', '-'));
      require(plain, "a variable is misnamed");
      term =
          first == '?'
              ? Var.of(name)
              : Sym.isLegal(name) ? Sym.of(name) : Num.of(new BigInteger(name));
    } else {
      Fn fn = function(word);
      Term[] args = new Term[fn.arity()];
      Arrays.setAll(args, i -> term());
      term = fn.of(args);
    }
    require(term.nodes() <= MOST_NODES, "a term is too large");
    terms.add(term);
    return term;
  }
}
