package weir.haskell.check;

import java.util.List;
import weir.haskell.syntax.Expr;

/**
 * An expression of a test suite, as it is met on the way from the suite's root.
 *
 * @param arguments those that it is applied to there, apart from types
 */
record Focus(Expr expr, SuiteEnv env, Route route, List<Focus> arguments) {
  /** Whether it is the library's function of that name, with at least that many arguments. */
  boolean calls(String function, int count) {
    return arguments.size() >= count && env.libraryName(expr).equals(function);
  }
}
