package weir.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The HTML report on Haskell properties, as text and in a browser. */
class PropertyReportTest {
  private static final String MODULE =
      """
      -- <script>document.title = "spoilt"</script>
      twice xs = xs ++ xs

      prop_nil :: [Bool] -> Bool
      prop_nil xs = xs ++ [] == xs
      prop_short xs =
        length (twice xs) < 2 || xs == "</pre>"
      """;

  /** Runs after the report's own script, and leaves what it saw in the title. */
  private static final String PROBE =
      """
      addEventListener("load", () => {
        const seen = [];
        const filter = document.getElementById("filter");
        if (filter) {
          filter.value = "disproved";
          filter.dispatchEvent(new Event("input"));
          for (const link of document.querySelectorAll("td a")) if (link.offsetParent) seen.push(link.getAttribute("href"));
        }
        for (const card of document.querySelectorAll(".card")) {
          const box = card.getBoundingClientRect();
          const beside = [...document.querySelectorAll(".line")].find((line) => {
            const other = line.getBoundingClientRect();
            return Math.abs(other.top - box.top) < 4 && other.right <= box.left;
          });
          seen.push(card.querySelector("code").textContent + " at " + beside?.dataset.line);
        }
        document.title += ": " + seen.join(", ");
      });
      """;

  @TempDir Path folder;
  private Path report;

  @BeforeEach
  void verify() throws IOException {
    report = folder.resolve("report");
    Run.weir(
            "verify",
            "--no-cache",
            "--report",
            report,
            Files.writeString(folder.resolve("M.hs"), MODULE))
        .exits(1);
  }

  @Test
  void thePagesSpeakHaskell() throws IOException {
    String module = Files.readString(report.resolve("module-1.html"));
    assertTrue(
        module.contains("twice xs = xs ++ xs") && module.contains("xs = &quot;a&quot;"), module);
    assertFalse(
        (module + Files.readString(report.resolve("index.html")))
            .matches("(?s).*(boot-strap|prove-lemma).*"));
    assertTrue(
        module.contains("module-1-p1.html") && Files.exists(report.resolve("module-1-p1.html")));
  }

  private String title(String page) throws IOException, InterruptedException {
    String dom =
        Peer.output(
            folder,
            "chromium",
            "--headless",
            "--no-sandbox",
            "--disable-gpu",
            "--disable-background-networking",
            "--user-data-dir=" + folder.resolve("profile"),
            "--window-size=1400,900",
            "--dump-dom",
            report.resolve(page).toUri().toString());
    Matcher title = Pattern.compile("<title>(.*?)</title>").matcher(dom);
    assertTrue(title.find(), dom);
    return title.group(1).replace(folder + "/", "");
  }

  @Test
  void aBrowserFiltersTheIndexAndShowsEachVerdictBesideItsSource()
      throws IOException, InterruptedException {
    Files.writeString(report.resolve("report.js"), PROBE, StandardOpenOption.APPEND);
    assertEquals("Weir report: module-1.html, module-1.html#p2", title("index.html"));
    assertEquals("M.hs: prop_nil at 4, prop_short at 6", title("module-1.html"));
  }
}
