package weir.editor.books;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SymbolKind;
import org.jspecify.annotations.Nullable;
import weir.acl2.Acl2;
import weir.acl2.BookView;
import weir.acl2.syntax.BookForm;
import weir.editor.check.Finding;
import weir.editor.check.Language;
import weir.editor.check.LibraryTexts;
import weir.editor.check.Pass;
import weir.editor.text.Source;
import weir.editor.text.Span;
import weir.editor.text.Text;
import weir.events.explain.Remedy;
import weir.events.found.FoundProof;
import weir.library.replay.Activity;
import weir.library.replay.EventFile;
import weir.library.replay.Listener;
import weir.library.replay.Outcome;
import weir.library.replay.Replay;
import weir.library.replay.Result;
import weir.library.replay.Settings;
import weir.library.replay.WarmState;
import weir.logic.syntax.InputError;
import weir.logic.syntax.Warning;
import weir.logic.term.Lists;

/**
 * An ACL2 book: it is replayed from a warm state, and the names at its end answer the questions.
 */
public final class BookLanguage implements Language {
  private final Settings settings;
  private final Acl2 acl2;

  private final LibraryTexts libraries;

  /**
   * A language that keeps the settings for its own use.
   *
   * @param open gives the document that the editor has for a file, if it has one
   */
  public BookLanguage(Settings settings, Function<Path, @Nullable Source> open) {
    this.libraries = new LibraryTexts(open);
    settings.onLibrary = libraries::take;
    this.settings = settings;
    this.acl2 = Acl2.among(settings.languages);
    settings.languages = List.of(acl2);
    settings.limitAsUsual();
    settings.keepGoing = true;
    settings.warm = new WarmState();
  }

  @Override
  public void check(Pass pass) {
    Path path = pass.source.path();
    Text text = pass.source.text();
    // The editor may know a book by its language alone.
    EventFile file =
        EventFile.of(
            Acl2.isBook(path.toString()) ? path : Path.of(path + Acl2.SUFFIX), text.content());
    List<BookForm> forms = BookForm.all(text.content());
    settings.onLookUp = pass.consulted::add;
    new Replay(settings, pass.stale)
        .run(
            List.of(file),
            new Listener() {
              @Override
              public void result(Result result, boolean shown) {
                if (shown && result.file().equals(file.label())) {
                  pass.add(finding(result, text, forms));
                }
              }

              @Override
              public void waiting(Activity activity) {
                pass.doing(activity::toString);
              }
            });
  }

  private Finding finding(Result result, Text text, List<BookForm> forms) {
    int start = text.offset(result.line(), result.column());
    BookForm top = BookForm.around(forms, start).stream().findFirst().orElse(null);
    BookForm own = top == null ? null : top.introducing(result.name()).orElse(top);
    Span whole = own == null ? word(text, start) : span(own);
    Span heading =
        own == null || own.items().isEmpty()
            ? whole
            : new Span(own.start(), own.items().get(Math.min(1, own.items().size() - 1)).end());
    Outcome outcome = result.outcome();
    InputError error = outcome.fault().error();
    List<Finding.Complaint> complaints = new ArrayList<>();
    if (!outcome.isOk()) {
      complaints.add(
          new Finding.Complaint(
              error == null ? heading : part(text, forms, error),
              DiagnosticSeverity.Error,
              outcome.status().word(),
              Finding.message(outcome.cause(), outcome.details())));
    }
    for (Warning warning : outcome.warnings()) {
      complaints.add(
          new Finding.Complaint(heading, DiagnosticSeverity.Warning, "warning", warning.text()));
    }
    return Finding.of(
        result, whole, complaints, top == null ? List.of() : fixes(result, text, top));
  }

  private static Span part(Text text, List<BookForm> forms, InputError error) {
    int start = text.offset(error.line(), error.column());
    List<BookForm> around = BookForm.around(forms, start);
    return around.isEmpty()
        ? new Span(start, Math.min(start + 1, text.content().length()))
        : span(around.get(around.size() - 1));
  }

  private static Span span(BookForm form) {
    return new Span(form.start(), form.end());
  }

  /** The edit replaces the whole top-level form, which is all that the amendment changes. */
  private List<Finding.Fix> fixes(Result result, Text text, BookForm top) {
    FoundProof found = result.outcome().findings().found();
    Remedy remedy = result.outcome().fault().remedy();
    List<Finding.Fix> fixes = new ArrayList<>();
    if (!found.isEmpty()) {
      String old = text.content();
      String amended = acl2.amended(old, result, found);
      String changed =
          amended.substring(top.start(), amended.length() - (old.length() - top.end()));
      fixes.addAll(
          amended.equals(old)
              ? List.of()
              : List.of(
                  new Finding.Fix(found.title(), List.of(new Finding.Edit(span(top), changed)))));
    }
    if (!remedy.events().isEmpty() && top.event().head().matches("defthmd?|thm")) {
      String lemmas = String.join("\n\n", remedy.events()) + "\n\n";
      fixes.add(
          new Finding.Fix(remedy.title(), List.of(new Finding.Edit(span(top), lemmas + top))));
    }
    return fixes;
  }

  @Override
  public Set<Path> reads() {
    return libraries.paths();
  }

  @Override
  public List<Source> imports() {
    return libraries.sources();
  }

  @Override
  public Span word(Text text, int offset) {
    return text.run(offset, c -> c > ' ' && c <= '~' && "();'`,\"".indexOf(c) < 0);
  }

  @Override
  public boolean same(String first, String second) {
    return first.equalsIgnoreCase(second);
  }

  @Override
  public List<String> describe(Source source, Span word) {
    BookView view = acl2.latest();
    return view == null ? List.of() : view.describe(source.text().in(word), settings.width);
  }

  @Override
  public List<Location> definitions(Source source, Span word) {
    String name = source.text().in(word);
    for (Source home : Lists.concat(List.of(source), imports())) {
      for (BookForm top : BookForm.all(home.text().content())) {
        Optional<BookForm> own = top.introducing(name);
        if (own.isPresent()) {
          return List.of(home.location(span(own.get().items().get(1))));
        }
      }
    }
    return List.of();
  }

  @Override
  public List<Span> occurrences(Text text, String name) {
    return parts(text).filter(form -> form.isNamed(name)).map(BookLanguage::span).toList();
  }

  private static Stream<BookForm> parts(Text text) {
    return BookForm.all(text.content()).stream().flatMap(BookForm::parts);
  }

  @Override
  public List<DocumentSymbol> symbols(Text text, Map<String, String> statuses) {
    List<DocumentSymbol> symbols = new ArrayList<>();
    for (BookForm form : parts(text).filter(BookForm::isIntroduction).toList()) {
      String name = form.items().get(1).toString().toLowerCase(Locale.ROOT);
      symbols.add(
          new DocumentSymbol(
              name,
              form.head().startsWith("defthm") ? SymbolKind.Property : SymbolKind.Function,
              text.range(span(form)),
              text.range(span(form.items().get(1))),
              (form.head() + " " + statuses.getOrDefault(name, "")).strip()));
    }
    return symbols;
  }

  @Override
  public List<CompletionItem> completions(Source source, int offset, String prefix) {
    BookView view = acl2.latest();
    String wanted = prefix.toLowerCase(Locale.ROOT);
    return (view == null ? List.<String>of() : view.names())
        .stream()
            .filter(name -> name.startsWith(wanted))
            .distinct()
            .map(CompletionItem::new)
            .toList();
  }
}
