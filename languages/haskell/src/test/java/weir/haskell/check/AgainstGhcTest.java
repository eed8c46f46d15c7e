package weir.haskell.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.haskell.check.RandomExpressions.Row;
import weir.haskell.core.Basics;
import weir.haskell.core.Constructor;
import weir.haskell.eval.Traces;
import weir.haskell.packages.Ghc;
import weir.haskell.syntax.Expr;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.haskell.verify.PropertyResult;
import weir.haskell.verify.Verification;
import weir.library.replay.Settings;
import weir.library.replay.Status;
import weir.logic.term.Lists;
import weir.search.Effort;
import weir.waterfall.limits.Threads;

/**
 * Random modules must have GHC's values, and throw where it does, in the evaluator and in proofs.
 * The system property {@code weir.rounds} asks for more rounds, and {@code weir.seed} says where
 * they start.
 */
class AgainstGhcTest {
  private static final int ROUNDS = Ghc.ROUNDS;
  private static final int SEED = Integer.getInteger("weir.seed", 0);

  /** The cases of each function and construct in a round. */
  private static final int EACH = ROUNDS == 1 ? 1 : 3;

  /** How often a round tries for a case that ends, and that Weir will run. */
  private static final int TRIES = 60;

  /** One case in this many is also put to the prover. */
  private static final int PROOF_EVERY = 4;

  /** A property is a lemma for the later ones, so a module of proofs is kept short. */
  private static final int PROOFS_PER_MODULE = 25;

  /** Enough to evaluate a case, and not for an induction. */
  private static final long PROOF_STEPS = 30_000;

  private static final String MAIN =
      """
      import Control.Exception
      import System.Posix.IO
      import System.Timeout
      import Cases
      say xs = timeout 20000000 (mapM_ (\\x -> evaluate x >> putStr (show x ++ " ")) xs
        `catch` \\(SomeException _) -> putStr "throws") >> putStrLn ""
      """;

  /** An observation, as a function of z, and what the evaluator makes of it. */
  private record Case(String text, List<String> trace) {}

  private static final List<String> MODULES =
      Lists.filter(
          RealExports.modules(),
          name -> name.matches("(Prelude|Control|Data|Debug|GHC|Numeric|System|Text)\\b.*"));

  /** The system property {@code weir.only} keeps to the values whose full names match it. */
  private static final String ONLY = System.getProperty("weir.only", ".*");

  @TempDir Path folder;
  private final List<String> faults = new ArrayList<>();
  private int compared;
  private int thrown;
  private int asked;
  private int proved;

