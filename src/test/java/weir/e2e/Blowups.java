package weir.e2e;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Small inputs that stand for hours of work, each aimed at a different loop. */
final class Blowups {
  /** Definitions that the terms use. */
  static final String PRELUDE =
      """
      (dcl r (x y))
      (defn len (l) (if (listp l) (add1 (len (cdr l))) 0))
      (defn double (n x) (if (zerop n) x (double (sub1 n) (cons x x))))
      (defn ack (m n)
        (cond ((zerop m) (add1 n)) ((zerop n) (ack (sub1 m) 1)) (t (ack (sub1 m) (ack m (sub1 n))))))
      (defn d0 (x) (cons x x))
      """
          + each(7, i -> "(defn d%d (x) (d%d (d%d x)))".formatted(i + 1, i, i));

  private Blowups() {}

  static String each(int count, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(" "));
  }

  private static String nest(String function, int count, IntFunction<String> part) {
    return each(count, i -> "(" + function + " " + part.apply(i)) + " y" + ")".repeat(count);
  }

  private static String lets(int count, String function) {
    return "(let ((v0 x)) "
        + each(count, i -> "(let ((v%d (%s v%d v%d)))".formatted(i + 1, function, i, i))
        + " v"
        + count
        + ")".repeat(count + 1);
  }

  /** Terms in x and y, of sizes that the seed varies. */
  static List<String> terms(Random random) {
    int n = 30 + random.nextInt(10);
    return List.of(
        lets(22, "cons"),
        lets(22, "plus"),
        "(d7 x)",
        "(double " + n + " x)",
        "(double " + n + " 1)",
        "(ack 5 " + n + ")",
        "(len (list " + "x ".repeat(300 * n) + "))",
        "(plus " + each(n, i -> "(if (r x " + i + ") 1 y)") + ")",
        nest("iff", 2 * n, i -> "(r x " + i % n + ")"),
        nest("or", n, i -> "(and (r x " + i + ") (r y " + i + "))"),
        nest("difference", n, i -> "(r x " + i + ")"),
        nest("times", n, i -> "(plus (r x " + i + ") (r y " + i + "))"),
        "(and " + each(50 * n, i -> "(lessp (r x " + i + ") (r x " + (i + 1) + "))") + ")",
        "(cdr ".repeat(100 * n) + "x" + ")".repeat(100 * n));
  }

  /** Each place where an event takes a term, which stands for TERM. */
  static final List<String> EVENTS =
      List.of(
          "(prove-lemma a () (equal (r TERM y) (r y TERM)))",
          "(prove-lemma a () (lessp TERM (len y)))",
          "(prove-lemma a () (r x y) ((proof (split TERM) simplify prove)))",
          "(add-axiom a (rewrite) (implies TERM (equal (r x y) TERM)))",
          "(defn a (x y) TERM)",
          "(defn a (x y) (if TERM (a (cdr x) TERM) 0))",
          "(defn-sk a (x) (forall y TERM))",
          "(constrain a (rewrite) (equal (h x y) TERM) ((h (lambda (x y) TERM))))",
          "(inductions (equal TERM (len y)))");
}
