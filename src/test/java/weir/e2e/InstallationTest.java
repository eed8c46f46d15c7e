package weir.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked outside the checkout, moved, made read-only and run as a process. */
@EnabledOnOs(OS.LINUX)
class InstallationTest {
  /** All that the launcher needs of the system. */
  private static final String BARE =
      "unset JAVA_HOME; PATH=$PWD/tools:$PWD/'my weir'/bin; cd 'my weir'; ";

  @TempDir static Path folder;
  private static Installed weir;

  @BeforeAll
  static void unpack() throws Exception {
    weir = new Installed(folder.resolve("my weir"), folder);
    weir.sh(
            """
            set -e; tar xzf '%s'; mv weir-*/ 'my weir'; chmod -R a-w 'my weir'
            mkdir tools; for tool in readlink locale; do ln -s "$(command -v $tool)" tools; done
            """
                .formatted(Run.files(Run.ROOT.resolve("cli/target"), ".tar.gz").get(0)))
        .exits(0);
  }

  @AfterAll
  static void stop() throws Exception {
    weir.killResidents();
    weir.sh("chmod -R u+w 'my weir'; rm -r tools");
  }

  @Test
  void theReadmesExamplesRunWithNoJavaAndWriteNothingBesideIt() throws Exception {
    String listing = "find 'my weir' -printf '%p %T@\\n'";
    String before = weir.sh(listing).out();
    assertEquals(new Run(0, "", ""), weir.sh(BARE + "weir --warm-up"));
    Run trees = weir.sh(BARE + "weir verify examples/trees").exits(1);
    assertEquals("", trees.says("3 properties: 2 proved, 1 disproved.").err());
    weir.sh(BARE + "weir prove examples/sorts.events").exits(0).says("perm-quicksort");
    assertEquals(new Run(0, "42\n", ""), weir.sh(BARE + "echo '(plus 20 22)' | weir"));
    assertFalse(weir.residents().isEmpty());
    assertEquals(before, weir.sh(listing).out());
  }

  @Test
  void itsStoredClassesAreUsedWhereverItIs() throws Exception {
    String logged = "WEIR_JAVA_OPTS=-Xlog:class+load weir ";
    // An archive that JDK 17 built has stored only the JDK's own.
    boolean all = Files.exists(weir.home().resolve("lib/weir.aot"));
    String shared = " source: shared objects file";
    weir.sh(logged + "--version")
        .says((all ? "weir.logic.term.App" : "java.math.BigInteger") + shared);
    weir.sh(logged + "check --help")
        .says((all ? "weir.cli.resident.Client" : "java.net.UnixDomainSocketAddress") + shared);
  }

  @Test
  void itHasAManualPageAndCompletions() throws Exception {
    weir.sh("cat 'my weir/share/man/man1/weir.1'").says("\\-\\-step\\-limit").says("weir verify");
    weir.sh("cat my*/share/zsh/*/_weir").says("'--junit[Write the results as JUnit XML.]");
    weir.sh("cat my*/share/fish/*/weir.fish").says("-l certificates -r");
    String complete =
        ". my*/share/bash-completion/completions/weir; COMP_LINE=\"weir prove --kee\";"
            + " COMP_WORDS=($COMP_LINE); COMP_CWORD=2; _complete_weir; echo ${COMPREPLY[@]}";
    assertEquals("--keep-going\n", weir.sh("bash -c '" + complete + "'").out());
  }

  @Test
  void theJarRunsAloneAndTheLauncherTakesAnotherJava() throws Exception {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    weir.sh("cd my*/; '" + java + "' -jar lib/weir.jar prove --no-cache examples/sorts.events")
        .exits(0)
        .says("ok prove-lemma perm-quicksort");
    assertEquals(
        new Run(0, "42\n", ""), weir.sh("echo '(plus 20 22)' | WEIR_JAVA='" + java + "' weir"));
  }

  @Test
  void theUsersHeapAndCollectorOutrankTheDefaults() throws Exception {
    for (String options : List.of("-Xmx64m", "-XX:+UseSerialGC -Xms32m", "-Xshare:off")) {
      String command = "echo '(plus 20 22)' | WEIR_JAVA_OPTS='" + options + "' weir";
      assertEquals(new Run(0, "42\n", ""), weir.sh(command));
    }
    weir.sh("JAVA_TOOL_OPTIONS='-Xmx96m -XX:+PrintCommandLineFlags' weir check --help")
        .exits(0)
        .says("-XX:MaxHeapSize=" + (96 << 20));
    weir.sh("WEIR_JAVA_OPTS=-XX:+PrintCommandLineFlags weir lsp --help")
        .says("-XX:InitialHeapSize=" + (64 << 20));
  }

  @Test
  void aNameOutsideAsciiOpensInAnyLocale() throws Exception {
    for (String locale : List.of("LC_ALL=C", "LANG=POSIX", "LANG=xx_YY.UTF-8")) {
      String script =
          """
          name=$(printf 'caf\\303\\251'); mkdir -p "$name"; cd "$name"
          echo 'fof(c, conjecture, $true).' >"$name.p"
          env -u LC_ALL -u LC_CTYPE %s weir solve "$name.p"; cd ..; rm -r "$name"
          """;
      assertEquals(
          new Run(0, "% SZS status Theorem for caf\u00e9\n", ""),
          weir.sh(script.formatted(locale)));
    }
  }

  @Test
  void aKilledRunResumes() throws Exception {
    Files.writeString(
        folder.resolve("long.events"),
        IntStream.range(0, 400)
            .mapToObj(
                i ->
                    "(defn f"
                        + i
                        + " (l) (if (listp l) (f"
                        + i
                        + " (cdr l)) "
                        + i
                        + ")) (prove-lemma p"
                        + i
                        + " () (equal (f"
                        + i
                        + " l) "
                        + i
                        + "))\n")
            .collect(Collectors.joining()));
    Process first = weir.start("exec weir prove --json long.events");
    try (BufferedReader lines = first.inputReader(UTF_8)) {
      assertTrue(lines.lines().anyMatch(line -> line.contains("\"p20\"")));
      first.destroyForcibly().waitFor();
    }
    List<String> again =
        weir.sh("weir prove --json long.events")
            .exits(0)
            .out()
            .lines()
            .filter(line -> line.contains("\"event\":\"prove-lemma\""))
            .toList();
    assertEquals(400, again.size());
    assertTrue(again.get(20).contains("\"cached\":true"));
  }
}
