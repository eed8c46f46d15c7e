package weir.checker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static weir.checker.Rejection.require;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import weir.checker.Theory.Typing;
import weir.logic.term.App;
import weir.logic.term.Lists;

/** One certificate file: its lines, each checked in the theory that those before it leave. */
public final class Certificate {
  /** The first line of every certificate in this format. */
  public static final String HEADER = "weir-certificate 1";

  /** The ending of a certificate's file name. */
  public static final String SUFFIX = ".cert";

  public final Path path;
  public final List<Line> lines = new ArrayList<>();

  /** Why the file cannot be read to its end; empty if it can. */
  public String fault = "";

  Theory theory = Theory.EMPTY;
  private final Checker checker;
  private int event;

  Certificate(Path path, Checker checker) {
    this.path = path;
    this.checker = checker;
  }

  /**
   * The lines, here and in the libraries, that assume an axiom. One that is later undone counts
   * too.
   */
  public List<Line> axioms() {
    return lines.stream()
        .filter(line -> line.kind.equals("axiom") || line.kind.equals("library"))
        .flatMap(line -> line.theory.axioms().stream())
        .distinct()
        .toList();
  }

  public boolean holds() {
    return fault.isEmpty() && Lists.all(lines, line -> line.fault.isEmpty());
  }

  void read() throws IOException {
    int number = 1;
    try (BufferedReader text =
        new BufferedReader(new InputStreamReader(Files.newInputStream(path), UTF_8), 1 << 16)) {
      require(
          HEADER.equals(text.readLine()),
          "this is not a certificate in a known format; the first line must be " + HEADER);
      for (String next = text.readLine(); !"end".equals(next); next = text.readLine()) {
        require(next != null, "the file is cut off: it has no end line");
        read(requireNonNull(next), ++number);
      }
      require(text.readLine() == null, "there is text after the end line");
    } catch (RuntimeException | StackOverflowError cause) {
      fault = "line " + number + ": " + explain(cause);
    }
  }

  private static String explain(Throwable cause) {
    return cause instanceof Rejection
        ? String.valueOf(cause.getMessage())
        : cause instanceof RuntimeException
            ? "the line is malformed, or a step does not fit its term"
            : "the checker ran out of memory or stack";
  }

  /** Checks the rest of the line. Whatever goes wrong is the line's fault. */
  static void attempt(Line line, Tokens in, Runnable check) {
    line.fault = "the check did not finish";
    try {
      check.run();
      require(in.rest().isEmpty(), "the line is malformed: it goes on after its proof");
      line.fault = "";
    } catch (RuntimeException | VirtualMachineError cause) {
      line.fault = explain(cause);
    }
  }

  private void read(String text, int number) throws IOException {
    Line line = new Line(number, text.substring(0, Math.max(0, text.indexOf(' '))));
    Scope scope = new Scope(theory, line);
    Tokens in = new Tokens(text, scope);
    switch (in.word()) {
      case "event" -> {
        event = in.count();
        scope.theory = theory.marked();
      }
      case "boot" -> scope.theory = checker.groundZero(in.word());
      case "library" -> scope.theory = checker.library(path.resolveSibling(in.rest()));
      case "undo" -> {
        for (int left = in.count(); left > 0; left--) {
          scope.theory = requireNonNull(scope.theory.beforeEvent());
        }
      }
      case "shells" -> Shells.admit(scope, in);
      case "declare" -> line.name = Definitions.readHead(scope, in).fn.name();
      case "define" -> new Definitions(scope, in).define();
      case "types" -> new Definitions(scope, in).types();
      case "choose" -> new Choice(scope, in).define();
      case "constrain" -> new Constraints(scope, in).constrain();
      case "axiom" -> {
        line.name = in.word();
        line.statement = List.of(in.term());
        scope.assume(line.name, line.statement.get(0));
      }
      default -> scope = new Scope(proved(scope, in), line);
    }
    theory = scope.theory;
    line.theory = theory;
    line.event = event;
    lines.add(line);
    checker.all.add(line);
  }

  /**
   * The theory with the line's statement. The proof is checked on the side, in the theory without
   * it.
   */
  private Theory proved(Scope scope, Tokens in) {
    Line line = scope.line;
    Proofs proofs = new Proofs(scope, in);
    Runnable check = () -> proofs.prove(line.statement);
    Theory after = null;
    switch (line.kind) {
      case "theorem", "derived" -> {
        line.name = in.word();
        line.statement = line.kind.equals("theorem") ? List.of(in.term()) : in.terms();
      }
      case "instance" -> check = new Constraints(scope, in).instantiate();
      case "typing" -> {
        line.name = in.word();
        App call = (App) in.term();
        Typing typing = proofs.readTyping(call);
        check = () -> proofs.prove(call, typing);
        after = theory.with(call.fn(), Lists.concat(theory.typings(call.fn()), List.of(typing)));
      }
      default -> throw new Rejection("this is no kind of line");
    }
    in.expect(":");
    after = after != null ? after : theory.with(line.name, line.statement, line);
    Runnable work = check;
    checker.pool.execute(() -> attempt(line, in, work));
    return after;
  }
}
