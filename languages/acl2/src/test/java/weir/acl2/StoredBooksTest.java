package weir.acl2;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.library.replay.EventFile;
import weir.library.replay.Replay;
import weir.library.replay.Result;
import weir.library.replay.Settings;
import weir.library.replay.WarmState;
import weir.logic.term.Lists;
import weir.search.Effort;

/** No stored book, remembered book or cached proof changes a verdict. */
class StoredBooksTest {
  private static final String IS_ONE = "(defthm is-one (equal (f x) 1) :rule-classes nil)";

  /** For each file, its places; for each place, the forms that may stand there. */
  private static final Map<String, String> PLACES =
      new TreeMap<>(
          Map.of(
              "cert.acl2",
              """
              (defconst *k* 1) | (defconst *k* 2)
              (defpkg "P" '(car)) | (defpkg "P" '(cdr))
              """,
              "base.lisp",
              """
              (defun f (x) (declare (ignore x)) *k*) | (defun f (x) (declare (ignore x)) 2) | (defstub f (x) t)
              (defstub g (x) t) | (defun g (x) x)
              (defaxiom g-0 (equal (g 0) 0)) | (skip-proofs (defthm g-0 (equal (g 0) 0))) | ; nothing
              (defmacro two () 2) | (defmacro two () 3)
              """,
              "side.lisp",
              """
              (include-book "base") | (local (include-book "base")) | (include-book "main")
              (defun size (x) (if (consp x) (+ 1 (size (cdr x))) 0)) | (defun size (x) (if (consp x) (+ 1 (size (cdr x))) -1))
              """,
              "main.lisp",
              """
              (in-package "ACL2") | (program) | (defun first-of (x) (car x))
              (include-book "side") | (include-book "base")
              (logic) | ; nothing
              (defthm is-one (equal (f x) 1) :rule-classes nil)
              (defthm at-0 (equal (g 0) 0) :rule-classes nil) | (defthm at-0 (equal (g 1) 0) :rule-classes nil)
              (defstub h (x) t) | (defun h (x) (two))
              (defthm opens (equal (h x) 2) :rule-classes :definition) | (skip-proofs (defthm opens (equal (h x) 2) :rule-classes :definition)) | ; nothing
              (defthm doubled (equal (+ (h x) (h y)) 4) :rule-classes nil)
              (defthm sized (<= 0 (size x)) :rule-classes :type-prescription) | (defthm sized (<= 0 (size x)) :rule-classes nil :hints (("Goal" :in-theory (disable size))))
              (defthm above (< -1 (size x)) :rule-classes nil)
              (defthm imported (equal 'p::car 'car) :rule-classes nil)
              """));

  @TempDir Path folder;

  /** Every version of a file has one time stamp, so nothing can go by that. */
  private void write(String name, String text) throws IOException {
    Files.setLastModifiedTime(
        Files.writeString(folder.resolve(name), text), FileTime.fromMillis(0));
  }

  private List<Result> run(Consumer<Settings> options, String... names) throws IOException {
    Settings settings = new Settings();
    settings.keepGoing = true;
    settings.leastGain = 0;
    settings.explain = false;
    settings.effort = Effort.WATERFALL_ALONE.within(100_000);
    settings.languages = List.of(new Acl2(""));
    options.accept(settings);
    List<EventFile> files = new ArrayList<>();
    for (String name : names) {
      files.add(EventFile.read(folder.resolve(name)));
    }
    List<Result> results = new ArrayList<>();
    new Replay(settings, () -> false)
        .run(files, (result, shown) -> results.addAll(shown ? List.of(result) : List.of()));
    return results;
  }

  /** For each event of the books that is no include: its status, or "cached". */
  private List<String> cached(String... names) throws IOException {
    return run(settings -> settings.cache = folder.resolve("cache"), names).stream()
        .filter(result -> !result.event().equals("include-book"))
        .map(
            result ->
                (result.outcome().basis().cached() ? "cached" : result.outcome().status().word())
                    + (result.assumes().isEmpty() ? "" : " assuming"))
        .toList();
  }

  private static List<String> verdicts(List<Result> results) {
    return Lists.map(
        results, r -> List.of(r.line(), r.name(), r.outcome().status(), r.assumes()).toString());
  }

  /**
   * Only a stored world spares a definition, so this fails if any part of one is not plain data.
   */
  @Test
  void anEditStartsFromTheWorldBeforeIt() throws IOException {
    write("base.lisp", "(defmacro one () 1) (defun f (x) (if (consp x) (f (cdr x)) (one)))");
    String start = "(include-book \"base\")\n(defun g (x) (if (consp x) (g (cdr x)) (one)))\n";
    write("a.lisp", start + IS_ONE + "(defun h (x) x)");
    assertEquals(List.of("ok", "ok", "ok"), cached("a.lisp"));
    assertEquals(List.of("cached", "cached", "cached"), cached("a.lisp"));
    write("a.lisp", start + "(defthm new (equal (g x) 1))" + IS_ONE + "(defun h (x) x)");
    assertEquals(List.of("cached", "ok", "cached", "ok"), cached("a.lisp"));
  }

  @Test
  void aChangeBeneathAnIncludeIsNoticed() throws IOException {
    write("base.lisp", "(defun f (x) (if x 1 1))");
    write("side.lisp", "(include-book \"base\")");
    write("a.lisp", "(include-book \"side\")" + IS_ONE);
    assertEquals(List.of("ok"), cached("a.lisp"));
    write("base.lisp", "(defun f (x) (if x 1 2))");
    assertEquals(List.of("failed"), cached("a.lisp"));
  }

