package weir.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.library.replay.EventFile;
import weir.library.replay.Result;
import weir.library.replay.Settings;
import weir.library.replay.WarmState;
import weir.logic.term.Lists;
import weir.search.Effort;

/** Whatever is edited, a run that remembers reports what a run that starts afresh does. */
class RandomEditsTest {
  /** For each file, its places; for each place, the forms that may stand there, the sound first. */
  private static final Map<String, List<List<String>>> PLACES =
      Map.of(
          "base",
          places(
              """
              ; nothing | (defn y () 0) | (add-shell tag nil tagp ())
              (add-shell box nil boxp ((inside (one-of numberp) zero))) | (add-shell box nil boxp ((inside (none-of) zero)))
              (defn len (l) (if (listp l) (add1 (len (cdr l))) 0)) | (defn len (l) (if (listp l) (add1 (len (cdr l))) 1))
              (abbreviate two () 2) | (abbreviate two () 3)
              (prove-lemma len-append (rewrite) (equal (len (append a b)) (plus (len a) (len b)))) | (prove-lemma len-append (rewrite) (equal (len (append a b)) (len a))) | (local (prove-lemma len-append (rewrite) (equal (len (append a b)) (plus (len a) (len b))))) | (prove-lemma len-append (rewrite) (equal (len (append a b)) (plus (len a) (len b))) ((do-not-induct t)))
              (dcl g (x)) | (defn g (x) 0) | (defn g (x) 1)
              (add-axiom g-0 (rewrite) (equal (g x) 0)) | (prove-lemma g-0 (rewrite) (equal (g x) 0)) | ; nothing
              """),
          "side",
          places(
              """
              (note-lib "base") | ; nothing
              (defn twice (n) (plus n n)) | (defn twice (n) (times n n)) | (defn len (l) 0)
              (prove-lemma twice-0 (rewrite) (equal (twice 1) 2)) | (prove-lemma twice-0 (rewrite) (equal (twice 1) 2) ((disable twice *1*twice)))
              ; nothing | (disable twice) | (ubt 1)
              """),
          "main",
          places(
              """
              ; nothing | (defn first (x) x) | (defn y () 1)
              (note-lib "base")
              (defn-sk p (x) (if x (exists y (equal y 5)) (exists y (equal y 7))))
              (prove-lemma seven () (implies (p f) (equal (y-1) 7)))
              (note-lib "side") | ; nothing
              ; nothing | (disable len-append) | (comment) | (defn broken (x)
              (prove-lemma commutes () (equal (len (append a b)) (len (append b a))) ((do-not-induct t))) | (prove-lemma commutes () (equal (len (append a b)) (len (append b a))) ((disable len-append) (do-not-induct t)))
              (prove-lemma boxed (rewrite) (numberp (inside x))) | (prove-lemma boxed (rewrite) (numberp (inside x)) ((disable len)))
              (prove-lemma sums () (equal (twice n) (times (two) n)))
              (prove-lemma zero-g () (equal (g (len l)) 0)) | (prove-lemma zero-g () (equal (g (len l)) 0) ((disable g-0)))
              (prove-lemma quoted () (equal (apply$ 'len (list nil)) 0))
              (prove-lemma copy () (equal (g (len l)) 0) ((use (zero-g)) (disable g-0))) | ; nothing
              """));

  private static final List<String> FILES = List.of("base", "side", "main");
  private static final int EDITS = 25;

  @TempDir Path folder;

  private static List<List<String>> places(String table) {
    return table.lines().map(line -> List.of(line.split(" \\| "))).toList();
  }

  @Test
  void cachedAndWarmRunsGiveTheVerdictsOfAFreshOne() throws IOException {
    long remembered = 0;
    for (int seed = 0; seed < Integer.getInteger("weir.seeds", 6); seed++) {
      remembered += editAtRandom(new Random(seed), folder.resolve("cache" + seed));
    }
    assertTrue(remembered > 300, remembered + " proofs were reused");
  }

  private long editAtRandom(Random random, Path cache) throws IOException {
    Map<String, List<String>> texts = new HashMap<>();
    PLACES.forEach(
        (file, places) -> texts.put(file, new ArrayList<>(Lists.map(places, each -> each.get(0)))));
    WarmState warm = new WarmState();
    WarmState resident = new WarmState();
    Deque<Runnable> mend = new ArrayDeque<>();
    long remembered = 0;
    for (int edit = 0; edit < EDITS; edit++) {
      for (String file : FILES) {
        Files.writeString(folder.resolve(file + ".events"), String.join("\n", texts.get(file)));
      }
      List<String> fresh = verdicts(run(settings -> {}));
      List<Result> cached = run(settings -> settings.cache = cache);
      assertEquals(fresh, verdicts(cached), texts.toString());
      assertEquals(fresh, verdicts(run(settings -> settings.warm = warm)), texts.toString());
      List<Result> kept =
          run(
              settings -> {
                settings.cache = Path.of(cache + "-kept");
                settings.resident = resident;
              });
      assertEquals(fresh, verdicts(kept), texts.toString());
      remembered +=
          cached.stream().filter(r -> r.isTheorem() && r.outcome().basis().cached()).count();
      // Edits are mended about as often as they are made, so that files are often proved whole.
      if (!mend.isEmpty() && random.nextInt(5) < 2) {
        mend.pop().run();
      } else {
        String file = FILES.get(random.nextInt(FILES.size()));
        int place = random.nextInt(texts.get(file).size());
        List<String> options = PLACES.get(file).get(place);
        String form = options.get(random.nextInt(options.size()));
        String old = texts.get(file).set(place, (random.nextBoolean() ? "; new\n" : "") + form);
        mend.push(() -> texts.get(file).set(place, old));
      }
    }
    return remembered;
  }

  private List<Result> run(Consumer<Settings> options) throws IOException {
    return Replays.run(
        EventFile.read(folder.resolve("main.events")),
        settings -> {
          settings.effort = Effort.WATERFALL_ALONE;
          settings.explain = false;
          options.accept(settings);
        });
  }

  /** Sorted, since a run that tries a file's record may come to its libraries sooner. */
  private static List<String> verdicts(List<Result> results) {
    return results.stream()
        .map(r -> List.of(r.file(), r.line(), r.outcome().status(), r.assumes(), r.warnings(0)))
        .map(List::toString)
        .sorted()
        .toList();
  }
}
