package weir.haskell.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import weir.haskell.cpp.Preprocessor;
import weir.haskell.packages.Component;
import weir.haskell.packages.Disk;
import weir.haskell.packages.Options;
import weir.haskell.packages.Toolchain;
import weir.haskell.syntax.Extensions;
import weir.haskell.syntax.Listing;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.haskell.syntax.Source;

/**
 * Takes a file through GHC's steps: literate text, the options at its top, the C preprocessor,
 * those options again, and the parser.
 *
 * @param assumed takes the versions that conditions use and that were not looked up
 */
record ModuleReader(Disk disk, Toolchain installed, Set<String> assumed) {
  private static final Remembered<Listing, Pragmas> PRAGMAS = new Remembered<>();
  private static final Remembered<Text, Source> SOURCES = new Remembered<>();

  /** All on which a module's syntax tree depends. */
  private record Text(Listing listing, Extensions extensions) {}

  /** A module's text and options as the parser gets them. */
  record Prepared(Listing listing, Options options, Pragmas pragmas) {}

  /** A module, and what doctest would make of it. */
  record Read(Source source, List<Session> doctests, Extensions atPrompt) {}

  Read read(Path file, String text, @Nullable Component component) {
    Prepared module = prepare(file, text, component);
    return new Read(
        SOURCES.get(new Text(module.listing(), module.options().extensions()), () -> parse(module)),
        Session.in(module.listing(), module.pragmas().comments),
        component == null ? installed.language() : component.options().extensions());
  }

  /**
   * The module, whatever its package and its options say. It is good for names and places alone.
   */
  Read skim(Path file, String text) {
    String name = disk.shown(file).toString();
    String code = Literate.isNamed(name) ? Literate.code(name, text) : text;
    Listing listing = new Listing(name, code.replaceAll("(?m)^#.*", ""));
    Extensions extensions = Extensions.LIBRARY;
    for (Matcher word =
            Pattern.compile("(?<=LANGUAGE|,)\\s*([A-Z]\\w+)(?=\\s*(,|#-}))").matcher(code);
        word.find(); ) {
      try {
        extensions = extensions.with(word.group(1), Place.NOWHERE);
      } catch (Problem noExtension) {
        // The pattern also finds words of other lists.
      }
    }
    return new Read(
        Source.parse(listing, extensions),
        Session.in(listing, new Pragmas(listing).comments),
        extensions);
  }

  private Source parse(Prepared module) {
    module.pragmas().admit();
    module.options().extensions().admit(module.pragmas().bare);
    return Rules.note(
        Source.parse(module.listing(), module.options().extensions()),
        module.pragmas().named("RULES"),
        assumed);
  }

  Prepared prepare(Path file, String written, @Nullable Component component) {
    String name = disk.shown(file).toString();
    String text = written.replaceFirst("^\uFEFF", "");
    boolean literate = Literate.isNamed(name);
    // A script may start with several lines for the shell.
    Listing listing =
        new Listing(
            name,
            literate ? Literate.code(name, text) : text.replaceAll("(?m)\\G(\\n?)#!.*", "$1"));
    Options given =
        component == null
            ? new Options(file.resolveSibling(""), installed.language())
            : component.options();
    if (component != null) {
      assumed.addAll(component.assumed);
    }
    Pragmas pragmas = PRAGMAS.get(listing, () -> new Pragmas(listing));
    Options first = pragmas.after(given);
    if (!first.extensions().has("CPP")) {
      return new Prepared(listing, first, pragmas);
    }
    Toolchain toolchain = component == null ? installed : component.description.toolchain();
    Listing expanded =
        Preprocessor.run(
            listing,
            first.macros(),
            new Predefined(component, first.includes(), toolchain, disk, assumed));
    Pragmas remaining = PRAGMAS.get(expanded, () -> new Pragmas(expanded));
    return new Prepared(expanded, remaining.after(given), remaining);
  }
}
