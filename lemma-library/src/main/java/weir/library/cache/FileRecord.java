package weir.library.cache;

import java.util.List;
import weir.logic.syntax.Warning;
import weir.logic.term.Lists;

/** What the cache keeps of a file that was proved whole, with nothing unproved assumed. */
public record FileRecord(List<String> axioms, List<Row> rows) {
  /** One form and its report. */
  public record Row(
      int line, String event, String name, Mark mark, Findings findings, List<Warning> warnings) {
    public Row marked(Mark other) {
      return new Row(line, event, name, other, findings, warnings);
    }

    /** The row of the same form at another line. */
    public Row at(int other) {
      List<Warning> moved =
          Lists.map(warnings, w -> new Warning(w.line() + other - line, w.column(), w.text()));
      return new Row(other, event, name, mark, findings, moved);
    }
  }

  Packer pack() {
    Packer out = new Packer().texts(axioms);
    return out.list(rows, row -> pack(row, out));
  }

  private static void pack(Row row, Packer out) {
    Mark mark = row.mark;
    out.number(row.line).text(row.event).text(row.name);
    out.text(mark.claim()).text(mark.hints()).text(mark.text()).number(mark.column());
    out.text(mark.library()).text(mark.contents());
    row.findings.pack(out);
    out.list(row.warnings, each -> out.number(each.line()).number(each.column()).text(each.text()));
  }

  static FileRecord unpack(Packer.Unpacker in) {
    return new FileRecord(in.texts(), in.list(() -> row(in)));
  }

  private static Row row(Packer.Unpacker in) {
    return new Row(
        in.number(),
        in.text(),
        in.text(),
        new Mark(in.text(), in.text(), in.text(), in.number(), in.text(), in.text()),
        Findings.unpack(in),
        in.list(() -> new Warning(in.number(), in.number(), in.text())));
  }
}
