package weir.checker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static weir.checker.Rejection.require;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import weir.checker.Theory.Typing;
import weir.logic.term.App;
import weir.logic.term.Lists;
import weir.logic.term.Terms;

/** One certificate file: its lines, each checked in the theory that those before it leave. */
public final class Certificate {
  /** The first line of every certificate in this format. */
  public static final String HEADER = "weir-certificate 1";

  /** The ending of a certificate's file name. */
  public static final String SUFFIX = ".cert";

  private static final int BUFFER_BYTES = 1 << 16;

  /** The lines that may follow a helper. None assumes anything, and a theorem is the last. */
  private static final Set<String> HELPING =
      Set.of("helper", "types", "typing", "derived", "theorem");

  public final Path path;
  public final List<Line> lines = new ArrayList<>();

  /** Why the file cannot be read to its end; empty if it can. */
  public String fault = "";

  Theory theory = Theory.EMPTY;
  private final Checker checker;
  private int event;

  /** While there are helpers, the theory before the first of them. */
  private @Nullable Theory unhelped;

  Certificate(Path path, Checker checker) {
    this.path = path;
    this.checker = checker;
  }

  /** The lines, here and in the libraries, that assume an axiom, even one that is later undone. */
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

  /** Whether what the line introduced is gone by the end, so its names may mean something else. */
  public boolean undoes(Line line) {
    Theory.Fact fact = Table.get(theory.facts(), line.name);
    Symbol symbol = Table.get(theory.symbols(), line.name);
    return (fact == null || fact.source() != line) && (symbol == null || symbol.source != line);
  }

  void read() throws IOException {
    int number = 1;
    InputStream bytes = new BufferedInputStream(Files.newInputStream(path), BUFFER_BYTES);
    try (bytes;
        BufferedReader text = new BufferedReader(new InputStreamReader(unpacked(bytes), UTF_8))) {
      require(
          HEADER.equals(text.readLine()),
          "this is not a certificate in a known format; the first line must be " + HEADER);
      for (String next = text.readLine(); !"end".equals(next); next = text.readLine()) {
        require(next != null, "the file is cut off: it has no end line");
        read(requireNonNull(next), ++number);
      }
      require(unhelped == null, "a helper has no theorem after it");
      require(text.readLine() == null, "there is text after the end line");
    } catch (IOException | RuntimeException | VirtualMachineError cause) {
      fault = "line " + number + ": " + Rejection.explain(cause);
    }
  }

  private static InputStream unpacked(InputStream bytes) throws IOException {
    bytes.mark(2);
    boolean packed = (bytes.read() | bytes.read() << Byte.SIZE) == GZIPInputStream.GZIP_MAGIC;
    bytes.reset();
    return packed ? new GZIPInputStream(bytes, BUFFER_BYTES) : bytes;
  }

  /**
   * A theory is taken whole from ground zero, a library or an earlier line, and never pieced
   * together, so no fact outlives a function or an axiom on which it rests.
   */
  void read(String text, int number) throws IOException {
    Line line = new Line(number, text.substring(0, Math.max(0, text.indexOf(' '))));
    Scope scope = new Scope(theory, line);
    Tokens in = new Tokens(text, scope);
    require(unhelped == null || HELPING.contains(line.kind), "a helper has no theorem after it");
    switch (in.word()) {
      case "event" -> {
        int next = in.count();
        require(next >= event, "the events are out of order");
        event = next;
        theory = theory.marked();
      }
      case "undo" -> {
        for (int left = in.count(); left > 0; left--) {
          require(theory.beforeEvent() != null, "there is no such event to undo");
          theory = requireNonNull(theory.beforeEvent());
        }
      }
      case "boot" -> theory = checker.groundZero(in.word());
      case "lisp" -> {
        in.word();
        theory = Primitives.withLisp(theory);
      }
      case "library" -> {
        line.library = checker.library(path.resolveSibling(in.rest()));
        theory = line.library.theory;
      }
      default -> theory = Line.within(checker.seconds, () -> extend(scope, in));
    }
    line.text = in.statement();
    line.theory = theory;
    line.event = event;
    lines.add(line);
    checker.all.add(line);
  }

  /** Without ground zero, a line could give its own meaning to the names and shells built in. */
  private Theory extend(Scope scope, Tokens in) {
    Line line = scope.line;
    require(theory.symbols() != null, "a certificate must start from boot or from a library");
    switch (line.kind) {
      case "shells" -> Shells.admit(scope, in);
      case "declare" -> line.name = Definitions.readHead(scope, in).fn.name();
      case "define" -> new Definitions(scope, in).define();
      case "helper" -> {
        unhelped = unhelped == null ? theory : unhelped;
        new Definitions(scope, in).define();
        line.functions.forEach(fn -> scope.symbol(fn).hide());
      }
      case "types" -> new Definitions(scope, in).types();
      case "choose" -> new Choice(scope, in).define();
      case "witness" -> new Choice(scope, in).chooseOne();
      case "constrain" -> new Constraints(scope, in).constrain();
      case "axiom" -> {
        line.name = in.name();
        line.statement = List.of(in.term());
        scope.assume(line.name, line.statement.get(0));
      }
      default -> {
        return proved(scope, in);
      }
    }
    return scope.theory;
  }

  /** The theory with the statement. The proof is checked on the side, in the theory without it. */
  private Theory proved(Scope scope, Tokens in) {
    Line line = scope.line;
    Proofs proofs = new Proofs(scope, in);
    Runnable check = () -> proofs.prove(line.statement);
    Theory after = null;
    switch (line.kind) {
      case "theorem", "derived" -> {
        line.name = line.kind.equals("theorem") ? in.name() : in.word();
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
    in.startProof();
    if (unhelped != null && line.kind.equals("theorem")) {
      // Any model extends to the helpers, so what they prove of the old functions holds in it.
      Theory old = unhelped;
      require(
          !Terms.anyApp(
              line.statement.get(0), call -> Table.get(old.symbols(), call.fn().name()) == null),
          "a theorem mentions a helper");
      after = old.with(line.name, line.statement, line);
      unhelped = null;
    }
    after = after != null ? after : theory.with(line.name, line.statement, line);
    Runnable work = check;
    line.fault = Line.UNFINISHED;
    checker.pool.execute(() -> Line.within(checker.seconds, () -> line.attempt(in, work)));
    return after;
  }
}