  @Test
  void aPortcullisThatAppearsIsNoticed() throws IOException {
    write("cert.acl2", "(defconst *k* 1)");
    Files.createDirectory(folder.resolve("user"));
    write("base.lisp", "(defun f (x) (if x *k* *k*))");
    write("user/a.lisp", "(include-book \"../base\")" + IS_ONE);
    assertEquals(List.of("ok"), cached("user/a.lisp"));
    write("base.acl2", "(defconst *k* 2)");
    assertEquals(List.of("failed"), cached("user/a.lisp"));
  }

  @Test
  void aBookThatWasIncludedOnTrustIsStillProvedWhenItIsNamed() throws IOException {
    write("cert.acl2", "(include-book \"bad\")");
    write("bad.lisp", "(defthm bad (equal x 1) :rule-classes nil)");
    write("a.lisp", "(defun g (x) x)");
    assertEquals(List.of("ok", "failed"), cached("a.lisp", "bad.lisp"));
    assertEquals(List.of("failed"), cached("bad.lisp"));
  }

  @Test
  void aLinkedBookIncludesTheBooksBesideTheLink() throws IOException {
    write("a.lisp", "(defun g (x) x) (include-book \"base\")" + IS_ONE);
    write("base.lisp", "(defun f (x) (if x 1 1))");
    Files.createDirectory(folder.resolve("other"));
    Files.createSymbolicLink(folder.resolve("other/a.lisp"), folder.resolve("a.lisp"));
    write("other/base.lisp", "(defun f (x) (if x 1 2))");
    assertEquals(List.of("ok", "ok"), cached("a.lisp"));
    assertEquals(List.of("ok", "failed"), cached("other/a.lisp"));
  }

  @Test
  void aSharedAxiomIsNamedInEachBook() throws IOException {
    write("base.lisp", "(defstub f (x) t) (defaxiom one (equal (f x) 1))");
    write("a.lisp", "(include-book \"base\")" + IS_ONE);
    write("b.lisp", "(include-book \"base\")" + IS_ONE);
    assertEquals(List.of("ok assuming", "ok assuming"), cached("a.lisp", "b.lisp"));
    assertEquals(List.of("cached assuming", "cached assuming"), cached("b.lisp", "a.lisp"));
  }

  /** The same text states another theorem where its function is another. */
  @Test
  void aCertifiedProofIsNotTakenForThatOfALookalike() throws IOException {
    write("open.lisp", IS_ONE);
    write("a.lisp", "(defun f (x) (if x 1 1)) (include-book \"open\")");
    write("b.lisp", "(defun f (x) (if x 1 2)) (include-book \"open\")");
    List<Result> results =
        run(
            settings -> {
              settings.certify = true;
              settings.effort = Effort.FULL.within(3_000_000);
            },
            "a.lisp",
            "b.lisp");
    assertEquals(
        List.of(folder.resolve("b.lisp") + " is-one"),
        Lists.map(Lists.filter(results, r -> !r.outcome().isOk()), r -> r.file() + " " + r.name()));
  }

  @Test
  void swappedCutAndDamagedFilesChangeNoVerdict() throws IOException {
    Random random = new Random(1);
    write("a.lisp", "(include-book \"base\")" + IS_ONE);
    for (int trial = 0; trial < 6; trial++) {
      write("base.lisp", "(defun f (x) (if x 1 " + (1 + trial % 2) + "))");
      assertEquals(trial % 2 == 0, !cached("a.lisp").contains("failed"));
      List<Path> files;
      try (Stream<Path> all = Files.list(folder.resolve("cache"))) {
        files = all.sorted().toList();
      }
      Path victim = files.get(random.nextInt(files.size()));
      byte[] bytes = Files.readAllBytes(files.get(random.nextInt(files.size())));
      Files.write(victim, trial % 3 == 0 ? Arrays.copyOf(bytes, bytes.length / 2) : bytes);
    }
  }

  @Test
  void runsThatRememberGiveTheVerdictsOfAFreshOne() throws IOException {
    Map<String, List<List<String>>> places = new TreeMap<>();
    Map<String, List<String>> texts = new HashMap<>();
    PLACES.forEach(
        (file, table) -> {
          places.put(file, table.lines().map(line -> List.of(line.split(" \\| "))).toList());
          texts.put(file, new ArrayList<>(Lists.map(places.get(file), forms -> forms.get(0))));
        });
    Random random = new Random(Integer.getInteger("weir.seed", 1));
    WarmState warm = new WarmState();
    WarmState resident = new WarmState();
    List<Consumer<Settings>> ways =
        List.of(
            settings -> settings.cache = folder.resolve("cache"),
            settings -> settings.warm = warm,
            settings -> {
              settings.cache = folder.resolve("kept");
              settings.resident = resident;
            });
    long reused = 0;
    for (int edit = 0; edit < Integer.getInteger("weir.edits", 30); edit++) {
      for (String file : places.keySet()) {
        write(file, String.join("\n", texts.get(file)));
      }
      List<String> fresh = verdicts(run(settings -> {}, "main.lisp"));
      for (Consumer<Settings> way : ways) {
        List<Result> results = run(way, "main.lisp");
        assertEquals(fresh, verdicts(results), texts.toString());
        reused += results.stream().filter(result -> result.outcome().basis().cached()).count();
      }
      List<String> files = new ArrayList<>(places.keySet());
      files.addAll(List.of("main.lisp", "main.lisp"));
      String file = files.get(random.nextInt(files.size()));
      int place = random.nextInt(texts.get(file).size());
      List<String> options = places.get(file).get(place);
      String form = options.get(random.nextBoolean() ? 0 : random.nextInt(options.size()));
      texts.get(file).set(place, (random.nextBoolean() ? "; new\n" : "") + form);
    }
    assertTrue(reused > 100, reused + " results were reused");
  }
}
