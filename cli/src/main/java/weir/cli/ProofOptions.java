package weir.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import weir.acl2.Acl2;
import weir.cli.output.Console;
import weir.library.replay.Language;
import weir.library.replay.Settings;
import weir.logic.term.Lists;

/** The options of the commands that replay events. */
final class ProofOptions {
  @Mixin private LimitOptions limits = new LimitOptions();

  @Option(
      names = "--library-path",
      paramLabel = "DIR",
      description = "A folder in which note-lib looks, before those in WEIR_PATH. May be repeated.")
  private List<Path> libraryPath = new ArrayList<>();

  @Option(
      names = "--idle-hypotheses",
      description = "Say which hypotheses each proof did not need.")
  private boolean idleHypotheses;

  @Option(names = "--strict", description = "Refuse an event that draws a warning.")
  private boolean strict;

  Settings settings(Console console) {
    Settings settings = limits.cached(console);
    settings.libraryPath = searchPath(libraryPath, console);
    settings.findIdleHypotheses = idleHypotheses;
    settings.strict = strict;
    settings.languages = languages(console);
    return settings;
  }

  static List<Language> languages(Console console) {
    return List.of(new Acl2(console.variable("ACL2_SYSTEM_BOOKS")));
  }

  /** The given folders, and then those of WEIR_PATH. */
  static List<Path> searchPath(List<Path> given, Console console) {
    List<String> inherited =
        Arrays.asList(StringUtils.split(console.variable("WEIR_PATH"), File.pathSeparatorChar));
    return Lists.concat(given, Lists.map(inherited, folder -> Path.of(folder)));
  }
}
