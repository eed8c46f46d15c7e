package weir.logic.theory;

import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.IFF;
import static weir.logic.term.Core.NOT;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Matcher;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;

/**
 * Under the hypotheses, an instance of the left side may be replaced by the right.
 *
 * @param written the right side before it was normalised
 * @param ordered pairs of variables that a permutative rule exchanges, the earlier first
 * @param fixesArgument whether the right side has the left with a constant for a variable, as an
 *     accumulator's rule does. It is not applied to that case
 * @param metafunction for a META rule, the function that computes the replacement
 */
public record RewriteRule(
    Name name,
    Kind kind,
    List<Term> hypotheses,
    App left,
    Term right,
    Term written,
    List<Exchange> ordered,
    boolean fixesArgument,
    @Nullable Fn metafunction)
    implements Rule {

  /** The shape of the conclusion, which decides where the rule may be used. */
  public enum Kind {
    /** (EQUAL left right): anywhere. */
    EQUATION,
    /** (IFF left right): where only truth matters. */
    EQUIVALENCE,
    /** (NOT left): anywhere, as left is then F. */
    DENIAL,
    /** The left side alone: where only truth matters, or it is known to be Boolean. */
    ASSERTION,
    META
  }

  /** The rule applies only if it moves a smaller term from {@code later} to {@code earlier}. */
  public record Exchange(Var earlier, Var later) {}

  /** If the right side only permutes the left's variables, the pairs that it moves leftward. */
  public static List<Exchange> exchanges(Term left, Term right) {
    Bindings renaming = Matcher.match(left, right, Bindings.NONE);
    List<Var> variables = List.copyOf(Terms.variables(left));
    if (renaming == null
        || !Terms.distinctVariables(renaming.apply(variables).toArray(new Term[0]))) {
      return List.of();
    }
    List<Exchange> exchanges = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      Var image = (Var) renaming.apply(variables.get(i));
      if (variables.indexOf(image) > i) {
        exchanges.add(new Exchange(variables.get(i), image));
      }
    }
    return List.copyOf(exchanges);
  }

  /** Whether the right side calls the function that the left side does. */
  public boolean recurs() {
    return Terms.calls(right, left.fn());
  }

  /** The conclusion as a formula. */
  public Term conclusion() {
    return switch (kind) {
      case EQUATION, META -> EQUAL.of(left, right);
      case EQUIVALENCE -> IFF.of(left, right);
      case DENIAL -> NOT.of(left);
      case ASSERTION -> left;
    };
  }

  /** The rule that hands each call like this one to a metafunction. */
  public static RewriteRule meta(Name name, App call, Fn simplifier) {
    return new RewriteRule(
        name, Kind.META, List.of(), call, call, call, List.of(), false, simplifier);
  }
}
