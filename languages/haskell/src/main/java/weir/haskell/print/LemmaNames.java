package weir.haskell.print;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import weir.logic.term.Lists;
import weir.typed.lang.Expr;
import weir.typed.lang.Exprs;
import weir.typed.lang.Operator;

/**
 * Names the lemmas of one module by what they are about. A lemma that is found twice has one name,
 * and no two others share one.
 */
public final class LemmaNames {
  /** A name says what stands at the top of the conclusion, down to this many functions. */
  private static final int MOST_WORDS = 3;

  private static final Map<String, String> SYMBOLS =
      Map.ofEntries(
          Map.entry("++", "append"),
          Map.entry("!!", "index"),
          Map.entry("\\\\", "difference"),
          Map.entry("[]", "nil"),
          Map.entry("+", "plus"),
          Map.entry("-", "minus"),
          Map.entry("*", "times"),
          Map.entry("^", "power"),
          Map.entry("==", "equal"),
          Map.entry("<", "less"),
          Map.entry("<=", "atMost"),
          Map.entry("<>", "combine"),
          Map.entry("&&", "and"),
          Map.entry("||", "or"));

  private final Predicate<String> taken;

  /** The name of each lemma that has been given one, by the lemma as it was found. */
  private final Map<Lemma, String> given = new HashMap<>();

  /** Names that clash with none of those that are taken. */
  public LemmaNames(Predicate<String> taken) {
    this.taken = taken;
  }

  /** The lemma under its name in this module. */
  public Lemma named(Lemma lemma) {
    String name = given.get(lemma);
    for (int i = 1; name == null; i++) {
      String next = lemma.name() + (i == 1 ? "" : "_" + i);
      name = taken.test(next) || given.containsValue(next) ? null : next;
    }
    given.put(lemma, name);
    return lemma.named(name);
  }

  /** A function's or an operator's name as a part of an identifier. */
  static String word(String name) {
    String letters = name.replaceAll("[^\\p{L}\\p{N}_']", "");
    return letters.isEmpty() ? SYMBOLS.getOrDefault(name, "op") : letters;
  }

  /**
   * The name that a conclusion suggests.
   *
   * @param heads gives the name of what an expression applies; empty if it is no call or constant
   */
  static String suggested(Expr conclusion, Function<Expr, String> heads) {
    List<Expr> sides =
        Exprs.is(conclusion, Operator.EQUAL) ? Exprs.parts(conclusion) : List.of(conclusion);
    List<String> words = new ArrayList<>();
    for (Expr side : sides) {
      if (words.size() < 2) {
        Exprs.forEach(side, part -> words.add(heads.apply(part)));
        words.removeIf(String::isEmpty);
      }
    }
    String law = sides.size() == 2 ? law(sides.get(0), sides.get(1), heads) : "";
    List<String> chosen = law.isEmpty() ? words : List.of(words.get(0), law);
    return chosen.stream()
        .limit(MOST_WORDS)
        .map(LemmaNames::word)
        .map(word -> "_" + word.substring(0, 1).toLowerCase(Locale.ROOT) + word.substring(1))
        .collect(Collectors.joining("", "prop", chosen.isEmpty() ? "_lemma" : ""));
  }

  /** The customary word for the equation, if it has one. */
  private static String law(Expr left, Expr right, Function<Expr, String> heads) {
    String head = heads.apply(left);
    List<Expr> one = Exprs.parts(left);
    if (head.isEmpty() || !head.equals(heads.apply(right)) || one.size() != 2) {
      return "";
    } else if (one.equals(Lists.reversed(Exprs.parts(right)))) {
      return "comm";
    }
    List<Expr> operands = operands(left, head, heads);
    return operands.size() == 3 && operands.equals(operands(right, head, heads)) ? "assoc" : "";
  }

  private static List<Expr> operands(Expr expr, String head, Function<Expr, String> heads) {
    return heads.apply(expr).equals(head)
        ? Exprs.parts(expr).stream().flatMap(part -> operands(part, head, heads).stream()).toList()
        : List.of(expr);
  }
}
