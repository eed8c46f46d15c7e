package weir.checker;

import static weir.checker.Rejection.require;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weir.logic.syntax.Printer;
import weir.logic.term.Deadline;
import weir.logic.term.Fn;
import weir.logic.term.Term;

/** One line of a certificate, and what came of checking it. */
public final class Line {
  static final String UNFINISHED = "the check did not finish";

  public final int number;
  public final String kind;

  /** The words that the checker took as its statement: all of it but its proof. */
  public String text = "";

  /** The certificate that it loaded, if it names a library. */
  public @Nullable Certificate library;

  /** The first name that it introduces. */
  public String name = "";

  public final List<Fn> functions = new ArrayList<>();

  /** Its theorem, its axiom or its defining equations. */
  public List<Term> statement = List.of();

  /** Why it is not established; empty if it is. */
  public volatile String fault = "";

  /** The line at fault: this one, or one that it rests on. */
  public @Nullable Line culprit;

  /** The place in the event file of the form that it stands for, counting from 1. */
  int event;

  /** The theory that it leaves. */
  Theory theory = Theory.EMPTY;

  final Set<Line> uses = new HashSet<>();

  Line(int number, String kind) {
    this.number = number;
    this.kind = kind;
  }

  /** Of the shells in order, and of unions of them, as they stand after this line. */
  public List<Fn> recognisers() {
    return theory.recognisers();
  }

  /** Does the work, which is rejected once it has taken that long. */
  static <R> R within(double seconds, Supplier<R> work) {
    long start = System.nanoTime();
    return Deadline.during(
        () -> require(System.nanoTime() - start < seconds * 1e9, "the time limit is reached"),
        work);
  }

  /** Checks the rest of the line, and says whether it holds. Whatever goes wrong is its fault. */
  boolean attempt(Tokens in, Runnable check) {
    fault = UNFINISHED;
    try {
      check.run();
      require(in.rest().isEmpty(), "the line is malformed: it goes on after its proof");
      fault = "";
    } catch (RuntimeException | VirtualMachineError cause) {
      fault = Rejection.explain(cause);
    }
    return fault.isEmpty();
  }

  /** Once the lines before it are settled: it stands only if all that it uses does. */
  void settle() {
    culprit = fault.isEmpty() ? null : this;
    for (Line used : uses) {
      if (culprit == null && used.culprit != null) {
        culprit = used.culprit;
        fault = "it rests on " + Printer.name(culprit.name) + ", which is not certified";
      }
    }
    uses.clear();
  }
}
