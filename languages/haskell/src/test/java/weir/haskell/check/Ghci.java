package weir.haskell.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import weir.haskell.files.SourceTree;
import weir.haskell.packages.Ghc;
import weir.haskell.packages.Toolchain;

/** GHC's interpreter, and the files of the tests that use it. */
final class Ghci {
  private Ghci() {}

  /** All that it prints when it is given the commands in that folder. */
  static String run(Path folder, List<String> commands) throws IOException, InterruptedException {
    return Ghc.run(
        folder,
        List.of("--interactive", "-v0", "-w", "-ignore-dot-ghci", "-dppr-cols=100000"),
        String.join("\n", commands) + "\n");
  }

  static String resource(String name) throws IOException {
    try (InputStream in = Ghci.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  /** Weir's reading of the module in the text, for comparison. */
  static Modules modules(String text) {
    return new Modules(
        new SourceTree(Path.of("Cases.hs"), text, List.of(), Toolchain.installed(), path -> {}),
        true);
  }
}
