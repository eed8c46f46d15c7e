package weir.e2e;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever is proved about the signs of ACL2's numbers must hold of sample objects. */
class SignsTest {
  private static final int CONJECTURES = 400;
  private static final String OBJECTS =
      "'(0 1 2 -1 -2 1/2 -1/2 #c(0 1) #c(0 -1) #c(1 -2) #c(-1 1) a)";

  @TempDir Path folder;
  private final Random random = new Random(25);

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String term(int depth) {
    if (depth == 0) {
      return pick("x", "y", "x", "y", "1", "-1");
    }
    String head = pick("+", "*", "*", "-", "/", "numerator", "denominator");
    String second = head.equals("+") || head.equals("*") ? " " + term(depth - 1) : "";
    return "(" + head + " " + term(random.nextInt(depth)) + second + ")";
  }

  private String test(String subject) {
    return pick("(< 0 %s)", "(< %s 0)", "(<= 0 %s)", "(<= %s 0)", "(not (equal %s 0))", "(<= 1 %s)")
        .formatted(subject);
  }

  private String conjecture() {
    String type = pick("integerp", "rationalp", "acl2-numberp", "atom");
    return "(implies (and (%s x) (%s y) %s %s) %s)"
        .formatted(
            type,
            pick(type, "rationalp", "atom"),
            test("x"),
            pick(test("y"), "(< x y)", "(<= y x)"),
            test(term(1 + random.nextInt(2))));
  }

  @Test
  void whatIsProvedIsTrue() throws IOException {
    List<String> all = Stream.generate(this::conjecture).limit(CONJECTURES).toList();
    String book = all.stream().map("(thm %s)\n"::formatted).collect(Collectors.joining());
    List<String> statuses =
        Run.weir(
                "prove",
                "--json",
                "--keep-going",
                "--no-testing",
                "--no-search",
                "--step-limit",
                2000,
                Files.writeString(folder.resolve("guesses.lisp"), book))
            .values("status");
    StringBuilder checks = new StringBuilder("(program)\n");
    int proved = 0;
    for (int i = 0; i < all.size(); i++) {
      if (statuses.get(i).equals("ok")) {
        checks.append(
            """
            (defun f%1$d (xs ys)
              (cond ((atom xs) t)
                    ((atom ys) (f%1$d (cdr xs) %3$s))
                    (t (let ((x (car xs)) (y (car ys))) (and %2$s (f%1$d xs (cdr ys)))))))
            (assert-event (f%1$d %3$s %3$s))
            """
                .formatted(proved++, all.get(i), OBJECTS));
      }
    }
    assertTrue(proved > CONJECTURES / 10 && proved < CONJECTURES, "proved " + proved);
    Run.weir("prove", "--quiet", Files.writeString(folder.resolve("checks.lisp"), checks)).exits(0);
  }
}
