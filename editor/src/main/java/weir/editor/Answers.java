package weir.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;
import weir.editor.check.Finding;
import weir.editor.check.Language;
import weir.editor.text.Source;
import weir.editor.text.Span;
import weir.editor.text.Text;
import weir.logic.term.Lists;

/** Answers the editor's questions about a document as it stood when they were asked. */
final class Answers {
  /** The editor asks again as the prefix grows. */
  private static final int MOST_COMPLETIONS = 200;

  private final Source source;
  private final Text text;
  private final Language language;
  private final List<Finding> findings;

  Answers(Document document) {
    this.source = document.source();
    this.text = source.text();
    this.language = document.language;
    this.findings = document.findings();
  }

  private Span word(Position place) {
    return language.word(text, text.offset(place));
  }

  /** The verdict on the name, or on the event under the cursor, and then what the name means. */
  @Nullable Hover hover(Position place) {
    Span word = word(place);
    List<String> meaning = text.in(word).isEmpty() ? List.of() : language.describe(source, word);
    List<Finding> named = Lists.filter(findings, each -> language.same(each.name(), text.in(word)));
    List<Finding> around = Lists.filter(findings, each -> each.span().touches(word));
    List<Finding> both = Lists.filter(named, around::contains);
    List<Finding> shown = !both.isEmpty() ? both : meaning.isEmpty() ? around : named;
    List<String> lines = new ArrayList<>();
    for (Finding finding : shown.subList(0, Math.min(1, shown.size()))) {
      lines.add(finding.name() + ": " + finding.status());
      lines.addAll(finding.notes());
      lines.addAll(meaning.isEmpty() ? List.of() : List.of(""));
    }
    lines.addAll(meaning);
    String block = "````\n" + String.join("\n", lines) + "\n````";
    return lines.isEmpty()
        ? null
        : new Hover(new MarkupContent(MarkupKind.MARKDOWN, block), text.range(word));
  }

  List<Location> definitions(Position place) {
    Span word = word(place);
    return text.in(word).isEmpty() ? List.of() : language.definitions(source, word);
  }

  /**
   * The name's occurrences here, in what this imports, and in the open documents that import it.
   */
  List<Location> references(Position place, boolean withDeclaration, Workspace workspace) {
    String name = text.in(word(place));
    List<Location> declared = definitions(place);
    List<Source> sources = new ArrayList<>(List.of(source));
    sources.addAll(language.imports());
    for (Document other : workspace.documents()) {
      for (Location home : declared) {
        if (Lists.any(
            other.language.reads(), read -> Workspace.isSame(read, Source.path(home.getUri())))) {
          sources.add(other.source());
        }
      }
    }
    return sources.stream()
        .flatMap(each -> language.occurrences(each.text(), name).stream().map(each::location))
        .filter(location -> withDeclaration || !declared.contains(location))
        .distinct()
        .toList();
  }

  List<DocumentSymbol> symbols() {
    Map<String, String> statuses = new HashMap<>();
    findings.forEach(finding -> statuses.putIfAbsent(finding.name(), finding.status()));
    return language.symbols(text, statuses);
  }

  CompletionList completions(Position place) {
    int offset = text.offset(place);
    Span typed = new Span(word(place).start(), offset);
    List<CompletionItem> all = language.completions(source, offset, text.in(typed));
    List<CompletionItem> items = all.subList(0, Math.min(all.size(), MOST_COMPLETIONS));
    // Editors take a hyphen to end a word, so each item says what it replaces.
    items.forEach(
        item -> item.setTextEdit(Either.forLeft(new TextEdit(text.range(typed), item.getLabel()))));
    return new CompletionList(items.size() < all.size(), items);
  }

  List<CodeAction> actions(Range range) {
    List<CodeAction> actions = new ArrayList<>();
    for (Finding finding : Lists.filter(findings, each -> each.span().touches(text.span(range)))) {
      for (Finding.Fix fix : finding.fixes()) {
        CodeAction action = new CodeAction(fix.title());
        action.setKind(CodeActionKind.QuickFix);
        List<TextEdit> edits =
            Lists.map(fix.edits(), edit -> new TextEdit(text.range(edit.span()), edit.text()));
        action.setEdit(new WorkspaceEdit(Map.of(source.uri(), edits)));
        actions.add(action);
      }
    }
    return actions;
  }
}
