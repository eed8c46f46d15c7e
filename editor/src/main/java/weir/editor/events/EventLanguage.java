package weir.editor.events;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SymbolKind;
import org.jspecify.annotations.Nullable;
import weir.editor.check.Finding.Complaint;
import weir.editor.check.Language;
import weir.editor.check.LibraryTexts;
import weir.editor.check.Pass;
import weir.editor.text.Source;
import weir.editor.text.Span;
import weir.editor.text.Text;
import weir.events.Effect;
import weir.events.GroundZero;
import weir.library.describe.Description;
import weir.library.replay.Activity;
import weir.library.replay.EventFile;
import weir.library.replay.Forms;
import weir.library.replay.Listener;
import weir.library.replay.Replay;
import weir.library.replay.Result;
import weir.library.replay.Settings;
import weir.library.replay.WarmState;
import weir.logic.syntax.Form;
import weir.logic.syntax.InputError;
import weir.logic.syntax.Printer;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.theory.Name;
import weir.logic.theory.Reading;
import weir.logic.theory.Theory;

/** An event file: it is replayed from a warm state, and its theories answer the questions. */
public final class EventLanguage implements Language {
  /** The lines of rules that fit a hover. */
  private static final int RULE_LINES = 16;

  private final Settings settings;
  private final LibraryTexts libraries;

  /**
   * The theory after the event on each line. Past the place that a check has reached they are an
   * earlier check's, which serves to look names up and for nothing else.
   */
  private final NavigableMap<Integer, Theory> theories = new ConcurrentSkipListMap<>();

  /**
   * A language that keeps the settings for its own use.
   *
   * @param open gives the document that the editor has for a file, if it has one
   */
  public EventLanguage(Settings settings, Function<Path, @Nullable Source> open) {
    this.settings = settings;
    this.libraries = new LibraryTexts(open);
    // Verdicts come in file order, so one lemma must not hold up the rest for ever.
    settings.limitAsUsual();
    settings.keepGoing = true;
    settings.warm = new WarmState();
    settings.onLibrary = libraries::take;
  }

  @Override
  public void check(Pass pass) {
    EventFile file = EventFile.of(pass.source.path(), pass.source.text().content());
    settings.onLookUp = pass.consulted::add;
    Results results = new Results(pass, file.label());
    new Replay(settings, pass.stale).run(List.of(file), results);
    if (!pass.stale.getAsBoolean()) {
      theories.tailMap(results.line, false).clear();
    }
  }

  private final class Results implements Listener {
    private final Pass pass;
    private final String label;
    private final List<Result> inLibraries = new ArrayList<>();
    private boolean lookedAhead;
    private int line;

    Results(Pass pass, String label) {
      this.pass = pass;
      this.label = label;
    }

    @Override
    public void result(Result result, boolean shown) {
      if (!result.file().equals(label)) {
        inLibraries.addAll(result.outcome().isOk() ? List.of() : List.of(result));
        return;
      }
      pass.add(EventFindings.of(result, pass.source.text(), inLibraries));
      inLibraries.clear();
      Effect effect = result.effect();
      if (effect != null && !pass.stale.getAsBoolean()) {
        theories.subMap(line, false, result.line(), false).clear();
        line = result.line();
        theories.put(line, effect.theory());
      }
    }

    /** Faults of syntax further down need not wait for a hard proof. */
    @Override
    public void waiting(Activity activity) {
      pass.doing(activity::toString);
      Text text = pass.source.text();
      for (Form form : lookedAhead ? List.<Form>of() : new Outline(text).forms) {
        InputError error = form.error();
        if (error != null) {
          Span span =
              Outline.expression(text, text.offset(error.line(), error.column()), form.end());
          pass.foresee(new Complaint(span, DiagnosticSeverity.Error, "error", error.reason()));
        }
      }
      lookedAhead = true;
    }
  }

