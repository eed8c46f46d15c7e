package weir.checker;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.logic.term.Lists;

/**
 * Whatever the checker accepts of a damaged or a random certificate must be true under the {@link
 * Oracle}. The properties {@code fuzz.seed} and {@code fuzz.scale} give other and longer runs.
 */
class FuzzTest {
  private static final int SCALE = Integer.getInteger("fuzz.scale", 1);
  private static final double SECONDS = 2;
  private static final long STACK_BYTES = 1 << 28;

  /** Enough to reach the types, rules and theorems that rest on a changed definition. */
  private static final int FOLLOWING_LINES = 5;

  /** Words that can take each other's place and leave a line well formed. */
  private static final List<List<String>> ALIKE =
      Lists.map(
          List.of(
              "NOT LISTP NLISTP NUMBERP ZEROP LITATOM TRUEP FALSEP NEGATIVEP INT{P} INT{NEGATIVEP} CAR CDR ADD1 SUB1 FIX COUNT MINUS INT{NEGATIVE} INT{DEFICIT} IDENTITY",
              "EQUAL AND OR IMPLIES IFF LESSP PLUS DIFFERENCE TIMES CONS MEMBER INT{<} INT{+} INT{-} INT{*}",
              "TRUE FALSE '0 '1 '2 '-1 'NIL 'LIST 'QUOTE 'IF 'SUM 'ALWAYS 'CAR ?X ?Y",
              "then else eval reflect",
              "true false",
              "close split exhaust",
              "lower upper naturals integers"),
          words -> List.of(words.split(" ", -1)));

  @TempDir Path folder;
  private final Random random = new Random(Long.getLong("fuzz.seed", 1));

  private <E> E any(List<E> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private Path write(String name, List<String> lines) throws IOException {
    String text = Certificate.HEADER + "\n" + String.join("\n", lines) + "\nend\n";
    return Files.writeString(folder.resolve(name), text);
  }

  private static List<Certificate> check(List<Path> files) throws Exception {
    FutureTask<List<Certificate>> task = new FutureTask<>(() -> Checker.check(files, 1, SECONDS));
    new Thread(null, task, "fuzz", STACK_BYTES).start();
    return task.get();
  }

  /** Tests each statement that was accepted and is not among the old, and counts them. */
  private int tested(List<Path> files, Set<String> old) throws Exception {
    int tested = 0;
    for (Certificate certificate : check(files)) {
      boolean changed = false;
      for (Line line : Lists.filter(certificate.lines, each -> each.fault.isEmpty())) {
        // A theorem that is spelt as before says something new if a definition has changed.
        if (!old.contains(line.text) || (changed && !line.statement.isEmpty())) {
          tested += old.contains(line.text) ? 0 : 1;
          changed = true;
          assertEquals(
              "",
              new Oracle(line.theory, random).refutation(line),
              () -> certificate.path.getFileName() + ":" + line.number + ": " + line.text);
        }
      }
    }
    return tested;
  }

  @Test
  void whatIsAcceptedOfADamagedCertificateIsTrue() throws Exception {
    for (String name : List.of("language.cert", "thm-mode.cert", "unsat-sum-loop.cert")) {
      Path valid = folder.resolve(name);
      try (InputStream text = requireNonNull(getClass().getResourceAsStream("release/" + name))) {
        Files.copy(text, valid);
      }
      Certificate seed = check(List.of(valid)).get(0);
      assertTrue(seed.holds());
      List<String> lines = Files.readAllLines(valid);
      List<Path> mutants = new ArrayList<>();
      while (mutants.size() < (name.startsWith("language") ? 1200 : 300) * SCALE) {
        Line target = any(seed.lines);
        if (!List.of("event", "boot", "undo", "axiom").contains(target.kind)) {
          mutants.add(write(mutants.size() + ".cert", mutant(seed, target, lines)));
        }
      }
      int tested = tested(mutants, new HashSet<>(Lists.map(seed.lines, line -> line.text)));
      assertTrue(tested > mutants.size() / 50, "too few were accepted to show anything: " + tested);
    }
  }

  private static int events(Theory theory) {
    return theory.beforeEvent() == null ? 0 : 1 + events(theory.beforeEvent());
  }

  /** Goes back to the target's event, and repeats what follows with the target changed. */
  private List<String> mutant(Certificate seed, Line target, List<String> lines) {
    int at = target.number - 1;
    List<String> words = new ArrayList<>(List.of(lines.get(at).split(" ", -1)));
    do {
      mutate(words, List.of(any(lines).split(" ", -1)));
    } while (random.nextInt(3) == 0);
    List<String> text = new ArrayList<>(List.of("library " + seed.path.getFileName()));
    if (events(target.theory) == 0) {
      text.add(String.join(" ", words).replaceFirst("^derived ", "derived AGAIN-"));
      return text;
    }
    int start = at;
    while (!lines.get(start).startsWith("event ")) {
      start--;
    }
    text.add("undo " + (events(seed.theory) - events(target.theory) + 1));
    text.addAll(lines.subList(start, at));
    text.add(String.join(" ", words));
    text.addAll(lines.subList(at + 1, Math.min(at + 1 + FOLLOWING_LINES, lines.size() - 1)));
    return text;
  }

  /**
   * A term is spelt once and then goes by number, so a change to the statement is a change to the
   * whole proof, whose steps still fit. Only their side conditions can then refuse it.
   */
  private void mutate(List<String> words, List<String> donor) {
    int colon = words.contains(":") ? words.indexOf(":") : words.size();
    int at = 1 + random.nextInt(Math.max(1, (random.nextInt(4) > 0 ? colon : words.size()) - 1));
    String word = words.get(at);
    List<List<String>> alike = Lists.filter(ALIKE, group -> group.contains(word));
    switch (random.nextInt(10)) {
      case 0 -> {
        words.subList(Math.min(colon + 1, words.size()), words.size()).clear();
        words.addAll(donor.subList(donor.indexOf(":") + 1, donor.size()));
      }
      case 1 -> {
        int from = random.nextInt(donor.size());
        words.remove(at);
        words.addAll(at, donor.subList(from, Math.min(from + 1 + random.nextInt(6), donor.size())));
      }
      case 2 -> Collections.swap(words, at, Math.min(at + 1, words.size() - 1));
      default ->
          words.set(
              at,
              word.matches("\\d{1,9}")
                  ? Integer.toString(random.nextInt(Integer.parseInt(word) + 3))
                  : word.startsWith("?") && random.nextBoolean()
                      ? any(ALIKE.get(2))
                      : alike.isEmpty() ? any(words) : any(alike.get(0)));
    }
  }

  private String term(int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(7)) {
      case 0 -> any(List.of("?X", "?Y", any(ALIKE.get(2))));
      case 1, 2 -> any(ALIKE.get(0)) + " " + term(depth - 1);
      case 3, 4, 5 -> any(ALIKE.get(1)) + " " + term(depth - 1) + " " + term(depth - 1);
      default -> "IF " + term(depth - 1) + " " + term(depth - 1) + " " + term(depth - 1);
    };
  }

