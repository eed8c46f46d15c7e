package weir.typed.define;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Lists;
import weir.typed.lang.Expr;
import weir.typed.lang.Exprs;
import weir.typed.lang.Function;
import weir.typed.lang.Operator;
import weir.typed.lang.Pattern;
import weir.typed.lang.Type;
import weir.typed.lang.Variable;

/**
 * An axiom, read as a case of a function's definition: where the arguments match the patterns and
 * the guards hold, the function has the value. The axiom implies that case.
 *
 * @param whole whether the case implies the axiom too
 */
record Equation(
    Function function, List<Pattern> patterns, List<Expr> guards, Expr value, boolean whole) {
  /** The case that the call and its value make, if the call's arguments fix every variable used. */
  static @Nullable Equation of(
      Function function, Expr.Call call, Expr value, List<Expr> guards, Set<Variable> variables) {
    Reading reading = new Reading(variables);
    List<Pattern> patterns = Lists.map(call.args(), reading::pattern);
    List<Expr> all = Lists.map(Lists.concat(reading.tests, guards), reading::solved);
    Expr solved = reading.solved(value);
    boolean closed =
        Lists.all(
            Lists.concat(all, List.of(solved)),
            expr -> Collections.disjoint(Exprs.variables(expr), reading.unbound));
    return closed && !reading.comparesFunctions
        ? new Equation(function, patterns, all, solved, true)
        : null;
  }

  /** The same case, only where the guard holds too. */
  Equation restricted(Expr guard) {
    return new Equation(function, patterns, Lists.concat(guards, List.of(guard)), value, false);
  }

  /** Whether it has a guard and no recursion. */
  boolean isSpecialCase() {
    return !guards.isEmpty()
        && Lists.all(Exprs.calls(value), call -> !call.function().equals(function.name()));
  }

  Expr.Case toCase() {
    return new Expr.Case(patterns, guards.isEmpty() ? null : Exprs.and(guards), value);
  }

  /** Whether some arguments match the patterns of both. */
  boolean mayOverlap(Equation other) {
    return overlap(patterns, other.patterns);
  }

  private static boolean overlap(List<Pattern> first, List<Pattern> second) {
    return IntStream.range(0, first.size()).allMatch(i -> overlap(first.get(i), second.get(i)));
  }

  private static boolean overlap(Pattern first, Pattern second) {
    if (first instanceof Pattern.Construct a && second instanceof Pattern.Construct b) {
      return a.constructor().equals(b.constructor()) && overlap(a.fields(), b.fields());
    }
    return first instanceof Pattern.Bind || second instanceof Pattern.Bind || first.equals(second);
  }

  /** Turns arguments into patterns. */
  private static final class Reading {
    final Set<Variable> unbound;
    final List<Expr> tests = new ArrayList<>();
    boolean comparesFunctions;

    /** For a variable that occurs as {@code n + k}, the argument less k. */
    private final Map<Variable, Expr> solutions = new HashMap<>();

    Reading(Set<Variable> variables) {
      unbound = new HashSet<>(variables);
    }

    Pattern pattern(Expr arg) {
      if (arg instanceof Expr.Construct made) {
        return new Pattern.Construct(made.constructor(), Lists.map(made.args(), this::pattern));
      }
      if (arg instanceof Expr.Bool truth) {
        return new Pattern.Bool(truth.value());
      }
      Offset sum = Offset.of(arg);
      if (sum.base() == null) {
        return new Pattern.Int(sum.constant());
      }
      if (sum.base() instanceof Expr.Local local && unbound.remove(local.variable())) {
        if (sum.constant().signum() == 0) {
          return Pattern.of(local.variable());
        }
        Variable whole = new Variable(local.variable().name(), Type.INT);
        solutions.put(
            local.variable(), new Offset(Exprs.local(whole), sum.constant().negate()).toExpr());
        return Pattern.of(whole);
      }
      // A repeated variable, or any other term, is a test on the argument.
      Variable any = new Variable("x", arg.type());
      tests.add(Exprs.of(Operator.EQUAL, Exprs.local(any), arg));
      comparesFunctions |= arg.type().isFunction();
      return Pattern.of(any);
    }

    Expr solved(Expr expr) {
      return solutions.isEmpty() ? expr : Offset.tidy(Exprs.substitute(expr, solutions));
    }
  }
}