  private Theory theoryAt(Text text, int offset) {
    Map.Entry<Integer, Theory> nearest = theories.floorEntry(text.position(offset).getLine() + 1);
    return nearest == null ? GroundZero.of(Theory.Mode.NQTHM) : nearest.getValue();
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
    return Outline.word(text, offset);
  }

  @Override
  public boolean same(String first, String second) {
    return first.equalsIgnoreCase(second);
  }

  private static String spelling(Source source, Span word) {
    return source.text().in(word).toUpperCase(Locale.ROOT);
  }

  @Override
  public List<String> describe(Source source, Span word) {
    Theory theory = theoryAt(source.text(), word.start());
    Fn fn = theory.function(spelling(source, word));
    Name name = theory.findName(spelling(source, word));
    Description description = new Description(theory, settings.width);
    if (fn == null) {
      return name == null ? List.of() : description.name(name);
    }
    List<String> rules = description.rules(fn);
    return Lists.concat(
        description.function(fn),
        rules.size() <= RULE_LINES
            ? rules
            : Lists.concat(rules.subList(0, RULE_LINES), List.of("...")));
  }

  @Override
  public List<Location> definitions(Source source, Span word) {
    Theory theory = theoryAt(source.text(), word.start());
    String spelling = spelling(source, word);
    Name name = theory.findName(spelling);
    Reading reading = name == null ? null : Reading.of(name.event(), theory);
    Source library = reading == null ? null : libraries.source(reading.source.identity());
    Source home = library != null ? library : source;
    // The text may have moved since it was read, so the form is found again.
    Outline outline = new Outline(home.text());
    Form form = outline.find(reading == null ? "" : reading.source.text(), spelling);
    return form == null ? List.of() : List.of(home.location(outline.place(form, spelling)));
  }

  @Override
  public List<Span> occurrences(Text text, String name) {
    Outline outline = new Outline(text);
    return outline.forms.stream().flatMap(f -> outline.occurrences(f, name).stream()).toList();
  }

  @Override
  public List<DocumentSymbol> symbols(Text text, Map<String, String> statuses) {
    Outline outline = new Outline(text);
    List<DocumentSymbol> symbols = new ArrayList<>();
    for (Form form : Lists.filter(outline.forms, Outline::introduces)) {
      Result heading = Outline.heading(form);
      boolean data = heading.event().equals("defdata") || heading.event().equals("add-shell");
      symbols.add(
          new DocumentSymbol(
              heading.name(),
              heading.isTheorem()
                  ? SymbolKind.Property
                  : data ? SymbolKind.Struct : SymbolKind.Function,
              text.range(new Span(form.start(), form.end())),
              text.range(outline.place(form, heading.name())),
              (heading.event() + " " + statuses.getOrDefault(heading.name(), "")).strip()));
    }
    return symbols;
  }

  @Override
  public List<CompletionItem> completions(Source source, int offset, String prefix) {
    String wanted = prefix.toUpperCase(Locale.ROOT);
    Theory theory = theoryAt(source.text(), offset);
    Map<String, CompletionItem> items = new LinkedHashMap<>();
    for (Name name : Lists.reversed(theory.names())) {
      if (name.text().startsWith(wanted) && !name.text().startsWith(Name.COUNTERPART)) {
        Fn fn = theory.function(name.text());
        items.putIfAbsent(
            name.text(),
            fn == null
                ? item(name.text(), CompletionItemKind.Property, "")
                : item(
                    name.text(),
                    CompletionItemKind.Function,
                    Description.signature(theory.info(fn))));
      }
    }
    for (String command : Lists.filter(Forms.commands(), each -> each.startsWith(wanted))) {
      items.putIfAbsent(command, item(command, CompletionItemKind.Keyword, ""));
    }
    return List.copyOf(items.values());
  }

  private static CompletionItem item(String name, CompletionItemKind kind, String detail) {
    CompletionItem item = new CompletionItem(Printer.name(name));
    item.setKind(kind);
    item.setDetail(detail);
    return item;
  }
}
