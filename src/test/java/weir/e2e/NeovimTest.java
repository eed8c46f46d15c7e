package weir.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The built server, under a real editor with the set-up that users are given. */
class NeovimTest {
  @TempDir Path folder;

  @Test
  void anEditorMarksFixesAndExplains() throws IOException, InterruptedException {
    Files.copy(Run.ROOT.resolve("examples/Sort.hs"), folder.resolve("Sort.hs"));
    Files.writeString(
        folder.resolve("twice.events"),
        """
        (defn rev (l) (if (listp l) (append (rev (cdr l)) (list (car l))) nil))
        (prove-lemma twice () (equal (rev (rev l)) l))
        """);
    String command =
        "let g:weir_command = ['java', '-jar', '%s', 'lsp', '--no-cache', '--time-limit', '60']"
            .formatted(Run.ROOT.resolve("cli/target/weir.jar"));
    String output =
        Peer.output(
            folder,
            "nvim",
            "--headless",
            "--clean",
            "-n",
            "-c",
            command,
            "-c",
            "luafile " + Run.ROOT.resolve("editor/neovim/weir.lua"),
            "-c",
            "silent luafile " + Run.RESOURCES.resolve("editor/drive.lua"));
    assertEquals(
        List.of("opened: 2:disproved", "fixed:", "twice: ok", "haskell: 13:disproved"),
        output.lines().map(String::strip).toList());
  }
}
