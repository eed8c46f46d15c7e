package weir.haskell.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import weir.haskell.check.Scheme.Constraint;
import weir.haskell.core.Type;

/**
 * The equalities that are given at a point, as rules that rewrite a variable or a use of a family.
 * Each rule is a consequence of them, so a type is equal there to its normal form.
 */
final class Equalities {
  /** Rules that rewrite a type more often than this are taken to go round. */
  private static final int MOST_REWRITES = 100;

  private record Rule(Type from, Type to) {}

  private final List<Rule> rules = new ArrayList<>();

  Equalities(Env env) {
    if (env.refined() == 0) {
      return;
    }
    // The rules for variables come first, since they change the arguments of families.
    env.givens().stream()
        .map(Env.Given::constraint)
        .filter(each -> each.typeClass() == TypeClass.EQUAL)
        .sorted(Comparator.comparing(each -> each.type().isStuck()))
        .forEach(each -> add(each.arguments().get(0), each.arguments().get(1)));
  }

  private void add(Type first, Type second) {
    Type a = normal(first);
    Type b = normal(second);
    if (a instanceof Type.App left && b instanceof Type.App right) {
      add(left.function(), right.function());
      add(left.argument(), right.argument());
    } else if (rank(b) > rank(a)) {
      add(b, a);
    } else if (rank(a) >= 0 && !(b instanceof Type.Unknown) && !contains(b, a)) {
      rules.add(new Rule(a, b));
    }
  }

  /** Of two sides the one of higher rank is rewritten, so that an existential does not escape. */
  private static int rank(Type type) {
    return type instanceof Type.Call
        ? Integer.MAX_VALUE
        : type instanceof Type.Variable variable ? variable.level : -1;
  }

  private static boolean contains(Type whole, Type part) {
    boolean[] found = {whole.sameAs(part)};
    whole.map(
        each -> {
          found[0] |= contains(each, part);
          return each;
        });
    return found[0];
  }

  Constraint normal(Constraint constraint) {
    return rules.isEmpty()
        ? constraint.resolved()
        : new Constraint(constraint.typeClass(), normal(constraint.type())).resolved();
  }

  Type normal(Type type) {
    return rules.isEmpty() ? type.known() : normal(type, MOST_REWRITES);
  }

  private Type normal(Type type, int left) {
    if (left == 0) {
      return type.known();
    }
    Type result = type.map(part -> normal(part, left));
    for (Rule rule : rules) {
      if (rule.from.sameAs(result)) {
        return normal(rule.to, left - 1);
      }
    }
    // What a family has just come to may hold variables that no rule has seen.
    return type.known() instanceof Type.Call && !(result instanceof Type.Call)
        ? normal(result, left - 1)
        : result;
  }
}
