package weir.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.logic.term.Lists;

/** {@code weir verify --baseline}, and the summary of a run on several modules. */
class BaselineTest {
  private static final String PROVED = "prop_a :: Bool -> Bool\nprop_a b = b || not b\n";
  private static final String TESTED = "prop_t :: Double -> Bool\nprop_t x = x * 1 == x\n";
  private static final String HEADER = "{\"weir-baseline\":1}\n";
  private static final String LINE = "{\"file\":\"in/A.hs\",\"name\":\"prop_a\"}\n";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private Run verify(String path, Object... more) {
    List<Object> usual =
        List.of(
            "verify",
            "--step-limit",
            100_000,
            "--baseline",
            folder.resolve("proofs"),
            folder.resolve(path));
    return Run.weir(Lists.concat(usual, List.of(more)).toArray());
  }

  private String recorded() throws IOException {
    return Files.readString(folder.resolve("proofs"));
  }

  @Test
  void whatIsProvedIsRecordedAndWhatIsOpenIsNoFailure() throws IOException {
    write("in/A.hs", PROVED + TESTED);
    verify("in").exits(0).says("has 1 proof.");
    assertEquals(HEADER + LINE, recorded());
    write("in/A.hs", "prop_new = True\n" + TESTED + PROVED);
    Run run = verify("in/../in/A.hs", "--json", "--junit", folder.resolve("j.xml")).exits(0);
    assertEquals(List.of("new", "open", "kept"), run.values("baseline"));
    assertTrue(Integer.parseInt(run.values("tests").get(1)) >= 100, run.out());
    assertEquals(HEADER + LINE + LINE.replace("prop_a", "prop_new"), recorded());
    assertTrue(
        Files.readString(folder.resolve("j.xml"))
            .matches("(?s).*failures=\"0\" errors=\"0\".*<skipped.*"));
  }

  @Test
  void aCounterexampleFailsEvenTheFirstRun() throws IOException {
    write("in/A.hs", PROVED + "prop_no = False\n");
    verify("in").exits(1);
    verify("in").exits(1).says("0 lost");
  }

  @Test
  void aProofIsLostHoweverItGoesAndStaysOnRecord() throws IOException {
    write("proofs", HEADER + LINE);
    write("in/B.hs", "prop_b = True\n");
    verify("in/B.hs").exits(0);
    String before = recorded();
    verify("in").exits(1).says("the property was not found");
    for (String module :
        List.of(
            TESTED.replace("prop_t", "prop_a"),
            PROVED.replace("prop_a", "other"),
            PROVED + "broken = (\n",
            "module (\n",
            "prop_a :: Int -> Bool\nprop_a n = n + 1 > n\n")) {
      write("in/A.hs", module);
      verify("in", "--junit", folder.resolve("j.xml")).exits(1).says("1 lost");
      assertTrue(
          Files.readString(folder.resolve("j.xml")).matches("(?s).*<(failure|error) .*"), module);
      assertEquals(before, recorded());
    }
  }

  @Test
  void aProofThatWasNotAskedForIsNotLost() throws IOException {
    write("proofs", "\uFEFF" + (HEADER + LINE).replace(":", ": ").replace("\n", "\r\n"));
    write("in/A.hs", PROVED + "prop_b = True\n");
    verify("in", "--match", "prop_b").exits(0).says("0 lost");
    verify("in/A.hs:3").exits(0).says("0 lost");
    assertTrue(recorded().contains(LINE));
  }

  @Test
  void aRunThatCheckedNothingFailsAndRecordsNothing() throws IOException {
    write("in/A.hs", "import Gone\nprop_a = gone\n");
    verify("in").exits(1).says("No property was proved, or even tested");
    assertFalse(Files.exists(folder.resolve("proofs")));
  }

  @Test
  void aDamagedBaselineIsNamedAndLeftAlone() throws IOException {
    write("in/A.hs", PROVED);
    for (String bad :
        List.of(
            "<<<<<<< ours",
            "{\"file\":\"A.hs\"}",
            LINE.strip() + LINE,
            "{\"file\":1,\"name\":\"p\"}")) {
      write("proofs", HEADER + LINE + bad);
      verify("in").exits(2).says("proofs:3: expected");
      assertEquals(HEADER + LINE + bad, recorded());
    }
    write("proofs", PROVED);
    verify("in").exits(2).says("proofs:1: a baseline starts with");
  }

  @Test
  void theSummaryCountsByModuleAndByObstacle() throws IOException {
    write("in/A.hs", PROVED + "prop_no = False\n");
    write("in/B.hs", "import Gone\nprop_x = this\nprop_y = that\n");
    String out = Run.weir("verify", folder.resolve("in")).exits(1).out().replace(folder + "/", "");
    assertEquals(
        """
        proved  disproved  unsupported  module
             1          1            -  in/A.hs
             -          -            2  in/B.hs

        undecided  obstacle
                2  no source for Gone

        4 properties: 1 proved, 1 disproved, 2 unsupported.
        """,
        out.substring(out.indexOf("proved  disproved")));
  }
}
