package weir.cli.verify;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import weir.cli.output.Console;
import weir.cli.output.JsonLines;
import weir.cli.output.PropertyRow;
import weir.cli.output.Tally;
import weir.haskell.ghc.Opinion;
import weir.haskell.print.Lemma;
import weir.haskell.verify.PropertyResult;
import weir.library.replay.Status;
import weir.logic.syntax.Printer;
import weir.logic.term.Lists;

/** Writes the verdicts on Haskell properties, and their summary, for people or as JSON. */
final class VerdictLines {
  /** The column at which a property's name starts, past the longest verdict. */
  private static final int NAME_COLUMN = 12;

  /** Up to this many verdicts of one module are their own summary. */
  private static final int FEW_VERDICTS = 10;

  /** The obstacles that the summary names. The report has them all. */
  private static final int MOST_OBSTACLES = 10;

  private final Console console;
  private final boolean json;

  /** The lemmas of the current module that have been declared, which is done just once. */
  private final Set<Lemma> declared = new HashSet<>();

  private String file = "";

  VerdictLines(Console console, boolean json) {
    this.console = console;
    this.json = json;
  }

  /**
   * Writes the next verdict.
   *
   * @param headed whether a module's verdicts stand under its file's name
   */
  void add(PropertyRow row, boolean headed) {
    if (!row.file().equals(file)) {
      console.say(
          json || !headed
              ? List.of()
              : file.isEmpty() ? List.of(row.file()) : List.of("", row.file()),
          0);
      file = row.file();
      declared.clear();
    }
    List<Lemma> fresh = Lists.filter(row.verdict().lemmas(), declared::add);
    if (json) {
      json(row, fresh);
    } else {
      lines(row, fresh);
    }
  }

  private void lines(PropertyRow row, List<Lemma> fresh) {
    PropertyResult verdict = row.verdict();
    String word = verdict.status().word();
    String gap = " ".repeat(NAME_COLUMN - word.length());
    console.say(
        (console.verdict(word, row.isProved()) + gap + verdict.name() + row.proviso())
            .stripTrailing());
    console.say(row.isProved() ? List.of() : List.of(verdict.message()), 0);
    console.say(row.details(), 2);
    if (!verdict.lemmas().isEmpty()) {
      console.say(
          List.of(
              "The proof uses "
                  + Printer.count(verdict.lemmas().size(), "lemma")
                  + " that Weir found:"),
          2);
      for (Lemma lemma : verdict.lemmas()) {
        console.say(
            fresh.contains(lemma) ? lemma.lines() : List.of("-- " + lemma.name() + ", above"), 6);
      }
    }
  }

  private void json(PropertyRow row, List<Lemma> fresh) {
    PropertyResult verdict = row.verdict();
    Opinion opinion = row.opinion();
    new JsonLines(console, false)
        .object(
            out -> {
              out.writeStringField("file", verdict.place().file());
              out.writeNumberField("line", verdict.place().line());
              out.writeStringField("name", verdict.name());
              out.writeStringField("status", verdict.status().word());
              JsonLines.seconds(verdict.seconds(), out);
              out.writeFieldName("assumes");
              out.writeArray(verdict.assumes().toArray(new String[0]), 0, verdict.assumes().size());
              if (verdict.status() == Status.DISPROVED) {
                JsonLines.counterexample(verdict.counterexample(), out);
              }
              out.writeBooleanField("cached", verdict.cached());
              if (!row.isProved()) {
                out.writeStringField("message", verdict.message());
              }
              if (!row.isProved() && verdict.status() != Status.DISPROVED) {
                out.writeNumberField("tests", verdict.evidence().tests());
              }
              if (row.standing() != PropertyRow.Standing.NONE) {
                out.writeStringField(
                    "baseline",
                    row.isLost() ? "lost" : row.standing().name().toLowerCase(Locale.ROOT));
              }
              if (opinion != null) {
                out.writeStringField("ghc", opinion.kind().word());
              }
              JsonLines.unlessEmpty("details", row.details(), out);
              JsonLines.unlessEmpty("lemmas", Lists.map(verdict.lemmas(), Lemma::body), out);
              JsonLines.unlessEmpty(
                  "declarations", Lists.map(fresh, lemma -> String.join("\n", lemma.lines())), out);
            });
  }

  /** Writes what is not a verdict, and so is no part of the JSON. */
  void remark(List<String> lines) {
    (json ? console.onErr() : console).say(lines, 0);
  }

  /** Writes the tables, if the run is large enough to need them, and the totals. */
  void summary(Tally tally) {
    List<String> lines = new ArrayList<>();
    if (tally.modules.size() > 1) {
      lines.addAll(byModule(tally));
    }
    if (!tally.obstacles().isEmpty()
        && (tally.modules.size() > 1 || tally.all.total() > FEW_VERDICTS)) {
      lines.addAll(byObstacle(tally.obstacles()));
    }
    lines.addAll(lines.isEmpty() ? List.of() : List.of(""));
    lines.add(tally.all.toString());
    remark(lines);
  }

  private static List<String> byModule(Tally tally) {
    List<String> lines = new ArrayList<>(List.of(""));
    lines.add(String.join("  ", Lists.map(tally.kinds(), Tally::heading)) + "  module");
    tally.modules.forEach(
        (name, counts) -> {
          List<String> cells =
              Lists.map(
                  tally.kinds(),
                  kind ->
                      StringUtils.leftPad(
                          counts.of(kind) == 0 ? "-" : Integer.toString(counts.of(kind)),
                          Tally.heading(kind).length()));
          lines.add(String.join("  ", cells) + "  " + name);
        });
    return lines;
  }

  private static List<String> byObstacle(List<Tally.Obstacle> obstacles) {
    String heading = "undecided";
    List<String> lines = new ArrayList<>(List.of("", heading + "  obstacle"));
    int rest = 0;
    for (int i = 0; i < obstacles.size(); i++) {
      Tally.Obstacle each = obstacles.get(i);
      if (i < MOST_OBSTACLES) {
        lines.add(
            StringUtils.leftPad(Integer.toString(each.count()), heading.length())
                + "  "
                + each.cause());
      } else {
        rest += each.count();
      }
    }
    if (rest > 0) {
      lines.add(
          StringUtils.leftPad(Integer.toString(rest), heading.length())
              + "  "
              + Printer.count(obstacles.size() - MOST_OBSTACLES, "other obstacle"));
    }
    return lines;
  }
}
