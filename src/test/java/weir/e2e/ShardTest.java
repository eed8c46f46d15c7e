package weir.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.logic.term.Lists;

class ShardTest {
  private static final String SMALL =
      """
      (note-lib "naturals")
      (defn len (l) (if (listp l) (add1 (len (cdr l))) 0))
      (prove-lemma a (rewrite) (equal (len (append x y)) (plus (len x) (len y))))
      (prove-lemma b () (equal (len (append x y)) (len (append y x))))
      (prove-lemma c () (leq (len (cdr x)) (len x)))
      """;

  @TempDir Path folder;

  private Run shard(String which, String text, Object... more) throws IOException {
    Path file = Files.writeString(folder.resolve("a.events"), text);
    List<Object> args = List.of("prove", "--json", "--no-cache", "--results", results(), file);
    return Run.weir(
        Stream.of(args, List.of("--shard", which), List.of(more)).flatMap(List::stream).toArray());
  }

  private Path results() {
    return folder.resolve("results");
  }

  @Test
  void resultsAndCertificatesCombine() throws IOException {
    for (int k = 1; k <= 3; k++) {
      shard(k + "/3", SMALL, "--certificates", results()).exits(0);
    }
    Path joined = folder.resolve("joined");
    assertEquals(
        List.of("naturals", "len", "a", "b", "c"),
        Run.weir("combine", "--json", results(), "--certificates", joined).exits(0).values("name"));
    Run.weir("check", joined, "--events", folder.resolve("a.events")).exits(0);
    Run.weir("check", results().resolve("shard-1-of-3")).exits(1).says("another shard");
  }

  @Test
  void booksAreSharedOutAndTheirIncludesMustAgree() throws IOException {
    Path base = Files.writeString(folder.resolve("base.lisp"), "(defun f (x) (if x 1 1))");
    Path book =
        Files.writeString(
            folder.resolve("a.lisp"),
            """
            (include-book "base")
            (defthm a (equal (f x) 1))
            (encapsulate () (local (defthm b (< 0 (f x)))) (defthm c (< (f x) 2)))
            """);
    // Only the first has a cache, so only it may recall its includes.
    Run.weir("prove", book).exits(0);
    Run.weir("prove", "--results", results(), "--shard", "1/2", book).exits(0);
    Object[] second = {"prove", "--results", results(), "--shard", "2/2", "--no-cache", book};
    Run.weir(second).exits(0);
    List<String> names = Run.weir("combine", "--json", results()).exits(0).values("name");
    assertEquals(List.of("a", "b", "base", "c"), names.stream().sorted().toList());
    Files.writeString(base, "(defun f (x) (if x 1 (+ 0 1)))");
    Run.weir(second).exits(0);
    Run.weir("combine", results()).exits(1).says("differ in their sources");
  }

  @Test
  void aMissingFailedOrForeignShardSpoilsTheVerdict() throws IOException {
    shard("1/2", SMALL).exits(0);
    Run.weir("combine", results()).exits(1).says("there is no result for 2");
    shard("2/2", SMALL.replace("(cdr x)", "(cdr (cdr x))")).exits(0);
    Run.weir("combine", results()).exits(1).says("differ in their sources");
    String wrong = SMALL + "(prove-lemma d () f) (prove-lemma e () f)";
    shard("2/2", wrong).exits(1);
    Run.weir("combine", results()).exits(1).says("shard 2 did not succeed");
    Files.writeString(results().resolve("shard-2-of-2.jsonl"), "{\"file\":");
    Run.weir("combine", results()).exits(2).says("shard-2-of-2.jsonl:1: expected a JSON object");
  }

  @Test
  void recordedTimesBalanceTheShards() throws IOException {
    Path times =
        Files.writeString(
            folder.resolve("times.json"),
            """
            {"file":"elsewhere/a.events","name":"a","seconds":4}
            {"file":"elsewhere/a.events","name":"b","seconds":9}
            {"file":"elsewhere/a.events","name":"c","seconds":4}
            """);
    List<String> theorems = List.of("a", "b", "c");
    assertEquals(
        List.of("b"),
        Lists.filter(shard("1/2", SMALL, "--times", times).values("name"), theorems::contains));
    shard("2/2", SMALL).exits(0);
    Run.weir("combine", results()).exits(1).says("differ in their sources, options, times");
    shard("2/2", SMALL, "--times", times).exits(0);
    Run.weir("combine", results()).exits(0).says("5 events in 2 shards");
  }
}
