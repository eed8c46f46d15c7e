package weir.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.logic.term.Lists;

/**
 * Compares the axioms with ACL2's, and the values of generated terms in the prover and the checker.
 */
class AgainstAcl2Test {
  private static final int TERMS_EACH = 12;

  /** The functions, by their numbers of arguments. */
  private static final List<String> FUNCTIONS =
      List.of(
          """
          car cdr consp atom listp integerp rationalp acl2-numberp complex-rationalp symbolp stringp characterp
          booleanp keywordp eqlablep natp posp bitp zp zip - / numerator denominator realpart imagpart conjugate
          char-code code-char symbol-name symbol-package-name fix ifix nfix rfix abs signum evenp oddp lognot len length
          acl2-count true-listp true-list-fix last reverse evens odds no-duplicatesp-equal remove-duplicates-equal
          strip-cars strip-cdrs alistp symbol-listp boolean-listp nat-listp symbol-alistp keyword-value-listp
          make-character-list string o-p pseudo-termp quotep kwote-lst string-append-lst doublet-listp integer-length logcount char-upcase
          char-downcase string-upcase standard-char-p alpha-char-p upper-case-p digit-to-char all-vars
          conjoin disjoin dumb-negate-lit maybe-kwote array-order merge-sort-lexorder
          merge-sort-term-order sort-symbol-listp symbol-doublet-listp lambda-keywordp""",
          """
          + * - / < equal iff implies xor complex max min floor ceiling truncate round mod rem expt ash logbitp
          nonnegative-integer-quotient unsigned-byte-p signed-byte-p append revappend nth nthcdr take butlast mv-nth
          member-equal subsetp-equal union-equal intersection-equal set-difference-equal intersectp-equal remove-equal
          remove1-equal add-to-set-equal position-equal assoc-equal rassoc-equal remove1-assoc-equal remove-assoc-equal
          pairlis$ sublis assoc-keyword char char< string-append string< string<= symbol< lexorder o< coerce logand logior logxor logeqv
          lognand logandc1 logorc2 logtest explode-atom term-order string-equal our-digit-char-p
          hons-assoc-equal subsequencep array1p bounded-integer-alistp""",
          "update-nth subseq subst substitute put-assoc-equal resize-list first-n-ac make-list-ac integer-range-p assoc2 fn-count-evg-rec");

  private static final List<String> ATOMS =
      List.of(
          "0 1 2 3 7 -1 -2 -7 1/2 -1/2 5/2 -7/2 4/3 #c(0 1) #c(1/2 -2) nil t a b :a list string quote #\\a #\\B \"\" \"ab\" \"b\""
              .split(" (?!-2\\)|1\\))", -1));

  @TempDir Path folder;
  private final Random random = new Random(25);

  private String datum(int depth) {
    if (depth == 0 || random.nextInt(3) > 0) {
      return ATOMS.get(random.nextInt(ATOMS.size()));
    }
    List<String> items =
        Stream.generate(() -> datum(depth - 1)).limit(1 + random.nextInt(3)).toList();
    return "(" + String.join(" ", items) + (random.nextInt(4) == 0 ? " . " + datum(0) : "") + ")";
  }

  /** The lines that ACL2 prints for the commands, and that start with an @. */
  private List<String> answers(List<String> commands) throws IOException, InterruptedException {
    String settings =
        "(set-guard-checking :none) (set-fmt-hard-right-margin 100000 state) (set-fmt-soft-right-margin 100000 state)\n";
    Files.writeString(folder.resolve("input"), settings + String.join("\n", commands));
    String output = Peer.output(folder, "sh", "-c", "! command -v acl2 || acl2 < input");
    org.junit.jupiter.api.Assumptions.assumeFalse(output.isEmpty(), "acl2 is not installed");
    return output.lines().filter(line -> line.startsWith("@")).toList();
  }

  /** The others relate ACL2's order and ordinals to the prover's own. */
  @Test
  void eachAxiomInAcl2sLanguageIsItsTheorem() throws IOException, InterruptedException {
    Path axioms =
        Run.ROOT.resolve("languages/acl2/src/main/resources/weir/acl2/events/axioms.lisp");
    Pattern axiom =
        Pattern.compile("(?s)\\(weir::axiom (\\S+)\\s+(.*?)(\\s+:rule-classes.*|\\))\\s*");
    List<String> commands = new ArrayList<>();
    for (String form : Files.readString(axioms).split("\n(?=[(;])", -1)) {
      java.util.regex.Matcher parts = axiom.matcher(form);
      if (parts.matches() && !parts.group(2).contains("weir::")) {
        String hint =
            parts.group(1).startsWith("weir::")
                ? ":expand (nonnegative-integer-quotient i j)"
                : ":use " + parts.group(1);
        commands.add(
            "(er-progn (thm %s :hints ((\"Goal\" %s))) (value (cw \"~%%@~%%\")))"
                .formatted(parts.group(2), hint));
      }
    }
    assertFalse(commands.isEmpty());
    assertEquals(commands.size(), answers(commands).size());
  }

  @Test
  void groundTermsHaveTheSameValues() throws IOException, InterruptedException {
    List<String> terms = new ArrayList<>();
    for (int arity = 1; arity <= FUNCTIONS.size(); arity++) {
      for (String function : FUNCTIONS.get(arity - 1).split("\\s+", -1)) {
        for (int i = 0; i < TERMS_EACH; i++) {
          // CAR keeps the translation from computing the call, so that the checker must too.
          terms.add(
              "("
                  + function
                  + Stream.generate(() -> " (car '(" + datum(2) + "))")
                      .limit(arity)
                      .collect(Collectors.joining())
                  + ")");
        }
      }
    }
    List<String> values = answers(Lists.map(terms, term -> "(cw \"~%@~x0~%\" " + term + ")"));
    assertEquals(terms.size(), values.size());
    StringBuilder book = new StringBuilder();
    for (int i = 0; i < terms.size(); i++) {
      book.append("(thm (equal %s '%s))\n".formatted(terms.get(i), values.get(i).substring(1)));
    }
    Path out = folder.resolve("out");
    Run.weir(
            "prove",
            "--quiet",
            "--keep-going",
            "--no-search",
            "--certificates",
            out,
            Files.writeString(folder.resolve("values.lisp"), book))
        .exits(0);
    Run.weir("check", out).exits(0);
  }

  /**
   * Each theorem needs lemmas. What is written holds a defun, a syntaxp, instances and products.
   */
  @Test
  void acl2AcceptsWhatIsWritten() throws IOException, InterruptedException {
    Path book =
        Files.copy(Run.RESOURCES.resolve("books/unaided.lisp"), folder.resolve("unaided.lisp"));
    List<String> load =
        List.of(
            "(mv-let (failed end state) (ld \"unaided.lisp\" :ld-error-action :error) (value (cw \"~%@~x0~%\" (and (not failed) end))))");
    assertEquals(
        List.of("@NIL"), answers(Lists.concat(List.of("(set-prover-step-limit 100000)"), load)));
    Run.weir("prove", "--write", "--no-cache", book).exits(0).says("for 5 theorems");
    assertEquals(List.of("@:EOF"), answers(load));
  }
}
