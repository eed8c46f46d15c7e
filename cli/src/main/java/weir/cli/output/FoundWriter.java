package weir.cli.output;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weir.events.explain.FoundEvent;
import weir.events.found.FoundProof;
import weir.library.replay.EventFile;
import weir.library.replay.Forms;
import weir.library.replay.Language;
import weir.library.replay.Result;
import weir.logic.syntax.Form;
import weir.logic.syntax.Printer;
import weir.logic.syntax.Reader;
import weir.logic.term.Lists;

/**
 * For {@code --write}: puts the lemmas and hints that were found into the files that were proved.
 * It only adds text, and leaves a file alone if it has changed since it was read.
 */
public final class FoundWriter implements Output {
  private final Console console;
  private final List<EventFile> files;

  private final List<Language> languages;

  /** The results that have something to write, by file. */
  private final Map<String, List<Result>> found = new HashMap<>();

  private boolean spoiled;

  public FoundWriter(Console console, List<EventFile> files, List<Language> languages) {
    this.languages = languages;
    this.console = console;
    this.files = files;
  }

  private static FoundProof proof(Result result) {
    return result.outcome().findings().found();
  }

  @Override
  public void result(Result result, boolean shown) {
    if (result.outcome().isOk() && !proof(result).isEmpty()) {
      found.computeIfAbsent(result.file(), file -> new ArrayList<>()).add(result);
    }
  }

  @Override
  public void spoiled(String reason) {
    spoiled = true;
  }

  @Override
  public void close() throws IOException {
    for (EventFile file : spoiled ? List.<EventFile>of() : files) {
      List<Result> proofs = found.remove(file.label());
      if (proofs != null) {
        write(file, proofs);
      }
    }
  }

  private void write(EventFile file, List<Result> proofs) throws IOException {
    Path path = Path.of(file.label());
    String stored = new String(Files.readAllBytes(path), StandardCharsets.UTF_8);
    if (!stored.equals(file.text()) && !stored.equals(file.text().replace("\n", "\r\n"))) {
      throw new IOException(
          "cannot write "
              + path
              + ": it has changed since it was read, or is not in UTF-8 with one kind of line end");
    }
    List<Language> own = Lists.filter(languages, each -> each.reads(file.label()));
    String text =
        own.isEmpty() ? amended(file.text(), proofs) : amended(file.text(), proofs, own.get(0));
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

  private static String amended(String text, List<Result> proofs) {
    StringBuilder amended = new StringBuilder();
    Set<String> statements = new HashSet<>();
    int copied = 0;
    Map<List<Integer>, FoundProof> byPlace = new HashMap<>();
    proofs.forEach(each -> byPlace.put(List.of(each.line(), each.column()), proof(each)));
    Reader reader = Forms.reader(text);
    for (Form form = reader.next(); form != null; form = reader.next()) {
      FoundProof proof = byPlace.get(List.of(form.sexp().line(), form.sexp().column()));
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

  /** The last goes first, so that the lines of the others stay as they were reported. */
  private String amended(String original, List<Result> proofs, Language language) {
    String text = original;
    for (Result result : Lists.reversed(List.copyOf(proofs))) {
      String next = language.amended(text, result, proof(result));
      if (next.equals(text)) {
        console.say(
            result.file()
                + ":"
                + result.line()
                + ": a macro makes "
                + result.name()
                + ", so what was found for it is not written.");
        proofs.remove(result);
      }
      text = next;
    }
    return text;
  }
}
