package weir.haskell.files;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.haskell.packages.Component;
import weir.haskell.syntax.Extensions;
import weir.haskell.syntax.Source;

/** One of the user's modules. A file that two components compile is two of these, as in GHC. */
public final class ModuleFile {
  public final Source source;
  final Path path;

  /** The component whose options it was read with; null outside any package. */
  final @Nullable Component component;

  /** Whether no component compiles it, so that its imports are looked for around it too. */
  final boolean isLoose;

  private final ModuleReader.Read read;

  ModuleFile(ModuleReader.Read read, Path path, @Nullable Component component, boolean isLoose) {
    this.read = read;
    this.source = read.source();
    this.path = path;
    this.component = component;
    this.isLoose = isLoose;
  }

  /** The properties in its comments. */
  public List<Session> doctests() {
    return read.doctests();
  }

  /** The extensions of GHCi's prompt, which the module's own pragmas do not reach. */
  public Extensions atPrompt() {
    return read.atPrompt();
  }
}
