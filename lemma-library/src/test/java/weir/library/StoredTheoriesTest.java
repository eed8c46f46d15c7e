package weir.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.library.replay.EventFile;
import weir.library.replay.Result;
import weir.library.replay.Settings;
import weir.library.replay.WarmState;
import weir.logic.term.Lists;

/**
 * Each file here has a false theorem, so the cache has no record of it, and a definition can be
 * "cached" only if its theory was stored.
 */
class StoredTheoriesTest {
  private static final String FALSE = "(prove-lemma wrong () (equal x 0))\n";
  private static final String LEN = "(defn len (l) (if (listp l) (add1 (len (cdr l))) 0))\n";
  private static final String EMPTY = "(prove-lemma empty () (equal (len nil) 0))\n";

  @TempDir Path folder;

  /** Every version of a file has one time stamp, so nothing can go by that. */
  private void write(String name, String text) throws IOException {
    Path file = Files.writeString(folder.resolve(name + ".events"), text);
    Files.setLastModifiedTime(file, FileTime.fromMillis(0));
  }

  private List<Result> results(String text, Consumer<Settings> options) throws IOException {
    write("a", text);
    return Replays.run(
        EventFile.read(folder.resolve("a.events")),
        options.andThen(
            settings -> {
              settings.cache = folder.resolve("cache");
              settings.effort = settings.effort.within(300_000);
            }));
  }

  private List<String> run(String text, Consumer<Settings> options) throws IOException {
    return Lists.map(
        results(text, options),
        result ->
            (result.outcome().basis().cached() ? "cached" : result.outcome().status().word())
                + (result.assumes().isEmpty() ? "" : " assuming"));
  }

  private List<String> run(String text) throws IOException {
    return run(text, settings -> {});
  }

  @Test
  void anEditStartsFromTheTheoryBeforeIt() throws IOException {
    String last = "(defn twice (n) (plus n n))";
    assertEquals(List.of("ok", "ok", "disproved", "ok"), run(LEN + EMPTY + FALSE + last));
    assertEquals(
        List.of("cached", "ok", "disproved", "cached"),
        run(LEN + EMPTY.replace("0))", "0) ((enable len)))") + FALSE + last));
    assertEquals(
        List.of("cached", "disproved", "disproved", "ok"),
        run(LEN + EMPTY.replace("0))", "1))") + FALSE + last));
  }

  /** The last theorems need the stored types, copies and inductions, or would make them again. */
  @Test
  void everyKindOfEventIsStoredAndServesLaterOnes() throws IOException {
    for (String mode : List.of("nqthm", "thm")) {
      String text =
          "(boot-strap "
              + mode
              + ")"
              + """
              (defdata tree leaf (node (left tree) (right tree)))
              (defn size ((x tree)) (match x (leaf 1) ((node l r) (plus (size l) (size r)))))
              (defn total ((l (list nat))) (if (listp l) (plus (car l) (total (cdr l))) 0))
              (defn each (fn l) (if (listp l) (cons (fn (car l)) (each fn (cdr l))) nil))
              (defn bump (l) (each add1 l))
              (mutual-recursion (defn ev (n) (if (zerop n) t (od (sub1 n)))) (defn od (n) (if (zerop n) f (ev (sub1 n)))))
              (defn-sk has (l) (exists x (member x l)))
              (constrain id-is (rewrite) (equal (id x) x) ((id (lambda (x) x))))
              (abbreviate two () 2)
              (deftheory both (ev od))
              (disable total)
              """
              + FALSE;
      String more =
          """
          (defn other ((l (list nat))) (each add1 l))
          (prove-lemma same () (equal (other '(1)) (list (two))))
          (prove-lemma sized () (forall ((x tree)) (lessp 0 (size x))))
          (prove-lemma truth () (or (truep (ev (id n))) (falsep (ev n))))
          (prove-lemma found () (has (list 1)))
          (prove-lemma never () (equal (size x) 1))
          """;
      List<Result> first = results(text, settings -> {});
      assertEquals(
          List.of("wrong"), Lists.map(Lists.filter(first, r -> !r.outcome().isOk()), Result::name));
      List<String> later = run(text + more);
      assertTrue(Lists.all(later.subList(0, first.size() - 1), "cached"::equals), later.toString());
      assertEquals(
          List.of("disproved", "ok", "ok", "ok", "ok", "ok", "disproved"),
          later.subList(first.size() - 1, later.size()));
    }
  }

