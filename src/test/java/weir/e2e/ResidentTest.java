package weir.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A command that a resident process runs cannot be told from one in a process of its own. */
@EnabledOnOs(OS.LINUX)
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ResidentTest {
  private static final String CLAIM = "(prove-lemma p () (equal (k) 1))";

  @TempDir Path folder;
  private Installed weir;

  @BeforeEach
  void install() throws Exception {
    weir = new Installed(folder.resolve("an installation"), folder);
    weir.sh(
            """
            mkdir 'an installation' && cd 'an installation' && mkdir bin lib && cli='%s'
            cp "$cli/src/main/dist/weir" bin && chmod +x bin/weir
            cp "$cli/src/main/dist/jvm.options" "$cli/target/weir.jar" lib
            """
                .formatted(Run.ROOT.resolve("cli")))
        .exits(0);
    write("true.events", "(defn k () 1)" + CLAIM);
    write("false.events", "(defn k () 2)" + CLAIM);
    write(
        "slow.events",
        """
        (defn early (x) x)
        (defn spin (n a) (if (zerop n) a (spin (sub1 n) (remainder (plus a n) 7))))
        """
            + IntStream.range(0, 2000)
                .mapToObj(
                    n -> "(prove-lemma slow" + n + " () (lessp (spin 1000000000000 " + n + ") 5))")
                .collect(Collectors.joining("\n")));
  }

  @AfterEach
  void stop() throws InterruptedException {
    weir.killResidents();
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  private Process startSlowProof() throws IOException {
    Process client =
        weir.start("exec weir prove --no-cache --keep-going --jobs 1 --junit j.xml slow.events");
    BufferedReader lines = client.inputReader(UTF_8);
    assertTrue(lines.lines().anyMatch(line -> line.contains("early")));
    return client;
  }

  @Test
  void oneResidentGivesWhatNewProcessesGive() throws Exception {
    write("one/lib.events", "(defn k () 1)");
    write("two/lib.events", "(defn k () 2)");
    write("user.events", "(note-lib \"lib\")" + CLAIM);
    write("P.hs", "prop_a xs = reverse (reverse xs) == (xs :: [Int])\nprop_b x = x > (0 :: Int)\n");
    String script =
        """
        run() { "$@" >out.txt; echo "status $?"; sed -E '/^Slowest|^ +[0-9.]+ s |^$/d; s/ (in |[(])[0-9.]+ s[)]?//' out.txt; }
        run weir prove --no-cache true.events
        run weir prove --no-cache false.events
        run env WEIR_PATH=one weir prove --no-cache user.events
        run env WEIR_PATH=two weir prove --no-cache user.events
        run weir prove absent.events ''
        run weir verify --no-cache P.hs
        run env WEIR_GHC=none weir verify --no-cache --with-ghc P.hs
        echo '(declare-const b Bool) (assert (and b (not b))) (check-sat)' | run weir solve -
        echo kept | { run weir check --nonsense; cat; }
        weir prove --no-cache true.events >/dev/full; echo "status $?"
        """;
    Run alone = weir.sh("export WEIR_RESIDENT=off\n" + script);
    assertEquals(List.of(), weir.residents());
    alone.says("disproved").says("unsat").says("kept").says("cannot write to standard output");
    assertEquals(alone, weir.sh(script));
    assertEquals(1, weir.residents().size());
    assertFalse(Files.exists(folder.resolve("cache")));
    assertEquals("700\n600\n", weir.sh("stat -c %a weir-* weir-*/*").out());
    weir.sh("weir --stop").exits(0);
    weir.awaitResidents(0);
  }

  @Test
  void aCommandSeesItsOwnFolderAndFiles() throws Exception {
    weir.sh("mkdir d; cp true.events d/a.events; cd d; weir prove a.events").exits(0);
    weir.sh("cp false.events a.events; weir prove a.events").exits(1);
    weir.sh("cp false.events d/a.events; cd d; weir prove a.events").exits(1).says("disproved");
    weir.sh("mv d old; mkdir d; cp true.events d/a.events; cd d; weir prove a.events").exits(0);
    weir.sh("ln -s /dev/stdin in.events; weir prove in.events <false.events; rm in.events")
        .says("disproved");
    assertEquals(
        "600\n", weir.sh("umask 77; weir prove --junit j true.events >&2; stat -c %a j").out());
    weir.awaitResidents(3);
  }

  @Test
  void controlCIsReportedAndAKilledClientEndsTheWork() throws Exception {
    Process client = startSlowProof();
    List<ProcessHandle> first = weir.residents();
    weir.sh("kill -INT " + client.pid());
    client.inputReader(UTF_8).transferTo(Writer.nullWriter());
    assertEquals(130, client.waitFor());
    assertTrue(Files.readString(folder.resolve("j.xml")).contains("was interrupted"));

    client = startSlowProof();
    assertEquals(first, weir.residents());
    weir.sh("weir prove true.events").exits(0);
    assertEquals(2, weir.residents().size());
    client.destroyForcibly().waitFor();
    weir.awaitResidents(1);
    assertNotEquals(first, weir.residents());

    client = startSlowProof();
    weir.killResidents();
    assertEquals(2, client.waitFor());
  }

  @Test
  void itEndsWhenIdleOrReplacedOrShortOfMemory() throws Exception {
    weir.sh("WEIR_RESIDENT=1 weir prove true.events").exits(0);
    weir.awaitResidents(0);
    weir.sh("weir prove true.events && touch an*/lib/weir.jar").exits(0);
    weir.awaitResidents(0);
    write("huge.events", "(defn k () '(" + "(a 1) ".repeat(2_000_000) + "))");
    weir.sh("WEIR_JAVA_OPTS=-Xmx24m weir prove huge.events").exits(1).says("memory");
    weir.awaitResidents(0);
    weir.sh("WEIR_RESIDENT=soon weir prove true.events").exits(2).says("WEIR_RESIDENT must be");
  }

  @Test
  void aFolderThatOthersCanOpenIsNotUsed() throws Exception {
    weir.sh("mkdir -m 755 weir-$(id -un); weir prove true.events").exits(0);
    assertEquals(List.of(), weir.residents());
  }
}
