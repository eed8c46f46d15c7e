package weir.library.replay;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weir.logic.syntax.Warning;
import weir.logic.term.Lists;

/**
 * What the cache keeps of a file that was proved whole, with nothing unproved assumed.
 *
 * @param libraries for each library that it names, the digest of that library's text and libraries
 */
record FileRecord(Map<String, String> libraries, List<String> axioms, List<Row> rows) {
  record Row(
      int line,
      String event,
      String name,
      List<List<String>> inductions,
      List<String> details,
      List<String> lemmas,
      List<Warning> warnings) {}

  byte[] encode() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    write(List.copyOf(libraries.keySet()), out);
    write(List.copyOf(libraries.values()), out);
    write(axioms, out);
    out.writeInt(rows.size());
    for (Row row : rows) {
      out.writeInt(row.line);
      write(List.of(row.event, row.name), out);
      write(row.details, out);
      write(row.lemmas, out);
      write(Lists.map(row.warnings, Warning::text), out);
      for (Warning warning : row.warnings) {
        out.writeInt(warning.line());
        out.writeInt(warning.column());
      }
      out.writeInt(row.inductions.size());
      for (List<String> variables : row.inductions) {
        write(variables, out);
      }
    }
    return bytes.toByteArray();
  }

  static FileRecord decode(ByteBuffer in) {
    Map<String, String> libraries = new LinkedHashMap<>();
    List<String> names = read(in);
    read(in).forEach(digest -> libraries.put(names.get(libraries.size()), digest));
    List<String> axioms = read(in);
    List<Row> rows = new ArrayList<>();
    for (int left = in.getInt(); left > 0; left--) {
      int line = in.getInt();
      List<String> head = read(in);
      List<String> details = read(in);
      List<String> lemmas = read(in);
      List<Warning> warnings =
          Lists.map(read(in), text -> new Warning(in.getInt(), in.getInt(), text));
      List<List<String>> inductions = new ArrayList<>();
      for (int more = in.getInt(); more > 0; more--) {
        inductions.add(read(in));
      }
      rows.add(new Row(line, head.get(0), head.get(1), inductions, details, lemmas, warnings));
    }
    return new FileRecord(libraries, axioms, rows);
  }

  private static void write(List<String> texts, DataOutputStream out) throws IOException {
    out.writeInt(texts.size());
    for (String text : texts) {
      byte[] bytes = text.getBytes(UTF_8);
      out.writeInt(bytes.length);
      out.write(bytes);
    }
  }

  private static List<String> read(ByteBuffer in) {
    List<String> texts = new ArrayList<>();
    for (int left = in.getInt(); left > 0; left--) {
      byte[] bytes = new byte[in.getInt()];
      in.get(bytes);
      texts.add(new String(bytes, UTF_8));
    }
    return texts;
  }
}
