package weir.checker;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.syntax.Printer;
import weir.logic.term.Term;

/** One line of a certificate, and what came of checking it. */
public final class Line {
  public final int number;
  public final String kind;

  /** What it introduces. */
  public String name = "";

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
