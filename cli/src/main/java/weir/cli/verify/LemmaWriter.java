package weir.cli.verify;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import weir.cli.output.OutputFiles;
import weir.haskell.print.Insertion;
import weir.haskell.verify.Revision;
import weir.logic.syntax.Printer;
import weir.logic.syntax.SourceText;

/** Puts found lemmas in a module's file, and changes no other byte of it. */
final class LemmaWriter {
  private LemmaWriter() {}

  /**
   * Writes the revision, and gives sentences that say what was done.
   *
   * @param verified the text of which it is a revision
   */
  static List<String> write(Path file, String verified, Revision revision) throws IOException {
    List<String> remarks = new ArrayList<>();
    if (!revision.added().isEmpty()) {
      byte[] bytes = Files.readAllBytes(file);
      String raw = new String(bytes, UTF_8);
      if (!SourceText.decode(bytes).equals(verified)) {
        return List.of(file + " has changed during the run, so no lemma was written to it.");
      } else if (!Arrays.equals(raw.getBytes(UTF_8), bytes)
          || raw.replace("\r\n", "").contains("\r")) {
        return List.of(
            file + " is not UTF-8 with the usual line ends, so no lemma was written to it.");
      }
      OutputFiles.write(file, Insertion.apply(revision.insertions(), raw));
      remarks.add(
          "Wrote "
              + Printer.count(revision.added().size(), "lemma")
              + " to "
              + file
              + ": "
              + String.join(", ", revision.added())
              + ".");
    }
    if (!revision.omitted().isEmpty()) {
      remarks.add(
          "Left out of "
              + file
              + ", where they have no place or would not all be proved: "
              + String.join(", ", revision.omitted())
              + ".");
    }
    return remarks;
  }
}
