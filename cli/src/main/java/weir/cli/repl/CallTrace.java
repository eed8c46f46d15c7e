package weir.cli.repl;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import weir.cli.output.Console;
import weir.logic.eval.Evaluator;
import weir.logic.term.Fn;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.logic.theory.Theory;

/** Prints each call of a defined function and its result, indented by depth. */
final class CallTrace implements Evaluator.Tracer {
  private static final int MOST_CALLS = 500;
  private static final int DEEPEST_INDENT = 20;

  private final Console console;
  private final Theory theory;
  private final Deque<Boolean> shown = new ArrayDeque<>();
  private final Set<Fn> asked;
  private int depth;
  private int calls;

  /** A trace of the user's functions, and of those in the term. */
  CallTrace(Console console, Theory theory, Term term) {
    this.console = console;
    this.theory = theory;
    this.asked = Terms.functions(term);
  }

  @Override
  public void enter(Fn fn, List<Value> args) {
    boolean wanted = asked.contains(fn) || theory.info(fn).name().event() > 0;
    if (wanted && ++calls == MOST_CALLS + 1) {
      print("The calls after the first " + MOST_CALLS + " are left out.");
    }
    shown.push(wanted && calls <= MOST_CALLS);
    if (shown.element()) {
      print("> " + fn.of(args));
      depth++;
    }
  }

  @Override
  public void leave(Fn fn, Value result) {
    if (shown.pop()) {
      depth--;
      print("< " + result);
    }
  }

  private void print(String line) {
    console.say(List.of(StringUtils.abbreviate(line, 400)), 2 * Math.min(depth, DEEPEST_INDENT));
  }
}
