package weir.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import weir.logic.term.Lists;

/** Runs that stay until they are stopped, each in a process of its own. */
@EnabledOnOs(OS.LINUX)
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class InterruptionTest {
  private static final int INTERRUPTED = 130;

  @TempDir Path folder;
  private Process process;
  private BufferedReader output;

  private void start(String... arguments) throws IOException {
    // A shell starts a job in the background with SIGINT ignored, and its children inherit that.
    List<String> java =
        List.of(
            "env",
            "--default-signal=INT",
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            "weir.cli.Main");
    process =
        new ProcessBuilder(Lists.concat(java, List.of(arguments)))
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    output = process.inputReader(StandardCharsets.UTF_8);
  }

  @AfterEach
  void stop() throws InterruptedException {
    process.destroyForcibly().waitFor();
  }

  private void write(String name, String text) throws IOException {
    Files.move(
        Files.writeString(folder.resolve("draft"), text),
        folder.resolve(name),
        StandardCopyOption.ATOMIC_MOVE);
  }

  private void await(String text) throws IOException {
    StringBuilder seen = new StringBuilder();
    while (seen.indexOf(text) < 0) {
      String line = output.readLine();
      assertNotNull(line, seen.toString());
      seen.append(line).append('\n');
    }
  }

  private void interruptAfter(String command, String file, String first) throws Exception {
    start(command, file, "--no-cache", "--time-limit=250", "--junit=junit.xml", "--report=report");
    await(first);
    assertTrue(Files.readString(folder.resolve("junit.xml")).contains("did not finish"));
    new ProcessBuilder("sh", "-c", "kill -INT " + process.pid()).start().waitFor();
    output.transferTo(Writer.nullWriter());
    assertEquals(INTERRUPTED, process.waitFor());
    String junit = Files.readString(folder.resolve("junit.xml"));
    assertTrue(junit.contains(first) && junit.contains("was interrupted"), junit);
    try (Stream<Path> files = Files.walk(folder.resolve("report"))) {
      List<Path> pages = files.filter(each -> each.toString().endsWith(".html")).toList();
      assertTrue(pages.size() > 1, pages.toString());
      for (Path page : pages) {
        assertFalse(Files.readString(page).contains("All ok"), page.toString());
      }
    }
  }

  @Test
  void verifyLeavesNoSuccessAfterControlC() throws Exception {
    StringBuilder module = new StringBuilder("prop_first = True\n");
    for (int i = 0; i < 100; i++) {
      module.append("prop_%d xs = length (xs :: [Int]) < %d\n".formatted(i, 100_000 + i));
    }
    write("M.hs", module.toString());
    interruptAfter("verify", "M.hs", "prop_first");
  }

  @Test
  void proveLeavesNoSuccessAfterControlC() throws Exception {
    write(
        "m.events",
        """
        (defn early (x) x)
        (defn tree (n) (if (zerop n) 1 (plus (tree (sub1 n)) (tree (sub1 n)))))
        (prove-lemma slow () (lessp (tree 90) 5))
        """);
    interruptAfter("prove", "m.events", "early");
  }

  @Test
  void aWatchNoticesImportsIncludesAndDescriptions() throws IOException {
    write("P.hs", "import Lib\nprop_on = on\n");
    start("verify", "--watch", "--no-cache", "P.hs");
    await("Lib was not found");
    write("Lib.hs", "{-# LANGUAGE CPP #-}\nmodule Lib where\n#include \"on.h\"\n");
    await("the include file on.h");
    write("on.h", "on = False\n");
    await("1 disproved");
    write("on.h", "#ifdef OFF\non = False\n#else\non = True\n#endif\n");
    await("1 proved");
    write("p.cabal", "name: p\nlibrary\n  cpp-options: -DOFF\n");
    await("1 disproved");
    write("p.cabal", "name: p\nlibrary\n  cpp-options: -DNOT_OFF\n");
    await("1 proved");
  }

  @Test
  void aWatchNoticesIncludedBooksAndPortcullises() throws IOException {
    write("a.lisp", "(include-book \"base\") (defthm one (equal (f x) 1))");
    start("prove", "--watch", "--no-cache", "a.lisp");
    await("there is no such file");
    write("base.lisp", "(defun f (x) (if x 1 *k*))");
    await("*k*");
    write("cert.acl2", "(defconst *k* 1)");
    await("1 theorem proved");
    write("cert.acl2", "(defconst *k* 2)");
    await("1 disproved");
  }
}