  @Test
  void aLibraryOfTheSameSizeAndTimeIsNotTakenForTheOldOne() throws IOException {
    for (WarmState resident : Arrays.asList(null, new WarmState())) {
      String text = "(note-lib \"side\")" + EMPTY + FALSE;
      write("side", "(note-lib \"base\")");
      write("base", LEN);
      run(text, settings -> settings.resident = resident);
      assertEquals(
          List.of("cached", "cached", "disproved"),
          run(text, settings -> settings.resident = resident));
      write("base", LEN.replace(" 0))", resident == null ? " 1))" : " 2))"));
      assertEquals(
          List.of("ok", "disproved", "disproved"),
          run(text, settings -> settings.resident = resident));
    }
  }

  @Test
  void whatALibraryLeftUnprovedIsStillAssumed() throws IOException {
    write("base", FALSE);
    String text = "(note-lib \"base\") (prove-lemma user () (equal 1 0) ((use (wrong (x 1)))))";
    assertEquals(List.of("disproved", "ok assuming", "ok assuming"), run(text));
    assertEquals(List.of("disproved", "ok assuming", "cached assuming"), run(text));
    assertEquals(List.of("disproved"), run(text, settings -> settings.keepGoing = false));
  }

  @Test
  void whatOneRunTookOnTrustServesNoOther() throws IOException {
    assertEquals(List.of("ok", "ok"), run(LEN + FALSE, settings -> settings.proving = false));
    assertEquals(List.of("ok"), run(LEN + FALSE, settings -> settings.shards = 2));
    assertEquals("disproved", run(LEN + FALSE).get(1));
  }

  @Test
  void aWarningIsRefusedUnderStrictThoughItsTheoryIsStored() throws IOException {
    String text = "(prove-lemma loops (rewrite) (equal (plus x 0) (plus (plus x 0) 0)))" + FALSE;
    assertTrue(run(text).get(0).equals("ok") && run(text).get(0).equals("cached"));
    assertEquals("error", run(text, settings -> settings.strict = true).get(0));
  }

  @Test
  void theFilesOfAnotherRunDoNotPassForItsOwn() throws IOException {
    run(LEN + EMPTY + FALSE);
    List<byte[]> old = new ArrayList<>();
    for (Path file : cacheFiles()) {
      old.add(Files.readAllBytes(file));
    }
    String changed = LEN.replace(" 0))", " 1))") + EMPTY + FALSE;
    for (byte[] bytes : old) {
      assertEquals("disproved", run(changed).get(1));
      for (Path file : cacheFiles()) {
        Files.write(file, bytes);
      }
    }
    assertEquals("disproved", run(changed).get(1));
  }

  @Test
  void aResidentProcessForgetsWhenTheCacheIsDeleted() throws IOException {
    WarmState resident = new WarmState();
    Consumer<Settings> inMemory =
        settings -> {
          settings.resident = resident;
          settings.leastGain = 1e6;
        };
    run(LEN + EMPTY + FALSE, inMemory);
    assertEquals("cached", run(LEN + EMPTY + FALSE, inMemory).get(0));
    for (Path file : cacheFiles()) {
      Files.delete(file);
    }
    assertEquals(List.of("ok", "ok", "disproved"), run(LEN + EMPTY + FALSE, inMemory));
  }

  private List<Path> cacheFiles() throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("cache"))) {
      return files.sorted().toList();
    }
  }
}
