package weir.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import weir.cli.output.Console;
import weir.cli.output.JsonLines;
import weir.events.ProverSettings;
import weir.logic.syntax.InputError;
import weir.matrix.Decision;
import weir.matrix.Prover;
import weir.matrix.formula.Logic;
import weir.matrix.formula.Meter;
import weir.search.Effort;
import weir.tptp.BadFile;
import weir.tptp.Dimacs;
import weir.tptp.OwlReader;
import weir.tptp.ProblemFiles;
import weir.tptp.TptpReader;
import weir.waterfall.limits.Clock;
import weir.waterfall.limits.Stop;

/** The part of {@code weir solve} for TPTP, DIMACS and OWL files. */
final class LogicProblems {
  /** Where there is no limit, the search gives up after about two minutes. */
  private static final long UNTIMED_STEPS = 2_000_000_000;

  /** What a sequent proof may cost, beyond the theorem. Each step may be a few bytes of text. */
  private static final long PROOF_STEPS = 100_000_000;

  /** The steps of the meter that take as long as one step of a step limit. */
  private static final int METER_STEPS = 4;

  private static final int VALUES_PER_LINE = 16;

  /** An answer in the words of its format, with the lines that follow it. */
  private record Report(String word, String method, List<String> details) {}

  @Option(
      names = "--logic",
      paramLabel = "L",
      description =
          "For a TPTP file: classical, intuitionistic, mll, or one of k, k4, d, d4, t, s4 and s5"
              + " with an optional -constant, -cumulative or -varying.")
  private @Nullable String logic;

  @Option(names = "--proof", description = "For a TPTP file: print a sequent proof or a model.")
  private boolean proof;