  private String number(boolean signed, int depth) {
    List<String> functions =
        signed
            ? List.of("INT{+}", "INT{-}", "INT{*}", "INT{NEGATIVE}", "INT{DEFICIT}", "ADD1")
            : List.of("PLUS", "DIFFERENCE", "TIMES", "SUB1", "INT{DEFICIT}", "ADD1");
    int choice = random.nextInt(functions.size());
    return depth == 0
        ? any(List.of("?X", "?X", "?Y", "'0", "'1", "'-1"))
        : String.join(" ", functions.get(choice), number(signed, depth - 1))
            + (choice < 3 ? " " + number(signed, depth - 1) : "");
  }

  private String inequality() {
    boolean signed = random.nextBoolean();
    String left = number(signed, random.nextInt(3));
    String right = number(signed, random.nextInt(2));
    String comparison = (signed ? "INT{<} " : "LESSP ") + left + " " + right;
    boolean denied = random.nextBoolean();
    String premise = "1 holds " + (denied ? "" : "NOT ") + comparison + " close";
    String bound = " 1 " + any(List.of("lower ", "upper ")) + any(List.of(left, right));
    return "1 "
        + (denied ? "NOT " : "")
        + comparison
        + (random.nextBoolean() ? " : sum 1 " + premise : " : sum 2 " + premise + bound);
  }

  /** A clause, and steps that the checker carries out by itself. */
  private String conjecture() {
    String first = term(2);
    return switch (random.nextInt(5)) {
      case 0 -> "1 " + term(3) + " : split";
      case 1 -> "3 " + first + " " + term(2) + " " + term(1) + " : close";
      case 2 -> "2 NOT EQUAL " + term(1) + " " + first + " " + term(2) + " : close";
      case 3 ->
          "1 EQUAL "
              + first
              + " "
              + any(List.of("TRUE", term(1)))
              + " : rw at 0 "
              + any(
                  List.of(
                      "true close",
                      "false close",
                      "then",
                      "eval",
                      "to " + term(1),
                      "at 0 to TRUE .",
                      "at 1 to TRUE ."))
              + " . . close";
      default -> inequality();
    };
  }

  @Test
  void whatIsAcceptedOfRandomStepsIsTrue() throws Exception {
    List<String> lines = new ArrayList<>(List.of("boot NQTHM"));
    while (lines.size() < 6000 * SCALE) {
      lines.add("derived A" + lines.size() + " " + conjecture());
    }
    int tested = tested(List.of(write("random.cert", lines)), Set.of());
    assertTrue(tested > lines.size() / 10, "too few were accepted to show anything: " + tested);
  }
}
