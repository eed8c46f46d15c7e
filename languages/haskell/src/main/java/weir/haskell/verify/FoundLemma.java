package weir.haskell.verify;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import weir.logic.term.Lists;
import weir.typed.lang.Expr;
import weir.typed.lang.Exprs;
import weir.typed.lang.Operator;
import weir.typed.lang.Position;
import weir.typed.lang.Program;
import weir.typed.lang.Statement;
import weir.typed.lang.Type;
import weir.typed.lang.Variable;

/**
 * A lemma that a proof found, as a line of text that can go to the cache and to other modules.
 * Nothing trusts the line: a lemma that is read back is proved before it is used.
 */
final class FoundLemma {
  private static final String BETWEEN = "\t";
  private static final Position NOWHERE = Position.NOWHERE;

  private final Iterator<String> words;
  private final Map<String, Variable> variables = new HashMap<>();

  private FoundLemma(String line) {
    this.words = List.of(line.split(BETWEEN, -1)).iterator();
  }

  /** The line for a formula; none if it has an inner quantifier or takes data apart. */
  static Optional<String> write(Expr formula, Program program) {
    if (formula instanceof Expr.Quantified outer && outer.universal()) {
      return write(outer.body(), program);
    }
    List<String> words = new ArrayList<>();
    List<Variable> all = List.copyOf(Exprs.variables(formula));
    if (!write(formula, all, words) || !isOver(formula, program)) {
      return Optional.empty();
    }
    words.add(Meaning.of(closed(formula), program));
    return Optional.of(String.join(BETWEEN, words));
  }

  private static boolean write(Expr expr, List<Variable> all, List<String> words) {
    String label =
        expr instanceof Expr.Local local
            ? "v" + all.indexOf(local.variable())
            : expr instanceof Expr.Bool truth
                ? "b" + truth.value()
                : expr instanceof Expr.Int integer
                    ? "n" + integer.value()
                    : expr instanceof Expr.Primitive primitive
                        ? "p" + primitive.operator().name()
                        : expr instanceof Expr.Call call
                            ? "f" + call.function()
                            : expr instanceof Expr.Construct made
                                ? "c" + made.constructor()
                                : expr instanceof Expr.If ? "i" : "";
    words.add(label);
    write(
        Lists.concat(
            List.of(expr.type()), expr instanceof Expr.Call call ? call.types() : List.of()),
        words);
    words.add(String.valueOf(Exprs.parts(expr).size()));
    return !label.isEmpty() && Lists.all(Exprs.parts(expr), part -> write(part, all, words));
  }

  private static void write(List<Type> types, List<String> words) {
    words.add(String.valueOf(types.size()));
    for (Type type : types) {
      words.addAll(List.of(type.kind().name(), type.name()));
      write(type.args(), words);
    }
  }

  private static boolean isOver(Expr formula, Program program) {
    return Lists.all(
        Exprs.calls(formula), call -> program.functions().containsKey(call.function()));
  }

  private static Statement closed(Expr formula) {
    List<Variable> all = List.copyOf(Exprs.variables(formula));
    return new Statement(
        "found lemma",
        List.of(),
        all.isEmpty() ? formula : new Expr.Quantified(true, all, formula, NOWHERE),
        NOWHERE);
  }

  /** The lemma, if the program gives each of its functions and types the meaning that it had. */
  static Optional<Statement> read(String line, Program program) {
    FoundLemma reader = new FoundLemma(line);
    try {
      Expr formula = reader.expr();
      String meaning = reader.words.next();
      return Optional.of(closed(formula))
          .filter(lemma -> isOver(formula, program) && Meaning.of(lemma, program).equals(meaning));
    } catch (IllegalArgumentException
        | IndexOutOfBoundsException
        | NoSuchElementException damaged) {
      return Optional.empty();
    }
  }

  private Expr expr() {
    String label = words.next();
    String name = label.substring(1);
    List<Type> types = types();
    Type type = types.get(0);
    List<Expr> parts = new ArrayList<>();
    for (int left = Integer.parseInt(words.next()); left > 0; left--) {
      parts.add(expr());
    }
    return switch (label.charAt(0)) {
      case 'v' ->
          Exprs.local(variables.computeIfAbsent(name, key -> new Variable("x" + key, type)));
      case 'b' -> Exprs.truth(Boolean.parseBoolean(name));
      case 'n' -> Exprs.integer(new BigInteger(name));
      case 'p' -> new Expr.Primitive(Operator.valueOf(name), parts, NOWHERE);
      case 'f' -> new Expr.Call(name, types.subList(1, types.size()), parts, type, NOWHERE);
      case 'c' -> new Expr.Construct(name, parts, type, NOWHERE);
      default -> new Expr.If(parts.get(0), parts.get(1), parts.get(2), NOWHERE);
    };
  }

  private List<Type> types() {
    List<Type> types = new ArrayList<>();
    for (int left = Integer.parseInt(words.next()); left > 0; left--) {
      types.add(new Type(Type.Kind.valueOf(words.next()), words.next(), types()));
    }
    return types;
  }
}
