package weir.editor.check;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import weir.editor.text.Source;
import weir.editor.text.Span;
import weir.editor.text.Text;

/**
 * What the server knows of one document. Checks run one at a time. The questions come from another
 * thread, perhaps about a later text, and must not wait for a check.
 */
public interface Language {
  /** Checks the pass's text, and tells the pass what it finds. */
  void check(Pass pass);

  /** The other files that the checks have read. */
  Set<Path> reads();

  /** The name that touches the offset. It is empty if there is none. */
  Span word(Text text, int offset);

  /** Whether the two are spellings of one name. */
  boolean same(String first, String second);

  /** What the name stands for, as lines of plain text. */
  List<String> describe(Source source, Span word);

  List<Location> definitions(Source source, Span word);

  /** Where the name occurs in the text, comments aside. */
  List<Span> occurrences(Text text, String name);

  /** The texts of the other files whose names this one can use. */
  List<Source> imports();

  /** The outline, with the verdicts that are known for those names. */
  List<DocumentSymbol> symbols(Text text, Map<String, String> statuses);

  /** The names that could stand at the offset, and start with the prefix. */
  List<CompletionItem> completions(Source source, int offset, String prefix);
}