  /** GHC's type for each value that Weir's library exports, under one of its names. */
  private Map<String, Row> library() throws IOException, InterruptedException {
    Modules modules = Ghci.modules("");
    Set<Entity> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<String> names = new ArrayList<>();
    for (String module : MODULES) {
      modules
          .library(module)
          .exports()
          .forEach(
              (key, entity) -> {
                if (entity instanceof Entity.Value
                    && RealExports.of(module).keys.contains(key)
                    && seen.add(entity)
                    && (module + "." + key).matches(ONLY)) {
                  names.add(module + "." + key);
                }
              });
    }
    List<String> types =
        Ghci.run(folder, Lists.map(names, name -> ":type (" + name + ")"))
            .replaceAll("\n +", " ")
            .lines()
            .toList();
    assertEquals(names.size(), types.size(), types.toString());
    RandomExpressions forms = new RandomExpressions(Ghci.resource("forms.txt"), new Random(SEED));
    Map<String, Row> calls = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      String type =
          types.get(i).split(" :: ", 2)[1].replaceAll("[a-z-]+-[0-9.]+:|^forall [^.]*\\. ", "");
      if (!type.matches(".*\\bIO\\b.*") && !forms.unrun.contains(names.get(i))) {
        calls.put(
            names.get(i),
            RandomExpressions.call(names.get(i), Form.signature(forms.aliased(type))));
      }
    }
    return calls;
  }

  @Test
  void randomModulesMeanWhatTheyDoInGhc() throws Exception {
    Map<String, Row> library = library();
    for (int seed = SEED; seed < SEED + ROUNDS; seed++) {
      Random random = new Random(seed);
      RandomTypes types = new RandomTypes(6, random);
      RandomExpressions expressions =
          new RandomExpressions(Ghci.resource("forms.txt") + types.forms, random);
      String imports =
          String.join(
              "",
              Lists.map(
                  MODULES,
                  name -> name.equals("Prelude") ? "" : "import qualified " + name + "\n"));
      String start = Ghci.resource("Fixtures.hs").replace("IMPORTS", imports) + types.declarations;
      Map<String, Row> subjects = new LinkedHashMap<>(library);
      Lists.filter(
              expressions.rows, row -> row.kind().equals("construct") && "construct".matches(ONLY))
          .forEach(row -> subjects.put(row.text(), row));
      List<Case> cases = deeply(() -> cases(subjects, expressions, start));
      compare(cases, start, seed);
      prove(cases, start, seed);
      assertEquals("", String.join("\n", faults));
    }
    System.out.printf(
        "%d rounds: %d cases compared with GHC, of which %d throw; %d of %d true statements proved%n",
        ROUNDS, compared, thrown, proved, asked);
    assertTrue(thrown > compared / 20 && thrown < compared / 2 && proved > asked / 3);
  }

  /** The evaluator needs the stack of a proof's thread. */
  private static <T> T deeply(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, task -> Threads.deep(task).start()).join();
  }

  private static String module(String start, List<String> texts) {
    return start
        + IntStream.range(0, texts.size())
            .mapToObj(
                i ->
                    "case%d :: Integer -> [Integer]\ncase%1$d z = take 80 (%s)\n"
                        .formatted(i, texts.get(i)))
            .collect(Collectors.joining());
  }

  /**
   * Cases that the evaluator decides. A subject that gets none is a fault, unless it is known to be
   * unrun.
   */
  private List<Case> cases(Map<String, Row> subjects, RandomExpressions expressions, String start) {
    List<Case> cases = new ArrayList<>();
    Set<String> uncovered = new LinkedHashSet<>(subjects.keySet());
    for (int attempt = 0; attempt < TRIES && !uncovered.isEmpty(); attempt++) {
      List<String> names = new ArrayList<>();
      List<String> texts = new ArrayList<>();
      for (String name : uncovered) {
        Row row = subjects.get(name);
        // A method has a definition in each instance.
        int count = attempt > 0 ? 1 : EACH * (row.signature().context().isEmpty() ? 1 : 2);
        for (int i = 0; i < count; i++) {
          expressions
              .observation(row)
              .filter(text -> text.length() < 4000)
              .ifPresent(
                  text -> {
                    names.add(name);
                    texts.add(text);
                  });
        }
      }
      Modules modules = Ghci.modules(module(start, texts));
      for (int i = 0; i < texts.size(); i++) {
        String name = names.get(i);
        String text = texts.get(i);
        trace(modules, i, text)
            .ifPresent(
                trace -> {
                  cases.add(new Case(text, trace));
                  if ((!trace.contains(Traces.THROWS) && !text.startsWith("see"))
                      || name.matches(".*\\.(error.*|undefined|throw|absurd)")) {
                    uncovered.remove(name);
                  }
                });
      }
    }
    uncovered.forEach(name -> faults.add("no case covers " + name));
    return cases;
  }

  private Optional<List<String>> trace(Modules modules, int index, String text) {
    Function<String, Constructor> named = name -> modules.value(name).constructor();
    Basics basics =
        new Basics(named.apply("True"), named.apply("False"), named.apply("[]"), named.apply(":"));
    try {
      return Traces.of(
          basics,
          modules
              .main()
              .value(new Expr.Name(Place.NOWHERE, "", "case" + index))
              .meaning()
              .get()
              .core());
    } catch (Problem problem) {
      // What Weir says that it lacks is in its library. Anything else here is valid, and must be
      // read.
      if (!problem.isUnsupported() || !problem.place().inLibrary()) {
        faults.add(problem.place() + ": " + problem.reason() + ", in " + text);
      }
      return Optional.empty();
    }
  }

  private void compare(List<Case> cases, String start, int seed)
      throws IOException, InterruptedException {
    String all =
        IntStream.range(0, cases.size())
            .mapToObj(i -> "case" + i)
            .collect(Collectors.joining(", "));
    Files.writeString(folder.resolve("Cases.hs"), module(start, Lists.map(cases, Case::text)));
    Files.writeString(
        folder.resolve("Main.hs"),
        MAIN + "main = closeFd stdError >> mapM_ (\\f -> say (f 0)) [" + all + "]\n");
    String printed = Ghci.run(folder, List.of(":load Main.hs", "main"));
    List<String> lines = printed.lines().map(String::strip).toList();
    assertTrue(
        lines.size() == cases.size() && !printed.contains("error"),
        () -> printed.substring(0, Math.min(3000, printed.length())));
    for (int i = 0; i < cases.size(); i++) {
      Case each = cases.get(i);
      String weir = String.join(" ", each.trace);
      if (!weir.equals(lines.get(i))) {
        faults.add(
            "seed %d: GHC [%s], Weir [%s]: %s".formatted(seed, lines.get(i), weir, each.text));
      }
      compared++;
      thrown += each.trace.contains(Traces.THROWS) ? 1 : 0;
    }
  }

  /**
   * With no tests to refute it, only the translation stands between a false statement and a proof.
   * Some true statements are asked too, to show that the prover gets as far as the values.
   */
  private void prove(List<Case> all, String start, int seed) {
    Settings settings = new Settings();
    settings.effort = Effort.WATERFALL_ALONE.withoutTesting().within(PROOF_STEPS);
    settings.jobs = 1;
    List<Case> cases =
        IntStream.range(0, all.size())
            .filter(i -> i % PROOF_EVERY == 0)
            .mapToObj(all::get)
            .toList();
    for (int from = 0; from < cases.size(); from += PROOFS_PER_MODULE) {
      List<Case> some = cases.subList(from, Math.min(cases.size(), from + PROOFS_PER_MODULE));
      StringBuilder text = new StringBuilder(module(start, Lists.map(some, Case::text)));
      for (int i = 0; i < some.size(); i++) {
        List<String> trace = some.get(i).trace;
        String claim = trace.contains(Traces.THROWS) ? "== case" + i + " z" : "/= " + trace;
        text.append("prop_%d z = z /= 0 || case%1$d z %s\n".formatted(i, claim));
        if (i % 5 == 0 && !trace.contains(Traces.THROWS)) {
          text.append("prop_true%d z = z /= 0 || case%1$d z == %s\n".formatted(i, trace));
        }
      }
      new Verification(Path.of("Cases.hs"), text.toString(), settings, () -> false)
          .run(name -> {}, verdict -> judge(verdict, some, seed));
    }
  }

  private void judge(PropertyResult verdict, List<Case> cases, int seed) {
    String text = cases.get(Integer.parseInt(verdict.name().replaceAll("\\D", ""))).text;
    boolean isProved = verdict.status() == Status.OK;
    boolean excused =
        verdict.assumes().contains("total-order")
            || (verdict.assumes().contains("no-overflow") && text.matches(".*(Bound|1844|\\^).*"));
    boolean isTrue = verdict.name().contains("true");
    asked += isTrue ? 1 : 0;
    proved += isTrue && isProved ? 1 : 0;
    if (verdict.status() == Status.ERROR || (isProved && !isTrue && !excused)) {
      faults.add(
          "seed %d: a proof gives %s %s: %s"
              .formatted(seed, verdict.status(), verdict.message(), text));
    }
  }
}
