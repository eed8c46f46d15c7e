package weir.library.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weir.library.cache.FileCache;
import weir.library.cache.FileRecord;
import weir.library.cache.Mark;
import weir.logic.syntax.Form;
import weir.logic.syntax.Reader;

/**
 * The record of a file that was proved whole, set beside the file as it is now.
 *
 * <p>Admission is a function of the forms, the libraries and the options. So up to the first form
 * that differs, the theories are those in which the record's proofs were found. If the only
 * differences are in hints, so are all the later theories.
 */
final class RecordDiff {
  final FileRecord record;

  /** Whether the record is of exactly this text. */
  final boolean exact;

  /** For each form, its row at its present line; null where the form differs. */
  private final List<FileRecord.@Nullable Row> rows = new ArrayList<>();

  private boolean sameClaims = true;

  /** The last form that differs; -1 if none does. */
  private int lastChange = -1;

  private RecordDiff(FileRecord record, boolean exact) {
    this.record = record;
    this.exact = exact;
  }

  static @Nullable RecordDiff of(FileCache cache, String text) {
    FileRecord exact = cache.record();
    FileRecord record = exact != null ? exact : cache.lastRecord();
    if (record == null) {
      return null;
    }
    RecordDiff diff = new RecordDiff(record, exact != null);
    if (exact != null) {
      diff.rows.addAll(exact.rows());
    } else {
      diff.compare(text);
    }
    return diff;
  }

  private void compare(String text) {
    Reader reader = Forms.reader(text);
    for (FileRecord.Row row : record.rows()) {
      Mark old = row.mark();
      if (reader.hasNext() && reader.column() == old.column() && reader.isAt(old.text())) {
        rows.add(row.at(reader.line()));
        reader.skip(old.text());
        continue;
      }
      Form form = reader.next();
      if (form == null) {
        break;
      }
      Mark mark = Forms.mark(form, text.substring(form.start(), form.end()));
      if (old.matches(mark) && row.warnings().isEmpty()) {
        rows.add(row.at(form.sexp().line()));
      } else if (old.claim().equals(mark.claim()) && !old.hints().isEmpty()) {
        lastChange = rows.size();
        rows.add(null);
      } else {
        break;
      }
    }
    sameClaims = rows.size() == record.rows().size() && !reader.hasNext();
  }

  /** The row for the form at that place; null if the form differs. */
  FileRecord.@Nullable Row row(int index) {
    return index < rows.size() ? rows.get(index) : null;
  }

  /** Whether only hints differ before that place, and nothing from there on. */
  boolean agreesFrom(int index) {
    return sameClaims && index > lastChange;
  }

  /** The rows from a place from which the file agrees. */
  List<FileRecord.Row> rowsFrom(int index) {
    return rows.stream().skip(index).map(Objects::requireNonNull).toList();
  }
}
