package weir.editor.haskell;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SymbolKind;
import weir.editor.check.Finding;
import weir.editor.check.Finding.Complaint;
import weir.editor.check.Language;
import weir.editor.check.Pass;
import weir.editor.text.Source;
import weir.editor.text.Span;
import weir.editor.text.Text;
import weir.events.explain.Prose;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.haskell.verify.PropertyResult;
import weir.haskell.verify.Suggestions;
import weir.haskell.verify.Verification;
import weir.library.replay.EventFile;
import weir.library.replay.Settings;
import weir.library.replay.Status;
import weir.logic.syntax.Printer;
import weir.logic.term.Lists;

/** A Haskell module, whose properties are verified. Its imports are read as they were saved. */
public final class HaskellLanguage implements Language {
  /** The lines of a definition that fit a hover. */
  private static final int LINES_SHOWN = 16;

  private final Settings settings;
  private final boolean literate;
  private volatile Set<Path> siblings = Set.of();

  /** A language for a module that is literate if its name or its editor says so. */
  public HaskellLanguage(Settings settings, boolean literate) {
    this.settings = settings;
    this.literate = literate;
  }

  /** The module's file, under a name from which the reader can tell whether it is literate. */
  private Path file(Source source) {
    Path path = source.path();
    return literate && !path.toString().toLowerCase(Locale.ROOT).endsWith(".lhs")
        ? Path.of(path + ".lhs")
        : path;
  }

  @Override
  public void check(Pass pass) {
    Path path = file(pass.source);
    try {
      Verification module =
          new Verification(
              path,
              pass.source.text().content(),
              settings,
              pass.stale,
              other -> {
                // The module's own text is the editor's, so to save it changes nothing.
                if (!other.equals(path)) {
                  pass.consulted.add(other);
                }
              });
      siblings =
          module.files().stream().filter(file -> !file.equals(path)).collect(Collectors.toSet());
      Suggestions suggestions = new Suggestions(module, pass.source.text().content());
      module.run(
          name -> {
            long start = System.nanoTime();
            pass.doing(() -> String.format(Locale.ROOT, "%s, %.0f s", name, secondsSince(start)));
          },
          verdict -> {
            PropertyResult named = suggestions.named(verdict);
            pass.add(finding(named, fixes(named, suggestions, pass.source.text()), pass.source));
          });
    } catch (Problem unreadable) {
      pass.add(
          finding(
              PropertyResult.of("", new Place(path.toString(), 1, 1), unreadable),
              List.of(),
              pass.source));
    }
  }

  private static double secondsSince(long nanoseconds) {
    return (System.nanoTime() - nanoseconds) / 1e9;
  }

  private static List<Finding.Fix> fixes(
      PropertyResult verdict, Suggestions suggestions, Text text) {
    String title =
        "Add the " + Printer.count(verdict.lemmas().size(), "lemma") + " that Weir found";
    return suggestions.above(verdict.place(), verdict.lemmas()).stream()
        .map(lemmas -> new Finding.Edit(Span.at(text.offset(lemmas.line(), 1)), lemmas.text()))
        .map(edit -> new Finding.Fix(title, List.of(edit)))
        .toList();
  }

  private Finding finding(PropertyResult verdict, List<Finding.Fix> fixes, Source source) {
    Text text = source.text();
    String file = file(source).toString();
    Span name =
        verdict.place().file().equals(file)
            ? word(text, text.offsetWithTabs(verdict.place().line(), verdict.place().column()))
            : Span.at(0);
    boolean here = verdict.fault().file().equals(file);
    String cause = here ? verdict.cause() : verdict.message();
    Span fault = name;
    if (here) {
      int offset = text.offsetWithTabs(verdict.fault().line(), verdict.fault().column());
      int end = Math.min(text.content().length(), Math.max(offset + 1, word(text, offset).end()));
      fault = new Span(offset, end);
    }
    boolean proved = verdict.status() == Status.OK;
    // A property that Weir cannot decide may well be right, and the module compiles either way.
    boolean wrong = verdict.status() == Status.DISPROVED || verdict.status() == Status.ERROR;
    List<String> notes = new ArrayList<>(proved ? List.of() : List.of(cause));
    notes.addAll(verdict.details());
    notes.addAll(verdict.lemmas().isEmpty() ? List.of() : List.of("Weir found these lemmas:"));
    verdict.lemmas().forEach(lemma -> notes.addAll(lemma.lines()));
    return new Finding(
        name,
        verdict.name(),
        verdict.status().word()
            + (verdict.assumes().isEmpty() ? "" : ", assuming " + Prose.listed(verdict.assumes())),
        notes,
        proved
            ? List.of()
            : List.of(
                new Complaint(
                    fault,
                    wrong ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                    verdict.status().word(),
                    Finding.message(cause, verdict.details()))),
        fixes);
  }

  @Override
  public Set<Path> reads() {
    return siblings;
  }

  @Override
  public List<Source> imports() {
    return siblings.stream().sorted().flatMap(HaskellLanguage::saved).toList();
  }

  private static Stream<Source> saved(Path file) {
    try {
      return Stream.of(Source.of(file, EventFile.read(file).text()));
    } catch (IOException gone) {
      return Stream.empty();
    }
  }

  @Override
  public Span word(Text text, int offset) {
    return text.run(offset, Declarations::isNamePart);
  }

  @Override
  public boolean same(String first, String second) {
    return first.equals(second);
  }

  private record Declared(Source source, Declarations.Declaration declaration) {}

  /** What the module declares, and then what its imports do. */
  private Stream<Declared> declared(Source source) {
    return Lists.concat(List.of(source), imports()).stream()
        .flatMap(each -> Declarations.of(each.text()).stream().map(d -> new Declared(each, d)));
  }

  private Stream<Declared> declared(Source source, Span word) {
    String name = source.text().in(word);
    return declared(source).filter(each -> each.declaration().name().equals(name)).limit(1);
  }

  @Override
  public List<String> describe(Source source, Span word) {
    return declared(source, word)
        .flatMap(each -> each.source().text().in(each.declaration().whole()).lines())
        .limit(LINES_SHOWN)
        .toList();
  }

  @Override
  public List<Location> definitions(Source source, Span word) {
    return declared(source, word)
        .map(each -> each.source().location(each.declaration().place()))
        .toList();
  }

  @Override
  public List<Span> occurrences(Text text, String name) {
    return Lists.filter(Declarations.words(text), word -> text.in(word).equals(name));
  }

  @Override
  public List<DocumentSymbol> symbols(Text text, Map<String, String> statuses) {
    return Lists.map(
        Declarations.of(text),
        each ->
            new DocumentSymbol(
                each.name(),
                each.isType() ? SymbolKind.Struct : SymbolKind.Function,
                text.range(each.whole()),
                text.range(each.place()),
                statuses.getOrDefault(each.name(), "")));
  }

  @Override
  public List<CompletionItem> completions(Source source, int offset, String prefix) {
    return declared(source)
        .map(each -> each.declaration().name())
        .filter(name -> name.startsWith(prefix))
        .distinct()
        .map(CompletionItem::new)
        .toList();
  }
}