  /** Whether the command line looks as if it needs no theory. A wrong guess costs only time. */
  static boolean isAskedFor(String[] args) {
    for (String arg : args) {
      ProblemFormat format = args[0].equals("solve") ? ProblemFormat.of(arg) : null;
      if (format != null && format != ProblemFormat.SMT_LIB) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether the file is one of these problems.
   *
   * @param eventOptions whether any option was given that is about the events of a translation
   */
  boolean takes(Path file, boolean eventOptions) {
    ProblemFormat format = format(file);
    boolean taken = format != ProblemFormat.SMT_LIB;
    if (taken && eventOptions) {
      throw new BadOption(
          "--events, --narrate, --report and --certificates are for SMT-LIB problems");
    }
    if ((logic != null || proof) && format != ProblemFormat.TPTP) {
      throw new BadOption("--logic and --proof are for TPTP problems");
    }
    return taken;
  }

  int solve(Path file, ProverSettings limits, boolean json, Console console) throws IOException {
    Clock clock = new Clock(limits.timeLimit, () -> false);
    boolean counted = limits.effort.steps() != Effort.NO_LIMIT;
    long steps = limits.isLimited() ? METER_STEPS * limits.effort.steps() : UNTIMED_STEPS;
    Meter meter = new Meter(batch -> clock.check());
    boolean dimacs = format(file) == ProblemFormat.DIMACS;
    Report report;
    try {
      report =
          ProblemFiles.read(
              file,
              text ->
                  Objects.requireNonNullElse(
                      meter.within(
                          steps, () -> answer(text, file, console.variable("TPTP"), meter)),
                      new Report(counted ? "ResourceOut" : "GaveUp", "", List.of())));
    } catch (BadFile fault) {
      console.complain(requireNonNull(fault.getMessage()));
      return Main.MISUSE;
    } catch (Stop late) {
      report = new Report("Timeout", "", List.of());
    } catch (OutOfMemoryError | StackOverflowError full) {
      report = new Report("MemoryOut", "", List.of());
    }
    Report shown = report;
    String word = !dimacs ? shown.word : shown.method.isEmpty() ? "UNKNOWN" : shown.word;
    if (json) {
      new JsonLines(console, false)
          .object(
              out -> {
                out.writeStringField("file", file.toString());
                out.writeStringField("answer", word);
                JsonLines.seconds(clock.elapsed(), out);
                out.writeStringField("reason", shown.method.isEmpty() ? shown.word : shown.method);
                JsonLines.unlessEmpty("details", shown.details, out);
              });
    } else {
      console.say(dimacs ? "s " + word : "% SZS status " + word + " for " + name(file));
      shown.details.forEach(console::say);
    }
    return Main.SUCCESS;
  }

  /** A file with an unknown ending is in SMT-LIB, unless it is given a logic. */
  private ProblemFormat format(Path file) {
    return Objects.requireNonNullElse(
        ProblemFormat.of(file.toString()),
        logic != null ? ProblemFormat.TPTP : ProblemFormat.SMT_LIB);
  }

  private static String name(Path file) {
    return ProblemFormat.stem(String.valueOf(file.getFileName()));
  }

  private Report answer(String text, Path file, String library, Meter meter) {
    try {
      return switch (format(file)) {
        case DIMACS -> clauses(Dimacs.read(text, meter), meter);
        case OWL -> report(OwlReader.read(text, meter).solve(meter), false, List.of());
        default -> formulas(text, file, library, meter);
      };
    } catch (InputError fault) {
      throw format(file).explain(fault, text);
    }
  }

  private static Report clauses(Dimacs problem, Meter meter) {
    boolean[] values = Prover.satisfy(problem.variables(), problem.clauses(), meter);
    List<String> lines = new ArrayList<>();
    for (int first = 1; values != null && first <= values.length; first += VALUES_PER_LINE) {
      StringBuilder line = new StringBuilder("v");
      for (int v = first; v < first + VALUES_PER_LINE && v <= values.length; v++) {
        line.append(' ').append(v == values.length ? 0 : values[v] ? v : -v);
      }
      lines.add(line.toString());
    }
    return new Report(values == null ? "UNSATISFIABLE" : "SATISFIABLE", "clause learning", lines);
  }

  private Report formulas(String text, Path file, String library, Meter meter) {
    Logic chosen = logic == null ? null : Logic.named(logic);
    if (logic != null && chosen == null) {
      throw new BadOption(
          "there is no logic "
              + logic
              + "; try classical, intuitionistic, mll, k or s4-cumulative");
    }

    TptpReader.Statement statement =
        TptpReader.read(
            text, file, chosen, library.isEmpty() ? List.of() : List.of(Path.of(library)), meter);
    Prover prover = new Prover(statement.problem(), meter);
    Decision answer = prover.solve();
    boolean explained = proof && answer.status() != Decision.Status.UNKNOWN;
    return report(
        answer,
        statement.conjectured(),
        explained ? evidence(prover, answer, name(file), meter) : List.of());
  }

  /** Running out of time here does not take back the answer. */
  private static List<String> evidence(Prover prover, Decision answer, String name, Meter meter) {
    String kind = answer.status() == Decision.Status.THEOREM ? "Proof" : "FiniteModel";
    List<String> lines;
    try {
      lines =
          meter.within(PROOF_STEPS, () -> kind.equals("Proof") ? prover.proof() : prover.model());
    } catch (Stop | Meter.Spent | StackOverflowError late) {
      lines = null;
    }
    if (lines == null || lines.isEmpty()) {
      return List.of(
          "% Shown by " + answer.method() + ". Nothing to print was found within the limits.");
    }
    List<String> framed = new ArrayList<>(List.of("% SZS output start " + kind + " for " + name));
    framed.addAll(lines);
    framed.add("% SZS output end " + kind + " for " + name);
    return framed;
  }

  private static Report report(Decision answer, boolean conjectured, List<String> details) {
    String word =
        switch (answer.status()) {
          case THEOREM -> conjectured ? "Theorem" : "Unsatisfiable";
          case NON_THEOREM -> conjectured ? "CounterSatisfiable" : "Satisfiable";
          case UNKNOWN -> "GaveUp";
        };
    return new Report(word, answer.method(), details);
  }
}
