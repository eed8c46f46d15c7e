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
  public final Path path;

  /** Its text, as it was written. */
  public final String text;

  /** The component whose options it was read with; null outside any package. */
  final @Nullable Component component;

  /** Whether no component compiles it, so that its imports are looked for around it too. */
  final boolean isLoose;

  private final ModuleReader.Read read;

  ModuleFile(
      ModuleReader.Read read,
      String text,
      Path path,
      @Nullable Component component,
      boolean isLoose) {
    this.read = read;
    this.source = read.source();
    this.path = path;
    this.text = text;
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

  public boolean isLiterate() {
    return Literate.isNamed(source.file());
  }

  /** The options that its package gives GHC for it. */
  public List<String> flags() {
    return component == null ? List.of() : component.options().flags();
  }

  /** The folder in which its package's tests run. */
  public Path folder() {
    return component == null ? path.resolveSibling("") : component.options().folder();
  }

  /** Its text without any prose, and before the preprocessor. */
  public String code() {
    return isLiterate() ? Literate.code(source.file(), text) : text;
  }
}
