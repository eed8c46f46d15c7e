package weir.cli.output;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weir.events.explain.FoundEvent;
import weir.events.found.FoundProof;
import weir.library.replay.EventFile;
import weir.library.replay.Forms;
import weir.library.replay.Result;
import weir.logic.syntax.Form;
import weir.logic.syntax.Printer;
import weir.logic.syntax.Reader;

/**
 * For {@code --write}: puts the lemmas and hints that were found into the files that were proved.
 * It only adds text, and leaves a file alone if it has changed since it was read.
 */
public final class FoundWriter implements Output {
  private final Console console;
  private final List<EventFile> files;

  /** By file and then by place, as {@link #place} gives it. */
  private final Map<String, Map<List<Integer>, FoundProof>> found = new HashMap<>();

  private boolean spoiled;

  public FoundWriter(Console console, List<EventFile> files) {
    this.console = console;
    this.files = files;
  }

  private static List<Integer> place(int line, int column) {
    return List.of(line, column);
  }

  @Override
  public void result(Result result, boolean shown) {
    FoundProof proof = result.outcome().findings().found();
    if (result.outcome().isOk() && !proof.isEmpty()) {
      found
          .computeIfAbsent(result.file(), file -> new HashMap<>())
          .put(place(result.line(), result.column()), proof);
    }
  }

  @Override
  public void spoiled(String reason) {
    spoiled = true;
  }

  @Override
  public void close() throws IOException {
    for (EventFile file : spoiled ? List.<EventFile>of() : files) {
      Map<List<Integer>, FoundProof> proofs = found.remove(file.label());
      if (proofs != null) {
        write(file, proofs);
      }
    }
  }

  private void write(EventFile file, Map<List<Integer>, FoundProof> proofs) throws IOException {
    Path path = Path.of(file.label());
    String stored = new String(Files.readAllBytes(path), StandardCharsets.UTF_8);
    if (!stored.equals(file.text()) && !stored.equals(file.text().replace("\n", "\r\n"))) {
      throw new IOException(
          "cannot write "
              + path
              + ": it has changed since it was read, or is not in UTF-8 with one kind of line end");
    }
    String text = amended(file.text(), proofs);
    if (!text.equals(file.text())) {
      OutputFiles.write(path, stored.contains("\r\n") ? text.replace("\n", "\r\n") : text);
      console.say(
          "Wrote what was found for "
              + Printer.count(proofs.size(), "theorem")
              + " into "
              + path
              + ".");
    }
  }

  private static String amended(String text, Map<List<Integer>, FoundProof> proofs) {
    StringBuilder amended = new StringBuilder();
    Set<String> statements = new HashSet<>();
    int copied = 0;
    Reader reader = Forms.reader(text);
    for (Form form = reader.next(); form != null; form = reader.next()) {
      FoundProof proof = proofs.get(place(form.sexp().line(), form.sexp().column()));
      if (proof != null) {
        String source = text.substring(form.start(), form.end());
        amended
            .append(text, copied, form.start())
            .append(proof.without(statements).applied(source));
        proof.events().stream()
            .filter(FoundEvent::rule)
            .forEach(event -> statements.add(event.statement()));
        copied = form.end();
      }
    }
    return amended.append(text, copied, text.length()).toString();
  }
}
