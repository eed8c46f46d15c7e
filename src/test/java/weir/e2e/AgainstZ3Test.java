package weir.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Seeded small problems, on which Weir and Z3 must never contradict each other. */
class AgainstZ3Test {
  private static final int PROBLEMS = 120;

  private static final String DECLARATIONS =
      """
      (declare-datatypes ((L 0)) (((nil) (cons (hd Int) (tl L)))))
      (declare-sort U 0)
      (declare-const a Int) (declare-const b Int) (declare-const l L) (declare-const p Bool)
      (declare-const u U) (declare-const v U)
      (declare-fun f (Int) Int) (declare-fun g (U) Int)
      (define-fun twice ((n Int)) Int (+ n n))
      """;

  /**
   * The forms of each sort, leaves first. A letter after a dollar stands for a term of that sort.
   */
  private static final Map<Character, List<String>> FORMS =
      Map.of(
          'I',
              List.of(
                  "a",
                  "b",
                  "0",
                  "(- 1)",
                  "(+ $I $I)",
                  "(- $I 2)",
                  "(* 3 $I)",
                  "(div $I 2)",
                  "(mod $I (- 3))",
                  "(div $I 0)",
                  "(abs $I)",
                  "(f $I)",
                  "(g $U)",
                  "(hd $L)",
                  "(twice $I)",
                  "(ite $B $I $I)",
                  "(let ((a $I) (b a)) $I)",
                  "(match $L ((nil $I) ((cons a l) $I)))"),
          'L', List.of("l", "nil", "l", "nil", "(cons $I $L)", "(tl $L)"),
          'U', List.of("u", "v", "u", "v", "(ite $B $U $U)"),
          'B',
              List.of(
                  "p",
                  "(< a b)",
                  "(= u v)",
                  "(= l nil)",
                  "(= $I $I)",
                  "(< $I $I)",
                  "(<= $I $I $I)",
                  "(= $L $L)",
                  "(distinct $U $U)",
                  "((_ is cons) $L)",
                  "(not $B)",
                  "(and $B $B)",
                  "(=> $B $B $B)",
                  "(xor $B $B)",
                  "(forall ((a Int)) $B)",
                  "(exists ((u U)) $B)",
                  "(forall ((p Bool)) $B)"));

  private static final int LEAVES = 4;

  @TempDir Path folder;

  private static String term(char sort, int depth, Random random) {
    List<String> forms = FORMS.get(sort);
    String form = forms.get(random.nextInt(depth == 0 ? LEAVES : forms.size()));
    return Pattern.compile("\\$(.)")
        .matcher(form)
        .replaceAll(hole -> term(hole.group(1).charAt(0), depth - 1, random));
  }

  @Test
  void noAnswerContradictsZ3() throws IOException, InterruptedException {
    Random random = new Random(1);
    List<String> problems = new ArrayList<>();
    for (int i = 0; i < PROBLEMS; i++) {
      problems.add(
          "(push 1) (assert %s) (assert %s) (assert %s) (check-sat) (pop 1)"
              .formatted(term('B', 3, random), term('B', 3, random), term('B', 2, random)));
    }
    String script = DECLARATIONS + String.join("\n", problems);
    Path file = Files.writeString(folder.resolve("all.smt2"), script);
    List<String> theirs = Peer.output(folder, "z3", "-t:1000", file.toString()).lines().toList();
    List<String> ours = Run.piped(script, "solve", "--time-limit", 0.5, "-").out().lines().toList();
    assertEquals(PROBLEMS, ours.size());
    Set<String> agreed = new HashSet<>();
    for (int i = 0; i < PROBLEMS; i++) {
      if (!ours.get(i).equals("unknown") && !theirs.get(i).equals("unknown")) {
        assertEquals(theirs.get(i), ours.get(i), problems.get(i));
        agreed.add(ours.get(i));
      }
    }
    assertEquals(Set.of("sat", "unsat"), agreed);
  }
}
